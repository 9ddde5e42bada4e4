least_call: {es: Menor magnitud que puede convocarse, en: Least quantity that may be called}
coverage_offer_is_within_limit: {es: El precio no supera el límite de cobertura, en: The price is within the coverage limit}
truncated_award: {es: Magnitud truncada, en: Truncated quantity}
truncated_award_price: {es: Precio truncado, en: Truncated price}
coverage_price_is_valid: {es: El precio no es negativo, en: The price is not negative}
coverage_offer_fits_band: {es: La oferta cabe en la banda, en: The offer fits the band}
award_is_symmetric: {es: La adjudicación es simétrica, en: The award is symmetric}
room_for_free_offer: {es: Magnitud que puede ofertarse libremente, en: Quantity that may be offered freely}
available_award: {es: Reserva adjudicada disponible, en: Awarded reserve that is available}
daily_award_cost: {es: Costo diario de una adjudicación, en: Daily cost of an award}
excess_award_cost: {es: Sobrecosto de la adjudicación, en: Excess cost of the award}
award_reaches_minimum: {es: La adjudicación es nula o alcanza el mínimo, en: The award is nil or reaches the minimum}
award_fits_offer: {es: La adjudicación cabe en la oferta, en: The award fits the offer}
award_fits_band: {es: La adjudicación cabe en la banda, en: The award fits the band}

stated_reserve: {symbol: R_decl, es: Magnitud declarada, en: Quantity as stated}
stated_price: {symbol: P_decl, es: Precio declarado, en: Price as stated}
projected_reserve: {symbol: RRSF_proy, es: Reserva proyectada, en: Projected reserve}
up_award: {symbol: Padup, es: Magnitud adjudicada a subir, en: Upward quantity awarded}
down_award: {symbol: Paddown, es: Magnitud adjudicada a bajar, en: Downward quantity awarded}
unavailable_mw: {symbol: InDR, es: Reserva adjudicada no disponible, en: Awarded reserve that is unavailable}
published_cost: {symbol: C_pub, es: Costo de la adjudicación publicada, en: Cost of the published award}
least_cost: {symbol: C_min, es: Costo mínimo, en: Least cost}
