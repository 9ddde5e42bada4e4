upward_use: {es: Reserva a subir que usa un grupo, en: Upward reserve that a group uses}
downward_use: {es: Reserva a bajar que usa un grupo, en: Downward reserve that a group uses}
utilisation_factor: {es: Factor de utilización del periodo, en: Utilisation factor of the period}
peak_utilisation: {es: Mayor utilización del periodo, en: Peak utilisation of the period}
minimum_upward_reserve: {es: Reserva mínima a subir, en: Minimum upward reserve}
minimum_downward_reserve: {es: Reserva mínima a bajar, en: Minimum downward reserve}
total_reserve_deficit: {es: Déficit total de la URS, en: Total deficit of the URS}
coherent_limit: {es: "Límite declarado, corregido si es incoherente", en: "Declared limit, corrected if incoherent"}
upward_regulating_reserve: {es: Reserva regulante a subir de un grupo, en: Upward regulating reserve of a group}
downward_regulating_reserve: {es: Reserva regulante a bajar de un grupo, en: Downward regulating reserve of a group}
non_negative_reserve: {es: "Reserva regulante, nunca negativa", en: "Regulating reserve, never negative"}
reserve_in_control: {es: Aporte de un grupo a la reserva en control, en: What a group adds to the reserve in control}
recognised_reserve: {es: Reserva reconocida, en: Recognised reserve}
cycle_deficit: {es: Déficit de reserva en un ciclo, en: Reserve deficit in one cycle}
deficit_given_response:
  es: "Déficit del ciclo, considerada la respuesta"
  en: "Deficit of the cycle, given the response"
