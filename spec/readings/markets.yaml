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
