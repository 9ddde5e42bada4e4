companies_are_few_enough: {es: La URS no excede el número de empresas, en: The URS has no more companies than allowed}
group_has_a_band: {es: El grupo tiene una banda de potencia, en: The group has a power band}
response_qualifies: {es: La respuesta permite calificar, en: The response is quick enough to qualify}
group_gradient_qualifies:
  es: El gradiente del grupo permite calificar
  en: The group's gradient is enough to qualify
joint_gradient_qualifies: {es: La suma de gradientes permite calificar, en: The sum of gradients is enough to qualify}
band_qualifies: {es: La banda permite calificar, en: The band is wide enough to qualify}
needs_own_regulation: {es: La URS debe tener regulación propia, en: The URS must have its own regulation}
has_a_representative:
  es: Si la URS reúne a dos empresas, una de ellas la representa
  en: If the URS brings two companies together, one of them represents it
plant_is_in_one_urs:
  es: Todos los grupos de una central están en la misma URS
  en: All the groups of a plant are in the same URS
one_group_meets_all:
  es: Un mismo grupo, al menos, reúne mando remoto, banda, respuesta y gradiente
  en: At least one group has remote control, a band, the response and the gradient, all together
gradients_are_added:
  es: Los gradientes se suman en un ciclo combinado y en control centralizado
  en: Gradients are added up in a combined cycle and under centralised control
least_band_binds_each_group:
  es: En control individual, la banda mínima se exige a cada grupo; en el centralizado, a la URS
  en: Under individual control the least band binds each group; under centralised control, the URS
review_term:
  es: El plazo del análisis corre en días hábiles desde que se recibe la solicitud
  en: The term for the review runs in working days from receipt of the application
tests_term:
  es: El plazo de las pruebas corre en días hábiles desde que se recibe la solicitud
  en: The term for the tests runs in working days from receipt of the application
added_group_tests_term:
  es: El plazo de las pruebas de un grupo adicional corre en días hábiles desde que se recibe la solicitud
  en: The term for an added group's tests runs in working days from receipt of the application
is_past_due:
  es: Un plazo incluye su último día; lo que se hace después está fuera de plazo
  en: A term includes its last day; what is done afterwards is late
calls_for_renewal:
  es: Obliga a renovar lo que ocurre después de las últimas pruebas
  en: What happens after the latest tests calls for renewal
renewal_was_requested:
  es: La renovación está pedida si hay una solicitud del día del hecho o posterior
  en: Renewal has been applied for if there is an application of the day of the event or later
lasts_a_month:
  es: El comportamiento abarca un mes si dura hasta la víspera del mismo día del mes siguiente
  en: Behaviour spans a month if it lasts through the eve of the same day of the next month
group_must_qualify:
  es: Un grupo que solo presta el servicio a través de un equipo vinculado no necesita calificar
  en: A group that serves only through linked equipment need not qualify
last_valid_day:
  es: Las pruebas valen hasta el día en que cumplen su antigüedad máxima
  en: Tests hold through the day on which they reach their greatest age
qualification_is_valid:
  es: Pasado el último día de validez de sus pruebas, una URS ya no está calificada
  en: After the last day on which its tests hold, a URS is no longer qualified
may_offer_for:
  es: Una URS, o el grupo que se le añade, se oferta solo desde el día que indicó el COES
  en: A URS, or a group added to it, is offered only from the day that COES stated

gradient_total: {symbol: ΣG, es: Suma de los gradientes de las unidades, en: Sum of the units' gradients}
own_regulation_band:
  symbol: B_rp
  es: Banda desde la que se exige regulación propia
  en: Band from which own regulation is required
