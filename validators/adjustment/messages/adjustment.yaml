all_offers_given:
  es: De cada URS que figura en la tabla ofertas en un día, se entiende que están todas sus ofertas de ese día, incluidas las de los RDO.
  en: For each URS that appears in ofertas on a day, all its offers for that day are taken to be there, those for RDOs included.
day_without_offers:
  es: Faltan las ofertas del {date}, así que el programa y los precios de ese día no se compararon con ellas. Agréguelas a la tabla ofertas.
  en: The offers for {date} are missing, so that day's programme and prices were not compared with them. Add them to ofertas.
offers_unknown:
  es: Esta URS tiene reserva programada, pero no hay ofertas suyas de ese día, así que no se comparó con su oferta. Agréguelas, o indique mercado_completo=no si solo entrega las suyas.
  en: This URS has programmed reserve, but ofertas has no rows of its for that day, so it was not compared with its offer. Add them, or set mercado_completo=no if you give only your own.
programmed_above_offer:
  es: Se programaron {found} MW; la oferta vigente permite como máximo {expected} MW. Si la reserva se requirió por falta de ofertas, su origen es «insuficiencia».
  en: "{found} MW were programmed; the offer in force allows at most {expected} MW. If the reserve was called for lack of offers, its origen is “insuficiencia”."
offer_was_discarded:
  es: No contamos una oferta de este periodo que incumple otro numeral; vea ese hallazgo.
  en: We do not count an offer for this period that breaks another numeral; see that finding.
programmed_above_limit:
  es: Se programaron {found} MW, pero la oferta a {price} S//MW-h supera el Precio Límite de {limit} y no debía considerarse; cabían como máximo {expected} MW.
  en: "{found} MW were programmed, but the offer at {price} S//MW-h is above the price limit of {limit} and was not to be considered; at most {expected} MW could be."
programmed_without_offer:
  es: Se programaron {found} MW en un periodo y sentido en que esta URS no tiene oferta ni adjudicación (tablas ofertas y cobertura). Agregue la fila; si no existe, se programó sin oferta.
  en: "{found} MW were programmed in a period and direction for which this URS has no row in ofertas or cobertura. Add it; if there is none, it was programmed without an offer."
not_symmetric:
  es: La oferta es simétrica y en el otro sentido se programaron {other} MW, así que en este caben como máximo {expected} MW y no {found}.
  en: The offer is symmetric and {other} MW were programmed in the other direction, so this one may have at most {expected} MW, not {found}.
too_many_periods:
  es: La oferta del {programme} se programó en {found:periodo|periodos}, y sus bloques permiten como máximo {expected}. {found:~Es el|Son los} {found:~periodo|periodos} {periods:hours}.
  en: The offer for the {programme} was programmed in {found:period|periods} ({periods}); its blocks allow at most {expected}.
new_offer_in_doubt:
  es: >-
    La URS subió su precio de {former} a {found} S//MW-h como sin_programa, y terminó con reserva en ese periodo. Solo
    es válido si antes de ese RDO no tenía ninguna; indique reserva_vigente_mw para verificarlo.
  en: >-
    The URS raised its price from {former} to {found} S//MW-h as sin_programa, and ended up with reserve in that period.
    That is valid only if it had none before that RDO; give reserva_vigente_mw to have it checked.
cheaper_offer_unused:
  es: >-
    Quedaron sin programar {mw} MW de esta URS, más baratos que otros programados a {dearest} S//MW-h. Puede deberse a
    la cooptimización con el despacho de energía, que no modelamos, o a sus bloques o su simetría.
  en: >-
    {mw} MW of this URS were left unprogrammed although cheaper than others programmed at {dearest} S//MW-h. The cause
    may be co-optimisation with energy dispatch, which we do not model, or its blocks or symmetry.

wrong_price:
  es: El precio publicado es {found} S//MW-h; la oferta asignada más cara de las tablas, de {urs}, da {expected}. El monto en juego es el efecto en AR y RAd de las URS de las tablas.
  en: The published price is {found} S//MW-h; the dearest assigned offer in the tables, from {urs}, gives {expected}. The amount at stake is the effect on AR and RAd of the URS in the tables.
