"8.1.1":
  title: {es: Composición de una URS, en: Make-up of a URS}
  summary:
    es: >-
      Una URS reúne uno o varios Grupos para RSF, de dos empresas como máximo. Si son dos, tienen que nombrar
      a una de ellas representante ante el COES.
    en: >-
      A URS brings together one or more RSF groups, from two companies at most. If there are two, they must
      name one of them as their representative before COES.
  nature: attested
  related: ["5.2.3"]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}
  example:
    es: Dos empresas juntan sus centrales en una URS.
    en: Two companies join their plants in one URS.
    given: {company_count: 2}
    gives: {companies_are_few_enough: yes}

"8.1.2":
  title: {es: "Una central, una sola URS", en: "One plant, one URS"}
  summary:
    es: >-
      Los grupos de una misma central no pueden figurar en dos o más URS.
    en: >-
      The groups of one power plant may not appear in two or more URS.
  nature: attested
  duty: {who: applicant, when: qualifying, otherwise: unqualified}

"8.1.3.a":
  title: {es: Mando remoto, en: Remote control}
  summary:
    es: >-
      La URS necesita por lo menos un grupo que reúna los cuatro requisitos de 8.1.3. El primero es que acepte
      consignas enviadas a distancia.
    en: >-
      A URS needs at least one group that meets all four requirements of 8.1.3. The first is that it accepts
      setpoints sent remotely.
  nature: attested
  related: ["VII.1.3"]
  duty: {who: applicant, when: qualifying, otherwise: no-group}

"8.1.3.b":
  title: {es: Banda en ambos sentidos, en: Band in both directions}
  summary:
    es: >-
      El grupo que acredita a la URS debe tener una Banda de potencia dentro de la cual obedezca órdenes de
      aumentar y de reducir su generación.
    en: >-
      The group on which the URS qualifies must have a power band within which it follows orders both to raise
      and to lower its output.
  nature: attested
  related: ["8.1.4"]
  duty: {who: applicant, when: qualifying, otherwise: no-group}
  example:
    es: Un grupo obedece consignas entre 45 y 78 MW.
    en: A group follows setpoints between 45 and 78 MW.
    given: {band_floor: 45, band_ceiling: 78}
    gives: {group_has_a_band: yes}

"8.1.3.c":
  title: {es: Inicio de la respuesta, en: Start of the response}
  summary:
    es: >-
      El grupo que acredita a la URS debe empezar a responder a una consigna en un tiempo estrictamente menor
      de 10 segundos.
    en: >-
      The group on which the URS qualifies must begin to respond to a setpoint in strictly less than 10
      seconds.
  nature: attested
  related: ["VII.2.4"]
  duty: {who: applicant, when: qualifying, otherwise: no-group}
  example:
    es: Un grupo empieza a moverse 6.5 s después de la consigna.
    en: A group starts to move 6.5 s after the setpoint.
    given: {response_delay: 6.5}
    gives: {response_qualifies: yes}

"8.1.3.d":
  title: {es: Gradientes de carga y descarga, en: Loading and unloading gradients}
  summary:
    es: >-
      El grupo debe tomar y soltar carga a más de 8 MW/min. Para un ciclo combinado o una URS con control
      centralizado se suman los gradientes de sus unidades, y el total debe pasar de 16 MW/min. Igualar el
      umbral no basta.
    en: >-
      The group must load and unload at more than 8 MW/min. For a combined cycle or a URS under centralised
      control, the gradients of its units are added and the total must exceed 16 MW/min. Merely equalling the
      threshold is not enough.
  nature: attested
  related: ["VII.2.5"]
  duty: {who: applicant, when: qualifying, otherwise: no-group}
  example:
    es: >-
      Una central tiene tres grupos de 7.5 MW/min, al subir y al bajar. Con control individual ninguno pasa de 8
      MW/min. Con control centralizado suman 22.5 MW/min, y el requisito se cumple.
    en: >-
      A plant has three groups of 7.5 MW/min, up and down. Under individual control none exceeds 8 MW/min. Under
      centralised control they add up to 22.5 MW/min, and the requirement is met.
    given: {load_gradient: 7.5, gradient_total: 22.5}
    gives: {group_gradient_qualifies: no, joint_gradient_qualifies: yes}

