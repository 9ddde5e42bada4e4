regulating-up-declared:
  es: "A subir, con LID ≤ PO: manda el límite declarado, 120 − 100."
  en: "Upward, with LID ≤ PO: the declared limit binds, 120 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 80, lsr: 150}
  gives: 20

regulating-up-qualified:
  es: "A subir, con LID ≤ PO: manda el límite de la calificación, 110 − 100."
  en: "Upward, with LID ≤ PO: the qualified limit binds, 110 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 100, lsr: 110}
  gives: 10

regulating-up-band-above:
  es: "A subir, con LID > PO: cuenta solo el ancho declarado, 130 − 105."
  en: "Upward, with LID > PO: only the declared width counts, 130 − 105."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 130, lid: 105, lsr: 150}
  gives: 25

regulating-up-band-above-qualified:
  es: "A subir, con LID > PO: manda el límite de la calificación, 115 − 100."
  en: "Upward, with LID > PO: the qualified limit binds, 115 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 130, lid: 105, lsr: 115}
  gives: 15

regulating-down-declared:
  es: "A bajar, con LSD ≥ PO: manda el límite declarado, 100 − 80."
  en: "Downward, with LSD ≥ PO: the declared limit binds, 100 − 80."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 80, lir: 50}
  gives: 20

regulating-down-qualified:
  es: "A bajar, con LSD ≥ PO: manda el límite de la calificación, 100 − 92."
  en: "Downward, with LSD ≥ PO: the qualified limit binds, 100 − 92."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 100, lid: 80, lir: 92}
  gives: 8

regulating-down-band-below:
  es: "A bajar, con LSD < PO: cuenta solo el ancho declarado, 95 − 70."
  en: "Downward, with LSD < PO: only the declared width counts, 95 − 70."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 95, lid: 70, lir: 50}
  gives: 25

regulating-down-band-below-qualified:
  es: "A bajar, con LSD < PO: manda el límite de la calificación, 100 − 88."
  en: "Downward, with LSD < PO: the qualified limit binds, 100 − 88."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 95, lid: 70, lir: 88}
  gives: 12

limits-incoherent:
  es: Si LID supera a LSD, cada límite pasa a valer PO.
  en: If LID exceeds LSD, each limit becomes PO.
  formula: coherent_limit
  given: {declared_limit: 110, lsd: 110, lid: 120, po: 100}
  gives: 100

limits-equal:
  es: Dos límites iguales son coherentes y se conservan.
  en: Two equal limits are coherent and are kept.
  formula: coherent_limit
  given: {declared_limit: 110, lsd: 110, lid: 110, po: 100}
  gives: 110

regulating-reserve-negative:
  es: Una reserva regulante de −5 MW se toma como cero.
  en: A regulating reserve of −5 MW is taken as zero.
  formula: non_negative_reserve
  given: {regulating_reserve: -5}
  gives: 0

group-out-of-control:
  es: Un grupo fuera de control no aporta reserva.
  en: A group that is not in control adds no reserve.
  formula: reserve_in_control
  given: {regulating_reserve: 20, group_in_control: no}
  gives: 0

surplus-is-not-recognised:
  es: Con 30 MW en control y 20 programados se reconocen 20.
  en: With 30 MW in control and 20 programmed, 20 are recognised.
  formula: recognised_reserve
  given: {controlled_reserve: 30, programmed_reserve: 20}
  gives: 20

response-at-er-max:
  es: Un error igual a ER_MAX es Aceptable.
  en: An error equal to ER_MAX is acceptable.
  formula: response_unacceptable
  given: {filtered_error: 10, er_max: 10}
  gives: no

response-above-er-max:
  es: Un error apenas mayor que ER_MAX es No Aceptable.
  en: An error just above ER_MAX is not acceptable.
  formula: response_unacceptable
  given: {filtered_error: 10.01, er_max: 10}
  gives: yes

no-reset-on-suspension:
  es: Pasar de ACTIVO a INACTIVO no inicializa la respuesta teórica.
  en: Going from ACTIVO to INACTIVO does not reset the theoretical response.
  formula: response_restarts
  given: {state_changed: yes, was_not_active: no, is_not_inactive: no}
  gives: no

reset-on-return:
  es: Volver de INACTIVO a ACTIVO sí la inicializa.
  en: Returning from INACTIVO to ACTIVO does reset it.
  formula: response_restarts
  given: {state_changed: yes, was_not_active: yes, is_not_inactive: yes}
  gives: yes

