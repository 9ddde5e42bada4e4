shared:
  columns:
    fecha: {es: "Día de operación, en hora de Lima.", en: "Day of operation, in Lima time."}
    periodo: {es: "Hora del día, de 1 (00:00 a 01:00) a 24.", en: "Hour of the day, from 1 (00:00 to 01:00) to 24."}
    intervalo:
      es: Cuarto de hora, de 1 (00:00 a 00:15) a 96.
      en: Quarter hour, from 1 (00:00 to 00:15) to 96.
    sentido: {es: Reserva a subir o a bajar., en: Upward (subir) or downward (bajar) reserve.}
    minutos: {es: Parte de la hora que cubre la fila., en: The part of the hour that the row covers.}
    urs: {es: Código de la URS., en: Code of the URS.}
    barra: {es: "Barra de Entrega, con el nombre que tiene en cmg.", en: "Delivery bar, named as in cmg."}
    central: {es: Nombre de la central., en: Name of the plant.}
    participante: {es: Nombre del participante., en: Name of the participant.}
    mw: {es: Magnitud de reserva., en: Amount of reserve.}
    precio: {es: Precio de la reserva., en: Price of the reserve.}
    monto: {es: Monto publicado., en: Published amount.}
    imputable: {es: Si la causa es imputable al agente., en: Whether the cause is attributable to the agent.}
    ejecutado_mwh: {es: Energía ejecutada en el intervalo., en: Energy executed in the interval.}
    programado_mwh: {es: Energía prevista en el PDO o RDO., en: Energy programmed in the PDO or RDO.}
    costo_variable: {es: Costo variable de generación., en: Variable cost of generation.}
    alfa: {es: "Factor de utilización a subir, como fracción.", en: "Upward utilisation factor, as a fraction."}
    beta: {es: "Factor de utilización a bajar, como fracción.", en: "Downward utilisation factor, as a fraction."}
    cmg: {es: Costo marginal de corto plazo., en: Short-run marginal cost.}
parametros:
  area: common
  es: Valores que elige el usuario; son las mismas claves de --set.
  en: Values that the user chooses; the keys are those of --set.
  columns:
    clave: {es: Nombre del parámetro., en: Name of the parameter.}
    valor: {es: "Su valor. En blanco, rige el valor por defecto.", en: "Its value. If blank, the default applies."}
urs:
  area: common
  es: Las Unidades de Regulación Secundaria. Toda URS de las otras tablas debe figurar aquí.
  en: The secondary regulation units. Every URS of the other tables must be listed here.
  columns:
    titular: {es: Empresa que la representa., en: Company that represents it.}
    banda_mw: {es: Banda de potencia calificada., en: Qualified power band.}
    control: {es: Modo de control de sus grupos., en: How its groups are controlled.}
    ciclo_combinado: {es: Si es un ciclo combinado., en: Whether it is a combined cycle.}
    fecha_prueba: {es: Fecha de sus últimas pruebas de calificación., en: Date of its latest qualification tests.}
    regulacion_propia: {es: Si puede regular por sí misma., en: Whether it can regulate on its own.}
    oferta_desde:
      es: Primer día de operación para el que puede ofertar, según lo indicó el COES al calificarla (8.2.6).
      en: First day of operation for which it may offer, as COES stated on qualifying it (8.2.6).
    observada:
      es: Día en que el COES observó que durante un mes no se ajustó al procedimiento (8.2.3.b).
      en: Day on which COES observed that for a month it had not behaved as the procedure requires (8.2.3.b).
limites:
  area: common
  es: Precios Límite de cada día.
  en: Each day's price limits.
  columns:
    limite_ma: {es: Precio Límite del Mercado de Ajuste., en: Price limit of the adjustment market.}
    limite_mc: {es: Precio Límite del Mercado de Cobertura., en: Price limit of the coverage market.}
    publicado_ma:
      es: Día en que el COES publicó el Precio Límite del Mercado de Ajuste (11.2).
      en: Day on which COES published the adjustment market's price limit (11.2).
    publicado_mc:
      es: Día en que el COES publicó el Precio Límite del Mercado de Cobertura (10.2).
      en: Day on which COES published the coverage market's price limit (10.2).
no_laborables:
  area: deadlines
  es: Días no laborables además de fines de semana y feriados nacionales.
  en: Non-working days beyond weekends and national holidays.
requerimiento:
  area: adjustment
  es: Reserva total y mínima que el COES requirió en cada periodo.
  en: Total and minimum reserve that COES required in each period.
  columns:
    total_mw: {es: Reserva total requerida., en: Total reserve required.}
    minima_mw: {es: Reserva mínima requerida., en: Minimum reserve required.}
