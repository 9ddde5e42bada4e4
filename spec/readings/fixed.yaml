text-status:
  clauses: ["DT.1", "DT.2"]
  title: {es: Condición del texto utilizado, en: Status of the text used}
  text:
    es: >-
      Trabajamos con el PR-22 que el Informe 075-2026-GRT propone aprobar, cuyo encabezado deja sin llenar el
      número de la resolución y el día de publicación. De ese texto no puede deducirse desde cuándo rige, y no
      afirmamos ninguna fecha. Los plazos de DT.1 y DT.2 se cuentan desde la fecha de aprobación que indique
      el usuario.
    en: >-
      We work from the PR-22 that Report 075-2026-GRT puts forward for approval, whose heading leaves the
      resolution number and the day of publication unfilled. That text does not show when it takes effect, and
      we assert no date. The periods in DT.1 and DT.2 are counted from whatever approval date the user
      supplies.

rounding:
  clauses: ["10.4", "11.3", "11.11", "IV.1.2", "IV.1.4", "IV.1.5", "IV.1.6", "IV.1.7", "IV.1.8", "IV.2",
    "IV.2.1", "IV.2.2", "IV.3", "IV.4.1", "VIII"]
  title: {es: Redondeo y truncamiento, en: Rounding and truncation}
  text:
    es: >-
      El procedimiento no ordena redondear ningún monto; por eso calculamos con todos los decimales y
      redondeamos solo al mostrar el resultado. Sí ordena truncar las ofertas y las adjudicaciones (10.4, 11.3
      y Anexo VIII). En ellas se suprime lo que sigue al segundo decimal, cualquiera sea el signo, antes de
      verificarlas.
    en: >-
      The procedure does not call for any amount to be rounded, so we carry every decimal and round only when
      showing a result. It does call for offers and awards to be truncated (10.4, 11.3 and Anexo VIII). In
      those, everything after the second decimal place is dropped, whatever the sign, before they are checked.

assigned-reserve:
  clauses: ["12.2", "12.3", "IV.1.5", "IV.1.6", "IV.1.7"]
  title: {es: Reserva asignada y acumulación de pagos, en: Assigned reserve and cumulative charges}
  text:
    es: >-
      Tratamos como taxativas las dos excepciones de 12.2: un exceso ordenado por el COES y un faltante
      atribuible al Agente. En todo otro caso se asigna lo programado. Como nada en el texto impide acumular,
      ese faltante reduce AR y además genera PRNS, y unos mismos MW pueden pagar PRNS y PRNDI. Se advierte si
      hay un faltante sin déficit registrado, o más MW indisponibles que adjudicados.
    en: >-
      We treat the two exceptions in 12.2 as exhaustive: an excess ordered by COES and a shortfall
      attributable to the agent. In every other case the programmed reserve is assigned. As nothing in the
      text bars cumulation, such a shortfall reduces AR and also gives rise to PRNS, and the same MW may bear
      both PRNS and PRNDI. A warning is given for a shortfall with no recorded deficit, or for more MW
      unavailable than were awarded.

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

thresholds:
  clauses: ["8.1.3.d", "8.1.4", "10.2", "11.4", "11.7.1"]
  title: {es: Valores justo en el umbral, en: Values exactly at a threshold}
  text:
    es: >-
      Cada umbral se aplica según su letra, sin tolerancia. Un gradiente de exactamente 8 MW/min (o 16, si se
      suma) no cumple, porque debe superarlo. Sí cumplen una banda de 12 MW, un precio idéntico al límite y
      una oferta presentada a las 10:00:00.
    en: >-
      Each threshold is applied to the letter, with no tolerance. A gradient of exactly 8 MW/min (or 16, where
      summed) fails, because it must be higher. A band of 12 MW, a price identical to the limit and an offer
      submitted at 10:00:00 all comply.

ten-second-response:
  clauses: ["8.1.3.c", "VII.2.4"]
  title: {es: Respuesta en exactamente 10 segundos, en: A response in exactly 10 seconds}
  text:
    es: >-
      8.1.3.c pide menos de 10 segundos, mientras que VII.2.4 admite hasta 10. No damos prioridad a ninguno:
      con 10 segundos justos se informa que el primero no se cumple y el segundo sí.
    en: >-
      8.1.3.c asks for under 10 seconds, whereas VII.2.4 allows up to 10. We give neither priority: at exactly
      10 seconds the report shows the first as failed and the second as met.

