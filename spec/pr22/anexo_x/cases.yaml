price-limits-from-the-highest-forecast:
  es: Con factores supuestos de 2 y 3, los límites son 2 × 115.375 y 3 × 101.06. No cuentan una barra sin URS ni la de una URS con pruebas vencidas.
  en: With assumed factors of 2 and 3, the limits are 2 × 115.375 and 3 × 101.06. A bar with no URS does not count, nor that of a URS whose tests have expired.
  clauses: ["X.1.2", "X.2.2"]
  set: {factor_limite_ma: 2, factor_limite_mc: 3}
  tables:
    urs: |
      urs,barra,fecha_prueba
      URS-A,NORTE,2025-01-10
      URS-B,SUR,2025-01-10
      URS-C,ESTE,2022-09-30
    cmg_previsto: |
      fecha,barra,cmg,mercado
      2026-10-01,NORTE,100.10,ajuste
      2026-10-01,SUR,115.375,ajuste
      2026-10-01,ESTE,400,ajuste
      2026-10-01,OESTE,500,ajuste
      2026-10-01,NORTE,101.06,cobertura
      2026-10-01,SUR,90,cobertura
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,230.75,303.18
  findings:
    - {clause: "8.2.3.c", severity: warning, code: qualification.only_test_dates}
  results:
    price_limits:
      - {market: ajuste, bar: SUR, limit: "230.75"}
      - {market: cobertura, bar: NORTE, limit: "303.18"}

price-limits-a-centimo-off:
  es: Un céntimo de menos o de más es un incumplimiento.
  en: One céntimo less or more is a breach.
  clauses: ["X.1.2", "X.2.2"]
  set: {factor_limite_ma: 2, factor_limite_mc: 3, mercado_completo: si}
  tables:
    urs: |
      urs,barra,fecha_prueba
      URS-A,NORTE,2025-01-10
      URS-B,SUR,2025-01-10
      URS-C,ESTE,2022-09-30
    cmg_previsto: |
      fecha,barra,cmg,mercado
      2026-10-01,NORTE,100.10,ajuste
      2026-10-01,SUR,115.375,ajuste
      2026-10-01,ESTE,400,ajuste
      2026-10-01,OESTE,500,ajuste
      2026-10-01,NORTE,101.06,cobertura
      2026-10-01,SUR,90,cobertura
    limites: |
      fecha,limite_ma,limite_mc
      2026-10-01,230.74,303.19
  findings:
    - {clause: "8.2.3.c", severity: warning, code: qualification.only_test_dates}
    - {clause: "X.2.2", severity: breach, expected: "230.75", found: "230.74"}
    - {clause: "X.1.2", severity: breach, expected: "303.18", found: "303.19"}

price-limit-from-part-of-the-day:
  es: Con una sola hora prevista, un límite más alto pudo venir de otra.
  en: With only one hour forecast, a higher limit may have come from another.
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 2}
  tables:
    urs: |
      urs,barra,fecha_prueba
      URS-A,NORTE,2025-01-10
      URS-B,SUR,2025-01-10
      URS-C,ESTE,2022-09-30
    cmg_previsto: |
      fecha,periodo,barra,cmg
      2026-10-01,8,NORTE,100
      2026-10-01,8,SUR,90
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
  findings:
    - {clause: "8.2.3.c", severity: warning, code: qualification.only_test_dates}
    - {clause: "X.2.2", severity: incomplete, expected: "200.00", found: "230.75"}

price-limit-without-a-bar:
  es: Si falta la previsión de la barra de una URS calificada, el límite queda sin determinar.
  en: If a qualified URS's bar has no forecast, the limit stays unknown.
  clauses: ["X.2.2"]
  set: {factor_limite_ma: 2}
  tables:
    urs: |
      urs,barra,fecha_prueba
      URS-A,NORTE,2025-01-10
      URS-B,SUR,2025-01-10
      URS-C,ESTE,2022-09-30
    cmg_previsto: |
      fecha,barra,cmg
      2026-10-01,NORTE,100
  findings:
    - {clause: "8.2.3.c", severity: warning, code: qualification.only_test_dates}
    - {clause: "X.2.2", severity: incomplete}
  results:
    price_limits:
      - {limit: null}
