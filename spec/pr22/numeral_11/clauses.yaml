"11.1":
  title: {es: Cooptimización de energía y reserva, en: Co-optimisation of energy and reserve}
  summary:
    es: >-
      Las ofertas del Mercado de Ajuste compiten en una sola optimización, que resuelve a la vez el despacho
      económico y la reserva.
    en: >-
      Adjustment market offers compete in a single optimisation, which solves the economic dispatch and the
      reserve together.
  nature: descriptive
  related: ["VI.1"]

"11.2":
  title: {es: Publicación del Precio Límite de ajuste, en: Publishing the adjustment price limit}
  summary:
    es: >-
      El COES calcula este límite y no lo da a conocer hasta el día posterior al analizado. También lo publica
      cuando concurren dos hechos: en alguna etapa de la programación no se alcanzó la RRSF Mínima y hubo
      ofertas más caras que el límite.
    en: >-
      COES calculates this limit and does not disclose it until the day after the one analysed. It also
      publishes it when two things coincide: the minimum RRSF was not reached at some stage of scheduling, and
      there were offers priced above the limit.
  nature: attested
  related: ["11.4", "X.2.2"]

"11.3":
  title: {es: Contenido de la oferta de ajuste, en: Content of an adjustment offer}
  summary:
    es: >-
      Cantidad, precio y número máximo de bloques pueden variar de un sentido al otro. El COES trunca
      cantidades y precios a dos decimales. Solo entra en la programación la oferta que satisface 11.3.1,
      11.3.2 y 11.3.3.
    en: >-
      Quantity, price and maximum number of blocks may differ from one direction to the other. COES truncates
      quantities and prices to two decimals. Only an offer that meets 11.3.1, 11.3.2 and 11.3.3 is considered.
  nature: attested
  related: ["11.3.1", "11.3.2", "11.3.3"]

"11.3.1":
  title: {es: Número máximo de bloques, en: Maximum number of blocks}
  summary:
    es: >-
      Los bloques se declaran con un entero que va desde 1 hasta la cantidad de Periodos de RRSF del horizonte
      programado, ambos incluidos.
    en: >-
      Blocks are declared as a whole number from 1 to the count of RRSF periods in the scheduling horizon,
      both included.
  nature: attested
  related: ["11.7.3", "11.8.1.iii"]

