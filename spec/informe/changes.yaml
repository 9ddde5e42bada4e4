# The former PR-22 beside this one, from Informe N° 075-2026-GRT alone. `where` is as in stances.yaml.

liquidation:
  title: {es: Se elimina el costo de oportunidad, en: The opportunity cost is removed}
  clauses: [IV.1.1, IV.1.2, IV.1.5]
  where: [2.1.3, 2.2.3]
  before:
    es: >-
      La URS cobraba su reserva y, aparte, un costo de oportunidad que calculaba el COES. La liquidación era CO +
      AR + CA − PRNS.
    en: >-
      A URS was paid for its reserve and, separately, an opportunity cost that COES calculated. The liquidation
      was CO + AR + CA − PRNS.
  now:
    es: Cada URS incluye ese costo en el precio que oferta. La liquidación es RAd + AR + CAd − PRNS − PRNDI.
    en: Each URS builds that cost into the price that it offers. The liquidation is RAd + AR + CAd − PRNS − PRNDI.
  why:
    es: >-
      El cálculo pagaba de menos a las térmicas a gas, que ofertaban cada vez menos, y de más a las hidroeléctricas con
      embalse.
    en: The calculation underpaid gas plants, which offered less and less, and overpaid hydro plants with reservoirs.

operating-costs:
  title: {es: Los costos operativos adicionales pasan al PR-33, en: Additional operating costs move to PR-33}
  clauses: [IV.1.1, IV.1.2]
  where: [2.1.10, 2.2.10]
  before:
    es: >-
      Los costos de una unidad que operaba solo para regular se calculaban con el PR-33, pero se pagaban por el
      PR-22.
    en: The costs of a unit that ran only to regulate were calculated under PR-33 but paid under PR-22.
  now:
    es: Salen de esta liquidación y se pagan por el PR-33.
    en: They leave this liquidation and are paid under PR-33.
  why:
    es: No son parte del precio de la reserva, y sin ellos el costo del servicio es más predecible.
    en: They are no part of the price of reserve, and without them the service's cost is easier to predict.

additional-compensation:
  title: {es: Nace la compensación adicional, en: The additional compensation is new}
  clauses: [IV.1.8]
  where: [2.2.3, c1.7]
  before:
    es: No había este término. El margen perdido se cubría con el costo de oportunidad.
    en: There was no such term. The lost margin was covered by the opportunity cost.
  now:
    es: Se compensa tras cuatro horas seguidas con el CMgCP sobre el Precio Límite.
    en: Compensation is paid after four hours running with the CMgCP above the price limit.
  why:
    es: Un imprevisto puede disparar el CMgCP, y el RDO que lo atiende puede tardar más de las cuatro horas previstas.
    en: >-
      An unforeseen event can drive up the CMgCP, and the RDO that answers it may take more than the four hours
      expected.

allocation:
  title: {es: Paga quien causa el desvío, en: Whoever causes the deviation pays}
  clauses: [14.5, IV.4.1, IV.4.2]
  where: [2.1.2, 2.2.2]
  before:
    es: >-
      El costo se prorrateaba entre la producción de los generadores y los Retiros de distribuidores y grandes
      usuarios.
    en: The cost was prorated over generators' output and the withdrawals of distributors and large users.
  now:
    es: Una parte se reparte por los desvíos de la generación RER no gestionable, y la de la demanda, por Retiros.
    en: One part is shared by the deviations of non-dispatchable RER generation, and demand's part by withdrawals.
  why:
    es: Los errores de pronóstico determinan cuánta reserva hace falta, y cobrarlos incentiva a pronosticar mejor.
    en: Forecast errors determine how much reserve is needed, and charging for them rewards better forecasts.

unsupplied:
  title: {es: Incumplir cuesta más, en: A default costs more}
  clauses: [IV.1.6, IV.2.2]
  where: [2.1.8, 2.2.8]
  before:
    es: La reserva no suministrada se valorizaba al Precio Límite.
    en: Reserve not supplied was valued at the price limit.
  now:
    es: Se valoriza a 1.1 veces el mayor entre ese límite y el CMgCP.
    en: It is valued at 1.1 times the greater of that limit and the CMgCP.
  why:
    es: Los incumplimientos eran frecuentes, y el pago debe disuadir aun con la energía cara.
    en: Defaults were frequent, and the payment must deter even when energy is dear.

