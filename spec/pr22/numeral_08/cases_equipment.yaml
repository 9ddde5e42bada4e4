equipment-of-twelve-megawatts:
  es: Un equipo califica con 12 MW, y no con 11.99 ni con 5, aunque su grupo tenga banda de sobra.
  en: An equipment qualifies with 12 MW, and not with 11.99 or 5, though its group has band to spare.
  clauses: ["8.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,fecha_prueba
      BAT-A,12,2026-01-10
      BAT-B,11.99,2026-01-10
      BAT-C,5,2026-01-10
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,banda_mw
      2026-10-01,BAT-C,G1,1,1,1,35
  findings:
    - {clause: "8.3", severity: breach, subject: BAT-B, expected: 12, found: "11.99"}
    - {clause: "8.3", severity: breach, subject: BAT-C, found: 5}

equipment-meets-the-rest-of-8-1:
  es: Al equipo se le piden mando remoto, menos de 10 s y más de 8 MW/min. Un dato en blanco no es un incumplimiento.
  en: An equipment needs remote control, under 10 s and over 8 MW/min. A blank is no breach.
  clauses: ["8.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      BAT-A,20,8.01,-8.01,9.99,si
      BAT-B,20,8,9,5,si
      BAT-C,20,9,9,10,si
      BAT-D,20,9,9,5,no
      BAT-E,20,9,,5,si
  findings:
    - {clause: "8.3", severity: breach, subject: BAT-B, direction: subir, found: 8}
    - {clause: "8.3", severity: breach, subject: BAT-C, code: storage.slow}
    - {clause: "8.3", severity: breach, subject: BAT-D, code: storage.no_remote}
    - {clause: "8.3", severity: incomplete, subject: BAT-E}

equipment-and-its-own-regulation:
  es: Con un umbral supuesto de 40 MW, el equipo necesita regulación propia con 40 MW y no con 39.99.
  en: With a supposed threshold of 40 MW, an equipment needs its own regulation at 40 MW and not at 39.99.
  clauses: ["8.3"]
  set: {banda_regulacion_propia: 40}
  tables:
    equipos: |
      equipo,capacidad_mw,regulacion_propia
      BAT-A,40,no
      BAT-B,39.99,no
      BAT-C,40,si
  findings:
    - {clause: "8.3", severity: breach, subject: BAT-A, code: storage.no_own_regulation}

equipment-serves-without-meeting-8-1:
  es: Un equipo lento que presta el servicio incumple además 7.2; uno que cumple, no.
  en: A slow equipment that serves also breaks 7.2; one that complies does not.
  clauses: ["7.2", "8.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      BAT-A,20,9,9,5,si
      BAT-B,20,9,9,12,si
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,1,BAT-A,G1
      2026-10-01,1,BAT-B,G2
  findings:
    - {clause: "8.3", severity: breach, subject: BAT-B}
    - {clause: "7.2", severity: breach, subject: BAT-B, period: 1}

equipment-linked-on-the-day-of-its-tests:
  es: La vinculación del día de las pruebas vale. Para la víspera no consta otra calificación, y solo se advierte.
  en: >-
    A link on the day of the tests stands. For the day before no other qualification is shown, and there is only a
    warning.
  clauses: ["8.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,fecha_prueba
      BAT,20,2026-10-02
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
      2026-10-02,BAT,G1,1,1,1
  findings:
    - {clause: "8.3", severity: warning, date: "2026-10-01"}

linked-group-need-not-qualify:
  es: >-
    Una central solar sin banda ni mando remoto puede vincularse a un equipo calificado, y la URS tiene los 20 MW de
    este.
  en: A solar plant with no band and no remote control may link to a qualified equipment, and the URS has its 20 MW.
  clauses: ["8.3", "7.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,fecha_prueba
      BAT,20,2026-01-10
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,SOLAR,ALFA,0,0,0,0,,no
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,banda_mw
      2026-10-01,BAT,G1,1,1,1,20
  findings:
    - {clause: "8.3", severity: note, code: qualification.only_linked}
  results:
    link_bands:
      - {band_mw: 20}
    qualification:
      - {clause: "8.1.4", status: not_required}

linked-group-with-its-own-qualification:
  es: Un grupo lento que solo se vincula queda dispensado. Si su URS tiene pruebas propias, debe cumplir.
  en: A slow group that only links is exempt. If its URS has tests of its own, it must comply.
  clauses: ["8.1.3.d", "8.3"]
  set: {fecha_corte: "2026-10-01"}
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,
      URS-B,2026-01-10
    equipos: |
      equipo,capacidad_mw
      BAT,20
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,3,9,5,si
      URS-B,G2,SUR,BETA,50,80,3,9,5,si
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
      2026-10-01,BAT,G2,2,1,1
  findings:
    - {clause: "8.1.3.d", severity: breach, subject: URS-B}
