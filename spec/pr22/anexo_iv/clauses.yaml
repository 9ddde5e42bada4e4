"IV.1.1":
  title: {es: Términos de la liquidación, en: Terms of the liquidation}
  summary:
    es: >-
      La URS cobra por tres conceptos: reserva adjudicada (RAd), asignación de reserva (AR) y compensación
      adicional (CAd). Paga por dos: reserva no suministrada (PRNS) y reserva no disponible (PRNDI).
    en: >-
      A URS is paid under three heads: awarded reserve (RAd), reserve assignment (AR) and additional
      compensation (CAd). It pays under two: reserve not supplied (PRNS) and reserve not available (PRNDI).
  nature: descriptive
  related: ["IV.1.2"]
  folds: [1, 2, 3, 4, 5]

"IV.1.2":
  title: {es: Liquidación mensual de una URS (LIQ), en: Monthly liquidation of a URS (LIQ)}
  summary:
    es: >-
      El saldo mensual de cada URS resulta de restar sus dos pagos a sus tres derechos de cobro: LIQ = RAd +
      AR + CAd − PRNS − PRNDI.
    en: >-
      The monthly balance of each URS is its three entitlements less its two payments: LIQ = RAd + AR + CAd −
      PRNS − PRNDI.
  nature: descriptive
  related: ["IV.1.4", "IV.1.5", "IV.1.6", "IV.1.7", "IV.1.8"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}
  example:
    es: Una URS con reserva adjudicada cierra el mes con tres cobros y dos pagos.
    en: A URS with awarded reserve closes the month with three credits and two payments.
    given: {rad: 84250.40, ar: 1236480.75, cad: 6218.40, prns: 12691.25, prndi: 8003.95}
    gives: {liquidation: 1306254.35}

"IV.1.3":
  title: {es: Liquidación con el AGC indisponible, en: Liquidation when the AGC is unavailable}
  summary:
    es: >-
      El COES debe liquidar AR en todo periodo en que hubo servicio. Si su AGC no estuvo utilizable, puede valerse
      de la mejor información que tenga, con el criterio técnico que estime adecuado.
    en: >-
      COES must liquidate AR for every period in which the service was provided. If its AGC could not be used, it
      may rely on the best information that it has, with the technical criteria that it sees fit.
  nature: attested
  related: ["IV.1.5"]
  duty: {who: coes, when: liquidation, otherwise: miscalculated}

"IV.1.4":
  title: {es: Reserva adjudicada (RAd), en: Awarded reserve (RAd)}
  summary:
    es: >-
      El adjudicatario de cobertura cobra sus MW al precio adjudicado y los paga al precio del Mercado de
      Ajuste. Por periodo y sentido, RAd es MW adjudicados × (precio adjudicado − precio de ajuste). El monto
      del mes suma ambos sentidos y todos los periodos.
    en: >-
      A coverage awardee is paid for its MW at the awarded price and pays for them at the adjustment market
      price. For each period and direction, RAd is awarded MW × (awarded price − adjustment price). The
      month's amount sums both directions and all periods.
  nature: descriptive
  related: ["10.8", "11.11"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}
  example:
    es: >-
      Una URS tiene adjudicados 20 MW a subir a 180.00 y 15 MW a bajar a 70.00. En esta hora los precios de
      ajuste son 115.36 y 82.50, así que gana a subir y pierde a bajar.
    en: >-
      A URS was awarded 20 MW upward at 180.00 and 15 MW downward at 70.00. This hour's adjustment prices are
      115.36 and 82.50, so it gains upward and loses downward.
    given: {rads: 20, awarded_up_price: 180.00, prs: 115.36, radb: 15, awarded_down_price: 70.00, prb: 82.50}
    gives: {awarded_reserve_payment: 1105.30}

"IV.1.5":
  title: {es: Asignación de reserva (AR), en: Reserve assignment (AR)}
  summary:
    es: >-
      En cada periodo, la reserva asignada de cada sentido se paga al precio de ese sentido en el Mercado de
      Ajuste: AR = RAS × PRS + RAB × PRB. El mes suma los periodos. Los tramos más cortos que el periodo se
      ponderan por la fracción que ocupan de él, y en cada sentido no pueden durar, juntos, más que el
      periodo.
    en: >-
      In each period, the assigned reserve of each direction is paid at that direction's adjustment market
      price: AR = RAS × PRS + RAB × PRB. The month sums the periods. Stretches shorter than the period are
      weighted by the fraction of it that they take up, and in each direction may not together outlast the
      period.
  nature: descriptive
  related: ["11.11", "12.2", "12.3"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}
  example:
    es: En una hora se asignan a una URS 40 MW a subir y 25 MW a bajar.
    en: In one hour a URS is assigned 40 MW upward and 25 MW downward.
    given: {ras: 40, prs: 115.36, rab: 25, prb: 82.50}
    gives: {assigned_reserve_payment: 6676.90}