one-compliant-group:
  clauses: ["8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d"]
  title: {es: Basta un grupo que cumpla, en: One compliant group is enough}
  text:
    es: >-
      8.1.3 exige sus requisitos a un grupo como mínimo, no a todos. La URS lo satisface si un mismo grupo los
      reúne. Eso no dispensa a los demás de las reglas que alcanzan a cada grupo, como VII.2.4 o, con control
      individual, 8.1.4.
    en: >-
      8.1.3 imposes its requirements on at least one group, not on all. The URS satisfies it if a single group
      meets them all. That does not release the others from rules that reach every group, such as VII.2.4 or,
      under individual control, 8.1.4.

test-validity:
  clauses: ["8.2.3.c", "VII.1.1"]
  title: {es: Último día de validez de las pruebas, en: Last day on which tests are valid}
  text:
    es: >-
      La renovación se exige con más de cuatro años de antigüedad. Por eso las pruebas aún valen el día en que
      cumplen cuatro años y caducan al siguiente. Para una oferta se mira el día en que se daría el servicio,
      no el de su presentación.
    en: >-
      Renewal is required once tests are more than four years old. They therefore still hold on the day that
      they turn four and lapse on the next. For an offer, the date that counts is the day of service, not the
      day of submission.

working-days:
  clauses: ["8.2.2", "8.2.5", "VII.2.8", "VII.2.9", "R303-2015:6.7"]
  title: {es: Cómputo de días hábiles, en: Counting working days}
  text:
    es: >-
      El procedimiento no define el día hábil. Excluimos sábados, domingos, feriados nacionales y los días no
      laborables que indique el usuario. El día del hecho no se cuenta: el plazo empieza el siguiente día
      hábil.
    en: >-
      The procedure does not define a working day. We leave out Saturdays, Sundays, national holidays and any
      non-working days that the user lists. The day of the event is not counted: time starts on the next
      working day.

qualification-deadlines:
  clauses: ["8.2.2", "8.2.5", "VII.2.8", "VII.2.9"]
  title: {es: Desde cuándo corren los plazos de calificación, en: When the qualification deadlines start}
  text:
    es: >-
      Los 45 días hábiles podrían ser para que el COES pida las pruebas o para hacerlas; entendemos lo
      segundo, porque al vencer es el agente quien debe pedirlas otra vez. Corren desde la solicitud, igual
      que los 5 del análisis. Siguen tres plazos de 10 días hábiles: el informe, desde las pruebas; los
      comentarios, desde el informe, y la notificación, desde los comentarios. Si no los hay, VII.2.9 no
      señala el inicio de este último plazo, y lo contamos desde que venció el de comentar.
    en: >-
      The 45 working days could be for COES to call for the tests or for holding them; we take the latter,
      because on expiry it is the agent that must apply again. They run from the application, as do the 5 for
      the review. Three periods of 10 working days follow: the report, from the tests; comments, from the
      report; and notification, from the comments. If there are none, VII.2.9 gives no start for that last
      period, and we count it from the end of the time for commenting.

offer-updates:
  clauses: ["11.8.1.i", "11.8.1.ii", "11.8.1.iii"]
  title: {es: Actualización de ofertas para un RDO, en: Updating offers for an RDO}
  text:
    es: >-
      Ningún supuesto de 11.8.1 permite encarecer la oferta. Si la URS puede cumplir, señalamos como
      incumplimiento una rebaja de MW o de bloques, y subsisten los valores previos; repetirlos no es
      modificarlos y se acepta. El texto solo prevé esa subsistencia para cantidades y bloques en 11.8.1.ii.
      La extendemos a toda actualización rechazada, que deja en pie la oferta anterior.
    en: >-
      No case in 11.8.1 allows an offer to be made dearer. If the URS can comply, we report a cut in MW or
      blocks as a breach, and the previous values stand; repeating them is no change and is accepted. The text
      provides for that fallback only for quantities and blocks in 11.8.1.ii. We extend it to any rejected
      update, after which the earlier offer still stands.

new-offers-by-period:
  clauses: ["11.8.2"]
  title: {es: "Ofertas nuevas, periodo por periodo", en: "New offers, period by period"}
  text:
    es: >-
      11.8.2 habilita a la URS que carece de reserva en algún periodo, sin decir para cuáles puede ofertar.
      Entendemos que solo para aquellos en que no tiene reserva. De otro modo, un periodo libre bastaría para
      eludir 11.8.1 en los demás.
    en: >-
      11.8.2 is open to a URS that lacks reserve in some period, without saying for which periods it may
      offer. We take it to be only those in which it has none. Otherwise one free period would be enough to
      avoid 11.8.1 in all the rest.

