liquidation: {es: Liquidación de la URS, en: Liquidation of the URS}
awarded_reserve_payment: {es: Derecho de cobro por reserva adjudicada, en: Amount due for awarded reserve}
assigned_reserve_payment: {es: Derecho de cobro por reserva asignada, en: Amount due for assigned reserve}
hourly_marginal_cost: {es: Costo marginal promedio de la hora, en: Mean marginal cost of the hour}
unsupplied_reserve_payment: {es: Pago por reserva no suministrada, en: Payment for reserve not supplied}
unavailable_reserve_payment: {es: Pago por reserva no disponible, en: Payment for unavailable reserve}
unavailable_reserve_payment_as_in_example:
  es: Pago por reserva no disponible, como en el ejemplo del regulador (lectura precio-prndi=ejemplo)
  en: Payment for unavailable reserve, as in the regulator's example (reading prndi-price=example)
charged_shortfall:
  es: Reserva faltante que se cobra, por ser imputable al agente
  en: Missing reserve that is charged, being attributable to the agent
shortfall_exceeds_reserve:
  es: Figura como faltante más reserva de la que la URS debía dar
  en: More reserve is listed as missing than the URS had to supply
cost_exceeds_limit:
  es: El CMgCP de la hora supera el Precio Límite
  en: The hour's CMgCP is above the price limit
run_earns_compensation:
  es: La racha ya cumplió los periodos que preceden a la compensación
  en: The run has passed the periods that precede the compensation
run_with_reserve:
  es: Periodos seguidos con reserva asignada y CMgCP sobre el límite
  en: Periods in a row with assigned reserve and CMgCP above the limit
run_of_prices:
  es: Periodos seguidos con CMgCP sobre el límite (lectura racha-cad=solo-precio)
  en: Periods in a row with CMgCP above the limit (reading cad-run=price)
