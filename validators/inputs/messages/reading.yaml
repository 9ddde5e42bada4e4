# Files
no_file:
  es: No existe. Revise la ruta.
  en: It does not exist. Check the path.
not_a_file:
  es: No es un archivo común. Indique un archivo o una carpeta.
  en: It is not an ordinary file. Give a file or a folder.
cannot_open:
  es: No se pudo abrir ({reason}). Ciérrelo si otro programa lo tiene abierto y revise sus permisos.
  en: It could not be opened ({reason}). Close it if another program has it open, and check its permissions.
no_table:
  es: >-
    Ni su nombre ni sus encabezados son los de una tabla. {remedy}
  en: >-
    Neither its name nor its headers are those of a table. {remedy}
other_format:
  es: Este formato no se lee. Si contiene datos, guárdelo como xlsx o CSV.
  en: This format is not read. If it holds data, save it as xlsx or CSV.
lock_file:
  es: Es el archivo temporal de un libro abierto. Los cambios sin guardar no se leen.
  en: It is the lock file of an open workbook. Unsaved changes are not read.
subfolder:
  es: Es una subcarpeta. Para leerla, indíquela también como ruta.
  en: It is a subfolder. To read it, give it as a path too.
copy:
  es: >-
    Todas sus filas repiten las de {other}, y se leyeron una sola vez.
  en: >-
    All its rows repeat those of {other}, and were read once.
blank_template:
  es: Es una plantilla sin llenar. Complete las hojas que necesite y guárdela.
  en: It is a template with nothing filled in. Fill in the sheets that you need and save it.
empty:
  es: Está vacío. Expórtelo de nuevo; una tabla sin filas conserva su encabezado.
  en: It is empty. Export it again; a table with no rows still has its header.
corrupt:
  es: El archivo está dañado o incompleto, o no es lo que indica su extensión. Descárguelo o guárdelo de nuevo.
  en: The file is corrupt or incomplete, or is not what its extension says. Download or save it again.
password:
  es: El libro está protegido con contraseña. Guarde una copia sin contraseña.
  en: The workbook is password-protected. Save a copy without the password.
not_text:
  es: El archivo está dañado o no es texto. Guárdelo de nuevo como CSV o xlsx.
  en: The file is corrupt or is not text. Save it again as CSV or xlsx.
parquet:
  es: Solo los registros por segundo se leen en Parquet. Guarde esta tabla como CSV o xlsx.
  en: Only per-second records are read from Parquet. Save this table as CSV or xlsx.
encoding:
  es: >-
    No se reconoce la codificación del texto. Guárdelo como «CSV UTF-8», o indíquela, por ejemplo con --set
    codificacion=cp850.
  en: The text's encoding is not recognised. Save it as “CSV UTF-8”, or state it, as in --set codificacion=cp850.
bad_quotes:
  es: >-
    Hay comillas sin cerrar o fuera de lugar, o una celda muy por encima del límite de {limit} caracteres. Corrija
    la fila.
  en: A quote is unclosed or misplaced, or a cell is far over the limit of {limit} characters. Mend the row.
too_large:
  es: El archivo supera el límite de {limit} MiB. Divídalo en varios.
  en: The file is over the limit of {limit} MiB. Split it into several.
unpacks_too_large:
  es: Descomprimido, el libro supera el límite de {limit} MiB. Divídalo o guárdelo como CSV.
  en: Unpacked, the workbook is over the limit of {limit} MiB. Split it or save it as CSV.
too_many_cells:
  es: >-
    Supera el límite de {rows} filas o {cells} celdas. {advice}
  en: >-
    It is over the limit of {rows} rows or {cells} cells. {advice}
unplaced_error:
  es: El libro tiene errores o fórmulas sin calcular que no se pueden ubicar. Ábralo en Excel y guárdelo de nuevo.
  en: The workbook has errors or uncalculated formulas that cannot be located. Open it in Excel and save it again.

# Tables and headers
near_table:
  es: >-
    Su nombre se parece al de la tabla {table}. {remedy}
  en: >-
    Its name is close to that of the table {table}. {remedy}
