ace-of-two-cycles:
  es: >-
    Con 5 MW de exceso exportado y 0.05 Hz de menos, el ACE es 5 − 600 × 0.05 = −25 MW. El segundo ciclo invierte el
    signo de la frecuencia.
  en: >-
    With 5 MW of excess export and 0.05 Hz too little, the ACE is 5 − 600 × 0.05 = −25 MW. The second cycle has the
    sign of the frequency reversed.
  clauses: [I.2.2, I.2.3, "6.3.3"]
  set: {kbc_mw_hz: 600}
  tables:
    ciclos_agc: |
      fecha_hora,hz,intercambio_mw,intercambio_programado_mw,ace_mw
      2026-10-01 10:00:00,59.95,55,50,-25
      2026-10-01 10:00:04,59.95,55,50,35
  findings:
    - {clause: I.2.2, severity: breach, period: 11, expected: "-25.000", found: "35"}

pi-at-upper-bounds:
  es: Una ganancia de 0.75 y 200 s están dentro.
  en: A gain of 0.75 and 200 s are within range.
  clauses: [I.2.9]
  tables:
    parametros: |
      clave,valor
      ganancia_pi,0.75
      constante_pi_s,200
  findings: []

pi-at-lower-bounds:
  es: Una ganancia de 0 y 20 s están dentro.
  en: A gain of 0 and 20 s are within range.
  clauses: [I.2.9]
  tables:
    parametros: |
      clave,valor
      ganancia_pi,0
      constante_pi_s,20
  findings: []

pi-above-bounds:
  es: Una ganancia de 0.76 y 201 s están fuera.
  en: A gain of 0.76 and 201 s are out of range.
  clauses: [I.2.9]
  tables:
    parametros: |
      clave,valor
      ganancia_pi,0.76
      constante_pi_s,201
  findings:
    - {severity: breach, found: "0.76"}
    - {severity: breach, found: "201"}

pi-below-bounds:
  es: Una ganancia de −0.01 y 19 s están fuera.
  en: A gain of −0.01 and 19 s are out of range.
  clauses: [I.2.9]
  tables:
    parametros: |
      clave,valor
      ganancia_pi,-0.01
      constante_pi_s,19
  findings:
    - {severity: breach, found: "-0.01"}
    - {severity: breach, found: "19"}

requests-upward:
  es: Se requieren 310 + 10 = 320 MW, 20 sobre lo sostenido, que se reparten 30 a 10.
  en: 310 + 10 = 320 MW are required, 20 above the sustained power, and are shared 30 to 10.
  clauses: [I.2.12, I.2.13, I.3.3, I.3.4, I.3.5, I.3.6, I.3.7, I.3.8, I.3.9]
  tables:
    ciclos_agc: |
      fecha_hora,incremento_mw,requerido_mw
      2026-10-01 10:00:00,10,320
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,100,30,10,115
      2026-10-01 10:00:00,URS-B,ACTIVO,205,200,10,30,205
      2026-10-01 10:00:00,URS-C,DESCONECTADO,50,50,0,0,
  findings: []

requests-downward-at-the-limit:
  es: De los 60 MW a bajar solo se piden los 40 reconocidos, 10 a 30.
  en: Of the 60 MW downward only the 40 recognised are asked for, 10 to 30.
  clauses: [I.2.12, I.2.13, I.3.3, I.3.4, I.3.5, I.3.6, I.3.7, I.3.8, I.3.9]
  tables:
    ciclos_agc: |
      fecha_hora,incremento_mw,requerido_mw
      2026-10-01 10:00:00,-70,240
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,100,30,10,90
      2026-10-01 10:00:00,URS-B,ACTIVO,205,200,10,30,170
      2026-10-01 10:00:00,URS-C,DESCONECTADO,50,50,0,0,
  findings: []

requests-beyond-the-limit:
  es: Repartir los 60 MW completos excede la reserva reconocida.
  en: Sharing out all 60 MW exceeds the recognised reserve.
  clauses: [I.2.12, I.2.13, I.3.3, I.3.4, I.3.5, I.3.6, I.3.7, I.3.8, I.3.9]
  tables:
    ciclos_agc: |
      fecha_hora,incremento_mw,requerido_mw
      2026-10-01 10:00:00,-70,240
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,100,30,10,85
      2026-10-01 10:00:00,URS-B,ACTIVO,205,200,10,30,155
      2026-10-01 10:00:00,URS-C,DESCONECTADO,50,50,0,0,
  findings:
    - {clause: I.3.7, severity: breach, subject: URS-A, expected: "90.000"}
    - {clause: I.3.7, severity: breach, subject: URS-B, expected: "170.000"}

requests-in-equal-parts:
  es: Repartir los 20 MW en partes iguales no es proporcional.
  en: Sharing the 20 MW in equal parts is not proportional.
  clauses: [I.2.12, I.2.13, I.3.3, I.3.4, I.3.5, I.3.6, I.3.7, I.3.8, I.3.9]
  tables:
    ciclos_agc: |
      fecha_hora,incremento_mw,requerido_mw
      2026-10-01 10:00:00,10,320
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,100,30,10,110
      2026-10-01 10:00:00,URS-B,ACTIVO,205,200,10,30,210
      2026-10-01 10:00:00,URS-C,DESCONECTADO,50,50,0,0,
  findings:
    - {clause: I.3.8, severity: breach, subject: URS-A, expected: "115.000"}
    - {clause: I.3.8, severity: breach, subject: URS-B, expected: "205.000"}

