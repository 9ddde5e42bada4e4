floored_reserve: {es: "Reserva total, no menor que la mínima", en: "Total reserve, no lower than the minimum"}
isolated_system_reserve: {es: Reserva de un sistema aislado temporal, en: Reserve of a temporary isolated system}
forecast_error: {es: Error de pronóstico de un cuarto de hora, en: Forecast error of a quarter hour}
hourly_forecast_error: {es: Error de pronóstico de una hora, en: Forecast error of an hour}
inter_hour_change: {es: Variación interhoraria del error, en: Hour-to-hour change of the error}
net_load_variation: {es: Variación de la demanda neta, en: Variation of net load}
summed_variation:
  es: Suma de las variaciones (lectura signo-rer=literal)
  en: Sum of the variations (reading rer-sign=literal)
convolved_spread: {es: Desviación estándar de la convolución, en: Standard deviation of the convolution}
upward_quantile: {es: Reserva a subir para el nivel de confianza, en: Upward reserve for the confidence level}
downward_quantile: {es: Reserva a bajar para el nivel de confianza, en: Downward reserve for the confidence level}
season_of:
  es: El estiaje va de su primer mes al último, y el resto del año es avenida
  en: The dry season runs from its first month through its last, and the rest of the year is wet
day_type_of:
  es: Un día es feriado si es feriado nacional (o domingo, según la lectura); los demás son típicos
  en: A day is a holiday if it is a national one (or a Sunday, depending on the reading); the rest are typical
history_before:
  es: La historia son los meses enteros que preceden al de la publicación
  en: The history is the whole months that precede the month of publication
intervals_that_count:
  es: Los intervalos excluidos no entran en los errores de pronóstico
  en: Excluded intervals do not enter the forecast errors
errors_must_be_filled_in:
  es: Se completan los errores de una central que aún no operaba, o que paró por más del tiempo fijado
  en: The errors of a plant are filled in if it was not yet operating, or stopped for longer than the time set
accumulated_change:
  es: Las variaciones de las horas de la ventana se suman
  en: The changes of the hours in the window are added up
fitted_normal:
  es: La normal ajustada tiene la media y la desviación estándar de las muestras
  en: The fitted normal has the mean and the standard deviation of the samples
is_one_sided:
  es: Con la criba, queda fuera la fuente cuyos percentiles 5 y 95 caen al mismo lado de cero
  en: With the screening, a source whose 5th and 95th percentiles fall on one side of zero is left out
normal_score:
  es: El nivel de confianza deja fuera la misma probabilidad a cada lado de la normal
  en: The confidence level leaves out the same probability on each side of the normal
reserve_reaches_minimum:
  es: La reserva total no es menor que la mínima
  en: The total reserve is no lower than the minimum
yearly_reserve_due:
  es: La reserva de un año se calcula a más tardar el último día del anterior
  en: A year's reserve is calculated by the last day of the year before
reserve_update_due:
  es: La reserva de cada mes, total y mínima, se publica hasta un día fijo de ese mes
  en: Each month's total and minimum reserve are published by a fixed day of that month
reserve_update_in_force:
  es: La reserva publicada rige desde el día calendario siguiente
  en: The published reserve applies from the next calendar day

reserve_floor: {symbol: RRSF_min, es: Reserva mínima, en: Minimum reserve}
isolated_peak_demand:
  symbol: D_max
  es: Mayor demanda prevista durante el aislamiento
  en: Highest demand forecast while isolated
interval_errors: {symbol: Σe, es: Suma de los errores no excluidos, en: Sum of the errors not excluded}
intervals_kept: {symbol: n, es: Cuartos de hora no excluidos, en: Quarter hours not excluded}
hour_error: {symbol: e_h, es: Error de la hora, en: Error of the hour}
previous_hour_error: {symbol: e_ant, es: Error de la hora anterior, en: Error of the hour before}
demand_variation: {symbol: μ_Dem, es: Variación acumulada de la demanda, en: Accumulated change of demand}
rer_variation: {symbol: μ_RER, es: Variación acumulada de la generación RER, en: Accumulated change of RER output}
first_spread: {symbol: σ_1, es: Desviación estándar de una distribución, en: Standard deviation of one distribution}
second_spread: {symbol: σ_2, es: Desviación estándar de la otra, en: Standard deviation of the other}
fitted_mean: {symbol: μ, es: Media de la normal ajustada, en: Mean of the fitted normal}
fitted_spread: {symbol: σ, es: Desviación estándar de la normal ajustada, en: Standard deviation of the fitted normal}
