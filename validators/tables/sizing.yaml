demanda_aislada:
  area: sizing
  es: Demanda prevista de cada Sistema Aislado Temporal, en todos los periodos que dura su aislamiento.
  en: Forecast demand of each temporary isolated system, in every period for which it stays isolated.
  columns:
    sistema:
      es: Nombre del aislamiento. Si un área se aísla dos veces, use dos nombres.
      en: Name of the isolation. If an area is isolated twice, use two names.
    demanda_mw: {es: Mayor demanda prevista en el periodo., en: Highest demand forecast in the period.}
    rrsf_mw: {es: Reserva que fijó el COES., en: Reserve that COES set.}
