convocatoria:
  area: coverage
  es: Reserva que el Mercado de Cobertura demanda cada día. Puede ser un extracto del periodo de adjudicación.
  en: Reserve that the coverage market calls for each day. It may be an extract of the award period.
  columns:
    proyectada_mw:
      es: Reserva total proyectada para ese día y sentido, en promedio.
      en: Total reserve projected for that day and direction, on average.
    cierre_ofertas:
      es: Fecha y hora límite para enviar ofertas (10.1.2). Esta y las fechas que siguen pueden ir en una sola fila.
      en: Deadline for offers, with its time (10.1.2). This and the dates that follow may stand in one row only.
    plazo_resultados: {es: Fecha y hora límite para enviar los resultados (10.1.3)., en: "Deadline for the results, with its time (10.1.3)."}
    cierre_observaciones: {es: Fecha y hora límite para observarlos (10.1.4)., en: "Deadline for comments on them, with its time (10.1.4)."}
    plazo_definitivos: {es: Fecha y hora límite para enviar los resultados definitivos (10.1.5)., en: "Deadline for the final results, with its time (10.1.5)."}
    envio_resultados: {es: Fecha y hora en que el COES envió los resultados., en: Date and time at which COES sent the results.}
    envio_definitivos: {es: Fecha y hora en que el COES envió los resultados definitivos., en: Date and time at which COES sent the final results.}
ofertas_cobertura:
  area: coverage
  es: Ofertas al Mercado de Cobertura; una por URS, día y sentido.
  en: Offers to the coverage market; one for each URS, day and direction.
  columns:
    registrada: {es: "Fecha y hora de registro, que decide los empates.", en: "Date and time of registration, which decides ties."}
    simetrica:
      es: Si exige que se le adjudique lo mismo a subir y a bajar.
      en: Whether it requires the same to be awarded up and down.
