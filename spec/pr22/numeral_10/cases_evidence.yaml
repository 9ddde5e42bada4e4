extract-with-a-bidder-whose-tests-expire-soon:
  es: "La convocatoria dura al menos dos años y las pruebas de P vencen en seis meses: el COES pudo excluirla."
  en: "The call lasts two years at least and P's tests expire in six months: COES may have left it out."
  clauses: ["10.1", "VIII"]
  set: {fecha_corte: 2026-10-01}
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,14,35
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,bajar,14
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,90,90
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,bajar,26,15,2026-12-01 11:00:00
      2027-03-16,Q,bajar,26,35,2026-12-01 11:00:00
    urs: |
      urs,titular,banda_mw,fecha_prueba
      P,EP,40,2023-09-10
      Q,EQ,40,2026-06-01
  findings:
    - {clause: "10.1", severity: warning, code: coverage.may_be_barred, subject: "P"}
    - {clause: "VIII", severity: incomplete, code: coverage.better_award_unproved, to_confirm: "6720.00"}

bidder-tested-after-the-offers:
  es: Las últimas pruebas de P son posteriores; nada muestra que estuviera en la lista.
  en: P's latest tests came later; nothing shows that it was on the list.
  clauses: ["10.1", "VIII"]
  set: {fecha_corte: 2026-10-01, convocatoria_desde: 2027-01-01, convocatoria_hasta: 2028-12-31}
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,14,35
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,bajar,14
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,90,90
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,bajar,26,15,2026-12-01 11:00:00
      2027-03-16,Q,bajar,26,35,2026-12-01 11:00:00
    urs: |
      urs,titular,banda_mw,fecha_prueba
      P,EP,40,2027-09-10
      Q,EQ,40,2026-06-01
  findings:
    - {clause: "10.1", severity: warning, code: coverage.may_be_barred, subject: "P"}
    - {clause: "VIII", severity: incomplete, code: coverage.better_award_unproved, to_confirm: "6720.00"}

extract-with-a-bidder-qualified-for-two-more-years:
  es: Con pruebas que valen hasta el 15 de marzo de 2029, dejar fuera a P cuesta S/ 6,720.
  en: With tests that hold through 15 March 2029, leaving P out costs S/ 6,720.
  clauses: ["10.1", "VIII"]
  set: {fecha_corte: 2026-10-01}
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,14,35
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,bajar,14
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,90,90
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,bajar,26,15,2026-12-01 11:00:00
      2027-03-16,Q,bajar,26,35,2026-12-01 11:00:00
    urs: |
      urs,titular,banda_mw,fecha_prueba
      P,EP,40,2025-03-15
      Q,EQ,40,2026-06-01
  findings:
    - {clause: "VIII", severity: breach, code: coverage.not_least_cost, at_stake: "6720.00"}

award-dearer-even-without-a-doubtful-bidder:
  es: "Aun sin P, R ofertaba a 30 lo que se adjudicó a 35: S/ 1,680 quedan probados."
  en: "Even without P, R offered at 30 what was awarded at 35: S/ 1,680 are proved."
  clauses: ["VIII"]
  set: {fecha_corte: 2026-10-01}
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,14,35
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,bajar,14
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,90,90
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,bajar,26,15,2026-12-01 11:00:00
      2027-03-16,Q,bajar,26,35,2026-12-01 11:00:00
      2027-03-16,R,bajar,26,30,2026-12-01 11:00:00
    urs: |
      urs,titular,banda_mw,fecha_prueba
      P,EP,40,2023-09-10
      Q,EQ,40,2026-06-01
      R,ER,40,2026-06-01
  findings:
    - {clause: "10.1", severity: warning, code: coverage.may_be_barred, subject: "P"}
    - {clause: "VIII", severity: breach, code: coverage.not_least_cost, at_stake: "1680.00"}

