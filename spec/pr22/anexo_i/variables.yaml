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
urs_active: {symbol: ACTIVO, es: La URS está en estado ACTIVO, en: The URS is ACTIVO}
seconds_off: {symbol: t_off, es: Tiempo con el AGC fuera de servicio, en: Time with the AGC off}
seconds_assessed: {symbol: t_total, es: Tiempo evaluado, en: Time assessed}
availability_share: {symbol: A, es: Disponibilidad del AGC, en: Availability of the AGC}
measured_flow: {symbol: P_med, es: Exportación neta medida, en: Measured net export}
programmed_flow: {symbol: P_prog, es: Exportación neta programada, en: Programmed net export}
k_bc: {symbol: K_BC, es: Factor K del bloque de control, en: K factor of the control block}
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
is_disconnected:
  es: La URS no está conectada al AGC en los estados DESCONECTADO y DESCONECTADO_COES
  en: A URS is not connected to the AGC in the states DESCONECTADO and DESCONECTADO_COES
is_out_of_regulation:
  es: El AGC no cuenta con la URS si está en estado INACTIVO o desconectada
  en: The AGC does not count on a URS that is INACTIVO or disconnected
is_beyond_its_conduct:
  es: El estado DESCONECTADO_COES obedece a razones ajenas a la conducta de la URS
  en: The state DESCONECTADO_COES is due to reasons other than the URS's conduct
equals_its_groups: {es: La potencia de la URS es la suma de la de sus grupos, en: The URS's power is the sum of its groups'}
exceeds_recognised_reserve:
  es: La potencia temporal pedida supera la reserva reconocida
  en: The temporary power asked for exceeds the recognised reserve
urs_total: {symbol: P_i, es: "Potencia de la URS, actual o sostenida", en: "The URS's power, actual or sustained"}
groups_total: {symbol: ΣP_j, es: Suma de la misma potencia en sus grupos, en: Sum of the same power over its groups}
