loading_gradient: {es: Gradiente medido a subir, en: Measured upward gradient}
unloading_gradient: {es: Gradiente medido a bajar, en: Measured downward gradient}
response_passes_test: {es: La respuesta pasa la prueba, en: The response passes the test}
gradient_passes_test: {es: El gradiente pasa la prueba, en: The gradient passes the test}
tested_upper_limit: {es: Límite superior regulante según la prueba, en: Upper regulating limit from the test}
tested_lower_limit: {es: Límite inferior regulante según la prueba, en: Lower regulating limit from the test}
band_of_group: {es: Banda que un grupo aporta a su URS, en: Band that a group adds to its URS}

technical_note_gradient:
  symbol: G_NT
  es: Gradiente mínimo de la Nota Técnica
  en: Least gradient in the technical note
ramp_start_power: {symbol: P_ini, es: Potencia al inicio de la rampa, en: Power at the start of the ramp}
ramp_end_power: {symbol: P_fin, es: Potencia al final de la rampa, en: Power at the end of the ramp}
ramp_duration: {symbol: Δt, es: Duración de la rampa, en: Length of the ramp}
