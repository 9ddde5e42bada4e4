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