"IV.1.6":
  title: {es: Pago por reserva no suministrada (PRNS), en: Payment for reserve not supplied (PRNS)}
  summary:
    es: >-
      El titular o el representante paga el déficit sobre la reserva programada en el Mercado de Ajuste cuando la
      causa es imputable al Agente, lo que consta en los reportes de 5.1.11. Por periodo, PRNS es 1.1 × (DRS +
      DRB) × el mayor de dos precios: el Precio Límite del Mercado de Ajuste en vigor y el CMgCP medio de la hora
      en la Barra de Entrega de esa URS. Los déficits de menos de un periodo se prorratean por tiempo, y el mes
      suma los periodos.
    en: >-
      The owner or representative pays for a deficit on reserve programmed in the adjustment market when the cause
      is attributable to the agent, as recorded in the reports of 5.1.11. For each period, PRNS is 1.1 × (DRS +
      DRB) × the higher of two prices: the adjustment limit in force and the hour's mean CMgCP at the URS's
      delivery busbar. Deficits shorter than a period are prorated by time, and the month sums the periods.
  nature: descriptive
  related: ["5.1.11", "12.2", "III.1.7"]
  duty: {who: pays, when: liquidation, otherwise: deducted}
  example:
    es: >-
      Por una falla propia, a una URS le faltan 20 MW a subir toda una hora. El límite, 230.75, es mayor que el
      CMgCP de su barra.
    en: >-
      Through its own failure a URS lacks 20 MW upward for a whole hour. The limit, 230.75, is above the CMgCP
      of its busbar.
    given: {drs: 20, drb: 0, limit: 230.75, cmg: 96.40}
    gives: {unsupplied_reserve_payment: 5076.50}

"IV.1.7":
  title: {es: Pago por reserva no disponible (PRNDI), en: Payment for reserve not available (PRNDI)}
  summary:
    es: >-
      El titular o el representante paga por la reserva adjudicada en cobertura que esté indisponible, en todo o
      en parte; los reportes de 5.1.11 registran, periodo por periodo, si la causa es imputable al Agente. Por
      periodo, PRNDI es 1.1 × (InDRS + InDRB) × el mayor de tres precios: el Precio Límite del Mercado de Ajuste
      en vigor, el del Mercado de Cobertura que regía al adjudicar y el CMgCP medio de la hora en la Barra de
      Entrega de esa URS. Las indisponibilidades de menos de un periodo se prorratean por tiempo, y el mes suma
      los periodos.
    en: >-
      The owner or representative pays for reserve awarded in the coverage market that is wholly or partly
      unavailable; the reports of 5.1.11 record, period by period, whether the cause is attributable to the agent.
      For each period, PRNDI is 1.1 × (InDRS + InDRB) × the highest of three prices: the adjustment limit in
      force, the coverage limit that applied at the award and the hour's mean CMgCP at the URS's delivery busbar.
      Unavailability shorter than a period is prorated by time, and the month sums the periods.
  nature: descriptive
  related: ["5.1.11", "10.9"]
  duty: {who: pays, when: liquidation, otherwise: deducted}
  example:
    es: >-
      Una URS adjudicada entra en mantenimiento, y durante una hora no tiene sus 20 MW a subir ni sus 15 MW a
      bajar. El mayor precio es el límite de cobertura.
    en: >-
      An awarded URS goes into maintenance, and for an hour lacks its 20 MW upward and its 15 MW downward. The
      highest price is the coverage limit.
    given: {indrs: 20, indrb: 15, limit: 230.75, coverage_limit: 303.18, cmg: 96.40}
    gives: {unavailable_reserve_payment: 11672.43}

