# What Informe N° 075-2026-GRT says of each reading as we apply it by default: it `settles` it, `supports` it, goes
# `against` it or leaves it `open`. Model-labelled. In `where`, 2.2.3 is a section and c1.6 an answer to a comment.

misprint-reports-reference:
  stance: settles
  where: [c2.10]
  es: Esos reportes y la remisión a ellos nacen de una misma respuesta, que los agrega al final del numeral 5.1.
  en: Those reports and the reference to them come from one answer, which adds them at the end of numeral 5.1.

response-clock:
  stance: supports
  where: [2.1.6, 2.1.8]
  es: >-
    Al describir el texto anterior, cuenta los 10 minutos desde que se requiere la reserva. Los 30 minutos corren
    desde que se alcanza, y los presenta como exigibles.
  en: >-
    Describing the former text, it counts the 10 minutes from when the reserve is required. The 30 minutes run
    from when it is reached, and are presented as a requirement.

faulty-link-notice:
  stance: open
  where: [c11.8]
  es: >-
    El COES admite cambiar una vinculación dentro de los plazos del Mercado de Ajuste, pero no dice qué pasa con
    la que llega tarde.
  en: >-
    COES allows a link to be changed within the adjustment market's time limits, but does not say what becomes of
    a late one.

unlinked-injection:
  stance: settles
  where: [c11.6]
  es: >-
    Según el COES, con el acuerdo de Osinergmin, lo que inyecta un equipo sin vinculación no se valoriza. Solo
    cuenta su consumo neto, como Retiro.
  en: >-
    According to COES, with Osinergmin's agreement, what unlinked equipment injects is not valued. Only its net
    consumption counts, as a withdrawal.

ten-second-response:
  stance: open
  where: [2.2.12]
  es: Aclara que los 10 segundos son para empezar a responder, pero no compara 8.1.3.c con VII.2.4.
  en: It makes clear that the 10 seconds are for starting to respond, but does not compare 8.1.3.c with VII.2.4.

gradient-sum:
  stance: open
  where: [2.2.12]
  es: Dice que el literal se ajustó a la Nota Técnica, sin explicar qué se suma.
  en: It says that the literal was brought into line with the technical note, without explaining what is added up.

band-split:
  stance: supports
  where: [2.2.12]
  es: Su texto con cambios marcados sustituye los mínimos por sentido por un total de 12 MW.
  en: Its marked-up text replaces the minimums for each direction with a total of 12 MW.

qualification-deadlines:
  stance: supports
  where: [c7.11]
  es: >-
    El plazo pasó de 15 días calendario a 45 hábiles por las dificultades técnicas de los agentes, lo que apunta a
    un plazo para hacer las pruebas.
  en: >-
    The limit went from 15 calendar days to 45 working days because of agents' technical difficulties, which
    points to a limit for holding the tests.

test-validity:
  stance: supports
  where: [2.2.12, c2.4]
  es: La calificación dura cuatro años y se pierde cuando las pruebas pasan de esa antigüedad.
  en: A qualification lasts four years and is lost when the tests are older than that.

called-share-as-mean:
  stance: open
  where: [c1.3]
  es: Osinergmin introduce el 50 % por la seguridad del SEIN, sin decir si se mide por día o en el periodo.
  en: >-
    Osinergmin brings in the 50 % for the SEIN's security, without saying whether it is measured by day or over
    the period.

award-model:
  stance: settles
  where: [c3.5]
  es: >-
    Resuelve el desempate, que favorece a la oferta registrada primero y luego a las siguientes. No trata el
    cálculo día por día ni los faltantes.
  en: >-
    It settles ties, which go to the offer registered first and then to the next. It does not deal with solving
    day by day, nor with shortfalls.

free-offer-gives-way:
  stance: open
  where: [c11.7]
  es: Confirma que lo no adjudicado se oferta libremente, pero no prevé que la suma exceda la banda.
  en: It confirms that what was not awarded is offered freely, but does not foresee the sum exceeding the band.

unpublished-limit:
  stance: supports
  where: [c2.5, c10.8]
  es: Se rechazó publicar el límite por adelantado, para que las ofertas no se peguen a él.
  en: Publishing the limit in advance was refused, so that offers do not cluster at it.

