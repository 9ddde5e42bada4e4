equipos:
  area: storage
  es: Los equipos de almacenamiento (Equipos RegFrec).
  en: The storage equipment (Equipos RegFrec).
  columns:
    equipo: {es: Nombre del equipo., en: Name of the equipment.}
    capacidad_mw:
      es: Capacidad que el equipo suma a la banda del grupo.
      en: Capacity that the equipment adds to the group's band.
    fecha_prueba: {es: Fecha de sus últimas pruebas de calificación., en: Date of its latest qualification tests.}
    titular:
      es: Empresa titular, con el nombre que tiene como participante. Su consumo sin vinculación se le netea (IV.4.1).
      en: Company that holds it, named as a participant. Its unlinked consumption is netted from that company (IV.4.1).
    gradiente_subir: {es: Gradiente de toma de carga., en: Loading gradient.}
    gradiente_bajar: {es: "Gradiente de descarga, con o sin signo.", en: "Unloading gradient, signed or not."}
    respuesta_s: {es: Tiempo que tarda en empezar a responder., en: Time that it takes to begin to respond.}
    mando_remoto: {es: Si recibe consignas por mando remoto., en: Whether it takes set points by remote control.}
    regulacion_propia: {es: Si puede regular por sí mismo., en: Whether it can regulate on its own.}
vinculaciones:
  area: storage
  es: Avisos de vinculación vigentes, una fila por grupo propuesto. Sin fila, no hay vinculación.
  en: Notices of links in force, one row for each group put forward. With no row there is no link.
  columns:
    equipo: {es: Nombre del equipo., en: Name of the equipment.}
    grupo:
      es: Grupo vinculado o alterno. Su nombre no debe repetirse entre URS.
      en: Linked or alternative group. Its name must not be repeated across URS.
    prelacion: {es: Orden de preferencia; 1 es el primero., en: Order of preference; 1 comes first.}
    desde_periodo: {es: Primer periodo de vigencia., en: First period of the link.}
    hasta_periodo: {es: Último periodo de vigencia., en: Last period of the link.}
    comunicada: {es: Fecha y hora del aviso al COES., en: Date and time of the notice to COES.}
    confirmada: {es: Si la confirmó el titular del grupo., en: Whether the group's owner confirmed it.}
    para_rdo:
      es: Si el aviso se dio para un RDO, cuyo plazo no se verifica.
      en: Whether the notice was given for an RDO, whose deadline is not checked.
    banda_mw:
      es: Banda atribuida a la URS que forman el equipo y el grupo.
      en: Band attributed to the URS that the equipment and the group form.
despacho_grupos:
  area: storage
  es: Si cada grupo propuesto quedó despachado en la programación de la reserva.
  en: Whether each group put forward was dispatched in the programming of reserve.
  columns:
    grupo: {es: Nombre del grupo., en: Name of the group.}
    despachado: {es: Si quedó despachado en el periodo., en: Whether it was dispatched in the period.}
    sistema:
      es: Sistema eléctrico al que estaba conectado, como SEIN.
      en: Power system to which it was connected, such as SEIN.
servicio_equipos:
  area: storage
  es: Periodos en que un equipo prestó el servicio.
  en: Periods in which an equipment provided the service.
  columns:
    equipo: {es: Nombre del equipo., en: Name of the equipment.}
    grupo: {es: Grupo con el que lo prestó., en: Group with which it provided it.}
    sistema:
      es: Sistema eléctrico al que estaba conectado el equipo.
      en: Power system to which the equipment was connected.
energia_equipos:
  area: storage
  es: Energía de cada equipo por Intervalo de Mercado.
  en: Energy of each equipment by market interval.
  columns:
    equipo: {es: Nombre del equipo., en: Name of the equipment.}
    energia_mwh:
      es: Positiva si inyecta; negativa si carga o consume.
      en: Positive if it injects; negative if it charges or consumes.
    tratamiento: {es: Cómo se la consideró en las transferencias., en: How it was treated in the energy transfers.}
    cmg: {es: Costo marginal en la barra del equipo., en: Marginal cost at the equipment's bar.}
    energia_grupo_mwh: {es: Entrega propia del grupo vinculado., en: The linked group's own Entrega.}
    cmg_grupo: {es: Costo marginal en la barra del grupo vinculado., en: Marginal cost at the linked group's bar.}
