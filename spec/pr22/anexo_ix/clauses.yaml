"IX.1":
  title: {es: Uso máximo de la reserva, en: Peak use of the reserve}
  summary:
    es: >-
      Segundo a segundo se suma cuánto queda el setpoint por encima del basepoint en los grupos que dan RSF, y
      se divide entre la reserva a subir asignada a todas las URS; el mayor valor del periodo es α1. β1 se
      obtiene igual, con lo que queda por debajo y la reserva a bajar. Los datos son los del AGC y, si estuvo
      indisponible, el COES puede usar los mejores que tenga.
    en: >-
      Second by second, the excess of setpoint over basepoint is summed across the groups providing RSF and
      divided by the upward reserve assigned to all URS; the period's highest value is α1. β1 is obtained
      likewise, from the amount below the basepoint and the downward reserve. The data are the AGC's and,
      where it was unavailable, COES may use the best that it has.
  nature: descriptive
  related: ["IV.1.8"]
  duty: {who: coes, when: each-month}

"IX.2":
  title: {es: Distribución del uso máximo, en: Distribution of peak use}
  summary:
    es: >-
      Para cada Periodo de RRSF, una sola distribución normal modela juntos los máximos positivos y los
      negativos.
    en: >-
      For each RRSF period, a single normal distribution models the positive and negative peaks together.
  nature: descriptive
  related: ["IX.1", "IX.3"]
  duty: {who: coes, when: each-month}

"IX.3":
  title: {es: Reserva mínima, en: Minimum reserve}
  summary:
    es: >-
      De esa distribución sale la reserva mínima de cada periodo, en ambos sentidos. El nivel de confianza y
      los tipos de día (típico o feriado) son los del Anexo II.
    en: >-
      That distribution yields each period's minimum reserve, in both directions. The confidence level and the
      day types (typical or holiday) are those of Anexo II.
  nature: descriptive
  related: ["II.1.4", "II.2.8"]
  duty: {who: coes, when: each-month}
  main: [minimum_upward_reserve, minimum_downward_reserve]

"IX.4":
  title: {es: Publicación de la reserva mínima, en: Publishing the minimum reserve}
  summary:
    es: >-
      La reserva mínima sigue el calendario mensual de la reserva total (II.1.2): se publica con ella y rige
      desde el mismo día.
    en: >-
      The minimum reserve follows the monthly timetable of the total reserve (II.1.2): it is published with it
      and applies from the same day.
  nature: attested
  related: ["II.1.2"]
  duty: {who: coes, when: seventh}
