utilisation:
  area: realtime
  es: Factores de utilización según los registros del AGC
  en: Utilisation factors from the AGC records
  columns:
    alpha: {es: α, en: α}
    beta: {es: β, en: β}
    alpha_least: {es: α mínimo, en: Least α}
    alpha_most: {es: α máximo, en: Greatest α}
    beta_least: {es: β mínimo, en: Least β}
    beta_most: {es: β máximo, en: Greatest β}
agc_recorded:
  area: realtime
  es: Cuánto de cada hora cubren los registros del AGC, en el grupo con más vacíos
  en: How much of each hour the AGC records cover, in the group with the most gaps
  columns:
    recorded_percent: &recorded {es: Registrado (%), en: Recorded (%)}
    missing_seconds: &missing {es: Vacíos (s), en: Gaps (s)}
    unsure_seconds: {es: Sin muestra propia (s), en: With no sample of its own (s)}
    off_seconds: {es: AGC fuera de servicio (s), en: AGC off (s)}
deficits:
  area: realtime
  es: Déficits de reserva según los registros del AGC
  en: Reserve deficits from the AGC records
  columns:
    DRS: {es: DRS (MW), en: DRS (MW)}
    DRB: {es: DRB (MW), en: DRB (MW)}
    total_mw: {es: Total (MW), en: Total (MW)}
    DRS_least: {es: DRS mínimo (MW), en: Least DRS (MW)}
    DRS_most: {es: DRS máximo (MW), en: Greatest DRS (MW)}
    DRB_least: {es: DRB mínimo (MW), en: Least DRB (MW)}
    DRB_most: {es: DRB máximo (MW), en: Greatest DRB (MW)}
reserve_tracking:
  area: realtime
  chart_only: yes
  es: Reserva media de cada URS en cada periodo
  en: Mean reserve of each URS in each period
  columns:
    programmed_up_mw: {es: Programada a subir (MW), en: Programmed upward (MW)}
    in_control_up_mw: {es: En control a subir (MW), en: In control upward (MW)}
    recognised_up_mw: {es: Reconocida a subir (MW), en: Recognised upward (MW)}
    deficit_up_mw: {es: DRS (MW), en: DRS (MW)}
    programmed_down_mw: {es: Programada a bajar (MW), en: Programmed downward (MW)}
    in_control_down_mw: {es: En control a bajar (MW), en: In control downward (MW)}
    recognised_down_mw: {es: Reconocida a bajar (MW), en: Recognised downward (MW)}
    deficit_down_mw: {es: DRB (MW), en: DRB (MW)}
    seconds: {es: Segundos evaluados, en: Seconds assessed}
response_tracking:
  area: realtime
  es: Periodos con respuesta No Aceptable o en estado INACTIVO
  en: Periods with a response that was not acceptable, or in the state INACTIVO
  columns:
    unacceptable_seconds: {es: No Aceptable (s), en: Not acceptable (s)}
    inactive_seconds: {es: INACTIVO (s), en: INACTIVO (s)}
    highest_error_mw: {es: Mayor error acotado (MW), en: Highest capped error (MW)}
agc_availability:
  area: realtime
  es: Disponibilidad del AGC
  en: Availability of the AGC
  columns:
    first: {es: Desde, en: From}
    last: {es: Hasta, en: To}
    off_seconds: {es: Fuera de servicio (s), en: Off (s)}
    percent: {es: Disponibilidad (%), en: Availability (%)}
frequency_days:
  area: realtime
  es: Frecuencia en operación normal
  en: Frequency in normal operation
  columns:
    normal_cycles: {es: Ciclos normales, en: Normal cycles}
    cycles_in_band: {es: En la Banda Central, en: Within the central band}
    percent: {es: En la banda (%), en: Within the band (%)}
frequency_recorded:
  area: realtime
  es: Cuánto de cada hora cubren los registros de frecuencia
  en: How much of each hour the frequency records cover
  columns:
    recorded_percent: *recorded
    missing_seconds: *missing
disturbances:
  area: realtime
  es: Grandes perturbaciones
  en: Large disturbances
  columns:
    instant: &instant {es: Fecha y hora, en: Date and time}
    kind:
      es: Tipo
      en: Kind
      values:
        desconexion_generacion: {es: Desconexión de generación, en: Loss of generation}
        conexion_carga: {es: Conexión de carga, en: Connection of load}
        desconexion_carga: {es: Desconexión de carga, en: Loss of load}
    deviation_hz: {es: Mayor desvío (Hz), en: Greatest deviation (Hz)}
    limit_hz: {es: Desvío admisible (Hz), en: Deviation allowed (Hz)}
    return_seconds: {es: Retorno a la banda (s), en: Return to the band (s)}
frequency_trace:
  area: realtime
  chart_only: yes
  es: Extremos de la frecuencia
  en: Extremes of the frequency
  columns:
    instant: *instant
    lowest_hz: {es: Mínima (Hz), en: Lowest (Hz)}
    highest_hz: {es: Máxima (Hz), en: Highest (Hz)}
    band_low_hz: &low {es: "Banda Central, borde inferior (Hz)", en: "Central band, lower edge (Hz)"}
    band_high_hz: &high {es: "Banda Central, borde superior (Hz)", en: "Central band, upper edge (Hz)"}
disturbance_trace:
  area: realtime
  chart_only: yes
  es: Frecuencia tras las mayores perturbaciones
  en: Frequency after the greatest disturbances
  columns:
    instant: *instant
    seconds: {es: Segundos desde el evento, en: Seconds since the event}
    hz: {es: Frecuencia (Hz), en: Frequency (Hz)}
    band_low_hz: *low
    band_high_hz: *high
    limit_low_hz: {es: Mínimo admisible (Hz), en: Lowest allowed (Hz)}
    limit_high_hz: {es: Máximo admisible (Hz), en: Highest allowed (Hz)}
