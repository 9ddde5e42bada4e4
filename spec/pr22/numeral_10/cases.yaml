awarded-reserve-that-was-unavailable:
  es: De 20 MW × 24 h adjudicados faltaron 15 MW por 20 minutos. Se anota, y el PRNDI lo cobra.
  en: Of 20 MW × 24 h awarded, 15 MW were missing for 20 minutes. It is noted, and PRNDI charges for it.
  clauses: ["10.9"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,90
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,15,si,20
  findings:
    - {clause: "10.9", severity: note, subject: URS-A, period: 8}
  results:
    award_availability:
      - {awarded_mwh: "480.00", unavailable_mwh: "5.00"}

band-left-after-an-award:
  es: Con 50 MW de banda y 20 MW adjudicados, quedan 30 MW de oferta libre.
  en: With a band of 50 MW and 20 MW awarded, 30 MW are left to offer freely.
  formula: room_for_free_offer
  given: {offer_band: 50, award_mw: 20}
  gives: 30

call-of-exactly-two-years:
  es: Del 1 de octubre de 2026 al 30 de setiembre de 2028 hay dos años.
  en: From 1 October 2026 to 30 September 2028 is two years.
  clauses: ["10.3"]
  set: {convocatoria_desde: 2026-10-01, convocatoria_hasta: 2028-09-30}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,50
  findings: []

call-a-day-short-of-two-years:
  es: Un día menos no alcanza.
  en: One day less is not enough.
  clauses: ["10.3"]
  set: {convocatoria_desde: 2026-10-01, convocatoria_hasta: 2028-09-29}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,50
  findings:
    - {clause: "10.3", severity: breach, expected: "2028-09-30", found: "2028-09-29"}

call-of-half-the-projected-reserve:
  es: Convocar 100 de 200 MW proyectados cumple el 50 %.
  en: Calling 100 of 200 projected MW meets the 50 %.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,proyectada_mw
      2026-10-01,subir,100,200
  findings: []

extract-of-a-call-below-half:
  es: 99.99 de 200 MW en un extracto solo dan una advertencia, porque el 50 % se mide en el periodo entero.
  en: 99.99 of 200 MW in an extract give only a warning, because the 50 % is measured over the whole period.
  clauses: ["10.1"]
  tables:
    convocatoria: |
      fecha,sentido,mw,proyectada_mw
      2026-10-01,subir,99.99,200
  findings:
    - {clause: "10.1", severity: warning, expected: "100.0000", found: "99.9900"}

bidder-whose-tests-expire-during-the-call:
  es: Las pruebas de URS-A vencen un día antes del fin del periodo, y queda fuera. Las de URS-B valen justo hasta el último día.
  en: URS-A's tests expire a day before the period ends, so it is left out. URS-B's hold exactly to the last day.
  clauses: ["10.1", "VIII"]
  set: {convocatoria_desde: 2026-10-01, convocatoria_hasta: 2028-09-30}
  job: award
  tables:
    urs: |
      urs,fecha_prueba
      URS-A,2024-09-29
      URS-B,2024-09-30
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,20
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
  findings:
    - {clause: "10.1", severity: breach, expected: "2028-09-30", found: "2028-09-29", subject: URS-A}
  results:
    award:
      - {urs: URS-B, direction: subir, mw: "20.00"}

coverage-offer-at-and-above-the-limit:
  es: Una oferta al Precio Límite participa; una un céntimo más cara, no.
  en: An offer at the price limit takes part; one a céntimo dearer does not.
  clauses: ["10.2"]
  job: award
  tables:
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,230.75,303.18
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,20
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,303.19,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,303.18,2026-08-03 09:10:00,no
  findings:
    - {clause: "10.2", severity: breach, expected: "303.18", found: "303.19", subject: URS-A}
  results:
    award:
      - {urs: URS-B, direction: subir, mw: "20.00"}

coverage-offer-at-and-above-the-band:
  es: 60.009 MW se truncan y caben en una banda de 60 MW; 60.01 MW, no.
  en: 60.009 MW are truncated and fit a band of 60 MW; 60.01 MW do not.
  clauses: ["10.4"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
      URS-B,60
      URS-C,60
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,60.009,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,60.01,100,2026-08-03 09:10:00,no
  findings:
    - {clause: "10.4", severity: warning, expected: "60.00", found: "60.009"}
    - {clause: "10.4", severity: breach, expected: "60", found: "60.01", subject: URS-B}

coverage-price-of-zero-and-below:
  es: Un precio de 0 es válido; uno de −0.01 no.
  en: A price of 0 is valid; one of −0.01 is not.
  clauses: ["10.4"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
      URS-B,60
      URS-C,60
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,0,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,-0.01,2026-08-03 09:10:00,no
  findings:
    - {clause: "10.4", severity: breach, expected: "0.00", found: "-0.01", subject: URS-B}

coverage-band-read-as-a-sum:
  es: Con tope-de-banda=suma, 40 MW a subir y 20.01 a bajar no caben en 60 MW.
  en: Under band-check=sum, 40 MW up and 20.01 down do not fit 60 MW.
  clauses: ["10.4"]
  readings: {band-check: sum}
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
      URS-B,60
      URS-C,60
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,40,100,2026-08-03 09:00:00,no
      2026-10-01,URS-A,bajar,20.01,100,2026-08-03 09:00:00,no
  findings:
    - {clause: "10.4", severity: breach, expected: "60", found: "60.01"}
    - {clause: "10.4", severity: breach, expected: "60", found: "60.01"}

award-to-a-symmetric-offer:
  es: Solo se piden 10 MW a bajar, así que la oferta simétrica recibe 10 MW también a subir.
  en: Only 10 MW down are called, so the symmetric offer gets 10 MW up as well.
  clauses: ["10.5", "VIII"]
  job: award
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,30
      2026-10-01,bajar,10
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,si
      2026-10-01,URS-A,bajar,30,100,2026-08-03 09:00:00,si
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
  findings: []
  results:
    award:
      - {urs: URS-A, direction: subir, mw: "10.00"}
      - {urs: URS-A, direction: bajar, mw: "10.00"}
      - {urs: URS-B, direction: subir, mw: "20.00"}

published-award-is-right:
  es: La adjudicación del COES es la de mínimo costo.
  en: COES's award is the least-cost one.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-B,subir,10,200
  findings: []
  results:
    award_comparison:
      - {verdict: same}

published-award-is-dearer:
  es: Pasar 10 MW de 100 a 200 S//MW-h cuesta 10 × 100 × 24 = S/ 24,000 de más.
  en: Moving 10 MW from 100 to 200 S//MW-h costs 10 × 100 × 24 = S/ 24,000 too much.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
      2026-10-01,URS-B,subir,20,200
  findings:
    - {clause: "VIII", severity: breach, expected: "120000.00", found: "144000.00", at_stake: "24000.00"}
  results:
    award_comparison:
      - {verdict: dearer}

published-award-breaks-the-tie-wrongly:
  es: Cuesta lo mismo, pero prefiere la oferta registrada después.
  en: It costs the same, but prefers the offer registered later.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:30:00,no
      2026-10-01,URS-B,subir,30,100,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-B,subir,10,100
  findings:
    - {clause: "VIII", severity: breach, expected: "30.00", found: "10.00", subject: URS-B}
  results:
    award_comparison:
      - {verdict: wrong_tie}

published-award-of-simultaneous-offers:
  es: Entre ofertas registradas en el mismo instante, cualquier orden vale.
  en: Among offers registered at the same instant, any order will do.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,100,2026-08-03 09:00:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,100
      2026-10-01,URS-B,subir,30,100
  findings:
    - {clause: "VIII", severity: note}
  results:
    award_comparison:
      - {verdict: equivalent}

published-award-below-the-minimum:
  es: Adjudicar 5.99 MW es más barato, pero no está permitido.
  en: Awarding 5.99 MW is cheaper, but not allowed.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,35.99
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-B,subir,5.99,200
  findings:
    - {clause: "VIII", severity: breach, expected: "6", found: "5.99", subject: URS-B}
  results:
    award_comparison:
      - {verdict: inadmissible}

published-award-departs-from-the-offers:
  es: Una URS recibe más de lo que ofertó, y otra, un precio distinto del suyo.
  en: One URS gets more than it offered, and another a price that is not its own.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30.01,100
      2026-10-01,URS-B,subir,9.99,201
  findings:
    - {clause: "VIII", severity: breach, expected: "30.00", found: "30.01"}
    - {clause: "VIII", severity: breach, expected: "200.00", found: "201.00"}
  results:
    award_comparison:
      - {verdict: inadmissible}

published-award-is-not-symmetric:
  es: Una oferta simétrica no puede recibir 30 MW a subir y 10 a bajar.
  en: A symmetric offer cannot get 30 MW up and 10 down.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,30
      2026-10-01,bajar,10
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,si
      2026-10-01,URS-A,bajar,30,100,2026-08-03 09:00:00,si
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-A,bajar,10,100
  findings:
    - {clause: "10.5", severity: breach, expected: "10.00", found: "30.00"}
  results:
    award_comparison:
      - {verdict: inadmissible}

published-award-above-the-band:
  es: 30 MW a subir y 30.01 a bajar superan una banda de 60 MW.
  en: 30 MW up and 30.01 down exceed a band of 60 MW.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,30
      2026-10-01,bajar,30.01
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-A,bajar,40,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,bajar,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-A,bajar,30.01,100
    urs: |
      urs,banda_mw
      URS-A,60
      URS-B,60
      URS-C,60
  findings:
    - {clause: "10.4", severity: warning}
    - {clause: "VIII", severity: breach, expected: "60", found: "60.01"}
  results:
    award_comparison:
      - {verdict: inadmissible}

published-award-falls-short:
  es: Las ofertas cubren los 40 MW convocados, pero solo se adjudicaron 30.
  en: The offers cover the 40 MW called, but only 30 were awarded.
  clauses: ["10.6", "VIII"]
  set: {mercado_completo: si}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,230.75,303.18
  findings:
    - {clause: "VIII", severity: breach, expected: "40.00", found: "30.00"}
  results:
    award_comparison:
      - {verdict: inadmissible}

own-awards-prove-no-shortfall:
  es: Si no se declara el mercado completo, el resto pudo adjudicarse a otros.
  en: Unless the market is declared whole, the rest may have gone to others.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,230.75,303.18
    urs: |
      urs,titular
      URS-A,ALFA
      URS-B,ALFA
  findings:
    - {clause: "VIII", severity: incomplete, expected: "40.00", found: "30.00"}
  results:
    award_comparison:
      - {verdict: unknown}

cheaper-award-that-may-exceed-a-band:
  es: Sin banda_mw no se sabe si URS-A podía recibir ambos sentidos.
  en: Without banda_mw it is not known whether URS-A could take both directions.
  clauses: ["10.6", "VIII"]
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,30
      2026-10-01,bajar,30
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada,simetrica
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-A,bajar,30,100,2026-08-03 09:00:00,no
      2026-10-01,URS-B,bajar,30,200,2026-08-03 09:10:00,no
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
      2026-10-01,URS-B,bajar,30,200
  findings:
    - {clause: "VIII", severity: incomplete, to_confirm: "72000.00"}
  results:
    award_comparison:
      - {verdict: unknown}

published-award-falls-short-with-no-limit-given:
  es: Sin limite_mc cuentan todas las ofertas, y adjudicar 30 de los 40 MW rompe la igualdad del Anexo VIII.
  en: Without limite_mc every offer counts, and awarding 30 of the 40 MW breaks the equality of Anexo VIII.
  clauses: ["10.6", "VIII"]
  set: {mercado_completo: si}
  tables:
    convocatoria: |
      fecha,sentido,mw
      2026-10-01,subir,40
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30,100
  findings:
    - {clause: "VIII", severity: breach, expected: "40.00", found: "30.00"}

published-award-without-the-call:
  es: Aun sin la convocatoria, no se puede adjudicar más de lo ofertado ni menos de 6 MW.
  en: Even without the call, an award may be neither above the offer nor below 6 MW.
  clauses: ["10.5"]
  tables:
    ofertas_cobertura: |
      fecha,urs,sentido,mw,precio,registrada
      2026-10-01,URS-A,subir,30,100,2026-08-03 09:00:00
      2026-10-01,URS-B,subir,30,200,2026-08-03 09:10:00
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,30.01,100
      2026-10-01,URS-B,subir,5.99,200
      2026-10-01,URS-C,subir,10,150
  findings:
    - {clause: "VIII", severity: breach, subject: URS-A, expected: "30.00", found: "30.01"}
    - {clause: "VIII", severity: breach, subject: URS-B, found: "5.99"}

free-offer-fills-the-band:
  es: Con 20 MW adjudicados y una banda de 60, pueden ofertarse 40 MW más a cualquier precio.
  en: With 20 MW awarded and a band of 60, a further 40 MW may be offered at any price.
  clauses: ["10.7", "11.3.3", "11.7.3"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,40,180,4
  findings: []
  results:
    offers:
      - {period: 20, programme: PDO, mw: "40.00", price: "180.00", blocks: "4", block: free}
      - {period: 20, programme: PDO, mw: "20.00", price: "100.00", blocks: "24", block: awarded}
      - {period: 1, mw: "20.00", block: awarded}

free-offer-overfills-the-band:
  es: 20 MW adjudicados y 40.01 libres superan los 60 MW. Solo rige lo adjudicado.
  en: 20 MW awarded and 40.01 free exceed 60 MW. Only the award is in force.
  clauses: ["10.7", "11.3.3"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,40.01,180,4
  findings:
    - {clause: "11.3.3", severity: breach, expected: "60", found: "60.01"}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "20.00", price: "100.00", blocks: "24"}
