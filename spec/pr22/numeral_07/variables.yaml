linked_band: {es: Banda de la URS que forma la vinculación, en: Band of the URS that the link forms}
link_is_confirmed:
  es: No cuenta la vinculación que el titular del grupo no confirmó
  en: A link that the group's owner did not confirm does not count
link_is_long_enough: {es: La vinculación dura lo mínimo exigido, en: The link lasts as long as required}
order_is_declared:
  es: Dos grupos propuestos para un mismo periodo llevan cada uno su prelación, y no es la misma
  en: Two groups put forward for the same period each have a priority, and not the same one
chosen_link:
  es: Rige el primer grupo, según la prelación, de los que fueron despachados; si no hay ninguno, no hay vinculación
  en: The first group by priority among those dispatched is linked; if there is none, there is no link
may_serve_through:
  es: El equipo solo presta el servicio con un grupo al que está vinculado
  en: The equipment serves only with a group to which it is linked
is_on_the_same_system:
  es: El equipo y su grupo están conectados al mismo sistema eléctrico
  en: The equipment and its group are connected to the same power system
treatment_of:
  es: Con vinculación, toda su energía es Entrega del grupo; sin ella, su consumo es Retiro
  en: While it is linked all its energy is an Entrega of the group; otherwise what it consumes is a Retiro
equipment_consumes: {es: El equipo consume energía, en: The equipment consumes energy}
linked_delivery_value: {es: Valor de las Entregas del grupo vinculado, en: Value of the linked group's Entregas}

equipment_capacity: {symbol: C_eq, es: Capacidad del equipo, en: Capacity of the equipment}
link_periods: {symbol: N_vinc, es: Periodos de la vinculación, en: Periods of the link}
equipment_energy:
  symbol: E_eq
  es: Energía del equipo, negativa si consume
  en: Energy of the equipment, negative if it consumes
equipment_cmg: {symbol: CMgCP_eq, es: Costo marginal en la barra del equipo, en: Marginal cost at the equipment's bar}
group_energy: {symbol: E_g, es: Entrega propia del grupo, en: The group's own Entrega}
group_cmg: {symbol: CMgCP_g, es: Costo marginal en la barra del grupo, en: Marginal cost at the group's bar}
