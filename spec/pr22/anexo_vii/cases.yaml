ramps-of-a-group:
  es: El grupo responde a los 5 s y recorre 29.5 MW en 177 s al subir (10 MW/min) y en 118 s al bajar (15 MW/min).
  en: The group responds at 5 s and covers 29.5 MW in 177 s upward (10 MW/min) and in 118 s downward (15 MW/min).
  clauses: ["VII.2.2", "VII.2.3", "VII.2.4", "VII.2.5", "VII.2.6", "VII.2.7"]
  set: {gradiente_nota_tecnica: "9.99"}
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,4,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,182,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings: []
  results:
    ramp_tests:
      - {direction: subir, response_s: 5, gradient: "10.000"}
      - {direction: bajar, gradient: "15.000"}
    regulating_limits:
      - {lower_mw: 50, upper_mw: 80}
    urs_bands:
      - {band_mw: 30, basis: tested}

gradient-equal-to-the-technical-note:
  es: Un gradiente igual al de la Nota Técnica no lo supera.
  en: A gradient equal to the technical note's does not exceed it.
  formula: gradient_passes_test
  given: {load_gradient: 10, technical_note_gradient: 10}
  gives: no

arrival-between-distant-samples:
  es: >-
    Sin muestras entre los 5 y los 300 s, el grupo pudo llegar mucho antes, así que su gradiente queda sin
    verificar.
  en: With no samples between 5 and 300 s the group may have arrived much sooner, so its gradient is left unchecked.
  clauses: ["VII.2.5", "8.1.3.d"]
  set: {gradiente_nota_tecnica: 10}
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,300,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: VII.2.5, severity: incomplete, direction: subir}
    - {clause: "8.1.3.d", severity: incomplete, code: ramps.sparse_gradient}

gradient-under-the-technical-note:
  es: 10 MW/min no superan el gradiente de la Nota Técnica, aquí supuesto en 10.1.
  en: 10 MW/min does not exceed the technical note's gradient, supposed here to be 10.1.
  clauses: ["VII.2.5"]
  set: {gradiente_nota_tecnica: "10.1"}
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,4,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,181,79.83
      URS-A,G1,subir,182,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: VII.2.5, severity: breach, direction: subir, found: "10.000"}
  results:
    regulating_limits:
      - {upper_mw: null}

test-outranks-the-declaration:
  es: Se declararon 9 MW/min, pero 29.5 MW en 236 s son 7.5 MW/min.
  en: 9 MW/min was declared, but 29.5 MW in 236 s is 7.5 MW/min.
  clauses: ["VII.2.2", "8.1.3.d"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,4,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,240,79.875
      URS-A,G1,subir,241,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: "8.1.3.d", severity: breach, direction: subir, found: "7.500"}

