peak-use-of-a-period:
  es: Un uso simultáneo máximo de 90 MW, con 120 MW asignados, da α1 = 0.75.
  en: A peak simultaneous use of 90 MW, with 120 MW assigned, gives α1 = 0.75.
  formula: peak_utilisation
  given: {peak_use: 90, system_assigned: 120}
  gives: 0.75

minimum-upward:
  es: Con media 0.05 y desviación 0.4, la mínima a subir es el 70.8 % de 200 MW.
  en: With a mean of 0.05 and a deviation of 0.4, the upward minimum is 70.8% of 200 MW.
  formula: minimum_upward_reserve
  given: {ratio_mean: 0.05, ratio_spread: 0.4, z_score: 1.645, sized_reserve: 200}
  gives: 141.6

minimum-downward:
  es: Con el mismo ajuste, la mínima a bajar es el 60.8 % de 200 MW.
  en: With the same fit, the downward minimum is 60.8% of 200 MW.
  formula: minimum_downward_reserve
  given: {ratio_mean: 0.05, ratio_spread: 0.4, z_score: 1.645, sized_reserve: 200}
  gives: 121.6

minimum-needs-whole-hours:
  es: El máximo de una hora incompleta pudo ocurrir en lo que falta, así que esa hora no entra en el ajuste.
  en: An incomplete hour's peak may have fallen in what is missing, so that hour does not enter the fit.
  clauses: [IX.1, IX.2, IX.3]
  job: size
  month: 2026-11
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia
      2026-10-01 00:59:50,URS-A,G1,110,100,1
      2026-10-01 00:59:55,URS-A,G1,95,100,1
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,20
      2026-10-01,1,URS-A,bajar,20
  findings:
    - {clause: IX.1, severity: incomplete, subject: URS-A}
    - {clause: IX.2, severity: incomplete}
  results:
    peak_utilisation: [{period: 1, alpha1: null, beta1: null}]

minimum-from-one-whole-hour:
  es: >-
    Máximos de +10 y −5 MW dan una media de 2.5 MW y una desviación de 10.61 MW: 19.95 MW a subir y 14.95 a bajar.
    Frente a eso, 20.4 MW coinciden y 14.4 no.
  en: >-
    Peaks of +10 and −5 MW give a mean of 2.5 MW and a deviation of 10.61 MW: 19.95 MW upward and 14.95 downward.
    Against that, 20.4 MW agree and 14.4 do not.
  clauses: ["IX.2", "IX.1", "IX.3"]
  job: size
  month: 2026-11
  set: {registro_por_cambio: si}
  readings: {minimum-scale: megawatts}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia
      2026-10-01 00:00:00,URS-A,G1,110,100,1
      2026-10-01 00:30:00,URS-A,G1,95,100,1
      2026-10-01 00:59:59,URS-A,G1,100,100,1
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,20
      2026-10-01,1,URS-A,bajar,20
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-11-16,1,subir,90,20.4
      2026-11-16,1,bajar,90,14.4
  findings:
    - {clause: "IX.2", severity: warning}
    - {clause: "IX.3", severity: warning, direction: bajar, expected: "14.95"}
  results:
    minimum_reserve:
      - {season: estiaje, day_type: tipico, period: 1, up_mw: "19.95", down_mw: "14.95"}
