loading_gradient: {es: Gradiente medido a subir, en: Measured upward gradient}
unloading_gradient: {es: Gradiente medido a bajar, en: Measured downward gradient}
response_passes_test: {es: La respuesta pasa la prueba, en: The response passes the test}
gradient_passes_test: {es: El gradiente pasa la prueba, en: The gradient passes the test}
tested_upper_limit: {es: Límite superior regulante según la prueba, en: Upper regulating limit from the test}
tested_lower_limit: {es: Límite inferior regulante según la prueba, en: Lower regulating limit from the test}
band_of_group: {es: Banda que un grupo aporta a su URS, en: Band that a group adds to its URS}
ramp_starts_at_the_limit:
  es: La prueba empieza al darse la orden, con el grupo en un límite de su banda
  en: The test begins when the order is given, with the group at one limit of its band
measure_ramp:
  es: La respuesta empieza con el movimiento sostenido hacia el otro límite, y el gradiente se mide hasta llegar a él
  en: The response begins with the sustained movement towards the other limit, and the gradient is measured up to it
response_shown_by:
  es: La prueba fija el tiempo de respuesta, salvo que sus muestras caigan a ambos lados del límite
  en: The test settles the response time, unless its samples fall on both sides of the limit
band_is_overstated:
  es: La banda de una URS no puede ser mayor que la suma de las de sus grupos
  en: The band of a URS may not exceed the sum of those of its groups
report_term:
  es: El plazo del informe corre en días hábiles desde las pruebas
  en: The term for the report runs in working days from the tests
comments_term:
  es: El plazo para comentar corre en días hábiles desde el informe
  en: The term for commenting runs in working days from the report
final_notice_term:
  es: El plazo para notificar corre desde los comentarios o, si no los hay, desde que venció el de comentar
  en: The term for notifying runs from the comments or, if there are none, from the end of the term for them
responds_in_test:
  es: La prueba de respuesta se falla si el grupo sigue en reposo al cumplirse el tiempo admitido
  en: The response test is failed if the group is still at rest when the time allowed is up
regulating_limits:
  es: Un grupo tiene límites regulantes solo si pasó las pruebas de respuesta y de gradiente en ambos sentidos
  en: A group has regulating limits only if it passed the tests of response and gradient in both directions
was_tested_by:
  es: Una URS no está calificada mientras no haya hecho sus primeras pruebas
  en: A URS is not qualified until it has had its first tests
outcome_on:
  es: La calificación final rige desde que se notifica; la URS declarada No Apta la pierde
  en: The final qualification holds from its notice; a URS declared unfit loses it
band_of_urs:
  es: La banda de una URS es la suma de las de sus grupos que pueden prestar el servicio, sin pasar de la calificada
  en: The band of a URS is the sum of those of its groups that can serve, and no more than its qualified band
group_is_out:
  es: Un grupo no cuenta en la banda desde el primer día de su indisponibilidad hasta el último
  en: A group does not count in the band from the first day of its outage through the last

technical_note_gradient:
  symbol: G_NT
  es: Gradiente mínimo de la Nota Técnica
  en: Least gradient in the technical note
ramp_start_power: {symbol: P_ini, es: Potencia al inicio de la rampa, en: Power at the start of the ramp}
ramp_end_power: {symbol: P_fin, es: Potencia al final de la rampa, en: Power at the end of the ramp}
ramp_duration: {symbol: Δt, es: Duración de la rampa, en: Length of the ramp}
