"X.1.1":
  title: {es: Un límite de cobertura por día, en: One coverage limit per day}
  summary:
    es: >-
      A cada día que se adjudica en cobertura le corresponde un solo Precio Límite.
    en: >-
      Each day awarded in the coverage market has a single price limit.
  nature: descriptive
  related: ["10.2"]

"X.1.2":
  title: {es: Cálculo del límite de cobertura, en: Calculating the coverage limit}
  summary:
    es: >-
      El límite de un día es un factor de incentivo multiplicado por el CMgCP más alto que se prevé ese día en
      la Barra de Entrega de cualquier URS con banda calificada. El COES propone el factor y Osinergmin lo
      fija, atendiendo a los costos de oportunidad y al desempeño, entre otros criterios.
    en: >-
      A day's limit is an incentive factor times the highest CMgCP forecast for that day at the delivery
      busbar of any URS with a qualified band. COES proposes the factor and Osinergmin sets it, having regard
      to opportunity costs and performance, among other criteria.
  nature: descriptive
  related: ["10.2", "X.1.3"]
  duty: {who: coes-and-osinergmin, when: each-award-day}
  example:
    es: El mayor CMgCP previsto es 101.06. El factor de 3 es supuesto, pues lo fija Osinergmin.
    en: The highest forecast CMgCP is 101.06. The factor of 3 is assumed, since Osinergmin sets it.
    given: {highest_forecast: 101.06, limit_factor: 3}
    gives: {coverage_price_limit: 303.18}

"X.1.3":
  title: {es: CMgCP previstos para la cobertura, en: Forecast CMgCP for the coverage limit}
  summary:
    es: >-
      El COES debe tomar los CMgCP de los despachos que proyecta, con la RRSF en vigor en cada sentido. Para un
      día sin RRSF en vigor usa la mejor estimación, a la vista de los valores anteriores.
    en: >-
      COES must take the CMgCP from the dispatches that it projects, with the RRSF in force in each direction. For
      a day with no RRSF in force, it uses the best estimate in the light of earlier values.
  nature: attested
  related: ["X.1.2"]
  duty: {who: coes, when: each-award-day}

"X.2.1":
  title: {es: Vigencia del límite de ajuste, en: Life of the adjustment limit}
  summary:
    es: >-
      Cada límite del Mercado de Ajuste rige 24 horas como máximo.
    en: >-
      Each adjustment market limit applies for 24 hours at most.
  nature: descriptive
  related: ["11.2"]

"X.2.2":
  title: {es: Cálculo del límite de ajuste, en: Calculating the adjustment limit}
  summary:
    es: >-
      El límite es un factor de incentivo multiplicado por el CMgCP más alto que se prevé en la Barra de
      Entrega de cualquier URS con banda calificada. El COES propone el factor y Osinergmin lo fija cada año,
      atendiendo a los costos de oportunidad y al desempeño, entre otros criterios.
    en: >-
      The limit is an incentive factor times the highest CMgCP forecast at the delivery busbar of any URS with
      a qualified band. COES proposes the factor and Osinergmin sets it each year, having regard to
      opportunity costs and performance, among other criteria.
  nature: descriptive
  related: ["11.2", "V.1", "X.2.3"]
  duty: {who: coes-and-osinergmin, when: each-day}
  example:
    es: El mayor CMgCP previsto es 115.40. El factor de 2 es supuesto, pues lo fija Osinergmin.
    en: The highest forecast CMgCP is 115.40. The factor of 2 is assumed, since Osinergmin sets it.
    given: {highest_forecast: 115.40, limit_factor: 2}
    gives: {adjustment_price_limit: 230.80}

"X.2.3":
  title: {es: CMgCP previstos para el ajuste, en: Forecast CMgCP for the adjustment limit}
  summary:
    es: El COES debe tomar los CMgCP del PDO preliminar, despachado con la RRSF en vigor en cada sentido.
    en: COES must take the CMgCP from the preliminary PDO, dispatched with the RRSF in force in each direction.
  nature: attested
  related: ["X.2.2"]
  duty: {who: coes, when: each-day}
