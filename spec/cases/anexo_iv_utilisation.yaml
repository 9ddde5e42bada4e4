use-above-the-basepoint:
  es: Una consigna de 112 MW sobre una referencia de 100 usa 12 MW a subir.
  en: A setpoint of 112 MW over a basepoint of 100 uses 12 MW upward.
  formula: upward_use
  given: {setpoint: 112, basepoint: 100, presence: 1}
  gives: 12

use-without-presence:
  es: Un grupo sin presencia no usa reserva, aunque su consigna se aparte.
  en: A group with no presence uses no reserve, even if its setpoint departs.
  formula: downward_use
  given: {setpoint: 90, basepoint: 100, presence: 0}
  gives: 0

utilisation-of-an-hour:
  es: 12 MW usados durante media hora, con 40 MW asignados, dan un factor de 0.15.
  en: 12 MW used for half an hour, with 40 MW assigned, give a factor of 0.15.
  formula: utilisation_factor
  given: {used_energy: 6, system_assigned: 40}
  gives: 0.15

utilisation-with-a-gap:
  es: "Diez segundos de registros no dicen nada del resto de la hora: α queda sin valor y no se acusa al publicado."
  en: >-
    Ten seconds of records say nothing of the rest of the hour: α is left unknown and the published one is not
    faulted.
  clauses: ["13.1"]
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia
      2026-10-01 00:59:50,URS-A,G1,110,100,1
      2026-10-01 00:59:55,URS-A,G1,110,100,1
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,20
  findings:
    - {clause: IV.1.8, severity: incomplete, subject: URS-A, period: 1}
  results:
    utilisation: [{period: 1, alpha: null}]
