period-hour:
  clauses: ["IV.1.4", "IV.1.5", "IV.1.6", "IV.1.7", "IV.1.8", "IV.2.1", "IV.2.2"]
  title: {es: La hora implícita en las fórmulas, en: The hour implied in the formulas}
  text:
    es: >-
      Las fórmulas multiplican MW por un precio en S//MW-h, lo que da soles por hora. Para llegar a soles
      incluimos la duración del Periodo de RRSF, que es una hora (3.2). La cifra no cambia.
    en: >-
      The formulas multiply MW by a price in S//MW-h, which gives soles per hour. To arrive at soles we
      include the length of the RRSF period, which is one hour (3.2). The figure is unchanged.

negative-rad:
  clauses: ["IV.1.4"]
  title: {es: RAd puede ser negativa, en: RAd may be negative}
  text:
    es: >-
      Aunque se la llama derecho de cobro, RAd no tiene piso en cero, a diferencia de CAd y CO. Si el precio
      de ajuste supera el adjudicado, el término es negativo y reduce la liquidación.
    en: >-
      Although it is called an entitlement, RAd has no floor at zero, unlike CAd and CO. If the adjustment
      price exceeds the awarded price, the term is negative and reduces the settlement.

cad-scope:
  clauses: ["IV.1.8", "IV.2"]
  title: {es: Reserva que recibe CAd y piso en cero, en: "Reserve that earns CAd, and the zero floor"}
  text:
    es: >-
      Solo genera CAd la reserva que proviene del Mercado de Ajuste, pues la liquidación de IV.2 no incluye
      ese término. La fórmula compara con cero el total de ambos sentidos, de modo que un sentido negativo
      reduce al otro dentro del periodo.
    en: >-
      Only reserve that comes from the adjustment market earns CAd, since the settlement in IV.2 has no such
      term. The formula compares the total of both directions with zero, so a negative direction offsets the
      other within the period.

mixed-reserve:
  clauses: ["IV.1.5", "IV.2", "IV.2.1", "IV.2.2"]
  title: {es: Reserva de mercado y exigida en un mismo periodo, en: Market and called reserve in one period}
  text:
    es: >-
      IV.2 parece liquidar aparte a toda la URS exigida, pero 11.9 permite tomar la banda libre de una URS ya
      programada. Entendemos que ambas reservas pueden coexistir en un periodo. Los MW del mercado se pagan
      por IV.1.5 y los exigidos, por IV.2.1.
    en: >-
      IV.2 seems to settle the whole of a called URS separately, but 11.9 allows the spare band of an already
      programmed URS to be used. We take it that both kinds of reserve can coexist in a period. Market MW are
      paid under IV.1.5 and called MW under IV.2.1.

isolated-double-negative:
  clauses: ["IV.3"]
  title: {es: Costo de oportunidad con dos factores negativos, en: Opportunity cost with two negative factors}
  text:
    es: >-
      IV.3 pone el piso en cero al producto, no a cada factor. Si el grupo produce más por regular y su costo
      variable supera el CMgCP, ambos factores son negativos y resulta un cobro. Aplicamos la fórmula tal como
      está escrita y lo advertimos.
    en: >-
      IV.3 floors the product at zero, not each factor. If the group produces more because it regulates and
      its variable cost is above the CMgCP, both factors are negative and a payment results. We apply the
      formula as written and give a warning.

deviation-netting:
  clauses: ["IV.4.1", "IV.4.2"]
  title: {es: Cómo se compensan los desvíos RER, en: How RER deviations are netted}
  text:
    es: >-
      IV.4.1 toma el valor absoluto sobre agregados, no central por central. Para DT_RER_Tot, en cada
      intervalo se compensan entre sí las centrales solares y, aparte, las eólicas; para DT_RER_i, todas las
      del Participante, sin distinguir tecnología. La generación mareomotriz solo figura en la definición de
      DT_RER_i, y solo allí la contamos. Los intervalos excluidos (IV.4.2) no entran en ningún desvío.
    en: >-
      IV.4.1 takes absolute values of aggregates, not plant by plant. For DT_RER_Tot, solar plants offset one
      another in each interval and, separately, so do wind plants; for DT_RER_i, all the participant's plants
      do, whatever their technology. Tidal generation appears only in the definition of DT_RER_i, and we count
      it only there. Excluded intervals (IV.4.2) enter no deviation.

equipment-netting:
  clauses: ["IV.4.1"]
  title: {es: Consumo de un equipo sin vincular, en: Consumption of unlinked equipment}
  text:
    es: >-
      IV.4.1 manda netear ese consumo en la producción de su titular, y lo repite al definir la ejecutada y la
      programada. Restarlo de ambas no cambiaría ningún desvío. Restamos el consumo medido de la energía ejecutada, y
      tomamos la programada como el titular la envió, ya neta del consumo que previó. El texto no dice a qué tecnología
      se carga si el titular tiene centrales solares y eólicas; en ese caso una diferencia queda por confirmar.
    en: >-
      IV.4.1 nets that consumption from its holder's output, and says so of both the executed and the programmed
      energy. Taking it from both would change no deviation. We take the metered consumption from the executed energy,
      and the programmed energy as the holder sent it, already net of the consumption it foresaw. The text does not say
      which technology bears it when the holder has solar and wind plants; a difference is then left to confirm.

allocation-total:
  clauses: ["IV.4.1"]
  title: {es: Monto que se reparte, en: The amount that is allocated}
  text:
    es: >-
      LiqTot se define como una suma de liquidaciones; usamos las que recalculamos, con todos sus decimales, y
      no las publicadas. El texto no prevé que haya un monto por repartir y que su base de reparto sea cero.
      En ese caso el resultado se declara incompleto.
    en: >-
      LiqTot is defined as a sum of settlements; we use those that we recompute, with all their decimals, and
      not the published ones. The text does not foresee an amount to be shared whose basis for sharing is
      zero. In that case the result is reported as incomplete.

