truncated_offer: {es: Magnitud ofertada y truncada, en: Truncated quantity offered}
truncated_offer_price: {es: Precio ofertado y truncado, en: Truncated price offered}
programme_horizon: {es: Periodos del horizonte de programación, en: Periods in the programme's horizon}
blocks_are_valid: {es: El número de bloques es válido, en: The number of blocks is valid}
offer_price_is_valid: {es: El precio no es negativo, en: The price is not negative}
offer_fits_band: {es: La oferta cabe en la banda, en: The offer fits the band}
offer_is_within_limit: {es: El precio no supera el límite, en: The price is within the limit}
programme_keeps_symmetry: {es: Lo programado respeta la simetría, en: The programme keeps the symmetry}
programme_fits_offer: {es: Lo programado cabe en la oferta, en: The programme fits the offer}
programme_fits_blocks: {es: Lo programado cabe en los bloques, en: The programme fits the blocks}
offer_is_on_time: {es: La oferta llegó a tiempo, en: The offer is on time}
restated_award: {es: Magnitud del bloque adjudicado en el PDO, en: Quantity of the awarded block in the PDO}
restated_award_price: {es: Precio del bloque adjudicado en el PDO, en: Price of the awarded block in the PDO}
price_holds_when_unable: {es: La URS que no puede cumplir no sube su precio, en: A URS that cannot comply does not raise its price}
price_holds_when_able: {es: La URS que puede cumplir no sube su precio, en: A URS that can comply does not raise its price}
updated_offer: {es: Magnitud tras la actualización, en: Quantity after the update}
updated_blocks: {es: Bloques tras la actualización, en: Blocks after the update}
update_keeps_award: {es: La actualización mantiene la magnitud adjudicada, en: The update keeps the quantity awarded}
update_keeps_award_price: {es: La actualización no supera el precio adjudicado, en: The update is within the price awarded}
may_offer_afresh: {es: La URS puede presentar una oferta nueva, en: The URS may make a new offer}
may_call_unoffered_reserve: {es: El COES puede usar reserva no ofertada, en: COES may use reserve that was not offered}
reduced_requirement: {es: Reserva requerida tras la reducción, en: Reserve required after the reduction}
reserve_to_share: {es: Reserva por repartir, en: Reserve to be shared out}
share_of_deficit: {es: Parte del reparto que toca a la URS, en: The URS's part of what is shared out}
uplifted_price: {es: Precio de un periodo con reparto, en: Price of a period with a shared deficit}
price_error_amount: {es: Efecto del error de precio en AR y RAd, en: Effect of the price error on AR and RAd}
programming_has_begun:
  es: Ninguna etapa de programación de un día es anterior al día en que cierran sus ofertas
  en: No stage of a day's programming precedes the day on which its offers close
limit_publication_day: {es: El Precio Límite de un día se publica al día siguiente, en: A day's price limit is published on the next day}
nearest_valid_blocks: {es: "El número válido de bloques más cercano es un entero, de 1 al horizonte", en: "The nearest valid number of blocks is whole, from 1 to the horizon"}
directions_sharing_band: {es: "La banda limita cada sentido o, con la lectura tope-de-banda=suma, la suma de ambos", en: "The band caps each direction or, under the reading band-check=sum, the sum of both"}
symmetric_reach: {es: Lo más que puede programarse de una oferta simétrica, en: The most of a symmetric offer that can be programmed}
offer_deadline: {es: El plazo vence a la hora de cierre del día anterior al de operación, en: The deadline is the closing hour of the day before operation}
is_submitted_on_time: {es: Llega a tiempo lo presentado hasta el instante del cierre inclusive, en: What is submitted up to and including the closing instant is on time}
blocks_of_award: {es: "Lo adjudicado lleva los bloques que fija la norma en el PDO y, en un RDO, tantos como periodos tenga", en: "An award carries the blocks that the norm sets in the PDO and, in an RDO, as many as it has periods"}
quantity_holds_when_unable: {es: La URS que no puede cumplir no aumenta su magnitud, en: A URS that cannot comply does not raise its quantity}
blocks_left: {es: Bloques de la oferta vigente que caben en el RDO, en: Blocks of the offer in force that fit the RDO}
cheaper_reserve_unused: {es: Reserva ofertada y no programada que es más barata que la más cara programada, en: Reserve offered and not programmed that is cheaper than the dearest programmed}
may_publish_limit_early: {es: El límite se publica antes solo si no se cubrió la reserva mínima y hubo ofertas que lo superaban, en: The limit comes out earlier only if the minimum reserve was not covered and some offers were above it}
programme_holds_through_period: {es: Lo programado no cambia dentro del periodo, en: The programme does not change within the period}
programme_fills_requirement: {es: Lo programado cubre la reserva total requerida, en: The programme covers the total reserve required}
callable_reserve: {es: Reserva que el COES puede requerir a una URS, en: Reserve that COES may call from a URS}
call_fits_reserve: {es: Lo requerido cabe en la reserva disponible, en: What is called fits the reserve available}
uplift_applies: {es: "El factor se aplica en un periodo con reparto: a ambos sentidos o, con la lectura recargo-por-deficit=un-sentido, solo al repartido", en: "The factor applies in a period with a sharing: to both directions or, under the reading deficit-uplift=direction, only to the one shared"}
dearest_price_used: {es: Fija el precio la oferta más cara que alcanza la reserva de alguna URS, en: The price is set by the dearest offer that any URS's reserve reaches}
most_to_share: {es: Con algún déficit se reparte como máximo lo que faltó para el mínimo en el peor instante de la hora, en: "Given a deficit, no more is shared than the minimum lacked at the hour's worst instant"}
least_to_share: {es: "Mientras dura un déficit se reparte lo que falta para el mínimo, hasta agotar el superávit", en: "While a deficit lasts, what the minimum lacks is shared out, as far as the surplus goes"}
comes_before_in_sharing: {es: Una URS precede a otra en el reparto si todas sus ofertas son más baratas, en: A URS comes before another in a sharing if all its offers are cheaper}
may_receive_share: {es: Solo recibe parte del reparto una URS con reserva programada, en: Only a URS with programmed reserve receives a share}
reserve_received: {es: Reserva asignada por encima de la programada, en: Reserve assigned beyond the programme}

later_reserve: {symbol: "R'_prog", es: Reserva programada en un tramo posterior de la hora, en: Reserve programmed in a later stretch of the hour}
called_reserve: {symbol: R_req, es: Reserva requerida sin oferta, en: Reserve called without an offer}
reserve_on_call: {symbol: R_disp, es: Reserva que puede requerirse, en: Reserve that may be called}
reserve_with_share: {symbol: RA, es: Reserva asignada tras el reparto, en: Reserve assigned after the sharing}
first_period: {symbol: t_1, es: Primer periodo del programa, en: First period of the programme}
horizon_periods: {symbol: H, es: Periodos del horizonte, en: Periods in the horizon}
offer_blocks: {symbol: N, es: Número máximo de bloques, en: Maximum number of blocks}
one_way_mw: {symbol: R_1, es: Reserva programada en un sentido, en: Reserve programmed in one direction}
other_way_mw: {symbol: R_2, es: Reserva programada en el otro sentido, en: Reserve programmed in the other direction}
unrestricted_mw: {symbol: R_ns, es: Magnitud ofertada sin simetría en el primer sentido, en: Quantity offered without symmetry in the first direction}
programmed_periods: {symbol: n_prog, es: Periodos programados, en: Periods programmed}
submission_hour: {symbol: t_of, es: Horas desde el inicio del día anterior, en: Hours since the start of the day before}
former_mw: {symbol: R_vig, es: Magnitud de la oferta vigente, en: Quantity of the offer in force}
former_price: {symbol: P_vig, es: Precio de la oferta vigente, en: Price of the offer in force}
former_blocks: {symbol: N_vig, es: Bloques de la oferta vigente, en: Blocks of the offer in force}
market_reserve: {symbol: ΣR_prog, es: Reserva programada con ofertas, en: Reserve programmed from offers}
least_reserve: {symbol: RRSF_min, es: Reserva mínima requerida, en: Minimum reserve required}
total_requirement: {symbol: RRSF_tot, es: Reserva total requerida, en: Total reserve required}
lost_reserve: {symbol: DR, es: Reserva en déficit, en: Reserve in deficit}
shared_reserve: {symbol: R_rep, es: Reserva repartida, en: Reserve shared out}
cheaper_surplus: {symbol: ΣS, es: Superávit de las URS más baratas, en: Surplus of the cheaper URS}
own_surplus: {symbol: S_u, es: Superávit de la URS, en: The URS's surplus}
dearest_price: {symbol: P_max, es: Precio de la oferta más cara asignada, en: Price of the dearest offer assigned}
due_price: {symbol: P_MA, es: Precio que corresponde, en: Price due}
published_price: {symbol: P_pub, es: Precio publicado, en: Price published}
priced_reserve: {symbol: ΣRA, es: Reserva asignada por el mercado, en: Reserve assigned by the market}
