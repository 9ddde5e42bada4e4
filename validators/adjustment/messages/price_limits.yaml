differs:
  es: El Precio Límite publicado es {found} S//MW-h; debe ser {expected}, el factor de incentivo por el mayor costo previsto ({cost} S//MWh en {bar}).
  en: The published price limit is {found} S//MW-h; it must be {expected}, the incentive factor times the highest forecast cost ({cost} S//MWh at {bar}).
may_differ:
  es: >-
    El Precio Límite publicado, {found} S//MW-h, supera el de {expected} que da el mayor costo previsto ({cost} S//MWh
    en {bar}). Para probar un error hacen falta las 24 horas de las barras de todas las URS (mercado_completo).
  en: >-
    The published price limit, {found} S//MW-h, exceeds the {expected} that the highest forecast cost gives ({cost}
    S//MWh at {bar}). Proving an error takes all 24 hours at the bars of every URS (mercado_completo).
no_forecast:
  es: El límite del {date} no se calculó, porque falta la barra (urs) o un costo previsto (cmg_previsto) de {units}.
  en: The limit for {date} was not computed, because the bar (urs) or a forecast cost (cmg_previsto) is missing for {units}.
no_urs:
  es: El límite del {date} no se calculó, porque ninguna URS de urs tiene banda calificada ese día.
  en: The limit for {date} was not computed, because no URS in urs has a qualified band on that day.
no_limit:
  es: Falta en limites el límite publicado del {date}, así que no se comparó con el recalculado.
  en: limites lacks the published limit for {date}, so it was not compared with the recomputed one.
not_compared:
  es: Un Precio Límite cuya columna falta en limites se calcula, pero no se compara con el publicado.
  en: A price limit whose column is absent from limites is computed, but not compared with the published one.
setting: {es: "Valor dado en {name}.", en: "Value given in {name}."}

chart_ajuste: {es: Precio Límite del Mercado de Ajuste, en: Price limit of the adjustment market}
chart_cobertura: {es: Precio Límite del Mercado de Cobertura, en: Price limit of the coverage market}