prndi-price:
  clauses: ["IV.1.7"]
  title: {es: Precio de la reserva no disponible, en: Price of reserve not available}
  text:
    es: >-
      IV.1.7 manda usar el mayor de tres precios, pero el ejemplo de liquidación que sigue al procedimiento
      compara solo dos y omite el límite del Mercado de Cobertura. Por defecto seguimos la fórmula, porque un
      ejemplo ilustra la regla y no la modifica. La diferencia importa cuando el límite omitido es el más alto
      de los tres.
    en: >-
      IV.1.7 calls for the highest of three prices, but the worked settlement that follows the procedure
      compares only two and omits the coverage market limit. By default we follow the formula, because an
      example illustrates a rule and does not amend it. The difference matters when the omitted limit is the
      highest of the three.
  choices:
    norm:
      es: >-
        El mayor entre el límite de ajuste, el límite de cobertura y el CMgCP.
      en: >-
        The highest of the adjustment limit, the coverage limit and the CMgCP.
    example:
      es: >-
        El mayor entre el límite de ajuste y el CMgCP, como hace el ejemplo.
      en: >-
        The higher of the adjustment limit and the CMgCP, as the example has it.

prndi-attribution:
  clauses: ["IV.1.7"]
  title: {es: Indisponibilidad no imputable, en: Unavailability that is not attributable}
  text:
    es: >-
      IV.1.7 manda identificar si la indisponibilidad es imputable al Agente, pero la frase que impone el pago no
      repite esa condición, como sí lo hace la de IV.1.6. Por defecto solo se cobra la imputable, pues de otro modo
      identificarla no tendría efecto. Con cualquiera de las dos lecturas, el mantenimiento programado no exonera: el
      Informe 075-2026-GRT rechazó esa exoneración (comentarios 6 y 11 de Engie).
    en: >-
      IV.1.7 has each unavailability identified as attributable to the agent or not, but the sentence that imposes the
      payment does not repeat that condition, as that of IV.1.6 does. By default only what is attributable is charged,
      since identifying it would otherwise have no effect. Under either reading scheduled maintenance is not exempt:
      Report 075-2026-GRT refused that exemption (Engie's comments 6 and 11).
  choices:
    attributable:
      es: Solo paga la indisponibilidad marcada como imputable.
      en: Only unavailability marked as attributable is charged.
    any:
      es: Paga toda indisponibilidad, sea o no imputable.
      en: All unavailability is charged, attributable or not.

cad-run:
  clauses: ["IV.1.8"]
  title: {es: Los cuatro periodos que activan la CAd, en: The four periods that trigger CAd}
  text:
    es: >-
      IV.1.8 no aclara si la URS debe tener reserva asignada en los cuatro periodos seguidos, ni cuándo cesa
      la compensación. Por defecto se exige la reserva, pues el texto habla de una URS que la tiene. Se paga
      desde el quinto periodo y mientras la racha continúe, ya que el Informe 075-2026-GRT (2.2.3) limita la
      compensación a las horas en que el CMgCP supera el límite. Como la norma no reinicia la cuenta, la racha
      sigue de un día a otro, y de un mes a otro si se aportan esos datos.
    en: >-
      IV.1.8 does not say whether the URS must hold assigned reserve in all four consecutive periods, or when
      compensation stops. By default the reserve is required, since the text speaks of a URS that holds it.
      Compensation runs from the fifth period for as long as the run continues, because Report 075-2026-GRT
      (2.2.3) confines it to hours in which the CMgCP exceeds the limit. As the norm never restarts the count,
      a run carries over from one day to the next, and from one month to the next if those data are supplied.
  choices:
    assigned:
      es: >-
        Un periodo cuenta si el CMgCP es estrictamente mayor que el límite de su día y la URS tiene más de 0
        MW asignados en el mercado.
      en: >-
        A period counts if the CMgCP is strictly higher than its day's limit and the URS has more than 0 MW
        assigned in the market.
    price:
      es: >-
        Un periodo cuenta si el CMgCP es estrictamente mayor que el límite de su día, tenga o no reserva la
        URS.
      en: >-
        A period counts if the CMgCP is strictly higher than its day's limit, whether or not the URS holds
        reserve.

allocation-base:
  clauses: ["IV.4.1"]
  title: {es: Denominador de la parte de la demanda, en: Denominator of the demand share}
  text:
    es: >-
      En IV.4.1, el denominador de la parte que pagan los Retiros contiene DT_RER, un símbolo sin definición
      en el texto final. Puede ser el desvío del sistema o la suma de los desvíos individuales. Por defecto
      tomamos el del sistema, que es el que usa la otra parte de la fórmula y el único que garantiza que se
      recaude exactamente LiqTot.
    en: >-
      In IV.4.1, the denominator of the share borne by withdrawals contains DT_RER, a symbol left undefined in
      the final text. It could be the system's deviation or the sum of the individual ones. By default we take
      the system's, which the other part of the formula uses and which alone ensures that exactly LiqTot is
      collected.
  choices:
    total:
      es: >-
        DT_RER es DT_RER_Tot, el desvío solar y eólico del sistema.
      en: >-
        DT_RER is DT_RER_Tot, the system's solar and wind deviation.
    individual:
      es: >-
        DT_RER es la suma de los DT_RER_i. Lo recaudado puede diferir de LiqTot.
      en: >-
        DT_RER is the sum of the DT_RER_i. What is collected may differ from LiqTot.