awards-of-two-urs-are-not-the-market:
  es: Otras empresas pudieron ganar el resto de los 44 MW.
  en: Other companies may have won the rest of the 44 MW.
  clauses: ["VIII"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,bajar,26,15
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,bajar,44
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2027-03-16,P,bajar,26,15,2026-12-01 11:00:00
      2027-03-16,Q,bajar,26,35,2026-12-01 11:00:00
  findings:
    - {clause: "VIII", severity: incomplete, code: coverage.total_may_differ, expected: "44.00", found: "26.00"}

award-alone-against-the-minimum:
  es: Sin ninguna otra tabla, 6 MW pueden adjudicarse y 5.99 no.
  en: With no other table, 6 MW may be awarded and 5.99 may not.
  clauses: ["VIII"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,6,90
      2027-03-16,Q,subir,5.99,90
  findings:
    - {clause: "VIII", severity: breach, code: coverage.award_below_minimum, subject: "Q"}

award-alone-against-the-band:
  es: Sin las ofertas, ambos sentidos juntos deben caber en la banda.
  en: Without the offers, both directions together must fit the band.
  clauses: ["VIII"]
  tables:
    urs: |
      urs,banda_mw
      P,30
      Q,30
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,P,bajar,10,90
      2027-03-16,Q,subir,20,90
      2027-03-16,Q,bajar,10.01,90
  findings:
    - {clause: "VIII", severity: breach, code: coverage.award_above_band, subject: "Q", found: "30.01"}

award-alone-against-the-limit:
  es: Sin las ofertas, un precio adjudicado no puede superar el Precio Límite.
  en: Without the offers, an awarded price may not exceed the price limit.
  clauses: ["10.2"]
  tables:
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,80,90
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,Q,subir,20,90.01
  findings:
    - {clause: "10.2", severity: breach, code: coverage.award_above_limit, subject: "Q"}

award-alone-against-the-call:
  es: Sin las ofertas, lo adjudicado no puede superar lo convocado.
  en: Without the offers, the awards may not exceed the call.
  clauses: ["VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,subir,20
      2027-03-16,bajar,20
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,P,bajar,20.01,90
  findings:
    - {clause: "VIII", severity: breach, code: coverage.total_differs, direction: "bajar", found: "20.01"}

award-alone-short-of-the-call:
  es: Sin las ofertas no se sabe si alcanzaban para cubrir lo convocado.
  en: Without the offers it is not known whether they could cover the call.
  clauses: ["VIII"]
  set: {mercado_completo: si}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,subir,20
      2027-03-16,bajar,20
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,P,bajar,19.98,90
  findings:
    - {clause: "VIII", severity: incomplete, code: coverage.total_may_differ, found: "19.98"}

award-alone-a-hundredth-short-of-the-call:
  es: "0.01 MW de menos pueden deberse al truncamiento."
  en: "0.01 MW too few may come from truncation."
  clauses: ["VIII"]
  set: {mercado_completo: si}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,subir,20
      2027-03-16,bajar,20
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,P,bajar,19.99,90
  findings:
    - {clause: "VIII", severity: warning, code: coverage.short_by_truncation}

award-alone-to-a-urs-that-does-not-stay-qualified:
  es: Las pruebas de P vencen un día antes del fin del periodo.
  en: P's tests expire a day before the period ends.
  clauses: ["VIII"]
  set: {fecha_corte: 2026-10-01, convocatoria_desde: 2027-01-01, convocatoria_hasta: 2028-12-31}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2027-03-16,subir,20
      2027-03-16,bajar,20
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,20,90
      2027-03-16,P,bajar,20,90
    urs: |
      urs,fecha_prueba
      P,2024-12-30
  findings:
    - {clause: "10.1", severity: breach, code: coverage.award_to_unqualified, subject: "P"}

award-on-a-day-when-a-group-is-out:
  es: Que GB falte ese día no hace que los 30 MW, adjudicados mucho antes, superen la banda de 36.
  en: That GB is out on that day does not put the 30 MW, awarded long before, above the band of 36.
  clauses: ["VIII"]
  tables:
    urs: |
      urs,banda_mw,control
      P,36,individual
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto,indisponible_desde,indisponible_hasta
      P,GA,CP,EP,70,88,11,11,4,si,,
      P,GB,CP,EP,70,88,11,11,4,si,2027-03-16,2027-03-16
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,P,subir,30,90
  findings: []
