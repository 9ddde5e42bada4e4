load-of-half-the-reserve:
  es: Una carga de justo la mitad de la RRSF no es una gran perturbación.
  en: A load of exactly half the RRSF is not a large disturbance.
  formula: load_change_is_large
  given: {disturbance_size: 100, programmed_rrsf: 200}
  gives: no

load-above-half-the-reserve:
  es: Una carga apenas mayor sí lo es.
  en: A load just above that is one.
  formula: load_change_is_large
  given: {disturbance_size: 100.01, programmed_rrsf: 200}
  gives: yes

deviation-set-by-the-event:
  es: Perder 300 MW con 600 MW/Hz admite 0.5 Hz, menos que la Delta Máxima.
  en: Losing 300 MW at 600 MW/Hz allows 0.5 Hz, less than the maximum Delta.
  formula: greatest_deviation
  given: {disturbance_size: 300, least_characteristic: 600, greatest_delta: 0.8}
  gives: 0.5

deviation-set-by-delta:
  es: Al perder 600 MW manda la Delta Máxima.
  en: On losing 600 MW the maximum Delta binds.
  formula: greatest_deviation
  given: {disturbance_size: 600, least_characteristic: 600, greatest_delta: 0.8}
  gives: 0.8

return-at-ten-minutes:
  es: Volver a los diez minutos justos cumple.
  en: Returning at exactly ten minutes complies.
  formula: returns_in_time
  given: {minutes_to_return: 10}
  gives: yes

return-after-ten-minutes:
  es: Volver después, no.
  en: Returning later does not.
  formula: returns_in_time
  given: {minutes_to_return: 10.02}
  gives: no

nineteen-cycles-of-twenty:
  es: 19 de 20 ciclos en la banda son justo el 95 %; 60.2 Hz está sobre el borde y cuenta como dentro.
  en: 19 cycles of 20 within the band are exactly 95%; 60.2 Hz is on the edge and counts as inside.
  clauses: ["15.2", "15.3"]
  set: {delta_hz: 0.2}
  tables:
    frecuencia: |
      fecha_hora,hz
      2026-10-01 10:00:00,60
      2026-10-01 10:00:01,60
      2026-10-01 10:00:02,60
      2026-10-01 10:00:03,60
      2026-10-01 10:00:04,60
      2026-10-01 10:00:05,60
      2026-10-01 10:00:06,60
      2026-10-01 10:00:07,60
      2026-10-01 10:00:08,60
      2026-10-01 10:00:09,60
      2026-10-01 10:00:10,60
      2026-10-01 10:00:11,60
      2026-10-01 10:00:12,60
      2026-10-01 10:00:13,60
      2026-10-01 10:00:14,60
      2026-10-01 10:00:15,60
      2026-10-01 10:00:16,60
      2026-10-01 10:00:17,60
      2026-10-01 10:00:18,60.2
      2026-10-01 10:00:19,60.21
  findings: []
  results:
    frequency_days: [{normal_cycles: 20, cycles_in_band: 19}]

eighteen-cycles-of-nineteen:
  es: 18 de 19 ciclos no llegan al 95 %.
  en: 18 cycles of 19 do not reach 95%.
  clauses: ["15.3"]
  set: {delta_hz: 0.2}
  tables:
    frecuencia: |
      fecha_hora,hz
      2026-10-01 10:00:00,60
      2026-10-01 10:00:01,60
      2026-10-01 10:00:02,60
      2026-10-01 10:00:03,60
      2026-10-01 10:00:04,60
      2026-10-01 10:00:05,60
      2026-10-01 10:00:06,60
      2026-10-01 10:00:07,60
      2026-10-01 10:00:08,60
      2026-10-01 10:00:09,60
      2026-10-01 10:00:10,60
      2026-10-01 10:00:11,60
      2026-10-01 10:00:12,60
      2026-10-01 10:00:13,60
      2026-10-01 10:00:14,60
      2026-10-01 10:00:15,60
      2026-10-01 10:00:16,60
      2026-10-01 10:00:17,60
      2026-10-01 10:00:18,59.79
  findings:
    - {clause: "15.3", severity: breach, expected: "95", found: "94.7368"}

disturbance-too-deep:
  es: >-
    Tras perder 300 MW se admiten 0.5 Hz. La frecuencia toca ese borde y luego lo pasa. El registro se corta antes de
    los diez minutos, así que el retorno queda sin juzgar.
  en: >-
    After a loss of 300 MW, 0.5 Hz is allowed. The frequency touches that edge and then crosses it. The record ends
    before the ten minutes are up, so the return is left unjudged.
  clauses: ["15.4", "15.6.1", "15.6.2"]
  set: {delta_hz: 0.2, delta_maxima_hz: 0.8, caracteristica_minima_mw_hz: 600}
  tables:
    frecuencia: |
      fecha_hora,hz
      2026-10-01 10:00:00,60
      2026-10-01 10:00:01,59.7
      2026-10-01 10:00:02,59.5
      2026-10-01 10:00:03,59.45
    perturbaciones: |
      fecha_hora,tipo,magnitud_mw
      2026-10-01 10:00:01,desconexion_generacion,300
    banda_dinamica: |
      fecha_hora,desde_s,desvio_hz
      2026-10-01 10:00:01,0,0.5
      2026-10-01 10:00:01,600,0.2
  findings:
    - {clause: "15.4", severity: breach, expected: "0.5", found: "0.5500"}
    - {clause: "15.6.1", severity: breach, expected: "0.5000", found: "0.5500"}
    - {clause: "15.6.2", severity: incomplete}
