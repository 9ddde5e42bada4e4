companies_are_few_enough: {es: La URS no excede el número de empresas, en: The URS has no more companies than allowed}
group_has_a_band: {es: El grupo tiene una banda de potencia, en: The group has a power band}
response_qualifies: {es: La respuesta permite calificar, en: The response is quick enough to qualify}
group_gradient_qualifies:
  es: El gradiente del grupo permite calificar
  en: The group's gradient is enough to qualify
joint_gradient_qualifies: {es: La suma de gradientes permite calificar, en: The sum of gradients is enough to qualify}
band_qualifies: {es: La banda permite calificar, en: The band is wide enough to qualify}
needs_own_regulation: {es: La URS debe tener regulación propia, en: The URS must have its own regulation}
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
