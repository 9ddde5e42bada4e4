season_around:
  es: Las épocas se alternan desde el primer día del mes en que empieza la avenida
  en: The seasons alternate from the first day of the month in which the wet one starts
stage_fits_its_season:
  es: Cada etapa coincide con su época; solo la primera puede empezar después, y solo la última, terminar antes
  en: Each stage matches its season; only the first may start later, and only the last may end sooner
succession_of_stages:
  es: Las etapas se suceden sin superponerse ni saltar una época
  en: The stages follow each other without overlapping or skipping a season
end_of_term:
  es: La asignación termina la víspera del aniversario con que se cumple su plazo
  en: The assignment ends on the eve of the anniversary that completes its term
hydrological_year:
  es: El Periodo Hidrológico, cuyas etapas requieren una misma banda, empieza con la avenida
  en: The hydrological year, whose stages require one band, starts with the wet season
provision_merit_order:
  es: Las ofertas se ordenan de la más barata a la más cara
  en: The offers are ranked from the cheapest to the dearest
process_is_void:
  es: El proceso queda desierto si ninguna etapa tiene una oferta aceptable
  en: The process is void if no stage has an acceptable offer
assign_provision:
  es: >-
    Se asigna por orden de precio hasta cubrir la banda; lo que rebasa el margen se recorta, a prorrata si hay
    empate
  en: Offers are assigned by price until the band is filled; what overshoots the margin is trimmed, pro rata in a tie
provider_has_few_companies:
  es: La URS no excede el número de empresas
  en: The URS has no more companies than allowed
provision_is_symmetric: {es: La oferta es simétrica, en: The offer is symmetric}
provision_total_band: {es: Banda total ofertada, en: Total band offered}
first_year_requirement: {es: Banda requerida el primer año, en: Band required in the first year}
next_year_requirement: {es: Banda requerida el año siguiente, en: Band required in the next year}
provision_price_is_acceptable: {es: El precio es aceptable, en: The price is acceptable}
provision_is_covered: {es: La banda requerida está cubierta, en: The required band is covered}
provision_is_within_margin: {es: El total está dentro del margen, en: The total is within the margin}
tied_provision: {es: Banda asignada a prorrata, en: Band assigned pro rata}
provision_payment: {es: Pago mensual al precio ofertado, en: Monthly payment at the price bid}
provision_up: {symbol: B_s, es: Banda ofertada a subir, en: Upward band offered}
provision_down: {symbol: B_b, es: Banda ofertada a bajar, en: Downward band offered}
latest_reserve: {symbol: R_RSF, es: Última reserva que definió el COES, en: Latest reserve that COES defined}
provision_share: {symbol: p, es: "Parte que se convoca, como fracción", en: "Part that is called, as a fraction"}
demand_growth:
  symbol: g
  es: Crecimiento anual de la máxima demanda, como fracción
  en: Yearly growth of peak demand, as a fraction
provision_required: {symbol: B_req, es: Banda requerida, en: Required band}
provision_total: {symbol: B_acum, es: Banda acumulada, en: Band accumulated}
provision_offered: {symbol: B_of, es: Banda de la oferta, en: Band of the offer}
provision_tied:
  symbol: ΣB_of
  es: Banda de todas las ofertas de igual precio
  en: Band of all the offers at the same price
provision_assigned: {symbol: B_asig, es: Banda asignada, en: Band assigned}
provision_price: {symbol: P_RSF, es: Precio ofertado, en: Price bid}
provision_cap: {symbol: P_max, es: Precio máximo del proceso, en: Maximum price of the process}

