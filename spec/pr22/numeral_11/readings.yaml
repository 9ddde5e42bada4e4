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
      El «día de análisis» de 11.2 es el de operación, así que el límite se conoce al día siguiente, cuando ya se
      ofertó. Si no se aporta, no lo estimamos ni damos por bueno el precio: 11.4 queda sin verificar, y un precio
      mayor que el último límite conocido recibe una advertencia.
    en: >-
      The “day of analysis” of 11.2 is the operating day, so the limit becomes known on the next day, after offers are
      made. If it is not supplied, we neither estimate it nor pass the price: 11.4 is left unchecked, and a price above
      the latest known limit gets a warning.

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

late-offer:
  clauses: ["11.7.1"]
  title: {es: Una oferta tardía no rige, en: A late offer is not in force}
  text:
    es: >-
      11.7.1 fija la hora de cierre, pero no dice qué pasa con lo que llega después. Damos esa oferta por no
      presentada. Si modificaba un bloque adjudicado, este rige tal como se adjudicó.
    en: >-
      11.7.1 sets the closing time but does not say what becomes of a later offer. We take it as not made. If it
      restated an awarded block, that block stands as awarded.

blocks-within-horizon:
  clauses: ["11.3.1", "11.8.1.ii"]
  title: {es: Bloques anteriores en un RDO más corto, en: Former blocks in a shorter RDO}
  text:
    es: >-
      11.8.1.ii impide rebajar los bloques, y 11.3.1 impide que superen los periodos del RDO. Para que ambos
      puedan cumplirse, limitamos los bloques anteriores a ese horizonte antes de comparar.
    en: >-
      11.8.1.ii forbids cutting the blocks, and 11.3.1 forbids more blocks than the RDO has periods. So that
      both can be met, we cap the former blocks at that horizon before comparing.

price-setting-offer:
  clauses: ["11.11"]
  title: {es: Qué oferta fija el precio, en: Which offer sets the price}
  text:
    es: >-
      Los MW de una URS llenan primero su oferta más barata. Si por 12.2 lo asignado difiere de lo programado,
      aceptamos el precio que resulte de cualquiera de los dos. La norma no dice cómo se redondea el precio, así
      que una diferencia menor que un céntimo no cuenta.
    en: >-
      A URS's MW fill its cheapest offer first. Where 12.2 makes assigned and programmed reserve differ, we
      accept the price that either gives. The norm does not say how the price is rounded, so a difference of
      less than one céntimo does not count.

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

callable-reserve:
  clauses: ["11.9"]
  title: {es: Qué reserva puede requerirse, en: What reserve may be called}
  text:
    es: >-
      De una URS programada puede requerirse su banda menos lo programado. De otra, su banda menos lo que tenía
      válidamente ofertado. No contamos como ofertada la reserva simétrica ni la de una oferta que agotó sus bloques,
      porque el COES pudo no tener cómo programarla.
    en: >-
      From a programmed URS, its band less its programme may be called. From any other, its band less what it validly
      had on offer. We do not count as offered symmetric reserve, or that of an offer whose blocks were used up,
      because COES may have had no way to programme it.

sharing-within-the-hour:
  clauses: ["11.10", "11.11"]
  title: {es: El reparto dentro de la hora, en: A sharing within the hour}
  text:
    es: >-
      La suma que se compara con el mínimo incluye la reserva requerida por 11.9. Lo repartido es la reserva ejecutada
      sobre la programada por orden del COES. Como no consta cuándo cayó cada tramo, un reparto solo sobra si ningún
      instante pudo necesitarlo, y solo falta si su promedio en la hora no alcanza, cualquiera sea el orden de los tramos.
    en: >-
      The sum that is held against the minimum includes reserve called under 11.9. What was shared is the reserve
      executed beyond the programme on COES's order. As nothing says when each stretch fell, a sharing is too much only
      if no instant can have needed it, and too little only if its mean over the hour falls short, whatever the order
      of the stretches.
