companies_are_few_enough: {es: La URS no excede el número de empresas, en: The URS has no more companies than allowed}
group_has_a_band: {es: El grupo tiene una banda de potencia, en: The group has a power band}
response_qualifies: {es: La respuesta permite calificar, en: The response is quick enough to qualify}
group_gradient_qualifies:
  es: El gradiente del grupo permite calificar
  en: The group's gradient is enough to qualify
joint_gradient_qualifies: {es: La suma de gradientes permite calificar, en: The sum of gradients is enough to qualify}
band_qualifies: {es: La banda permite calificar, en: The band is wide enough to qualify}
needs_own_regulation: {es: La URS debe tener regulación propia, en: The URS must have its own regulation}
loading_gradient: {es: Gradiente medido a subir, en: Measured upward gradient}
unloading_gradient: {es: Gradiente medido a bajar, en: Measured downward gradient}
response_passes_test: {es: La respuesta pasa la prueba, en: The response passes the test}
gradient_passes_test: {es: El gradiente pasa la prueba, en: The gradient passes the test}
tested_upper_limit: {es: Límite superior regulante según la prueba, en: Upper regulating limit from the test}
tested_lower_limit: {es: Límite inferior regulante según la prueba, en: Lower regulating limit from the test}
band_of_group: {es: Banda que un grupo aporta a su URS, en: Band that a group adds to its URS}

company_count: {symbol: N_emp, es: Empresas de la URS, en: Companies in the URS}
band_floor: {symbol: P_inf, es: Límite inferior de la banda, en: Lower limit of the band}
band_ceiling: {symbol: P_sup, es: Límite superior de la banda, en: Upper limit of the band}
response_delay: {symbol: t_resp, es: Tiempo hasta que empieza la respuesta, en: Time until the response begins}
load_gradient: {symbol: G, es: Gradiente de carga o de descarga, en: Loading or unloading gradient}
gradient_total: {symbol: ΣG, es: Suma de los gradientes de las unidades, en: Sum of the units' gradients}
power_band: {symbol: B, es: Banda de potencia, en: Power band}
own_regulation_band:
  symbol: B_rp
  es: Banda desde la que se exige regulación propia
  en: Band from which own regulation is required
technical_note_gradient:
  symbol: G_NT
  es: Gradiente mínimo de la Nota Técnica
  en: Least gradient in the technical note
ramp_start_power: {symbol: P_ini, es: Potencia al inicio de la rampa, en: Power at the start of the ramp}
ramp_end_power: {symbol: P_fin, es: Potencia al final de la rampa, en: Power at the end of the ramp}
ramp_duration: {symbol: Δt, es: Duración de la rampa, en: Length of the ramp}