"8.1.4":
  title: {es: Banda de potencia mínima, en: Minimum power band}
  summary:
    es: >-
      La banda declarada debe ser de 12 MW o más. Con control centralizado el mínimo rige para la URS entera,
      y puede repartirse en 6 MW a subir y 6 MW a bajar. Con control individual rige para cada grupo.
    en: >-
      The declared band must be 12 MW or more. Under centralised control the minimum applies to the URS as a
      whole, and may be split into 6 MW up and 6 MW down. Under individual control it applies to each group.
  nature: attested
  related: ["6.4"]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}
  example:
    es: Un grupo con control individual declara 10 MW de banda, y no le alcanza.
    en: A group under individual control declares a 10 MW band, which is not enough.
    given: {power_band: 10}
    gives: {band_qualifies: no}

"8.1.5":
  title: {es: Respuesta suficiente, en: Sufficient response}
  summary:
    es: >-
      Para calificar, la URS tiene que ser capaz de dar la respuesta mínima de 6.2.2.
    en: >-
      To qualify, a URS must be able to deliver the minimum response of 6.2.2.
  nature: attested
  related: ["6.2.2"]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}

"8.1.6":
  title: {es: Comunicaciones, en: Communications}
  summary:
    es: >-
      La URS necesita enlaces que le permitan cruzar con el COES, en todos los Ciclos de Operación, las
      señales del Anexo I, numeral 5. El COES fija sus requisitos técnicos, con una disponibilidad no inferior
      a la que pide la NTIITR.
    en: >-
      A URS needs links that let it exchange the signals of Anexo I, numeral 5, with COES in every operating
      cycle. COES sets their technical requirements, with availability no lower than the NTIITR demands.
  nature: attested
  related: ["I.5.1"]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}

"8.1.7":
  title: {es: Información técnica de los grupos, en: Technical information on the groups}
  summary:
    es: >-
      Por cada grupo se entregan, como mínimo, sus Bandas de potencia y las limitaciones que estas tengan. El
      COES puede pedir más datos técnicos.
    en: >-
      For each group, at least its power bands and any limitations on them must be supplied. COES may ask for
      further technical data.
  nature: attested
  related: ["5.2.1"]
  folds: [a, b]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}

"8.1.8":
  title: {es: Capacidad de regulación propia, en: Own regulation capability}
  summary:
    es: >-
      Debe poder regular por sí misma toda URS cuya banda por habilitar iguale o supere el umbral que calcula
      el Informe Anual (Anexo V). Esa capacidad tiene que poder activarse a pedido del COES si el AGC queda
      indisponible.
    en: >-
      A URS must be able to regulate on its own if the band to be enabled equals or exceeds the threshold
      calculated in the annual report (Anexo V). It must be possible to activate that capability at COES's
      request if the AGC becomes unavailable.
  nature: attested
  related: ["V.1", "VI.1"]
  duty: {who: applicant, when: qualifying, otherwise: unqualified}

"8.2.1":
  title: {es: Solicitud de calificación, en: Application to qualify}
  summary:
    es: >-
      El trámite empieza con una solicitud de la URS al COES, acompañada de todos los datos que pide 8.1.3.
    en: >-
      The process starts with an application from the URS to COES, together with all the information that
      8.1.3 calls for.
  nature: attested
  related: ["8.2.2"]
  duty: {who: applicant, when: before-serving}

"8.2.2":
  title: {es: Plazos de análisis y de pruebas, en: Deadlines for review and tests}
  summary:
    es: >-
      Desde que recibe la solicitud, el COES tiene 5 días hábiles para examinar si se satisface 8.1.3. Si
      concluye que sí, pide que se hagan las pruebas del Anexo VII, con un plazo de 45 días hábiles contado
      desde esa misma recepción. Vencido este, el agente tiene que pedir las pruebas de nuevo.
    en: >-
      From receipt of the application, COES has 5 working days to examine whether 8.1.3 is met. If it is, COES
      calls for the Anexo VII tests, within 45 working days of that same receipt. Once that time has run out,
      the agent must apply for the tests again.
  nature: attested
  related: ["8.2.1", "VII.2.8"]
  duty: {who: applicant-and-coes, when: analysis-and-tests, otherwise: reapply}

