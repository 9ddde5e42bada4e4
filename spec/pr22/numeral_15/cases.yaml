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

deviation-at-the-maximum-delta:
  es: "Un desvío igual a la Delta Máxima no delata un evento."
  en: "A deviation equal to the maximum Delta does not give away an event."
  formula: shows_a_large_disturbance
  given: {hz_deviation: 0.8, greatest_delta: 0.8}
  gives: no

deviation-past-the-maximum-delta:
  es: "Uno mayor, sí."
  en: "A greater one does."
  formula: shows_a_large_disturbance
  given: {hz_deviation: 0.81, greatest_delta: 0.8}
  gives: yes

staying-in-the-band:
  es: >-
    Dos unidades de 150 y 160 MW caen a la vez: se admiten 310/620 = 0.5 Hz. La frecuencia vuelve a los 100 s y se queda
    un minuto, así que salir 5 s solo se advierte. Tras la segunda falla sale a los 59 s de volver, y la cuenta se
    reinicia; tras la tercera sale 6 s al cumplirse el plazo, y no ha convergido.
  en: >-
    Two units of 150 and 160 MW trip together: 310/620 = 0.5 Hz is allowed. The frequency is back after 100 s and stays
    for a minute, so leaving for 5 s is only a warning. After the second fault it leaves 59 s after returning, and the
    count starts again; after the third it leaves for 6 s just as the time is up, and has not converged.
  clauses: ["15.1", "15.2", "15.6.1", "15.6.2", "15.5"]
  set: {registro_por_cambio: si, delta_hz: 0.2, delta_maxima_hz: 0.8, caracteristica_minima_mw_hz: 620}
  tables:
    frecuencia: |
      fecha_hora,hz
      2026-10-01 10:00:00,59.5
      2026-10-01 10:01:40,60
      2026-10-01 10:02:40,60.3
      2026-10-01 10:02:45,60
      2026-10-01 11:00:00,59.5
      2026-10-01 11:01:40,60
      2026-10-01 11:02:39,60.3
      2026-10-01 11:02:44,60
      2026-10-01 12:00:00,59.5
      2026-10-01 12:01:40,60
      2026-10-01 12:10:00,60.3
      2026-10-01 12:10:06,60
      2026-10-01 13:00:00,60
    perturbaciones: |
      fecha_hora,tipo,magnitud_mw
      2026-10-01 10:00:00,desconexion_generacion,150
      2026-10-01 10:00:00,desconexion_generacion,160
      2026-10-01 11:00:00,desconexion_generacion,310
      2026-10-01 12:00:00,desconexion_generacion,310
  findings:
    - {clause: "15.6.2", severity: warning, period: 11}
    - {clause: "15.6.2", severity: breach, period: 13}
  results:
    disturbances: [{mw: "310", return_seconds: "100"}, {return_seconds: "164"}, {return_seconds: null}]

loads-on-each-side-of-half:
  es: >-
    Con 200 MW de RRSF, perder 100.01 MW de carga es una gran perturbación y perder 100 MW no. Solo los 2 minutos de
    desvío que siguen a la segunda cuentan: 120 de 3000 s de operación normal, y queda el 96 %.
  en: >-
    With 200 MW of RRSF, losing 100.01 MW of load is a large disturbance and losing 100 MW is not. Only the 2 minutes
    of deviation after the latter count: 120 of 3000 s of normal operation, which leaves 96%.
  clauses: ["15.2", "15.3"]
  set: {registro_por_cambio: si, delta_hz: 0.2}
  tables:
    frecuencia: |
      fecha_hora,hz
      2026-10-01 10:00:00,60.3
      2026-10-01 10:02:00,60
      2026-10-01 10:30:00,60.3
      2026-10-01 10:32:00,60
      2026-10-01 10:59:59,60
    perturbaciones: |
      fecha_hora,tipo,magnitud_mw,rrsf_mw
      2026-10-01 10:00:00,desconexion_carga,100.01,200
      2026-10-01 10:30:00,desconexion_carga,100,200
  findings: []
  results:
    frequency_days: [{normal_cycles: 3000, percent: "96.0000"}]
