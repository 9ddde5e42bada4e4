opportunity_cost:
  area: opportunity
  es: Costo de oportunidad diario (PR-22 de 2020)
  en: Daily opportunity cost (2020 PR-22)
  columns:
    published: {es: Publicado (S/), en: Published (S/)}
    periods: {es: Periodos sumados, en: Periods added}
opportunity_factors:
  area: opportunity
  es: Factores de utilización según los desvíos de consigna
  en: Utilisation factors from the set-point deviations
  columns:
    alpha: {es: α, en: α}
    beta: {es: β, en: β}
base_provision:
  area: provision
  es: Provisión Base asignada, en orden de mérito
  en: Base provision assigned, in merit order
  columns:
    stage: {es: Etapa, en: Stage}
    price: {es: Precio (S//kW-mes), en: Price (S//kW-month)}
    offered_mw: {es: Ofertado (MW), en: Offered (MW)}
    monthly_payment: {es: Pago mensual con toda la banda (S/), en: Monthly payment for the whole band (S/)}
provision_stages:
  area: provision
  es: Cierre de cada etapa
  en: How each stage closes
  columns:
    stage: {es: Etapa, en: Stage}
    required_mw: {es: Requerido (MW), en: Required (MW)}
    assigned_mw: {es: Asignado (MW), en: Assigned (MW)}
    status:
      es: Cierre
      en: Closure
      values:
        short: {es: Ofertas insuficientes, en: Too little offered}
        within_margin: {es: Dentro del margen, en: Within the margin}
        trimmed: {es: Última oferta recortada, en: Last offer trimmed}
        pro_rata: {es: Empate a prorrata, en: Tie shared pro rata}
        void: {es: Desierto, en: Void}
incentive_factor:
  area: incentive
  es: Factor de Incentivo de cada retiro no declarado
  en: Incentive factor of each undeclared withdrawal
  columns:
    client: {es: Cliente, en: Client}
    interval: {es: Intervalo, en: Interval}
    factor: {es: FI, en: FI}
    f_io: {es: f_IO, en: f_IO}
    branch:
      es: Lo fija
      en: Set by
      values:
        lima_price: {es: Precio de Lima, en: The Lima price}
        marginal_cost: {es: 1 + f_IO, en: 1 + f_IO}
block_prices:
  area: blocks
  es: Precios BT5-I en Lima
  en: BT5-I prices in Lima
  columns:
    block:
      es: Bloque
      en: Block
      values:
        media: {es: Media, en: Shoulder}
        base: {es: Base, en: Base}
    price: {es: Precio (S//MWh), en: Price (S//MWh)}
    precise_price: {es: Con seis decimales, en: To six decimals}
    share: {es: Participación, en: Share}
nodal_prices:
  area: blocks
  es: Precios BT5-I en otras barras
  en: BT5-I prices at other bars
  columns:
    bar: {es: Barra, en: Bar}
    factor: {es: Factor nodal, en: Nodal factor}
    block:
      es: Bloque
      en: Block
      values:
        media: {es: Media, en: Shoulder}
        base: {es: Base, en: Base}
    price: {es: Precio (S//MWh), en: Price (S//MWh)}
    precise_price: {es: Con seis decimales, en: To six decimals}