deficit-rightly-recorded:
  es: >-
    El AGC operó solo los últimos 10 s de la hora. En 5 de ellos faltaron los 36 MW: 36 × 5/3600 = 0.05 MW, como
    registró el COES.
  en: >-
    The AGC ran only in the last 10 s of the hour. In 5 of them all 36 MW were lacking: 36 × 5/3600 = 0.05 MW, as COES
    recorded.
  clauses: ["13.1", "13.2.1", III.1.1, III.1.2, III.1.3, III.1.4, III.1.5, III.1.6, III.1.7]
  set: {tolerancia_agc_mw: 0.01}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,en_control,programa_mw,lsd_mw,lid_mw,lsr_mw,lir_mw
      2026-10-01 00:59:50,URS-A,G1,100,100,1,1,100,136,60,150,50
      2026-10-01 00:59:55,URS-A,G1,100,100,1,1,100,100,60,150,50
    agc_apagado: |
      desde,hasta
      2026-10-01 00:00:00,2026-10-01 00:59:50
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,36
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,1,URS-A,subir,0.05,si
  findings:
    - {clause: "13.1", severity: warning}
  results:
    deficits: [{urs: URS-A, DRS: "0.0500", DRB: "0.0000", total_mw: "0.0500"}]

deficit-under-recorded:
  es: Con los mismos registros, anotar 0.03 MW es un incumplimiento.
  en: With the same records, entering 0.03 MW is a breach.
  clauses: ["13.1", "13.2.1", III.1.1, III.1.2, III.1.3, III.1.4, III.1.5, III.1.6, III.1.7]
  set: {tolerancia_agc_mw: 0.01}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,en_control,programa_mw,lsd_mw,lid_mw,lsr_mw,lir_mw
      2026-10-01 00:59:50,URS-A,G1,100,100,1,1,100,136,60,150,50
      2026-10-01 00:59:55,URS-A,G1,100,100,1,1,100,100,60,150,50
    agc_apagado: |
      desde,hasta
      2026-10-01 00:00:00,2026-10-01 00:59:50
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,36
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,1,URS-A,subir,0.03,si
  findings:
    - {clause: "13.1", severity: warning}
    - {clause: III.1.7, severity: breach, subject: URS-A, direction: subir, expected: "0.0500", found: "0.0300"}
  results:
    deficits: [{urs: URS-A, DRS: "0.0500", DRB: "0.0000", total_mw: "0.0500"}]

response-that-fails:
  es: >-
    La URS no sigue una subida de 40 MW. El modelo llega a 120 y 130 MW, y el error filtrado, a 10 y 20: solo el
    último ciclo pasa de ER_MAX y carga todo lo programado, 72 × 5/3600 = 0.1 MW en cada sentido.
  en: >-
    The URS does not follow a rise of 40 MW. The model reaches 120 and 130 MW, and the filtered error 10 and 20: only
    the last cycle exceeds ER_MAX and is charged the whole programme, 72 × 5/3600 = 0.1 MW in each direction.
  clauses: ["13.2.2", III.2.3, III.2.4, III.2.5, III.2.7, III.2.8]
  set: {t1_s: 5, er_max_mw: 10, constante_respuesta_s: 5, tolerancia_agc_mw: 0.01}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,en_control,programa_mw,lsd_mw,lid_mw,lsr_mw,lir_mw,potencia_mw,requerido_mw,estado_urs
      2026-10-01 00:59:45,URS-A,G1,140,100,1,1,100,180,20,180,20,100,140,ACTIVO
      2026-10-01 00:59:50,URS-A,G1,140,100,1,1,100,180,20,180,20,100,140,ACTIVO
      2026-10-01 00:59:55,URS-A,G1,140,100,1,1,100,180,20,180,20,100,,INACTIVO
    agc_apagado: |
      desde,hasta
      2026-10-01 00:00:00,2026-10-01 00:59:45
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,72
      2026-10-01,1,URS-A,bajar,72
  findings:
    - {clause: "13.1", severity: warning}
    - {clause: "13.2.2", severity: warning, direction: subir, expected: "0.1000"}
    - {clause: "13.2.2", severity: warning, direction: bajar, expected: "0.1000"}
  results:
    response_tracking: [{urs: URS-A, unacceptable_seconds: 5, inactive_seconds: 5, highest_error_mw: "10.0000"}]
