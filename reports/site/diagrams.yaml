# A box stands `at` a column and a row. `party` colours it, and {name} is a legal number.
money:
  title: {es: El camino del dinero, en: The money's way}
  about:
    es: >-
      Cada mes se liquida a quienes dieron el servicio, y ese total se reparte entre los Participantes. PRNS y PRNDI se
      restan antes del reparto, así que rebajan lo que pagan todos.
    en: >-
      Each month those that gave the service are liquidated, and that total is shared among the Participants. PRNS and
      PRNDI are deducted before the sharing, so they lower what everyone pays.
  boxes:
    rer: {at: [0.5, 0], party: payer, clause: IV.4.1, es: "Pagan los titulares de RER no gestionable, según sus desvíos", en: "Holders of non-dispatchable RER pay, by their deviations"}
    demand: {at: [1.5, 0], party: payer, clause: IV.4.1, es: "Pagan los Participantes con Retiros, a prorrata de ellos", en: "Participants with withdrawals pay, in proportion to them"}
    total: {at: [1, 1.25], party: coes, clause: "14.5", es: "Total del mes (LiqTot), que calcula y reparte el COES", en: "The month's total (LiqTot), which COES computes and shares"}
    market: {at: [0, 2.5], party: urs, clause: IV.1.2, es: "Cobran las URS del mercado:\nRAd + AR + CAd − PRNS − PRNDI", en: "URS in the market are paid:\nRAd + AR + CAd − PRNS − PRNDI"}
    called: {at: [1, 2.5], party: urs, clause: IV.2, es: "Cobran las URS exigidas por falta de ofertas: AR − PRNS", en: "URS called for lack of offers are paid: AR − PRNS"}
    isolated: {at: [2, 2.5], party: urs, clause: IV.3, es: "Cobran los grupos sin URS de un sistema aislado: CO", en: "Groups with no URS in an isolated system are paid: CO"}
  arrows: [[rer, total], [demand, total], [total, market], [total, called], [total, isolated]]

day:
  title: {es: "Un día, de la oferta a la liquidación", en: "A day, from offer to liquidation"}
  about:
    es: En verde, lo que hace la URS; en azul, lo que hace el COES.
    en: In green, what the URS does; in blue, what COES does.
  boxes:
    eve: {at: [0, 0], es: "La víspera, con cierre de ofertas a las {offer_closing_hour}:00", en: "The day before, with offers closing at {offer_closing_hour}:00"}
    offer: {at: [1, 0], party: urs, clause: 11.7.1, es: "Oferta MW, precio y bloques para cada periodo", en: "Offers MW, price and blocks for each period"}
    pdo: {at: [2, 0], party: coes, clause: "11.1", es: Programa la energía y la reserva en el PDO, en: Programmes energy and reserve in the PDO}
    during: {at: [0, 1], es: Durante el día de operación, en: During the operating day}
    update: {at: [1, 1], party: urs, clause: 11.8.1.i, es: "Puede actualizar su oferta, sin encarecerla", en: "May update its offer, at no higher price"}
    rdo: {at: [2, 1], party: coes, clause: "11.6", es: "Reprograma la reserva, si emite un RDO", en: "Programmes the reserve again, if it issues an RDO"}
    cycle: {at: [0, 2], es: En cada Ciclo de Operación, en: In every operating cycle}
    serve: {at: [1, 2], party: urs, clause: "6.1", es: Sigue al AGC con su reserva programada, en: Follows the AGC with its programmed reserve}
    watch: {at: [2, 2], party: coes, clause: 13.2.1, es: Comprueba la reserva y registra los déficits, en: Verifies the reserve and records deficits}
    hour: {at: [0, 3], es: Por cada hora, en: For each hour}
    assign: {at: [2, 3], party: coes, clause: "12.2", es: Determina la reserva asignada y el precio, en: Determines the assigned reserve and the price}
    after: {at: [0, 4], es: Al día siguiente, en: On the next day}
    limit: {at: [2, 4], party: coes, clause: "11.2", es: Publica el Precio Límite, en: Publishes the price limit}
    fortnight: {at: [0, 5], es: Cada quincena y cada mes, en: Every fortnight and every month}
    events: {at: [2, 5], party: coes, clause: 5.1.11, es: Publica los eventos de reserva no suministrada o no disponible, en: Publishes the events of reserve not supplied or unavailable}
    month: {at: [0, 6], es: Cerrado el mes, en: After the month}
    liquidate: {at: [2, 6], party: coes, clause: "14.1", es: Liquida el servicio en el informe LSCIO, en: Liquidates the service in the LSCIO report}
    collect: {at: [1, 6], party: urs, clause: IV.1.2, es: Cobra o paga su saldo, en: Collects or pays its balance}
  arrows:
    [[offer, pdo], [pdo, rdo], [update, rdo], [rdo, watch], [serve, watch], [watch, assign], [assign, limit],
     [limit, events], [events, liquidate], [liquidate, collect]]

qualification:
  title: {es: Los plazos de la calificación, en: The deadlines of qualification}
  about:
    es: En verde, lo que hace el titular; en azul, lo que hace el COES. El día del hecho no se cuenta.
    en: In green, what the holder does; in blue, what COES does. The day of the event is not counted.
  boxes:
    start: {at: [0, 0], es: Día 0, en: Day 0}
    apply: {at: [1, 0], party: urs, clause: 8.2.1, es: Presenta la solicitud, en: Applies}
    analysis: {at: [0, 1], es: "{analysis_days} días hábiles desde la solicitud", en: "{analysis_days} working days from the application"}
    analyse: {at: [2, 1], party: coes, clause: 8.2.2, es: Analiza los requisitos y pide las pruebas, en: Examines the requirements and asks for the tests}
    tests: {at: [0, 2], es: "{test_days} días hábiles desde la solicitud", en: "{test_days} working days from the application"}
    test: {at: [1, 2], party: urs, clause: 8.2.2, es: "Rinde las pruebas; vencido el plazo, las pide otra vez", en: "Takes the tests; after the limit, asks for them again"}
    results: {at: [0, 3], es: "{test_report_days} días hábiles desde las pruebas", en: "{test_report_days} working days from the tests"}
    report: {at: [2, 3], party: coes, clause: VII.2.8, es: Informa el resultado, en: Reports the result}
    comments: {at: [0, 4], es: "{test_comment_days} días hábiles desde el informe", en: "{test_comment_days} working days from the report"}
    comment: {at: [1, 4], party: urs, clause: VII.2.9, es: Puede comentar el informe, en: May comment on the report}
    notice: {at: [0, 5], es: "{qualification_notice_days} días hábiles desde los comentarios, o desde su vencimiento", en: "{qualification_notice_days} working days from the comments, or from when they were due"}
    notify: {at: [2, 5], party: coes, clause: VII.2.9, es: Notifica si la URS es Apta o No Apta, en: Notifies whether the URS is fit}
    expiry: {at: [0, 6], es: "{qualification_years} años desde las pruebas", en: "{qualification_years} years from the tests"}
    renew: {at: [1, 6], party: urs, clause: 8.2.3.c, es: "Renueva la calificación, o la pierde", en: "Renews the qualification, or loses it"}
  arrows: [[apply, analyse], [analyse, test], [test, report], [report, comment], [comment, notify], [notify, renew]]
