settlement:
  area: liquidation
  es: Liquidación recalculada (S/)
  en: Recomputed liquidation (S/)
  columns: &terms
    RAd: {es: RAd, en: RAd}
    AR: {es: AR, en: AR}
    CAd: {es: CAd, en: CAd}
    PRNS: {es: PRNS, en: PRNS}
    PRNDI: {es: PRNDI, en: PRNDI}
    CO: {es: CO, en: CO}
    LIQ: {es: LIQ, en: LIQ}
own_settlement:
  area: liquidation
  es: Liquidación según el registro propio (S/)
  en: Liquidation under the own record (S/)
  columns: *terms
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
    published: &published {es: Publicado, en: Published}
    recomputed: &recomputed {es: Recalculado, en: Recomputed}
    difference: {es: Diferencia, en: Difference}
    source: &source {es: Celda, en: Cell}
    status: &status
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
market_totals:
  area: liquidation
  es: Totales del mercado, publicados y recalculados (S/ y MWh)
  en: The market's totals, published and recomputed (S/ and MWh)
  columns:
    total: {es: Total, en: Total}
    published: *published
    recomputed: *recomputed
    status: *status
    source: *source
deviation_costs:
  area: liquidation
  es: Costo de las desviaciones, por central y por día
  en: What the deviations cost, by plant and by day
  columns:
    participant: {es: Participante, en: Participant}
    plant: {es: Central, en: Plant}
    deviation_mwh: {es: Aporte a DT_RER_i (MWh), en: Share of DT_RER_i (MWh)}
    source: {es: Filas, en: Rows}