award-above-limit:
  stance: supports
  where: [2.2.4]
  es: En su simulación, lo adjudicado al límite de cobertura compite con ese mismo precio en el Mercado de Ajuste.
  en: In its simulation, reserve awarded at the coverage limit competes in the adjustment market at that same price.

misprint-rdo-reference:
  stance: supports
  where: [c6.4]
  es: El COES explica que 11.8.1 trata de quien ya tiene reserva programada, y 11.8.2, de los demás.
  en: COES explains that 11.8.1 deals with those that have reserve programmed, and 11.8.2 with the rest.

offer-updates:
  stance: supports
  where: [2.2.8]
  es: >-
    Una actualización nunca puede encarecer la oferta, y a falta de ella sigue valiendo la anterior. No trata el
    caso de una actualización rechazada.
  en: >-
    An update may never make the offer dearer, and without one the earlier offer stands. It does not deal with a
    rejected update.

new-offers-by-period:
  stance: open
  where: [2.2.8, c6.4]
  es: >-
    Quiere dar otra oportunidad a quien quedó sin reserva en ciertos periodos, pero no dice para cuáles puede
    ofertar.
  en: >-
    It means to give another chance to those left without reserve in some periods, but does not say for which they
    may offer.

misprint-called-reserve:
  stance: supports
  where: [2.2.7, c2.3]
  es: Liga ese precio a la reserva que el COES exige cuando faltan ofertas, que es el caso de 11.9.
  en: It ties that price to the reserve that COES calls when offers are lacking, which is the case of 11.9.

deficit-uplift:
  stance: open
  where: [2.2.9]
  es: Presenta el 1.05 como un incentivo para todas las URS que regulan en ese periodo, sin distinguir sentidos.
  en: >-
    It presents the 1.05 as an incentive for all the URS that regulate in that period, without telling the
    directions apart.

assigned-reserve:
  stance: settles
  where: [c4.7, c8.6]
  es: >-
    Lo asignado se aparta de lo programado únicamente en los dos casos de 12.2; si la causa es del COES, vale lo
    programado. No trata la acumulación de pagos.
  en: >-
    The assigned reserve departs from the programme in the two cases of 12.2 alone; if COES is the cause, the
    programme stands. It does not deal with payments adding up.

disturbance-window:
  stance: against
  where: [c10.10]
  es: >-
    Para el COES, con el acuerdo de Osinergmin, el servicio se evalúa pasados 10 minutos del evento, y no desde
    que ocurre.
  en: >-
    For COES, with Osinergmin's agreement, the service is assessed once 10 minutes have passed since the event,
    not from when it occurs.

adaptation-months:
  stance: open
  where: [c1.12]
  es: Mantiene los seis meses frente a un pedido de doce, sin decir cómo se cuentan.
  en: It keeps the six months against a request for twelve, without saying how they are counted.

text-status:
  stance: supports
  where: [2.5, 3]
  es: El informe propone el texto y recomienda publicarlo. No es la resolución que lo aprueba.
  en: The report proposes the text and recommends publishing it. It is not the resolution that approves it.

sizing-parameters:
  stance: supports
  where: [2.2.1, c6.3, c6.6]
  es: >-
    Respalda el 90 % y los percentiles 5 y 95. También razona con 4 horas, pero esa cifra se quitó del texto y el
    valor inicial lo calcula el COES.
  en: >-
    It backs the 90 % and the 5th and 95th percentiles. It also reasons with 4 hours, but that figure was struck
    from the text, and COES computes the first value.

holiday-type:
  stance: open
  where: [2.2.1]
  es: Pide distinguir por lo menos días típicos y feriados, sin definirlos.
  en: It asks that typical days and holidays at least be told apart, without defining them.

seasons:
  stance: open
  where: [c2.1]
  es: Su ejemplo pone julio en estiaje, pero no da los meses de cada época.
  en: Its example puts July in the dry season, but it does not give each season's months.

sizing-samples:
  stance: supports
  where: [c2.1, c12.3]
  es: >-
    El ejemplo del COES acumula la variación de una hora y las de las tres anteriores. Los periodos excluidos se
    quitan, en vez de contarse como cero.
  en: >-
    COES's example adds an hour's change to those of the three before it. Excluded periods are removed rather than
    counted as zero.

