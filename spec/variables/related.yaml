energy_forgone: {es: "Energía no vendida, según el texto vigente", en: "Energy forgone, under the text in force"}
energy_forgone_as_drafted: {es: "Energía no vendida, según el proyecto", en: "Energy forgone, under the draft"}
opportunity_cost_2020:
  es: Costo de oportunidad del periodo (PR-22 de 2020)
  en: Opportunity cost of the period (2020 PR-22)
utilisation_2020: {es: Factor de utilización (PR-22 de 2020), en: Utilisation factor (2020 PR-22)}
pdo_without: {symbol: PDO_s, es: Energía del PDO sin reserva, en: Energy in the PDO without reserve}
pdo_with: {symbol: PDO_c, es: Energía del PDO con reserva, en: Energy in the PDO with reserve}
day_periods: {symbol: N_d, es: Periodos de programación del día, en: Programming periods in the day}
forgone_energy: {symbol: ΔE, es: Energía no vendida, en: Energy forgone}
summed_deviation:
  symbol: ΣΔP
  es: Desvíos de la consigna en un sentido, sumados por segundo y grupo presente
  en: Deviations of the set point in one direction, summed over seconds and groups present
system_reserve:
  symbol: ΣRA
  es: Reserva asignada a todas las URS en ese sentido
  en: Reserve assigned to all URS in that direction

provider_has_few_companies:
  es: La URS no excede el número de empresas
  en: The URS has no more companies than allowed
provision_is_symmetric: {es: La oferta es simétrica, en: The offer is symmetric}
provision_total_band: {es: Banda total ofertada, en: Total band offered}
first_year_requirement: {es: Banda requerida el primer año, en: Band required in the first year}
next_year_requirement: {es: Banda requerida el año siguiente, en: Band required in the next year}
provision_price_is_acceptable: {es: El precio es aceptable, en: The price is acceptable}
provision_is_covered: {es: La banda requerida está cubierta, en: The required band is covered}
provision_is_within_margin: {es: El total está dentro del margen, en: The total is within the margin}
tied_provision: {es: Banda asignada a prorrata, en: Band assigned pro rata}
provision_payment: {es: Pago mensual al precio ofertado, en: Monthly payment at the price bid}
provision_up: {symbol: B_s, es: Banda ofertada a subir, en: Upward band offered}
provision_down: {symbol: B_b, es: Banda ofertada a bajar, en: Downward band offered}
latest_reserve: {symbol: R_RSF, es: Última reserva que definió el COES, en: Latest reserve that COES defined}
provision_share: {symbol: p, es: "Parte que se convoca, como fracción", en: "Part that is called, as a fraction"}
demand_growth:
  symbol: g
  es: Crecimiento anual de la máxima demanda, como fracción
  en: Yearly growth of peak demand, as a fraction
provision_required: {symbol: B_req, es: Banda requerida, en: Required band}
provision_total: {symbol: B_acum, es: Banda acumulada, en: Band accumulated}
provision_offered: {symbol: B_of, es: Banda de la oferta, en: Band of the offer}
provision_tied:
  symbol: ΣB_of
  es: Banda de todas las ofertas de igual precio
  en: Band of all the offers at the same price
provision_assigned: {symbol: B_asig, es: Banda asignada, en: Band assigned}
provision_price: {symbol: P_RSF, es: Precio ofertado, en: Price bid}
provision_cap: {symbol: P_max, es: Precio máximo del proceso, en: Maximum price of the process}

inflexibility_factor: {es: Corrección por Inflexibilidades Operativas, en: Correction for operating inflexibilities}
lima_price_governs: {es: El precio de Lima fija el factor, en: The Lima price sets the factor}
undeclared_withdrawal_factor:
  es: Factor de Incentivo de un retiro no declarado
  en: Incentive factor of an undeclared withdrawal
io_compensation:
  symbol: Comp_IO
  es: Compensaciones del mes por Inflexibilidades Operativas
  en: The month's compensation for operating inflexibilities
market_withdrawals: {symbol: Retiros, es: Retiros del mercado en el mes, en: The market's withdrawals in the month}
mean_cmg:
  symbol: CMg_RND
  es: Costo marginal medio del mes en la barra del cliente
  en: The month's mean marginal cost at the client's bar
f_io: {symbol: f_IO, es: Corrección por Inflexibilidades Operativas, en: Correction for operating inflexibilities}
lima_price:
  symbol: P_BRG
  es: Precio en la Barra de Referencia de Generación Lima
  en: Price at the Lima generation reference bar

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
