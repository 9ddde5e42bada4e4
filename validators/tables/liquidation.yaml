precios:
  area: liquidation
  es: Precios del Mercado de Ajuste tal como se publicaron, con el factor 1.05 ya incluido si lo hubo.
  en: Adjustment-market prices as published, any 1.05 factor included.
  columns:
    precio_subir: {es: Precio de la reserva a subir., en: Price of upward reserve.}
    precio_bajar: {es: Precio de la reserva a bajar., en: Price of downward reserve.}
    reparto:
      es: Sentido en que el COES repartió un déficit de reserva (11.10), o «no» si no lo hizo. En blanco, no se sabe.
      en: Direction in which COES shared out a reserve deficit (11.10), or “no” if it did not. Blank means not known.
cmg:
  area: liquidation
  es: Costos marginales por barra, por periodo o por intervalo. Los cuartos de hora se promedian.
  en: Marginal costs by bar, per period or per interval. Quarter hours are averaged.
reserva:
  area: liquidation
  es: Reserva programada y ejecutada de cada URS. Sin fila no hay reserva; varias filas de una hora son tramos sucesivos.
  en: Programmed and executed reserve of each URS. No row means no reserve; several rows of one hour are successive stretches.
  columns:
    programada_mw: {es: Reserva programada en el PDO o RDO., en: Reserve programmed in the PDO or RDO.}
    ejecutada_mw: {es: "Reserva ejecutada, si fue distinta.", en: "Reserve executed, if it differed."}
    causa: {es: A quién se debe la diferencia., en: Who caused the difference.}
    origen:
      es: Mercado de Ajuste, o reserva requerida por insuficiencia de ofertas (11.9).
      en: Adjustment market (mercado), or reserve called for lack of offers (insuficiencia, 11.9).
cobertura:
  area: liquidation
  es: Adjudicaciones del Mercado de Cobertura; cada una vale para los 24 periodos del día.
  en: Coverage-market awards; each holds for the day's 24 periods.
deficit:
  area: liquidation
  es: Déficits de reserva, que originan el PRNS.
  en: Reserve deficits, which give rise to PRNS.
indisponibilidad:
  area: liquidation
  es: Reserva adjudicada que no estuvo disponible, que origina el PRNDI.
  en: Awarded reserve that was unavailable, which gives rise to PRNDI.
aislados:
  area: liquidation
  es: Grupos sin URS que regularon en un sistema aislado temporal.
  en: Groups outside any URS that regulated in a temporarily isolated system.
  columns:
    grupo: {es: Nombre del grupo., en: Name of the group.}
    energia_sin_mwh: {es: Energía prevista sin prestar reserva., en: Energy programmed without providing reserve.}
    energia_con_mwh: {es: Energía prevista prestando reserva., en: Energy programmed while providing reserve.}
rer:
  area: liquidation
  es: Generación solar, eólica y mareomotriz de cada central, por intervalo.
  en: Solar, wind and tidal generation of each plant, per interval.
  columns:
    tecnologia: {es: Tecnología de la central., en: Technology of the plant.}
    ejecutado_mwh:
      es: Energía ejecutada. La columna solo puede faltar si se entrega medidores.
      en: Energy executed. The column may be left out only if medidores is given.
demanda:
  area: liquidation
  es: Demanda del SEIN a nivel de generación, por intervalo.
  en: SEIN demand at generation level, per interval.
medidores:
  area: liquidation
  es: Exportación de medidores del COES. Aporta la energía ejecutada de cada central cuando rer no la trae.
  en: COES's meter export. It supplies each plant's executed energy where rer lacks it.
  columns:
    punto_medicion: {es: Código del punto de medición., en: Code of the metering point.}
    unidad: {es: Unidad de generación., en: Generating unit.}
retiros:
  area: liquidation
  es: Retiros del mes de todos los participantes o, con totales_coes, solo los propios. Quien no retiró figura con 0.
  en: The month's withdrawals of all participants or, with totales_coes, just one's own. One who withdrew nothing is listed with 0.
  columns:
    mes: &month {es: "Mes de la fila, como 2026-10 u «octubre 2026». Hace falta si las tablas abarcan varios.", en: "The row's month, as 2026-10 or “October 2026”. Needed if the tables span several."}
    retiro_mwh: {es: Energía retirada en el mes., en: Energy withdrawn in the month.}
exclusiones:
  area: liquidation
  es: Intervalos excluidos del cálculo de desviaciones.
  en: Intervals left out of the deviations.
  columns:
    motivo: {es: Evento que motivó la exclusión., en: The event behind the exclusion.}
liquidacion_coes:
  area: liquidation
  es: Montos que publicó el COES. Sin fecha, el monto es del mes. PRNS y PRNDI van todos en positivo, o todos en negativo.
  en: Amounts that COES published. With no date, the amount is the month's. Penalties are all positive, or all negative.
  columns:
    urs: {es: URS o grupo aislado., en: URS or isolated group.}
    mes: *month
    concepto: {es: Término de la liquidación., en: Term of the liquidation.}
pagos_coes:
  area: liquidation
  es: Pago del mes que el COES asignó a cada participante.
  en: The month's payment that COES allocated to each participant.
  columns:
    mes: *month
totales_coes:
  area: liquidation
  es: Totales del mercado con que el COES repartió el mes. Con ellos basta tener rer y retiros propios para verificar un pago.
  en: The market's totals on which COES shared out the month. With them, a company's own rer and retiros suffice to check its payment.
  columns:
    mes: *month
    liq_tot: {es: "LiqTot, la liquidación total del mes.", en: "LiqTot, the month's total liquidation."}
    dt_rer_tot: {es: "DT_RER_Tot, la desviación solar más la eólica.", en: "DT_RER_Tot, the solar plus the wind deviation."}
    dt_dem: {es: "DT_Dem, la desviación de la demanda.", en: "DT_Dem, the deviation of demand."}
    dt_rer_suma: {es: Suma de los DT_RER_i de todos los participantes., en: Sum of every participant's DT_RER_i.}
    retiros_total: {es: Suma de los retiros de todos los participantes., en: Sum of every participant's withdrawals.}
