equipment-with-expired-tests:
  es: Las pruebas de un equipo también valen hasta su cuarto aniversario.
  en: An equipment's tests also hold through their fourth anniversary.
  clauses: ["8.3"]
  tables:
    equipos: |
      equipo,capacidad_mw,fecha_prueba
      BAT,12,2022-10-01
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
      2026-10-02,BAT,G1,1,1,1
  findings:
    - {clause: "8.3", severity: breach, date: "2026-10-02"}

two-companies:
  es: Dos empresas pueden formar una URS.
  en: Two companies may form a URS.
  clauses: ["8.1.1", "8.1.2"]
  tables:
    urs: |
      urs,titular
      URS-A,ALFA
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-A,G2,SUR,BETA,50,80,9,9,5,si
  findings: []
  results:
    qualification:
      - {clause: "8.1.1", status: met}
      - {clause: "8.1.5", status: to_confirm}

three-companies:
  es: Tres empresas, no.
  en: Three companies may not.
  clauses: ["8.1.1"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-A,G2,SUR,BETA,50,80,9,9,5,si
      URS-A,G3,ESTE,GAMMA,50,80,9,9,5,si
  findings:
    - {clause: "8.1.1", severity: breach, subject: URS-A, expected: 2, found: 3}

plant-in-two-urs:
  es: Una central no puede repartirse entre dos URS.
  en: A plant may not be split between two URS.
  clauses: ["8.1.2"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-B,G2,NORTE,ALFA,50,80,9,9,5,si
  findings:
    - {clause: "8.1.2", severity: breach, subject: URS-A}
    - {clause: "8.1.2", severity: breach, subject: URS-B}

group-just-qualifies:
  es: Cumple un grupo con mando remoto, 9.99 s, 8.01 MW/min y 12 MW.
  en: A group with remote control, 9.99 s, 8.01 MW/min and 12 MW complies.
  clauses: ["8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d", "8.1.4", "VII.2.4"]
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,62,8.01,8.01,9.99,si
  findings: []

group-without-remote-control:
  es: Sin mando remoto no califica.
  en: Without remote control it does not qualify.
  clauses: ["8.1.3.a"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,no
  findings:
    - {clause: "8.1.3.a", severity: breach, subject: URS-A}

group-without-band:
  es: Con ambos límites iguales no hay banda.
  en: With equal limits there is no band.
  clauses: ["8.1.3.b"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,50,9,9,5,si
  findings:
    - {clause: "8.1.3.b", severity: breach}
    - {clause: "8.1.4", severity: breach, found: 0}

response-of-ten-seconds:
  es: 10 s justos incumplen 8.1.3.c y pasan VII.2.4.
  en: Exactly 10 s fails 8.1.3.c and passes VII.2.4.
  clauses: ["8.1.3.c", "VII.2.4"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,10,si
  findings:
    - {clause: "8.1.3.c", severity: breach, expected: 10, found: 10}
    - {clause: VII.2.4, severity: note}

response-over-ten-seconds:
  es: 10.01 s incumplen ambas.
  en: 10.01 s fails both.
  clauses: ["8.1.3.c", "VII.2.4"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,10.01,si
  findings:
    - {clause: "8.1.3.c", severity: breach}
    - {clause: VII.2.4, severity: breach, found: "10.01"}

gradient-of-eight:
  es: 8 MW/min justos a bajar no superan el umbral.
  en: Exactly 8 MW/min downward does not exceed the threshold.
  clauses: ["8.1.3.d"]
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,8,5,si
  findings:
    - {clause: "8.1.3.d", severity: breach, direction: bajar, expected: 8, found: 8}

one-group-is-enough:
  es: Basta que un grupo reúna los cuatro requisitos.
  en: It is enough for one group to meet all four requirements.
  clauses: ["8.1.3.a", "8.1.3.d"]
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-A,G2,NORTE,ALFA,50,80,3,9,5,no
  findings: []

requirements-split-between-groups:
  es: No basta que cada requisito lo cumpla un grupo distinto.
  en: It is not enough for each requirement to be met by a different group.
  clauses: ["8.1.3.a", "8.1.3.d"]
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,3,9,5,si
      URS-A,G2,NORTE,ALFA,50,80,9,9,5,no
  findings:
    - {clause: "8.1.3.a", severity: breach}
    - {clause: "8.1.3.d", severity: breach, found: 3}

joint-gradient-of-sixteen:
  es: En control centralizado, 7 + 9.01 MW/min a subir cumplen; 7 + 9 a bajar, no.
  en: Under centralised control, 7 + 9.01 MW/min upward complies; 7 + 9 downward does not.
  clauses: ["8.1.3.d"]
  tables:
    urs: |
      urs,control
      URS-A,centralizado
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,7,7,5,si
      URS-A,G2,NORTE,ALFA,50,80,9.01,9,5,si
  findings:
    - {clause: "8.1.3.d", severity: breach, direction: bajar, expected: 16, found: 16}

combined-cycle-adds-its-units:
  es: Un ciclo combinado con tres unidades de 6 MW/min suma 18.
  en: A combined cycle with three units of 6 MW/min adds up to 18.
  clauses: ["8.1.3.d"]
  tables:
    urs: |
      urs,control,ciclo_combinado
      URS-A,individual,si
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,6,6,5,si
      URS-A,G2,NORTE,ALFA,50,80,6,6,5,si
      URS-A,G3,NORTE,ALFA,50,80,6,6,5,si
  findings: []

joint-gradient-of-both-directions:
  es: Con la otra lectura se suman ambos sentidos, 4 + 4 + 4 + 4.01.
  en: Under the other reading both directions are added, 4 + 4 + 4 + 4.01.
  clauses: ["8.1.3.d"]
  readings: {gradient-sum: combined}
  tables:
    urs: |
      urs,control
      URS-A,centralizado
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,4,4,5,si
      URS-A,G2,NORTE,ALFA,50,80,4,4.01,5,si
  findings: []

gradient-depends-on-control:
  es: Dos grupos de 10 y 5 MW/min solo cumplen en control individual. Sin ese dato no hay veredicto.
  en: Two groups of 10 and 5 MW/min comply only under individual control. Without that fact there is no verdict.
  clauses: ["8.1.1"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,10,10,5,si
      URS-A,G2,NORTE,ALFA,50,80,5,5,5,si
  findings:
    - {clause: "8.1.3.d", severity: warning}
  results:
    qualification:
      - {clause: "8.1.3.d", status: unknown}

gradient-left-blank:
  es: Un gradiente en blanco no es cero.
  en: A blank gradient is not zero.
  clauses: ["8.1.3.d"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,,9,5,si
  findings:
    - {clause: "8.1.3.d", severity: incomplete, direction: subir}

group-band-under-twelve:
  es: En control individual, cada grupo necesita 12 MW; 11.99 no bastan.
  en: Under individual control each group needs 12 MW; 11.99 is not enough.
  clauses: ["8.1.4"]
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-A,G2,NORTE,ALFA,50,61.99,9,9,5,si
  findings:
    - {clause: "8.1.4", severity: breach, expected: 12, found: "11.99"}

centralised-band-of-twelve:
  es: En control centralizado bastan 6 + 6 MW.
  en: Under centralised control 6 + 6 MW is enough.
  clauses: ["8.1.4"]
  tables:
    urs: |
      urs,control
      URS-A,centralizado
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,56,9,9,5,si
      URS-A,G2,NORTE,ALFA,50,56,9,9,5,si
  findings: []

centralised-band-under-twelve:
  es: Una URS centralizada cumple con 12 MW declarados, y no con 11.99.
  en: A centralised URS complies with 12 MW declared, and not with 11.99.
  clauses: ["8.1.4"]
  tables:
    urs: |
      urs,control,banda_mw
      URS-A,centralizado,11.99
      URS-B,centralizado,12
  findings:
    - {clause: "8.1.4", severity: breach, subject: URS-A, found: "11.99"}

own-regulation-from-the-threshold:
  es: Con un umbral supuesto de 40 MW, la regulación propia se exige con 40 MW y no con 39.99.
  en: With a supposed threshold of 40 MW, own regulation is required at 40 MW and not at 39.99.
  clauses: ["8.1.8"]
  set: {banda_regulacion_propia: 40}
  tables:
    urs: |
      urs,banda_mw,regulacion_propia
      URS-A,40,no
      URS-B,39.99,no
      URS-C,40,si
      URS-D,40,
  findings:
    - {clause: "8.1.8", severity: breach, subject: URS-A}
    - {clause: "8.1.8", severity: incomplete, subject: URS-D}
  results:
    qualification:
      - {urs: URS-B, status: not_required}
      - {urs: URS-C, status: met}

tests-on-their-fourth-anniversary:
  es: Las pruebas valen el día de su cuarto aniversario y caducan al siguiente. El aviso empieza 120 días antes.
  en: Tests hold on their fourth anniversary and expire the day after. The warning starts 120 days ahead.
  clauses: ["8.2.3.c"]
  set: {fecha_corte: "2026-10-01"}
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2022-10-01
      URS-B,2022-09-30
      URS-C,2023-01-29
      URS-D,2023-01-30
  findings:
    - {clause: "8.2.3.c", severity: warning, subject: URS-A}
    - {clause: "8.2.3.c", severity: breach, subject: URS-B, expected: "2026-09-30"}
    - {clause: "8.2.3.c", severity: warning, subject: URS-C}
  results:
    renewals:
      - {urs: URS-A, status: expiring}
      - {urs: URS-B, status: expired}
      - {urs: URS-D, status: valid}

offer-the-day-after-expiry:
  es: La oferta se juzga en su día de operación. La del aniversario vale; la del día siguiente, no.
  en: An offer is judged on its day of operation. That for the anniversary stands; that for the next day does not.
  clauses: ["8.2.3.c"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2022-10-01
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,URS-A,subir,20,100,1
      2026-10-02,1,URS-A,subir,20,100,1
  findings:
    - {clause: "8.2.3.c", severity: breach, subject: URS-A, date: "2026-10-02", expected: "2026-10-01"}

tests-with-no-later-date:
  es: Sin fecha de corte ni datos posteriores a las pruebas, no se sabe si siguen vigentes, y se advierte.
  en: With no as-of date and no data later than the tests, it is not known whether they still hold, and a warning says so.
  clauses: ["8.2.3.c"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2020-01-01
  findings:
    - {clause: "8.2.3.c", severity: warning}

control-changed-after-the-tests:
  es: Un cambio de parámetros posterior a las pruebas obliga a renovar; uno anterior, no.
  en: A change of parameters after the tests calls for renewal; an earlier one does not.
  clauses: ["8.2.3.a"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2025-03-10
      URS-B,2025-03-10
      URS-C,2025-03-10
    cambios_control: |
      urs,fecha
      URS-A,2025-03-11
      URS-B,2025-03-09
      URS-C,2025-03-10
  findings:
    - {clause: "8.2.3.a", severity: breach, subject: URS-A, date: "2025-03-11"}
    - {clause: "8.2.3.a", severity: warning, subject: URS-C}

renewal-under-way:
  es: Si ya se pidió la renovación, solo se advierte.
  en: If renewal has been applied for, there is only a warning.
  clauses: ["8.2.3.a"]
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2025-03-10
    cambios_control: |
      urs,fecha
      URS-A,2026-06-01
    tramites: |
      urs,solicitud
      URS-A,2026-06-02
  findings:
    - {clause: "8.2.3.a", severity: warning, subject: URS-A}

review-on-the-fifth-working-day:
  es: >-
    Para una solicitud del 20 de julio de 2026, el quinto día hábil es el 30, porque el 23, el 28 y el 29 son
    feriados.
  en: For an application of 20 July 2026 the fifth working day is the 30th, as the 23rd, 28th and 29th are holidays.
  clauses: ["8.2.2"]
  tables:
    tramites: |
      urs,solicitud,analisis
      URS-A,2026-07-20,2026-07-30
      URS-B,2026-07-20,2026-07-31
  findings:
    - {clause: "8.2.2", severity: breach, subject: URS-B, expected: "2026-07-30", found: "2026-07-31"}
  results:
    deadlines:
      - {subject: URS-A, step: analisis, status: on_time}
      - {subject: URS-B, step: analisis, party: coes, status: late}

tests-across-fiestas-patrias:
  es: Desde el 1 de junio de 2026, el día hábil 45 es el 10 de agosto; el 11 es el 46.
  en: From 1 June 2026, working day 45 is 10 August; the 11th is day 46.
  clauses: ["8.2.2"]
  tables:
    tramites: |
      urs,solicitud,pruebas
      URS-A,2026-06-01,2026-08-10
      URS-B,2026-06-01,2026-08-11
  findings:
    - {clause: "8.2.2", severity: breach, subject: URS-B, expected: "2026-08-10"}

tests-across-holy-week:
  es: Desde el 2 de marzo de 2026, el día hábil 45 es el 7 de mayo; el 8 es el 46.
  en: From 2 March 2026, working day 45 is 7 May; the 8th is day 46.
  clauses: ["8.2.2"]
  tables:
    tramites: |
      urs,solicitud,pruebas
      URS-A,2026-03-02,2026-05-07
      URS-B,2026-03-02,2026-05-08
  findings:
    - {clause: "8.2.2", severity: breach, subject: URS-B, expected: "2026-05-07"}

a-day-off-extends-the-term:
  es: Si el 27 de julio no es laborable, el 11 de agosto pasa a ser el día 45.
  en: If 27 July is a day off, 11 August becomes day 45.
  clauses: ["8.2.2"]
  tables:
    tramites: |
      urs,solicitud,pruebas
      URS-A,2026-06-01,2026-08-11
    no_laborables: |
      fecha
      2026-07-27
  findings: []

tests-of-an-added-group:
  es: Un grupo adicional tiene los mismos 45 días, y su análisis no tiene plazo.
  en: An added group has the same 45 days, and its review has no term.
  clauses: ["8.2.5"]
  tables:
    tramites: |
      urs,tipo,solicitud,analisis,pruebas
      URS-A,adicion,2026-06-01,2026-07-01,2026-08-10
      URS-B,adicion,2026-06-01,2026-07-01,2026-08-11
  findings:
    - {clause: "8.2.5", severity: breach, subject: URS-B, expected: "2026-08-10"}

partners-groups-are-missing:
  es: >-
    La URS declara 42 MW y solo figura un grupo de 11 MW. Los de su socio pueden completar las sumas, así que nada
    queda probado.
  en: >-
    The URS declares 42 MW and only one group of 11 MW is listed. Its partner's may make up the sums, so nothing is
    proved.
  clauses: ["8.1.3.d", "8.1.4"]
  tables:
    urs: |
      urs,titular,banda_mw,control
      URS-A,ALFA,42,centralizado
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,70,81,11,11,4,si
  findings:
    - {clause: "8.1.3.d", severity: incomplete, direction: subir}
    - {clause: "8.1.3.d", severity: incomplete, direction: bajar}
    - {clause: "8.1.4", severity: incomplete}
    - {clause: "VII.2.7", severity: warning}
  results:
    qualification:
      - {clause: "8.1.4", status: unknown}

groups-of-a-partial-market:
  es: >-
    Si faltan empresas, otro grupo podría reunir los requisitos de 8.1.3. Lo que se exige a cada grupo sigue
    probado.
  en: If companies are missing, another group might meet 8.1.3. What is required of each group stays proved.
  clauses: ["8.1.3.a", "8.1.4"]
  set: {mercado_completo: "no"}
  tables:
    urs: |
      urs,control
      URS-A,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,70,81,11,11,4,no
  findings:
    - {clause: "8.1.3.a", severity: incomplete}
    - {clause: "8.1.4", severity: breach, found: 11}

groups-that-make-up-the-band:
  es: Con una banda declarada igual a la suma de los grupos, la lista está completa y la falta queda probada.
  en: With a declared band equal to the groups' sum, the list is whole and the fault is proved.
  clauses: ["8.1.3.a", "VII.2.7"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,30
      URS-B,30.01
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,no
      URS-B,G2,SUR,BETA,50,80,9,9,5,no
  findings:
    - {clause: "8.1.3.a", severity: breach, subject: URS-A}
    - {clause: "8.1.3.a", severity: incomplete, subject: URS-B}
    - {clause: "VII.2.7", severity: warning, subject: URS-B}

own-regulation-with-groups-left-out:
  es: Si pueden faltar grupos y no se declara la banda, los 30 MW de la lista no muestran que quede bajo el umbral.
  en: >-
    If groups may be missing and no band is declared, the 30 MW listed do not show that it stays under the
    threshold.
  clauses: ["8.1.8"]
  set: {banda_regulacion_propia: 40, mercado_completo: "no"}
  tables:
    urs: |
      urs,banda_mw,regulacion_propia
      URS-A,,no
      URS-B,30,no
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-B,G2,SUR,BETA,50,80,9,9,5,si
  findings:
    - {clause: "8.1.8", severity: incomplete, subject: URS-A}
  results:
    qualification:
      - {urs: URS-B, clause: "8.1.8", status: not_required}

two-companies-need-a-representative:
  es: Una empresa sola no necesita designar a nadie. Si son dos, el titular debe ser una de ellas.
  en: A lone company need name nobody. If there are two, the holder must be one of them.
  clauses: ["8.1.1"]
  tables:
    urs: |
      urs,titular
      URS-A,GAMMA
      URS-B,GAMMA
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
      URS-B,G2,SUR,ALFA,50,80,9,9,5,si
      URS-B,G3,ESTE,BETA,50,80,9,9,5,si
  findings:
    - {clause: "8.1.1", severity: warning, subject: URS-B}
  results:
    qualification:
      - {urs: URS-A, clause: "8.1.1", status: met}
