"II.1.1":
  title: {es: Qué cubre la reserva, en: What the reserve covers}
  summary:
    es: >-
      La reserva se dimensiona para dos clases de desvíos: los de demanda y los de RER no gestionables, es
      decir, eólica, solar y mareomotriz. Se parte de cuánto cambian de una hora a otra, acumulado en una
      ventana móvil.
    en: >-
      The reserve is sized for the deviations of demand and of non-dispatchable RER generation, meaning wind,
      solar and tidal. The starting point is how much they change from hour to hour, accumulated over a moving
      window.
  nature: descriptive
  related: ["II.2.5"]

"II.1.2":
  title: {es: Cálculo anual y actualización mensual, en: Annual calculation and monthly update}
  summary:
    es: >-
      La RRSF de un año se calcula antes de que este empiece y va en el Informe Anual. Su actualización
      mensual se publica hasta el día 7 del mes, inclusive, y rige desde el día calendario siguiente. Cada
      publicación señala los Intervalos de Mercado excluidos a los que alude IV.4.2.
    en: >-
      A year's RRSF is calculated before the year begins and goes into the annual report. Its monthly update
      is published by the 7th of the month and applies from the next calendar day. Each publication identifies
      the excluded market intervals to which IV.4.2 refers.
  nature: attested
  related: ["9.2", "IV.4.2", "IX.4"]
  duty: {who: coes, when: seventh}

"II.1.3":
  title: {es: Duración de la ventana móvil, en: Length of the moving window}
  summary:
    es: >-
      La ventana se revisa si el PR-06, o su reemplazo, cambia el tiempo total que toma preparar un RDO, o si el
      Informe Anual lo estima necesario. El numeral no da una cifra. El proyecto decía 4 horas, pero se
      suprimieron y el primer valor lo calcula el COES.
    en: >-
      The window is revised if PR-06, or its successor, changes the total time needed to prepare an RDO, or if the
      annual report finds it necessary. The clause gives no figure. The draft said 4 hours, but they were struck,
      and COES computes the first value.
  nature: descriptive
  related: ["II.2.5", "V.1"]

"II.1.4":
  title: {es: "Reserva por hora, tipo de día y época", en: "Reserve by hour, day type and season"}
  summary:
    es: >-
      Hay un valor de reserva para cada hora, cada tipo de día (típico o feriado) y cada época (avenida o
      estiaje).
    en: >-
      There is one reserve value for each hour, each day type (typical or holiday) and each season (wet,
      avenida, or dry, estiaje).
  nature: descriptive
  related: ["IX.3"]
  duty: {who: coes, when: sizing}

"II.1.5":
  title: {es: La reserva mínima como piso, en: The minimum reserve as a floor}
  summary:
    es: >-
      Si la reserva total calculada queda por debajo de la mínima, se adopta la mínima.
    en: >-
      If the calculated total reserve comes out below the minimum, the minimum is used instead.
  nature: descriptive
  related: ["IX.3"]
  duty: {who: coes, when: sizing}

"II.1.6":
  title: {es: Reserva de un sistema aislado, en: Reserve of an isolated system}
  summary:
    es: >-
      Un Sistema Aislado Temporal lleva como RRSF el 5 % de la demanda más alta que se le pronostica mientras
      dure el aislamiento.
    en: >-
      A temporary isolated system carries as RRSF 5% of the highest demand forecast for it while it stays
      isolated.
  nature: descriptive
  related: ["6.3.2"]
  duty: {who: coes, when: isolated}

"II.2.1":
  title: {es: Datos históricos, en: Historical data}
  summary:
    es: >-
      Se toman la demanda y la generación RER no gestionable ejecutadas en los 12 meses que preceden al mes de
      publicación. Ambas salen de los registros en bornes, cada 15 minutos, con que se determina la Máxima
      Demanda Mensual.
    en: >-
      The data are the executed demand and non-dispatchable RER generation of the 12 months before the month
      of publication. Both come from the 15-minute generator-terminal records used to determine the monthly
      peak demand.
  nature: descriptive
  related: ["II.2.3"]
  duty: {who: coes, when: sizing}

"II.2.2":
  title: {es: Periodos excluidos, en: Excluded periods}
  summary:
    es: >-
      No entran en los errores de pronóstico los periodos con subfrecuencia o actuación del ERACMF o del
      ERACMT, con sobrefrecuencia o actuación del EDAGSF, con rechazo manual de carga, ni con otras salidas de
      carga o generación por fallas de generación o transmisión. Tampoco aquellos en que entra de improviso un
      bloque del 2 % o más de la demanda que toma toda su carga en 1 minuto. Se excluyen, por último, los
      periodos en que una consigna del COES alteró la demanda o la generación RER no gestionable.
    en: >-
      Forecast errors leave out periods with under-frequency or operation of the ERACMF or ERACMT,
      over-frequency or operation of the EDAGSF, manual load shedding, or other losses of load or generation
      caused by generation or transmission faults. They also leave out the sudden connection of a block of 2%
      or more of demand that takes its full load in 1 minute. Lastly, they leave out periods in which a COES
      instruction altered demand or non-dispatchable RER generation.
  nature: descriptive
  related: ["IV.4.2"]
  folds: [i, ii, iii, iv, v, vi]
  duty: {who: coes, when: sizing}

