# Arguments that the formulas of several numerals share. An argument's name means the same in every formula.
offer_price: {symbol: P_of, es: Precio ofertado, en: Price offered}
offer_mw: {symbol: R_of, es: Magnitud ofertada, en: Quantity offered}
offer_band: {symbol: Banda, es: Banda de potencia de la URS, en: The URS's power band}
award_mw: {symbol: R_adj, es: Magnitud adjudicada, en: Quantity awarded}
award_price: {symbol: P_adj, es: Precio adjudicado, en: Price awarded}
stated_reserve: {symbol: R_decl, es: Magnitud declarada, en: Quantity as stated}
stated_price: {symbol: P_decl, es: Precio declarado, en: Price as stated}
up_award: {symbol: Padup, es: Magnitud adjudicada a subir, en: Upward quantity awarded}
down_award: {symbol: Paddown, es: Magnitud adjudicada a bajar, en: Downward quantity awarded}
programmed_reserve: {symbol: R_prog, es: Reserva programada, en: Programmed reserve}
ras: {symbol: RAS, es: Reserva asignada a subir, en: Upward reserve assigned}
rab: {symbol: RAB, es: Reserva asignada a bajar, en: Downward reserve assigned}
drs: {symbol: DRS, es: Déficit de reserva a subir, en: Upward reserve deficit}
drb: {symbol: DRB, es: Déficit de reserva a bajar, en: Downward reserve deficit}
limit: {symbol: PL_MA, es: Precio Límite del Mercado de Ajuste, en: Price limit of the adjustment market}
coverage_limit: {symbol: PL_MC, es: Precio Límite del Mercado de Cobertura, en: Price limit of the coverage market}
cmg: {symbol: CMgCP, es: Costo marginal de corto plazo, en: Short-run marginal cost}
alpha: {symbol: α, es: Factor de utilización a subir, en: Upward utilisation factor}
beta: {symbol: β, es: Factor de utilización a bajar, en: Downward utilisation factor}
variable_cost: {symbol: CV, es: Costo variable, en: Variable cost}
executed_energy: {symbol: E_eje, es: Energía ejecutada, en: Executed energy}
programmed_energy: {symbol: E_prog, es: Energía programada, en: Programmed energy}
company_count: {symbol: N_emp, es: Empresas de la URS, en: Companies in the URS}
band_floor: {symbol: P_inf, es: Límite inferior de la banda, en: Lower limit of the band}
band_ceiling: {symbol: P_sup, es: Límite superior de la banda, en: Upper limit of the band}
response_delay: {symbol: t_resp, es: Tiempo hasta que empieza la respuesta, en: Time until the response begins}
load_gradient: {symbol: G, es: Gradiente de carga o de descarga, en: Loading or unloading gradient}
power_band: {symbol: B, es: Banda de potencia, en: Power band}
system_assigned: {symbol: ΣRA, es: Reserva asignada a todas las URS, en: Reserve assigned to all the URS}
reserve_recognised: {symbol: RR_i, es: Reserva reconocida de la URS, en: The URS's recognised reserve}
urs_power: {symbol: "P_act,i", es: Potencia actual de la URS, en: Actual power of the URS}
measured_frequency: {symbol: f_med, es: Frecuencia medida, en: Measured frequency}
disturbance_size: {symbol: ΔP, es: Magnitud de la perturbación, en: Size of the disturbance}
programmed_rrsf: {symbol: RRSF, es: Reserva programada en el sistema, en: Reserve programmed in the system}
sized_reserve: {symbol: RRSF_calc, es: Reserva total calculada, en: Total reserve as calculated}
z_score: {symbol: z, es: Cuantil (1 + p)/2 de la normal estándar, en: Quantile (1 + p)/2 of the standard normal}
