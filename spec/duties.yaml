# The answers that clauses share, named by `duty` in clauses.yaml. [IV.1.6] is a link to that clause.
who:
  coes: {es: El COES., en: COES.}
  agc: {es: "El COES, por medio de su AGC.", en: "COES, through its AGC."}
  holder: {es: El titular de la URS., en: The holder of the URS.}
  bidder: {es: El titular de la URS o su representante., en: The holder of the URS or its representative.}
  representative: {es: El Generador que representa a la URS., en: The Generator that represents the URS.}
  applicant: {es: El titular que pide la calificación., en: The holder that applies for qualification.}
  awardee: {es: El titular de la reserva adjudicada., en: The holder of the awarded reserve.}
  equipment: {es: El titular del Equipo RegFrec., en: The holder of the RegFrec equipment.}
  equipment-and-groups:
    es: Comunica el titular del Equipo RegFrec y confirman los titulares de los grupos.
    en: The holder of the RegFrec equipment notifies, and the groups' holders confirm.
  group: {es: "El Grupo para RSF que regula, en coordinación con el COES.", en: "The group that regulates, in coordination with COES."}
  applicant-and-coes: {es: La empresa solicitante y el COES., en: The applicant company and COES.}
  bidder-and-coes:
    es: El titular de la URS o su representante oferta, y el COES programa o adjudica.
    en: The holder of the URS or its representative offers, and COES programmes or awards.
  urs-and-coes: {es: El titular de la URS y el COES., en: The holder of the URS and COES.}
  urs-watched: {es: La URS cumple y el COES lo comprueba., en: The URS complies and COES verifies it.}
  collects:
    es: El COES liquida. Cobra el Generador titular de la URS o el que la representa ([14.1]).
    en: COES liquidates. The Generator that holds or represents the URS is paid ([14.1]).
  group-collects: {es: El COES liquida y cobra el grupo que reguló., en: "COES liquidates, and the group that regulated is paid."}
  pays:
    es: El COES liquida. Paga el titular de la URS o su representante.
    en: COES liquidates. The holder of the URS or its representative pays.
  participants:
    es: El COES reparte. Pagan los Participantes con generación RER no gestionable o con Retiros.
    en: COES allocates. The Participants with non-dispatchable RER generation or with withdrawals pay.
  coes-and-osinergmin:
    es: El COES calcula el límite; Osinergmin fija el factor de incentivo.
    en: COES calculates the limit; Osinergmin sets the incentive factor.
  block-prices: {es: Quien calcula los precios de la opción BT5-I., en: Whoever calculates the prices of the BT5-I option.}
  incentive: {es: Quien valoriza un retiro no declarado., en: Whoever values an undeclared withdrawal.}
  osinergmin: {es: "Osinergmin, a pedido de parte.", en: "Osinergmin, on request."}

