block:
  es: "No se leyó {place}, que {why} y podría cambiar el resultado. {remedy}"
  en: "{place} was not read, and it {why}, so it could change the result. {remedy}"
column:
  es: "En {place} no se leyó la columna {letter} («{label}»), que {why}. {remedy}"
  en: "In {place}, column {letter} (“{label}”) was not read, and it {why}. {remedy}"
seems: {es: "parece contener la tabla {table}", en: "seems to hold the table {table}"}
names: {es: "tiene cifras de {names}", en: "has figures about {names}"}
shaped: {es: tiene cifras en forma de tabla, en: has figures laid out as a table}
could_be: {es: "podría ser {name}", en: "could be {name}"}
further_amounts: {es: también contiene montos, en: holds amounts too}
in_matrix: {es: tiene cifras como las demás de la matriz, en: has figures like the rest of the matrix}
other_dates: {es: da otras fechas que la columna fecha, en: gives other dates than the column fecha}
unopened:
  es: "{reason} Si no contiene datos, omítalo con {ignored}"
  en: "{reason} If it holds no data, pass it over with {ignored}"
is_the_sum:
  es: >-
    En {place}, «{name}» es la suma de las demás filas y se leyó como un participante. Si lo es, confírmelo con «{row}»;
    si es un total, omítalo con {ignored}
  en: >-
    In {place}, “{name}” is the sum of the other rows and was read as a participant. If it is one, confirm it with
    “{row}”; if it is a total, pass it over with {ignored}
two_sources:
  es: >-
    {first} (fila {row}) y {other} (fila {other_row}) dan tramos de {urs} para la misma hora, el periodo {period:hours}
    del {date}, y se sumaron. Si uno es su propio registro del mismo evento, entréguelo con --own.
  en: >-
    {first} (row {row}) and {other} (row {other_row}) both give stretches of {urs} for one hour, period {period:hours}
    of {date}, and they were added up. If one is your own record of the same event, give it with --own.
near_name:
  es: «{name}» y «{meant}» se leyeron como nombres distintos. Si son el mismo, basta con {remedy}
  en: “{name}” and “{meant}” were read as different names. If they are one, all it takes is {remedy}
swapped:
  es: >-
    {place} tiene {count:fila|filas} fuera de {month} que {count:~caería|caerían} dentro si el día y el mes estuvieran
    invertidos: la fila {row} dice {date} y podría ser {meant}. Corrija las fechas, o retire esas filas si son de otro mes.
  en: >-
    {place} has {count:row|rows} outside {month} that would fall inside it if day and month were swapped: row {row} says
    {date} and could be {meant}. Mend the dates, or remove those rows if they are of another month.
outside_month:
  es: "Por estar fuera de {month}, no entran en sus montos: {counts}."
  en: "Being outside {month}, these do not enter its amounts: {counts}."
rows_of: {es: "{count:fila|filas} de {table}", en: "{count:row|rows} of {table}"}
