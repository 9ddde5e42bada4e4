sizing-parameters:
  clauses: ["II.1.3", "II.2.5", "II.2.8", "IX.3"]
  title: {es: Confianza y ventana del dimensionamiento, en: Confidence and window for sizing}
  text:
    es: >-
      Nuestra copia de II.2.8 está incompleta y II.1.3 no cuantifica la ventana. Suplimos ambos vacíos con el
      Informe 075-2026-GRT: su numeral 2.2.1 y la respuesta del COES al primer comentario de Kallpa. La
      reserva a bajar sale del cuantil (1 − p)/2 y la reserva a subir, del (1 + p)/2. Por defecto p es 90 %,
      el mínimo permitido, y la ventana dura 4 horas; el usuario puede cambiar ambos valores. Como las 4 horas
      se retiraron del texto y la ventana la fija el COES, una reserva menor que la recalculada solo es un
      incumplimiento si el usuario indica la ventana.
    en: >-
      Our copy of II.2.8 is incomplete and II.1.3 puts no figure on the window. We fill both gaps from Report
      075-2026-GRT: its section 2.2.1 and COES's reply to the first comment by Kallpa. Downward reserve comes
      from the (1 − p)/2 quantile and upward reserve from the (1 + p)/2 quantile. By default p is 90%, the
      lowest allowed, and the window is 4 hours long; the user may change both. As the 4 hours were struck from
      the text and COES sets the window, a reserve below the recomputed one is a breach only if the user gives
      the window.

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

sizing-incomplete-hours:
  clauses: ["II.2.3", "II.2.4"]
  title:
    es: Horas con datos faltantes
    en: Hours with missing data
  text:
    es: >-
      Las centrales de una tecnología se netean. Descartamos la hora en que falta un cuarto de hora no excluido
      o una central en operación. Los errores que II.2.4 manda completar se señalan, pero no se estiman.
    en: >-
      The plants of one technology net out. We drop an hour that lacks a quarter hour that is not excluded, or
      an operating plant. The errors that II.2.4 has COES fill in are reported, not estimated.

sizing-is-a-floor:
  clauses: ["II.2.8"]
  title:
    es: Reserva distinta de la recalculada
    en: A reserve other than the recomputed one
  text:
    es: >-
      El COES puede elegir una confianza mayor, así que una reserva mayor no es un incumplimiento. Una menor lo
      es solo si la historia está completa y ninguna otra lectura la explica, y suponiendo que el COES no
      justificó mejor información (II.2.5).
    en: >-
      COES may choose a higher confidence, so a higher reserve is no breach. A lower one is a breach only if the
      history is whole and no other reading explains it, and on the assumption that COES justified no better
      information (II.2.5).

rer-sign:
  clauses: ["II.2.7", "II.2.8"]
  title: {es: Signo de los errores RER, en: Sign of RER errors}
  text:
    es: >-
      II.2.7 manda sumar las distribuciones de demanda y de RER, sin hablar de signos. Pero sus efectos son
      opuestos: más demanda que la prevista obliga a subir generación, y más producción RER obliga a bajarla.
      Por defecto los errores RER se restan, aunque en el Informe 075-2026-GRT el COES convoluciona todas las
      fuentes con un mismo signo, como en la lectura literal. La opción cambia la media de la distribución, no su dispersión.
    en: >-
      II.2.7 says to add the distributions of demand and RER generation, with no word on signs. But their
      effects are opposite: demand above forecast calls for more generation, and RER output above forecast
      calls for less. By default RER errors are subtracted, though in Report 075-2026-GRT COES convolves
      every source with one sign, as the literal reading does. The choice changes the mean of the distribution,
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
      «feriado» su sentido corriente de feriado nacional, ya que el texto no menciona otros días. El
      Domingo de Resurrección no lo es (Decreto Legislativo 713, artículo 6).
    en: >-
      II.1.4 separates typical days from holidays, but neither defines them nor places Sundays. By default we
      give 'feriado' its ordinary meaning of a national holiday, since the text mentions no other days.
      Easter Sunday is not one (Legislative Decree 713, article 6).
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

one-sided-sources:
  clauses: ["II.2.7"]
  title:
    es: Fuentes que solo se desvían hacia un lado
    en: Sources that deviate to one side only
  text:
    es: >-
      Al sustentar el método (Informe 075-2026-GRT, 2.2.1), el COES propone dejar fuera de la convolución la fuente
      que por sí sola daría una reserva negativa, porque sus percentiles 5 y 95 caen al mismo lado de cero. II.2.7
      no recoge esa criba, así que por defecto no se aplica.
    en: >-
      In its grounds for the method (Report 075-2026-GRT, 2.2.1), COES proposes to leave out of the convolution a
      source that alone would give a negative reserve, because its 5th and 95th percentiles fall on one side of
      zero. II.2.7 does not take up that screening, so by default it is not applied.
  choices:
    kept:
      es: Todas las fuentes entran en la convolución.
      en: Every source enters the convolution.
    screened:
      es: En cada hora, tipo de día y época se deja fuera la fuente que se desvía hacia un solo lado.
      en: For each hour, day type and season, a source that deviates to one side only is left out.
