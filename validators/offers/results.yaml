offers:
  area: offers
  es: Ofertas como debe tomarlas el COES
  en: Offers as COES must take them
  columns:
    programme: &programme {es: Programa, en: Programme}
    blocks: &blocks {es: Bloques, en: Blocks}
    block: &block
      es: Tipo
      en: Kind
      values:
        awarded: {es: Adjudicada, en: Awarded}
        free: {es: Libre, en: Free}
offer_changes:
  area: offers
  chart_only: yes
  es: Ofertas que el COES no toma como se presentaron
  en: Offers that COES does not take as submitted
  columns:
    programme: *programme
    blocks: *blocks
    block: *block
    submitted_mw: &submitted_mw {es: MW presentados, en: MW submitted}
    submitted_price: &submitted_price {es: Precio presentado (S//MW-h), en: Price submitted (S//MW-h)}
offer_days:
  area: offers
  chart_only: yes
  es: Días de operación y sus plazos
  en: Operating days and their deadlines
  columns:
    deadline: {es: Plazo para el PDO, en: Deadline for the PDO}
    offers: {es: Ofertas, en: Offers}
    to_change: {es: Rechazadas o reemplazadas, en: Rejected or replaced}
    late: {es: Fuera de plazo, en: Late}
    has_pdo: {es: Hay ofertas para el PDO, en: There are offers for the PDO}
offer_outcomes:
  area: offers
  chart_only: yes
  es: Qué haría el COES con cada oferta
  en: What COES would do with each offer
  columns:
    programme: *programme
    blocks: *blocks
    block: *block
    submitted_mw: *submitted_mw
    submitted_price: *submitted_price
    outcome:
      es: Resultado
      en: Outcome
      values:
        accepted: {es: Aceptada, en: Accepted}
        cut: {es: Truncada, en: Cut to two decimals}
        replaced: {es: Reemplazada, en: Replaced}
        rejected: {es: Rechazada, en: Rejected}
        doubtful: {es: En duda, en: In doubt}
