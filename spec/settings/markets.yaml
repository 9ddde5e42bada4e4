mercado_completo:
  kind: flag
  area: adjustment
  es: >-
    Si las ofertas, la reserva, las adjudicaciones y las URS son las de todo el mercado. Sin este valor se deduce de
    las tablas: las de un solo titular no bastan para probar que un precio es demasiado alto.
  en: >-
    Whether the offers, reserve, awards and URS are those of the whole market. Without it, this is inferred from the
    tables: those of a single holder cannot prove that a price is too high.
convocatoria_desde:
  kind: date
  area: coverage
  es: Primer día del periodo de adjudicación. Sin él, una convocatoria de menos de dos años se toma como un extracto.
  en: First day of the award period. Without it, a call of under two years is taken as an extract.
convocatoria_hasta:
  kind: date
  area: coverage
  es: Último día del periodo de adjudicación.
  en: Last day of the award period.
factor_limite_ma:
  kind: number
  low: 0
  area: limits
  es: Factor de incentivo que fija Osinergmin para el Precio Límite del Mercado de Ajuste (X.2.2).
  en: Incentive factor that Osinergmin sets for the price limit of the adjustment market (X.2.2).
factor_limite_mc:
  kind: number
  low: 0
  area: limits
  es: Factor de incentivo que fija Osinergmin para el Precio Límite del Mercado de Cobertura (X.1.2).
  en: Incentive factor that Osinergmin sets for the price limit of the coverage market (X.1.2).
