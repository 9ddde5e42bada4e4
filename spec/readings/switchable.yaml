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

award-above-limit:
  clauses: ["11.4", "11.7.3", "11.8.1.iii", "11.11"]
  title: {es: Adjudicación más cara que el límite de ajuste, en: Award priced above the adjustment limit}
  text:
    es: >-
      Lo adjudicado en cobertura se trata como oferta de ajuste (11.7.3), y 11.4 descarta, sin prever
      excepciones, las ofertas que exceden el límite. Sin embargo, en el ejemplo de liquidación una
      adjudicación de unos 303 S//MW-h fija el precio con un límite de unos 231. Por defecto seguimos el
      ejemplo, que muestra cómo se prevé aplicar la regla, y lo advertimos porque se aparta de la letra de
      11.4.
    en: >-
      A coverage award is treated as an adjustment offer (11.7.3), and 11.4 discards offers above the limit
      with no stated exception. Yet in the worked settlement an award at about 303 S//MW-h sets the price
      while the limit is about 231. By default we follow the example, which shows how the rule is expected to
      be applied, and give a warning because it departs from the letter of 11.4.
  choices:
    exempt:
      es: >-
        La adjudicación queda exenta del límite y puede fijar el precio; se emite una advertencia.
      en: >-
        The award is exempt from the limit and may set the price; a warning is given.
    strict:
      es: >-
        El límite rige también para la adjudicación, que no puede fijar el precio si lo excede.
      en: >-
        The limit binds the award too, which cannot set the price if it exceeds the limit.

deficit-uplift:
  clauses: ["11.11"]
  title: {es: Alcance del factor 1.05, en: Reach of the 1.05 factor}
  text:
    es: >-
      Un déficit puede repartirse en un solo sentido, y 11.11 no precisa si entonces sube también el precio
      del otro. Por defecto suben los dos: el texto liga el factor al periodo y remite al párrafo que define
      ambos precios.
    en: >-
      A deficit may be reallocated in one direction only, and 11.11 does not say whether the other direction's
      price then rises too. By default both rise: the text ties the factor to the period and refers back to
      the paragraph that defines both prices.
  choices:
    both:
      es: >-
        El factor multiplica el precio a subir y el precio a bajar del periodo.
      en: >-
        The factor multiplies the period's upward and downward prices alike.
    direction:
      es: >-
        El factor multiplica solo el precio del sentido en que hubo reparto.
      en: >-
        The factor multiplies only the price of the direction in which reserve was reallocated.

band-check:
  clauses: ["10.4", "10.7", "11.3.3"]
  title: {es: La banda como tope de la oferta, en: The band as a cap on offers}
  text:
    es: >-
      10.4 y 11.3.3 prohíben ofertar más que la banda, sin decir si se mira cada sentido o el total. Por
      defecto se mira cada sentido, porque ninguno de los dos numerales manda sumar y ofertar en ambos no
      implica ser programado en ambos. A favor del total están 8.1.4, que divide 12 MW en 6 y 6, y el Anexo
      VIII, que limita la suma adjudicada. Con cualquier opción, lo adjudicado se acumula con lo ofertado
      libremente.
    en: >-
      10.4 and 11.3.3 forbid offering more than the band, without saying whether each direction or the total
      is meant. By default each direction is tested, because neither clause says to add them and offering both
      does not mean being programmed for both. In favour of the total are 8.1.4, which splits 12 MW into 6 and
      6, and Anexo VIII, which caps the sum awarded. Under either choice, awarded MW are added to those freely
      offered.
  choices:
    each:
      es: >-
        Hay incumplimiento si un sentido excede la banda. Si solo la excede la suma, se emite una advertencia.
      en: >-
        It is a breach if one direction exceeds the band. If only the sum does, a warning is given.
    sum:
      es: >-
        Hay incumplimiento si los dos sentidos, sumados, exceden la banda.
      en: >-
        It is a breach if the two directions added together exceed the band.

gradient-sum:
  clauses: ["8.1.3.d"]
  title: {es: Qué se suma para superar 16 MW/min, en: What is added to exceed 16 MW/min}
  text:
    es: >-
      Para ciclos combinados y control centralizado, 8.1.3.d pide una suma de gradientes mayor que 16 MW/min;
      entendemos que esa exigencia sustituye a la de 8 MW/min por grupo. La duda es si se suman solo las
      unidades o también la carga con la descarga. Por defecto cada sentido se evalúa aparte, como en las
      pruebas de VII.2.5: subir rápido no compensa bajar lento.
    en: >-
      For combined cycles and centralised control, 8.1.3.d asks for a sum of gradients above 16 MW/min; we
      take that test to stand in place of the 8 MW/min for each group. The doubt is whether only the units are
      added, or loading and unloading as well. By default each direction is judged separately, as in the tests
      of VII.2.5: rising fast does not make up for falling slowly.
  choices:
    per-direction:
      es: >-
        Se suman las unidades en cada sentido, y cada total debe ser mayor que 16 MW/min.
      en: >-
        The units are added in each direction, and each total must exceed 16 MW/min.
    combined:
      es: >-
        Se suman todas las unidades y ambos sentidos, y ese único total debe ser mayor que 16 MW/min.
      en: >-
        All units and both directions are added, and that single total must exceed 16 MW/min.

