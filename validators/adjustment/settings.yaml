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
