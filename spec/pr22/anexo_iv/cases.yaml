compensation-in-the-fifth-period:
  es: >-
    El CMgCP de 300 supera el límite de 200 cinco periodos seguidos. Se paga el quinto: 20 × 0.75 × 200 + 0.5
    × 20 × 250 = S/ 5,500.
  en: >-
    CMgCP of 300 exceeds the limit of 200 five periods in a row. The fifth is paid: 20 × 0.75 × 200 + 0.5 × 20
    × 250 = S/ 5,500.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
      2026-10-01,14,URS-A,bajar,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "5500.00"}

compensation-not-in-the-fourth:
  es: >-
    Cuatro periodos seguidos sobre el límite aún no dan compensación.
  en: >-
    Four periods in a row above the limit give no compensation yet.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "0.00"}

compensation-ends-with-the-run:
  es: >-
    Se pagan el quinto y el sexto periodo, 2 × 20 × 0.75 × 200 = S/ 6,000. En el séptimo el costo baja, y en
    el octavo la cuenta vuelve a empezar.
  en: >-
    The fifth and sixth periods are paid, 2 × 20 × 0.75 × 200 = S/ 6,000. In the seventh the cost falls, and
    in the eighth the count starts again.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
      2026-10-01,15,100,50,0.25,0.5
      2026-10-01,16,100,50,0.25,0.5
      2026-10-01,17,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
      2026-10-01,15,LIMA,300
      2026-10-01,16,LIMA,150
      2026-10-01,17,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
      2026-10-01,15,URS-A,subir,20
      2026-10-01,16,URS-A,subir,20
      2026-10-01,17,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "6000.00"}

compensation-cost-at-the-limit:
  es: >-
    Un CMgCP igual al límite no lo supera, y corta la racha.
  en: >-
    A CMgCP equal to the limit does not exceed it, and ends the run.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,200
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "0.00"}

compensation-cost-just-above-the-limit:
  es: >-
    Un CMgCP de 200.01 sí lo supera: 20 × 0.75 × 200 = S/ 3,000.
  en: >-
    A CMgCP of 200.01 does exceed it: 20 × 0.75 × 200 = S/ 3,000.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,200.01
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "3000.00"}

compensation-needs-reserve-throughout:
  es: >-
    Sin reserva asignada en el periodo 12 no hay racha.
  en: >-
    With no reserve assigned in period 12 there is no run.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "0.00"}

compensation-by-price-alone:
  es: >-
    Con la lectura price basta el costo: S/ 3,000 en el periodo 14.
  en: >-
    Under the reading price the cost is enough: S/ 3,000 in period 14.
  clauses: ["IV.1.8"]
  readings: {cad-run: price}
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,9,LIMA,90
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "3000.00"}

compensation-one-floor-for-both-directions:
  es: >-
    La parte a subir, 20 × 0.75 × (300 − 310) = −150, se resta de la parte a bajar, 2,500: S/ 2,350.
  en: >-
    The upward part, 20 × 0.75 × (300 − 310) = −150, offsets the downward part, 2,500: S/ 2,350.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,310,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
      2026-10-01,14,URS-A,bajar,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "2350.00"}

compensation-never-negative:
  es: >-
    Si el resultado es negativo, la compensación es cero.
  en: >-
    If the result is negative, the compensation is zero.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,310,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "0.00"}

compensation-without-its-factor:
  es: >-
    En el periodo que se paga falta alfa, así que CAd queda sin determinar.
  en: >-
    alfa is missing in the period that is paid, so CAd is unknown.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,,
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings:
    - {clause: IV.1.8, severity: incomplete, period: "14"}
  results:
    settlement:
      - {urs: URS-A, CAd: null}

compensation-with-a-cost-missing:
  es: >-
    Falta el costo del periodo 12, así que no se sabe si hubo racha.
  en: >-
    The cost of period 12 is missing, so it is not known whether there was a run.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,10,URS-A,subir,20
      2026-10-01,11,URS-A,subir,20
      2026-10-01,12,URS-A,subir,20
      2026-10-01,13,URS-A,subir,20
      2026-10-01,14,URS-A,subir,20
  findings:
    - {clause: IV.1.8, severity: incomplete, period: "12"}
  results:
    settlement:
      - {urs: URS-A, CAd: null}

