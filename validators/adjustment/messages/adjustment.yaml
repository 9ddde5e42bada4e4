all_offers_given:
  es: De cada URS que figura en ofertas en un día, se entiende que están todas sus ofertas de ese día, incluidas las de los RDO.
  en: For each URS that appears in ofertas on a day, all its offers for that day are taken to be there, those for RDOs included.
day_without_offers:
  es: ofertas no tiene filas del {date}, así que el programa y los precios de ese día no se compararon con las ofertas.
  en: ofertas has no rows for {date}, so that day's programme and prices were not compared with the offers.
offers_unknown:
  es: Esta URS tiene reserva programada, pero ofertas no trae filas suyas de ese día, así que no se comparó con su oferta. Agréguelas, o indique mercado_completo=no si solo entrega las suyas.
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
  es: Se programaron {found} MW en un periodo y sentido sin fila de esta URS en ofertas ni en cobertura. Agréguela; si no existe, se programó sin oferta.
  en: "{found} MW were programmed in a period and direction for which this URS has no row in ofertas or cobertura. Add it; if there is none, it was programmed without an offer."
not_symmetric:
  es: La oferta es simétrica y en el otro sentido se programaron {other} MW, así que en este caben como máximo {expected} MW y no {found}.
  en: The offer is symmetric and {other} MW were programmed in the other direction, so this one may have at most {expected} MW, not {found}.
too_many_periods:
  es: La oferta del {programme} se programó en {found} periodos ({periods}); sus bloques permiten como máximo {expected}.
  en: The offer for the {programme} was programmed in {found} periods ({periods}); its blocks allow at most {expected}.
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
taken_as_whole:
  es: Esto supone que reserva lista a todas las URS asignadas; si solo lista las suyas, indique mercado_completo=no.
  en: This takes reserva to list every assigned URS; if it lists only yours, set mercado_completo=no.
price_unproved:
  es: >-
    El precio publicado, {found} S//MW-h, supera el de {expected} que dan las ofertas de las tablas. Pudo fijarlo una
    oferta que no figura en ellas, así que queda sin verificar. Si están todas, indique mercado_completo=si.
  en: >-
    The published price, {found} S//MW-h, exceeds the {expected} that the offers in the tables give. An offer that they
    lack may have set it, so it is left unchecked. If they are all there, set mercado_completo=si.
uplift_unstated:
  es: El precio publicado, {found} S//MW-h, es el de {expected} con el factor por reparto de déficit. Agregue a precios la columna reparto para verificar que lo hubo.
  en: The published price, {found} S//MW-h, is {expected} with the factor for a shared deficit. Add the column reparto to precios to check that there was one.
no_price:
  es: Falta en precios el precio de un periodo y sentido con reserva asignada, así que no se comparó con las ofertas.
  en: precios lacks the price of a period and direction with assigned reserve, so it was not compared with the offers.
price_set_by_award:
  es: >-
    El precio de {found} S//MW-h supera el Precio Límite de {expected}, y puede venir de una adjudicación de cobertura.
    Lo aceptamos, como hace el ejemplo del regulador; con la lectura award-above-limit=strict no podría fijar el precio.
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
  es: El precio de {found} S//MW-h viene de una oferta sobre el Precio Límite; la oferta debía ser como máximo de {expected} (lectura award-above-limit=strict).
  en: The price of {found} S//MW-h comes from an offer above the price limit; the offer had to be at most {expected} (reading award-above-limit=strict).
price_above_both_limits:
  es: Ninguna oferta válida da un precio de {found} S//MW-h. Una libre puede ser como máximo de {expected}, y una adjudicada, de {ceiling}. Revise precios y limites, y pida al COES la oferta que lo fijó.
  en: No valid offer gives a price of {found} S//MW-h. A free one may be at most {expected}, and an awarded one {ceiling}. Check precios and limites, and ask COES for the offer that set it.

no_requirement:
  es: Se usó reserva no ofertada en un periodo y sentido que falta en requerimiento, así que no se verificó que hiciera falta.
  en: Unoffered reserve was used in a period and direction that requerimiento lacks, so it was not checked that it was needed.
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

sharing_without_rows:
  es: El COES repartió un déficit en un periodo del que las tablas no traen reserva u ofertas, así que el reparto no se verificó.
  en: COES shared out a deficit in a period for which the tables have no reserve or no offers, so the sharing was not checked.
sharing_omitted:
  es: >-
    El déficit dejó {left} MW, menos que el mínimo de {minimum} MW, y precios no indica reparto. Si alguna URS
    programada tenía superávit, el COES debió repartirlo y aplicar al precio el factor de 11.11.
  en: >-
    The deficit left {left} MW, less than the minimum of {minimum} MW, and precios shows no sharing. If a programmed
    URS had a surplus, COES should have shared it out and applied the factor of 11.11 to the price.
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
  es: Falta en superavit la fila de {units}, así que no se verificó el orden del reparto. Escriba 0 si no había superávit.
  en: superavit lacks the row for {units}, so the order of the sharing was not checked. Write 0 if there was no surplus.

award_unavailable:
  es: No estuvieron disponibles {mw} de los {award} MW adjudicados, por causa imputable. La consecuencia es el PRNDI de la liquidación.
  en: "{mw} of the {award} MW awarded were unavailable, for an attributable cause. The consequence is the PRNDI of the liquidation."
award_unqualified:
  es: La URS tiene reserva adjudicada en un día en que sus pruebas ya vencieron, y no figura en indisponibilidad. Revise fecha_prueba o registre la indisponibilidad.
  en: The URS has awarded reserve on a day when its tests had expired, and indisponibilidad does not list it. Check fecha_prueba or record the unavailability.

chart: {es: "Precio {direction} del {date}", en: "Price of {direction} reserve on {date}"}
published: {es: Publicado, en: Published}
recomputed: {es: Recalculado, en: Recomputed}
from_offers: {es: Según las ofertas asignadas, en: From the assigned offers}