unpublished-limit:
  clauses: ["11.2", "11.4"]
  title: {es: Ofertas revisadas antes de conocer el límite, en: Offers checked before the limit is known}
  text:
    es: >-
      Por regla, el límite de ajuste se conoce al día siguiente (11.2), cuando ya se ofertó. Si no se aporta,
      no lo estimamos ni damos por bueno el precio: el reporte indica que 11.4 quedó sin verificar.
    en: >-
      As a rule the adjustment limit becomes known the next day (11.2), after offers are made. If it is not
      supplied, we neither estimate it nor pass the price: the report states that 11.4 was left unchecked.

sizing-parameters:
  clauses: ["II.1.3", "II.2.5", "II.2.8", "IX.3"]
  title: {es: Confianza y ventana del dimensionamiento, en: Confidence and window for sizing}
  text:
    es: >-
      Nuestra copia de II.2.8 está incompleta y II.1.3 no cuantifica la ventana. Suplimos ambos vacíos con el
      Informe 075-2026-GRT: su numeral 2.2.1 y la respuesta del COES al primer comentario de Kallpa. La
      reserva a bajar sale del cuantil (1 − p)/2 y la reserva a subir, del (1 + p)/2. Por defecto p es 90 %,
      el mínimo permitido, y la ventana dura 4 horas; el usuario puede cambiar ambos valores.
    en: >-
      Our copy of II.2.8 is incomplete and II.1.3 puts no figure on the window. We fill both gaps from Report
      075-2026-GRT: its section 2.2.1 and COES's reply to the first comment by Kallpa. Downward reserve comes
      from the (1 − p)/2 quantile and upward reserve from the (1 + p)/2 quantile. By default p is 90%, the
      lowest allowed, and the window is 4 hours long; the user may change both.

sizing-samples:
  clauses: ["II.2.1", "II.2.2", "II.2.3", "II.2.5", "II.2.6"]
  title: {es: Muestras del dimensionamiento, en: Samples for sizing}
  text:
    es: >-
      El Anexo II no dice cómo tratar horas incompletas ni cómo estimar la normal. Promediamos, en MW, los
      intervalos de cada hora que no estén excluidos. Cada muestra acumula las variaciones de una ventana y
      solo vale si hay dato de todas las horas que intervienen (cinco, con ventana de cuatro), dentro de los
      12 meses previos al mes calculado. Su hora final decide el periodo, el tipo de día y la época. La
      dispersión se estima con la desviación estándar muestral.
    en: >-
      Anexo II does not say how to treat incomplete hours or how to estimate the distribution. We average, in
      MW, those intervals of each hour that are not excluded. Each sample accumulates the changes over one
      window and counts only if there are data for every hour involved (five, for a window of four), within
      the 12 months preceding the month calculated. Its final hour decides its period, day type and season.
      Spread is estimated by the sample standard deviation.

seasons:
  clauses: ["II.1.4", "IX.3"]
  title: {es: Meses de avenida y de estiaje, en: Months of the wet and dry seasons}
  text:
    es: >-
      II.1.4 nombra las dos épocas sin darles fechas. Tomamos las del proyecto publicado con la Resolución
      303-2015-OS/CD (4.2.1), que trata del mismo servicio: avenida de diciembre a mayo y estiaje de junio a
      noviembre.
    en: >-
      II.1.4 names the two seasons without dating them. We take the dates from the draft published with
      Resolution 303-2015-OS/CD (4.2.1), which concerns the same service: avenida from December to May and
      estiaje from June to November.

award-model:
  clauses: ["10.6", "VIII"]
  title: {es: "Días, faltantes y empates en la adjudicación", en: "Days, shortfalls and ties in the award"}
  text:
    es: >-
      El Anexo VIII minimiza el costo de todo el periodo, pero ninguna restricción enlaza un día con otro; por
      eso resolvemos cada día aparte. La demanda debe cubrirse exactamente, lo que puede ser imposible:
      entonces lo informamos e indicamos cuánto se podría cubrir como máximo. Si varias soluciones cuestan lo
      mismo, se da cuanto se pueda a la oferta registrada primero, luego a la segunda, y así sucesivamente.
    en: >-
      Anexo VIII minimises cost over the whole period, but no constraint ties one day to another, so we solve
      each day separately. Demand must be met exactly, which may be impossible: we then report this and state
      how much could be covered at most. If several solutions cost the same, as much as possible goes to the
      offer registered first, then to the second, and so on.