compensation-dear-from-the-first-hour:
  es: >-
    Si el primer periodo con datos ya es caro, se advierte que la racha puede venir de antes.
  en: >-
    If the first period with data is already dear, a warning says that the run may have begun earlier.
  clauses: ["IV.1.8"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,1,100,50,0.25,0.5
      2026-10-01,2,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,1,LIMA,300
      2026-10-01,2,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,URS-A,subir,20
      2026-10-01,2,URS-A,subir,20
  findings:
    - {clause: IV.1.8, severity: warning, subject: URS-A}
  results:
    settlement:
      - {urs: URS-A, CAd: "0.00"}

compensation-across-the-months-end:
  es: >-
    La racha empieza el 30 de setiembre a las 20:00. El primer periodo de octubre es el quinto: S/ 3,000.
  en: >-
    The run starts on 30 September at 20:00. October's first period is its fifth: S/ 3,000.
  clauses: ["IV.1.8"]
  month: "2026-10"
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
      2026-09-30,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,1,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-09-30,21,LIMA,300
      2026-09-30,22,LIMA,300
      2026-09-30,23,LIMA,300
      2026-09-30,24,LIMA,300
      2026-10-01,1,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-09-30,21,URS-A,subir,20
      2026-09-30,22,URS-A,subir,20
      2026-09-30,23,URS-A,subir,20
      2026-09-30,24,URS-A,subir,20
      2026-10-01,1,URS-A,subir,20
  findings: []
  results:
    settlement:
      - {urs: URS-A, CAd: "3000.00", AR: "2000.00"}

regulator-example-of-a-payment-for-deviations:
  es: Parte por desviaciones del pago del ejemplo del regulador, 2,380,125 × 1/2 × 1/10.
  en: The part for deviations of the payment in the regulator's example, 2,380,125 × 1/2 × 1/10.
  formula: payment_for_deviations
  given: {liq_tot: 2380125, dt_rer_tot: 100, dt_dem: 100, dt_rer_own: 10, dt_rer_sum: 100}
  gives: 119006.25

regulator-example-of-a-payment-for-withdrawals:
  es: Parte por retiros del mismo pago, 2,380,125 × 1/2 × 15/30. Ambas suman S/ 714,037.50; se imprime 714,037.
  en: The part for withdrawals of that payment, 2,380,125 × 1/2 × 15/30. Both add up to S/ 714,037.50, printed 714,037.
  formula: payment_for_withdrawals
  given: {liq_tot: 2380125, dt_rer: 100, dt_dem: 100, withdrawal: 15, withdrawals: 30}
  gives: 595031.25

payments-of-one-interval:
  es: >-
    Solo el intervalo 1 no está excluido. Las solares netean 4 MWh y la eólica 2: DT_RER_Tot es 6 y DT_Dem 10.
    De S/ 12,000, 4,500 se reparten según las desviaciones de A y B, 4 y 8 MWh, y 7,500 según sus retiros, 100
    y 300 MWh. A paga 1,500 + 1,875 y B, 3,000 + 5,625.
  en: >-
    Only interval 1 is not excluded. The solar plants net to 4 MWh and the wind plant to 2: DT_RER_Tot is 6
    and DT_Dem 10. Of S/ 12,000, 4,500 are shared by the deviations of A and B, 4 and 8 MWh, and 7,500 by
    their withdrawals, 100 and 300 MWh. A pays 1,500 + 1,875 and B 3,000 + 5,625.
  clauses: ["IV.4.1", "IV.4.2", "14.5"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,90
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,120
    rer: |
      fecha,intervalo,participante,central,tecnologia,ejecutado_mwh,programado_mwh
      2026-10-01,1,A,SOL-1,solar,16,10
      2026-10-01,1,B,SOL-2,solar,8,10
      2026-10-01,1,A,VIENTO,eolica,8,10
      2026-10-01,1,B,MAR,mareomotriz,4,10
    demanda: |
      fecha,intervalo,ejecutado_mwh,programado_mwh
      2026-10-01,1,1010,1000
      2026-10-01,2,1500,1000
    retiros: |
      participante,retiro_mwh
      A,100
      B,300
    exclusiones: |
      fecha,intervalo
      2026-10-01,2
      2026-10-01,3
      2026-10-01,4
      2026-10-01,5
      2026-10-01,6
      2026-10-01,7
      2026-10-01,8
      2026-10-01,9
      2026-10-01,10
      2026-10-01,11
      2026-10-01,12
      2026-10-01,13
      2026-10-01,14
      2026-10-01,15
      2026-10-01,16
      2026-10-01,17
      2026-10-01,18
      2026-10-01,19
      2026-10-01,20
      2026-10-01,21
      2026-10-01,22
      2026-10-01,23
      2026-10-01,24
      2026-10-01,25
      2026-10-01,26
      2026-10-01,27
      2026-10-01,28
      2026-10-01,29
      2026-10-01,30
      2026-10-01,31
      2026-10-01,32
      2026-10-01,33
      2026-10-01,34
      2026-10-01,35
      2026-10-01,36
      2026-10-01,37
      2026-10-01,38
      2026-10-01,39
      2026-10-01,40
      2026-10-01,41
      2026-10-01,42
      2026-10-01,43
      2026-10-01,44
      2026-10-01,45
      2026-10-01,46
      2026-10-01,47
      2026-10-01,48
      2026-10-01,49
      2026-10-01,50
      2026-10-01,51
      2026-10-01,52
      2026-10-01,53
      2026-10-01,54
      2026-10-01,55
      2026-10-01,56
      2026-10-01,57
      2026-10-01,58
      2026-10-01,59
      2026-10-01,60
      2026-10-01,61
      2026-10-01,62
      2026-10-01,63
      2026-10-01,64
      2026-10-01,65
      2026-10-01,66
      2026-10-01,67
      2026-10-01,68
      2026-10-01,69
      2026-10-01,70
      2026-10-01,71
      2026-10-01,72
      2026-10-01,73
      2026-10-01,74
      2026-10-01,75
      2026-10-01,76
      2026-10-01,77
      2026-10-01,78
      2026-10-01,79
      2026-10-01,80
      2026-10-01,81
      2026-10-01,82
      2026-10-01,83
      2026-10-01,84
      2026-10-01,85
      2026-10-01,86
      2026-10-01,87
      2026-10-01,88
      2026-10-01,89
      2026-10-01,90
      2026-10-01,91
      2026-10-01,92
      2026-10-01,93
      2026-10-01,94
      2026-10-01,95
      2026-10-01,96
    pagos_coes: |
      participante,monto
      A,3375
      B,8625
  findings: []
  results:
    payments:
      - {participant: A, amount: "3375.00"}
      - {participant: B, amount: "8625.00"}

called-at-the-marginal-cost:
  es: >-
    1.05 × 95.23 = 99.9915 es menor que el precio de 100: 10 MW cobran S/ 999.92.
  en: >-
    1.05 × 95.23 = 99.9915 is below the price of 100: 10 MW earn S/ 999.92.
  clauses: ["IV.2.1"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,95.23
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,10,insuficiencia
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "999.92"}

called-at-the-market-price:
  es: >-
    1.05 × 95.24 = 100.002 supera el precio de 100: 10 MW cobran S/ 1,000.
  en: >-
    1.05 × 95.24 = 100.002 exceeds the price of 100: 10 MW earn S/ 1,000.
  clauses: ["IV.2.1"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,95.24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,subir,10,insuficiencia
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "1000.00"}

called-beside-market-reserve:
  es: >-
    20 MW del mercado cobran 20 × 50 y 10 MW requeridos 10 × 1.05 × 40: AR es S/ 1,420. Un déficit de 2 MW
    cuesta 1.1 × 2 × 200 = S/ 440, y LIQ es S/ 980.
  en: >-
    20 MW from the market earn 20 × 50 and 10 MW called earn 10 × 1.05 × 40: AR is S/ 1,420. A deficit of 2 MW
    costs 1.1 × 2 × 200 = S/ 440, and LIQ is S/ 980.
  clauses: ["IV.2", "IV.2.2"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,40
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,8,URS-A,bajar,20,mercado
      2026-10-01,8,URS-A,bajar,10,insuficiencia
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,bajar,2,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "1420.00", PRNS: "440.00", LIQ: "980.00"}

called-reserve-earns-no-compensation:
  es: >-
    La reserva requerida no da CAd, por larga que sea la racha.
  en: >-
    Called reserve earns no CAd, however long the run.
  clauses: ["IV.2"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,10,LIMA,300
      2026-10-01,11,LIMA,300
      2026-10-01,12,LIMA,300
      2026-10-01,13,LIMA,300
      2026-10-01,14,LIMA,300
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2026-10-01,10,URS-A,subir,20,insuficiencia
      2026-10-01,11,URS-A,subir,20,insuficiencia
      2026-10-01,12,URS-A,subir,20,insuficiencia
      2026-10-01,13,URS-A,subir,20,insuficiencia
      2026-10-01,14,URS-A,subir,20,insuficiencia
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "10000.00", CAd: "0.00"}

isolated-for-half-an-hour:
  es: >-
    El grupo deja de generar 10 MWh, durante media hora, con un margen de 100 − 60: 5 × 40 = S/ 200.
  en: >-
    The group forgoes 10 MWh, for half an hour, at a margin of 100 − 60: 5 × 40 = S/ 200.
  clauses: ["IV.3"]
  tables:
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,100
    aislados: |
      fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable,minutos
      2026-10-01,8,GRUPO-1,LIMA,30,20,60,30
  findings: []
  results:
    settlement:
      - {urs: GRUPO-1, CO: "200.00", LIQ: "200.00"}

isolated-with-no-margin:
  es: >-
    Con un costo variable mayor que el marginal no hay costo de oportunidad.
  en: >-
    With a variable cost above the marginal one there is no opportunity cost.
  clauses: ["IV.3"]
  tables:
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,100
    aislados: |
      fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable,minutos
      2026-10-01,8,GRUPO-1,LIMA,30,20,100.01,60
  findings: []
  results:
    settlement:
      - {urs: GRUPO-1, CO: "0.00", LIQ: "0.00"}

isolated-with-two-negatives:
  es: >-
    (20 − 30) × (100 − 140) = S/ 400: se paga, y se advierte.
  en: >-
    (20 − 30) × (100 − 140) = S/ 400: it is paid, with a warning.
  clauses: ["IV.3"]
  tables:
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,100
    aislados: |
      fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable,minutos
      2026-10-01,8,GRUPO-1,LIMA,20,30,140,60
  findings:
    - {clause: IV.3, severity: warning, subject: GRUPO-1}
  results:
    settlement:
      - {urs: GRUPO-1, CO: "400.00", LIQ: "400.00"}

every-term-together:
  es: >-
    Con una adjudicación de 10 MW a 120 y precio 100, RAd es 10 × 20 × 24 = 4,800. AR es 10 × 100 = 1,000,
    PRNS 1.1 × 2 × 200 = 440 y PRNDI 1.1 × 1 × 300 = 330. LIQ es 4,800 + 1,000 + 0 − 440 − 330 = S/ 5,030.
  en: >-
    With an award of 10 MW at 120 and a price of 100, RAd is 10 × 20 × 24 = 4,800. AR is 10 × 100 = 1,000,
    PRNS 1.1 × 2 × 200 = 440 and PRNDI 1.1 × 1 × 300 = 330. LIQ is 4,800 + 1,000 + 0 − 440 − 330 = S/ 5,030.
  clauses: ["IV.1.2"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,1,100,50,0.25,0.5
      2026-10-01,2,100,50,0.25,0.5
      2026-10-01,3,100,50,0.25,0.5
      2026-10-01,4,100,50,0.25,0.5
      2026-10-01,5,100,50,0.25,0.5
      2026-10-01,6,100,50,0.25,0.5
      2026-10-01,7,100,50,0.25,0.5
      2026-10-01,8,100,50,0.25,0.5
      2026-10-01,9,100,50,0.25,0.5
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
      2026-10-01,15,100,50,0.25,0.5
      2026-10-01,16,100,50,0.25,0.5
      2026-10-01,17,100,50,0.25,0.5
      2026-10-01,18,100,50,0.25,0.5
      2026-10-01,19,100,50,0.25,0.5
      2026-10-01,20,100,50,0.25,0.5
      2026-10-01,21,100,50,0.25,0.5
      2026-10-01,22,100,50,0.25,0.5
      2026-10-01,23,100,50,0.25,0.5
      2026-10-01,24,100,50,0.25,0.5
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,90
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,120
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,10
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,2,si,60
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,1,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, RAd: "4800.00", AR: "1000.00", CAd: "0.00", PRNS: "440.00", PRNDI: "330.00", LIQ: "5030.00"}

awarded-reserve-of-one-period:
  es: 6 MW adjudicados a 303.18, con un precio de 115.36, dan 6 × 187.82 = S/ 1,126.92; el ejemplo del regulador imprime 1,127.
  en: 6 MW awarded at 303.18, with a price of 115.36, give 6 × 187.82 = S/ 1,126.92; the regulator's example prints 1,127.
  formula: awarded_reserve_payment
  given: {rads: 6, awarded_up_price: 303.18, prs: 115.36, radb: 0, awarded_down_price: 0, prb: 115.36}
  gives: 1126.92

awarded-below-the-price:
  es: >-
    La adjudicación se trunca a 10.00 MW y 40.99. Con un precio a bajar de 50, RAd es 10 × (−9.01) × 24 = −S/
    2,162.40.
  en: >-
    The award is truncated to 10.00 MW and 40.99. With a downward price of 50, RAd is 10 × (−9.01) × 24 = −S/
    2,162.40.
  clauses: ["IV.1.4"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,1,100,50,0.25,0.5
      2026-10-01,2,100,50,0.25,0.5
      2026-10-01,3,100,50,0.25,0.5
      2026-10-01,4,100,50,0.25,0.5
      2026-10-01,5,100,50,0.25,0.5
      2026-10-01,6,100,50,0.25,0.5
      2026-10-01,7,100,50,0.25,0.5
      2026-10-01,8,100,50,0.25,0.5
      2026-10-01,9,100,50,0.25,0.5
      2026-10-01,10,100,50,0.25,0.5
      2026-10-01,11,100,50,0.25,0.5
      2026-10-01,12,100,50,0.25,0.5
      2026-10-01,13,100,50,0.25,0.5
      2026-10-01,14,100,50,0.25,0.5
      2026-10-01,15,100,50,0.25,0.5
      2026-10-01,16,100,50,0.25,0.5
      2026-10-01,17,100,50,0.25,0.5
      2026-10-01,18,100,50,0.25,0.5
      2026-10-01,19,100,50,0.25,0.5
      2026-10-01,20,100,50,0.25,0.5
      2026-10-01,21,100,50,0.25,0.5
      2026-10-01,22,100,50,0.25,0.5
      2026-10-01,23,100,50,0.25,0.5
      2026-10-01,24,100,50,0.25,0.5
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,bajar,10.009,40.999
  findings: []
  results:
    settlement:
      - {urs: URS-A, RAd: "-2162.40"}

assigned-in-both-directions:
  es: >-
    20 MW a subir a 100 y 10 MW a bajar a 50 dan S/ 2,500.
  en: >-
    20 MW up at 100 and 10 MW down at 50 give S/ 2,500.
  clauses: ["IV.1.5"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,20
      2026-10-01,8,URS-A,bajar,10
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "2500.00", CAd: null, LIQ: null}

assigned-without-its-price:
  es: >-
    Falta el precio del periodo 9, así que AR queda sin determinar.
  en: >-
    The price of period 9 is missing, so AR is unknown.
  clauses: ["IV.1.5"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,20
      2026-10-01,9,URS-A,subir,20
  findings:
    - {clause: IV.1.5, severity: incomplete, subject: URS-A, period: "9"}
  results:
    settlement:
      - {urs: URS-A, AR: null}

penalty-without-its-factor:
  es: >-
    Un déficit de 20 MW cuesta 1.1 × 20 × 230.75 = S/ 5,076.50. Publicarlo sin el 1.1 es un incumplimiento.
  en: >-
    A deficit of 20 MW costs 1.1 × 20 × 230.75 = S/ 5,076.50. Publishing it without the 1.1 is a breach.
  clauses: ["IV.1.6", "14.2"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,96
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,20,si,60
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,PRNS,4615.00
  findings:
    - {clause: IV.1.6, severity: breach, subject: URS-A, expected: "5076.50", found: "4615.00", at_stake: "-461.50"}
  results:
    settlement:
      - {urs: URS-A, PRNS: "5076.50", AR: null}

deficit-cost-below-the-limit:
  es: >-
    Con CMgCP 199.99 rige el límite: 1.1 × 10 × 200 = S/ 2,200.
  en: >-
    With CMgCP at 199.99 the limit applies: 1.1 × 10 × 200 = S/ 2,200.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,199.99
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,bajar,10,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNS: "2200.00"}

deficit-cost-above-the-limit:
  es: >-
    Con CMgCP 200.01 rige el costo: 1.1 × 10 × 200.01 = S/ 2,200.11.
  en: >-
    With CMgCP at 200.01 the cost applies: 1.1 × 10 × 200.01 = S/ 2,200.11.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,200.01
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,bajar,10,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNS: "2200.11"}

deficit-not-attributable:
  es: >-
    Un déficit no imputable no se paga.
  en: >-
    A deficit that is not attributable costs nothing.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,200.01
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,bajar,10,no,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNS: "0.00"}

deficit-at-quarter-hour-costs:
  es: >-
    Los cuartos de hora promedian 300. 10 MW durante 30 minutos cuestan 1.1 × 5 × 300 = S/ 1,650.
  en: >-
    The quarter hours average 300. 10 MW for 30 minutes cost 1.1 × 5 × 300 = S/ 1,650.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,intervalo,barra,cmg
      2026-10-01,29,LIMA,100
      2026-10-01,30,LIMA,200
      2026-10-01,31,LIMA,300
      2026-10-01,32,LIMA,600
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10,si,30
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNS: "1650.00"}

deficit-with-a-quarter-hour-missing:
  es: >-
    Con tres de los cuatro cuartos de hora no hay promedio horario, y PRNS queda sin determinar.
  en: >-
    Three of the four quarter hours give no hourly mean, so PRNS is unknown.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,intervalo,barra,cmg
      2026-10-01,29,LIMA,100
      2026-10-01,30,LIMA,200
      2026-10-01,31,LIMA,300
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10,si,30
  findings:
    - {clause: IV.1.6, severity: incomplete, period: "8"}
  results:
    settlement:
      - {urs: URS-A, PRNS: null}

unavailable-at-the-coverage-limit:
  es: >-
    El mayor precio es el límite de cobertura: 1.1 × 10 × 300 = S/ 3,300.
  en: >-
    The highest price is the coverage limit: 1.1 × 10 × 300 = S/ 3,300.
  clauses: ["IV.1.7"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,299.99
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,120
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNDI: "3300.00"}

unavailable-at-the-marginal-cost:
  es: >-
    El mayor precio es el CMgCP: 1.1 × 10 × 300.01 = S/ 3,300.11.
  en: >-
    The highest price is CMgCP: 1.1 × 10 × 300.01 = S/ 3,300.11.
  clauses: ["IV.1.7"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,300.01
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,120
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNDI: "3300.11"}

unavailable-as-in-the-example:
  es: >-
    Con la lectura del ejemplo no cuenta el límite de cobertura: 1.1 × 10 × 200 = S/ 2,200.
  en: >-
    Under the example's reading the coverage limit does not count: 1.1 × 10 × 200 = S/ 2,200.
  clauses: ["IV.1.7"]
  readings: {prndi-price: example}
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,90
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,120
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10,si,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, PRNDI: "2200.00"}

