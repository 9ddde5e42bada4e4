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
