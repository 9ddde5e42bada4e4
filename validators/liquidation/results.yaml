settlement:
  area: liquidation
  es: Liquidación recalculada (S/)
  en: Recomputed liquidation (S/)
  columns:
    RAd: {es: RAd, en: RAd}
    AR: {es: AR, en: AR}
    CAd: {es: CAd, en: CAd}
    PRNS: {es: PRNS, en: PRNS}
    PRNDI: {es: PRNDI, en: PRNDI}
    CO: {es: CO, en: CO}
    LIQ: {es: LIQ, en: LIQ}
payments:
  area: liquidation
  es: Pagos recalculados de los participantes
  en: Recomputed payments of the participants
  columns:
    participant: {es: Participante, en: Participant}
comparisons:
  area: liquidation
  es: Publicado frente a recalculado (S/)
  en: Published against recomputed (S/)
  columns:
    term: {es: Término, en: Term}
    published: {es: Publicado, en: Published}
    recomputed: {es: Recalculado, en: Recomputed}
    difference: {es: Diferencia, en: Difference}
    source: {es: Celda, en: Cell}
    status:
      es: Estado
      en: Status
      values:
        match: {es: Coincide, en: Match}
        mismatch: {es: Difiere, en: Mismatch}
        unknown: {es: Sin verificar, en: Unknown}
period_prices:
  area: liquidation
  chart_only: yes
  es: Precios publicados y su límite
  en: Published prices and their limit
  columns:
    up_price: {es: Precio a subir, en: Upward price}
    down_price: {es: Precio a bajar, en: Downward price}
    limit: {es: Precio Límite, en: Price limit}