wrong_uplifted_price:
  es: El precio publicado es {found} S//MW-h; la oferta asignada más cara de las tablas, de {urs} a {base}, da {expected} con el factor por reparto de déficit. El monto en juego es el efecto en AR y RAd de las URS de las tablas.
  en: The published price is {found} S//MW-h; the dearest assigned offer in the tables, from {urs} at {base}, gives {expected} with the factor for a shared deficit. The amount at stake is the effect on AR and RAd of the URS in the tables.
price_unproved:
  es: El precio publicado, {found} S//MW-h, supera el de {expected} que dan las ofertas de las tablas. Pudo fijarlo una oferta que no figura en ellas.
  en: The published price, {found} S//MW-h, exceeds the {expected} that the offers in the tables give. An offer that they lack may have set it.
uplift_unstated:
  es: El precio publicado, {found} S//MW-h, es el de {expected} con el factor por reparto de déficit. Para verificarlo, escriba subir, bajar, ambos o no en la columna reparto de la tabla precios.
  en: The published price, {found} S//MW-h, is {expected} with the factor for a shared deficit. To check it, write subir, bajar, ambos or no in the column reparto of precios.
no_price:
  es: Falta el precio de un periodo y sentido con reserva asignada (tabla precios), así que no se comparó con las ofertas.
  en: precios lacks the price of a period and direction with assigned reserve, so it was not compared with the offers.
price_set_by_award:
  es: >-
    El precio de {found} S//MW-h supera el Precio Límite de {expected}, y puede venir de una adjudicación de cobertura.
    Lo aceptamos, como hace el ejemplo del regulador; con la lectura adjudicacion-sobre-el-limite=estricta no podría fijar el precio.
  en: >-
    The price of {found} S//MW-h is above the price limit of {expected}, and may come from a coverage award. We accept
    it, as the regulator's example does; under the reading award-above-limit=strict the award could not set the price.
price_unexplained:
  es: >-
    El precio de {found} S//MW-h supera el Precio Límite de {expected}. Solo lo explicaría una adjudicación de cobertura
    o un reparto de déficit que no figura en las tablas.
  en: >-
    The price of {found} S//MW-h is above the price limit of {expected}. Only a coverage award or a shared deficit that
    the tables do not show could explain it.
price_above_limit:
  es: El precio de {found} S//MW-h viene de una oferta sobre el Precio Límite; la oferta debía ser como máximo de {expected} (lectura adjudicacion-sobre-el-limite=estricta).
  en: The price of {found} S//MW-h comes from an offer above the price limit; the offer had to be at most {expected} (reading award-above-limit=strict).
price_above_both_limits:
  es: Ninguna oferta válida da un precio de {found} S//MW-h. Una libre puede ser como máximo de {expected}, y una adjudicada, de {ceiling}. Revise los precios y los Precios Límite, y pida al COES la oferta que lo fijó.
  en: No valid offer gives a price of {found} S//MW-h. A free one may be at most {expected}, and an awarded one {ceiling}. Check precios and limites, and ask COES for the offer that set it.

no_requirement:
  es: Falta la reserva mínima de este periodo y sentido, así que no se verificó si correspondía requerir o repartir reserva. Agregue la fila a la tabla requerimiento.
  en: The minimum reserve for this period and direction is missing, so it was not checked whether reserve was to be called or shared out. Add the row to requerimiento.
called_too_soon:
  es: Se usaron {called} MW no ofertados, aunque los {market} MW del mercado alcanzaban el mínimo de {minimum} MW. Correspondía reducir el requerimiento.
  en: "{called} MW of unoffered reserve were used, although the market's {market} MW reached the minimum of {minimum} MW. The requirement was to be reduced instead."
below_minimum:
  es: >-
    La tabla reserva suma {market} MW del mercado y {called} MW no ofertados, menos que el mínimo de {minimum} MW. Si
    lista a todas las URS, solo se admite para que converja el modelo de despacho.
  en: >-
    The table reserva adds up to {market} MW from the market and {called} MW unoffered, less than the minimum of
    {minimum} MW. If it lists every URS, this is allowed only so that the dispatch model converges.
requirement_reduced:
  es: El mercado cubrió {market} de los {total} MW requeridos, así que el requerimiento se reduce a {reduced} MW.
  en: The market covered {market} of the {total} MW required, so the requirement is reduced to {reduced} MW.