limit-factors:
  clauses: ["X.1.2", "X.2.2"]
  title: {es: Factores de incentivo de los precios límite, en: Incentive factors of the price limits}
  text:
    es: >-
      El proyecto usaba 2 para el ajuste y 3 para la cobertura, pero el texto final suprime esas cifras y
      encarga los factores a Osinergmin. No suponemos ningún valor: debe darlos el usuario. Pese al nombre,
      son distintos del factor para retiros no declarados de la Resolución 212-2023-OS/CD.
    en: >-
      The draft used 2 for the adjustment market and 3 for coverage, but the final text deletes those figures
      and leaves the factors to Osinergmin. We assume no value: the user must supply them. Despite the name,
      they are distinct from the factor for undeclared withdrawals in Resolution 212-2023-OS/CD.

response-error-cap:
  clauses: ["13.2.2", "III.2.7", "III.2.8"]
  title: {es: El error se compara antes de acotarlo, en: The error is compared before it is capped}
  text:
    es: >-
      III.2.7 acota el error con ER_MAX y III.2.8 pregunta si supera ER_MAX. En ese orden, ninguna respuesta
      sería No Aceptable. Para que III.2.8 tenga efecto, la comparación se hace con el error filtrado y aún
      sin acotar.
    en: >-
      III.2.7 caps the error at ER_MAX and III.2.8 asks whether it exceeds ER_MAX. In that order, no response
      would ever be unacceptable. To give III.2.8 effect, the comparison uses the filtered error before the
      cap is applied.

technical-note-inputs:
  clauses: ["III.2.3", "III.2.6", "III.2.7", "III.2.8", "III.2.9"]
  title: {es: Datos que fija la Nota Técnica, en: Values set by the technical note}
  text:
    es: >-
      El procedimiento deja a la Nota Técnica del COES el modelo de respuesta, T1 y ER_MAX. No contamos con
      ese documento, así que los aporta el usuario. El Informe 075-2026-GRT alude de paso a un error máximo de
      10 MW, cifra que no está en el procedimiento.
    en: >-
      The procedure leaves the response model, T1 and ER_MAX to COES's technical note. We do not have that
      document, so the user supplies them. Report 075-2026-GRT refers in passing to a maximum error of 10 MW,
      a figure that is not in the procedure.

disturbance-window:
  clauses: ["15.2", "15.3", "15.4"]
  title: {es: Duración de una gran perturbación, en: Length of a large disturbance}
  text:
    es: >-
      15.2 no espera a que la frecuencia se recupere para cerrar el periodo. Contamos 10 minutos desde el
      evento, sea cual sea su efecto; lo demás se evalúa como operación normal.
    en: >-
      15.2 does not wait for the frequency to recover before closing the period. We count 10 minutes from the
      event, whatever its effect; the rest is assessed as normal operation.

misprint-share-ratio:
  clauses: ["I.3.8"]
  title: {es: "Errata: cociente en I.3.8", en: "Misprint: the ratio in I.3.8"}
  text:
    es: >-
      Nuestra copia muestra una resta entre RR_i y RR_SEIN. Leemos una división: solo así el resultado queda
      en MW y las partes suman la potencia que se reparte.
    en: >-
      Our copy shows RR_SEIN subtracted from RR_i. We read a division: only then is the result in MW and do
      the shares add up to the power being shared.

misprint-rdo-reference:
  clauses: ["11.8.1.i", "11.8.1.ii", "11.8.1.iii", "11.8.2", "11.8.3"]
  title: {es: "Errata: remisión de 11.8.3", en: "Misprint: the cross-reference in 11.8.3"}
  text:
    es: >-
      11.8.3 remite a 11.8.2 y a sí mismo para la actualización de ofertas y las ofertas nuevas. Leemos 11.8.1
      y 11.8.2, que son los que tratan esas materias.
    en: >-
      11.8.3 refers to 11.8.2 and to itself for updated offers and new offers. We read 11.8.1 and 11.8.2,
      which are the clauses that deal with them.

misprint-reports-reference:
  clauses: ["5.1.11", "IV.1.6", "IV.1.7"]
  title: {es: "Errata: remisión al numeral 5.11", en: "Misprint: the reference to 5.11"}
  text:
    es: >-
      IV.1.6 y IV.1.7 citan los reportes de un numeral 5.11, que no existe. Leemos 5.1.11, que regula los
      reportes de RNS y RNDI.
    en: >-
      IV.1.6 and IV.1.7 cite the reports of a clause 5.11, which does not exist. We read 5.1.11, which governs
      the RNS and RNDI reports.

