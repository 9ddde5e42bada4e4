adjustment_prices:
  area: adjustment
  es: Precio del Mercado de Ajuste frente a las ofertas asignadas (S//MW-h)
  en: Adjustment-market price against the assigned offers (S//MW-h)
  columns:
    published_price: {es: Publicado, en: Published}
    offer_price: {es: Según las ofertas, en: From the offers}
    verdict:
      es: Conclusión
      en: Verdict
      values:
        match: {es: Coincide, en: Match}
        mismatch: {es: No coincide, en: Mismatch}
        unknown: {es: Sin determinar, en: Unknown}
award_availability:
  area: adjustment
  es: Disponibilidad de la reserva adjudicada
  en: Availability of awarded reserve
  columns:
    awarded_mwh: {es: Adjudicada (MW-h), en: Awarded (MW-h)}
    unavailable_mwh: {es: No disponible (MW-h), en: Unavailable (MW-h)}
price_limits:
  area: limits
  es: Precios Límite recalculados
  en: Recomputed price limits
  columns:
    market:
      es: Mercado
      en: Market
      values:
        ajuste: {es: Ajuste, en: Adjustment}
        cobertura: {es: Cobertura, en: Coverage}
    bar: {es: Barra, en: Bar}
    highest_cost: {es: Mayor costo previsto (S//MWh), en: Highest forecast cost (S//MWh)}
    limit: {es: Límite recalculado (S//MW-h), en: Recomputed limit (S//MW-h)}
    published_limit: {es: Límite publicado (S//MW-h), en: Published limit (S//MW-h)}
