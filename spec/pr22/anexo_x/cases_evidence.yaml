price-limit-above-the-bars-of-two-urs:
  es: La barra de otra empresa pudo fijar un límite de 480.
  en: Another company's bar may have set a limit of 480.
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 1.2}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,480
    urs: |
      urs,banda_mw,barra
      P,25,ESTE
      Q,25,OESTE
  findings:
    - {clause: "X.2.2", severity: incomplete, code: price_limits.may_differ, expected: "210.00", found: "480"}

price-limit-below-one-known-bar:
  es: "Falta el costo de OESTE, pero ESTE ya da 144: 143.99 es poco."
  en: "The cost at OESTE is missing, but ESTE already gives 144: 143.99 is too low."
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 1.2, mercado_completo: no}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
    limites: |
      fecha,limite_ma
      2027-03-16,143.99
    urs: |
      urs,banda_mw,barra
      P,25,ESTE
      Q,25,OESTE
  findings:
    - {clause: "X.2.2", severity: breach, code: price_limits.below_known_bar, expected: "144.00"}
    - {clause: "X.2.2", severity: incomplete, code: price_limits.no_forecast}

price-limit-with-the-factor-as-a-percentage:
  es: Un factor de 120 da cien veces el límite publicado, y no acusa a nadie.
  en: A factor of 120 gives a hundred times the published limit, and accuses nobody.
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 120}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,210
    urs: |
      urs,banda_mw,barra
      P,25,ESTE
      Q,25,OESTE
  findings:
    - {clause: "X.2.2", severity: incomplete, code: price_limits.scale}

price-limit-of-a-day-without-a-forecast:
  es: El 17 de marzo tiene límite publicado y ningún costo previsto.
  en: "17 March has a published limit and no forecast cost."
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 1.2}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,210
      2027-03-17,8000
    urs: |
      urs,titular,banda_mw,barra
      P,EP,25,ESTE
      Q,EQ,25,OESTE
  findings:
    - {clause: "X.2.2", severity: incomplete, code: price_limits.day_without_forecast, date: "2027-03-17"}

price-limit-before-a-urs-was-first-tested:
  es: Q recién pidió calificarse en abril, así que en marzo el límite es 1.2 × 120.
  en: Q did not apply until April, so in March the limit is 1.2 × 120.
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 1.2}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,144
    tramites: |
      urs,solicitud,analisis,pruebas
      Q,2027-04-05,2027-04-08,2027-04-20
    urs: |
      urs,titular,banda_mw,fecha_prueba,barra
      P,EP,25,2026-02-02,ESTE
      Q,EQ,25,2027-04-20,OESTE
  findings: []
  results:
    price_limits:
      - {bar: ESTE, limit: "144.00"}

price-limit-with-an-applicant-of-unknown-standing:
  es: "De Q no consta banda ni pruebas: tanto 144 como 210 serían correctos."
  en: "Q has neither band nor tests on record: 144 and 210 would both be right."
  clauses: ["X.2.2"]
  set: {fecha_corte: 2026-10-01, factor_limite_ma: 1.2, mercado_completo: si}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,144
    urs: |
      urs,titular,banda_mw,fecha_prueba,barra
      P,EP,25,2026-02-02,ESTE
      Q,EQ,,,OESTE
  findings: []
  results:
    price_limits:
      - {bar: ESTE, limit: "144.00"}

price-limit-between-two-possible-ones:
  es: "180 no es ninguno de los dos, y queda por confirmar."
  en: "180 is neither of them, and is left to confirm."
  clauses: ["X.2.2"]
  set: {fecha_corte: 2026-10-01, factor_limite_ma: 1.2, mercado_completo: si}
  tables:
    cmg_previsto: |
      fecha,barra,cmg
      2027-03-16,ESTE,120
      2027-03-16,OESTE,175
    limites: |
      fecha,limite_ma
      2027-03-16,180
    urs: |
      urs,titular,banda_mw,fecha_prueba,barra
      P,EP,25,2026-02-02,ESTE
      Q,EQ,,,OESTE
  findings:
    - {clause: "X.2.2", severity: incomplete, code: price_limits.may_differ, found: "180"}