sizing-incomplete-hours:
  stance: supports
  where: [c1.2, c11.16]
  es: Los desvíos se netean por tecnología, y los vacíos los completa el COES con el método que estime mejor.
  en: Deviations are netted by technology, and COES fills the gaps by whatever method it thinks best.

rer-sign:
  stance: against
  where: [2.2.1, c2.1]
  es: >-
    El COES calcula todo error como ejecutado menos programado y combina las distribuciones sin cambiarles el
    signo. Eso es la opción literal.
  en: >-
    COES takes every error as executed less programmed and combines the distributions without changing their sign.
    That is the literal option.

sizing-is-a-floor:
  stance: supports
  where: [c2.1]
  es: El ejemplo del propio COES usa una confianza del 95 %, mayor que la mínima.
  en: COES's own example uses 95 % confidence, above the minimum.

technical-note-inputs:
  stance: supports
  where: [c10.5]
  es: Solo menciona de paso un error de control de 10 MW. No da el modelo de respuesta ni T1.
  en: It only mentions in passing a control error of 10 MW. It gives neither the response model nor T1.

negative-rad:
  stance: settles
  where: [c3.4]
  es: Se pidió compensar al adjudicatario que pierde por esta fórmula, y se rechazó. El riesgo debe ir en su oferta.
  en: >-
    Compensation was sought for an awardee that loses under this formula, and was refused. The risk belongs in its
    offer.

mixed-reserve:
  stance: supports
  where: [2.1.7, 2.2.7]
  es: La reforma quiere que el COES pueda tomar la banda sobrante de una URS que ya está regulando.
  en: The reform means COES to be able to take the spare band of a URS that is already regulating.

prndi-price:
  stance: settles
  where: [2.2.4]
  es: Para disuadir, el precio no debe ser menor que ninguno de los tres, incluido el límite de cobertura.
  en: To deter, the price must be no lower than any of the three, the coverage limit included.

cad-run:
  stance: against
  where: [2.2.3]
  es: >-
    Se inclina por contar solo el precio. Las cuatro horas son lo que tarda un RDO, y luego se compensa a las URS
    que tengan reserva asignada.
  en: >-
    It leans to counting the price alone. The four hours are the time that an RDO takes, and then the URS with
    assigned reserve are compensated.

cad-scope:
  stance: settles
  where: [2.2.3, c2.3]
  es: >-
    La compensación es para las URS que asignó el despacho conjunto, y se rechazó dar iguales derechos a las
    exigidas. No trata el piso en cero.
  en: >-
    The compensation is for the URS that the joint dispatch assigned, and equal rights for called ones were
    refused. It does not deal with the floor at zero.

isolated-double-negative:
  stance: open
  where: [c11.10]
  es: El costo variable se agregó a la fórmula a pedido de una empresa, sin examinar este caso.
  en: The variable cost was added to the formula at a company's request, without this case being examined.

allocation-base:
  stance: settles
  where: [c1.2]
  es: >-
    Lo resuelve en su intención. El costo debe partirse según los desvíos netos, solar y eólico, y no por central.
    La fórmula aprobada conservó el símbolo antiguo en un denominador.
  en: >-
    It settles it in intent. The cost is to be split by the net solar and wind deviations, not plant by plant. The
    formula adopted kept the old symbol in one denominator.

deviation-netting:
  stance: settles
  where: [c1.2]
  es: Hay dos grupos de desvíos, el solar y el eólico, y cada uno se netea dentro del Intervalo de Mercado.
  en: There are two groups of deviations, solar and wind, and each is netted within the market interval.

minimum-sample-hours:
  stance: supports
  where: [2.2.7]
  es: Aplica el método de la reserva total, y su comparación usa doce meses de datos.
  en: It applies the method of the total reserve, and its comparison uses twelve months of data.

minimum-scale:
  stance: supports
  where: [2.2.7]
  es: Mantiene el método del Anexo II, con los factores de utilización en lugar de los desvíos.
  en: It keeps the method of Anexo II, with the utilisation factors in place of the deviations.

limit-factors:
  stance: settles
  where: [c1.4]
  es: Osinergmin quitó los factores del proyecto y se reservó fijarlos, a propuesta del COES.
  en: Osinergmin removed the draft's factors and kept for itself the setting of them, on COES's proposal.

