daily_award_cost: {es: Costo diario de una adjudicación, en: Daily cost of an award}
excess_award_cost: {es: Sobrecosto de la adjudicación, en: Excess cost of the award}
award_reaches_minimum: {es: La adjudicación es nula o alcanza el mínimo, en: The award is nil or reaches the minimum}
award_fits_offer: {es: La adjudicación cabe en la oferta, en: The award fits the offer}
award_fits_band: {es: La adjudicación cabe en la banda, en: The award fits the band}
award_meets_call: {es: Lo adjudicado suma lo convocado, en: The awards add up to the call}
award_is_dearer: {es: La adjudicación cuesta más que otra posible, en: The award costs more than another that is possible}
best_award: {es: "Se adjudica la combinación de menor costo que cumple las restricciones; a igual costo, primero la oferta registrada antes", en: "The least-cost combination that meets the constraints is awarded; at equal cost, the offer registered earlier goes first"}
offer_passed_over: {es: "A igual costo, la primera oferta en que dos adjudicaciones difieren debe recibir lo más posible", en: "At equal cost, the earliest offer on which two awards differ must get the most that it can"}

awarded_total: {symbol: ΣPad, es: Suma de lo adjudicado en un sentido, en: Sum of the awards in one direction}
published_cost: {symbol: C_pub, es: Costo de la adjudicación publicada, en: Cost of the published award}
least_cost: {symbol: C_min, es: Costo mínimo, en: Least cost}