coverage:
  title: {es: La Provisión Base pasa a ser el Mercado de Cobertura, en: Base provision becomes the coverage market}
  clauses: [5.1.10, 10.1, 10.3, 10.6, 11.7.3, IV.1.4, VIII]
  where: [2.1.4, 2.2.4, c1.3]
  before:
    es: >-
      Eran compromisos de seis meses, que el COES convocaba si los veía necesarios. Tenían prioridad y se pagaban
      siempre al precio ofertado.
    en: >-
      Commitments were for six months, and COES called for them if it saw a need. They had priority and were
      always paid at the price offered.
  now:
    es: >-
      El COES debe convocar el 50 % o más de la reserva, por dos años o más. Lo adjudicado compite en el Mercado
      de Ajuste y cobra o paga la diferencia de precios.
    en: >-
      COES must call for 50 % or more of the reserve, for two years or more. What is awarded competes in the
      adjustment market, and is paid or pays the difference in price.
  why:
    es: >-
      La prioridad impedía minimizar el costo. Osinergmin hizo obligatoria la convocatoria por la seguridad del
      SEIN.
    en: Priority kept the cost from being minimised. Osinergmin made the call compulsory for the SEIN's security.

unavailable:
  title: {es: Se paga por la reserva no disponible, en: Unavailable reserve is charged}
  clauses: [10.9, IV.1.7]
  where: [2.1.4, 2.2.4]
  before:
    es: La Provisión Base se cobraba aunque la URS estuviera indisponible.
    en: Base provision was paid even when the URS was unavailable.
  now:
    es: El adjudicatario paga PRNDI por lo que no tenga disponible.
    en: The awardee pays PRNDI for whatever it does not have available.
  why:
    es: Cobrar sin estar disponible invitaba a indisponer la reserva.
    en: Being paid while unavailable invited making the reserve unavailable.

period:
  title: {es: Periodos de una hora, en: Periods of one hour}
  clauses: [3.2, 11.6, 12.1]
  where: [2.1.6, 2.2.6]
  before:
    es: La reserva se ofertaba y asignaba cada 30 minutos.
    en: Reserve was offered and assigned every 30 minutes.
  now: {es: El Periodo de RRSF dura 60 minutos., en: The RRSF period lasts 60 minutes.}
  why:
    es: Preparar un cambio de asignación podía consumir la mitad del periodo.
    en: Preparing a change of assignment could take half the period.

hourly-price:
  title: {es: Un precio por hora, en: A price for each hour}
  clauses: [11.11]
  where: [2.1.6, 2.2.6]
  before:
    es: Había un precio de ajuste por día y sentido, en S//MW-mes.
    en: There was one adjustment price for each day and direction, in S//MW-month.
  now:
    es: Hay un precio por hora y sentido, en S//MW-h.
    en: There is one price for each hour and direction, in S//MW-h.
  why:
    es: Con un precio diario convenía ofertar cero en algunos periodos y cobrar igual el máximo del día.
    en: With a daily price it paid to offer zero in some periods and still collect the day's highest.

price-limit:
  title: {es: El Precio Límite tiene un método, en: The price limit has a method}
  clauses: [10.2, 11.2, 11.4, X.1.2, X.2.2]
  where: [2.1.3, 2.2.3, c1.4]
  before:
    es: El procedimiento no decía cómo calcularlo, y las ofertas solían ir justo al límite.
    en: The procedure did not say how to calculate it, and offers were usually right at the limit.
  now:
    es: Es el mayor CMgCP previsto por un factor que fija Osinergmin, y cambia cada día.
    en: It is the highest forecast CMgCP times a factor that Osinergmin sets, and it changes daily.
  why:
    es: Debe dejar sitio al costo de oportunidad y, a la vez, contener el poder de mercado.
    en: It must leave room for the opportunity cost and still contain market power.

