tabla-13-of-the-report:
  es: Tabla 13 del Informe N° 075-2026-GRT, con ofertas a 1, 2 y 3. La fecha y los MW ofertados son de relleno. Nuestra copia no deja ver a quién van los 60 MW; el precio es 3 en ambos casos.
  en: Tabla 13 of Informe N° 075-2026-GRT, with offers at 1, 2 and 3. The date and the MW offered are placeholders. Our copy does not show who gets the 60 MW; the price is 3 either way.
  clauses: ["11.1", "11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,URS-A,subir,100,1,24
      2026-10-01,1,URS-B,subir,100,2,24
      2026-10-01,1,URS-C,subir,100,3,24
      2026-10-01,2,URS-A,subir,100,1,24
      2026-10-01,2,URS-B,subir,100,2,24
      2026-10-01,2,URS-C,subir,100,3,24
      2026-10-01,3,URS-A,subir,100,1,24
      2026-10-01,3,URS-B,subir,100,2,24
      2026-10-01,3,URS-C,subir,100,3,24
      2026-10-01,4,URS-A,subir,100,1,24
      2026-10-01,4,URS-B,subir,100,2,24
      2026-10-01,4,URS-C,subir,100,3,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,100
      2026-10-01,2,URS-B,subir,60
      2026-10-01,2,URS-C,subir,40
      2026-10-01,3,URS-B,subir,60
      2026-10-01,3,URS-C,subir,40
      2026-10-01,4,URS-A,subir,100
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,1,1,,
      2026-10-01,2,3,,
      2026-10-01,3,3,,
      2026-10-01,4,1,,
  findings:
    - {clause: "11.1", severity: note, subject: URS-A}
  results:
    adjustment_prices:
      - {period: 1, direction: subir, offer_price: "1.00", verdict: match}
      - {period: 2, direction: subir, offer_price: "3.00", verdict: match}
      - {period: 3, direction: subir, offer_price: "3.00", verdict: match}
      - {period: 4, direction: subir, offer_price: "1.00", verdict: match}

price-below-an-assigned-offer:
  es: Con una oferta de 120 asignada, el precio no puede ser 119.99. Son S/ 1 en 100 MW.
  en: With an offer at 120 assigned, the price cannot be 119.99. That is S/ 1 on 100 MW.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,119.99,,
  findings:
    - {clause: "11.11", severity: breach, expected: "120.00", found: "119.99", at_stake: "1.00", period: 8, direction: subir}

price-above-every-assigned-offer:
  es: Con las ofertas de todo el mercado, tampoco puede ser 120.01.
  en: With the whole market's offers, it cannot be 120.01 either.
  clauses: ["11.11"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,120.01,,
  findings:
    - {clause: "11.11", severity: breach, expected: "120.00", found: "120.01", at_stake: "-1.00"}

own-offers-do-not-prove-a-high-price-wrong:
  es: Si nada muestra que esté todo el mercado, un precio de 150 pudo fijarlo un tercero.
  en: If nothing shows that the whole market is there, a third party may have set a price of 150.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
    urs: |
      urs,titular
      URS-A,ALFA
      URS-B,ALFA
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,150,,
  findings:
    - {clause: "11.11", severity: incomplete, expected: "120.00", found: "150", to_confirm: "-3000.00", at_stake: "null"}
  results:
    adjustment_prices:
      - {period: 8, direction: subir, offer_price: "120.00", verdict: unknown}

assigned-urs-without-offers-may-set-the-price:
  es: Tampoco se prueba si falta la oferta de una URS asignada.
  en: Nor is it proved if the offer of an assigned URS is missing.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
      2026-10-01,8,URS-C,subir,10
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,150,,
  findings:
    - {clause: "11.11", severity: incomplete}
    - {clause: "11.1", severity: incomplete, subject: URS-C}

uplift-on-both-prices:
  es: Un reparto a subir multiplica por 1.05 ambos precios. El de bajar debía ser 84.
  en: An upward sharing multiplies both prices by 1.05. The downward one had to be 84.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,bajar,60,80,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,bajar,40
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,105,80,subir
  findings:
    - {clause: "11.11", severity: breach, expected: "84.00", found: "80", direction: bajar, at_stake: "160.00"}
  results:
    adjustment_prices:
      - {period: 8, direction: subir, offer_price: "105.00", verdict: match}

uplift-on-one-direction:
  es: Con recargo-por-deficit=un-sentido, los mismos precios son correctos.
  en: Under deficit-uplift=direction, the same prices are right.
  clauses: ["11.11"]
  readings: {deficit-uplift: direction}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,bajar,60,80,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,bajar,40
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,105,80,subir
  findings: []

uplift-without-a-sharing:
  es: Sin reparto no hay factor.
  en: With no sharing there is no factor.
  clauses: ["11.11"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,bajar,60,80,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,bajar,40
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,105,80,
  findings:
    - {clause: "11.11", severity: breach, expected: "100.00", found: "105"}

free-offer-sets-the-price-beyond-the-award:
  es: Hasta los 20 MW adjudicados fija el precio la adjudicación; con 20.01, la oferta libre. Con solo dos precios, el RAd del día queda incompleto.
  en: Up to the 20 MW awarded the award sets the price; at 20.01 the free offer does. With only two prices, the day's RAd is incomplete.
  clauses: ["11.11"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,90
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,30,150,1
      2026-10-01,9,URS-A,subir,30,150,1
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,20
      2026-10-01,9,URS-A,subir,20.01
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,90,,
      2026-10-01,9,150,,
  findings:
    - {clause: "IV.1.4", severity: incomplete}
  results:
    adjustment_prices:
      - {period: 8, direction: subir, offer_price: "90.00", verdict: match}
      - {period: 9, direction: subir, offer_price: "150.00", verdict: match}

price-above-the-limit-read-strictly:
  es: Con adjudicacion-sobre-el-limite=estricta, ningún precio sin reparto puede superar el límite.
  en: Under award-above-limit=strict, no price without a sharing may exceed the limit.
  clauses: ["11.4"]
  readings: {award-above-limit: strict}
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,230.76,230.75,
  findings:
    - {clause: "11.4", severity: breach, expected: "230.75", found: "230.76", direction: subir}

programme-at-and-above-the-offer:
  es: De una oferta de 60 MW pueden programarse 60, pero no 60.01.
  en: Of an offer of 60 MW, 60 may be programmed, but not 60.01.
  clauses: ["11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,60.01
  findings:
    - {clause: "11.1", severity: breach, expected: "60.00", found: "60.01", subject: URS-B}

programme-follows-the-last-rdo:
  es: Tras reducirse la oferta a 30 MW en el RDO1, ya no pueden programarse 60.
  en: Once RDO1 has cut the offer to 30 MW, 60 can no longer be programmed.
  clauses: ["11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,8,URS-A,subir,60,100,24,PDO,,
      2026-10-01,8,URS-A,subir,30,100,4,RDO1,no_puede_cumplir,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
  findings:
    - {clause: "11.1", severity: breach, expected: "30.00", found: "60"}

programme-of-an-offer-above-the-limit:
  es: Una oferta sobre el límite incumple, y programarla también.
  en: An offer above the limit is a breach, and so is programming it.
  clauses: ["11.4", "11.1"]
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,119.99
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
  findings:
    - {clause: "11.4", severity: breach, expected: "119.99", found: "120.00"}
    - {clause: "11.4", severity: breach, expected: "0.00", found: "40", subject: URS-B}

programme-at-and-above-the-blocks:
  es: Con 2 bloques, URS-A se programa en dos periodos y URS-B en tres, que es uno de más.
  en: With 2 blocks, URS-A is programmed in two periods and URS-B in three, which is one too many.
  clauses: ["11.3.1", "11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,URS-A,subir,30,100,2
      2026-10-01,2,URS-A,subir,30,100,2
      2026-10-01,3,URS-A,subir,30,100,2
      2026-10-01,1,URS-B,subir,30,100,2
      2026-10-01,2,URS-B,subir,30,100,2
      2026-10-01,3,URS-B,subir,30,100,2
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,30
      2026-10-01,2,URS-A,subir,30
      2026-10-01,1,URS-B,subir,30
      2026-10-01,2,URS-B,subir,30
      2026-10-01,3,URS-B,subir,30
  findings:
    - {clause: "11.3.1", severity: breach, expected: "2", found: "3", subject: URS-B, period: 3}

programme-of-symmetric-offers:
  es: A una oferta simétrica pueden programársele 20 y 20 MW, pero no 20.01 y 20.
  en: A symmetric offer may be programmed 20 and 20 MW, but not 20.01 and 20.
  clauses: ["11.5", "11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,simetrica
      2026-10-01,8,URS-A,subir,30,100,24,si
      2026-10-01,8,URS-A,bajar,30,100,24,si
      2026-10-01,8,URS-B,subir,30,100,24,si
      2026-10-01,8,URS-B,bajar,30,100,24,si
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,20
      2026-10-01,8,URS-A,bajar,20
      2026-10-01,8,URS-B,subir,20.01
      2026-10-01,8,URS-B,bajar,20
  findings:
    - {clause: "11.5", severity: breach, expected: "20", found: "20.01", subject: URS-B, direction: subir}

dearer-new-offer-that-ends-up-programmed:
  es: La reserva final no dice qué tenía programado la URS al ofertar, así que solo se advierte.
  en: The final reserve does not tell what the URS had programmed when it offered, so there is only a warning.
  clauses: ["11.8.2", "11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,8,URS-A,subir,60,100,24,PDO,,
      2026-10-01,8,URS-A,subir,60,150,4,RDO1,sin_programa,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
  findings:
    - {clause: "11.8.2", severity: warning}

requirement-reduced-to-the-offers:
  es: Las ofertas dan 120 de 150 MW. Como superan el mínimo, solo se reduce el requerimiento.
  en: The offers give 120 of 150 MW. As that is above the minimum, the requirement is just reduced.
  clauses: ["11.9"]
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,120,mercado
  findings:
    - {clause: "11.9", severity: note}

unoffered-reserve-below-the-minimum:
  es: Con 99.99 MW frente a un mínimo de 100, el COES puede usar reserva no ofertada.
  en: With 99.99 MW against a minimum of 100, COES may use unoffered reserve.
  clauses: ["11.9"]
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,99.99,mercado
      2026-10-01,8,URS-B,subir,10,insuficiencia
  findings:
    - {clause: "11.9", severity: note, code: adjustment.minimum_met_by_calling}

unoffered-reserve-at-the-minimum:
  es: Con 100 MW ya no puede.
  en: With 100 MW it may not.
  clauses: ["11.9"]
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,100,mercado
      2026-10-01,8,URS-B,subir,10,insuficiencia
  findings:
    - {clause: "11.9", severity: breach, expected: "0.00", found: "10.00", subject: URS-B}

programme-below-the-minimum:
  es: Quedar bajo el mínimo solo se admite para que converja el despacho, lo que las tablas no muestran.
  en: Staying below the minimum is allowed only so that the dispatch converges, which the tables do not show.
  clauses: ["11.9"]
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,80,mercado
      2026-10-01,8,URS-B,subir,10,insuficiencia
  findings:
    - {clause: "11.9", severity: warning, expected: "100", found: "90.00"}

deficit-shared-cheapest-first:
  es: Faltan 15 MW para el mínimo. La URS más barata pone sus 10 de superávit y la siguiente, 5.
  en: The minimum is 15 MW away. The cheapest URS gives its 10 of surplus and the next gives 5.
  clauses: ["11.10"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,40,100,24
      2026-10-01,8,URS-B,subir,40,120,24
      2026-10-01,8,URS-C,subir,40,110,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,40,50,coes
      2026-10-01,8,URS-B,subir,40,45,coes
      2026-10-01,8,URS-C,subir,40,,
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,126,,subir
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-C,subir,35,no
    superavit: |
      fecha,periodo,urs,sentido,mw
      2026-10-01,8,URS-A,subir,10
      2026-10-01,8,URS-B,subir,20
      2026-10-01,8,URS-C,subir,0
  findings: []

deficit-shared-out-of-order:
  es: La más cara no puede recibir 5.01 MW si a la más barata le sobra 0.01.
  en: The dearer one may not get 5.01 MW while the cheaper one has 0.01 to spare.
  clauses: ["11.10"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,40,100,24
      2026-10-01,8,URS-B,subir,40,120,24
      2026-10-01,8,URS-C,subir,40,110,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,40,49.99,coes
      2026-10-01,8,URS-B,subir,40,45.01,coes
      2026-10-01,8,URS-C,subir,40,,
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,126,,subir
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-C,subir,35,no
    superavit: |
      fecha,periodo,urs,sentido,mw
      2026-10-01,8,URS-A,subir,10
      2026-10-01,8,URS-B,subir,20
      2026-10-01,8,URS-C,subir,0
  findings:
    - {clause: "11.10", severity: breach, expected: "5.00", found: "5.01", subject: URS-B}

deficit-shared-with-surpluses-unknown:
  es: Sin la tabla superavit, saltarse a la más barata solo da una advertencia.
  en: Without the table superavit, passing over the cheapest gives only a warning.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,40,100,24
      2026-10-01,8,URS-B,subir,40,120,24
      2026-10-01,8,URS-C,subir,40,110,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,40,40,coes
      2026-10-01,8,URS-B,subir,40,55,coes
      2026-10-01,8,URS-C,subir,40,,
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,126,,subir
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-C,subir,35,no
  findings:
    - {clause: "11.10", severity: warning, subject: URS-B}

deficit-that-breaks-the-minimum:
  es: Un déficit de 20.01 MW deja 99.99 frente a un mínimo de 100, y se reparte.
  en: A deficit of 20.01 MW leaves 99.99 against a minimum of 100, and is shared out.
  clauses: ["11.10"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,40,100,24
      2026-10-01,8,URS-B,subir,40,120,24
      2026-10-01,8,URS-C,subir,40,110,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,40,40.01,coes
      2026-10-01,8,URS-B,subir,40,40,coes
      2026-10-01,8,URS-C,subir,40,,
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,126,,subir
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-C,subir,20.01,no
    superavit: |
      fecha,periodo,urs,sentido,mw
      2026-10-01,8,URS-A,subir,10
      2026-10-01,8,URS-B,subir,20
      2026-10-01,8,URS-C,subir,0
  findings: []

deficit-that-leaves-the-minimum:
  es: Uno de 20 MW deja el mínimo cubierto, y no procede el reparto.
  en: One of 20 MW leaves the minimum covered, and no sharing is due.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,40,100,24
      2026-10-01,8,URS-B,subir,40,120,24
      2026-10-01,8,URS-C,subir,40,110,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,40,45,coes
      2026-10-01,8,URS-B,subir,40,40,coes
      2026-10-01,8,URS-C,subir,40,,
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,126,,subir
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,150,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-C,subir,20,no
    superavit: |
      fecha,periodo,urs,sentido,mw
      2026-10-01,8,URS-A,subir,10
      2026-10-01,8,URS-B,subir,20
      2026-10-01,8,URS-C,subir,0
  findings:
    - {clause: "11.10", severity: breach, expected: "100", found: "100"}

own-offers-beside-the-whole-programme:
  es: A quien declara que solo entrega sus ofertas no le faltan las de otros.
  en: Someone who declares that they give only their own offers is not missing those of others.
  clauses: ["11.1"]
  set: {mercado_completo: no}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
  findings:
    - {clause: "11.1", severity: note, subject: URS-B}

price-above-the-limit-in-the-whole-market:
  es: Con todo el mercado en las tablas, un precio sobre el límite solo puede venir de una adjudicación, y a subir no hay ninguna.
  en: With the whole market in the tables, a price above the limit can come only from an award, and there is none upward.
  clauses: ["11.4"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,230.76,230.75,
  findings:
    - {clause: "11.4", severity: breach, expected: "230.75", found: "230.76", direction: subir}

deficit-below-the-minimum-that-was-not-shared:
  es: Quedan 99.99 MW frente a un mínimo de 100, y no hubo reparto.
  en: 99.99 MW are left against a minimum of 100, and nothing was shared out.
  clauses: ["11.10"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,60
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,120,,
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,120,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-B,subir,20.01,no
  findings:
    - {clause: "11.10", severity: warning, expected: "100", found: "99.99", direction: subir}

deficit-down-to-the-minimum-needs-no-sharing:
  es: Quedan justo los 100 MW del mínimo, así que no hay nada que repartir.
  en: Exactly the minimum of 100 MW is left, so there is nothing to share out.
  clauses: ["11.10"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
      2026-10-01,8,URS-B,subir,60,120,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,60
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2026-10-01,8,120,,
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2026-10-01,8,subir,120,100
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-B,subir,20,no
  findings: []

programme-on-a-day-without-offers:
  es: Un día con reserva y sin ninguna oferta queda sin verificar.
  en: A day with reserve and no offers at all is left unchecked.
  clauses: ["11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-02,8,URS-A,subir,90
  findings:
    - {clause: "11.1", severity: incomplete, date: "2026-10-02"}

symmetric-offer-programmed-alike:
  es: Programar 20 MW en cada sentido respeta una oferta simétrica.
  en: Programming 20 MW in each direction respects a symmetric offer.
  formula: programme_keeps_symmetry
  given: {one_way_mw: 20, other_way_mw: 20, unrestricted_mw: 0}
  gives: yes

requirement-falls-to-what-the-market-gives:
  es: Se requieren 200 MW y el mercado da 150 MW, más que la mínima de 120 MW. El requerimiento baja a 150 MW.
  en: 200 MW are required and the market gives 150 MW, above the minimum of 120 MW. The requirement falls to 150 MW.
  formula: reduced_requirement
  given: {total_requirement: 200, market_reserve: 150, least_reserve: 120}
  gives: 150

requirement-stops-at-the-minimum:
  es: Si el mercado da solo 100 MW, el requerimiento no baja de la mínima de 120 MW.
  en: If the market gives only 100 MW, the requirement does not fall below the minimum of 120 MW.
  formula: reduced_requirement
  given: {total_requirement: 200, market_reserve: 100, least_reserve: 120}
  gives: 120

wrong-price-leaves-awarded-mw-untouched:
  es: >-
    Se publicó un precio de 40 en vez de 45. De 30 MW asignados, 12 MW son adjudicados y cobran su propio
    precio: la diferencia es 5 × 18.
  en: >-
    A price of 40 was published instead of 45. Of 30 MW assigned, 12 MW are awarded and earn their own price:
    the difference is 5 × 18.
  formula: price_error_amount
  given: {due_price: 45, published_price: 40, priced_reserve: 30, award_mw: 12}
  gives: 90

offer-is-truncated-before-any-check:
  es: 60.009 MW a 230.759 se truncan a 60.00 MW a 230.75, que caben en la banda y en el límite.
  en: 60.009 MW at 230.759 are truncated to 60.00 MW at 230.75, which fit the band and the limit.
  clauses: ["11.3", "11.3.3", "11.4"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,60.009,230.759,24
  findings:
    - {clause: "11.3", severity: warning, expected: "60.00", found: "60.009"}
    - {clause: "11.3", severity: warning, expected: "230.75", found: "230.759"}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "60.00", price: "230.75", blocks: "24"}

offer-with-1-and-24-blocks:
  es: En el PDO valen de 1 a 24 bloques.
  en: In the PDO, 1 to 24 blocks are valid.
  clauses: ["11.3.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,1
      2026-10-01,20,URS-A,bajar,30,100,24
  findings: []

offer-with-0-and-25-blocks:
  es: Con 0 o con 25 bloques la oferta no se considera.
  en: With 0 or with 25 blocks the offer is not considered.
  clauses: ["11.3.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,0
      2026-10-01,20,URS-A,bajar,30,100,25
  findings:
    - {clause: "11.3.1", severity: breach, expected: "24", found: "0"}
    - {clause: "11.3.1", severity: breach, expected: "24", found: "25"}
  results:
    offers: []

offer-with-a-fraction-of-a-block:
  es: 2.5 bloques no son un número entero.
  en: 2.5 blocks are not a whole number.
  clauses: ["11.3.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,2.5
  findings:
    - {clause: "11.3.1", severity: breach, expected: "24", found: "2.5", subject: URS-A, date: 2026-10-01, period: 20, direction: subir}
  results:
    offers: []

offer-blocks-against-an-rdo-horizon:
  es: Un RDO que empieza en el periodo 13 tiene 12 periodos. Valen 12 bloques, pero no 13.
  en: An RDO that starts in period 13 has 12 periods. 12 blocks are valid, but 13 are not.
  clauses: ["11.3.1", "11.8.2"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,12,RDO1,sin_programa,13
      2026-10-01,20,URS-A,bajar,30,100,13,RDO1,sin_programa,13
  findings:
    - {clause: "11.3.1", severity: breach, expected: "12", found: "13", direction: bajar}
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "30.00", price: "100.00", blocks: "12"}

offer-price-of-zero-and-below:
  es: Un precio de 0 es válido; uno de −0.01 no.
  en: A price of 0 is valid; one of −0.01 is not.
  clauses: ["11.3.2"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,0,24
      2026-10-01,20,URS-A,bajar,30,-0.01,24
  findings:
    - {clause: "11.3.2", severity: breach, expected: "0.00", found: "-0.01", direction: bajar}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "30.00", price: "0.00", blocks: "24"}

offer-above-the-band:
  es: 60.01 MW no caben en una banda de 60 MW.
  en: 60.01 MW do not fit a band of 60 MW.
  clauses: ["11.3.3"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,60.01,100,24
  findings:
    - {clause: "11.3.3", severity: breach, expected: "60", found: "60.01"}
  results:
    offers: []

offer-whose-directions-add-up-above-the-band:
  es: 30 MW a subir y 30.01 a bajar caben por separado en 60 MW. Su suma da una advertencia.
  en: 30 MW up and 30.01 down each fit 60 MW. Their sum gives a warning.
  clauses: ["11.3.3"]
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,24
      2026-10-01,20,URS-A,bajar,30.01,100,24
  findings:
    - {clause: "11.3.3", severity: warning, expected: "60", found: "60.01"}

offer-band-read-as-a-sum:
  es: Con tope-de-banda=suma, las mismas dos filas incumplen.
  en: Under band-check=sum, the same two rows are in breach.
  clauses: ["11.3.3"]
  readings: {band-check: sum}
  tables:
    urs: |
      urs,banda_mw
      URS-A,60
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,24
      2026-10-01,20,URS-A,bajar,30.01,100,24
  findings:
    - {clause: "11.3.3", severity: breach, expected: "60", found: "60.01", direction: subir}
    - {clause: "11.3.3", severity: breach, expected: "60", found: "60.01", direction: bajar}
  results:
    offers: []

offer-at-and-above-the-limit:
  es: Un precio igual al límite es válido; un céntimo más, no.
  en: A price equal to the limit is valid; one céntimo more is not.
  clauses: ["11.4"]
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,230.75,24
      2026-10-01,20,URS-A,bajar,30,230.76,24
  findings:
    - {clause: "11.4", severity: breach, expected: "230.75", found: "230.76", direction: bajar}

offer-on-a-day-without-a-limit:
  es: Si limites no trae el día, el precio queda sin verificar.
  en: If limites lacks the day, the price is left unchecked.
  clauses: ["11.4"]
  tables:
    limites: |
      fecha,limite_ma
      2026-09-30,230.75
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,20,URS-A,subir,30,100,24
  findings:
    - {clause: "11.4", severity: incomplete, date: 2026-10-01}

awarded-block-above-the-limit:
  es: Un bloque adjudicado a 303.18 sigue vigente sobre un límite de 230.75, con una advertencia.
  en: A block awarded at 303.18 stays in force above a limit of 230.75, with a warning.
  clauses: ["11.4", "11.7.3"]
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,303.18
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,cobertura
      2026-10-01,20,URS-A,subir,20,303.18,24,si
  findings:
    - {clause: "11.4", severity: warning, expected: "230.75", found: "303.18"}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "20.00", price: "303.18", blocks: "24"}

awarded-block-above-the-limit-read-strictly:
  es: Con adjudicacion-sobre-el-limite=estricta, ese bloque no será considerado.
  en: Under award-above-limit=strict, that block is not considered.
  clauses: ["11.4"]
  readings: {award-above-limit: strict}
  tables:
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,303.18
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,cobertura
      2026-10-01,20,URS-A,subir,20,303.18,24,si
  findings:
    - {clause: "11.4", severity: breach, expected: "230.75", found: "303.18"}
  results:
    offers: []

symmetric-offer:
  es: Una oferta simétrica con ambos sentidos no requiere observación.
  en: A symmetric offer with both directions calls for no remark.
  clauses: ["11.5"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,simetrica
      2026-10-01,20,URS-A,subir,30,100,24,si
      2026-10-01,20,URS-A,bajar,30,90,24,si
  findings: []

symmetric-offer-of-unequal-quantities:
  es: La simetría obliga a lo programado, no a lo ofertado. Con 30 y 25 MW solo pueden programarse 25.
  en: Symmetry binds what is programmed, not what is offered. With 30 and 25 MW only 25 can be programmed.
  clauses: ["11.5"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,simetrica
      2026-10-01,20,URS-A,subir,30,100,24,si
      2026-10-01,20,URS-A,bajar,25,90,24,si
  findings:
    - {clause: "11.5", severity: warning, expected: "25.00", found: "30.00"}

offer-at-ten-sharp:
  es: Una oferta de las 10:00:00 del día anterior llega a tiempo.
  en: An offer made at 10:00:00 on the day before is on time.
  clauses: ["11.7.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,presentada
      2026-10-01,20,URS-A,subir,30,100,24,2026-09-30 10:00:00
  findings: []
  results:
    offers:
      - {period: 20, programme: PDO, mw: "30.00", price: "100.00", blocks: "24"}

offer-a-second-after-ten:
  es: Una de las 10:00:01 llega tarde.
  en: One made at 10:00:01 is late.
  clauses: ["11.7.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,presentada
      2026-10-01,20,URS-A,subir,30,100,24,2026-09-30 10:00:01
  findings:
    - {clause: "11.7.1", severity: breach, expected: "2026-09-30 10:00:00", found: "2026-09-30 10:00:01"}
  results:
    offers: []

offer-early-on-the-day-itself:
  es: Las 09:00 del propio día de operación también son tarde.
  en: 09:00 on the day of operation itself is late too.
  clauses: ["11.7.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,presentada
      2026-10-01,20,URS-A,subir,30,100,24,2026-10-01 09:00:00
  findings:
    - {clause: "11.7.1", severity: breach}
  results:
    offers: []

award-restated-larger-and-cheaper:
  es: El bloque adjudicado puede crecer y abaratarse. Se toma con 24 bloques aunque declare 6.
  en: The awarded block may grow and get cheaper. It is taken with 24 blocks even if it states 6.
  clauses: ["11.7.3"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,cobertura
      2026-10-01,20,URS-A,subir,20.01,99.99,6,si
  findings:
    - {clause: "11.7.3", severity: warning, expected: "24", found: "6"}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "20.01", price: "99.99", blocks: "24"}

award-restated-smaller-and-dearer:
  es: Si se reduce o se encarece, se mantienen la magnitud y el precio adjudicados.
  en: If it is cut or made dearer, the quantity and the price awarded are kept.
  clauses: ["11.7.3"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,cobertura
      2026-10-01,20,URS-A,subir,19.99,100.01,24,si
  findings:
    - {clause: "11.7.3", severity: breach, expected: "20.00", found: "19.99"}
    - {clause: "11.7.3", severity: breach, expected: "100.00", found: "100.01"}
  results:
    offers:
      - {period: 20, programme: PDO, mw: "20.00", price: "100.00", blocks: "24"}

unable-urs-cuts-its-offer:
  es: La URS que no puede cumplir puede bajar MW y bloques al mismo precio.
  en: A URS that cannot comply may cut MW and blocks at the same price.
  clauses: ["11.8.1.i"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,10,100,2,RDO1,no_puede_cumplir,13
  findings: []
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "10.00", price: "100.00", blocks: "2"}

unable-urs-raises-its-price:
  es: No puede subir el precio ni un céntimo. Sigue rigiendo la oferta del PDO.
  en: It may not raise the price by one céntimo. The PDO's offer stands.
  clauses: ["11.8.1.i"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,10,100.01,2,RDO1,no_puede_cumplir,13
  findings:
    - {clause: "11.8.1.i", severity: breach, expected: "100.00", found: "100.01"}
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "30.00", price: "100.00", blocks: "10"}

able-urs-repeats-its-offer:
  es: La URS que puede cumplir puede repetir sus valores.
  en: A URS that can comply may repeat its values.
  clauses: ["11.8.1.ii"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,30,100,10,RDO1,puede_cumplir,13
  findings: []

able-urs-cuts-its-offer:
  es: Si baja MW o bloques se mantienen los anteriores. La rebaja de precio sí vale.
  en: If it cuts MW or blocks, the former ones are kept. The lower price does count.
  clauses: ["11.8.1.ii"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,29.99,90,9,RDO1,puede_cumplir,13
  findings:
    - {clause: "11.8.1.ii", severity: breach, expected: "30.00", found: "29.99"}
    - {clause: "11.8.1.ii", severity: breach, expected: "10", found: "9"}
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "30.00", price: "90.00", blocks: "10"}

able-urs-in-a-short-rdo:
  es: A un RDO del periodo 19 le quedan 6 periodos, así que pasar de 10 a 6 bloques no es reducir.
  en: An RDO from period 19 has 6 periods left, so going from 10 blocks to 6 is no cut.
  clauses: ["11.8.1.ii"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,30,100,6,RDO1,puede_cumplir,19
  findings: []
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "30.00", price: "100.00", blocks: "6"}

update-is-compared-with-the-offer-in-force:
  es: El RDO1 baja el precio a 80 y el RDO2 lo sube a 95, sin efecto. El RDO3, a 90, se compara con 80.
  en: RDO1 lowers the price to 80 and RDO2 raises it to 95, to no effect. RDO3, at 90, is compared with 80.
  clauses: ["11.8.1.ii"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,
      2026-10-01,20,URS-A,subir,30,80,10,RDO1,puede_cumplir,5
      2026-10-01,20,URS-A,subir,30,95,10,RDO2,puede_cumplir,9
      2026-10-01,20,URS-A,subir,30,90,10,RDO3,puede_cumplir,13
  findings:
    - {clause: "11.8.1.ii", severity: breach, expected: "80.00", found: "95.00"}
    - {clause: "11.8.1.ii", severity: breach, expected: "80.00", found: "90.00"}
  results:
    offers:
      - {period: 20, programme: RDO3, mw: "30.00", price: "80.00", blocks: "10"}

update-without-the-former-offer:
  es: Sin las filas del PDO, una actualización no puede verificarse.
  en: Without the PDO's rows, an update cannot be checked.
  clauses: ["11.8.1.ii"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,20,URS-A,subir,30,100,10,RDO1,puede_cumplir,13
  findings:
    - {clause: "11.8.1.ii", severity: incomplete}

awarded-block-in-an-rdo:
  es: En un RDO del periodo 13, el bloque adjudicado lleva 12 bloques, se vuelva a presentar o no.
  en: In an RDO from period 13, the awarded block carries 12 blocks, whether it is restated or not.
  clauses: ["11.8.1.iii"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo,cobertura
      2026-10-01,20,URS-A,subir,20,100,12,RDO1,puede_cumplir,13,si
  findings: []
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "20.00", price: "100.00", blocks: "12"}
      - {period: 13, programme: RDO1, blocks: "12"}

awarded-block-worsened-in-an-rdo:
  es: Ni la URS que no puede cumplir puede bajar de lo adjudicado, encarecerlo o darle menos bloques.
  en: Not even a URS that cannot comply may go below its award, make it dearer or give it fewer blocks.
  clauses: ["11.8.1.iii"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,20,100
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo,cobertura
      2026-10-01,20,URS-A,subir,19.99,100.01,11,RDO1,no_puede_cumplir,13,si
  findings:
    - {clause: "11.8.1.iii", severity: breach, expected: "20.00", found: "19.99"}
    - {clause: "11.8.1.iii", severity: breach, expected: "100.00", found: "100.01"}
    - {clause: "11.8.1.iii", severity: breach, expected: "12", found: "11"}
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "20.00", price: "100.00", blocks: "12"}

urs-without-a-programme-offers-afresh:
  es: Sin reserva programada en el periodo, la URS puede ofertar más caro.
  en: With no reserve programmed in the period, the URS may offer dearer.
  clauses: ["11.8.2"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo,reserva_vigente_mw
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,,
      2026-10-01,20,URS-A,subir,20,150,4,RDO1,sin_programa,13,0
  findings: []
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "20.00", price: "150.00", blocks: "4"}

urs-with-a-programme-offers-afresh:
  es: Con 0.01 MW programados en el periodo, ya no puede.
  en: With 0.01 MW programmed in the period, it may not.
  clauses: ["11.8.2"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo,reserva_vigente_mw
      2026-10-01,20,URS-A,subir,30,100,10,PDO,,,
      2026-10-01,20,URS-A,subir,20,150,4,RDO1,sin_programa,13,0.01
  findings:
    - {clause: "11.8.2", severity: breach, expected: "0", found: "0.01"}
  results:
    offers:
      - {period: 20, programme: RDO1, mw: "30.00", price: "100.00", blocks: "10"}

offer-for-a-period-before-its-rdo:
  es: Una fila anterior al inicio de su RDO no tiene efecto, pero tampoco admite un precio negativo ni superar la banda.
  en: A row before the start of its RDO has no effect, yet it may not have a negative price or exceed the band.
  clauses: ["11.3.2", "11.3.3"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,11,URS-A,subir,50,0,12,RDO1,sin_programa,13
      2026-10-01,12,URS-A,subir,50.01,-1,12,RDO1,sin_programa,13
    urs: |
      urs,banda_mw
      URS-A,50
  findings:
    - {clause: "11.6", severity: warning, period: 11}
    - {clause: "11.3.2", severity: breach, period: 12}
    - {clause: "11.3.3", severity: breach, period: 12}
  results:
    offers: []