when:
  none: {es: El numeral no fija un plazo., en: The clause sets no time limit.}
  always: {es: En todo momento., en: At all times.}
  each-cycle: {es: "En cada Ciclo de Operación ([3.2]).", en: "In every operating cycle ([3.2])."}
  each-period: {es: "En cada Periodo de RRSF ([3.2]).", en: "In every RRSF period ([3.2])."}
  each-interval: {es: En cada Intervalo de Mercado., en: In every market interval.}
  each-day: {es: Para cada día de operación., en: For each operating day.}
  each-award-day: {es: Para cada día del periodo de adjudicación., en: For each day of the award period.}
  each-month: {es: Cada mes., en: Every month.}
  each-year: {es: "Cada año, en el estudio que vence el 31 de octubre ([4.1]).", en: "Every year, in the study due on 31 October ([4.1])."}
  october: {es: Hasta el 31 de octubre de cada año., en: By 31 October of each year.}
  tenth: {es: Hasta el día 10 del mes que sigue al evaluado., en: By the 10th of the month after the one assessed.}
  seventh:
    es: La actualización mensual se publica hasta el día 7 y rige desde el día siguiente ([II.1.2]).
    en: The monthly update is published by the 7th and applies from the next day ([II.1.2]).
  sizing: {es: "Al dimensionar la reserva, cada año y cada mes ([9.2]).", en: "When the reserve is sized, yearly and monthly ([9.2])."}
  liquidation:
    es: En la liquidación de cada mes, que va en el informe LSCIO ([14.1]).
    en: In each month's liquidation, which goes into the LSCIO report ([14.1]).
  fortnight: {es: Cada quincena y cada mes., en: Every fortnight and every month.}
  on-change: {es: Cada vez que haya un cambio., en: Whenever there is a change.}
  on-event: {es: Cuando ocurra el hecho; no se fija un plazo., en: When the event occurs; no time limit is set.}
  connected: {es: Mientras la URS esté conectada al AGC., en: While the URS is connected to the AGC.}
  offered: {es: Durante todo el lapso ofertado., en: Throughout the span offered.}
  serving: {es: Mientras presta el servicio., en: While it gives the service.}
  response:
    es: Empieza en 20 segundos, se completa en 10 minutos y se sostiene hasta 30 minutos más.
    en: It starts within 20 seconds, is complete in 10 minutes and lasts up to 30 minutes more.
  isolated: {es: Mientras exista el Sistema Aislado Temporal., en: While the temporary isolated system lasts.}
  areas: {es: Al operar por áreas geográficas., en: When operating by geographical areas.}
  link:
    es: En el plazo de las ofertas del Mercado de Ajuste; para el PDO, hasta las 10:00 de la víspera ([11.7.1]).
    en: When offers to the adjustment market are due; for the PDO, by 10:00 on the day before ([11.7.1]).
  before-link: {es: Antes de vincularse., en: Before it is linked.}
  qualifying: {es: "Al pedir la calificación ([8.2.1]) y al renovarla.", en: "On applying for qualification ([8.2.1]) and on renewing it."}
  before-serving: {es: Antes de participar en el servicio., en: Before taking part in the service.}
  before-adding: {es: Antes de añadir el grupo., en: Before the group is added.}
  analysis-and-tests:
    es: 5 días hábiles para el análisis y 45 para las pruebas, ambos desde que se recibe la solicitud.
    en: 5 working days for the analysis and 45 for the tests, both from receipt of the application.
  added-tests: {es: 45 días hábiles desde que se recibe la solicitud., en: 45 working days from receipt of the application.}
  four-years: {es: Cuando las pruebas pasan de 4 años., en: When the tests are more than 4 years old.}
  tests: {es: En las pruebas de calificación., en: In the qualification tests.}
  after-tests: {es: Superadas las pruebas., en: Once the tests are passed.}
  test-report: {es: 10 días hábiles desde las pruebas., en: 10 working days from the tests.}
  comments:
    es: 10 días hábiles para comentar y otros 10 para notificar la calificación.
    en: 10 working days to comment and another 10 to notify the qualification.
  beforehand: {es: Antes de que el cambio rija., en: Before the change applies.}
  call: {es: En cada convocatoria., en: In each call.}
  call-deadline: {es: "Hasta la fecha y hora que fije la convocatoria ([10.1]).", en: "By the date and time that the call sets ([10.1])."}
  after-award: {es: El límite se publica al concluir la adjudicación., en: The limit is published when the award is over.}
  award-period: {es: Durante todo el periodo de adjudicación., en: Throughout the award period.}
  next-day: {es: El día siguiente al analizado., en: On the day after the one analysed.}
  offer: {es: "Al ofertar, para el PDO ([11.7.1]) o para un RDO.", en: "On offering, for the PDO ([11.7.1]) or for an RDO."}
  ten: {es: Hasta las 10:00 de la víspera del día de operación., en: By 10:00 on the day before the operating day.}
  next-rdo:
    es: Para el siguiente RDO, en el plazo que el COES haya comunicado. El PR-22 no lo fija.
    en: For the next RDO, within the time that COES has announced. PR-22 does not set it.
  programming: {es: Al elaborar cada PDO o RDO., en: When each PDO or RDO is prepared.}
  deficit: {es: "En tiempo real, al presentarse un déficit.", en: "In real time, when a deficit arises."}
  disturbance: {es: En cada gran perturbación., en: In each large disturbance.}
  six-months: {es: Hasta 6 meses desde la aprobación., en: Within 6 months of approval.}
  in-force: {es: El día 1 del mes que sigue a la adecuación., en: On the 1st of the month after the adaptation.}
  tariff: {es: Con los datos de la fijación tarifaria en vigor., en: On the data of the tariff setting in force.}
  undeclared: {es: Por cada retiro no declarado., en: For each undeclared withdrawal.}
  two-years: {es: "Cada dos años, en noviembre.", en: "Every two years, in November."}
  stage: {es: Al asignar cada etapa., en: When each stage is assigned.}
  void: {es: Hasta 10 días hábiles., en: Within 10 working days.}

