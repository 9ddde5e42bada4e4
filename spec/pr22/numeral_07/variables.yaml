linked_band: {es: Banda de la URS que forma la vinculación, en: Band of the URS that the link forms}
link_is_confirmed:
  es: No cuenta la vinculación que el titular del grupo no confirmó
  en: A link that the group's owner did not confirm does not count
link_is_long_enough: {es: La vinculación dura lo mínimo exigido, en: The link lasts as long as required}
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
