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

"X.1.3":
  title: {es: CMgCP previstos para la cobertura, en: Forecast CMgCP for the coverage limit}
  summary:
    es: >-
      Los CMgCP salen de los despachos que proyecta el COES, con la RRSF en vigor en cada sentido. Para un día
      sin RRSF en vigor se usa la mejor estimación, a la vista de los valores anteriores.
    en: >-
      The CMgCP come from the dispatches that COES projects, with the RRSF in force in each direction. For a
      day with no RRSF in force, the best estimate is used in the light of earlier values.
  nature: descriptive
  related: ["X.1.2"]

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

"X.2.3":
  title: {es: CMgCP previstos para el ajuste, en: Forecast CMgCP for the adjustment limit}
  summary:
    es: >-
      Los CMgCP salen del PDO preliminar, despachado con la RRSF en vigor en cada sentido.
    en: >-
      The CMgCP come from the preliminary PDO, dispatched with the RRSF in force in each direction.
  nature: descriptive
  related: ["X.2.2"]
