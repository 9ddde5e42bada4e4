link_bands:
  area: storage
  es: Banda de cada vinculación
  en: Band of each link
  columns:
    equipment: {es: Equipo, en: Equipment}
    group: {es: Grupo, en: Group}
    band_mw: {es: Banda (MW), en: Band (MW)}
storage_links:
  area: storage
  es: Vinculación que corresponde en cada periodo
  en: The link that holds in each period
  columns:
    equipment: {es: Equipo, en: Equipment}
    first_period: {es: Desde el periodo, en: From period}
    last_period: {es: Hasta el periodo, en: To period}
    group: {es: Grupo, en: Group}
    status:
      es: Estado
      en: Status
      values:
        linked: {es: Vinculado, en: Linked}
        unlinked: {es: Sin vinculación, en: Not linked}
        unknown: {es: Indeterminado, en: Undetermined}
storage_energy:
  area: storage
  es: Entregas y Retiros de los equipos
  en: Entregas and Retiros of the equipment
  columns:
    equipment: {es: Equipo, en: Equipment}
    interval: {es: Intervalo, en: Interval}
    mwh: {es: Energía (MWh), en: Energy (MWh)}
    treatment:
      es: Corresponde
      en: Counts as
      values:
        entrega: {es: Entrega, en: Entrega}
        retiro: {es: Retiro, en: Retiro}
    group: {es: Grupo, en: Group}
    amount: {es: Entregas del grupo con el equipo (S/), en: The group's Entregas with the equipment (S/)}
