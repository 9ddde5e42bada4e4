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
