progress: {es: Adjudicando día por día, en: Awarding day by day}
period_reversed:
  es: convocatoria_hasta ({end}) es anterior a convocatoria_desde ({start}). Corrija una de las dos fechas.
  en: convocatoria_hasta ({end}) is before convocatoria_desde ({start}). Correct one of the two dates.
call_too_short:
  es: El periodo de adjudicación va del {start} al {found}; para durar dos años debe llegar al menos al {expected}.
  en: The award period runs from {start} to {found}; to last two years it must reach {expected} at least.
call_has_gaps:
  es: El periodo debe ser continuo, pero a la convocatoria le {count:~falta|faltan} {count:día|días}, desde el {first}. Agregue los que se convocaron.
  en: The period must be continuous, but convocatoria lacks {count:day|days}, from {first} on. Add those that were called.
call_too_small:
  es: En {days:día|días} del periodo se convocan {found} MW en promedio; deben ser al menos {expected} MW, la mitad de lo proyectado.
  en: Over the period's {days:day|days} {found} MW are called on average; it must be at least {expected} MW, half of what is projected.
call_may_be_too_small:
  es: >-
    Se convocan {found} MW en promedio, menos que {expected} MW, la mitad de la reserva, en {days:día|días}. Solo sería
    un incumplimiento si ocurre en el periodo de adjudicación entero y frente a la reserva proyectada (proyectada_mw).
  en: >-
    {found} MW are called on average, less than {expected} MW, half of the reserve, over {days:day|days}. It would be a
    breach only over the whole award period and against proyectada_mw.
no_projection:
  es: Falta la reserva proyectada en {count:fila|filas}, así que el 50 % no se verificó en todo el periodo. Complete proyectada_mw.
  en: The projected reserve is blank in {count:row|rows}, so the 50 % was not checked over the whole period. Fill in proyectada_mw.
no_test_date:
  es: Falta la fecha de las pruebas de esta URS (columna fecha_prueba), así que no se verificó que siga calificada durante todo el periodo.
  en: This URS has no fecha_prueba, so it was not checked that it stays qualified throughout the period.
not_qualified:
  es: La URS debe estar calificada en todo el periodo de adjudicación, al menos hasta el {expected}, así que sus ofertas no participan.
  en: The URS must be qualified throughout the award period, until {expected} at least, so its offers take no part.
qualified_until:
  es: La calificación de los postores se verificó hasta el {day}. Si el periodo de adjudicación es más largo, indique convocatoria_hasta.
  en: The bidders' qualification was checked up to {day}. If the award period is longer, set convocatoria_hasta.

truncated: {es: "El COES truncará {found} a {expected}.", en: "COES will truncate {found} to {expected}."}
negative_price:
  es: El precio de {found} S//MW-h es negativo; debe ser al menos {expected}. La norma no fija la consecuencia, y dejamos la oferta fuera de la adjudicación.
  en: The price of {found} S//MW-h is negative; it must be at least {expected}. The norm sets no consequence, and we leave the offer out of the award.
above_band:
  es: "{found} MW superan la banda de la URS; oferte como máximo {expected} MW. La norma no fija la consecuencia, y dejamos la oferta fuera de la adjudicación."
  en: "{found} MW exceed the URS's band; offer at most {expected} MW. The norm sets no consequence, and we leave the offer out of the award."
sum_above_band:
  es: Ambos sentidos suman {found} MW y pueden sumar como máximo {expected} MW (lectura tope-de-banda=suma). La norma no fija la consecuencia, y dejamos la oferta fuera de la adjudicación.
  en: The two directions add up to {found} MW and may add up to {expected} MW at most (reading band-check=sum). The norm sets no consequence, and we leave the offer out of the award.
sum_warning:
  es: Ambos sentidos suman {found} MW, pero solo pueden adjudicarse los {expected} MW de la banda. Con la lectura tope-de-banda=suma sería un incumplimiento.
  en: The two directions add up to {found} MW, but only the band's {expected} MW can be awarded. Under the reading band-check=sum it would be a breach.
above_limit:
  es: >-
    El precio de {found} S//MW-h supera el Precio Límite, así que la oferta no será considerada; para participar debía
    ser como máximo {expected}. El postor no podía conocer el límite, y excluirla no es un error del COES.
  en: >-
    The price of {found} S//MW-h is above the price limit, so the offer is not considered; to take part it had to be at
    most {expected}. The bidder could not know the limit, and leaving it out is no error of COES's.
below_minimum:
  es: Una oferta de {found} MW no puede adjudicarse, porque el mínimo es de {expected} MW.
  en: An offer of {found} MW cannot be awarded, because the minimum is {expected} MW.