minimum_met_by_calling:
  es: El mercado cubrió {market} de los {total} MW requeridos, y con {called} MW no ofertados se alcanzó el mínimo de {minimum} MW.
  en: The market covered {market} of the {total} MW required, and with {called} MW unoffered the minimum of {minimum} MW was reached.

sharing_without_rows:
  es: El COES repartió un déficit en un periodo y sentido del que las tablas no traen reserva, así que el reparto no se verificó.
  en: COES shared out a deficit in a period and direction for which the tables have no reserve, so the sharing was not checked.
sharing_omitted:
  es: >-
    El déficit dejó {left} MW, menos que el mínimo de {minimum} MW, y se repartieron {shared} MW. Si alguna URS programada
    tenía más superávit, el COES debió repartirlo. Anótelo en la tabla superavit para verificarlo.
  en: >-
    The deficit left {left} MW, less than the minimum of {minimum} MW, and {shared} MW were shared out. If a programmed
    URS had more surplus, COES should have shared it out. Enter it in superavit to have it checked.
needless_sharing:
  es: Se repartió un déficit aunque quedaban {left} MW; solo procede si quedan menos que el mínimo de {minimum} MW.
  en: A deficit was shared out although {left} MW were left; that is due only if less than the minimum of {minimum} MW is left.
shared_out_of_order:
  es: La URS recibió {found} MW del reparto y le tocaban como máximo {expected} MW, porque había superávit sin usar a menor precio en {cheaper}.
  en: The URS received {found} MW of the sharing and was due at most {expected} MW, because there was unused surplus at a lower price in {cheaper}.
share_above_surplus:
  es: La URS recibió {found} MW del reparto; su superávit permitía como máximo {expected} MW.
  en: The URS received {found} MW of the sharing; its surplus allowed at most {expected} MW.
maybe_out_of_order:
  es: La URS recibió {found} MW del reparto, y nada fue a {cheaper}, de menor precio. Solo es correcto si allí no había superávit; agregue la tabla superavit para verificarlo.
  en: The URS received {found} MW of the sharing, and none went to {cheaper}, at a lower price. That is right only if there was no surplus there; add the table superavit to check.
share_without_programme:
  es: En un periodo con reparto, el COES asignó reserva a una URS que no tenía ninguna programada. El reparto solo alcanza a las programadas; pida el motivo de la orden.
  en: In a period with a sharing, COES assigned reserve to a URS that had none programmed. A sharing reaches only programmed ones; ask for the reason for the order.
no_surplus:
  es: Falta el superávit de {units} (tabla superavit), así que no se verificó el orden del reparto. Escriba 0 si no había superávit.
  en: superavit lacks the row for {units}, so the order of the sharing was not checked. Write 0 if there was no surplus.

award_unavailable:
  es: No estuvieron disponibles {mw} de los {award} MW adjudicados, por causa imputable. La consecuencia es el PRNDI de la liquidación.
  en: "{mw} of the {award} MW awarded were unavailable, for an attributable cause. The consequence is the PRNDI of the liquidation."
award_unqualified:
  es: La URS tiene reserva adjudicada en un día en que no estaba calificada, y no figura como no disponible (tabla indisponibilidad). Corrija su calificación o registre la indisponibilidad.
  en: The URS has awarded reserve on a day when it was not qualified, and indisponibilidad does not list it. Correct its qualification or record the unavailability.
programmed_above_band:
  es: Se programaron {found} MW; ninguna oferta válida supera la banda de la URS, de {expected} MW.
  en: "{found} MW were programmed; no valid offer exceeds the URS's band, of {expected} MW."
programme_may_exceed_band:
  es: Se programaron {found} MW, más que los {expected} MW de banda que constan para la URS.
  en: "{found} MW were programmed, more than the {expected} MW of band that the URS is shown to have."
programmed_unqualified:
  es: Se programaron {found} MW a una URS que ese día no estaba calificada, y solo las calificadas compiten.
  en: "{found} MW were programmed to a URS that was not qualified on that day, and only qualified ones compete."
programme_changes:
  es: >-
    La reserva programada pasa de {expected} a {found} MW dentro del periodo. Se programa por horas enteras, y un RDO que
    empieza a la media hora conserva la anterior. Si cambió en la operación, anótelo en ejecutada_mw, con su causa.
  en: >-
    The programmed reserve goes from {expected} to {found} MW within the period. It is programmed by whole hours, and an
    RDO that starts on the half hour keeps the former one. If it changed in operation, enter that in ejecutada_mw, with its cause.
