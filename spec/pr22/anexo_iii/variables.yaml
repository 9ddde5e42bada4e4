total_reserve_deficit: {es: Déficit total de la URS, en: Total deficit of the URS}
coherent_limit: {es: "Límite declarado, corregido si es incoherente", en: "Declared limit, corrected if incoherent"}
upward_regulating_reserve: {es: Reserva regulante a subir de un grupo, en: Upward regulating reserve of a group}
downward_regulating_reserve: {es: Reserva regulante a bajar de un grupo, en: Downward regulating reserve of a group}
non_negative_reserve: {es: "Reserva regulante, nunca negativa", en: "Regulating reserve, never negative"}
reserve_in_control: {es: Aporte de un grupo a la reserva en control, en: What a group adds to the reserve in control}
recognised_reserve: {es: Reserva reconocida, en: Recognised reserve}
cycle_deficit: {es: Déficit de reserva en un ciclo, en: Reserve deficit in one cycle}
theoretical_response: {es: Respuesta dinámica teórica, en: Theoretical dynamic response}
response_restarts: {es: La respuesta teórica se inicializa, en: The theoretical response is reset}
request_to_follow: {es: Requerimiento que sigue la respuesta teórica, en: Request that the theoretical response follows}
response_error: {es: Error de respuesta, en: Response error}
first_order_step: {es: Avance de un filtro de primer orden en un ciclo, en: Step of a first-order filter in one cycle}
capped_response_error: {es: Error de respuesta acotado, en: Capped response error}
response_unacceptable: {es: La respuesta es No Aceptable, en: The response is not acceptable}
declared_limit: {symbol: L, es: "Límite declarado, superior o inferior", en: "Declared limit, upper or lower"}
lsd: {symbol: LSD, es: Límite superior declarado, en: Declared upper limit}
lid: {symbol: LID, es: Límite inferior declarado, en: Declared lower limit}
lsr: {symbol: LSR, es: Límite superior regulante, en: Upper regulating limit}
lir: {symbol: LIR, es: Límite inferior regulante, en: Lower regulating limit}
po: {symbol: PO, es: Programa de operación del grupo, en: The group's operating programme}
regulating_reserve: {symbol: RR_j, es: Reserva regulante del grupo, en: The group's regulating reserve}
group_in_control: {symbol: en_control, es: El grupo está en control, en: The group is in control}
controlled_reserve: {symbol: RC, es: Reserva en control de la URS, en: The URS's reserve in control}
previous_model:
  symbol: "P_mod,ant"
  es: Respuesta teórica del ciclo anterior
  en: Theoretical response in the cycle before
model_increment: {symbol: ΔP_mod, es: Incremento teórico de generación, en: Theoretical increment of generation}
model_restarts: {symbol: inicializa, es: Corresponde inicializar, en: A reset is due}
model_power: {symbol: P_mod, es: Respuesta dinámica teórica, en: Theoretical dynamic response}
state_changed: {symbol: cambió, es: La URS cambió de estado, en: The URS changed state}
was_not_active: {symbol: no_era_ACTIVO, es: Su estado anterior no era ACTIVO, en: Its former state was not ACTIVO}
is_not_inactive: {symbol: no_es_INACTIVO, es: Su nuevo estado no es INACTIVO, en: Its new state is not INACTIVO}
urs_inactive: {symbol: INACTIVO, es: La URS está en estado INACTIVO, en: The URS is INACTIVO}
last_active_request: {symbol: "P_req,ult", es: Último requerimiento en estado ACTIVO, en: Last request while ACTIVO}
urs_request: {symbol: "P_req,i", es: Requerimiento a la URS, en: Request to the URS}
filter_output: {symbol: y, es: Salida del filtro en el ciclo anterior, en: The filter's output in the cycle before}
filter_input: {symbol: x, es: Entrada del filtro, en: The filter's input}
cycle_seconds: {symbol: Δt, es: Duración del ciclo, en: Length of the cycle}
time_constant: {symbol: T, es: Constante de tiempo del filtro, en: Time constant of the filter}
filtered_error: {symbol: ER_f, es: Error de respuesta filtrado, en: Filtered response error}
er_max: {symbol: ER_MAX, es: Mayor error de respuesta aceptable, en: Largest acceptable response error}
deficit_understated:
  es: El déficit registrado es menor que el que prueban los registros
  en: The recorded deficit is below what the records prove
deficit_overstated:
  es: El déficit registrado es mayor que el que admiten los registros
  en: The recorded deficit is above what the records allow
programme_of_urs:
  es: >-
    La reserva programada de una URS es, en cada instante, la suma de la que se le programó en el mercado y la que se le
    requirió por insuficiencia de ofertas
  en: >-
    A URS's programmed reserve is, at each instant, what the market programmed for it plus what it was called for when
    offers fell short
period_deficit:
  es: >-
    El déficit de un periodo es la media de los de sus ciclos. Si no se sabe en qué minuto cambió el programa, está entre
    el menor y el mayor que da cualquier orden de los tramos
  en: >-
    A period's deficit is the mean of those of its cycles. If the minute at which the programme changed is not known, it
    lies between the least and the greatest that any order of the stretches gives
recorded_deficit: {symbol: DR_COES, es: Déficit que registró el COES, en: Deficit that COES recorded}
least_deficit: {symbol: DR_min, es: Menor déficit que admiten los registros, en: Least deficit that the records allow}
greatest_deficit: {symbol: DR_max, es: Mayor déficit que admiten los registros, en: Greatest deficit that the records allow}
mw_tolerance: {symbol: ε, es: Diferencia que aún cuenta como coincidencia, en: Difference that still counts as a match}