symmetric_alone:
  es: La oferta es simétrica, pero no hay una válida en el otro sentido, así que no puede adjudicarse.
  en: The offer is symmetric, but there is no valid one in the other direction, so it cannot be awarded.
symmetric_one_side:
  es: Solo un sentido está marcado como simétrico. Aplicamos la restricción a ambos; marque los dos o ninguno.
  en: Only one direction is marked as symmetric. We apply the restriction to both; mark both or neither.
no_limit:
  es: Falta el Precio Límite del {date}, así que no se sabe qué ofertas participan ese día. Escríbalo en la columna limite_mc de la tabla limites.
  en: The price limit for {date} is missing, so it is not known which offers take part on that day. Enter it in the column limite_mc of limites.
no_band:
  es: Falta la banda de esta URS, así que no limita sus ofertas ni su adjudicación. Escríbala en la columna banda_mw de la tabla urs.
  en: This URS has no band, so none caps its offers or its award. Enter it in the column banda_mw of urs.

without_limits:
  es: Sin el Precio Límite del Mercado de Cobertura (limite_mc), ninguna oferta de cobertura se descarta por su precio.
  en: Without limite_mc, no coverage offer is left out for its price.
without_bands:
  es: Sin su banda (banda_mw), la adjudicación no limita la suma de ambos sentidos de una URS.
  en: Without banda_mw, the award does not cap the sum of a URS's two directions.
direction_not_called:
  es: La tabla convocatoria no tiene filas {direction}, así que se entiende que ese sentido no se convocó.
  en: The table convocatoria has no {direction} rows, so that direction is taken as not called.
day_not_called:
  es: Hay ofertas para el {date}, que no figura en la convocatoria, así que ese día no se adjudica.
  en: There are offers for {date}, which convocatoria does not list, so that day is not awarded.
no_offers:
  es: Faltan las ofertas de cobertura del {date} (tabla ofertas_cobertura), así que ese día no se adjudica. Agréguelas, o elija un mes con --month.
  en: ofertas_cobertura has no rows for {date}, so that day is not awarded. Add them, or pick a month with --month.
no_call:
  es: A la convocatoria le falta el {date} un sentido que tiene ofertas, así que ese día no se adjudica. Agregue la fila, con 0 MW si no se convocó.
  en: On {date} convocatoria lacks a direction that has offers, so that day is not awarded. Add the row, with 0 MW if it was not called.
unsolved:
  es: No se obtuvo una solución del {date} que resista la verificación exacta, así que ese día no se adjudica. Revise si hay precios o magnitudes desmesurados.
  en: No solution for {date} stood exact verification, so that day is not awarded. Look for outsized prices or quantities.
infeasible:
  es: >-
    Las ofertas válidas no pueden sumar exactamente los {expected} MW convocados; cubren como máximo {found} MW. El
    Anexo VIII no prevé este caso, así que el día queda sin adjudicar. Revise que estén las ofertas de todas las URS.
  en: >-
    The valid offers cannot add up to exactly the {expected} MW called; they cover {found} MW at most. Anexo VIII does
    not provide for this, so the day is left unawarded. Check that the offers of every URS are there.

not_published:
  es: Faltan las adjudicaciones del {date} (tabla cobertura), así que la adjudicación de ese día no se comparó. Agréguelas, o elija un mes con --month.
  en: cobertura has no rows for {date}, so that day's award was not compared. Add them, or pick a month with --month.
offer_missing:
  es: Esta URS tiene adjudicación, pero faltan sus ofertas de ese día (tabla ofertas_cobertura). Agréguelas para verificarla.
  en: This URS has an award, but ofertas_cobertura lacks its offers for that day. Add them so that it can be checked.
awarded_without_call:
  es: Hay adjudicaciones en un día y sentido que no figuran en la convocatoria. Agregue esa fila.
  en: There are awards on a day and direction that convocatoria does not list. Add that row.
award_below_minimum:
  es: Se adjudicaron {found} MW; debe ser cero o al menos {expected} MW.
  en: "{found} MW were awarded; it must be zero or at least {expected} MW."
award_not_offered:
  es: Se adjudicaron {found} MW en un sentido en que la URS no ofertó; debe ser {expected}.
  en: "{found} MW were awarded in a direction in which the URS made no offer; it must be {expected}."
award_to_barred_offer:
  es: Se adjudicaron {found} MW a una oferta que no cumple este numeral; debe ser {expected}.
  en: "{found} MW were awarded to an offer that does not meet this numeral; it must be {expected}."
