least_call: {es: Menor magnitud que puede convocarse, en: Least quantity that may be called}
coverage_offer_is_within_limit: {es: El precio no supera el límite de cobertura, en: The price is within the coverage limit}
truncated_award: {es: Magnitud truncada, en: Truncated quantity}
truncated_award_price: {es: Precio truncado, en: Truncated price}
coverage_price_is_valid: {es: El precio no es negativo, en: The price is not negative}
coverage_offer_fits_band: {es: La oferta cabe en la banda, en: The offer fits the band}
award_is_symmetric: {es: La adjudicación es simétrica, en: The award is symmetric}
room_for_free_offer: {es: Magnitud que puede ofertarse libremente, en: Quantity that may be offered freely}
available_award: {es: Reserva adjudicada disponible, en: Awarded reserve that is available}
projected_reserve: {symbol: RRSF_proy, es: Reserva proyectada, en: Projected reserve}
unavailable_mw: {symbol: InDR, es: Reserva adjudicada no disponible, en: Awarded reserve that is unavailable}
