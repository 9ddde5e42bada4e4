"11.1":
  title: {es: Cooptimización de energía y reserva, en: Co-optimisation of energy and reserve}
  summary:
    es: >-
      El COES debe programar la reserva y el despacho económico en una sola optimización, en la que compiten las
      ofertas del Mercado de Ajuste. De ahí que, fuera de los casos de 11.9 y 11.10, no pueda programar a una URS
      más de lo que ofertó.
    en: >-
      COES must programme the reserve and the economic dispatch in a single optimisation, in which the adjustment
      market's offers compete. It follows that, outside the cases of 11.9 and 11.10, it cannot programme a URS for
      more than it offered.
  nature: attested
  related: ["3.2", "11.9", "VI.1"]
  duty: {who: coes, when: programming}

"11.2":
  title: {es: Publicación del Precio Límite de ajuste, en: Publishing the adjustment price limit}
  summary:
    es: >-
      El COES calcula este Precio Límite y no lo da a conocer hasta el día posterior al analizado. También lo
      publica cuando concurren dos hechos: en alguna etapa de la programación no se alcanzó la RRSF Mínima y hubo
      ofertas más caras que el límite.
    en: >-
      COES calculates this limit and does not disclose it until the day after the one analysed. It also publishes
      it when two things coincide: the minimum RRSF was not reached at some stage of scheduling, and there were
      offers priced above the limit.
  nature: attested
  related: ["11.4", "X.2.2"]
  duty: {who: coes, when: next-day}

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
  duty: {who: bidder, when: offer, otherwise: not-considered}
  main: [truncated_offer, truncated_offer_price]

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
  duty: {who: bidder, when: offer, otherwise: not-considered}
  example:
    es: Un RDO rige desde las 14:00, el periodo 15. Le quedan 10 periodos, así que no admite una oferta de 12 bloques.
    en: An RDO applies from 14:00, period 15. It has 10 periods left, so it admits no offer of 12 blocks.
    given: {first_period: 15, offer_blocks: 12, horizon_periods: 10}
    gives: {programme_horizon: 10, blocks_are_valid: no}