award_above_offer:
  es: Se adjudicaron {found} MW; pueden ser como máximo los {expected} MW ofertados.
  en: "{found} MW were awarded; it may be at most the {expected} MW offered."
award_at_other_price:
  es: Se adjudicó a {found} S//MW-h; debe ser al precio ofertado, {expected}.
  en: The award is at {found} S//MW-h; it must be at the price offered, {expected}.
award_above_band:
  es: Lo adjudicado en ambos sentidos suma {found} MW; puede ser como máximo la banda, {expected} MW.
  en: The awards in both directions add up to {found} MW; it may be at most the band, {expected} MW.
award_not_symmetric:
  es: La oferta es simétrica, pero se adjudicaron {found} MW en este sentido y {expected} MW en el otro; deben ser iguales.
  en: The offer is symmetric, but {found} MW were awarded in this direction and {expected} MW in the other; they must be equal.
total_differs:
  es: Las adjudicaciones de cobertura suman {found} MW; deben sumar los {expected} MW convocados.
  en: The awards in cobertura add up to {found} MW; they must add up to the {expected} MW called.
taken_as_coverable:
  es: Las ofertas alcanzan para cubrirlos, salvo que lo impida un límite o una banda que no se entregó; indique el límite (limite_mc) y las bandas (banda_mw) para descartarlo.
  en: The offers are enough to cover them, unless a limit or a band that was not given prevents it; give limite_mc and banda_mw to rule that out.
total_may_differ:
  es: Las adjudicaciones de cobertura suman {found} de los {expected} MW convocados.
  en: The awards in cobertura add up to {found} of the {expected} MW called.
short_by_truncation:
  es: Las adjudicaciones suman {found} de los {expected} MW convocados. Con ofertas simétricas puede deberse al truncamiento; no se comparó el costo.
  en: The awards add up to {found} of the {expected} MW called. With symmetric offers, truncation can cause this; the cost was not compared.
not_least_cost:
  es: >-
    La adjudicación del día cuesta S/ {found} y las mismas ofertas permiten una de S/ {expected}: un sobrecosto de
    S/ {excess}. {urs} recibió {mw} MW y en la de mínimo costo tiene {due} MW.
  en: >-
    The day's award costs S/ {found} and the same offers allow one of S/ {expected}: an excess of S/ {excess}.
    {urs} received {mw} MW and has {due} MW in the least-cost one.
from_the_model: {es: Resultado del modelo del Anexo VIII., en: Result of the model of Anexo VIII.}
better_award_unproved:
  es: Hallamos una adjudicación más barata o mejor desempatada que la del COES, pero no consta que fuera admisible.
  en: We found an award that is cheaper or better tie-broken than COES's, but nothing shows that it was admissible.
wrong_tie_break:
  es: A igual costo, esta oferta, registrada el {registered}, debía recibir {expected} MW y recibió {found} MW. Se prefirió la de {other}, registrada después.
  en: At equal cost this offer, registered at {registered}, was due {expected} MW and received {found} MW. That of {other}, registered later, was preferred.
tie_without_order:
  es: La adjudicación del COES difiere de la nuestra solo por el orden entre ofertas registradas en el mismo instante, que la norma no fija.
  en: COES's award differs from ours only through the order among offers registered at the same instant, which the norm does not set.
searching: {es: "Buscando la adjudicación del {date}", en: "Searching for the award of {date}"}
direction_has_gaps:
  es: La convocatoria no dice cuánta reserva {direction} se adjudica en {count:día|días}, desde el {first}. Agregue esas filas, con 0 MW si no se convocó.
  en: The call does not say how much {direction} reserve is awarded on {count:day|days}, from {first} on. Add those rows, with 0 MW if none was called.
outside_period:
  es: La convocatoria trae {count:día|días} fuera del periodo de adjudicación, del {start} al {end}. Corrija convocatoria_desde y convocatoria_hasta, o verifique cada convocatoria por separado.
  en: convocatoria has {count:day|days} outside the award period, {start} to {end}. Correct convocatoria_desde and convocatoria_hasta, or check each call apart.
call_is_extract:
  es: La convocatoria trae {count:día|días} y se toma como un extracto; el resto del periodo de adjudicación no se verificó.
  en: convocatoria has {count:day|days} and is taken as an extract; the rest of the award period was not checked.
stage_offers_close: {es: el envío de ofertas, en: offers}
stage_results_due: {es: los resultados, en: the results}
stage_comments_close: {es: las observaciones, en: comments}
stage_final_due: {es: los resultados definitivos, en: the final results}
no_deadline:
  es: Falta el plazo para {stage}, que la convocatoria debe indicar. Escríbalo en la columna {column}; si la convocatoria no lo trae, incumple 10.1.
  en: The deadline for {stage}, which the call must state, is missing. Enter it in the column {column}; if the call lacks it, it breaks 10.1.