several_tables:
  es: >-
    Sus encabezados sirven para varias tablas ({tables}). Póngale el nombre de la que corresponde, o indíquela con
    {remedy}
  en: >-
    Its headers fit several tables ({tables}). Name it after the right one, or say which with {remedy}
no_header:
  es: >-
    No se encontró el encabezado de la tabla {table} en las primeras {rows} filas. Agregue una fila con las columnas
    {columns}. {remedy}
  en: >-
    The header of the table {table} was not found in the first {rows} rows. Add a row with the columns {columns}.
    {remedy}
missing_column:
  es: >-
    Falta la columna {name} de la tabla {table}. Se encontró: {found}. Agréguela o corrija su encabezado. {remedy}
  en: >-
    The column {name} of the table {table} is missing. Found: {found}. Add it or mend its header. {remedy}
near_column:
  es: >-
    El encabezado «{label}» se parece a {name}, que falta. {remedy}
  en: >-
    The header “{label}” is close to {name}, which is absent. {remedy}
data_above:
  es: "Hay datos encima del encabezado ({count:~fila|filas} {rows}). Mueva el encabezado arriba de ellos."
  en: "There are data above the header ({count:~row|rows} {rows}). Move the header above them."
repeated_column:
  es: >-
    Las columnas {letters} contienen lo mismo según su encabezado. Distíngalas, o descarte una con {remedy}
  en: >-
    By their headers, columns {letters} hold the same thing. Tell them apart, or drop one with {remedy}
bad_unit:
  es: >-
    La unidad «{unit}» no se puede convertir a la de esta columna ({wanted}). Corrija la unidad o convierta los
    valores.
  en: The unit “{unit}” cannot be converted to this column's ({wanted}). Mend the unit or convert the values.
no_unit:
  es: sin unidad
  en: no unit
unit_needed:
  es: >-
    No se indica si los valores son MWh o MW promedio. Escriba la unidad en el encabezado, como «{name}» o «{stem}
    (MW)», o en un título. Si son MW, basta con {remedy}
  en: >-
    Nothing says whether the values are MWh or average MW. State the unit in the header, as “{name}” or “{stem}
    (MW)”, or in a title. If they are MW, all it takes is {remedy}
percent:
  es: >-
    La columna está en %, pero ningún valor pasa de 1, y Excel guarda 15 % como 0.15. Escriba fracciones y quite
    el % del encabezado, o escriba cada valor como texto con su signo %.
  en: >-
    The column is in %, but no value is above 1, and Excel stores 15 % as 0.15. Write fractions and take the % out
    of the header, or write each value as text with its % sign.

# Rows
extra_cells:
  es: >-
    La fila tiene más celdas que las {count} del encabezado. Si un valor lleva coma, como 12,5, póngalo entre
    comillas o use punto decimal.
  en: >-
    The row has more cells than the header's {count}. If a value has a comma, as in 12,5, put it in quotes or use
    a decimal point.
second_block:
  es: >-
    Aquí empieza un segundo bloque, en un texto demasiado largo para buscarlos. Póngalo en otro archivo, o indique
    las filas de cada uno como en {remedy}
  en: >-
    A second block starts here, in a text too long to be searched for blocks. Put it in another file, or give the
    rows of each as in {remedy}
doubtful_total:
  es: >-
    «{value}» parece un total, pero no es la suma de las demás filas. Borre la fila si es un total; si no, escriba
    el nombre completo.
  en: >-
    “{value}” looks like a total, but is not the sum of the other rows. Delete the row if it is a total; if not,
    write the name in full.
more:
  es: "Hay {count:caso|casos} más del mismo error, en {count:~la fila|las filas} {rows}."
  en: "There {count:~is|are} {count:more case|more cases} of the same fault, in {count:~row|rows} {rows}."
starts_or_ends:
  es: >-
    Cada día empieza en 00:00, así que las horas podrían marcar el inicio del intervalo y no su fin. Indíquelo con
    --set marca_tiempo=inicio o --set marca_tiempo=fin.{remedy}
  en: >-
    Each day begins at 00:00, so the times may mark the start of their interval and not its end. Say which with
    --set marca_tiempo=inicio (start) or --set marca_tiempo=fin (end).{remedy}
