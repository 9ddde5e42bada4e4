period:
  value: 1
  fixed: It sets the periods and intervals of every table.
  unit: h
  symbol: T
  clause: "3.2"
  es: Duración de un Periodo de RRSF
  en: Length of an RRSF period
period_minutes:
  value: 60
  fixed: It sets the periods and intervals of every table.
  unit: min
  symbol: T
  clause: "3.2"
  es: Duración de un Periodo de RRSF, en minutos
  en: Length of an RRSF period, in minutes
periods_per_day:
  value: 24
  fixed: It sets the periods and intervals of every table.
  clause: "3.2"
  es: Periodos de RRSF de un día
  en: RRSF periods in a day
longest_cycle:
  value: 5
  unit: s
  clause: "3.2"
  es: Mayor duración de un Ciclo de Operación
  en: Greatest length of an operating cycle
nominal_frequency:
  value: 60
  unit: Hz
  clause: "3.2"
  es: Centro de la Banda Central
  en: Centre of the central band