theoretical_response: {es: Respuesta dinámica teórica, en: Theoretical dynamic response}
response_restarts: {es: La respuesta teórica se inicializa, en: The theoretical response is reset}
request_to_follow: {es: Requerimiento que sigue la respuesta teórica, en: Request that the theoretical response follows}
response_error: {es: Error de respuesta, en: Response error}
first_order_step: {es: Avance de un filtro de primer orden en un ciclo, en: Step of a first-order filter in one cycle}
capped_response_error: {es: Error de respuesta acotado, en: Capped response error}
response_unacceptable: {es: La respuesta es No Aceptable, en: The response is not acceptable}
agc_availability: {es: Disponibilidad del AGC, en: Availability of the AGC}
agc_available_enough: {es: La disponibilidad del AGC es suficiente, en: The AGC is available enough}
area_control_error: {es: Error de Control de Área, en: Area control error}
pi_gain_allowed: {es: La ganancia está en su intervalo, en: The gain is within its range}
pi_time_allowed: {es: La constante de tiempo está en su intervalo, en: The time constant is within its range}
system_requirement: {es: Potencia requerida a todas las URS, en: Power required of all the URS}
counted_actual_power: {es: Aporte de una URS a la potencia actual, en: What a URS adds to the actual power}
counted_sustained_power: {es: Aporte de una URS a la potencia sostenida, en: What a URS adds to the sustained power}
temporary_power: {es: Potencia temporal del sistema, en: Temporary power of the system}
reserve_for_request: {es: Reserva reconocida en el sentido requerido, en: Recognised reserve in the direction required}
limited_temporary_power: {es: Potencia temporal limitada, en: Limited temporary power}
temporary_share: {es: Potencia temporal de una URS, en: Temporary power of a URS}
urs_requirement: {es: Requerimiento de una URS, en: Request to a URS}
block_share_of_eca: {es: Parte del ECA de un bloque de control, en: A control block's share of the ECA}
load_change_is_large: {es: El cambio de carga es una gran perturbación, en: The change of load is a large disturbance}
frequency_deviation: {es: Desvío de frecuencia, en: Frequency deviation}
within_central_band: {es: La frecuencia está en la Banda Central, en: The frequency is within the central band}
normal_operation_satisfactory:
  es: El servicio es satisfactorio en operación normal
  en: The service is satisfactory in normal operation
within_dynamic_band: {es: La frecuencia está en la Banda Dinámica, en: The frequency is within the dynamic band}
greatest_deviation: {es: Desvío de frecuencia máximo, en: Maximum frequency deviation}
returns_in_time: {es: La frecuencia vuelve a tiempo, en: The frequency returns in time}
calls_for_full_response: {es: El evento exige la respuesta mínima, en: The event calls for the minimum response}
system_response_starts_in_time: {es: La respuesta empieza a tiempo, en: The response starts in time}
system_response_full_in_time: {es: La respuesta se completa a tiempo, en: The response is complete in time}
system_response_sustained: {es: La respuesta se sostiene lo suficiente, en: The response holds for long enough}

setpoint: {symbol: Setpoint, es: Consigna del AGC al grupo, en: The AGC's setpoint for the group}
basepoint: {symbol: Basepoint, es: Potencia de referencia del grupo, en: The group's basepoint}
presence: {symbol: FP, es: Factor de presencia, en: Presence factor}
used_energy: {symbol: ΣU, es: Uso de todos los grupos durante el periodo, en: Use by all groups over the period}
system_assigned: {symbol: ΣRA, es: Reserva asignada a todas las URS, en: Reserve assigned to all the URS}
peak_use: {symbol: U_max, es: Mayor uso simultáneo de todos los grupos, en: Highest simultaneous use by all groups}
ratio_mean: {symbol: μ, es: Media de α1 y −β1, en: Mean of α1 and −β1}
ratio_spread: {symbol: σ, es: Desviación estándar de α1 y −β1, en: Standard deviation of α1 and −β1}
declared_limit: {symbol: L, es: "Límite declarado, superior o inferior", en: "Declared limit, upper or lower"}
lsd: {symbol: LSD, es: Límite superior declarado, en: Declared upper limit}
lid: {symbol: LID, es: Límite inferior declarado, en: Declared lower limit}
lsr: {symbol: LSR, es: Límite superior regulante, en: Upper regulating limit}
lir: {symbol: LIR, es: Límite inferior regulante, en: Lower regulating limit}
po: {symbol: PO, es: Programa de operación del grupo, en: The group's operating programme}
regulating_reserve: {symbol: RR_j, es: Reserva regulante del grupo, en: The group's regulating reserve}
group_in_control: {symbol: en_control, es: El grupo está en control, en: The group is in control}
controlled_reserve: {symbol: RC, es: Reserva en control de la URS, en: The URS's reserve in control}
reserve_recognised: {symbol: RR_i, es: Reserva reconocida de la URS, en: The URS's recognised reserve}
response_fails: {symbol: no_aceptable, es: La respuesta es No Aceptable, en: The response is not acceptable}
margin_deficit: {symbol: DR, es: Déficit según III.1.7, en: Deficit under III.1.7}
previous_model:
  symbol: "P_mod,ant"
  es: Respuesta teórica del ciclo anterior
  en: Theoretical response in the cycle before
model_increment: {symbol: ΔP_mod, es: Incremento teórico de generación, en: Theoretical increment of generation}
model_restarts: {symbol: inicializa, es: Corresponde inicializar, en: A reset is due}
model_power: {symbol: P_mod, es: Respuesta dinámica teórica, en: Theoretical dynamic response}
urs_power: {symbol: "P_act,i", es: Potencia actual de la URS, en: Actual power of the URS}
state_changed: {symbol: cambió, es: La URS cambió de estado, en: The URS changed state}
was_not_active: {symbol: no_era_ACTIVO, es: Su estado anterior no era ACTIVO, en: Its former state was not ACTIVO}
is_not_inactive: {symbol: no_es_INACTIVO, es: Su nuevo estado no es INACTIVO, en: Its new state is not INACTIVO}
urs_inactive: {symbol: INACTIVO, es: La URS está en estado INACTIVO, en: The URS is INACTIVO}
urs_active: {symbol: ACTIVO, es: La URS está en estado ACTIVO, en: The URS is ACTIVO}
last_active_request: {symbol: "P_req,ult", es: Último requerimiento en estado ACTIVO, en: Last request while ACTIVO}
urs_request: {symbol: "P_req,i", es: Requerimiento a la URS, en: Request to the URS}
filter_output: {symbol: y, es: Salida del filtro en el ciclo anterior, en: The filter's output in the cycle before}
filter_input: {symbol: x, es: Entrada del filtro, en: The filter's input}
cycle_seconds: {symbol: Δt, es: Duración del ciclo, en: Length of the cycle}
time_constant: {symbol: T, es: Constante de tiempo del filtro, en: Time constant of the filter}
filtered_error: {symbol: ER_f, es: Error de respuesta filtrado, en: Filtered response error}
er_max: {symbol: ER_MAX, es: Mayor error de respuesta aceptable, en: Largest acceptable response error}
seconds_off: {symbol: t_off, es: Tiempo con el AGC fuera de servicio, en: Time with the AGC off}
seconds_assessed: {symbol: t_total, es: Tiempo evaluado, en: Time assessed}
availability_share: {symbol: A, es: Disponibilidad del AGC, en: Availability of the AGC}
measured_flow: {symbol: P_med, es: Exportación neta medida, en: Measured net export}
programmed_flow: {symbol: P_prog, es: Exportación neta programada, en: Programmed net export}
k_bc: {symbol: K_BC, es: Factor K del bloque de control, en: K factor of the control block}
measured_frequency: {symbol: f_med, es: Frecuencia medida, en: Measured frequency}
reference_frequency: {symbol: f_0, es: Frecuencia de referencia, en: Reference frequency}
pi_gain: {symbol: β, es: Ganancia del regulador PI, en: Gain of the PI controller}
pi_time: {symbol: τ, es: Constante de tiempo del regulador PI, en: Time constant of the PI controller}
system_power:
  symbol: P_act
  es: Potencia actual de las URS en estado ACTIVO
  en: Actual power of the URS that are ACTIVO
pi_increment: {symbol: ΔP, es: Salida del regulador PI, en: Output of the PI controller}
urs_sustained: {symbol: "P_sos,i", es: Potencia sostenida de la URS, en: Sustained power of the URS}
urs_temporary: {symbol: "P_tem,i", es: Potencia temporal de la URS, en: Temporary power of the URS}
system_request: {symbol: P_req, es: Potencia requerida a todas las URS, en: Power required of all the URS}
system_sustained: {symbol: P_sos, es: Potencia sostenida del sistema, en: Sustained power of the system}
system_temporary: {symbol: P_tem, es: Potencia temporal del sistema, en: Temporary power of the system}
system_recognised: {symbol: RR_SEIN, es: Reserva reconocida de todas las URS, en: Recognised reserve of all the URS}
recognised_up: {symbol: RRS_i, es: Reserva reconocida a subir, en: Recognised upward reserve}
recognised_down: {symbol: RRB_i, es: Reserva reconocida a bajar, en: Recognised downward reserve}
block_reserve: {symbol: R_b, es: Reserva disponible en las URS del bloque, en: Reserve available in the block's URS}
blocks_reserve: {symbol: ΣR_b, es: Reserva disponible en todos los bloques, en: Reserve available in all blocks}
eca: {symbol: ECA, es: Error de Control Adicional, en: Additional control error}
disturbance_size: {symbol: ΔP, es: Magnitud de la perturbación, en: Size of the disturbance}
programmed_rrsf: {symbol: RRSF, es: Reserva programada en el sistema, en: Reserve programmed in the system}
hz_deviation: {symbol: Δf, es: Desvío de frecuencia, en: Frequency deviation}
central_delta: {symbol: Delta, es: Desvío admisible en operación normal, en: Deviation allowed in normal operation}
greatest_delta:
  symbol: Delta_max
  es: Desvío admisible ante una gran perturbación
  en: Deviation allowed in a large disturbance
admissible_deviation:
  symbol: Δf_BD
  es: Desvío que admite la Banda Dinámica
  en: Deviation that the dynamic band allows
least_characteristic: {symbol: K_min, es: Característica de Frecuencia mínima, en: Minimum frequency characteristic}
cycles_in_band: {symbol: n_BC, es: Ciclos normales en la Banda Central, en: Normal cycles within the central band}
normal_cycles: {symbol: n, es: Ciclos de operación normal, en: Cycles of normal operation}
minutes_to_return:
  symbol: t_ret
  es: Tiempo hasta volver a la Banda Central
  en: Time taken to return to the central band
seconds_to_start: {symbol: t_ini, es: Tiempo hasta el inicio de la respuesta, en: Time until the response starts}
minutes_to_full: {symbol: t_comp, es: Tiempo hasta la respuesta completa, en: Time until the response is complete}
minutes_sustained: {symbol: t_sos, es: Tiempo que se sostuvo la respuesta, en: Time for which the response held}