which_midnight:
  es: No se puede saber qué día cierra la hora 00:00. Escriba 24:00 con la fecha del día que termina.
  en: There is no telling which day the time 00:00 closes. Write 24:00 with the date of the day that ends.
not_one_slot:
  es: El tramo no dura {minutes} minutos. Escriba una fila por cada periodo o intervalo.
  en: The span does not last {minutes} minutes. Write one row for each period or interval.
start_at_end:
  es: Ningún intervalo empieza a las 24:00 ni a las 23:59. Corrija la hora, o quite marca_tiempo=inicio.
  en: No interval starts at 24:00 or 23:59. Mend the time, or remove marca_tiempo=inicio.

# Cells
blank:
  es: Falta el valor. Complételo.
  en: The value is missing. Fill it in.
error_value:
  es: La celda tiene el error de hoja de cálculo {value}. Corrija la fórmula o escriba el valor.
  en: The cell holds the spreadsheet error {value}. Mend the formula or type the value.
uncalculated:
  es: La celda tiene una fórmula sin resultado guardado. Abra el libro en Excel, recalcúlelo y guárdelo.
  en: The cell holds a formula with no saved result. Open the workbook in Excel, recalculate it and save it.
too_long:
  es: «{value}» supera el límite de {limit} caracteres por celda. Acórtelo.
  en: “{value}” is over the limit of {limit} characters in a cell. Shorten it.
not_a_number:
  es: «{value}» no es un número. Escriba uno como 1234.5 o 1234,5.
  en: “{value}” is not a number. Write one like 1234.5 or 1234,5.
not_whole:
  es: «{value}» no es un número entero. Escríbalo sin decimales.
  en: “{value}” is not a whole number. Write it without decimals.
magnitude:
  es: «{value}» supera el límite de {digits} cifras enteras o {decimals} decimales. Corrija el número.
  en: “{value}” is over the limit of {digits} whole digits or {decimals} decimals. Mend the number.
ambiguous:
  es: >-
    «{value}» es ambiguo: puede ser {whole}{part} o llevar tres decimales, y el archivo no lo aclara. Indique el
    separador decimal con --set separador_decimal=coma o --set separador_decimal=punto.
  en: >-
    “{value}” is ambiguous: it may be {whole}{part} or have three decimals, and the file does not settle it. State
    the decimal mark with --set separador_decimal=coma (comma) or --set separador_decimal=punto (point).
ambiguous_alone:
  es: «{value}» es ambiguo. Escriba {whole}{part} o {whole}.{part}.
  en: “{value}” is ambiguous. Write {whole}{part} or {whole}.{part}.
unit_in_cell:
  es: >-
    «{value}» no es un número en la unidad de la columna ({unit}). Deje solo el número; otra unidad va en el
    encabezado.
  en: >-
    “{value}” is not a number in the column's unit ({unit}). Leave only the number; another unit goes in the
    header.
too_low:
  es: «{value}» es demasiado bajo. El mínimo es {low}.
  en: “{value}” is too low. The least allowed is {low}.
too_high:
  es: «{value}» es demasiado alto. El máximo es {high}.
  en: “{value}” is too high. The most allowed is {high}.
out_of_range:
  es: «{value}» está fuera de rango. Use un valor de {low} a {high}.
  en: “{value}” is out of range. Use a value from {low} to {high}.
not_a_choice:
  es: "«{value}» no es un valor admitido. Use uno de estos: {known}."
  en: "“{value}” is not an allowed value. Use one of these: {known}."
not_a_date:
  es: «{value}» no es una fecha válida. Escríbala como 31/10/2026 o 2026-10-31.
  en: “{value}” is not a valid date. Write it like 2026-10-31 or 31/10/2026.