ramp-stops-short:
  es: El grupo se queda en 75 MW y en 52 MW, así que su banda es de 23 MW y no de 30.
  en: The group stops at 75 MW and at 52 MW, so its band is 23 MW and not 30.
  clauses: ["VII.2.2", "VII.2.3", "VII.2.6", "VII.2.7"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,30
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,5,51
      URS-A,G1,subir,125,75
      URS-A,G1,subir,300,75
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,5,79
      URS-A,G1,bajar,125,52
      URS-A,G1,bajar,300,52
  findings:
    - {clause: VII.2.2, severity: breach, expected: 80, found: 75}
    - {clause: VII.2.3, severity: breach, expected: 50, found: 52}
    - {clause: VII.2.7, severity: breach, expected: 23, found: 30}
  results:
    regulating_limits:
      - {lower_mw: 52, upper_mw: 75}

test-response-at-the-limit:
  es: Moverse a los 10 s pasa la prueba; seguir quieto a los 10 s, no.
  en: Having moved at 10 s passes the test; being still at 10 s does not.
  clauses: ["VII.2.4"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,9,50
      URS-A,G1,subir,10,50.5
      URS-A,G1,subir,187,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,10,80
      URS-A,G1,bajar,11,79.5
      URS-A,G1,bajar,129,50
  findings:
    - {clause: VII.2.4, severity: breach, direction: bajar, found: 11}
    - {clause: "8.1.3.c", severity: breach, found: 11}

samples-too-far-apart:
  es: Con muestras a los 8 y a los 12 s no se sabe si respondió a tiempo.
  en: Samples at 8 and 12 s do not show whether it responded in time.
  clauses: ["VII.2.4"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,8,50
      URS-A,G1,subir,12,50.5
      URS-A,G1,subir,189,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: VII.2.4, severity: incomplete, direction: subir}

records-that-prove-nothing:
  es: Un registro que se corta en plena subida, o que no parte del límite, no prueba nada.
  en: A record that ends in mid-climb, or does not start from the limit, proves nothing.
  clauses: ["VII.2.2", "VII.2.3"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,5,51
      URS-A,G1,subir,60,60
      URS-A,G1,bajar,0,70
      URS-A,G1,bajar,5,69
      URS-A,G1,bajar,100,50
  findings:
    - {clause: VII.2.2, severity: incomplete, code: ramps.cut_short}
    - {clause: VII.2.3, severity: incomplete, code: ramps.bad_start}

band-without-an-unavailable-group:
  es: La banda suma 30 + 20 MW, y baja a 30 si el segundo grupo no puede prestar el servicio.
  en: The band is 30 + 20 MW, and falls to 30 if the second group cannot serve.
  clauses: ["VII.2.7"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto,disponible
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si,si
      URS-A,G2,NORTE,ALFA,50,70,9,9,5,si,no
  findings: []
  results:
    urs_bands:
      - {band_mw: 50, available_mw: 30, basis: declared}

report-on-the-tenth-working-day:
  es: Tras pruebas del 20 de julio de 2026, el informe vence el 7 de agosto.
  en: After tests on 20 July 2026, the report is due on 7 August.
  clauses: ["VII.2.8"]
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,,
      URS-B,2026-06-01,2026-06-08,2026-07-20,2026-08-10,,
  findings:
    - {clause: VII.2.8, severity: breach, subject: URS-B, expected: "2026-08-07"}

comments-on-the-tenth-working-day:
  es: Los comentarios a un informe del 7 de agosto vencen el 21; la demora es del agente.
  en: Comments on a report of 7 August are due on the 21st; the delay is the agent's.
  clauses: ["VII.2.9"]
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-21,
      URS-B,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-24,
  findings:
    - {clause: VII.2.9, severity: breach, subject: URS-B, expected: "2026-08-21"}
  results:
    deadlines:
      - {subject: URS-B, step: comentarios, party: agent, status: late}

notice-with-and-without-comments:
  es: Con comentarios del 14 de agosto, la notificación vence el 28. Sin ellos, el 4 de setiembre.
  en: With comments on 14 August, the notification is due on the 28th. With none, on 4 September.
  clauses: ["VII.2.9"]
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-28
      URS-B,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-31
      URS-C,2026-06-01,2026-06-08,2026-07-20,2026-08-07,,2026-09-04
      URS-D,2026-06-01,2026-06-08,2026-07-20,2026-08-07,,2026-09-07
  findings:
    - {clause: VII.2.9, severity: breach, subject: URS-B, expected: "2026-08-28"}
    - {clause: VII.2.9, severity: breach, subject: URS-D, expected: "2026-09-04"}

report-still-open:
  es: El día en que vence, el informe pendiente sigue en plazo.
  en: On its due date, a pending report is still in time.
  clauses: ["VII.2.8"]
  set: {fecha_corte: "2026-08-07"}
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,,,
  findings:
    - {clause: VII.2.8, severity: note, expected: "2026-08-07"}
  results:
    deadlines:
      - {step: informe, due: "2026-08-07", status: open}

report-overdue:
  es: Al día siguiente, con las tablas declaradas al día, es un incumplimiento.
  en: The next day, with the tables declared up to date, it is a breach.
  clauses: ["VII.2.8"]
  set: {fecha_corte: "2026-08-08"}
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,,,
  findings:
    - {clause: VII.2.8, severity: breach, found: null}

report-not-recorded:
  es: Sin fecha de corte, una celda en blanco no prueba la demora.
  en: Without an as-of date, a blank cell does not prove the delay.
  clauses: ["VII.2.8"]
  tables:
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,,,
      URS-B,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-28
  findings:
    - {clause: VII.2.8, severity: warning, subject: URS-A}

one-noisy-sample-is-no-response:
  es: Una muestra de 50.2 MW en el segundo 1 es ruido, pues el grupo vuelve a 50 MW y recién sube a los 31 s.
  en: A sample of 50.2 MW at second 1 is noise, since the group is back at 50 MW and does not rise until 31 s.
  clauses: ["VII.2.4", "8.1.3.c"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,1,50.2
      URS-A,G1,subir,2,50
      URS-A,G1,subir,30,50
      URS-A,G1,subir,31,50.5
      URS-A,G1,subir,208,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: "VII.2.4", severity: breach, direction: subir, found: 31}
    - {clause: "8.1.3.c", severity: breach, found: 31}
  results:
    ramp_tests:
      - {direction: subir, gradient: "10.000"}

one-noisy-sample-is-no-arrival:
  es: >-
    Un pico a 80 MW en plena subida no es la llegada: son 29.5 MW en 236 s, es decir 7.5 MW/min.
  en: >-
    A spike to 80 MW in mid-climb is not the arrival: 29.5 MW take 236 s, which is 7.5 MW/min.
  clauses: ["VII.2.2", "8.1.3.d"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,4,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,60,80
      URS-A,G1,subir,61,57.5
      URS-A,G1,subir,240,79.875
      URS-A,G1,subir,241,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: "8.1.3.d", severity: breach, found: "7.500"}

group-that-never-moves:
  es: Un grupo que sigue quieto a los 60 s falla la prueba, aunque haya declarado 5 s.
  en: A group that is still at rest at 60 s fails the test, though it declared 5 s.
  clauses: ["VII.2.4", "8.1.3.c"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,30,50.1
      URS-A,G1,subir,60,50
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: "VII.2.4", severity: breach}
    - {clause: "VII.2.2", severity: breach, found: 50}
    - {clause: "8.1.3.c", severity: breach, found: 60}
    - {clause: "8.1.3.d", severity: breach, direction: subir}

logger-code-in-a-ramp:
  es: Un −32768 en el registro se pregunta antes de acusar al grupo de responder tarde.
  en: A −32768 in the record is questioned before the group is accused of a late response.
  clauses: ["VII.2.2", "VII.2.4"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,,,si
    pruebas_rampa: |
      urs,grupo,sentido,segundo,potencia_mw
      URS-A,G1,subir,0,50
      URS-A,G1,subir,5,50.5
      URS-A,G1,subir,20,-32768
      URS-A,G1,subir,21,53
      URS-A,G1,subir,183,80
      URS-A,G1,bajar,0,80
      URS-A,G1,bajar,4,80
      URS-A,G1,bajar,5,79.5
      URS-A,G1,bajar,123,50
  findings:
    - {clause: "VII.2.2", severity: incomplete, code: ramps.implausible}
    - {clause: "VII.2.4", severity: incomplete}
    - {clause: "8.1.3.c", severity: incomplete}