"11.3.2":
  title: {es: Precio no negativo, en: Non-negative price}
  summary:
    es: >-
      No se admite un precio (S//MW-h) negativo; el cero es válido.
    en: >-
      A negative price (S//MW-h) is not allowed; zero is valid.
  nature: attested
  related: ["11.4"]
  duty: {who: bidder, when: offer, otherwise: not-considered}

"11.3.3":
  title: {es: Cantidad dentro de la banda, en: Quantity within the band}
  summary:
    es: >-
      La URS puede ofertar, como máximo, los MW de su Banda de potencia.
    en: >-
      A URS may offer no more MW than its power band.
  nature: attested
  related: ["10.7", "VII.2.7"]
  duty: {who: bidder, when: offer, otherwise: not-considered}

"11.4":
  title: {es: Ofertas sobre el Precio Límite, en: Offers above the price limit}
  summary:
    es: >-
      La oferta más cara que el Precio Límite del Mercado de Ajuste no será considerada en la programación. Un
      precio igual al límite se admite.
    en: >-
      An offer dearer than the price limit of the adjustment market will not be considered in the programming. A
      price equal to the limit is admitted.
  nature: descriptive
  related: ["11.2", "X.2.2"]
  duty: {who: bidder, when: offer, otherwise: above-limit}
  example:
    es: El límite del día es 230.75. Una oferta de 245.00 no será considerada.
    en: The day's limit is 230.75. An offer at 245.00 will not be considered.
    given: {offer_price: 245.00, limit: 230.75}
    gives: {offer_is_within_limit: no}

"11.5":
  title: {es: Ofertas de ajuste simétricas, en: Symmetric adjustment offers}
  summary:
    es: >-
      La URS puede condicionar su oferta a que se le programen los mismos MW en los dos sentidos.
    en: >-
      A URS may make its offer conditional on being programmed the same MW in both directions.
  nature: descriptive
  related: ["10.5"]
  duty: {who: bidder-and-coes, when: offer}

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
  duty: {who: coes, when: programming}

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
  duty: {who: bidder, when: ten, otherwise: late-offer}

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
  duty: {who: bidder, when: ten, otherwise: award-stands}
  example:
    es: >-
      Una URS con 20 MW adjudicados a 180.00 oferta 25 MW a 195.00. Vale el aumento de MW, pero el precio sigue
      en 180.00.
    en: A URS with 20 MW awarded at 180.00 offers 25 MW at 195.00. The added MW count, but the price stays at 180.00.
    given: {offer_mw: 25, award_mw: 20, offer_price: 195.00, award_price: 180.00}
    gives: {restated_award: 25, restated_award_price: 180}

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
  duty: {who: bidder, when: next-rdo, otherwise: former-offer}
  example:
    es: >-
      Una hidroeléctrica tiene programados 40 MW a subir, ofertados a 115.36. Al mediodía baja el caudal, y para
      el siguiente RDO oferta 25 MW a 120.00. Puede rebajar los MW, pero no subir el precio, así que la
      actualización no vale. A 115.36 o menos sí valdría.
    en: >-
      A hydro plant has 40 MW programmed upward, offered at 115.36. At noon the flow drops, and for the next RDO
      it offers 25 MW at 120.00. It may cut the MW but not raise the price, so the update is not valid. At
      115.36 or less it would be.
    given: {offer_mw: 25, former_mw: 40, offer_price: 120.00, former_price: 115.36}
    gives: {quantity_holds_when_unable: yes, price_holds_when_unable: no}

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
  duty: {who: bidder, when: next-rdo, otherwise: former-values}
  example:
    es: >-
      Una URS que puede cumplir ofertó 40 MW a 115.36 y ahora oferta 30 MW a 110.00. El precio vale, pero
      subsisten los 40 MW.
    en: >-
      A URS that can comply offered 40 MW at 115.36 and now offers 30 MW at 110.00. The price is valid, but the
      40 MW stand.
    given: {offer_price: 110.00, former_price: 115.36, offer_mw: 30, former_mw: 40}
    gives: {price_holds_when_able: yes, updated_offer: 40}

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
  duty: {who: bidder, when: next-rdo, otherwise: former-offer}
  example:
    es: Con 20 MW adjudicados a 180.00, la URS oferta 15 MW a 170.00 para un RDO. El precio vale; la cantidad, no.
    en: >-
      With 20 MW awarded at 180.00, the URS offers 15 MW at 170.00 for an RDO. The price is valid; the quantity
      is not.
    given: {offer_mw: 15, award_mw: 20, offer_price: 170.00, award_price: 180.00}
    gives: {update_keeps_award: no, update_keeps_award_price: yes}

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
  duty: {who: bidder, when: next-rdo}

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
      programmed URS (available enabled reserve less programmed reserve, if above 0); those MW are liquidated
      under IV.2. Only to make the dispatch model converge may it take the requirement below the minimum.
  nature: descriptive
  related: ["IV.2", "IX.3"]
  duty: {who: coes, when: programming}
  example:
    es: >-
      Se requieren 215 MW, la mínima es 97 MW y las ofertas dan 160 MW. El requerimiento baja a 160 MW, y no
      cabe exigir reserva no ofertada.
    en: >-
      215 MW are required, the minimum is 97 MW and the offers give 160 MW. The requirement falls to 160 MW, and
      no unoffered reserve may be called.
    given: {total_requirement: 215, market_reserve: 160, least_reserve: 97}
    gives: {reduced_requirement: 160, may_call_unoffered_reserve: no}

"11.10":
  title: {es: Reparto ante un Déficit de Reserva, en: Reallocation after a reserve deficit}
  summary:
    es: >-
      Ante un déficit, el COES comprueba en cada sentido si la reserva de todas las URS aún llega a la mínima. Lo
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
  duty: {who: coes, when: deficit}
  example:
    es: >-
      De 160 MW programados se pierden 75, y la mínima es 97 MW. Faltan 12 MW. La URS más barata aporta los 8 MW
      que le sobran; la siguiente, con 15 MW de superávit, aporta 4.
    en: >-
      Of 160 MW programmed 75 are lost, and the minimum is 97 MW. 12 MW are lacking. The cheapest URS gives its
      8 MW of surplus; the next, with 15 MW to spare, gives 4.
    given: {least_reserve: 97, programmed_reserve: 160, lost_reserve: 75, shared_reserve: 12, cheaper_surplus: 8,
      own_surplus: 15}
    gives: {reserve_to_share: 12, share_of_deficit: 4}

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
  duty: {who: coes, when: each-period}
  example:
    es: >-
      La oferta asignada más cara es de 115.40, y ese es el precio. Si en el periodo se repartió un déficit,
      sube un 5 %.
    en: >-
      The dearest assigned offer is 115.40, and that is the price. If a deficit was shared out in the period, it
      rises by 5 %.
    given: {dearest_price: 115.40}
    gives: {uplifted_price: 121.17}
