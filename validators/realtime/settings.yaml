registro_por_cambio:
  kind: flag
  area: realtime
  es: Si agc y frecuencia traen una fila solo cuando cambia un valor. Cada muestra vale entonces hasta la siguiente.
  en: Whether agc and frecuencia hold a row only when a value changes. Each sample then holds until the next.
tolerancia_factor:
  kind: number
  low: 0
  default: 0.0005
  area: realtime
  es: Mayor diferencia entre un α o β publicado y el recalculado que aún coincide, si su redondeo no explica más.
  en: Largest difference between a published and a recomputed α or β that still matches, unless its rounding explains more.
tolerancia_agc_mw:
  kind: number
  unit: MW
  low: 0
  default: 0.1
  area: realtime
  es: Mayor diferencia entre un déficit o una señal registrada y su recálculo que aún cuenta como coincidencia.
  en: Largest difference between a recorded deficit or signal and its recomputation that still counts as a match.
er_max_mw:
  kind: number
  unit: MW
  low: 0
  area: realtime
  es: ER_MAX de la Nota Técnica, el mayor error de respuesta aceptable.
  en: The technical note's ER_MAX, the largest acceptable response error.
t1_s:
  kind: number
  unit: s
  low: 0
  area: realtime
  es: T1 de la Nota Técnica, la constante de tiempo del filtro del error de respuesta.
  en: The technical note's T1, the time constant of the filter on the response error.
constante_respuesta_s:
  kind: number
  unit: s
  low: 0
  area: realtime
  es: Constante de tiempo del modelo de primer orden con que se representa la respuesta teórica de la Nota Técnica.
  en: Time constant of the first-order model that stands for the technical note's theoretical response.
kbc_mw_hz:
  kind: number
  unit: MW/Hz
  low: 0
  area: realtime
  es: Factor K del SEIN en la fórmula del ACE.
  en: The SEIN's K factor in the ACE formula.
frecuencia_referencia_hz:
  kind: number
  unit: Hz
  low: 0
  area: realtime
  es: Frecuencia de referencia del ACE. Si falta, se usan 60 Hz.
  en: Reference frequency of the ACE. If absent, 60 Hz is used.
ganancia_pi:
  kind: number
  area: realtime
  es: Ganancia β del regulador PI.
  en: Gain β of the PI controller.
constante_pi_s:
  kind: number
  unit: s
  area: realtime
  es: Constante de tiempo τ del regulador PI.
  en: Time constant τ of the PI controller.
disponibilidad_desde:
  kind: date
  area: realtime
  es: Primer día del lapso en que se mide la disponibilidad del AGC.
  en: First day of the span over which the AGC's availability is measured.
disponibilidad_hasta:
  kind: date
  area: realtime
  es: Último día del lapso en que se mide la disponibilidad del AGC.
  en: Last day of the span over which the AGC's availability is measured.
delta_hz:
  kind: number
  unit: Hz
  low: 0
  area: realtime
  es: Delta del estudio anual, el desvío de frecuencia admisible en operación normal.
  en: The annual study's Delta, the frequency deviation allowed in normal operation.
delta_maxima_hz:
  kind: number
  unit: Hz
  low: 0
  area: realtime
  es: Delta Máxima del estudio anual, el desvío admisible ante una gran perturbación.
  en: The annual study's maximum Delta, the deviation allowed in a large disturbance.
caracteristica_minima_mw_hz:
  kind: number
  unit: MW/Hz
  low: 1
  area: realtime
  es: Característica de Frecuencia mínima del SEIN.
  en: The SEIN's minimum frequency characteristic.
