least_award:
  value: 6
  unit: MW
  symbol: PotMin
  clause: VIII
  es: Menor magnitud que puede adjudicarse a una URS en un sentido
  en: Least that a URS can be awarded in one direction
award_decimals:
  value: 2
  clause: VIII
  es: Decimales que conservan las cantidades adjudicadas
  en: Decimals that awarded quantities keep
