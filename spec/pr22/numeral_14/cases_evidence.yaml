whole-soles-within-half:
  es: >-
    Si todo se publicó en soles enteros, S/ 1,900 coincide con 10 × 190.05 = S/ 1,900.50.
  en: >-
    If everything was published in whole soles, S/ 1,900 matches 10 × 190.05 = S/ 1,900.50.
  clauses: ["14.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190.05,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1900
  findings: []
  results:
    comparisons: [{recomputed: "1900.50", status: match}]

whole-soles-beyond-half:
  es: >-
    El redondeo a soles no explica S/ 0.51, y la diferencia conserva sus céntimos.
  en: >-
    Rounding to soles does not explain S/ 0.51, and the difference keeps its céntimos.
  clauses: ["14.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190.051,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1900
  findings:
    - {clause: IV.1.5, severity: breach, expected: "1900.51", at_stake: "0.51"}

urs-with-no-rows:
  es: >-
    Una URS de la que no se entregó ninguna fila queda sin verificar; no se toma como cero.
  en: >-
    A URS of which no row was given is unverified; it is not taken as zero.
  clauses: ["14.2"]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1900
      URS-OTRA,AR,50000
  findings:
    - {clause: "14.2", severity: incomplete, subject: URS-OTRA, at_stake: "null"}
  results:
    settlement: [{urs: URS-OTRA, AR: "null"}]

urs-with-no-rows-in-the-whole-market:
  es: >-
    Si se declara que el mercado está completo, esa URS no tuvo reserva, y pagarle es un incumplimiento.
  en: >-
    If the market is declared whole, that URS had no reserve, and paying it is a breach.
  clauses: ["14.2"]
  set: {mercado_completo: si}
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1900
      URS-OTRA,AR,50000
  findings:
    - {clause: IV.1.5, severity: breach, subject: URS-OTRA, at_stake: "-50000.00"}

hour-missing-from-the-itemised-list:
  es: >-
    El detalle del COES omite el periodo 20, que vale 10 × 200 = S/ 2,000. Queda por confirmar.
  en: >-
    COES's itemised list lacks period 20, worth 10 × 200 = S/ 2,000. It is left to confirm.
  clauses: ["14.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
      2026-10-01,20,200,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
      2026-10-01,20,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto,fecha,periodo
      URS-A,AR,1900,2026-10-01,19
  findings:
    - {clause: IV.1.5, severity: incomplete, period: "20", to_confirm: "2000.00"}

day-with-prices-and-no-reserve:
  es: >-
    El día 2 tiene precios y ninguna fila de reserva, así que podría explicar lo pagado de más.
  en: >-
    The 2nd has prices and no row of reserve, so it could explain what was overpaid.
  clauses: ["14.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
      2026-10-02,19,190,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,3800
  findings:
    - {clause: IV.1.5, severity: incomplete, to_confirm: "-1900.00"}
    - {clause: IV.1.5, severity: warning, date: "2026-10-02"}

day-without-reserve-excuses-no-shortfall:
  es: >-
    Ese día solo podría sumar, de modo que no excusa un pago menor que el debido.
  en: >-
    That day could only add, so it does not excuse paying less than is due.
  clauses: ["14.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
      2026-10-02,19,190,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1000
  findings:
    - {clause: IV.1.5, severity: breach, at_stake: "900.00"}
    - {clause: IV.1.5, severity: warning, date: "2026-10-02"}

penalty-printed-as-a-deduction:
  es: >-
    El PRNS de 1.1 × 10 × 250 = S/ 2,750 figura en negativo, y el LIQ lo descuenta bien.
  en: >-
    The PRNS of 1.1 × 10 × 250 = S/ 2,750 is printed as negative, and the LIQ deducts it rightly.
  clauses: ["14.2", IV.1.6]
  tables:
    urs: |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,250,300
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,19,LIMA,100
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,19,URS-A,subir,10,si
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,AR,1900
      URS-A,PRNS,-2750
      URS-A,LIQ,-850
  findings: []

two-months-with-their-figures:
  es: >-
    Con la columna mes, cada mes se compara solo con su cifra: en noviembre, 10 × 100 = S/ 1,000.
  en: >-
    With the column mes, each month is held against its own figure alone: in November, 10 × 100 = S/ 1,000.
  clauses: ["14.2"]
  month: 2026-11
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,19,190,5
      2026-11-01,19,100,5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,19,URS-A,subir,10
      2026-11-01,19,URS-A,subir,10
    liquidacion_coes: |
      urs,concepto,monto,mes
      URS-A,AR,1900,2026-10
      URS-A,AR,1000,2026-11
  findings: []
  results:
    comparisons: [{published: "1000.00", status: match}]
