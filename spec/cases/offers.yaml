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
  es: Con band-check=sum, las mismas dos filas incumplen.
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
  es: Con award-above-limit=strict, ese bloque no se considera.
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
