"IV.1.1":
  title: {es: Términos de la liquidación, en: Terms of the settlement}
  summary:
    es: >-
      La URS cobra por tres conceptos: reserva adjudicada (RAd), asignación de reserva (AR) y compensación
      adicional (CAd). Paga por dos: reserva no suministrada (PRNS) y reserva no disponible (PRNDI).
    en: >-
      A URS is paid under three heads: awarded reserve (RAd), reserve assignment (AR) and additional
      compensation (CAd). It pays under two: reserve not supplied (PRNS) and reserve not available (PRNDI).
  nature: descriptive
  related: ["IV.1.2"]

"IV.1.2":
  title: {es: Liquidación mensual de una URS (LIQ), en: Monthly settlement of a URS (LIQ)}
  summary:
    es: >-
      El saldo mensual de cada URS resulta de restar sus dos pagos a sus tres derechos de cobro: LIQ = RAd +
      AR + CAd − PRNS − PRNDI.
    en: >-
      The monthly balance of each URS is its three entitlements less its two payments: LIQ = RAd + AR + CAd −
      PRNS − PRNDI.
  nature: descriptive
  related: ["IV.1.4", "IV.1.5", "IV.1.6", "IV.1.7", "IV.1.8"]

"IV.1.3":
  title: {es: Liquidación con el AGC indisponible, en: Settlement when the AGC is unavailable}
  summary:
    es: >-
      AR se liquida en todo periodo en que hubo servicio. Si su AGC no estuvo utilizable, el COES puede
      valerse de la mejor información que tenga, con el criterio técnico que estime adecuado.
    en: >-
      AR is settled for every period in which the service was provided. If its AGC could not be used, COES may
      rely on the best information that it has, with the technical criteria that it sees fit.
  nature: descriptive
  related: ["IV.1.5"]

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

"IV.1.6":
  title: {es: Pago por reserva no suministrada (PRNS), en: Payment for reserve not supplied (PRNS)}
  summary:
    es: >-
      El titular o el representante paga el déficit sobre la reserva programada en el Mercado de Ajuste cuando
      la causa es atribuible al Agente, lo que consta en los reportes de 5.1.11. Por periodo, PRNS es 1.1 ×
      (DRS + DRB) × el mayor de dos precios: el límite de ajuste vigente y el CMgCP medio de la hora en la
      Barra de Entrega de esa URS. Los déficits de menos de un periodo se prorratean por tiempo, y el mes suma
      los periodos.
    en: >-
      The owner or representative pays for a deficit on reserve programmed in the adjustment market when the
      cause is attributable to the agent, as recorded in the reports of 5.1.11. For each period, PRNS is 1.1 ×
      (DRS + DRB) × the higher of two prices: the adjustment limit in force and the hour's mean CMgCP at the
      URS's delivery busbar. Deficits shorter than a period are prorated by time, and the month sums the
      periods.
  nature: descriptive
  related: ["5.1.11", "12.2", "III.1.7"]

"IV.1.7":
  title: {es: Pago por reserva no disponible (PRNDI), en: Payment for reserve not available (PRNDI)}
  summary:
    es: >-
      El titular o el representante paga por la reserva adjudicada en cobertura que esté indisponible, en todo
      o en parte; los reportes de 5.1.11 registran, periodo por periodo, si la causa es atribuible al Agente.
      Por periodo, PRNDI es 1.1 × (InDRS + InDRB) × el mayor de tres precios: el límite de ajuste vigente, el
      límite de cobertura que regía al adjudicar y el CMgCP medio de la hora en la Barra de Entrega de esa
      URS. Las indisponibilidades de menos de un periodo se prorratean por tiempo, y el mes suma los periodos.
    en: >-
      The owner or representative pays for reserve awarded in the coverage market that is wholly or partly
      unavailable; the reports of 5.1.11 record, period by period, whether the cause is attributable to the
      agent. For each period, PRNDI is 1.1 × (InDRS + InDRB) × the highest of three prices: the adjustment
      limit in force, the coverage limit that applied at the award and the hour's mean CMgCP at the URS's
      delivery busbar. Unavailability shorter than a period is prorated by time, and the month sums the
      periods.
  nature: descriptive
  related: ["5.1.11", "10.9"]

