minimum-sample-hours:
  clauses: ["IX.1", "IX.2"]
  title:
    es: Horas que entran en la reserva mínima
    en: Hours that enter the minimum reserve
  text:
    es: >-
      El Anexo IX no dice cuánta historia usar. Tomamos los doce meses del Anexo II y, de ellos, las horas con
      registros completos y reserva asignada en ambos sentidos.
    en: >-
      Anexo IX does not say how much history to use. We take the twelve months of Anexo II and, within them, the
      hours with whole records and reserve assigned in both directions.

minimum-scale:
  clauses: ["IX.1", "IX.2", "IX.3"]
  title:
    es: De los factores de uso a la reserva mínima en MW
    en: From usage ratios to a minimum reserve in MW
  text:
    es: >-
      El Anexo IX parte de dos cocientes sin unidad (α1 y β1) y termina en una reserva en MW, sin explicar el
      paso. Ajustamos una sola normal a los α1, con signo positivo, y a los β1, con signo negativo, por
      periodo, tipo de día y época; IX.3 no nombra la época, que tomamos del Anexo II. Por defecto sus
      cuantiles se aplican a la reserva requerida, pues los cocientes miden qué fracción de la reserva se usó.
    en: >-
      Anexo IX starts from two unitless ratios (α1 and β1) and ends with a reserve in MW, without explaining
      the step. We fit a single normal distribution to the α1 values, taken as positive, and the β1 values,
      taken as negative, for each period, day type and season; IX.3 does not name the season, which we take
      from Anexo II. By default its quantiles are applied to the required reserve, since the ratios measure
      what fraction of the reserve was used.
  choices:
    required:
      es: >-
        Los cuantiles de los cocientes se multiplican por la reserva requerida.
      en: >-
        The quantiles of the ratios are multiplied by the required reserve.
    megawatts:
      es: >-
        La normal se ajusta directamente a los desvíos máximos en MW.
      en: >-
        The distribution is fitted directly to the peak deviations in MW.
