peak_utilisation: {es: Mayor utilización del periodo, en: Peak utilisation of the period}
minimum_upward_reserve: {es: Reserva mínima a subir, en: Minimum upward reserve}
minimum_downward_reserve: {es: Reserva mínima a bajar, en: Minimum downward reserve}
fitted_peaks:
  es: Una sola normal se ajusta a los máximos a subir, con signo positivo, y a bajar, con signo negativo
  en: One normal is fitted to the upward peaks, taken as positive, and the downward ones, taken as negative
minimum_is_published_with_total:
  es: La reserva mínima se publica el mismo día que la actualización de la total
  en: The minimum reserve is published on the same day as the update of the total

peak_use: {symbol: U_max, es: Mayor uso simultáneo de todos los grupos, en: Highest simultaneous use by all groups}
ratio_mean: {symbol: μ, es: Media de α1 y −β1, en: Mean of α1 and −β1}
ratio_spread: {symbol: σ, es: Desviación estándar de α1 y −β1, en: Standard deviation of α1 and −β1}