"IV.1.8":
  title: {es: Compensación adicional (CAd), en: Additional compensation (CAd)}
  summary:
    es: >-
      Se compensa a una URS con reserva asignada, desde el periodo siguiente, tras 4 periodos seguidos en que
      el CMgCP medio horario de su Barra de Entrega es mayor que el límite de ajuste vigente. Por periodo, CAd
      es RAS × (1 − α) × (CMgCP − PRS) + β × RAB × (CMgCP − PRB), o cero si ese total es negativo; las
      asignaciones parciales se prorratean como en IV.1.5. Los factores α y β dividen el promedio por segundo
      de lo que las consignas del AGC subieron o bajaron respecto del basepoint, en los grupos que daban RSF,
      entre la reserva asignada a todas las URS en ese sentido. Sin AGC, el COES puede usar la mejor
      información que tenga.
    en: >-
      A URS with assigned reserve is compensated, from the next period, after 4 consecutive periods in which
      the hourly mean CMgCP at its delivery busbar is above the adjustment limit in force. For each period,
      CAd is RAS × (1 − α) × (CMgCP − PRS) + β × RAB × (CMgCP − PRB), or zero if that total is negative;
      partial assignments are prorated as in IV.1.5. The factors α and β divide the per-second average of how
      far AGC setpoints rose above or fell below the basepoint, in the groups providing RSF, by the reserve
      assigned to all URS in that direction. Without the AGC, COES may use the best information that it has.
  nature: descriptive
  related: ["IV.1.5", "X.2.2"]

"IV.2":
  title: {es: Liquidación por insuficiencia de oferta, en: Settlement when offers were insufficient}
  summary:
    es: >-
      La URS a la que se exigió reserva al amparo de 11.9 tiene una liquidación mensual de solo dos términos:
      LIQ = AR − PRNS.
    en: >-
      A URS called on for reserve under 11.9 has a monthly settlement of just two terms: LIQ = AR − PRNS.
  nature: descriptive
  related: ["11.9", "IV.2.1", "IV.2.2"]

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

"IV.2.2":
  title: {es: PRNS por insuficiencia de oferta, en: PRNS when offers were insufficient}
  summary:
    es: >-
      En cada periodo se examina si el déficit de la URS exigida es atribuible al Agente; lo paga su titular o
      su representante. El monto es 1.1 × (DRS + DRB) × el mayor de dos precios: el límite de ajuste vigente y
      el CMgCP medio de la hora en su Barra de Entrega. Los déficits de menos de un periodo se prorratean como
      en IV.1.6.
    en: >-
      Each period is examined to see whether the deficit of the URS called is attributable to the agent; its
      owner or representative pays for it. The amount is 1.1 × (DRS + DRB) × the higher of two prices: the
      adjustment limit in force and the hour's mean CMgCP at its delivery busbar. Deficits shorter than a
      period are prorated as in IV.1.6.
  nature: descriptive
  related: ["IV.1.6"]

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
      The month's total settled under numerals 1, 2 and 3 of Anexo IV (LiqTot) is split in two, in proportion
      to the solar and wind deviations (DT_RER_Tot) and those of demand (DT_Dem). The first part is shared by
      each participant's wind, solar and tidal deviations (DT_RER_i), and the second by its withdrawals. Each
      deviation sums, by market interval, the absolute value of executed less programmed in the PDO or RDO.
      The consumption of unlinked RegFrec equipment is netted off the output of the generator that owns it.
  nature: descriptive
  related: ["14.5", "IV.4.2", "7.8"]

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
