calls_for_full_response: {es: El evento exige la respuesta mínima, en: The event calls for the minimum response}
system_response_starts_in_time: {es: La respuesta empieza a tiempo, en: The response starts in time}
system_response_full_in_time: {es: La respuesta se completa a tiempo, en: The response is complete in time}
system_response_sustained: {es: La respuesta se sostiene lo suficiente, en: The response holds for long enough}

seconds_to_start: {symbol: t_ini, es: Tiempo hasta el inicio de la respuesta, en: Time until the response starts}
minutes_to_full: {symbol: t_comp, es: Tiempo hasta la respuesta completa, en: Time until the response is complete}
minutes_sustained: {symbol: t_sos, es: Tiempo que se sostuvo la respuesta, en: Time for which the response held}

left_while_programmed:
  es: La URS se desconectó del AGC mientras tenía reserva programada
  en: The URS left the AGC while it had reserve programmed
seconds_disconnected: {symbol: t_desc, es: Tiempo en estado DESCONECTADO, en: Time in the state DESCONECTADO}
full_in_time_from_its_start:
  es: La respuesta se completa a tiempo si el plazo corre desde su inicio, tomado a lo sumo como el último instante admitido
  en: The response is complete in time if the time runs from its start, taken as no later than the last instant allowed