month_first:
  es: >-
    «{value}» parece llevar el mes primero. Escriba las fechas como 31/10/2026 o 2026-10-31, o use --set
    orden_fecha=mes_dia.
  en: >-
    “{value}” seems to have the month first. Write dates like 2026-10-31 or 31/10/2026, or use --set
    orden_fecha=mes_dia.
no_time:
  es: A «{value}» le falta la hora. Escríbala como 31/10/2026 09:45.
  en: “{value}” has no time of day. Write it like 2026-10-31 09:45.
not_a_time:
  es: «{value}» no es una hora del día. Escriba el fin del intervalo, como 13:15.
  en: “{value}” is not a time of day. Write the interval's end, like 13:15.
off_grid:
  es: >-
    «{value}» no es el fin de un tramo de {minutes} minutos. Corrija la hora, o use el número del periodo o
    intervalo.
  en: >-
    “{value}” is not the end of a span of {minutes} minutes. Mend the time, or use the number of the period or
    interval.
time_in_date:
  es: «{value}» lleva hora, y aquí solo va la fecha. Quite la hora y use la columna periodo o intervalo.
  en: >-
    “{value}” has a time of day, where only the date belongs. Remove the time and use the column periodo or
    intervalo.

# Assumptions
in_file:
  es: "{file}: {what}"
  en: "{file}: {what}"
by_header:
  es: >-
    se leyó como la tabla {table}, por sus encabezados o su título.
  en: >-
    read as the table {table}, going by its headers or its title.
cp1252:
  es: no está en UTF-8; se leyó como Windows-1252.
  en: not in UTF-8; read as Windows-1252.
unread_columns:
  es: "no se {labels:~usó la columna|usaron las columnas} {labels}."
  en: "the {labels:~column|columns} {labels} {labels:~was|were} not used."
asides:
  es: "por ser total, nota o encabezado repetido, se {count:~omitió la fila|omitieron las filas} {rows}."
  en: "left out as totals, notes or repeated headers: {count:~row|rows} {rows}."
titles:
  es: "por estar encima del encabezado, se {count:~tomó como título la fila|tomaron como títulos las filas} {rows}."
  en: "taken as titles, being above the header: {count:~row|rows} {rows}."
unit_assumed:
  es: no indica la unidad de {name}; se tomó {unit}.
  en: no unit is stated for {name}; {unit} was taken.
thousands:
  es: en {name}, el separador de números como «{value}» se leyó como de miles.
  en: in {name}, the mark in numbers like “{value}” was read as a thousands mark.
dashes:
  es: en {name}, un guion se leyó como un monto de cero.
  en: in {name}, a dash was read as an amount of zero.
day_first:
  es: las fechas de {name} se leyeron con el día primero. Si el mes va primero, use --set orden_fecha=mes_dia.
  en: the dates of {name} were read day first. If the month comes first, use --set orden_fecha=mes_dia.
midnights:
  es: ninguna celda de {name} muestra una hora; se tomó 00:00.
  en: no cell of {name} shows a time of day; 00:00 was taken.
own_midnight:
  es: la hora 00:00 se leyó como el fin del día de su propia fecha.
  en: the time 00:00 was read as the end of the day of its own date.
next_midnight:
  es: la hora 00:00 se leyó como el fin del día anterior a su fecha.
  en: the time 00:00 was read as the end of the day before its date.
wide:
  es: se leyó como una tabla ancha, con valores de {value} y una columna por cada {key}.
  en: read as a wide table, with values of {value} and one column for each {key}.
from_title:
  es: "{name} se tomó del título: {value}."
  en: "{name} was taken from the title: {value}."
long_steps:
  es: >-
    los datos vienen cada {minutes} minutos, y el cálculo usa cuartos de hora. Cada fila se repartió en {parts}
    intervalos iguales, lo que oculta la variación entre ellos.
  en: >-
    the data come every {minutes} minutes, where the calculation uses quarter hours. Each row was spread over {parts}
    equal intervals, which hides the variation between them.
spellings:
  es: "Se unificaron nombres que solo difieren en mayúsculas, tildes o espacios: {pairs}."
  en: "Names that differ only in case, accents or spacing were unified: {pairs}."