stages_out_of_order:
  es: El plazo para {stage}, {found}, vence antes que el plazo para {former}, {expected}.
  en: The deadline for {stage}, {found}, falls before the one for {former}, {expected}.
stage_after_start:
  es: El plazo para {stage}, {found}, vence cuando el periodo de adjudicación ya empezó, el {expected}. Revise las fechas.
  en: The deadline for {stage}, {found}, falls when the award period has already begun, on {expected}. Check the dates.
sent_late:
  es: El COES envió {stage} el {found}; el plazo que fijó en la convocatoria venció el {expected}.
  en: COES sent {stage} at {found}; the deadline that it set in the call was {expected}.
registered_late:
  es: La oferta se registró el {found}; el plazo venció el {expected}. La dejamos fuera de la adjudicación.
  en: The offer was registered at {found}; the deadline was {expected}. We leave it out of the award.
registered_after_delivery:
  es: La oferta se registró el {found}, cuando lo que se adjudica ya había empezado, el {expected}. Ningún plazo la admite, y la dejamos fuera de la adjudicación.
  en: The offer was registered at {found}, when what is awarded had already begun, on {expected}. No deadline admits it, and we leave it out of the award.
limit_published_early:
  es: El Precio Límite del Mercado de Cobertura se publicó el {found}; la adjudicación no terminó antes del {expected}.
  en: The coverage market's price limit was published on {found}; the award did not end before {expected}.
limit_may_be_early:
  es: El Precio Límite del Mercado de Cobertura se publicó el {found}, y no consta que la adjudicación hubiera terminado. Indique cuándo terminó en la columna envio_definitivos de la tabla convocatoria.
  en: The coverage market's price limit was published on {found}, and nothing shows that the award had ended. State when it did in envio_definitivos of convocatoria.
no_publication_date:
  es: Falta el día en que se publicó este Precio Límite. Complete la columna publicado_mc de la tabla limites.
  en: The day on which this price limit was published is missing. Fill in the column publicado_mc of limites.
may_be_barred:
  es: No consta que {urs} figure en la lista de las URS calificadas para todo el periodo (10.1.6); el COES pudo excluirla. {reason}
  en: Nothing shows that {urs} is on the list of URS qualified for the whole period (10.1.6); COES may have left it out. {reason}
all_on_the_list:
  es: Sin fechas de pruebas, se entiende que todos los postores figuran en la lista de URS calificadas (10.1.6).
  en: Without test dates, every bidder is taken to be on the list of qualified URS (10.1.6).
may_exceed_band:
  es: "{found} MW superan los {expected} MW de banda que constan para la URS."
  en: "{found} MW exceed the {expected} MW of band that the URS is shown to have."
search_limit:
  es: La búsqueda de la adjudicación del {date} llegó a su límite sin probar cuál es la mejor, así que ese día no se adjudica. Ocurre con muchas ofertas de igual precio, cercanas al mínimo.
  en: The search for the award of {date} reached its limit without proving which is best, so that day is not awarded. It happens with many offers at one price, close to the minimum.
award_above_limit:
  es: Se adjudicó a {found} S//MW-h; una oferta por encima del Precio Límite, {expected}, no será considerada.
  en: The award is at {found} S//MW-h; an offer above the price limit, {expected}, is not considered.
award_to_unqualified:
  es: Se adjudicaron {found} MW a una URS que no está calificada en todo el periodo de adjudicación (10.1.6).
  en: "{found} MW were awarded to a URS that is not qualified throughout the award period (10.1.6)."
offers_may_fall_short:
  es: No consta que las ofertas válidas alcanzaran para cubrirlos. Revise que estén todas en la tabla ofertas_cobertura.
  en: Nothing shows that the valid offers were enough to cover them. Check that all are in ofertas_cobertura.
may_exceed_a_cap:
  es: Podría exceder una banda o el Precio Límite. Indique las bandas (banda_mw) y el límite (limite_mc) para saberlo.
  en: It might exceed a band or the price limit. Give banda_mw and limite_mc to find out.

chart_cost: {es: Costo diario de la adjudicación, en: Daily cost of the award}
chart_cover: {es: "Reserva {direction} convocada y cubierta", en: "Called and covered {direction} reserve"}
day: {es: Día, en: Day}
least_cost: {es: Mínimo costo, en: Least cost}
published_cost: {es: Adjudicación del COES, en: COES's award}
called: {es: Convocada, en: Called}
covered: {es: Puede cubrirse, en: Can be covered}