requests-counting-a-disconnected-urs:
  es: Sumar los 50 MW de una URS desconectada lleva el total a 370 MW en lugar de 320.
  en: Adding the 50 MW of a disconnected URS takes the total to 370 MW instead of 320.
  clauses: [I.2.12, I.2.13, I.3.3, I.3.4, I.3.5, I.3.6, I.3.7, I.3.8, I.3.9]
  tables:
    ciclos_agc: |
      fecha_hora,incremento_mw,requerido_mw
      2026-10-01 10:00:00,10,370
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,100,30,10,130
      2026-10-01 10:00:00,URS-B,ACTIVO,205,200,10,30,210
      2026-10-01 10:00:00,URS-C,DESCONECTADO,50,50,0,0,
  findings:
    - {clause: I.2.13, severity: breach, expected: "320.000", found: "370"}

urs-totals-from-groups:
  es: Los grupos generan 60 + 45 = 105 MW, como figura, pero sus programas suman 100 MW y no 110.
  en: The groups generate 60 + 45 = 105 MW, as recorded, but their programmes add up to 100 MW, not 110.
  clauses: [I.3.1, I.3.2]
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,potencia_mw,programa_mw
      2026-10-01 10:00:00,URS-A,G1,60,55,1,60,55
      2026-10-01 10:00:00,URS-A,G2,45,45,1,45,45
    consignas_urs: |
      fecha_hora,urs,estado_urs,potencia_mw,sostenida_mw,reconocida_subir_mw,reconocida_bajar_mw,requerido_mw
      2026-10-01 10:00:00,URS-A,ACTIVO,105,110,30,10,115
  findings:
    - {clause: I.3.2, severity: breach, subject: URS-A, expected: "100.000", found: "110"}

eca-between-two-areas:
  es: Con reservas de 60 y 20 MW, un ECA de 12 MW se reparte 9 y 3. En el segundo ciclo se partió por mitades.
  en: With reserves of 60 and 20 MW, an ECA of 12 MW is shared 9 and 3. In the second cycle it was halved.
  clauses: [I.4.3]
  tables:
    ciclos_agc: |
      fecha_hora,bloque,reserva_disponible_mw,eca_mw
      2026-10-01 10:00:00,Centro,60,9
      2026-10-01 10:00:00,Sur,20,3
      2026-10-01 10:00:04,Centro,60,6
      2026-10-01 10:00:04,Sur,20,6
  findings:
    - {clause: I.4.3, severity: breach, subject: Centro, expected: "9.000"}
    - {clause: I.4.3, severity: breach, subject: Sur, expected: "3.000"}

agc-just-available:
  es: 432 s fuera de servicio en diez días dan justo 99.95 %.
  en: 432 s off in ten days give exactly 99.95%.
  clauses: [I.1.9]
  set: {disponibilidad_desde: 2026-10-01, disponibilidad_hasta: 2026-10-10}
  tables:
    agc_apagado: |
      desde,hasta
      2026-10-01 10:00:00,2026-10-01 10:07:12
  findings: []

agc-not-available-enough:
  es: Un segundo más ya no alcanza.
  en: One second more falls short.
  clauses: [I.1.9]
  set: {disponibilidad_desde: 2026-10-01, disponibilidad_hasta: 2026-10-10}
  tables:
    agc_apagado: |
      desde,hasta
      2026-10-01 10:00:00,2026-10-01 10:07:13
  findings:
    - {clause: I.1.9, severity: breach, expected: "99.95", found: "99.949884"}

no-temporary-power-to-share:
  es: >-
    La norma no dice qué reserva se usa si P_tem es cero. Se toma la de bajar, y no hay potencia que repartir.
  en: >-
    The norm does not say which reserve is used if P_tem is zero. The downward one is taken, and there is no
    power to share.
  formula: reserve_for_request
  given: {system_temporary: 0, recognised_up: 30, recognised_down: 20}
  gives: 20

urs-total-within-the-tolerance:
  es: "100.1 MW aún son los 100 MW de sus grupos."
  en: "100.1 MW still count as its groups' 100 MW."
  formula: equals_its_groups
  given: {urs_total: 100.1, groups_total: 100, mw_tolerance: 0.1}
  gives: yes

urs-total-beyond-the-tolerance:
  es: "99.89 MW, no."
  en: "99.89 MW do not."
  formula: equals_its_groups
  given: {urs_total: 99.89, groups_total: 100, mw_tolerance: 0.1}
  gives: no

temporary-power-at-its-limit:
  es: "Pedir 40.1 MW a bajar con 40 MW reconocidos aún cabe."
  en: "Asking for 40.1 MW downward with 40 MW recognised still fits."
  formula: exceeds_recognised_reserve
  given: {system_temporary: -40.1, system_recognised: 40, mw_tolerance: 0.1}
  gives: no

temporary-power-past-its-limit:
  es: "Pedir 40.11 MW, no."
  en: "Asking for 40.11 MW does not."
  formula: exceeds_recognised_reserve
  given: {system_temporary: -40.11, system_recognised: 40, mw_tolerance: 0.1}
  gives: yes
