incentive-on-each-side:
  es: >-
    f_IO = 500,000 / 100,000 / 50 = 0.1. Con 220 en Lima, el factor es 220 / CMg hasta un CMg de 200, y desde ahí,
    1.1.
  en: >-
    f_IO = 500,000 / 100,000 / 50 = 0.1. With 220 in Lima, the factor is 220 / CMg up to a CMg of 200, and 1.1 from
    there on.
  clauses: ["R212-2023:1"]
  tables:
    retiros_no_declarados: |
      cliente,cmg,cmg_promedio,precio_barra_lima,compensacion_io,retiros_mwh
      A,80,50,220,500000,100000
      B,199.99,50,220,500000,100000
      C,200,50,220,500000,100000
      D,400,50,220,500000,100000
  findings: []
  results:
    incentive_factor:
      - {client: A, factor: "2.750000000", f_io: "0.100000000"}
      - {client: B, factor: "1.100055003", branch: lima_price}
      - {client: C, factor: "1.100000000", branch: marginal_cost}
      - {client: D, factor: "1.100000000"}

incentive-with-zero-cost:
  es: Con un costo marginal de cero, la fórmula no da un factor.
  en: With a marginal cost of zero, the formula gives no factor.
  clauses: ["R212-2023:1"]
  tables:
    retiros_no_declarados: |
      cliente,cmg,cmg_promedio,precio_barra_lima,compensacion_io,retiros_mwh
      A,0,50,220,500000,100000
  findings:
    - {clause: "R212-2023:1", severity: incomplete, subject: A}
  results:
    incentive_factor:
      - {factor: null}

incentive-without-its-correction:
  es: Aplicar 1 en lugar de 1.1 omite f_IO.
  en: Applying 1 instead of 1.1 leaves out f_IO.
  clauses: ["R212-2023:1"]
  tables:
    retiros_no_declarados: |
      cliente,cmg,cmg_promedio,precio_barra_lima,compensacion_io,retiros_mwh,factor_aplicado
      A,400,50,220,500000,100000,1
      B,400,50,220,500000,100000,1.1
  findings:
    - {clause: "R212-2023:1", severity: breach, subject: A, expected: "1.100000"}

incentive-from-december-2023:
  es: La fórmula rige el 1 de diciembre de 2023, y no la víspera.
  en: The formula applies on 1 December 2023, and not the day before.
  clauses: ["R212-2023:6"]
  tables:
    retiros_no_declarados: |
      cliente,cmg,cmg_promedio,precio_barra_lima,compensacion_io,retiros_mwh,fecha
      A,80,50,220,500000,100000,2023-11-30
      B,80,50,220,500000,100000,2023-12-01
  findings:
    - {clause: "R212-2023:6", severity: incomplete, subject: A}
  results:
    incentive_factor:
      - {client: A, factor: null}
      - {client: B, factor: "2.750000000"}

incentive-in-an-earlier-month:
  es: Sin fechas, decide el mes indicado.
  en: With no dates, the month given decides.
  clauses: ["R212-2023:6"]
  month: 2023-11
  tables:
    retiros_no_declarados: |
      cliente,cmg,cmg_promedio,precio_barra_lima,compensacion_io,retiros_mwh
      A,80,50,220,500000,100000
  findings:
    - {clause: "R212-2023:6", severity: incomplete}
