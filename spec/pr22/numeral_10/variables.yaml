least_call: {es: Menor magnitud que puede convocarse, en: Least quantity that may be called}
coverage_offer_is_within_limit: {es: El precio no supera el límite de cobertura, en: The price is within the coverage limit}
truncated_award: {es: Magnitud truncada, en: Truncated quantity}
truncated_award_price: {es: Precio truncado, en: Truncated price}
coverage_price_is_valid: {es: El precio no es negativo, en: The price is not negative}
coverage_offer_fits_band: {es: La oferta cabe en la banda, en: The offer fits the band}
award_is_symmetric: {es: La adjudicación es simétrica, en: The award is symmetric}
room_for_free_offer: {es: Magnitud que puede ofertarse libremente, en: Quantity that may be offered freely}
available_award: {es: Reserva adjudicada disponible, en: Awarded reserve that is available}
daily_award_hours: {es: Reserva adjudicada en un día, en: Reserve awarded over a day}
unavailable_award_hours: {es: Reserva adjudicada no disponible en un tramo, en: Awarded reserve unavailable over a stretch}
call_is_large_enough: {es: Lo convocado alcanza la parte mínima de la reserva proyectada, en: The call reaches the least share of the projected reserve}
stages_out_of_order: {es: "Los plazos de ofertas, resultados, observaciones y resultados definitivos se suceden en ese orden", en: "The deadlines for offers, results, comments and final results follow in that order"}
meets_call_deadline: {es: Ofertas y resultados se envían hasta la fecha y hora que fija la convocatoria, en: Offers and results are sent by the date and time that the call sets}
precedes_delivery: {es: Las ofertas y la adjudicación son anteriores al día que se adjudica, en: Offers and the award come before the day awarded}
limit_is_published_after: {es: El Precio Límite no se publica antes de que termine la adjudicación, en: The price limit is not published before the award ends}
earliest_end_of_call: {es: Último día del periodo de adjudicación más corto que se admite, en: Last day of the shortest award period allowed}
call_is_long_enough: {es: El periodo de adjudicación alcanza la duración mínima, en: The award period reaches the least length}

projected_reserve: {symbol: RRSF_proy, es: Reserva proyectada, en: Projected reserve}
unavailable_mw: {symbol: InDR, es: Reserva adjudicada no disponible, en: Awarded reserve that is unavailable}
called_mw: {symbol: MRSF, es: Reserva convocada, en: Reserve called for}
