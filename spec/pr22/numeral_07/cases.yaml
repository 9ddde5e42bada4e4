link-of-no-whole-period:
  es: Una vinculación que no llega a un Periodo de RRSF completo es demasiado corta.
  en: A link that does not last one whole RRSF period is too short.
  formula: link_is_long_enough
  given: {link_periods: 0}
  gives: no

idle-equipment-withdraws-nothing:
  es: Un equipo que no inyecta ni consume en el intervalo no tiene Retiro.
  en: Equipment that neither injects nor consumes in the interval has no withdrawal.
  formula: equipment_consumes
  given: {equipment_energy: 0}
  gives: no

band-of-a-link:
  es: Un equipo de 12 MW con un grupo de 30 MW de banda forma una URS de 42 MW.
  en: An equipment of 12 MW with a group whose band is 30 MW forms a URS of 42 MW.
  clauses: ["7.3"]
  tables:
    equipos: |
      equipo,capacidad_mw
      BAT,12
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      URS-A,G1,NORTE,ALFA,50,80,9,9,5,si
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,banda_mw
      2026-10-01,BAT,G1,1,1,24,42
      2026-10-02,BAT,G1,1,1,24,42.01
  findings:
    - {clause: "7.3", severity: breach, date: "2026-10-02", expected: 42, found: "42.01"}
  results:
    link_bands:
      - {equipment: BAT, group: G1, band_mw: 42}