offers:
  title: {es: La oferta diaria, en: The daily offer}
  clauses: [11.3, 11.3.1, 11.7.1]
  where: [2.1.8, 2.2.8]
  before:
    es: Llevaba cantidad y precio, y vencía a las 09:00 de la víspera.
    en: It held a quantity and a price, and was due at 09:00 on the day before.
  now:
    es: Lleva además un número máximo de bloques, y vence a las 10:00.
    en: It also holds a maximum number of blocks, and is due at 10:00.
  why:
    es: Los bloques dejan declarar cuántas horas se puede cumplir de verdad. El informe no explica el cambio de hora.
    en: >-
      Blocks let a URS state for how many hours it can really deliver. The report does not explain the change of
      hour.

updates:
  title: {es: Las ofertas se actualizan en los RDO, en: Offers are updated for an RDO}
  clauses: [11.8.1.i, 11.8.1.ii, 11.8.1.iii, 11.8.2]
  where: [2.1.8, 2.2.8]
  before: {es: En un RDO solo se actualizaba la cantidad., en: For an RDO only the quantity was updated.}
  now:
    es: >-
      Pueden cambiarse la cantidad y los bloques, y bajarse el precio. Quien no fue programado puede ofertar de
      nuevo.
    en: Quantity and blocks may be changed, and the price lowered. A URS that was not programmed may offer afresh.
  why:
    es: >-
      Casi todos los incumplimientos venían de fallas imprevistas o de falta de agua. Una actualización libre se
      prestaba a maniobras.
    en: Nearly all defaults came from unforeseen outages or lack of water. Unrestricted updates were open to gaming.

scarcity:
  title: {es: Cuando faltan ofertas, en: When offers are lacking}
  clauses: [9.3, 11.9, IV.2, IV.2.1, IX.1, IX.3]
  where: [2.1.7, 2.2.7]
  before:
    es: El COES usaba ofertas por defecto y la Provisión Base, o reducía la reserva.
    en: COES used default offers and base provision, or reduced the reserve.
  now:
    es: >-
      No hay ofertas por defecto. Primero se reduce hasta una reserva mínima, que es nueva; después se exige la
      reserva disponible, sin pagarla más que el mercado.
    en: >-
      There are no default offers. First the reserve is cut to a minimum, which is new; then available reserve is
      called, at no more than the market's price.
  why:
    es: Faltaba un orden claro, y algunas URS ofertaban solo la banda mínima para librarse de ser exigidas.
    en: A clear order was lacking, and some URS offered only the minimum band to avoid being called.

sharing:
  title: {es: El reparto de un déficit, en: Sharing out a deficit}
  clauses: [11.10, 11.11]
  where: [2.1.9, 2.2.9]
  before:
    es: Se repartía a la vez entre todas las URS con reserva sobrante.
    en: It was shared at once among all the URS with reserve to spare.
  now:
    es: Se cubre solo hasta la reserva mínima, empezando por la URS más barata, y el precio sube un 5 %.
    en: It is covered only up to the minimum reserve, starting with the cheapest URS, and the price rises by 5 %.
  why:
    es: El método anterior era lento para el tiempo real y no miraba el costo.
    en: The former method was slow for real time and took no account of cost.

storage:
  title: {es: Entran las baterías, en: Batteries come in}
  clauses: [7.1, 7.2, 7.3, 7.4, 7.6, 7.7, 7.8, 8.3]
  where: [2.1.5, 2.2.5]
  before:
    es: El procedimiento no preveía que el almacenamiento diera RSF.
    en: The procedure did not provide for storage to give RSF.
  now:
    es: Un Equipo RegFrec puede darla desde cualquier barra, vinculado a un grupo.
    en: RegFrec equipment may give it from any busbar, linked to a group.
  why: {es: Se busca más oferta y más competencia., en: The aim is more supply and more competition.}

band:
  title: {es: La banda mínima, en: The minimum band}
  clauses: [8.1.4]
  where: [2.1.7, 2.1.12, 2.2.12]
  before:
    es: La banda mínima era de 6 MW, a subir y a bajar, por unidad de generación.
    en: The minimum band was 6 MW, up and down, for each generating unit.
  now:
    es: Es de 12 MW en total, por URS o por grupo según el modo de control.
    en: It is 12 MW in all, for the URS or for each group according to the mode of control.
  why:
    es: El texto podía leerse de otro modo que la Nota Técnica.
    en: The text could be read differently from the technical note.