rer-sign:
  clauses: ["II.2.7", "II.2.8"]
  title: {es: Signo de los errores RER, en: Sign of RER errors}
  text:
    es: >-
      II.2.7 manda sumar las distribuciones de demanda y de RER, sin hablar de signos. Pero sus efectos son
      opuestos: más demanda que la prevista obliga a subir generación, y más producción RER obliga a bajarla.
      Por defecto los errores RER se restan. La opción cambia la media de la distribución, no su dispersión.
    en: >-
      II.2.7 says to add the distributions of demand and RER generation, with no word on signs. But their
      effects are opposite: demand above forecast calls for more generation, and RER output above forecast
      calls for less. By default RER errors are subtracted. The choice changes the mean of the distribution,
      not its spread.
  choices:
    net-load:
      es: >-
        Se usa la demanda neta: el error de la demanda menos los errores RER.
      en: >-
        Net load is used: the demand error less the RER errors.
    literal:
      es: >-
        Todos los errores se suman con su propio signo.
      en: >-
        All errors are added with their own sign.

holiday-type:
  clauses: ["II.1.4", "IX.3"]
  title: {es: Qué días son feriados al dimensionar, en: Which days are holidays for sizing}
  text:
    es: >-
      II.1.4 distingue días típicos y feriados, pero no los define ni ubica los domingos. Por defecto damos a
      «feriado» su sentido corriente de feriado nacional, ya que el texto no menciona otros días.
    en: >-
      II.1.4 separates typical days from holidays, but neither defines them nor places Sundays. By default we
      give 'feriado' its ordinary meaning of a national holiday, since the text mentions no other days.
  choices:
    national:
      es: >-
        Solo los feriados nacionales; los demás días son típicos.
      en: >-
        National holidays only; all other days are typical.
    with-sundays:
      es: >-
        Los feriados nacionales y todos los domingos.
      en: >-
        National holidays and every Sunday.

minimum-scale:
  clauses: ["IX.1", "IX.2", "IX.3"]
  title:
    es: De los factores de uso a la reserva mínima en MW
    en: From usage ratios to a minimum reserve in MW
  text:
    es: >-
      El Anexo IX parte de dos cocientes sin unidad (α1 y β1) y termina en una reserva en MW, sin explicar el
      paso. Ajustamos una sola normal a los α1, con signo positivo, y a los β1, con signo negativo, por
      periodo, tipo de día y época; IX.3 no nombra la época, que tomamos del Anexo II. Por defecto sus
      cuantiles se aplican a la reserva requerida, pues los cocientes miden qué fracción de la reserva se usó.
    en: >-
      Anexo IX starts from two unitless ratios (α1 and β1) and ends with a reserve in MW, without explaining
      the step. We fit a single normal distribution to the α1 values, taken as positive, and the β1 values,
      taken as negative, for each period, day type and season; IX.3 does not name the season, which we take
      from Anexo II. By default its quantiles are applied to the required reserve, since the ratios measure
      what fraction of the reserve was used.
  choices:
    required:
      es: >-
        Los cuantiles de los cocientes se multiplican por la reserva requerida.
      en: >-
        The quantiles of the ratios are multiplied by the required reserve.
    megawatts:
      es: >-
        La normal se ajusta directamente a los desvíos máximos en MW.
      en: >-
        The distribution is fitted directly to the peak deviations in MW.

opportunity-hours:
  clauses: ["R213-2021:IV.2.1"]
  title: {es: Horas en el costo de oportunidad, en: Hours in the opportunity cost}
  text:
    es: >-
      La fórmula del proyecto de 2021 mezcla energía (MWh) con reserva (MW). La versión vigente, que reproduce
      el Informe 075-2026-GRT (2.1.3), convierte la reserva en energía con el factor 24/N_d; entendemos que
      N_d es el número de periodos del día. Por defecto usamos esa versión, que es la aprobada y tiene
      unidades coherentes.
    en: >-
      The formula in the 2021 draft mixes energy (MWh) with reserve (MW). The version in force, reproduced in
      Report 075-2026-GRT (2.1.3), turns the reserve into energy with the factor 24/N_d; we take N_d to be the
      number of periods in the day. By default we use that version, which is the approved one and is
      consistent in its units.
  choices:
    in-force:
      es: >-
        Los términos α × RAS y β × RAB se multiplican por 24/N_d, las horas de un periodo.
      en: >-
        The terms α × RAS and β × RAB are multiplied by 24/N_d, the hours in one period.
    draft:
      es: >-
        Esos términos entran sin conversión, tal como se imprimieron en el proyecto.
      en: >-
        Those terms enter unconverted, as printed in the draft.
