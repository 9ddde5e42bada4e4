sizing_window:
  value: 4
  unit: h
  clause: II.1.3
  es: Ventana móvil en que se acumulan las variaciones (Informe 075-2026-GRT, 2.2.1)
  en: Moving window over which changes are accumulated (Report 075-2026-GRT, 2.2.1)
sizing_first_dry_month:
  value: 6
  clause: II.1.4
  es: Primer mes del estiaje (Res. 303-2015, 4.2.1)
  en: First month of the dry season (Res. 303-2015, 4.2.1)
sizing_last_dry_month:
  value: 11
  clause: II.1.4
  es: Último mes del estiaje (Res. 303-2015, 4.2.1)
  en: Last month of the dry season (Res. 303-2015, 4.2.1)
isolated_reserve_share:
  value: 0.05
  clause: II.1.6
  es: Fracción de la mayor demanda prevista que un sistema aislado lleva como reserva
  en: Share of its highest forecast demand that an isolated system carries as reserve
sizing_history:
  value: 12
  unit: mes
  clause: II.2.1
  es: Historia con que se dimensiona la reserva
  en: History from which the reserve is sized
sizing_absence:
  value: 1
  unit: mes
  clause: II.2.4
  es: Indisponibilidad continua de una central RER más allá de la cual se completan sus errores
  en: Continuous outage of an RER plant beyond which its errors are filled in
sizing_confidence:
  value: 90
  unit: "%"
  clause: II.2.8
  es: Menor nivel de confianza admitido
  en: Lowest confidence level allowed
screening_confidence:
  value: 90
  unit: "%"
  clause: II.2.7
  es: Confianza entre los percentiles 5 y 95, con que el COES criba cada fuente (Informe 075-2026-GRT, 2.2.1)
  en: Confidence between the 5th and 95th percentiles, by which COES screens each source (Report 075-2026-GRT, 2.2.1)
reserve_publication_day:
  value: 7
  clause: "II.1.2"
  es: Último día del mes para publicar la reserva actualizada
  en: Last day of the month for publishing the updated reserve
interval_minutes:
  value: 15
  fixed: It sets the periods and intervals of every table.
  unit: min
  clause: II.2.3
  es: Resolución de los datos de demanda y de generación RER
  en: Resolution of the demand and RER generation data