"II.2.3":
  title: {es: Errores de pronóstico, en: Forecast errors}
  summary:
    es: >-
      Cada 15 minutos, el error es el promedio ejecutado menos lo programado en el PDO o en el último RDO en
      vigor. Se obtiene por separado para la demanda y para cada tecnología RER no gestionable. El error de
      una hora es la media de sus errores de 15 minutos.
    en: >-
      For each 15 minutes, the error is the executed average less what was programmed in the PDO or the latest
      RDO in force. It is worked out separately for demand and for each non-dispatchable RER technology. An
      hour's error is the mean of its 15-minute errors.
  nature: descriptive
  related: ["II.2.2", "II.2.5"]
  duty: {who: coes, when: sizing}
  example:
    es: >-
      En un cuarto de hora la demanda fue de 1,812.5 MWh, con 1,800 programados. Los cuatro errores de esa hora
      suman 148 MW.
    en: >-
      In one quarter hour demand was 1,812.5 MWh, against 1,800 programmed. The four errors of that hour add up
      to 148 MW.
    given: {executed_energy: 1812.5, programmed_energy: 1800, interval_errors: 148, intervals_kept: 4}
    gives: {forecast_error: 50, hourly_forecast_error: 37}

"II.2.4":
  title: {es: Vacíos en la historia, en: Gaps in the history}
  summary:
    es: >-
      Un generador RER no gestionable puede carecer de datos en parte de los 12 meses, por no tener aún
      Operación Comercial o por una indisponibilidad ininterrumpida de más de 1 mes. Sus errores de esos
      lapsos se rellenan con la mejor información que haya.
    en: >-
      A non-dispatchable RER generator may lack data for part of the 12 months, because it was not yet in
      commercial operation or was continuously unavailable for more than 1 month. Its errors for those spells
      are filled in with the best information available.
  nature: attested
  related: ["II.2.1"]
  duty: {who: coes, when: sizing}

"II.2.5":
  title: {es: Variaciones interhorarias acumuladas, en: Accumulated hour-to-hour changes}
  summary:
    es: >-
      Al error de cada hora se le resta el de la hora previa, y esas variaciones se suman a lo largo de la
      ventana móvil de II.1.3. El COES puede usar mejor información sobre los errores si lo sustenta
      técnicamente; en ese caso no hay acumulación.
    en: >-
      The previous hour's error is subtracted from each hour's error, and those changes are summed over the
      moving window of II.1.3. COES may use better information on the errors if it justifies this technically;
      in that case nothing is accumulated.
  nature: descriptive
  related: ["II.1.3", "II.2.3"]
  duty: {who: coes, when: sizing}
  example:
    es: El error fue de 37 MW en una hora y de −18 MW en la anterior.
    en: The error was 37 MW in one hour and −18 MW in the hour before.
    given: {hour_error: 37, previous_hour_error: -18}
    gives: {inter_hour_change: 55}

"II.2.6":
  title: {es: Ajuste a una distribución normal, en: Fitting a normal distribution}
  summary:
    es: >-
      Las variaciones de la demanda se modelan con una distribución normal, y las de cada tecnología RER no
      gestionable, con la suya.
    en: >-
      The changes in demand are modelled with a normal distribution, and those of each non-dispatchable RER
      technology with one of their own.
  nature: descriptive
  related: ["II.2.7"]
  duty: {who: coes, when: sizing}

"II.2.7":
  title: {es: Convolución, en: Convolution}
  summary:
    es: >-
      Las normales de la demanda y de las tecnologías RER se combinan por convolución en una sola distribución
      normal.
    en: >-
      The normal distributions of demand and of the RER technologies are combined by convolution into a single
      normal distribution.
  nature: descriptive
  related: ["II.2.6", "II.2.8"]
  duty: {who: coes, when: sizing}
  example:
    es: Una desviación estándar de 96 MW en la demanda y otra de 72 MW en la eólica no suman 168 MW, sino 120.
    en: Standard deviations of 96 MW in demand and 72 MW in wind do not make 168 MW, but 120.
    given: {first_spread: 96, second_spread: 72}
    gives: {convolved_spread: 120}

"II.2.8":
  title: {es: Nivel de confianza, en: Confidence level}
  summary:
    es: >-
      La reserva debe bastar para la variabilidad con una confianza p del 90 % o más. Nuestra copia se
      interrumpe a mitad de este numeral. Según el Informe 075-2026-GRT (2.2.1), con el 90 % se toman los
      percentiles 95 (a subir) y 5 (a bajar).
    en: >-
      The reserve must cover the variability with a confidence p of 90% or more. Our copy breaks off in the
      middle of this clause. According to Report 075-2026-GRT (2.2.1), at 90% the 95th percentile gives the
      upward reserve and the 5th percentile the downward reserve.
  nature: descriptive
  related: ["II.2.7", "IX.3"]
  duty: {who: coes, when: sizing}
  example:
    es: La normal conjunta tiene una media de 6 MW y una desviación de 120 MW. Con 90 % de confianza, z es 1.645.
    en: The joint normal has a mean of 6 MW and a deviation of 120 MW. At 90 % confidence, z is 1.645.
    given: {fitted_mean: 6, fitted_spread: 120, z_score: 1.645}
    gives: {upward_quantile: 203.4, downward_quantile: 191.4}
