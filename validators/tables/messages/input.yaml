sheet: {es: "hoja {value}", en: "sheet {value}"}
row: {es: "fila {value}", en: "row {value}"}
column: {es: "columna {value}", en: "column {value}"}
place: {es: "{file}, fila {row}", en: "{file}, row {row}"}
hint: {es: " ¿Quiso decir «{name}»?", en: " Did you mean “{name}”?"}
unlisted:
  es: "«{name}» no figura en la tabla {table} (filas afectadas: {rows}). Corrija el nombre o agréguelo allí.{hint}"
  en: "“{name}” is not in the table {table} (rows affected: {rows}). Mend the name or add it there.{hint}"
conflict:
  es: Esta fila tiene la misma clave ({key}) que {other}, pero otro valor. Deje solo la correcta.
  en: This row has the same key ({key}) as {other}, but another value. Keep only the right one.
more_conflicts:
  es: >-
    Hay {count:valor|valores} más que {count:~contradice|contradicen} a {other}. Si son dos versiones de lo mismo, retire
    una u omítala en el mapa; si no, revise sus fechas.
  en: >-
    {count:more value contradicts|more values contradict} {other}. If they are two versions of one thing, remove one or
    pass it over in the map; if not, check their dates.
overfull:
  es: >-
    Junto con {others}, los tramos de esta hora suman {minutes} minutos, más de 60. Elimine la fila repetida o
    indique los minutos de cada tramo.{advice}
  en: >-
    Together with {others}, this hour's stretches add up to {minutes} minutes, more than 60. Remove the repeated
    row or give each stretch its minutes.{advice}
two_records:
  es: " Si uno de los archivos es su propio registro de lo mismo, entréguelo con --own."
  en: " If one of the files is your own record of the same thing, give it with --own."
near:
  es: " ¿Quiso decir «{name}»? Si es así, basta con {remedy}"
  en: " Did you mean “{name}”? If so, all it takes is {remedy}"
alias_row:
  es: esta fila en alias.csv (nombre,equivale_a,campo) → {row}
  en: this row in alias.csv (nombre,equivale_a,campo) → {row}
counted_twice:
  es: >-
    En {place}, la fila {row} es igual a la {other} ({count:fila repetida|filas repetidas} en total). Se contaron como
    tramos distintos de la misma hora. Borre la fila si se pegó dos veces.
  en: >-
    In {place}, row {row} is the same as row {other} ({count:repeated row|repeated rows} in all). They were counted as
    separate stretches of one hour. Delete the row if it was pasted twice.
read_once:
  es: >-
    En {place}, la fila {row} es igual a la {other} ({count:fila repetida|filas repetidas} en total). Se leyó una sola
    vez. Revise si debía decir otra cosa.
  en: >-
    In {place}, row {row} is the same as row {other} ({count:repeated row|repeated rows} in all). It was read once.
    Check whether it should have said something else.
cost_without_time:
  es: Cada costo marginal necesita su periodo (1 a 24) o su intervalo (1 a 96). Complete una de esas columnas.
  en: Each marginal cost needs its periodo (1 to 24) or its intervalo (1 to 96). Fill in one of those columns.
no_executed:
  es: Falta esta columna. Agréguela, o entregue también la exportación de medidores del COES.
  en: This column is missing. Add it, or also give COES's meter export (medidores).
period_without_date:
  es: La fila indica un periodo, pero no su fecha. Agregue la fecha, o borre el periodo si el monto es mensual.
  en: The row gives a period but not its date. Add the date, or clear the period if the amount is monthly.
term_without_direction:
  es: La norma no divide {term} por sentido. Sume ambos sentidos en una fila y deje el sentido en blanco.
  en: The norm does not split {term} by direction. Add both directions into one row and leave the direction blank.
unknown_setting:
  es: "No existe el parámetro «{name}».{hint} Use uno de estos: {known}."
  en: "There is no parameter “{name}”.{hint} Use one of these: {known}."
unknown_reading:
  es: "No hay una lectura con opciones que tenga ese nombre. Use una de estas: {known}."
  en: "No switchable reading has that name. Use one of these: {known}."
unknown_choice:
  es: "«{choice}» no es una opción de esta lectura. Use una de estas: {known}."
  en: "“{choice}” is not a choice of this reading. Use one of these: {known}."
bad_month:
  es: «{month}» no es un mes. Escríbalo como AAAA-MM, por ejemplo 2026-10.
  en: “{month}” is not a month. Write it as YYYY-MM, such as 2026-10.
bad_language:
  es: «{language}» no es un idioma disponible. Use es o en.
  en: “{language}” is not an available language. Use es or en.
no_events:
  es: No se entregó la tabla {table}, así que se supone que no hubo nada que listar en ella. {what}
  en: The table {table} was not given, so it is assumed that there was nothing to list in it. {what}
no_event_rows:
  es: La tabla {table} no tiene filas, así que se supone que no hubo nada que listar en ella. {what}
  en: The table {table} has no rows, so it is assumed that there was nothing to list in it. {what}
nothing_ran:
  es: "No se pudo ejecutar ninguna verificación. Tablas reconocidas: {tables}. {advice}"
  en: "No check could run. Tables recognised: {tables}. {advice}"
nothing_ran_add:
  es: "Para verificar algo, agregue una de estas opciones: {missing}."
  en: "To check something, add one of these: {missing}."
nothing_ran_empty:
  es: "Estas no tienen filas; llénelas: {tables}."
  en: "These have no rows; fill them in: {tables}."
nothing_ran_template:
  es: Nombre cada archivo u hoja como su tabla; «pr22 template CARPETA» crea libros en blanco.
  en: Name each file or sheet after its table; “pr22 template DIR” writes blank workbooks.
none: {es: ninguna, en: none}
interval_outside_period:
  es: El intervalo {interval} no cae en el periodo {period}. Numere los intervalos del día de 1 a 96.
  en: Interval {interval} does not fall in period {period}. Number the day's intervals from 1 to 96.
cost_twice:
  es: Esta hora ya tiene un costo horario en {other}. Deje el horario o los cuartos de hora, no ambos.
  en: This hour already has an hourly cost in {other}. Keep the hourly cost or the quarter hours, not both.
several_months:
  es: >-
    Las tablas de la liquidación abarcan varios meses ({months}). Elija uno con --month, por ejemplo --month {last},
    o audítelos todos con --month all.
  en: >-
    The liquidation's tables span several months ({months}). Pick one with --month, such as --month {last}, or audit
    them all with --month all.
empty_month:
  es: Las tablas de la liquidación no tienen filas de {month}, sino de {months}. Corrija --month.
  en: The liquidation's tables have no rows in {month}, only in {months}. Mend --month.
no_days:
  es: Las tablas de la liquidación no tienen ninguna fila. Complete las tablas reserva y precios.
  en: The liquidation's tables have no rows at all. Fill in reserva and precios.