"8.2.3.a":
  title: {es: Renovación por cambio de parámetros, en: Renewal after a change of parameters}
  summary:
    es: >-
      Cualquier cambio en los parámetros de control de la URS obliga a renovar su calificación, sea cual fuere
      la razón.
    en: >-
      Any change to the control parameters of a URS, for whatever reason, means that its qualification must be
      renewed.
  nature: attested
  related: ["VII.1.1"]
  duty: {who: holder, when: on-event, otherwise: lapses}

"8.2.3.b":
  title: {es: Renovación por comportamiento, en: Renewal for non-conforming behaviour}
  summary:
    es: >-
      Hay que renovar la calificación si, en el lapso de un mes, se advierte que la URS no se comporta como
      exige el procedimiento.
    en: >-
      The qualification must be renewed if, over a period of one month, the URS is seen not to behave as the
      procedure requires.
  nature: attested
  related: ["VII.1.1"]
  duty: {who: holder, when: on-event, otherwise: lapses}

"8.2.3.c":
  title: {es: Renovación por antigüedad de las pruebas, en: Renewal for age of the tests}
  summary:
    es: >-
      Hay que renovar la calificación cuando han pasado más de 4 años desde las pruebas.
    en: >-
      The qualification must be renewed once more than 4 years have passed since the tests.
  nature: attested
  related: ["VII.1.1"]
  duty: {who: holder, when: four-years, otherwise: lapses}

"8.2.4":
  title: {es: Solicitud para añadir un grupo, en: Application to add a group}
  summary:
    es: >-
      Para incorporar otro grupo, una URS ya calificada presenta al COES una solicitud de calificación.
    en: >-
      To take in another group, a URS that is already qualified files an application to qualify with COES.
  nature: attested
  related: ["8.2.5"]
  duty: {who: holder, when: before-adding}

"8.2.5":
  title: {es: Análisis y pruebas del grupo añadido, en: Review and tests of the added group}
  summary:
    es: >-
      El COES examina si la URS ampliada satisface 8.1. Si concluye que sí, pide que se hagan las pruebas del
      Anexo VII, con un plazo de 45 días hábiles desde que recibió la solicitud. Vencido este, el agente tiene
      que pedir las pruebas de nuevo.
    en: >-
      COES examines whether the enlarged URS meets 8.1. If it does, COES calls for the Anexo VII tests, within
      45 working days of receiving the application. Once that time has run out, the agent must apply for the
      tests again.
  nature: attested
  related: ["8.2.2", "8.2.4"]
  duty: {who: applicant-and-coes, when: added-tests, otherwise: reapply}

"8.2.6":
  title: {es: Calificación de la URS ampliada, en: Qualifying the enlarged URS}
  summary:
    es: >-
      Superadas las pruebas con el grupo añadido, el COES declara apta a la URS y fija su nueva banda según el
      Anexo VII. También le señala desde qué día debe ofertar.
    en: >-
      Once the tests with the added group are passed, COES declares the URS fit and sets its new band under
      Anexo VII. It also tells the URS from which day it must submit its offer.
  nature: attested
  related: ["8.2.5", "VII.2.7"]
  duty: {who: coes, when: after-tests}

"8.3":
  title: {es: Calificación del Equipo RegFrec, en: Qualifying RegFrec equipment}
  summary:
    es: >-
      Antes de vincularse, un Equipo RegFrec pasa por la misma calificación que una URS (8.1 y 8.2). Después puede
      unirse a cualquier grupo, esté calificado o no, con el que forma una URS nueva que opera bajo el numeral 7.
    en: >-
      Before it is linked, RegFrec equipment goes through the same qualification as a URS (8.1 and 8.2). It may
      then join any group, qualified or not, with which it forms a new URS that operates under numeral 7.
  nature: attested
  related: ["7.2", "7.3"]
  duty: {who: equipment, when: before-link, otherwise: no-service}
