regulator-example-of-a-payment:
  es: Parte por desviaciones del pago del ejemplo del Informe N° 075-2026-GRT, 2,380,125 × 1/2 × 1/10.
  en: The part for deviations of the payment in the example of Informe N° 075-2026-GRT, 2,380,125 × 1/2 × 1/10.
  formula: payment_for_deviations
  given: {liq_tot: 2380125, dt_rer_tot: 100, dt_dem: 100, dt_rer_own: 10, dt_rer_sum: 100}
  gives: 119006.25

penalty-without-its-factor:
  es: Un déficit de 20 MW cuesta 1.1 × 20 × 230.75 = S/ 5,076.50. Publicarlo sin el 1.1 es un incumplimiento.
  en: A deficit of 20 MW costs 1.1 × 20 × 230.75 = S/ 5,076.50. Publishing it without the 1.1 is a breach.
  clauses: [IV.1.6, "14.2"]
  tables:
    urs: &urs |
      urs,barra
      URS-A,LIMA
    limites: |
      fecha,limite_ma
      2026-10-01,230.75
    cmg: |
      fecha,periodo,barra,cmg
      2026-10-01,8,LIMA,96
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,8,URS-A,subir,20,si
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,PRNS,4615.00
  findings:
    - {clause: IV.1.6, severity: breach, subject: URS-A, expected: "5076.50", found: "4615.00", at_stake: "-461.50"}
  results:
    settlement: [{urs: URS-A, PRNS: "5076.50", AR: null}]
