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