misprint-called-reserve:
  clauses: ["11.9", "IV.2.1"]
  title: {es: "Errata: leyenda de IV.2.1", en: "Misprint: the legend of IV.2.1"}
  text:
    es: >-
      La leyenda de la fórmula alude a las URS requeridas según 11.10, que trata del reparto de un déficit.
      Leemos 11.9, porque el título y el encabezado de IV.2 se refieren a la insuficiencia de oferta.
    en: >-
      The legend of the formula speaks of URS called under 11.10, which concerns reallocating a deficit. We
      read 11.9, because the title and opening words of IV.2 concern insufficient offers.

misprint-assessment-reference:
  clauses: ["15.3", "15.4", "15.7"]
  title: {es: "Errata: remisión de 15.7", en: "Misprint: the cross-reference in 15.7"}
  text:
    es: >-
      15.7 busca los criterios de evaluación en 15.4 y 15.5, pero 15.5 no contiene ninguno. Leemos 15.3 y
      15.4, que dicen cuándo el servicio es satisfactorio.
    en: >-
      15.7 looks to 15.4 and 15.5 for the assessment criteria, but 15.5 contains none. We read 15.3 and 15.4,
      which say when the service is satisfactory.

misprint-anexo-numbers:
  clauses: ["10.6", "14.4"]
  title: {es: "Errata: números de anexo en 10.6 y 14.4", en: "Misprint: anexo numbers in 10.6 and 14.4"}
  text:
    es: >-
      En nuestra copia, 10.6 remite al Anexo VII y 14.4, al Anexo V; puede ser un defecto de la
      digitalización. Por la materia leemos Anexo VIII (adjudicación) y Anexo IV (liquidaciones),
      respectivamente.
    en: >-
      In our copy, 10.6 refers to Anexo VII and 14.4 to Anexo V, which may be a fault of the scan. From the
      subject matter we read Anexo VIII (the award) and Anexo IV (settlements) respectively.

missing-clause:
  clauses: ["I.2.10", "I.2.12"]
  title: {es: Falta el numeral I.2.11, en: There is no clause I.2.11}
  text:
    es: >-
      Nuestra copia del Anexo I salta del numeral 2.10 al 2.12. No sabemos si es un error de numeración o una
      pérdida de texto. Conservamos los números y no suplimos contenido alguno.
    en: >-
      Our copy of Anexo I jumps from 2.10 to 2.12. We cannot tell whether this is a numbering slip or lost
      text. We keep the numbers and supply no content.

off-peak-weights:
  clauses: ["R117-2023:A3.1", "R117-2023:A3.3"]
  title: {es: Ponderación de los bloques fuera de punta, en: Weighting the off-peak blocks}
  text:
    es: >-
      La fórmula (1) divide entre la energía del mercado regulado, que a la letra incluiría la punta. Pero el
      anexo solo desagrega el precio fuera de punta, y con ese divisor los pesos de media y base sumarían
      menos de 1. Dividimos entre la energía de esos dos bloques, para que el promedio ponderado de sus
      precios reproduzca el PNEF.
    en: >-
      Formula (1) divides by the energy of the regulated market, which taken literally would include the peak.
      But the anexo breaks down only the off-peak price, and with that divisor the shoulder and base weights
      would add up to less than 1. We divide by the energy of those two blocks, so that the weighted average
      of their prices reproduces the PNEF.

draft-resolutions:
  clauses: ["R213-2021:IV.2.1", "R303-2015:3.3.1", "R303-2015:4.2.1", "R303-2015:4.2.2", "R303-2015:4.2.3",
    "R303-2015:6.5.2.1", "R303-2015:6.5.2.2", "R303-2015:6.5.2.3", "R303-2015:6.5.2.4", "R303-2015:6.5.3",
    "R303-2015:6.7"]
  title: {es: Resoluciones que solo publican proyectos, en: Resolutions that only publish drafts}
  text:
    es: >-
      Las Resoluciones 303-2015-OS/CD y 213-2021-OS/CD no aprueban estas reglas: las difunden como proyecto
      para recibir opiniones. El texto que se haya aprobado después puede ser distinto, y los resultados deben
      leerse con esa salvedad.
    en: >-
      Resolutions 303-2015-OS/CD and 213-2021-OS/CD do not enact these rules: they circulate them as drafts
      for comment. Any text approved later may differ, and results should be read with that caveat.
