"7.1":
  title: {es: "Equipos para RSF: ingreso y cambios", en: "RSF equipment: entry and changes"}
  summary:
    es: >-
      Para ingresar, ampliar o repotenciar un Equipo para RSF hay que satisfacer las exigencias técnicas del
      PR-20 del COES, o de su reemplazo.
    en: >-
      Connecting, enlarging or repowering RSF equipment requires meeting the technical demands of COES
      procedure PR-20, or of its replacement.
  nature: attested
  duty: {who: equipment}

"7.2":
  title: {es: "Equipo RegFrec: exigencias técnicas", en: "RegFrec equipment: technical requirements"}
  summary:
    es: >-
      Al dar el servicio, un Equipo RegFrec está sujeto a los mismos requisitos técnicos que un Grupo para
      RSF.
    en: >-
      When providing the service, RegFrec equipment is held to the same technical requirements as an RSF
      group.
  nature: attested
  related: ["8.1.3.a", "8.3"]
  duty: {who: equipment, when: serving}

"7.3":
  title: {es: Banda de una URS con Equipo RegFrec, en: Band of a URS with RegFrec equipment}
  summary:
    es: >-
      Un Grupo para RSF y el Equipo RegFrec al que se vincula forman una URS. Su banda de regulación es la del
      grupo más la capacidad del equipo.
    en: >-
      An RSF group and the RegFrec equipment linked to it form a URS. Its regulation band is the group's band
      plus the equipment's capacity.
  nature: descriptive
  related: ["8.3"]
  duty: {who: urs-and-coes, when: serving}
  example:
    es: Una batería de 26.5 MW se vincula a un grupo con 40 MW de banda.
    en: A 26.5 MW battery is linked to a group with a 40 MW band.
    given: {equipment_capacity: 26.5, power_band: 40}
    gives: {linked_band: 66.5}

"7.4":
  title: {es: Aviso de la vinculación, en: Notice of the link}
  summary:
    es: >-
      El titular del Equipo RegFrec avisa de antemano al COES de la vinculación, y los titulares de los grupos
      afectados la confirman, por la vía y en la forma que el COES indique. El aviso vence cuando vencen las
      ofertas del Mercado de Ajuste.
    en: >-
      The owner of the RegFrec equipment gives COES advance notice of the link, and the owners of the groups
      concerned confirm it, by the means and in the form that COES sets. The notice has the same deadline as
      adjustment market offers.
  nature: attested
  related: ["7.5", "11.7.1"]
  duty: {who: equipment-and-groups, when: link}

"7.5":
  title: {es: Contenido del aviso de vinculación, en: Content of the link notice}
  summary:
    es: >-
      El aviso identifica, por lo menos, el equipo, el grupo vinculado y los grupos alternos, con el orden de
      preferencia de estos últimos. Indica también la vigencia, contada en Periodos de RRSF, que no puede ser
      menor de un periodo.
    en: >-
      The notice names, at the least, the equipment, the linked group and the alternative groups, with the
      order of preference among the alternatives. It also states how long the link lasts, counted in RRSF
      periods, with a minimum of one.
  nature: attested
  related: ["7.4", "7.6"]
  folds: [a, b, c]
  duty: {who: equipment, when: link}

"7.6":
  title: {es: Una vinculación por periodo, en: One link per period}
  summary:
    es: >-
      Aunque un Equipo RegFrec declare varias opciones, en cada Periodo de RRSF vale una sola vinculación,
      elegida según la reserva programada y la prelación declarada. Si no se despacha ninguno de los grupos
      indicados, no hay vinculación.
    en: >-
      RegFrec equipment may declare several options, but only one link holds in each RRSF period, chosen by
      the reserve schedule and the declared order of preference. If none of the named groups is dispatched,
      there is no link.
  nature: descriptive
  related: ["7.5"]
  duty: {who: coes, when: each-period, otherwise: no-link}

"7.7":
  title: {es: Condiciones para que el equipo preste el servicio, en: Conditions for the equipment to serve}
  summary:
    es: >-
      Un Equipo RegFrec no puede dar RSF sin una vinculación. Además, el grupo vinculado y el equipo deben
      estar conectados al mismo sistema eléctrico.
    en: >-
      RegFrec equipment may not provide RSF without a link. The linked group and the equipment must also be
      connected to the same electrical system.
  nature: attested
  related: ["7.6"]
  duty: {who: equipment, when: serving, otherwise: no-service}

"7.8":
  title: {es: Energía del Equipo RegFrec en las transferencias, en: RegFrec energy in the energy transfers}
  summary:
    es: >-
      En las transferencias de energía activa, el trato depende de cada Intervalo de Mercado. Si el equipo
      está vinculado, lo que inyecta y lo que consume cuenta como Entrega del grupo vinculado. Si no lo está,
      su energía de carga y su consumo propio cuentan como Retiro.
    en: >-
      In the active energy transfers, the treatment is decided for each market interval. While the equipment
      is linked, what it injects and consumes counts as a delivery (Entrega) of the linked group. While it is
      not, its charging energy and own consumption count as a withdrawal (Retiro).
  nature: descriptive
  related: ["IV.4.1"]
  folds: [a, b]
  duty: {who: coes, when: each-interval}
  main: [linked_delivery_value]
