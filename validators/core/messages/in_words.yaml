lacks: {es: "{count:~falta|faltan} {needs}", en: "{count:~needs|needs} {needs}"}
table: {es: "la tabla {table}", en: "the table {table}"}
named_table: {es: "{words} (tabla {table})", en: "{words} (table {table})"}
columns:
  es: "{count:~la columna|las columnas} {names} de la tabla {table}"
  en: "the {count:~column|columns} {names} of the table {table}"
settings:
  es: "{count:~el valor|los valores} de {names} (con --set, o en la tabla {table})"
  en: "the {count:~value|values} of {names} (with --set, or in the table {table})"
month: {es: el mes (--month), en: the month (--month)}
and: {es: "{first} y {last}", en: "{first} and {last}"}
more: {es: "{count} más", en: "{count} more"}
and_before_i: {es: "{first} e {last}", en: "{first} and {last}"}
or_other_tables:
  es: "{words} (tabla {table}, o alguna de estas: {others})"
  en: "{words} (table {table}, or one of these: {others})"