unavailable-beyond-the-award:
  es: >-
    10.01 MW no disponibles superan los 10 adjudicados: se cobran S/ 3,303.30 y se advierte.
  en: >-
    10.01 MW unavailable exceed the 10 awarded: S/ 3,303.30 are charged, with a warning.
  clauses: ["IV.1.7"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,200,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,90
    cobertura: |
      fecha,urs,sentido,mw,precio
      2026-10-01,URS-A,subir,10,120
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2026-10-01,8,URS-A,subir,10.01,si,60
  findings:
    - {clause: IV.1.7, severity: warning, subject: URS-A}
  results:
    settlement:
      - {urs: URS-A, PRNDI: "3303.30"}

deficit-at-and-above-the-programme:
  es: El déficit puede llegar a los 20 MW programados. Si los supera, se cobra como figura y se advierte.
  en: A deficit may reach the 20 MW programmed. One that exceeds them is charged as listed, with a warning.
  clauses: ["IV.1.6"]
  tables:
    urs: |
      urs,barra
      URS-A,NORTE
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,NORTE,100
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,8,100,50
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,8,URS-A,subir,20
      2026-10-01,8,URS-A,bajar,20
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-A,subir,20,si
      2026-10-01,8,URS-A,bajar,20.01,si
  findings:
    - {clause: "IV.1.6", severity: warning, direction: bajar, code: liquidation.deficit_above_reserve}

use-above-the-basepoint:
  es: Una consigna de 112 MW sobre una referencia de 100 usa 12 MW a subir.
  en: A setpoint of 112 MW over a basepoint of 100 uses 12 MW upward.
  formula: upward_use
  given: {setpoint: 112, basepoint: 100, presence: 1}
  gives: 12

use-without-presence:
  es: Un grupo sin presencia no usa reserva, aunque su consigna se aparte.
  en: A group with no presence uses no reserve, even if its setpoint departs.
  formula: downward_use
  given: {setpoint: 90, basepoint: 100, presence: 0}
  gives: 0

utilisation-of-an-hour:
  es: 12 MW usados durante media hora, con 40 MW asignados, dan un factor de 0.15.
  en: 12 MW used for half an hour, with 40 MW assigned, give a factor of 0.15.
  formula: utilisation_factor
  given: {used_energy: 6, system_assigned: 40}
  gives: 0.15

period-with-no-mw-ends-the-run:
  es: Un periodo sin reserva asignada corta la racha, aunque el CMgCP siga sobre el Precio Límite.
  en: A period with no assigned reserve ends the run, even if the CMgCP stays above the price limit.
  formula: run_with_reserve
  given: {previous_run: 3, cmg: 300, limit: 230, ras: 0, rab: 0}
  gives: 0

cost-at-the-limit-ends-the-run-of-prices:
  es: Un CMgCP igual al Precio Límite no lo supera, de modo que la racha vuelve a cero.
  en: A CMgCP equal to the price limit does not exceed it, so the run returns to zero.
  formula: run_of_prices
  given: {previous_run: 3, cmg: 230, limit: 230}
  gives: 0

fourth-period-of-a-run-earns-nothing:
  es: El cuarto periodo seguido completa la condición, pero todavía no se compensa.
  en: The fourth period in a row completes the condition, but is not yet compensated.
  formula: compensation_due
  given: {run: 4, compensation: 850}
  gives: 0

fifth-period-of-a-run-is-compensated:
  es: Se compensa desde el periodo que sigue a los cuatro.
  en: Compensation starts with the period that follows the four.
  formula: compensation_due
  given: {run: 5, compensation: 850}
  gives: 850

absent-group-uses-no-upward-reserve:
  es: Un grupo que no brinda RSF por asignación del COES no cuenta para α, aunque su consigna suba 15 MW.
  en: A group that is not serving on COES's assignment does not count for α, though its setpoint rises 15 MW.
  formula: upward_use
  given: {setpoint: 115, basepoint: 100, presence: 0}
  gives: 0
