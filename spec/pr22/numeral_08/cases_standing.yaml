first-day-of-offers:
  es: La URS puede ofertar para el día que indicó el COES, y no para la víspera.
  en: The URS may offer for the day that COES stated, and not for the day before.
  clauses: ["8.2.6"]
  tables:
    urs: |
      urs,fecha_prueba,oferta_desde
      URS-A,2026-09-01,2026-10-02
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,URS-A,subir,20,100,1
      2026-10-02,1,URS-A,subir,20,100,1
  findings:
    - {clause: "8.2.6", severity: breach, date: "2026-10-01"}

offer-before-the-first-tests:
  es: >-
    Quien pide su primera calificación no puede ofertar antes de las pruebas. Si era una renovación, nada muestra
    que careciera de ella.
  en: >-
    A first applicant may not offer before its tests. If it was a renewal, nothing shows that it lacked a
    qualification.
  clauses: ["VII.1.1"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2026-10-20
      URS-B,2026-10-20
    tramites: |
      urs,tipo,solicitud,analisis,pruebas
      URS-A,calificacion,2026-10-05,2026-10-07,2026-10-20
      URS-B,renovacion,2026-10-05,2026-10-07,2026-10-20
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-19,1,URS-A,subir,20,100,1
      2026-10-20,1,URS-A,subir,20,100,1
      2026-10-19,1,URS-B,subir,20,100,1
  findings:
    - {clause: "VII.1.1", severity: breach, subject: URS-A, date: "2026-10-19"}
    - {clause: "8.2.3.c", severity: warning, subject: URS-B, code: qualification.offer_before_tests}

offer-before-the-final-notice:
  es: La primera calificación rige desde que se notifica, no desde las pruebas.
  en: A first qualification holds from its notice, not from the tests.
  clauses: ["VII.2.9"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2026-07-20
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-28
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-08-27,1,URS-A,subir,20,100,1
      2026-08-28,1,URS-A,subir,20,100,1
  findings:
    - {clause: "VII.2.9", severity: breach, date: "2026-08-27", code: qualification.offer_unqualified}

offer-after-being-found-unfit:
  es: >-
    La URS declarada No Apta pierde su calificación el día de la notificación, aunque sus pruebas anteriores no
    hayan caducado.
  en: A URS declared unfit loses its qualification on the day of the notice, though its former tests have not expired.
  clauses: ["VII.1.2"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2024-05-06
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion,tipo,resultado
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-28,renovacion,no_apta
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-08-27,1,URS-A,subir,20,100,1
      2026-08-28,1,URS-A,subir,20,100,1
  findings:
    - {clause: "VII.1.2", severity: breach, date: "2026-08-28"}

renewal-recorded-only-as-a-procedure:
  es: >-
    Una renovación notificada vale aunque no se haya actualizado la fecha de las pruebas. Sin notificación, solo se
    advierte.
  en: A notified renewal holds though the date of the tests was not updated. With no notice, there is only a warning.
  clauses: ["8.2.3.c"]
  set: {fecha_corte: "2026-08-28"}
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2022-08-01
      URS-B,2022-08-01
    tramites: |
      urs,solicitud,analisis,pruebas,informe,comentarios,notificacion,tipo
      URS-A,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,2026-08-28,renovacion
      URS-B,2026-06-01,2026-06-08,2026-07-20,2026-08-07,2026-08-14,,renovacion
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-08-28,1,URS-A,subir,20,100,1
      2026-08-28,1,URS-B,subir,20,100,1
  findings:
    - {clause: "VII.2.9", severity: warning, subject: URS-B, code: qualification.offer_not_shown}
    - {clause: "8.2.3.c", severity: warning, subject: URS-B, code: qualification.expired}
  results:
    renewals:
      - {urs: URS-A, valid_through: "2030-07-20", status: valid}

lapsed-urs-linked-to-qualified-equipment:
  es: >-
    Con sus pruebas caducadas, el grupo aún forma una URS en el periodo en que se vincula a un equipo calificado, y
    solo en ese.
  en: >-
    With its tests expired, the group still forms a URS in the period in which it links to a qualified equipment,
    and only then.
  clauses: ["8.2.3.c", "8.3"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2022-01-10
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    equipos: |
      equipo,capacidad_mw,fecha_prueba
      BAT,20,2026-01-10
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,URS-A,subir,20,100,2
      2026-10-01,2,URS-A,subir,20,100,2
  findings:
    - {clause: "8.2.3.c", severity: breach, period: 2}

observed-after-the-tests:
  es: Una observación del COES posterior a las pruebas obliga a renovar, y la solicitud de ese mismo día la atiende.
  en: An observation by COES after the tests calls for renewal, and an application of that same day answers it.
  clauses: ["8.2.3.b"]
  tables:
    urs: |
      urs,fecha_prueba,observada
      URS-A,2025-03-10,2026-10-01
      URS-B,2025-03-10,2026-10-01
      URS-C,2025-03-10,2025-03-09
      URS-D,2025-03-10,2026-10-01
    tramites: |
      urs,tipo,solicitud
      URS-B,renovacion,2026-10-01
      URS-D,renovacion,2026-09-30
  findings:
    - {clause: "8.2.3.b", severity: breach, subject: URS-A}
    - {clause: "8.2.3.b", severity: warning, subject: URS-B}
    - {clause: "8.2.3.b", severity: breach, subject: URS-D}

deficit-on-every-day-of-a-month:
  es: Un déficit imputable todos los días de febrero abarca un mes. Con un día menos, no.
  en: An attributable deficit on every day of February spans a month. With one day fewer it does not.
  clauses: ["8.2.3.b"]
  set: {fecha_corte: "2027-03-01"}
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2025-03-10
      URS-B,2025-03-10
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-02-01,1,URS-A,subir,5,si
      2027-02-02,1,URS-A,subir,5,si
      2027-02-03,1,URS-A,subir,5,si
      2027-02-04,1,URS-A,subir,5,si
      2027-02-05,1,URS-A,subir,5,si
      2027-02-06,1,URS-A,subir,5,si
      2027-02-07,1,URS-A,subir,5,si
      2027-02-08,1,URS-A,subir,5,si
      2027-02-09,1,URS-A,subir,5,si
      2027-02-10,1,URS-A,subir,5,si
      2027-02-11,1,URS-A,subir,5,si
      2027-02-12,1,URS-A,subir,5,si
      2027-02-13,1,URS-A,subir,5,si
      2027-02-14,1,URS-A,subir,5,si
      2027-02-15,1,URS-A,subir,5,si
      2027-02-16,1,URS-A,subir,5,si
      2027-02-17,1,URS-A,subir,5,si
      2027-02-18,1,URS-A,subir,5,si
      2027-02-19,1,URS-A,subir,5,si
      2027-02-20,1,URS-A,subir,5,si
      2027-02-21,1,URS-A,subir,5,si
      2027-02-22,1,URS-A,subir,5,si
      2027-02-23,1,URS-A,subir,5,si
      2027-02-24,1,URS-A,subir,5,si
      2027-02-25,1,URS-A,subir,5,si
      2027-02-26,1,URS-A,subir,5,si
      2027-02-27,1,URS-A,subir,5,si
      2027-02-28,1,URS-A,subir,5,si
      2027-02-01,1,URS-B,subir,5,si
      2027-02-02,1,URS-B,subir,5,si
      2027-02-03,1,URS-B,subir,5,si
      2027-02-04,1,URS-B,subir,5,si
      2027-02-05,1,URS-B,subir,5,si
      2027-02-06,1,URS-B,subir,5,si
      2027-02-07,1,URS-B,subir,5,si
      2027-02-08,1,URS-B,subir,5,si
      2027-02-09,1,URS-B,subir,5,si
      2027-02-10,1,URS-B,subir,5,si
      2027-02-11,1,URS-B,subir,5,si
      2027-02-12,1,URS-B,subir,5,si
      2027-02-13,1,URS-B,subir,5,si
      2027-02-14,1,URS-B,subir,5,si
      2027-02-15,1,URS-B,subir,5,si
      2027-02-16,1,URS-B,subir,5,si
      2027-02-17,1,URS-B,subir,5,si
      2027-02-18,1,URS-B,subir,5,si
      2027-02-19,1,URS-B,subir,5,si
      2027-02-20,1,URS-B,subir,5,si
      2027-02-21,1,URS-B,subir,5,si
      2027-02-22,1,URS-B,subir,5,si
      2027-02-23,1,URS-B,subir,5,si
      2027-02-24,1,URS-B,subir,5,si
      2027-02-25,1,URS-B,subir,5,si
      2027-02-26,1,URS-B,subir,5,si
      2027-02-27,1,URS-B,subir,5,si
      2027-02-28,1,URS-B,subir,5,no
  findings:
    - {clause: "8.2.3.b", severity: warning, subject: URS-A, date: "2027-02-28"}

change-on-the-as-of-day:
  es: Un cambio del día de corte ya ocurrió; uno del día siguiente solo se anuncia.
  en: A change on the as-of day has happened; one of the next day is only announced.
  clauses: ["8.2.3.a"]
  set: {fecha_corte: "2026-10-01"}
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2025-03-10
      URS-B,2025-03-10
    cambios_control: |
      urs,fecha
      URS-A,2026-10-01
      URS-B,2026-10-02
  findings:
    - {clause: "8.2.3.a", severity: breach, subject: URS-A}
    - {clause: "8.2.3.a", severity: warning, subject: URS-B, code: qualification.change_ahead}

links-date-the-case:
  es: >-
    Una vinculación del 10 de marzo de 2027 muestra que las pruebas de la URS ya caducaron. Se advierte, pues el
    grupo aún puede servir a través del equipo.
  en: >-
    A link of 10 March 2027 shows that the tests of the URS have expired. It is a warning, since the group may still
    serve through the equipment.
  clauses: ["8.2.3.c"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2023-03-09
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2027-03-10,BAT,G1,1,1,1
  findings:
    - {clause: "8.2.3.c", severity: warning, code: qualification.expired, date: "2027-03-10"}