price_scale:
  es: El precio publicado, {found}, y el de las ofertas, {expected}, difieren en un factor de {scale}. Revise que las tablas precios y ofertas estén en S//MW-h.
  en: The published price, {found}, and that of the offers, {expected}, differ by a factor of {scale}. Check that precios and ofertas are in S//MW-h.
price_not_compared:
  es: Hay un precio de {found} S//MW-h en un periodo y sentido del que las tablas no traen reserva asignada con su oferta, así que no se verificó. Agregue sus filas a las tablas reserva y ofertas.
  en: There is a price of {found} S//MW-h in a period and direction for which the tables have no assigned reserve with its offer, so it was not checked. Add the rows of reserva and ofertas.
uplift_without_share:
  es: El periodo figura con reparto, que encarece el precio, pero ninguna URS programada recibió reserva por encima de su programa.
  en: The period is marked with a sharing, which raises the price, but no programmed URS received reserve beyond its programme.
share_without_uplift:
  es: Un déficit dejó la reserva bajo el mínimo y el COES asignó {found} MW más, pero el periodo figura sin reparto. El precio debe llevar el factor.
  en: A deficit left the reserve below the minimum and COES assigned {found} MW more, but the period is marked as having no sharing. The price must carry the factor.
minimum_above_total:
  es: La reserva mínima, {minimum} MW, supera la total, {total} MW, así que no se usó esta fila. Revise si las columnas de la tabla requerimiento están invertidas.
  en: The minimum reserve, {minimum} MW, exceeds the total, {total} MW, so this row was not used. Check whether the columns of requerimiento are swapped.
called_above_band:
  es: Se requirieron {found} MW sin oferta; a la URS, con {programmed} MW programados, le quedaban {expected} MW de banda.
  en: "{found} MW were called without an offer; with {programmed} MW programmed, the URS had {expected} MW of band left."
called_though_offered:
  es: Se requirieron {found} MW como no ofertados, pero la URS ofertó {offered} MW que no se programaron; solo {expected} MW de su banda quedaban sin ofertar.
  en: "{found} MW were called as not offered, but the URS offered {offered} MW that were not programmed; only {expected} MW of its band were not on offer."
offer_may_be_above_limit:
  es: Solo sería correcto si su oferta superaba el Precio Límite. Agréguelo a la tabla limites.
  en: That would be right only if its offer was above the price limit. Add it to limites.
called_unqualified:
  es: Se requirieron {found} MW a una URS que ese día no estaba calificada.
  en: "{found} MW were called from a URS that was not qualified on that day."
called_without_band:
  es: Falta la banda de esta URS, así que no se verificó que tuviera la reserva que se le requirió. Escríbala en la columna banda_mw de la tabla urs.
  en: This URS has no band, so it was not checked that it had the reserve called from it. Enter it in the column banda_mw of urs.
sharing_without_deficit:
  es: Se repartió reserva en un periodo sin ningún Déficit de Reserva; solo procede si un déficit rompe el mínimo.
  en: Reserve was shared out in a period with no reserve deficit; that is due only if a deficit breaks the minimum.
shared_too_little:
  es: Para volver al mínimo de {minimum} MW con el superávit que había, correspondía repartir {expected} MW, en promedio de la hora; se repartieron {found} MW.
  en: To get back to the minimum of {minimum} MW with the surplus that there was, {expected} MW were to be shared out, as the hour's mean; {found} MW were.
shared_too_much:
  es: Para volver al mínimo de {minimum} MW bastaba repartir {expected} MW; se repartieron {found} MW.
  en: To get back to the minimum of {minimum} MW, {expected} MW were enough; {found} MW were shared out.
order_unknown:
  es: Faltan las ofertas de {units}, así que no se verificó {units:~su lugar|sus lugares} en el orden del reparto. Agréguelas a la tabla ofertas.
  en: The offers of {units} are missing, so {units:~its|their} place in the order of the sharing was not checked. Add them to ofertas.

chart: {es: "Precio {direction} del {date}", en: "Price of {direction} reserve on {date}"}
published: {es: Publicado, en: Published}
recomputed: {es: Recalculado, en: Recomputed}
from_offers: {es: Según las ofertas asignadas, en: From the assigned offers}
