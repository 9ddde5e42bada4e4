daily_award_cost: {es: Costo diario de una adjudicación, en: Daily cost of an award}
excess_award_cost: {es: Sobrecosto de la adjudicación, en: Excess cost of the award}
award_reaches_minimum: {es: La adjudicación es nula o alcanza el mínimo, en: The award is nil or reaches the minimum}
award_fits_offer: {es: La adjudicación cabe en la oferta, en: The award fits the offer}
award_fits_band: {es: La adjudicación cabe en la banda, en: The award fits the band}

published_cost: {symbol: C_pub, es: Costo de la adjudicación publicada, en: Cost of the published award}
least_cost: {symbol: C_min, es: Costo mínimo, en: Least cost}