"IV.1.8":
  title: {es: Compensación adicional (CAd), en: Additional compensation (CAd)}
  summary:
    es: >-
      Se compensa a una URS con reserva asignada, desde el periodo siguiente, tras 4 periodos seguidos en que el
      CMgCP medio horario de su Barra de Entrega es mayor que el Precio Límite del Mercado de Ajuste en vigor. Por
      periodo, CAd es RAS × (1 − α) × (CMgCP − PRS) + β × RAB × (CMgCP − PRB), o cero si ese total es negativo;
      las asignaciones parciales se prorratean como en IV.1.5. Los factores α y β dividen el promedio por segundo
      de lo que las consignas del AGC subieron o bajaron respecto del basepoint, en los grupos que daban RSF,
      entre la reserva asignada a todas las URS en ese sentido. Sin AGC, el COES puede usar la mejor información
      que tenga.
    en: >-
      A URS with assigned reserve is compensated, from the next period, after 4 consecutive periods in which the
      hourly mean CMgCP at its delivery busbar is above the adjustment limit in force. For each period, CAd is RAS
      × (1 − α) × (CMgCP − PRS) + β × RAB × (CMgCP − PRB), or zero if that total is negative; partial assignments
      are prorated as in IV.1.5. The factors α and β divide the per-second average of how far AGC setpoints rose
      above or fell below the basepoint, in the groups providing RSF, by the reserve assigned to all URS in that
      direction. Without the AGC, COES may use the best information that it has.
  nature: descriptive
  related: ["IV.1.5", "X.2.2"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}
  example:
    es: >-
      Una URS tiene asignados 40 MW a subir y 25 MW a bajar. Desde las 14:00, el CMgCP de su barra supera el
      límite de 230.75. Las cuatro primeras horas no se compensan. En la quinta, de 18:00 a 19:00, el CMgCP es
      312.40 y el AGC usa el 35 % de la reserva a subir del sistema y el 20 % de la reserva a bajar.
    en: >-
      A URS is assigned 40 MW upward and 25 MW downward. From 14:00 the CMgCP of its busbar is above the limit
      of 230.75. The first four hours are not compensated. In the fifth, 18:00 to 19:00, the CMgCP is 312.40 and
      the AGC uses 35 % of the system's upward reserve and 20 % of its downward reserve.
    given: {ras: 40, alpha: 0.35, prs: 115.36, rab: 25, beta: 0.20, prb: 82.50, cmg: 312.40, run: 5,
      compensation: 6272.54}
    gives: {additional_compensation: 6272.54, compensation_due: 6272.54}

"IV.2":
  title: {es: Liquidación por insuficiencia de oferta, en: Liquidation when offers were insufficient}
  summary:
    es: >-
      La URS a la que se exigió reserva al amparo de 11.9 tiene una liquidación mensual de solo dos términos:
      LIQ = AR − PRNS.
    en: >-
      A URS called on for reserve under 11.9 has a monthly liquidation of just two terms: LIQ = AR − PRNS.
  nature: descriptive
  related: ["11.9", "IV.2.1", "IV.2.2"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}

"IV.2.1":
  title: {es: AR por insuficiencia de oferta, en: AR when offers were insufficient}
  summary:
    es: >-
      En cada periodo y sentido, los MW exigidos se pagan al menor de dos precios: el de ajuste de ese sentido
      y 1.05 veces el CMgCP medio del periodo en la Barra de Entrega de esa URS. Las asignaciones de menos de
      un periodo se prorratean por tiempo, y el mes suma los periodos.
    en: >-
      In each period and direction, the MW called are paid at the lower of two prices: that direction's
      adjustment price and 1.05 times the period's mean CMgCP at the URS's delivery busbar. Assignments
      shorter than a period are prorated by time, and the month sums the periods.
  nature: descriptive
  related: ["11.9", "IV.1.5"]
  duty: {who: collects, when: liquidation, otherwise: miscalculated}
  example:
    es: >-
      El COES exige 18 MW a subir a una URS que no ofertó. Los cobra a 1.05 × 96.40 = 101.22, que es menos que
      el precio de ajuste.
    en: >-
      COES calls 18 MW upward from a URS that did not offer. They are paid at 1.05 × 96.40 = 101.22, which is
      less than the adjustment price.
    given: {ras: 18, prs: 115.36, rab: 0, prb: 82.50, cmg: 96.40}
    gives: {called_reserve_payment: 1821.96}

"IV.2.2":
  title: {es: PRNS por insuficiencia de oferta, en: PRNS when offers were insufficient}
  summary:
    es: >-
      En cada periodo se examina si el déficit de la URS exigida es imputable al Agente; lo paga su titular o su
      representante. El monto es 1.1 × (DRS + DRB) × el mayor de dos precios: el Precio Límite del Mercado de
      Ajuste en vigor y el CMgCP medio de la hora en su Barra de Entrega. Los déficits de menos de un periodo se
      prorratean como en IV.1.6.
    en: >-
      Each period is examined to see whether the deficit of the URS called is attributable to the agent; its owner
      or representative pays for it. The amount is 1.1 × (DRS + DRB) × the higher of two prices: the adjustment
      limit in force and the hour's mean CMgCP at its delivery busbar. Deficits shorter than a period are prorated
      as in IV.1.6.
  nature: descriptive
  related: ["IV.1.6"]
  duty: {who: pays, when: liquidation, otherwise: deducted-called}

