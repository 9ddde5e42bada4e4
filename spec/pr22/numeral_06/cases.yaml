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