"11.3.2":
  title: {es: Precio no negativo, en: Non-negative price}
  summary:
    es: >-
      No se admite un precio (S//MW-h) negativo; el cero es válido.
    en: >-
      A negative price (S//MW-h) is not allowed; zero is valid.
  nature: attested
  related: ["11.4"]

"11.3.3":
  title: {es: Cantidad dentro de la banda, en: Quantity within the band}
  summary:
    es: >-
      La URS puede ofertar, como máximo, los MW de su Banda de potencia.
    en: >-
      A URS may offer no more MW than its power band.
  nature: attested
  related: ["10.7", "VII.2.7"]

"11.4":
  title: {es: Ofertas sobre el Precio Límite, en: Offers above the price limit}
  summary:
    es: >-
      La programación descarta toda oferta más cara que el límite del Mercado de Ajuste. Un precio igual al
      límite se admite.
    en: >-
      Scheduling discards any offer priced above the adjustment market limit. A price equal to the limit is
      allowed.
  nature: descriptive
  related: ["11.2", "X.2.2"]

"11.5":
  title: {es: Ofertas de ajuste simétricas, en: Symmetric adjustment offers}
  summary:
    es: >-
      La URS puede condicionar su oferta a que se le programen los mismos MW en los dos sentidos.
    en: >-
      A URS may make its offer conditional on being programmed the same MW in both directions.
  nature: descriptive
  related: ["10.5"]

"11.6":
  title: {es: Programación por periodo, en: Scheduling by period}
  summary:
    es: >-
      La reserva se programa hora por hora, por Periodos de RRSF. Si un RDO empieza a regir a la media hora,
      su primera etapa conserva la reserva del programa precedente (PDO o RDO).
    en: >-
      Reserve is scheduled hour by hour, by RRSF period. If an RDO takes effect on the half hour, its first
      stage keeps the reserve of the preceding programme (PDO or RDO).
  nature: descriptive
  related: ["12.1"]

"11.7.1":
  title: {es: Plazo de las ofertas para el PDO, en: Deadline for PDO offers}
  summary:
    es: >-
      La URS, por medio de su titular o representante, tiene hasta las 10:00 de la víspera del día de
      operación para entregar al COES sus ofertas para el PDO. El COES fija la vía y la forma de entrega, y
      las anuncia antes de modo formal, con la fecha desde la que se usan.
    en: >-
      The owner or representative of a URS has until 10:00 on the day before operation to give COES its offers
      for the PDO. COES sets the means and form of submission and announces them formally in advance, with the
      date from which they apply.
  nature: attested
  related: ["7.4"]

"11.7.2":
  title: {es: Horizonte del PDO, en: Horizon of the PDO}
  summary:
    es: >-
      En el PDO, la reserva se programa para un día.
    en: >-
      In the PDO, reserve is scheduled for one day.
  nature: descriptive
  related: ["11.3.1"]

"11.7.3":
  title: {es: Reserva adjudicada en el PDO, en: Awarded reserve in the PDO}
  summary:
    es: >-
      Lo adjudicado en cobertura entra al PDO como una oferta del Mercado de Ajuste, con 24 bloques. El
      titular o el representante solo puede subir la cantidad, bajar el precio o ambas cosas. Ante un cambio
      en sentido contrario, rige el valor adjudicado.
    en: >-
      A coverage award enters the PDO as an adjustment market offer, with 24 blocks. The owner or
      representative may only raise the quantity, lower the price or both. If a change goes the other way, the
      awarded value stands.
  nature: descriptive
  related: ["10.7", "11.8.1.iii"]

"11.8.1.i":
  title: {es: "RDO: URS que no podrá cumplir", en: "RDO: a URS that cannot comply"}
  summary:
    es: >-
      Una URS con reserva en el programa vigente (PDO o RDO) puede actualizar su oferta para el próximo RDO,
      en el plazo, por la vía y en la forma que el COES anuncie de antemano. Si prevé que no podrá cumplir,
      puede rebajar la cantidad, los bloques o ambos. El precio no puede pasar del considerado en el programa
      vigente.
    en: >-
      A URS with reserve in the programme in force (PDO or RDO) may update its offer for the next RDO, by the
      deadline, means and form that COES announces beforehand. If it expects to be unable to comply, it may
      cut the quantity, the blocks or both. The price may not exceed the one used in the programme in force.
  nature: attested
  related: ["11.8.1.ii", "11.8.3"]

"11.8.1.ii":
  title: {es: "RDO: URS que sí podrá cumplir", en: "RDO: a URS that can comply"}
  summary:
    es: >-
      Si la URS prevé que cumplirá su reserva programada, solo puede cambiar la cantidad o los bloques por
      valores mayores que los ofertados para el programa vigente (PDO o RDO). De no ser mayores, subsisten los
      anteriores. El precio no puede pasar del considerado en ese programa.
    en: >-
      If a URS expects to meet its programmed reserve, it may change the quantity or the blocks only to values
      higher than those offered for the programme in force (PDO or RDO). If they are not higher, the former
      values stand. The price may not exceed the one used in that programme.
  nature: attested
  related: ["11.8.1.i", "11.8.3"]

"11.8.1.iii":
  title: {es: "RDO: reserva adjudicada", en: "RDO: awarded reserve"}
  summary:
    es: >-
      En un RDO, lo adjudicado en cobertura lleva tantos bloques como Periodos de RRSF tenga el horizonte de
      ese RDO. La cantidad no puede ser menor que la adjudicada, ni el precio mayor que el adjudicado.
    en: >-
      In an RDO, a coverage award carries as many blocks as there are RRSF periods in that RDO's horizon. The
      quantity may not be below the one awarded, nor the price above the one awarded.
  nature: attested
  related: ["11.7.3"]

"11.8.2":
  title: {es: "RDO: ofertas nuevas", en: "RDO: new offers"}
  summary:
    es: >-
      Una URS sin reserva programada en algún periodo del programa vigente (PDO o RDO) puede ofertar para el
      próximo RDO. El COES fija y revisa con regularidad el plazo, la vía y la forma, y los comunica
      formalmente antes de aplicarlos.
    en: >-
      A URS with no programmed reserve in some period of the programme in force (PDO or RDO) may submit offers
      for the next RDO. COES sets and regularly reviews the deadline, means and form, and gives formal notice
      of them before they apply.
  nature: attested
  related: ["11.8.3"]

"11.8.3":
  title: {es: Las ofertas no originan un RDO, en: Offers do not trigger an RDO}
  summary:
    es: >-
      Actualizar una oferta o presentar una nueva no es motivo para que se emita un RDO.
    en: >-
      Updating an offer or submitting a new one is no ground for issuing an RDO.
  nature: descriptive
  related: ["11.8.1.i", "11.8.1.ii", "11.8.2"]

"11.9":
  title: {es: Insuficiencia de oferta, en: Insufficient offers}
  summary:
    es: >-
      Si al preparar un PDO o RDO la reserva programada no llega a la requerida, el COES rebaja el
      requerimiento hasta lo programado, mientras no caiga por debajo de la reserva mínima. Si no se alcanza
      la mínima, puede recurrir a reserva disponible no ofertada y a la banda libre de las URS programadas
      (habilitada disponible menos programada, si es mayor que 0); esos MW se liquidan por IV.2. Solo para que
      el modelo de despacho converja puede llevar el requerimiento por debajo de la mínima.
    en: >-
      If, when a PDO or RDO is prepared, programmed reserve falls short of the requirement, COES lowers the
      requirement to what is programmed, provided that it stays at or above the minimum reserve. If the
      minimum is not reached, COES may call on available reserve that was not offered and on the spare band of
      programmed URS (available enabled reserve less programmed reserve, if above 0); those MW are settled
      under IV.2. Only to make the dispatch model converge may it take the requirement below the minimum.
  nature: descriptive
  related: ["IV.2", "IX.3"]

"11.10":
  title: {es: Reparto ante un Déficit de Reserva, en: Reallocation after a reserve deficit}
  summary:
    es: >-
      Ante un déficit, el COES comprueba en cada sentido si las URS aún suman al menos la reserva mínima. Lo
      que falte se reparte entre las URS programadas cuya Reserva en Control excede la programada, empezando
      por la que ofertó más barato. Solo cuentan las centrales en servicio. Los MW así repartidos se
      incorporan a la reserva asignada de cada URS.
    en: >-
      When a deficit arises, COES checks in each direction whether the URS still add up to at least the
      minimum reserve. Any gap is shared among programmed URS whose reserve in control exceeds their
      programmed reserve, starting with the one that offered the lowest price. Only plants in service count.
      The MW so shared become part of each URS's assigned reserve.
  nature: descriptive
  related: ["11.11", "III.1.5", "III.1.7"]

"11.11":
  title: {es: Precio del Mercado de Ajuste, en: Adjustment market price}
  summary:
    es: >-
      En cada periodo y sentido, fija el precio la más cara de las ofertas asignadas. Ese precio se multiplica
      por 1.05 en los periodos en que el COES repartió un déficit según 11.10.
    en: >-
      In each period and direction, the dearest of the assigned offers sets the price. That price is
      multiplied by 1.05 in periods in which COES reallocated a deficit under 11.10.
  nature: descriptive
  related: ["11.10", "IV.1.5"]
