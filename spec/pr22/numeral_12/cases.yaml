assigned-more-on-coes-order:
  es: >-
    El COES ordena subir de 20 a 30 MW: se asignan 30 MW, 30 × 100 = S/ 3,000.
  en: >-
    COES orders 30 MW in place of 20: 30 MW are assigned, 30 × 100 = S/ 3,000.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,30,coes,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "3000.00"}

assigned-more-on-agents-initiative:
  es: >-
    El agente ejecuta 30 MW de 20 por su cuenta: siguen asignados 20 MW, S/ 2,000.
  en: >-
    The agent executes 30 MW of 20 on its own: 20 MW stay assigned, S/ 2,000.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,30,agente,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "2000.00"}

assigned-less-by-agents-fault:
  es: >-
    El agente ejecuta 15 MW de 20 por su causa: se asignan 15 MW, S/ 1,500, y se advierte que falta el
    déficit.
  en: >-
    The agent executes 15 MW of 20 by its own fault: 15 MW are assigned, S/ 1,500, with a warning that no
    deficit is listed.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,15,agente,60
  findings:
    - {clause: "12.2", severity: warning, subject: URS-A, code: liquidation.shortfall_without_deficit}
  results:
    settlement:
      - {urs: URS-A, AR: "1500.00"}

assigned-less-on-coes-order:
  es: >-
    Se ejecutan 15 MW de 20 por disposición del COES: siguen asignados 20 MW, S/ 2,000.
  en: >-
    15 MW of 20 are executed on COES's order: 20 MW stay assigned, S/ 2,000.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,15,coes,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "2000.00"}

assigned-less-for-another-cause:
  es: >-
    Se ejecutan 15 MW de 20 por otra causa: siguen asignados 20 MW, S/ 2,000.
  en: >-
    15 MW of 20 are executed for another cause: 20 MW stay assigned, S/ 2,000.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,15,otra,60
  findings: []
  results:
    settlement:
      - {urs: URS-A, AR: "2000.00"}

assigned-less-with-no-cause:
  es: >-
    Se ejecutan 15 MW de 20 y no consta la causa: se toman 20 MW, S/ 2,000, con una advertencia.
  en: >-
    15 MW of 20 are executed and no cause is given: 20 MW are taken, S/ 2,000, with a warning.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,20,15,,60
  findings:
    - {clause: "12.2", severity: warning, code: liquidation.no_cause}
  results:
    settlement:
      - {urs: URS-A, AR: "2000.00"}

assigned-part-of-an-hour:
  es: >-
    30 MW durante 20 minutos y 12 MW durante 15 equivalen a 13 MW en la hora: S/ 1,300.
  en: >-
    30 MW for 20 minutes and 12 MW for 15 amount to 13 MW over the hour: S/ 1,300.
  clauses: ["12.3"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar,alfa,beta
      2026-10-01,8,100,50,0.25,0.5
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2026-10-01,8,URS-A,subir,30,,,20
      2026-10-01,8,URS-A,subir,30,12,agente,15
  findings:
    - {clause: "12.2", severity: warning, code: liquidation.shortfall_without_deficit}
  results:
    settlement:
      - {urs: URS-A, AR: "1300.00"}

cause-without-executed-reserve:
  es: Una causa sin la reserva ejecutada no cambia lo asignado, y se advierte.
  en: A cause without the executed reserve does not change what is assigned, and is warned of.
  clauses: ["12.2"]
  tables:
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2026-10-01,8,100,50
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2026-10-01,8,URS-A,subir,20,,agente
  findings:
    - {clause: "12.2", severity: warning, code: liquidation.no_executed_reserve}
