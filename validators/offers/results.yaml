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
    submitted_mw: {es: MW presentados, en: MW submitted}
    submitted_price: {es: Precio presentado (S//MW-h), en: Price submitted (S//MW-h)}