"IV.3":
  title: {es: Costo de oportunidad en sistemas aislados (CO), en: Opportunity cost in isolated systems (CO)}
  summary:
    es: >-
      Un grupo ajeno a toda URS que regula un Sistema Aislado Temporal cobra su costo de oportunidad. Por
      periodo, CO es (E_s − E_c) × (CMgCP − CV), o cero si el producto es negativo. E_s y E_c son su energía
      prevista en el PDO o RDO sin regulación y con ella, CMgCP es el promedio del periodo en su Barra de
      Entrega y CV, su costo variable. Si el aislamiento dura menos que el periodo, ambas energías se
      prorratean por tiempo.
    en: >-
      A group outside any URS that regulates a temporary isolated system is paid its opportunity cost. For
      each period, CO is (E_s − E_c) × (CMgCP − CV), or zero if the product is negative. E_s and E_c are its
      energy planned in the PDO or RDO without and with regulation, CMgCP is the period's mean at its delivery
      busbar and CV is its variable cost. If the isolation lasts less than the period, both energies are
      prorated by time.
  nature: descriptive
  related: ["6.3.4", "14.4"]
  duty: {who: group-collects, when: liquidation, otherwise: miscalculated}
  example:
    es: Por regular un sistema aislado, un grupo tiene previstos 38 MWh en vez de 52.
    en: To regulate an isolated system, a group is programmed for 38 MWh instead of 52.
    given: {energy_without: 52, energy_with: 38, cmg: 412.60, variable_cost: 298.10}
    gives: {isolated_compensation: 1603}

"IV.4.1":
  title: {es: Pago de cada Participante (PagRSF), en: Each participant's payment (PagRSF)}
  summary:
    es: >-
      El total liquidado en el mes por los numerales 1, 2 y 3 del Anexo IV (LiqTot) se parte en dos, en
      proporción a los desvíos solares y eólicos (DT_RER_Tot) y a los de la demanda (DT_Dem). La primera parte
      se reparte según los desvíos eólicos, solares y mareomotrices de cada Participante (DT_RER_i), y la
      segunda, según sus Retiros. Cada desvío suma, por Intervalo de Mercado, el valor absoluto de lo
      ejecutado menos lo programado en el PDO o RDO. El consumo de un Equipo RegFrec no vinculado se descuenta
      de la producción del generador que es su titular.
    en: >-
      The month's total liquidated under numerals 1, 2 and 3 of Anexo IV (LiqTot) is split in two, in proportion
      to the solar and wind deviations (DT_RER_Tot) and those of demand (DT_Dem). The first part is shared by
      each participant's wind, solar and tidal deviations (DT_RER_i), and the second by its withdrawals. Each
      deviation sums, by market interval, the absolute value of executed less programmed in the PDO or RDO.
      The consumption of unlinked RegFrec equipment is netted off the output of the generator that owns it.
  nature: descriptive
  related: ["14.5", "IV.4.2", "7.8"]
  duty: {who: participants, when: liquidation, otherwise: miscalculated}
  example:
    es: >-
      El mes cuesta S/ 12,400,000. Los desvíos son de 30,000 MWh en solares y eólicas y de 50,000 MWh en la
      demanda. Un Participante tiene el 15 % de los desvíos RER individuales y el 12 % de los Retiros, y paga la
      suma de las dos partes, S/ 1,627,500.
    en: >-
      The month costs S/ 12,400,000. Deviations are 30,000 MWh for solar and wind and 50,000 MWh for demand. A
      Participant has 15 % of the individual RER deviations and 12 % of the withdrawals, and pays the sum of
      both parts, S/ 1,627,500.
    given: {liq_tot: 12400000, dt_rer_tot: 30000, dt_rer: 30000, dt_dem: 50000, dt_rer_own: 6300, dt_rer_sum: 42000,
      withdrawal: 552000, withdrawals: 4600000}
    gives: {payment_for_deviations: 697500, payment_for_withdrawals: 930000}

"IV.4.2":
  title: {es: Intervalos excluidos del reparto, en: Intervals left out of the allocation}
  summary:
    es: >-
      Los Intervalos de Mercado que aparta II.2.2 no cuentan para los desvíos mensuales, ni de la generación
      RER ni de la demanda.
    en: >-
      The market intervals set aside by II.2.2 do not count towards the monthly deviations of either RER
      generation or demand.
  nature: descriptive
  related: ["II.1.2", "II.2.2"]
  duty: {who: coes, when: liquidation, otherwise: miscalculated}
