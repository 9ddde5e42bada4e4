tabla-13-of-the-report:
  es: Tabla 13 del Informe N° 075-2026-GRT, con ofertas a 1, 2 y 3. La fecha y los MW ofertados son de relleno. Nuestra copia no deja ver a quién van los 60 MW; el precio es 3 en ambos casos.
  en: Tabla 13 of Informe N° 075-2026-GRT, with offers at 1, 2 and 3. The date and the MW offered are placeholders. Our copy does not show who gets the 60 MW; the price is 3 either way.
  clauses: ["11.6", "11.11"]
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
  es: Si ambas URS son del mismo titular, un precio de 150 pudo fijarlo un tercero.
  en: If both URS have one holder, a third party may have set a price of 150.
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
    - {clause: "11.11", severity: warning, expected: "120.00", found: "150"}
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
    - {clause: "11.11", severity: warning}
    - {clause: "11.6", severity: incomplete, subject: URS-C}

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
  es: Con deficit-uplift=direction, los mismos precios son correctos.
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
  es: Con award-above-limit=strict, ningún precio sin reparto puede superar el límite.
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
  clauses: ["11.6"]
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
    - {clause: "11.6", severity: breach, expected: "60.00", found: "60.01", subject: URS-B}

programme-follows-the-last-rdo:
  es: Tras reducirse la oferta a 30 MW en el RDO1, ya no pueden programarse 60.
  en: Once RDO1 has cut the offer to 30 MW, 60 can no longer be programmed.
  clauses: ["11.6"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2026-10-01,8,URS-A,subir,60,100,24,PDO,,
      2026-10-01,8,URS-A,subir,30,100,4,RDO1,no_puede_cumplir,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
  findings:
    - {clause: "11.6", severity: breach, expected: "30.00", found: "60"}

programme-of-an-offer-above-the-limit:
  es: Una oferta sobre el límite incumple, y programarla también.
  en: An offer above the limit is a breach, and so is programming it.
  clauses: ["11.4", "11.6"]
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
  clauses: ["11.3.1", "11.6"]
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
  clauses: ["11.5", "11.6"]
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
  clauses: ["11.8.2", "11.6"]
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
  findings: []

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

own-offers-beside-the-whole-programme:
  es: A quien solo entrega sus ofertas no le faltan las de otros; solo se le advierte.
  en: Someone who gives only their own offers is not missing those of others, and is only warned.
  clauses: ["11.6"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-01,8,URS-B,subir,40
  findings:
    - {clause: "11.6", severity: warning, subject: URS-B}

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
  es: Un día con reserva y sin ninguna oferta queda sin verificar, y se advierte.
  en: A day with reserve and no offers at all is left unchecked, with a warning.
  clauses: ["11.6"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,8,URS-A,subir,60,100,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,60
      2026-10-02,8,URS-A,subir,90
  findings:
    - {clause: "11.6", severity: warning, date: "2026-10-02"}
