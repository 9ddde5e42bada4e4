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
