award:
  area: coverage
  es: Adjudicación de mínimo costo
  en: Least-cost award
award_days:
  area: coverage
  es: La convocatoria, día por día
  en: The call, day by day
  columns:
    called_mw: {es: MW convocados, en: MW called}
    covered_mw: {es: MW que pueden cubrirse, en: MW that can be covered}
    highest_price: {es: Mayor precio adjudicado (S//MW-h), en: Highest price awarded (S//MW-h)}
    cost: {es: Costo (S/), en: Cost (S/)}
    outcome:
      es: Resultado
      en: Outcome
      values:
        awarded: {es: Adjudicado, en: Awarded}
        infeasible: {es: Sin solución, en: Infeasible}
        no_offers: {es: Faltan las ofertas, en: Offers missing}
        no_call: {es: Falta un sentido, en: A direction missing}
        no_limit: {es: Falta el límite, en: Limit missing}
        unsolved: {es: No resuelto, en: Not solved}
award_comparison:
  area: coverage
  es: La adjudicación del COES frente a la de mínimo costo
  en: COES's award against the least-cost one
  columns:
    published_cost: {es: Costo publicado (S/), en: Published cost (S/)}
    least_cost: {es: Costo mínimo (S/), en: Least cost (S/)}
    verdict:
      es: Conclusión
      en: Verdict
      values:
        same: {es: Coincide, en: The same}
        equivalent: {es: Equivalente, en: Equivalent}
        inadmissible: {es: Incumple una restricción, en: Breaks a constraint}
        dearer: {es: Más cara, en: Dearer}
        wrong_tie: {es: Desempate indebido, en: Wrong tie-break}
        unknown: {es: Sin determinar, en: Unknown}
