coverage-offer-registered-after-delivery:
  es: Una oferta registrada el 15 de noviembre no puede adjudicarse para el 1 de octubre.
  en: An offer registered on 15 November cannot be awarded for 1 October.
  clauses: ["10.1"]
  set: {fecha_corte: 2026-10-01}
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,U1,subir,20,100
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,20
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2026-10-01,U1,subir,20,100,2026-11-15 09:00:00
    urs: |
      urs,banda_mw,fecha_prueba
      U1,60,2025-01-01
  findings:
    - {clause: "10.1", severity: breach, code: coverage.registered_after_delivery}
    - {clause: "10.1", severity: breach, code: coverage.award_to_barred_offer}
    - {clause: "VIII", severity: incomplete, code: coverage.infeasible}

coverage-offers-on-the-eve-and-on-the-day:
  es: Sin la fecha de cierre, solo es tardía la oferta registrada desde el propio día.
  en: Without the closing date, only an offer registered from the day itself on is late.
  clauses: ["10.4"]
  tables:
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,subir,20,90,2027-03-15 23:59:59
      2027-03-16,Q,subir,20,90,2027-03-16 00:00:00
  findings:
    - {clause: "10.1", severity: breach, code: coverage.registered_after_delivery, subject: "Q"}

call-that-keeps-its-timetable:
  es: Los cuatro plazos van en orden y los resultados salen a tiempo. Basta anotarlos en una fila.
  en: The four deadlines are in order and the results come out on time. One row is enough to state them.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-09 18:00,2026-12-15 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
  findings: []

coverage-offers-at-and-after-the-closing:
  es: "La oferta de las 12:00:01 queda fuera, aunque sea más barata."
  en: "The offer of 12:00:01 is left out, although it is cheaper."
  clauses: ["10.1", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-09 18:00,2026-12-15 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,subir,20,90,2026-12-01 12:00:00
      2027-03-16,Q,subir,20,50,2026-12-01 12:00:01
  findings:
    - {clause: "10.1", severity: breach, code: coverage.registered_late, subject: "Q"}
  results:
    award:
      - {urs: P, mw: "20.00"}

results-of-a-call-sent-late:
  es: Los resultados salen un minuto después de su plazo.
  en: The results come out a minute after their deadline.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-09 18:00,2026-12-15 18:00,2026-12-04 18:01,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
  findings:
    - {clause: "10.1", severity: breach, code: coverage.sent_late, found: "2026-12-04 18:01:00"}

deadlines-of-a-call-at-the-same-instant:
  es: Dos plazos pueden coincidir.
  en: Two deadlines may coincide.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-04 18:00,2026-12-15 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
  findings: []

deadlines-of-a-call-out-of-order:
  es: Las observaciones no pueden cerrar antes de que venzan los resultados.
  en: Comments cannot close before the results are due.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-04 17:59,2026-12-15 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
  findings:
    - {clause: "10.1", severity: breach, code: coverage.stages_out_of_order, found: "2026-12-04 17:59:00"}

call-without-one-of-its-deadlines:
  es: Falta el plazo de las observaciones, y el de los resultados definitivos cae dentro del periodo.
  en: The deadline for comments is missing, and that of the final results falls within the period.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,,2027-03-16 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
  findings:
    - {clause: "10.1", severity: incomplete, code: coverage.no_deadline}
    - {clause: "10.1", severity: warning, code: coverage.stage_after_start}

call-that-lacks-a-direction-on-one-day:
  es: El 17 de marzo no dice cuánto se convoca a bajar.
  en: "17 March does not say how much is called downward."
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,proyectada_mw
      2027-03-16,subir,20,40
      2027-03-16,bajar,20,40
      2027-03-17,subir,20,40
  findings:
    - {clause: "10.1", severity: incomplete, code: coverage.direction_has_gaps, date: "2027-03-17", direction: "bajar"}

coverage-limit-published-with-and-before-the-final-results:
  es: El límite puede salir el día de los resultados definitivos, no la víspera.
  en: The limit may come out on the day of the final results, not on the day before.
  clauses: ["10.2"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-09 18:00,2026-12-15 18:00,2026-12-04 18:00,2026-12-14 09:00
      2027-03-17,subir,0,,,,,,
    limites: |
      fecha,limite_ma,limite_mc,publicado_mc
      2027-03-16,,90,2026-12-14
      2027-03-17,,90,2026-12-13
      2027-03-18,,90,
  findings:
    - {clause: "10.2", severity: breach, code: coverage.limit_published_early, expected: "2026-12-14", found: "2026-12-13"}
    - {clause: "10.2", severity: incomplete, code: coverage.no_publication_date}

coverage-limit-published-before-the-last-deadline:
  es: Sin la fecha de envío, los resultados definitivos pudieron salir antes de su plazo.
  en: Without the date of sending, the final results may have come before their deadline.
  clauses: ["10.2"]
  tables:
    convocatoria: |
      fecha,sentido,mw,cierre_ofertas,plazo_resultados,cierre_observaciones,plazo_definitivos,envio_resultados,envio_definitivos
      2027-03-16,subir,20,2026-12-01 12:00,2026-12-04 18:00,2026-12-09 18:00,2026-12-15 18:00,2026-12-04 18:00,
      2027-03-17,subir,0,,,,,,
    limites: |
      fecha,limite_ma,limite_mc,publicado_mc
      2027-03-16,,90,2026-12-14
      2027-03-17,,90,2026-12-15
  findings:
    - {clause: "10.2", severity: incomplete, code: coverage.limit_may_be_early, date: "2027-03-16"}
