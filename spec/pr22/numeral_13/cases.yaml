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

factor-from-changes:
  es: >-
    Con filas solo al cambiar, 15 MW por 20 minutos y 6 MW a bajar por 30, sobre 30 MW, dan α = 1/6 y β = 0.1. El β
    publicado está mal.
  en: >-
    With rows only on change, 15 MW for 20 minutes and 6 MW downward for 30, out of 30 MW, give α = 1/6 and β = 0.1.
    The published β is wrong.
  clauses: ["13.1"]
  set: {registro_por_cambio: si, mercado_completo: si}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia
      2026-10-01 00:00:00,URS-A,G1,115,100,1
      2026-10-01 00:20:00,URS-A,G1,94,100,1
      2026-10-01 00:50:00,URS-A,G1,100,100,1
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,30
      2026-10-01,1,URS-A,bajar,30
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,1,20,20,0.1667,0.12
  findings:
    - {clause: IV.1.8, severity: breach, direction: bajar, expected: "0.100000", found: "0.12"}

factor-across-a-gap:
  es: >-
    Faltan 15 minutos de una consigna que ese día va de 2 a 10 MW sobre la referencia. Lo registrado suma 3.5 MWh, así
    que α está entre 4/20 y 6/20: un 0.3 no se objeta, pero la hora queda incompleta.
  en: >-
    15 minutes are missing of a setpoint that runs from 2 to 10 MW above the basepoint that day. The rest adds up to
    3.5 MWh, so α lies between 4/20 and 6/20: 0.3 is not faulted, but the hour is left incomplete.
  clauses: ["13.1"]
  set: {registro_por_cambio: si, mercado_completo: si}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,calidad
      2026-10-01 00:00:00,URS-A,G1,102,100,1,Good
      2026-10-01 00:30:00,URS-A,G1,0,100,1,Bad
      2026-10-01 00:45:00,URS-A,G1,110,100,1,Good
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,20
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa
      2026-10-01,1,20,20,0.3
  findings:
    - {clause: IV.1.8, severity: incomplete, subject: URS-A}
  results:
    utilisation: [{alpha: null, alpha_least: "0.20000000", alpha_most: "0.30000000"}]

inactive-for-a-minute:
  es: Un minuto en estado INACTIVO explica 30 × 1/60 = 0.5 MW, no los 30 MW de toda la hora.
  en: A minute in the state INACTIVO explains 30 × 1/60 = 0.5 MW, not the 30 MW of the whole hour.
  clauses: ["13.2.1", III.1.7]
  set: {registro_por_cambio: si}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,en_control,programa_mw,lsd_mw,lid_mw,lsr_mw,lir_mw,estado_urs
      2026-10-01 00:00:00,URS-A,G1,100,100,1,1,100,140,60,150,50,INACTIVO
      2026-10-01 00:01:00,URS-A,G1,100,100,1,1,100,140,60,150,50,ACTIVO
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,30
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,1,URS-A,subir,30,si
  findings:
    - {clause: III.1.7, severity: breach, expected: "0.5000", found: "30.0000"}

factor-at-the-edge-of-its-range:
  es: Un factor que dista de su intervalo justo la tolerancia coincide.
  en: A factor that is just the tolerance away from its range matches.
  formula: factor_fits
  given: {published_factor: 0.3, least_factor: 0.3005, greatest_factor: 0.3005, factor_tolerance: 0.0005}
  gives: yes

factor-at-the-top-of-its-range:
  es: Lo mismo vale por arriba.
  en: The same holds above it.
  formula: factor_fits
  given: {published_factor: 0.3105, least_factor: 0.3, greatest_factor: 0.31, factor_tolerance: 0.0005}
  gives: yes

factor-beyond-its-range:
  es: Más lejos, ya no coincide.
  en: Further off, it does not match.
  formula: factor_fits
  given: {published_factor: 0.3106, least_factor: 0.3, greatest_factor: 0.31, factor_tolerance: 0.0005}
  gives: no
