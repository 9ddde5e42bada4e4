period:
  value: 1
  unit: h
  symbol: T
  clause: "3.2"
  es: Duración de un Periodo de RRSF
  en: Length of an RRSF period
period_minutes:
  value: 60
  unit: min
  symbol: T
  clause: "3.2"
  es: Duración de un Periodo de RRSF, en minutos
  en: Length of an RRSF period, in minutes
periods_per_day:
  value: 24
  clause: "3.2"
  es: Periodos de RRSF de un día
  en: RRSF periods in a day
interval_minutes:
  value: 15
  unit: min
  clause: II.2.3
  es: Resolución de los datos de demanda y de generación RER
  en: Resolution of the demand and RER generation data
