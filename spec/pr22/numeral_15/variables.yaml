load_change_is_large: {es: El cambio de carga es una gran perturbación, en: The change of load is a large disturbance}
frequency_deviation: {es: Desvío de frecuencia, en: Frequency deviation}
within_central_band: {es: La frecuencia está en la Banda Central, en: The frequency is within the central band}
normal_operation_satisfactory:
  es: El servicio es satisfactorio en operación normal
  en: The service is satisfactory in normal operation
within_dynamic_band: {es: La frecuencia está en la Banda Dinámica, en: The frequency is within the dynamic band}
greatest_deviation: {es: Desvío de frecuencia máximo, en: Maximum frequency deviation}
returns_in_time: {es: La frecuencia vuelve a tiempo, en: The frequency returns in time}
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
shows_a_large_disturbance:
  es: "El desvío supera la Delta Máxima, de modo que hay una perturbación que estudiar"
  en: The deviation exceeds the maximum Delta, so there is a disturbance to study
is_large_disturbance:
  es: Es una gran perturbación toda falla que desconecta generación, y todo cambio de carga que supera su umbral
  en: Every fault that disconnects generation is a large disturbance, and so is every change of load above its threshold
disturbance_volumes:
  es: El volumen de una perturbación suma los cambios del mismo instante que piden reserva en el mismo sentido
  en: A disturbance's volume adds up the changes of one instant that call on the reserve in the same direction
seconds_to_converge:
  es: >-
    La frecuencia converge cuando entra en la Banda Central y se queda en ella hasta el fin del plazo, y al menos un
    minuto. Pasado ese minuto, una salida de un solo ciclo no cuenta
  en: >-
    The frequency converges when it enters the central band and stays there until the time is up, and for at least a
    minute. After that minute, leaving it for a single cycle does not count