requirements:
  title: {es: Respuesta y gradientes, en: Response and gradients}
  clauses: [8.1.3.c, 8.1.3.d]
  where: [2.1.12, 2.2.12]
  before:
    es: Eran el numeral 7.1.3, cuya redacción sobre gradientes podía leerse de otro modo que la Nota Técnica.
    en: They were numeral 7.1.3, whose wording on gradients could be read differently from the technical note.
  now:
    es: >-
      Los 10 segundos son para empezar a responder. Los gradientes son de más de 8 MW/min por grupo, o de más de
      16 en conjunto.
    en: The 10 seconds are for starting to respond. Gradients are above 8 MW/min for a group, or above 16 jointly.
  why: {es: Se quiso evitar errores de interpretación., en: The aim was to avoid misreadings.}

validity:
  title: {es: Vigencia de las pruebas, en: Validity of the tests}
  clauses: [8.2.3.c]
  where: [2.1.12, 2.2.12]
  before:
    es: La redacción dejaba dudas sobre cuánto valían las pruebas.
    en: The wording left doubt about how long the tests were valid.
  now:
    es: Con pruebas de más de cuatro años, la calificación debe renovarse.
    en: With tests more than four years old, the qualification must be renewed.
  why:
    es: Se quiso dejar claro que, pasado ese plazo, la URS pierde la calificación.
    en: The aim was to make clear that after that time the URS loses its qualification.

watch:
  title: {es: El titular vigila su URS, en: The holder watches its URS}
  clauses: [5.2.5]
  where: [2.2.12, 2.3.12]
  before: {es: No figuraba entre los deberes del titular., en: It was not among the holder's duties.}
  now:
    es: Debe vigilarla mientras esté conectada al AGC y avisar de toda anomalía.
    en: It must watch it while connected to the AGC and report any anomaly.
  why:
    es: Es una de las precisiones para dar más claridad a los Agentes.
    en: It is one of the clarifications meant to leave Agents in less doubt.

isolated:
  title: {es: Sistemas aislados sin URS, en: Isolated systems with no URS}
  clauses: [6.3.4, 14.4, IV.3]
  where: [2.1.11, 2.2.11]
  before:
    es: No había reglas claras para quien regulaba sin estar calificado.
    en: There were no clear rules for those that regulated without being qualified.
  now:
    es: El grupo responde por la frecuencia y cobra su costo de oportunidad.
    en: The group answers for the frequency and is paid its opportunity cost.
  why:
    es: Pagar el costo, en vez de un precio ofertado, evita abusos donde no hay competencia.
    en: Paying the cost, rather than an offered price, prevents abuse where there is no competition.

sizing:
  title: {es: Cómo se dimensiona la reserva, en: How the reserve is sized}
  clauses: [II.1.1, II.2.2, II.2.5, II.2.6, II.2.7, II.2.8]
  where: [2.1.1, 2.2.1]
  before:
    es: >-
      Se sumaban dos reservas, una por la demanda y otra por la generación RER, sacadas de errores de media hora
      con normales truncadas.
    en: >-
      Two reserves were added, one for demand and one for RER generation, drawn from half-hourly errors with
      truncated normals.
  now:
    es: >-
      Se acumulan las variaciones entre horas y se combinan por convolución en una sola normal. Se excluyen más
      eventos.
    en: Changes between hours are accumulated and convolved into one normal. More events are excluded.
  why:
    es: Sumar podía sobrestimar la reserva, y cada RDO corrige el error que se suponía de todo el día.
    en: Adding could overstate the reserve, and each RDO corrects the error that was assumed to last all day.

sizing-calendar:
  title: {es: La reserva se actualiza cada mes, en: The reserve is updated monthly}
  clauses: [9.2, II.1.2, II.1.4]
  where: [2.1.1, 2.2.1]
  before: {es: "Se fijaba una vez al año, por bloques horarios.", en: "It was set once a year, by blocks of hours."}
  now:
    es: Se actualiza cada mes, por hora, tipo de día y época.
    en: It is updated monthly, by hour, type of day and season.
  why:
    es: Durante el año entran centrales eólicas y solares, y los bloques ocultaban diferencias entre horas.
    en: Wind and solar plants come in during the year, and blocks hid differences between hours.
