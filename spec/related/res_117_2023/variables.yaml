block_share: {es: Participación del bloque, en: Share of the block}
block_price_ratio:
  es: Relación entre los precios de media y de base
  en: Ratio of the shoulder price to the base price
base_block_price: {es: Precio del bloque de base en Lima, en: Price of the base block in Lima}
shoulder_block_price: {es: Precio del bloque de media en Lima, en: Price of the shoulder block in Lima}
nodal_factor: {es: Factor nodal, en: Nodal factor}
nodal_block_price: {es: Precio del bloque en otra barra, en: Price of the block at another bar}
block_energy: {symbol: E_n, es: Energía regulada del bloque, en: Regulated energy of the block}
off_peak_energy: {symbol: E_FP, es: Energía regulada fuera de punta, en: Regulated off-peak energy}
shoulder_basic_price:
  symbol: PBE_media
  es: Precio básico del bloque de media
  en: Basic price of the shoulder block
base_basic_price: {symbol: PBE_base, es: Precio básico del bloque de base, en: Basic price of the base block}
pnef: {symbol: PNEF, es: Precio a Nivel Generación fuera de punta, en: Off-peak price at generation level}
base_share: {symbol: coef_base, es: Participación del bloque de base, en: Share of the base block}
shoulder_share: {symbol: coef_media, es: Participación del bloque de media, en: Share of the shoulder block}
block_ratio:
  symbol: r
  es: Relación entre los precios de media y de base
  en: Ratio of the shoulder price to the base price
base_price: {symbol: precio_base, es: Precio del bloque de base en Lima, en: Price of the base block in Lima}
bar_cmg: {symbol: CMg_BRG, es: Costo marginal de la barra en el bloque, en: The bar's marginal cost in the block}
santa_rosa_cmg:
  symbol: CMg_SR
  es: Costo marginal de Santa Rosa 220 kV en el bloque
  en: Marginal cost at Santa Rosa 220 kV in the block
lima_block_price: {symbol: precio_Lima, es: Precio del bloque en Lima, en: Price of the block in Lima}
bar_factor: {symbol: FN, es: Factor nodal, en: Nodal factor}
