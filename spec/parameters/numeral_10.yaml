coverage_decimals:
  value: 2
  clause: "10.4"
  es: Decimales que conservan las magnitudes y los precios del Mercado de Cobertura
  en: Decimals that quantities and prices keep in the coverage market
