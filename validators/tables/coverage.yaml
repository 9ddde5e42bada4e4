convocatoria:
  area: coverage
  es: Reserva que el Mercado de Cobertura demanda cada día. Puede ser un extracto del periodo de adjudicación.
  en: Reserve that the coverage market calls for each day. It may be an extract of the award period.
  columns:
    proyectada_mw:
      es: Reserva total proyectada para ese día y sentido, en promedio.
      en: Total reserve projected for that day and direction, on average.
ofertas_cobertura:
  area: coverage
  es: Ofertas al Mercado de Cobertura; una por URS, día y sentido.
  en: Offers to the coverage market; one for each URS, day and direction.
  columns:
    registrada: {es: "Fecha y hora de registro, que decide los empates.", en: "Date and time of registration, which decides ties."}
    simetrica:
      es: Si exige que se le adjudique lo mismo a subir y a bajar.
      en: Whether it requires the same to be awarded up and down.