otherwise:
  unstated: {es: Este apartado no fija una consecuencia., en: This clause sets no consequence.}
  factor-stands: {es: "Si no se cambia, el factor rige dos años más.", en: "If it is not changed, the factor runs for two more years."}
  discarded: {es: La oferta que supere el máximo se descarta en esa etapa., en: An offer above the maximum is discarded in that stage.}
  none: {es: El PR-22 no fija una consecuencia para este numeral., en: PR-22 sets no consequence for this clause.}
  unqualified: {es: La URS no reúne los requisitos para calificar., en: The URS does not meet the requirements to qualify.}
  no-group:
    es: Ese grupo no acredita a la URS. Si ningún otro reúne los cuatro requisitos, la URS no califica.
    en: That group does not qualify the URS. If no other meets all four requirements, the URS does not qualify.
  reapply: {es: "Vencidos los 45 días, el agente debe pedir las pruebas otra vez.", en: "After the 45 days, the agent must ask for the tests again."}
  lapses:
    es: La URS que incumple una prueba obligatoria pierde la calificación ([VII.1.2]).
    en: A URS that defaults on a compulsory test loses its qualification ([VII.1.2]).
  fails-test: {es: "La prueba no se supera, y eso pesa en la calificación final ([VII.2.9]).", en: "The test is not passed, which bears on the final qualification ([VII.2.9])."}
  no-comments: {es: "Sin comentarios a tiempo, el COES notifica igual la calificación.", en: "With no comments in time, COES notifies the qualification all the same."}
  no-service: {es: El equipo no puede prestar el servicio., en: The equipment may not give the service.}
  no-link: {es: "Sin vinculación, el equipo no puede prestar el servicio ([7.7]).", en: "With no link, the equipment may not give the service ([7.7])."}
  not-listed: {es: La URS que no figura en la lista no puede participar., en: A URS that is not on the list may not take part.}
  not-considered: {es: La oferta no será considerada., en: The offer will not be considered.}
  above-limit:
    es: La oferta que supere el límite no será considerada.
    en: An offer above the limit will not be considered.
  faulty-coverage:
    es: El numeral no lo dice. Entendemos que la oferta de ese día y sentido no será considerada.
    en: The clause does not say. We take it that the offer for that day and direction will not be considered.
  late-offer:
    es: El numeral no lo dice. Entendemos que la oferta tardía se tiene por no presentada.
    en: The clause does not say. We take a late offer as not submitted.
  award-stands: {es: Rigen la cantidad y el precio adjudicados., en: The awarded quantity and price apply.}
  former-offer:
    es: >-
      El numeral no dice qué pasa con una actualización indebida; entendemos que sigue en pie la oferta anterior. Si la
      URS no da lo que quede programado, por causa imputable al Agente, paga PRNS ([IV.1.6]).
    en: >-
      The clause does not say what becomes of an improper update; we take it that the earlier offer stands. If the URS
      fails to give what stays programmed, through the Agent's fault, it pays PRNS ([IV.1.6]).
  former-values: {es: Subsisten la cantidad y los bloques del programa vigente., en: The quantity and blocks of the programme in force stand.}
  prns:
    es: La reserva programada que falte es un Déficit de Reserva. Si la causa es imputable al Agente, se paga PRNS ([IV.1.6]).
    en: Programmed reserve that is missing is a reserve deficit. If the cause is attributable to the Agent, PRNS is due ([IV.1.6]).
  inactive:
    es: >-
      La URS pasa a INACTIVO y toda su reserva programada es déficit ([13.2.2]). Si la causa es imputable al Agente, se
      paga PRNS ([IV.1.6]).
    en: >-
      The URS becomes INACTIVO and all its programmed reserve is a deficit ([13.2.2]). If the cause is attributable to
      the Agent, PRNS is due ([IV.1.6]).
  prndi: {es: "Se paga por reserva no disponible, PRNDI ([IV.1.7]).", en: "The payment for unavailable reserve, PRNDI, is due ([IV.1.7])."}
  deducted:
    es: Este pago es la consecuencia de no cumplir. Se resta de la liquidación del mes ([IV.1.2]).
    en: This payment is what follows from a default. It is deducted from the month's liquidation ([IV.1.2]).
  deducted-called:
    es: Este pago es la consecuencia de no cumplir. Se resta de la liquidación del mes ([IV.2]).
    en: This payment is what follows from a default. It is deducted from the month's liquidation ([IV.2]).
  miscalculated:
    es: El PR-22 no regula cómo se corrige un error de liquidación. Los resultados van en el informe que prevé el PR-10 ([14.1]).
    en: PR-22 does not say how an error of liquidation is corrected. The results go into the report that PR-10 provides for ([14.1]).
  corrective:
    es: El servicio no es satisfactorio, y el COES debe proponer medidas a Osinergmin ([15.7]).
    en: The service is unsatisfactory, and COES must propose measures to Osinergmin ([15.7]).