link-notified-at-ten:
  es: El aviso llega a tiempo a las 10:00:00 de la víspera y tarde a las 10:00:01. Además debe confirmarse.
  en: The notice is in time at 10:00:00 the day before and late at 10:00:01. It must also be confirmed.
  clauses: ["7.4"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,comunicada,confirmada
      2026-10-01,BAT,G1,1,1,24,2026-09-30 10:00:00,si
      2026-10-02,BAT,G1,1,1,24,2026-10-01 10:00:01,si
      2026-10-03,BAT,G1,1,1,24,2026-10-02 09:00:00,no
  findings:
    - {clause: "7.4", severity: breach, date: "2026-10-02", code: storage.late}
    - {clause: "7.4", severity: breach, date: "2026-10-03", code: storage.unconfirmed}

link-of-one-period:
  es: Basta un periodo, y un grupo único no necesita prelación.
  en: One period is enough, and a lone group needs no priority.
  clauses: ["7.5"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,,5,5
  findings: []

notices-that-lack-something:
  es: Un aviso sin periodos, otro sin grupo, otro sin prelación y otro con un empate.
  en: A notice with no periods, one with no group, one with no priority and one with a tie.
  clauses: ["7.5"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,5,4
      2026-10-02,BAT,,1,1,24
      2026-10-03,BAT,G1,1,1,24
      2026-10-03,BAT,G2,,1,24
      2026-10-04,BAT,G1,1,1,12
      2026-10-04,BAT,G2,1,12,24
  findings:
    - {clause: "7.5", severity: breach, code: storage.lacks_periods}
    - {clause: "7.5", severity: breach, code: storage.lacks_group}
    - {clause: "7.5", severity: breach, code: storage.lacks_priority}
    - {clause: "7.5", severity: breach, code: storage.tie}

link-by-priority:
  es: Rige el primer grupo despachado según la prelación; si no hay ninguno, no hay vinculación.
  en: The first dispatched group by priority is linked; with none, there is no link.
  clauses: ["7.6", "7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,3
      2026-10-01,BAT,G2,2,1,3
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G1,si
      2026-10-01,2,G1,no
      2026-10-01,2,G2,si
      2026-10-01,3,G1,no
      2026-10-01,3,G2,no
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,1,BAT,G1
      2026-10-01,2,BAT,G2
  findings: []
  results:
    storage_links:
      - {first_period: 1, last_period: 1, group: G1}
      - {first_period: 2, group: G2}
      - {first_period: 3, last_period: 24, status: unlinked}

service-outside-the-link:
  es: El equipo no puede servir con un segundo grupo en el mismo periodo, ni sin vinculación.
  en: The equipment may not serve with a second group in the same period, nor without a link.
  clauses: ["7.6", "7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,3
      2026-10-01,BAT,G2,2,1,3
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G1,si
      2026-10-01,2,G1,no
      2026-10-01,2,G2,si
      2026-10-01,3,G1,no
      2026-10-01,3,G2,no
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,1,BAT,G1
      2026-10-01,1,BAT,G2
      2026-10-01,3,BAT,G1
  findings:
    - {clause: "7.6", severity: breach, period: 1, expected: G1, found: G2}
    - {clause: "7.7", severity: breach, period: 3}

dispatch-not-given:
  es: Sin el despacho del primer grupo no se sabe cuál quedó vinculado.
  en: Without the first group's dispatch it is not known which was linked.
  clauses: ["7.6", "7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,3
      2026-10-01,BAT,G2,2,1,3
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G2,si
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,1,BAT,G2
  findings:
    - {clause: "7.6", severity: incomplete, period: 1}
    - {clause: "7.7", severity: incomplete, period: 1}

equipment-on-another-system:
  es: El equipo y su grupo deben estar en el mismo sistema.
  en: The equipment and its group must be on the same system.
  clauses: ["7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
    despacho_grupos: |
      fecha,periodo,grupo,despachado,sistema
      2026-10-01,1,G1,si,SEIN
    servicio_equipos: |
      fecha,periodo,equipo,grupo,sistema
      2026-10-01,1,BAT,G1,AISLADO
  findings:
    - {clause: "7.7", severity: breach, expected: SEIN, found: AISLADO}

regulator-example-of-a-linked-equipment:
  es: En el ejemplo del COES del Informe N° 075-2026-GRT, 50 MWh a 100 y −20 MWh a 80 dan S/ 3,400.
  en: COES's example in Informe N° 075-2026-GRT, where 50 MWh at 100 and −20 MWh at 80 give S/ 3,400.
  clauses: ["7.8"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G1,si
    energia_equipos: |
      fecha,intervalo,equipo,energia_mwh,cmg,energia_grupo_mwh,cmg_grupo
      2026-10-01,4,BAT,-20,80,50,100
  findings: []
  results:
    storage_energy:
      - {treatment: entrega, group: G1, amount: "3400.00"}

energy-when-the-link-ends:
  es: La carga es Entrega hasta el intervalo 4 y Retiro desde el 5. La norma no prevé una inyección sin vinculación.
  en: >-
    Charging is an Entrega through interval 4 and a Retiro from interval 5. The norm does not foresee an injection
    without a link.
  clauses: ["7.8"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G1,si
    energia_equipos: |
      fecha,intervalo,equipo,energia_mwh,tratamiento
      2026-10-01,4,BAT,-2,retiro
      2026-10-01,5,BAT,-2,entrega
      2026-10-01,6,BAT,-2,retiro
      2026-10-01,7,BAT,2,entrega
  findings:
    - {clause: "7.8", severity: breach, period: 1, expected: entrega}
    - {clause: "7.8", severity: breach, period: 2, expected: retiro}
    - {clause: "7.8", severity: warning}

service-outside-every-notice:
  es: >-
    Sin conocer el despacho, el servicio fuera de los periodos avisados, o en otro día, ya es un
    incumplimiento.
  en: >-
    With no dispatch known, service outside the periods notified, or on another day, is already a
    breach.
  clauses: ["7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,18,21
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,18,BAT,G1
      2026-10-01,21,BAT,G1
      2026-10-01,22,BAT,G1
      2026-10-02,18,BAT,G1
  findings:
    - {clause: "7.7", severity: breach, date: "2026-10-01", period: 22}
    - {clause: "7.7", severity: breach, date: "2026-10-02"}

service-with-a-group-not-put-forward:
  es: Falta el despacho de G1, pero ningún despacho vincularía a G2, que no figura en el aviso.
  en: G1's dispatch is missing, but no dispatch would link G2, which the notice does not name.
  clauses: ["7.7"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,18,21
    servicio_equipos: |
      fecha,periodo,equipo,grupo
      2026-10-01,18,BAT,G2
  findings:
    - {clause: "7.7", severity: breach, found: G2}

consumption-outside-every-notice:
  es: Fuera de los periodos avisados el consumo es Retiro, sea cual sea el despacho.
  en: Outside the periods notified, consumption is a Retiro whatever the dispatch.
  clauses: ["7.8"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,1
    energia_equipos: |
      fecha,intervalo,equipo,energia_mwh,tratamiento
      2026-10-01,4,BAT,-2,retiro
      2026-10-01,5,BAT,-2,entrega
  findings:
    - {clause: "7.8", severity: breach, period: 2, expected: retiro}

tie-leaves-the-link-unknown:
  es: >-
    Dos grupos despachados con la misma prelación dejan la vinculación sin determinar; si solo uno se despacha, rige
    ese.
  en: Two dispatched groups of one priority leave the link undetermined; if only one is dispatched, it holds.
  clauses: ["7.6"]
  tables:
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo
      2026-10-01,BAT,G1,1,1,2
      2026-10-01,BAT,G2,1,1,2
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2026-10-01,1,G1,si
      2026-10-01,1,G2,si
      2026-10-01,2,G1,no
      2026-10-01,2,G2,si
  findings:
    - {clause: "7.5", severity: breach, code: storage.tie}
  results:
    storage_links:
      - {first_period: 1, status: unknown}
      - {first_period: 2, group: G2}
