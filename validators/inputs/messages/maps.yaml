# Rows that would mend a fault. Each sentence ends with its row, so that nothing clings to it when it is copied.
row:
  es: esta fila en mapa.csv ({header}) → {row}
  en: this row in mapa.csv ({header}) → {row}
some_table:
  es: Si contiene datos, indique su tabla con «{row}»; si no, omítalo con {ignored}
  en: If it holds data, name its table with “{row}”; if not, pass it over with {ignored}
this_table:
  es: Si es la tabla {table}, indíquelo con «{row}»; si no, omítalo con {ignored}
  en: If it is the table {table}, say so with “{row}”; if not, pass it over with {ignored}
this_column:
  es: Si es la columna {name}, indíquelo con «{row}»; si no, descártela con {ignored}
  en: If it is the column {name}, say so with “{row}”; if not, drop it with {ignored}
or_ignore:
  es: Corrija la hoja, o descarte la columna con {ignored}
  en: Mend the sheet, or drop the column with {ignored}
if_headers:
  es: O diga qué es cada encabezado, con filas como «{row}». Si no es esa tabla, omítalo con {ignored}
  en: Or say what each header is, with rows like “{row}”. If it is not that table, pass it over with {ignored}
if_column:
  es: Si es «{label}», basta con {row}
  en: If it is “{label}”, all it takes is {row}
if_cells:
  es: Si es lo que contienen las celdas de la matriz, basta con {row}
  en: If it is what the matrix's cells hold, all it takes is {row}
if_across:
  es: Si sus valores son los encabezados de las columnas, basta con {row}
  en: If its values are what heads the columns, all it takes is {row}
in_partner:
  es: También puede darla otra hoja con la misma forma, que lleve su nombre.
  en: Another sheet of the same shape, named after it, may give it too.
if_starts:
  es: " Si marcan el inicio solo aquí, basta con {row}"
  en: " If they mark starts only here, all it takes is {row}"
if_header:
  es: Si está bajo otro encabezado, escríbalo en lugar de «…» en {row}
  en: If it stands under another header, write that in place of “…” in {row}
if_constant:
  es: Si tiene un solo valor en todo el bloque, escríbalo en lugar de «…» en {row}
  en: If it has one value in the whole block, write that in place of “…” in {row}

# Faults of the map and of the aliases
bad_range:
  es: «{value}» no es un rango. Escríbalo como A4:Y35, o como A4:Y para llegar hasta la última fila.
  en: “{value}” is not a range. Write it like A4:Y35, or like A4:Y to reach the last row.
unknown_table:
  es: No existe la tabla «{value}».{hint} Escriba el nombre de una tabla, o ignorar.
  en: There is no table “{value}”.{hint} Write the name of a table, or ignorar.
unknown_field:
  es: "La tabla no tiene la columna «{value}».{hint} Use ignorar o una de estas: {known}."
  en: "The table has no column “{value}”.{hint} Use ignorar or one of these: {known}."
foreign_field:
  es: El mapa le asigna la columna «{value}», que la tabla {table} no tiene. Indique la tabla en esa fila del mapa.
  en: The map gives it the column “{value}”, which the table {table} lacks. Name the table in that row of the map.
not_for_cells:
  es: "El mapa dice que las celdas contienen «{value}», que no es un valor de la tabla. Use @columnas, o uno de estos: {known}."
  en: "The map says that the cells hold “{value}”, which is no value of the table. Use @columnas, or one of these: {known}."
no_field:
  es: "{header} necesita un campo. Escriba la columna de la tabla a la que corresponde."
  en: "{header} needs a campo. Write the table's column that it stands for."
half_a_row:
  es: La fila da un valor, pero no dice de qué. Escriba un campo para darlo a todo el bloque, o un encabezado para elegir filas.
  en: The row gives a value, but not of what. Write a campo to give it to the whole block, or an encabezado to pick rows.
no_such_header:
  es: El mapa elige filas por el encabezado «{label}», que no está aquí. Corríjalo en el mapa.
  en: The map picks rows by the header “{label}”, which is not here. Mend it in the map.
alias_field:
  es: Ninguna tabla tiene la columna «{value}».{hint} Corríjala, o déjela en blanco para que rija en todas.
  en: No table has the column “{value}”.{hint} Mend it, or leave it blank for the alias to hold in all.
alias_circle:
  es: Los alias de «{name}» vuelven a ese mismo nombre. Deje solo los que llevan al nombre correcto.
  en: The aliases of “{name}” lead back to that same name. Keep only those that lead to the right one.

# What was done on the map's word
ignored:
  es: El mapa indica omitirlo.
  en: The map says to pass it over.
filtered:
  es: "solo se leyeron las filas con {values} en {label}; {count:~quedó|quedaron} fuera {count:fila|filas}."
  en: "only the rows with {values} in {label} were read; {count:row was|rows were} left out."
idle_rows:
  es: "{count:~la fila|las filas} {rows} no {count:~corresponde|corresponden} a ningún archivo u hoja de este caso."
  en: "{count:~row|rows} {rows} {count:~matches|match} no file or sheet of this case."
