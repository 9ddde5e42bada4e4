blameless-outage-charged:
  es: >-
    El COES cobra 1.1 × 10 × 300 = S/ 3,300 por una indisponibilidad no imputable. El hallazgo nombra la
    lectura de la que depende.
  en: >-
    COES charges 1.1 × 10 × 300 = S/ 3,300 for unavailability that is not attributable. The finding names the
    reading that it rests on.
  clauses: [IV.1.7]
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
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,19,URS-A,subir,10,no
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,PRNDI,3300
  findings:
    - {clause: IV.1.7, severity: breach, at_stake: "3300.00", rests_on: "['prndi-attribution']"}
    - {clause: IV.1.7, severity: warning, code: liquidation.outage_without_awards}

any-outage-is-charged:
  es: >-
    Con la otra lectura, ese cobro es correcto.
  en: >-
    Under the other reading, that charge is right.
  clauses: [IV.1.7]
  readings: {prndi-attribution: any}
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
    indisponibilidad: |
      fecha,periodo,urs,sentido,mw,imputable
      2026-10-01,19,URS-A,subir,10,no
    liquidacion_coes: |
      urs,concepto,monto
      URS-A,PRNDI,3300
  findings:
    - {clause: IV.1.7, severity: warning, code: liquidation.outage_without_awards}

retailer-on-published-totals:
  es: >-
    Quien retiró 250 de 1,000 MWh paga 100,000 × 70/100 × 250/1,000 = S/ 17,500, y se le cobraron S/ 18,000.
  en: >-
    One who withdrew 250 of 1,000 MWh pays 100,000 × 70/100 × 250/1,000 = S/ 17,500, and was charged S/
    18,000.
  clauses: [IV.4.1, "14.5"]
  tables:
    totales_coes: |
      liq_tot,dt_rer_tot,dt_dem,dt_rer_suma,retiros_total
      100000,30,70,40,1000
    rer: |
      fecha,intervalo,participante,central,tecnologia,programado_mwh,ejecutado_mwh
    retiros: |
      participante,retiro_mwh
      RIO,250
    pagos_coes: |
      participante,monto
      RIO,18000
  findings:
    - {clause: IV.4.1, severity: breach, subject: RIO, expected: "17500.00", at_stake: "500.00"}

unlinked-consumption-is-netted:
  es: >-
    En el único intervalo que cuenta, la central dio 8 MWh más de lo programado y el equipo sin vincular de su
    titular consumió 5. Paga 100,000 × 30/100 × 3/40 = S/ 2,250.
  en: >-
    In the only interval that counts, the plant gave 8 MWh above its programme and its holder's unlinked
    equipment consumed 5. It pays 100,000 × 30/100 × 3/40 = S/ 2,250.
  clauses: [IV.4.1, IV.4.2]
  tables:
    totales_coes: |
      liq_tot,dt_rer_tot,dt_dem,dt_rer_suma,retiros_total
      100000,30,70,40,1000
    rer: |
      fecha,intervalo,participante,central,tecnologia,programado_mwh,ejecutado_mwh
      2026-10-01,50,SOL,CS,solar,10,18
    exclusiones: |
      fecha,intervalo
      2026-10-01,1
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
    retiros: |
      participante,retiro_mwh
      SOL,0
    equipos: |
      equipo,capacidad_mw,titular
      BESS,20,SOL
    energia_equipos: |
      fecha,intervalo,equipo,energia_mwh,tratamiento
      2026-10-01,50,BESS,-5,retiro
    pagos_coes: |
      participante,monto
      SOL,2250
  findings: []
  results:
    payments: [{participant: SOL, amount: "2250.00"}]
    deviation_costs:
      - {plant: CS, deviation_mwh: "8.000", amount: "6000.00"}
      - {plant: BESS, deviation_mwh: "-5.000", amount: "-3750.00"}

injection-is-not-netted:
  es: >-
    Solo se netea el consumo: lo que el equipo inyecta no cambia el error.
  en: >-
    Only consumption is netted: what the equipment injects leaves the error as it is.
  formula: error_net_of_equipment
  given: {plants_error: 8, unlinked_energy: 5}
  gives: 8

cost-at-the-limit:
  es: >-
    Un CMgCP igual al Precio Límite no lo supera.
  en: >-
    A CMgCP equal to the price limit is not above it.
  formula: cost_exceeds_limit
  given: {cmg: 230, limit: 230}
  gives: no

cost-over-the-limit:
  es: >-
    Un céntimo más lo supera.
  en: >-
    One céntimo more is above it.
  formula: cost_exceeds_limit
  given: {cmg: 230.01, limit: 230}
  gives: yes

blameless-shortfall:
  es: >-
    Lo que no es imputable al agente no se cobra.
  en: >-
    What is not the agent's fault is not charged.
  formula: charged_shortfall
  given: {shortfall: 12, is_agents_fault: no}
  gives: 0
