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

unequal-symmetric-offer:
  clauses: ["10.5", "11.5"]
  title: {es: Ofertas simétricas con magnitudes distintas, en: Symmetric offers of unequal quantities}
  text:
    es: >-
      La simetría obliga a lo que se programa o adjudica, no a lo que se oferta. Ofertar distintos MW en cada
      sentido no es un incumplimiento, aunque solo puede usarse la menor magnitud; en el Mercado de Ajuste lo
      advertimos. Si solo un sentido está marcado como simétrico, la restricción vale para ambos.
    en: >-
      Symmetry binds what is programmed or awarded, not what is offered. Offering different MW in each direction
      is no breach, though only the smaller quantity can be used; in the adjustment market we warn of it. If
      only one direction is marked as symmetric, the restriction holds for both.

free-offer-gives-way:
  clauses: ["10.7", "11.3.3"]
  title: {es: Adjudicación y oferta libre por encima de la banda, en: An award and a free offer above the band}
  text:
    es: >-
      Si juntas superan la banda, la norma no dice cuál cede. La adjudicación es un compromiso, así que
      descartamos entera la oferta libre.
    en: >-
      If together they exceed the band, the norm does not say which gives way. The award is a commitment, so we
      leave out the whole free offer.

called-share-as-mean:
  clauses: ["10.1"]
  title: {es: El 50 % como promedio del periodo, en: The 50% as a mean over the period}
  text:
    es: >-
      10.1 refiere el 50 % al periodo de adjudicación, no a cada día. Comparamos, en cada sentido, el promedio
      de lo convocado con el de la reserva proyectada; un día suelto puede quedar por debajo.
    en: >-
      10.1 ties the 50% to the award period, not to each day. In each direction we compare the mean of what is
      called with that of the projected reserve; a single day may fall below it.

faulty-coverage-offer:
  clauses: ["10.4", "VIII"]
  title: {es: Una oferta de cobertura que incumple 10.4, en: A coverage offer that breaks 10.4}
  text:
    es: >-
      10.4 prohíbe superar la banda y ofertar un precio negativo, sin fijar la consecuencia. Excluimos entera la
      oferta de ese día y sentido, en vez de recortarla, como hace 11.3 en el Mercado de Ajuste.
    en: >-
      10.4 forbids exceeding the band and offering a negative price, but sets no consequence. We leave out the
      whole offer for that day and direction rather than trim it, as 11.3 does in the adjustment market.

award-in-hundredths:
  clauses: ["10.6", "VIII"]
  title: {es: MW continuos y truncamiento, en: Continuous MW and truncation}
  text:
    es: >-
      El Anexo VIII resuelve en MW continuos y luego trunca a dos decimales; con ofertas simétricas, eso puede
      dejar 0.01 MW sin cubrir. Resolvemos en centésimos enteros, así que nuestra adjudicación cubre justo lo
      convocado. Si a la del COES le faltan esos 0.01 MW, solo lo advertimos.
    en: >-
      Anexo VIII solves in continuous MW and then truncates to two decimals; with symmetric offers that can
      leave 0.01 MW uncovered. We solve in whole hundredths, so our award meets the call exactly. If COES's
      lacks those 0.01 MW, we only warn.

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

call-timetable:
  clauses: ["10.1", "10.2"]
  title: {es: El calendario de la convocatoria, en: The call's timetable}
  text:
    es: >-
      10.1 enumera cuatro plazos, cada uno sobre el resultado del anterior, así que deben ir en ese orden. No dice qué
      pasa con una oferta tardía, y la dejamos fuera de la adjudicación. Sin la fecha de cierre, solo es tardía la
      registrada cuando lo adjudicado ya empezó. El proceso termina con el envío de los resultados definitivos, y el
      Precio Límite puede publicarse desde ese día.
    en: >-
      10.1 lists four deadlines, each for the outcome of the one before, so they must come in that order. It does not
      say what becomes of a late offer, and we leave it out of the award. Without the closing date, an offer is late
      only if it was registered once what is awarded had begun. The process ends when the final results are sent, and
      the price limit may be published from that day on.

listed-bidders:
  clauses: ["10.1", "VIII"]
  title: {es: Quién figura en la lista de 10.1.6, en: Who is on the list of 10.1.6}
  text:
    es: >-
      Queda fuera la URS que consta como no calificada el primer o el último día del periodo. Si sus pruebas son
      posteriores a la oferta, o vencen dentro de los dos años que puede durar una convocatoria vista en extracto, el
      COES pudo excluirla: la adjudicamos, pero su oferta no prueba un sobrecosto. Sin ninguna fecha de pruebas,
      entendemos que todo postor figura en la lista.
    en: >-
      A URS is left out if it is shown not to be qualified on the period's first or last day. If its tests came after
      its offer, or expire within the two years that a call seen in extract may last, COES may have left it out: we
      award it, but its offer proves no excess cost. With no test dates at all, we take every bidder to be on the list.
