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