opportunity-hours:
  stance: settles
  where: [2.1.3, c2.2]
  es: Transcribe dos veces la fórmula con el factor 24/N_d, y en la segunda N_d es el número de periodos del día.
  en: It gives the formula twice with the factor 24/N_d, and the second time N_d is the number of periods in the day.

band-in-a-period:
  stance: supports
  where: [c4.3]
  es: >-
    Confirma que la banda del equipo se suma a la del grupo, que puede no tener ninguna. No trata la oferta
    anterior al despacho.
  en: >-
    It confirms that the equipment's band is added to the group's, which may have none. It does not deal with an
    offer made before the dispatch.

qualified-on-a-day:
  stance: supports
  where: [2.2.12, c2.4]
  es: >-
    Con las pruebas vencidas la URS sale del mercado, y mientras está calificada puede no ofertar. No dice desde
    qué día lo está.
  en: >-
    With its tests expired a URS leaves the market, and while qualified it may choose not to offer. It does not
    say from which day it is qualified.

linked-group:
  stance: settles
  where: [c4.3, c10.7, c11.2]
  es: El equipo debe alcanzar los 12 MW, y el grupo al que se vincula puede no estar calificado.
  en: The equipment must reach the 12 MW, and the group that it links to need not be qualified.

call-timetable:
  stance: open
  where: [2.2.4, c3.2]
  es: Enumera los cuatro plazos en ese orden y rechaza fijar una antelación mínima. No trata las ofertas tardías.
  en: >-
    It lists the four deadlines in that order and refuses to set a minimum notice. It does not deal with late
    offers.

listed-bidders:
  stance: supports
  where: [c7.11]
  es: La lista se creó para que ningún día se adjudique a una URS sin calificación.
  en: The list was created so that no day is awarded to an unqualified URS.

callable-reserve:
  stance: supports
  where: [2.2.7]
  es: >-
    El COES puede usar las URS que no ofertaron y la banda sobrante de las que ya regulan. No trata las ofertas
    simétricas ni los bloques.
  en: >-
    COES may use the URS that did not offer and the spare band of those already regulating. It does not deal with
    symmetric offers or blocks.

sharing-within-the-hour:
  stance: supports
  where: [2.2.9]
  es: El reparto se decide con la reserva que hay en cada instante, y llega solo hasta la mínima.
  en: Sharing is decided on the reserve that there is at each instant, and goes only as far as the minimum.

prndi-attribution:
  stance: supports
  where: [c2.10, c1.6]
  es: >-
    El COES habla de reserva no disponible por causa imputable al Agente, y debe publicar el motivo de cada
    imputación. El mantenimiento programado no exime.
  en: >-
    COES speaks of reserve unavailable through a cause attributable to the Agent, and must publish the reason for
    each attribution. Scheduled maintenance is no exemption.

one-sided-sources:
  stance: against
  where: [2.2.1]
  es: Describe esa criba como parte del método, aunque el texto anexo no la recoge.
  en: It describes that screening as part of the method, though the annexed text lacks it.

# The report does not deal with these.
fixed-date-on-day-off: {stance: open}
one-compliant-group: {stance: open}
thresholds: {stance: open}
unstated-control: {stance: open}
working-days: {stance: open}
renewal-under-way: {stance: open}
band-check: {stance: open}
faulty-coverage-offer: {stance: open}
rounding: {stance: open}
unequal-symmetric-offer: {stance: open}
award-in-hundredths: {stance: open}
misprint-anexo-numbers: {stance: open}
blocks-within-horizon: {stance: open}
late-offer: {stance: open}
price-setting-offer: {stance: open}
agc-gaps: {stance: open}
response-error-cap: {stance: open}
generation-trips: {stance: open}
assessment-span: {stance: open}
misprint-assessment-reference: {stance: open}
frequency-return: {stance: open}
missing-clause: {stance: open}
reserve-of-idle-urs: {stance: open}
misprint-share-ratio: {stance: open}
programme-within-hour: {stance: open}
period-hour: {stance: open}
allocation-total: {stance: open}
ramp-measurement: {stance: open}
response-of-every-group: {stance: open}
late-comments: {stance: open}
draft-resolutions: {stance: open}
provision-margin: {stance: open}
off-peak-weights: {stance: open}
behaviour-over-a-month: {stance: open}
equipment-netting: {stance: open}
states-and-deficits: {stance: open}
