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
