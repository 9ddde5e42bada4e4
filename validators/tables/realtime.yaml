agc:
  area: realtime
  es: Registros del AGC de todos los grupos, cada segundo o cada ciclo de hasta 5 s. En CSV o Parquet.
  en: AGC records of every group, each second or each cycle of up to 5 s. As CSV or Parquet.
  columns:
    fecha_hora: &instant
      es: Instante, en hora de Lima. Las 00:00:00 caen en el periodo 1.
      en: Instant, in Lima time. 00:00:00 falls in period 1.
    grupo: {es: Grupo para RSF., en: Generating group.}
    setpoint_mw: {es: Consigna del AGC al grupo., en: The AGC's setpoint for the group.}
    basepoint_mw: {es: Potencia de referencia del grupo., en: The group's basepoint.}
    presencia:
      es: 1 si el grupo brinda RSF por asignación del COES; 0 si no.
      en: 1 if the group provides RSF as assigned by COES; 0 if not.
    en_control: {es: 1 si el grupo está en control; 0 si no., en: 1 if the group is in control; 0 if not.}
    programa_mw: {es: Programa de operación del grupo (PO)., en: The group's operating programme (PO).}
    lsd_mw: {es: Límite superior declarado., en: Declared upper limit.}
    lid_mw: {es: Límite inferior declarado., en: Declared lower limit.}
    lsr_mw:
      es: Límite superior regulante, de la calificación. Si falta, se toma de la tabla grupos.
      en: Upper regulating limit, from qualification. If absent, it is taken from the table grupos.
    lir_mw:
      es: Límite inferior regulante, de la calificación. Si falta, se toma de la tabla grupos.
      en: Lower regulating limit, from qualification. If absent, it is taken from the table grupos.
    potencia_mw: {es: Potencia que genera el grupo., en: Power that the group generates.}
    requerido_mw:
      es: Requerimiento a toda la URS, repetido en cada grupo. Puede quedar en blanco si no está en estado ACTIVO.
      en: Request to the whole URS, repeated for each group. It may be blank while the URS is not ACTIVO.
    estado_urs: &state {es: Estado que el COES da a la URS., en: State that COES gives the URS.}
    calidad: &quality
      es: Calidad de la muestra. Valen Good, OK, buena, 1, 192 o una celda vacía; con otra marca la fila es un vacío.
      en: Quality of the sample. Good, OK, buena, 1, 192 or a blank cell will do; with any other flag the row is a gap.
frecuencia:
  area: realtime
  es: Frecuencia del sistema, cada segundo o cada ciclo de hasta 5 s. En CSV o Parquet.
  en: System frequency, each second or each cycle of up to 5 s. As CSV or Parquet.
  columns:
    fecha_hora: *instant
    hz: &hz {es: Frecuencia medida., en: Measured frequency.}
    calidad: *quality
agc_apagado:
  area: realtime
  es: Lapsos en que el AGC del COES estuvo en estado OFF.
  en: Spells in which COES's AGC was in the state OFF.
  columns:
    desde: {es: Fecha y hora en que salió de servicio., en: Date and time at which it went off.}
    hasta: {es: Fecha y hora en que volvió., en: Date and time at which it came back.}
ciclos_agc:
  area: realtime
  es: Lo que el AGC calculó para cada bloque de control en los ciclos que se desea revisar. En CSV o Parquet.
  en: What the AGC worked out for each control block in the cycles to be reviewed. As CSV or Parquet.
  columns:
    fecha_hora: *instant
    bloque: &block {es: "Bloque de control, si se opera por áreas.", en: "Control block, when operating by areas."}
    hz: *hz
    intercambio_mw: {es: Exportación neta medida; 0 sin interconexiones., en: Measured net export; 0 with no links.}
    intercambio_programado_mw: {es: Exportación neta programada., en: Programmed net export.}
    kbc_mw_hz:
      es: Factor K del bloque. Para el SEIN basta el parámetro del mismo nombre.
      en: The block's K factor. For the SEIN, the parameter of the same name is enough.
    ace_mw: {es: "ACE registrado, antes de filtrarlo.", en: "Recorded ACE, before any filter."}
    incremento_mw: {es: Salida del regulador PI., en: Output of the PI controller.}
    requerido_mw:
      es: Potencia requerida a todas las URS del bloque, antes del límite de I.3.7.
      en: Power required of all the block's URS, before the limit of I.3.7.
    eca_mw: {es: Parte del ECA dada al bloque., en: Share of the ECA given to the block.}
    reserva_disponible_mw: {es: Reserva disponible en sus URS., en: Reserve available in its URS.}
    calidad: *quality
consignas_urs:
  area: realtime
  es: El estado de todas las URS en cada ciclo de la tabla ciclos_agc, y lo que el AGC les requirió. En CSV o Parquet.
  en: The state of every URS in each cycle of ciclos_agc, and what the AGC requested of it. As CSV or Parquet.
  columns:
    fecha_hora: *instant
    bloque: *block
    estado_urs: *state
    potencia_mw: {es: Potencia actual de la URS., en: Actual power of the URS.}
    sostenida_mw: {es: Potencia sostenida de la URS., en: Sustained power of the URS.}
    reconocida_subir_mw: {es: Reserva reconocida a subir., en: Recognised upward reserve.}
    reconocida_bajar_mw: {es: Reserva reconocida a bajar., en: Recognised downward reserve.}
    requerido_mw:
      es: Requerimiento enviado. En blanco si la URS no está en estado ACTIVO.
      en: Request sent. Blank if the URS is not ACTIVO.
    calidad: *quality
perturbaciones:
  area: realtime
  es: Fallas que desconectaron generación, y conexiones o desconexiones de carga. Las del mismo segundo se suman.
  en: Faults that disconnected generation, and connections or disconnections of load. Those of one second add up.
  columns:
    fecha_hora: {es: Instante del evento., en: Instant of the event.}
    tipo: {es: Clase de evento., en: Kind of event.}
    magnitud_mw: {es: Potencia conectada o desconectada., en: Power connected or disconnected.}
    rrsf_mw:
      es: Reserva programada en el sentido que pide el evento. Si falta, se toma de requerimiento.
      en: Reserve programmed in the direction that the event calls for. If absent, it is taken from requerimiento.
    inicio_respuesta_s: {es: Del evento al inicio de la respuesta., en: From the event to the start of the response.}
    respuesta_completa_min: {es: Del evento a la respuesta completa., en: From the event to the full response.}
    respuesta_sostenida_min: {es: Cuánto se sostuvo una vez completa., en: How long it held once full.}
banda_dinamica:
  area: realtime
  es: La Banda Dinámica que el COES fijó para cada perturbación, en escalones.
  en: The dynamic band that COES set for each disturbance, in steps.
  columns:
    fecha_hora: {es: "Instante del evento, como en perturbaciones.", en: "Instant of the event, as in perturbaciones."}
    desde_s:
      es: Segundos tras el evento desde los que rige el escalón, hasta el siguiente.
      en: Seconds after the event from which the step applies, until the next one.
    desvio_hz: {es: Mayor desvío admitido respecto de 60 Hz., en: Largest deviation from 60 Hz allowed.}
