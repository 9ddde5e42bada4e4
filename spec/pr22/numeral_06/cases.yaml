system-response-times:
  es: >-
    Un evento igual a la RRSF cumple con 20 s, 10 min y 30 min. El segundo falla en los tres; sostenerla menos solo se
    advierte. El tercero es menor que la RRSF y no se juzga.
  en: >-
    An event equal to the RRSF complies with 20 s, 10 min and 30 min. The second fails all three; holding for less is
    only a warning. The third is smaller than the RRSF and is not judged.
  clauses: ["6.2.2"]
  tables:
    perturbaciones: |
      fecha_hora,tipo,magnitud_mw,rrsf_mw,inicio_respuesta_s,respuesta_completa_min,respuesta_sostenida_min
      2026-10-01 08:00:00,desconexion_generacion,200,200,20,10,30
      2026-10-01 12:00:00,desconexion_generacion,200,200,21,10.5,29
      2026-10-01 16:00:00,desconexion_generacion,199,200,60,15,5
  findings:
    - {severity: breach, period: 13, expected: "20", found: "21"}
    - {severity: breach, period: 13, expected: "10", found: "10.5"}
    - {severity: warning, period: 13, expected: "30", found: "29"}

disconnections-of-each-kind:
  es: >-
    La URS se desconecta 6 minutos, y el COES la desconecta otros 12. Solo los primeros le son imputables: 3 MW de los
    9 MW de déficit.
  en: >-
    The URS disconnects for 6 minutes, and COES disconnects it for another 12. Only the former are attributable to it:
    3 MW of the 9 MW of deficit.
  clauses: ["6.1", I.2.10]
  set: {registro_por_cambio: si}
  tables:
    agc: |
      fecha_hora,urs,grupo,setpoint_mw,basepoint_mw,presencia,en_control,programa_mw,lsd_mw,lid_mw,lsr_mw,lir_mw,estado_urs
      2026-10-01 00:00:00,URS-A,G1,100,100,1,0,100,140,60,150,50,DESCONECTADO
      2026-10-01 00:06:00,URS-A,G1,100,100,1,0,100,140,60,150,50,DESCONECTADO_COES
      2026-10-01 00:18:00,URS-A,G1,100,100,1,1,100,140,60,150,50,ACTIVO
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,30
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,1,URS-A,subir,9,si
  findings:
    - {clause: "6.1", severity: warning, subject: URS-A}
    - {clause: I.2.10, severity: warning, expected: "3.0000", found: "9.0000"}

leaving-with-no-reserve:
  es: Sin reserva programada, desconectarse no se objeta.
  en: With no reserve programmed, disconnecting is not faulted.
  formula: left_while_programmed
  given: {seconds_disconnected: 60, programmed_reserve: 0}
  gives: no

full-response-counted-from-its-start:
  es: Si empezó a los 15 s, completarla a los 10.25 min es una advertencia; después, un incumplimiento.
  en: If it started after 15 s, completing it after 10.25 min is a warning; any later, a breach.
  clauses: ["6.2.2"]
  tables:
    perturbaciones: |
      fecha_hora,tipo,magnitud_mw,rrsf_mw,inicio_respuesta_s,respuesta_completa_min,respuesta_sostenida_min
      2026-10-01 08:00:00,desconexion_generacion,200,200,15,10.25,30
      2026-10-01 12:00:00,desconexion_generacion,200,200,15,10.26,30
  findings:
    - {severity: warning, period: 9}
    - {severity: breach, period: 13}