additional_compensation: {es: Valor de la compensación del periodo, en: Value of the period's compensation}
compensation_due: {es: Compensación adicional que corresponde, en: Additional compensation due}
called_reserve_payment:
  es: Derecho de cobro por reserva requerida por falta de ofertas
  en: Amount due for reserve called for lack of offers
normalised_energy: {es: Energía durante el aislamiento, en: Energy while isolated}
isolated_compensation: {es: Costo de oportunidad en un sistema aislado, en: Opportunity cost in an isolated system}
interval_error: {es: Error de una central o de la demanda en un intervalo, en: Error of a plant or of demand in one interval}
error_net_of_equipment:
  es: Error de las centrales, descontado el consumo de un equipo sin vincular de su titular
  en: Error of the plants, net of what their holder's equipment consumed while unlinked
counted_intervals:
  es: Las desviaciones se suman sobre todos los intervalos del mes, menos los excluidos por II.2.2
  en: Deviations are summed over every interval of the month, except those excluded under II.2.2
deviation: {es: Desviación de un intervalo, en: Deviation of one interval}
payment_for_deviations: {es: Parte del pago por desviaciones RER, en: Part of the payment for RER deviations}
payment_for_withdrawals: {es: Parte del pago por retiros, en: Part of the payment for withdrawals}

rad: {symbol: RAd, es: Reserva adjudicada, en: Awarded reserve}
ar: {symbol: AR, es: Asignación de reserva, en: Assigned reserve}
cad: {symbol: CAd, es: Compensación adicional, en: Additional compensation}
prns: {symbol: PRNS, es: Pago por reserva no suministrada, en: Payment for reserve not supplied}
prndi: {symbol: PRNDI, es: Pago por reserva no disponible, en: Payment for unavailable reserve}
rads: {symbol: RAdS, es: Reserva adjudicada a subir, en: Upward reserve awarded}
radb: {symbol: RAdB, es: Reserva adjudicada a bajar, en: Downward reserve awarded}
awarded_up_price: {symbol: PRS_MC, es: Precio adjudicado a subir, en: Upward price awarded}
awarded_down_price: {symbol: PRB_MC, es: Precio adjudicado a bajar, en: Downward price awarded}
prs: {symbol: PRS_MA, es: Precio a subir del Mercado de Ajuste, en: Upward price of the adjustment market}
prb: {symbol: PRB_MA, es: Precio a bajar del Mercado de Ajuste, en: Downward price of the adjustment market}
indrs: {symbol: InDRS, es: Reserva no disponible a subir, en: Upward reserve unavailable}
indrb: {symbol: InDRB, es: Reserva no disponible a bajar, en: Downward reserve unavailable}
shortfall: {symbol: R_falt, es: Reserva en déficit o no disponible, en: Reserve in deficit or unavailable}
is_agents_fault: {symbol: imputable, es: La causa es imputable al agente, en: The cause is attributable to the agent}
reserve_to_supply: {symbol: R_deb, es: Reserva programada o adjudicada, en: Reserve programmed or awarded}
cmg_1: {symbol: CMg_1, es: Costo marginal del primer cuarto de hora, en: Marginal cost of the first quarter hour}
cmg_2: {symbol: CMg_2, es: Costo marginal del segundo cuarto de hora, en: Marginal cost of the second quarter hour}
cmg_3: {symbol: CMg_3, es: Costo marginal del tercer cuarto de hora, en: Marginal cost of the third quarter hour}
cmg_4: {symbol: CMg_4, es: Costo marginal del último cuarto de hora, en: Marginal cost of the last quarter hour}
previous_run: {symbol: n_ant, es: Periodos seguidos hasta el anterior, en: Periods in a row up to the previous one}
run:
  symbol: n
  es: Periodos seguidos, contado este, con el CMgCP sobre el Precio Límite
  en: Periods in a row, this one included, with CMgCP above the limit
compensation: {symbol: C, es: Valor de la compensación del periodo, en: Value of the period's compensation}
identified_energy: {symbol: E_id, es: Energía prevista para el periodo, en: Energy programmed for the period}
isolated_minutes: {symbol: t_SA, es: Duración del aislamiento, en: Time in isolation}
energy_without: {symbol: E_s, es: Energía prevista sin reserva, en: Energy programmed without reserve}
energy_with: {symbol: E_c, es: Energía prevista con reserva, en: Energy programmed with reserve}
net_error: {symbol: ΣΔ, es: Error neto de la demanda o de las centrales que se compensan, en: Net error of demand or of the plants that offset each other}
plants_error: {symbol: ΣΔ_c, es: Error neto de las centrales, en: Net error of the plants}
unlinked_energy:
  symbol: E_eq
  es: Energía del equipo sin vincular, negativa si consume
  en: Energy of the unlinked equipment, negative if it consumes
liq_tot: {symbol: LiqTot, es: Liquidación total del mes, en: The month's total liquidation}
dt_rer_tot: {symbol: DT_RER_Tot, es: Desviación solar más desviación eólica, en: Solar deviation plus wind deviation}
dt_rer:
  symbol: DT_RER
  es: Desviación RER, según la lectura base-del-reparto
  en: RER deviation, by the reading allocation-base
dt_rer_own: {symbol: DT_RER_i, es: Desviación RER del participante, en: The participant's RER deviation}
dt_rer_sum: {symbol: ΣDT_RER_i, es: Desviaciones RER de todos los participantes, en: RER deviations of all participants}
dt_dem: {symbol: DT_Dem, es: Desviación de la demanda, en: Demand deviation}
withdrawal: {symbol: Retiro_i, es: Retiros del participante, en: The participant's withdrawals}
withdrawals: {symbol: ΣRetiro_i, es: Retiros de todos los participantes, en: Withdrawals of all participants}
upward_use: {es: Reserva a subir que usa un grupo, en: Upward reserve that a group uses}
downward_use: {es: Reserva a bajar que usa un grupo, en: Downward reserve that a group uses}
utilisation_factor: {es: Factor de utilización del periodo, en: Utilisation factor of the period}
setpoint: {symbol: Setpoint, es: Consigna del AGC al grupo, en: The AGC's setpoint for the group}
basepoint: {symbol: Basepoint, es: Potencia de referencia del grupo, en: The group's basepoint}
presence: {symbol: FP, es: Factor de presencia, en: Presence factor}
used_energy: {symbol: ΣU, es: Uso de todos los grupos durante el periodo, en: Use by all groups over the period}
