# Faults
merged_amount:
  es: >-
    «{value}» está en las celdas combinadas {range}, y un monto o una energía puede ser la suma de todas. Sepárelas
    y escriba en cada una su parte.
  en: >-
    “{value}” stands in the merged cells {range}, and an amount or an energy may be the sum of them all. Unmerge
    them and give each its part.
bad_range:
  es: El rango va del {since} al {until}. Debe terminar en su primer día o después, y durar hasta {days} días.
  en: The range runs from {since} to {until}. It must end on or after its first day, and last at most {days} days.
bad_span:
  es: >-
    El evento va del {start} al {end}. Debe terminar después de empezar, y durar hasta {days} días. Si termina otro
    día, escriba fecha y hora en ambos extremos.
  en: >-
    The event runs from {start} to {end}. It must end after it starts, and last at most {days} days. If it ends on
    another day, write a date and a time at both ends.
no_span:
  es: Falta la hora de inicio o la de fin del evento, o su fecha. Escríbalas como 31/10/2026 18:15; un día entero termina a las 23:59.
  en: The event's start or end lacks its time or its date. Write them like 2026-10-31 18:15; a whole day ends at 23:59.
not_an_instant:
  es: «{value}» no es una hora ni una fecha con hora. Escríbala como 18:15 o 31/10/2026 18:15.
  en: “{value}” is neither a time nor a date with a time. Write it like 18:15 or 2026-10-31 18:15.
other_minutes:
  es: La fila indica {minutes} minutos, pero de su inicio a su fin hay {span}. Corrija uno de los dos.
  en: The row states {minutes} minutes, but there are {span} from its start to its end. Mend one or the other.
cut_too_long:
  es: Sus rangos dan más de {rows} filas. Revise sus fechas, o deje solo los del mes que se verifica.
  en: Its ranges make more than {rows} rows. Check their dates, or keep only those of the month being checked.
which_month:
  es: >-
    Los días están numerados, y nada indica su mes y su año. Escríbalos en un título, use --month, o póngalos en
    lugar de «…» en {remedy}
  en: >-
    The days are numbered, and nothing gives their month and year. Write them in a title, use --month, or put them
    in place of “…” in {remedy}
two_months:
  es: Al día {day} le sigue el {after}, así que los días parecen ser de dos meses. Escriba las fechas completas.
  en: Day {day} is followed by day {after}, so the days seem to be of two months. Write the dates in full.
unit_in_note:
  es: >-
    Esta nota habla de {unit}, y {name} se leería en {wanted}. Escriba la unidad correcta en el encabezado. Si es
    {unit}, basta con {remedy}
  en: >-
    This note speaks of {unit}, and {name} would be read in {wanted}. Write the right unit in the header. If it is
    {unit}, all it takes is {remedy}
no_such_day:
  es: En {month} no hay día {value}. Corrija el día o el mes.
  en: The month {month} has no day {value}. Mend the day or the month.
which_step:
  es: >-
    La numeración del día llega hasta {last}, y no se sabe cuánto dura cada paso. Si son medias horas, indíquelo con
    «{row}»; si son cuartos de hora, con {other}
  en: >-
    The day's numbering ends at {last}, and there is no telling how long each step lasts. If they are half hours, say
    so with “{row}”; if they are quarter hours, with {other}
no_partner:
  es: Ninguna otra hoja o bloque da {name} para esta misma fila. Complételo allí, o borre este valor.
  en: No other sheet or block gives {name} for this same row. Fill it in there, or clear this value.
streamed_block:
  es: Un registro por segundo debe ocupar todo su archivo. Guarde cada bloque en un archivo propio.
  en: A per-second record must take up its whole file. Save each block in a file of its own.

# Assumptions
guessed:
  es: la columna «{label}» se leyó como {name}.
  en: the column “{label}” was read as {name}.
from_name:
  es: "{name} se tomó del nombre de la hoja, del archivo o de la carpeta: {value}."
  en: "{name} was taken from the name of the sheet, file or folder: {value}."
day_numbers:
  es: los días numerados se leyeron como días de {month}.
  en: the numbered days were read as days of {month}.
from_zero:
  es: las horas 0 a 23 se leyeron como los periodos 1 a 24.
  en: the hours 0 to 23 were read as periods 1 to 24.
sections:
  es: "lo que {count:~dice la fila|dicen las filas} {rows} se aplicó a las filas que siguen."
  en: "what {count:~row|rows} {rows} {count:~states|state} was applied to the rows that follow."
composed:
  es: la fecha se formó con las columnas {labels}.
  en: the date was made from the columns {labels}.
starts:
  es: las horas del encabezado se leyeron como el inicio de cada intervalo.
  en: the times in the header were read as the start of each interval.
stretches:
  es: cada valor se leyó como un tramo de {minutes} minutos de su periodo.
  en: each value was read as a stretch of {minutes} minutes of its period.
end_of_day:
  es: un evento que termina a las 23:59 se leyó como que llega al fin del día.
  en: an event that ends at 23:59 was read as lasting to the end of the day.
overnight:
  es: un evento cuya hora de fin es anterior a la de inicio se leyó como que termina al día siguiente.
  en: an event whose end is earlier in the day than its start was read as ending on the next day.
merged_across:
  es: el valor de las celdas combinadas {ranges} se leyó en cada columna que abarcan.
  en: the value of the merged cells {ranges} was read in each column that they cover.
twin_column:
  es: la columna «{label}» figura dos veces con los mismos valores, y se leyó una vez.
  en: the column “{label}” stands twice with the same values, and was read once.
hidden_rows:
  es: "se {count:~leyó|leyeron} también {count:fila oculta o filtrada|filas ocultas o filtradas}: {rows}."
  en: "{count:hidden or filtered row was|hidden or filtered rows were} read too: {rows}."
not_offered:
  es: "las horas en blanco se leyeron como no ofertadas ({count:~fila|filas} {rows})."
  en: "blank hours were read as not offered ({count:~row|rows} {rows})."
cost_component:
  es: los componentes de energía y de congestión no son el costo marginal, y no se leyeron.
  en: the energy and congestion components are not the marginal cost, and were not read.
foreign_block:
  es: se leyó el bloque en soles, y no el que está en otra moneda.
  en: the block in soles was read, and not the one in another currency.
preliminary:
  es: >-
    tiene la forma de los costos marginales nodales del portal del COES, que terceros describen como preliminares.
    Los costos revisados pueden ser distintos.
  en: >-
    it has the layout of the nodal marginal costs on COES's portal, which third parties describe as preliminary. The
    revised costs may differ.
and_more:
  es: "{count} archivos u hojas, de {first} a {last}"
  en: "{count} files or sheets, from {first} to {last}"

# What is passed over
hidden_sheet:
  es: La hoja está oculta. Para leerla, muéstrela, o escriba su tabla en lugar de «…» en {remedy}
  en: The sheet is hidden. To read it, unhide it, or write its table in place of “…” in {remedy}
in_range:
  es: "Rango {range}: {what}"
  en: "Range {range}: {what}"
