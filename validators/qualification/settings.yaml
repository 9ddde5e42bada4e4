banda_regulacion_propia:
  kind: number
  unit: MW
  low: 0
  area: qualification
  es: Banda desde la que se exige regulación propia, según el Informe Anual del COES (8.1.8).
  en: Band from which own regulation is required, from COES's annual report (8.1.8).
gradiente_nota_tecnica:
  kind: number
  unit: MW/min
  low: 0
  area: qualification
  es: Gradiente que cada grupo debe superar en la prueba, según la Nota Técnica del COES (VII.2.5).
  en: Gradient that each group must exceed in the test, from COES's technical note (VII.2.5).
rampa_tolerancia_mw:
  kind: number
  unit: MW
  low: 0
  default: 0.1
  area: qualification
  es: Variación de potencia que se toma por ruido en una prueba de rampa. No proviene de la norma.
  en: Change in power that is taken for noise in a ramp test. It does not come from the norm.
aviso_renovacion_dias:
  kind: integer
  low: 0
  default: 120
  area: qualification
  es: Días calendario de anticipación con que se advierte que las pruebas van a caducar. No proviene de la norma.
  en: Calendar days of warning before tests expire. It does not come from the norm.
