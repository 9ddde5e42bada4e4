differs:
  es: El Precio Límite publicado es {found} S//MW-h; debe ser {expected}, el factor de incentivo por el mayor costo previsto ({cost} S//MWh en {bar}).
  en: The published price limit is {found} S//MW-h; it must be {expected}, the incentive factor times the highest forecast cost ({cost} S//MWh at {bar}).
may_differ:
  es: El Precio Límite publicado, {found} S//MW-h, no es el de {expected} que da el mayor costo previsto ({cost} S//MWh en {bar}).
  en: The published price limit, {found} S//MW-h, is not the {expected} that the highest forecast cost gives ({cost} S//MWh at {bar}).
no_forecast:
  es: El límite del {date} no se calculó, porque falta la Barra de Entrega (tabla urs) o un costo previsto (tabla cmg_previsto) de {units}.
  en: The limit for {date} was not computed, because the bar (urs) or a forecast cost (cmg_previsto) is missing for {units}.
no_urs:
  es: El límite del {date} no se calculó, porque ninguna URS de la lista tiene banda calificada ese día.
  en: The limit for {date} was not computed, because no URS in urs has a qualified band on that day.
no_limit:
  es: Falta el Precio Límite publicado del {date}, así que no se comparó con el recalculado. Agréguelo a la tabla limites.
  en: The published price limit for {date} is missing, so it was not compared with the recomputed one. Add it to limites.
not_compared:
  es: Un Precio Límite cuya columna falta en la tabla limites se calcula, pero no se compara con el publicado.
  en: A price limit whose column is absent from limites is computed, but not compared with the published one.
setting: {es: "Valor dado en {name}.", en: "Value given in {name}."}
hours_missing:
  es: Pudo fijarlo una hora que falta. Agregue a la tabla cmg_previsto las 24 horas de cada barra.
  en: A missing hour may have set it. Add all 24 hours of each bar to cmg_previsto.
no_band_or_tests:
  es: No consta que {urs} tuviera banda calificada. Anote en la tabla urs su banda (banda_mw) o la fecha de sus pruebas (fecha_prueba).
  en: Nothing shows that {urs} had a qualified band. Enter its banda_mw or its fecha_prueba in urs.
below_known_bar:
  es: El Precio Límite publicado es {found} S//MW-h; debe ser al menos {expected}, el factor de incentivo por el costo previsto en {bar} ({cost} S//MWh).
  en: The published price limit is {found} S//MW-h; it must be at least {expected}, the incentive factor times the forecast cost at {bar} ({cost} S//MWh).
scale:
  es: El Precio Límite publicado, {found}, y el recalculado, {expected}, difieren en un factor de {scale}. Revise las unidades de los costos previstos y de los Precios Límite, y que el factor de incentivo no sea un porcentaje.
  en: The published price limit, {found}, and the recomputed one, {expected}, differ by a factor of {scale}. Check the units of cmg_previsto and limites, and that the incentive factor is not a percentage.
day_without_forecast:
  es: Faltan los costos previstos del {date}, así que su Precio Límite no se verificó. Agréguelos a la tabla cmg_previsto, o elija un mes con --month.
  en: The forecast costs for {date} are missing, so its price limit was not checked. Add them to cmg_previsto, or pick a month with --month.
published_late:
  es: El Precio Límite del Mercado de Ajuste se publicó el {found}; correspondía el {expected}, el día siguiente al de operación.
  en: The adjustment market's price limit was published on {found}; it was due on {expected}, the day after operation.
published_early:
  es: >-
    El Precio Límite del Mercado de Ajuste se publicó el {found}, y no el {expected}. Solo se adelanta si, al programar,
    no se cubrió la reserva mínima y había ofertas por encima de él.
  en: >-
    The adjustment market's price limit was published on {found}, not on {expected}. It comes out earlier only if, in
    programming, the minimum reserve was not covered and there were offers above it.
early_unproved:
  es: Las tablas no muestran si así fue. Agregue las ofertas, la reserva y el requerimiento de ese día, o pida al COES la etapa en que ocurrió.
  en: The tables do not show whether that was so. Add that day's offers, reserve and requirement, or ask COES for the stage at which it happened.
no_publication_date:
  es: Falta el día en que se publicó este Precio Límite. Complete la columna {column} de la tabla limites.
  en: The day on which this price limit was published is missing. Fill in the column {column} of limites.

chart_ajuste: {es: Precio Límite del Mercado de Ajuste, en: Price limit of the adjustment market}
chart_cobertura: {es: Precio Límite del Mercado de Cobertura, en: Price limit of the coverage market}
