opportunity-in-force:
  es: Texto vigente, con medias horas. (50 − (40 + (0.3 × 20 − 0.2 × 10) × 0.5)) × (100 − 60) = S/ 320.
  en: Text in force, with half hours. (50 − (40 + (0.3 × 20 − 0.2 × 10) × 0.5)) × (100 − 60) = S/ 320.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,320.01
  findings: []
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: "320.00"}

opportunity-as-drafted:
  es: El proyecto no convierte la reserva. (50 − (40 + 6 − 2)) × 40 = S/ 240.
  en: The draft does not convert the reserve. (50 − (40 + 6 − 2)) × 40 = S/ 240.
  clauses: ["R213-2021:IV.2.1"]
  readings: {opportunity-hours: draft}
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60
  findings: []
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: "240.00"}

opportunity-by-quarter-hours:
  es: Con 96 periodos, (50 − (40 + 4 × 0.25)) × 40 = S/ 360.
  en: With 96 periods, (50 − (40 + 4 × 0.25)) × 40 = S/ 360.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable,periodos_dia
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60,96
  findings: []
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: "360.00"}

opportunity-floors:
  es: No suman ni restan un periodo sin energía perdida, uno con margen negativo ni uno con ambos.
  en: A period with no energy forgone, one with a negative margin and one with both neither add nor subtract.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60
      2022-03-01,1,URS-A,40,40,20,10,0.3,0.2,100,60
      2022-03-01,2,URS-A,50,40,20,10,0.3,0.2,50,60
      2022-03-01,3,URS-A,40,40,20,10,0.3,0.2,50,60
  findings: []
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: "320.00"}

opportunity-factors-from-deviations:
  es: α = 54,000 / (100 × 1,800) = 0.3 y β = 28,800 / (80 × 1,800) = 0.2.
  en: α = 54,000 / (100 × 1,800) = 0.3 and β = 28,800 / (80 × 1,800) = 0.2.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,,,100,60
    desvios_consigna: |
      fecha,periodo,desvio_subir,desvio_bajar,ras_total_mw,rab_total_mw
      2022-03-01,48,54000,28800,100,80
  findings: []
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: "320.00"}
    opportunity_factors:
      - {alpha: "0.300000", beta: "0.200000"}

opportunity-without-a-factor:
  es: Un α en blanco no es cero.
  en: A blank α is not zero.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,,0.2,100,60
  findings:
    - {clause: "R213-2021:IV.2.1", severity: incomplete, period: 48}
  results:
    opportunity_cost:
      - {urs: URS-A, date: "2022-03-01", amount: null}

opportunity-underpaid:
  es: Publicar S/ 240 deja S/ 80 sin pagar.
  en: Publishing S/ 240 leaves S/ 80 unpaid.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,240
  findings:
    - {clause: "R213-2021:IV.2.1", severity: breach, expected: "320.00", found: "240.00", at_stake: "80.00"}

opportunity-above-a-partial-day:
  es: Un monto mayor puede deberse a los periodos que no se entregaron.
  en: A higher amount may be due to the periods that were not given.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable
      2022-03-01,48,URS-A,50,40,20,10,0.3,0.2,100,60
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,400
  findings:
    - {clause: "R213-2021:IV.2.1", severity: incomplete, found: "400.00"}

opportunity-overpaid:
  es: Con el día completo, aquí dos periodos de 12 horas, 2 × 10 × 40 = S/ 800 y el exceso es un incumplimiento.
  en: With the whole day, here two periods of 12 hours, 2 × 10 × 40 = S/ 800 and the excess is a breach.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable,periodos_dia
      2022-03-01,1,URS-A,50,40,0,0,,,100,60,2
      2022-03-01,2,URS-A,50,40,0,0,,,100,60,2
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,800.02
  findings:
    - {clause: "R213-2021:IV.2.1", severity: breach, at_stake: "-0.02"}

opportunity-day-left-out:
  es: El COES lista un día de la URS y omite otro, en que se deben 10 MWh × S/ 80.
  en: COES lists one day of the URS and leaves out another, on which 10 MWh × S/ 80 are due.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable,periodos_dia
      2022-03-01,1,URS-A,50,40,0,0,0,0,100,20,1
      2022-03-02,1,URS-A,50,40,0,0,0,0,100,20,1
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,800.01
  findings:
    - {clause: "R213-2021:IV.2.1", severity: incomplete, date: "2022-03-02", to_confirm: "800.00"}

opportunity-factor-as-a-percentage:
  es: Un α de 30 parece un porcentaje, y se pregunta antes de acusar. Uno de 2 se toma como viene.
  en: An α of 30 looks like a percentage, and is questioned before anyone is accused. One of 2 is taken as given.
  clauses: ["R213-2021:IV.2.1"]
  tables:
    costo_oportunidad: |
      fecha,periodo,urs,pdo_sin_mwh,pdo_con_mwh,ras_mw,rab_mw,alfa,beta,cmg,costo_variable,periodos_dia
      2022-03-01,1,URS-A,100,40,1,0,30,0,100,20,1
      2022-03-01,1,URS-B,100,40,1,0,2,0,100,20,1
    costo_oportunidad_coes: |
      fecha,urs,monto
      2022-03-01,URS-A,4224
      2022-03-01,URS-B,960.02
  findings:
    - {clause: "R213-2021:IV.2.1", severity: warning, code: opportunity.percentage, subject: URS-A}
    - {clause: "R213-2021:IV.2.1", severity: incomplete, subject: URS-A}
    - {clause: "R213-2021:IV.2.1", severity: breach, subject: URS-B, at_stake: "-0.02"}
