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
