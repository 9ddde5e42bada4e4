reading: {es: "Leyendo {table}", en: "Reading {table}"}
unlisted:
  es: "«{name}» no figura en la tabla {table}. Corrija el nombre o agréguelo allí.{hint}"
  en: "“{name}” is not in the table {table}. Mend the name or add it there.{hint}"
stopped:
  es: Se dejó de leer el archivo tras estos errores; puede haber más del mismo tipo.
  en: Reading of the file stopped after these faults; there may be more of the same kind.
not_a_time:
  es: "«{value}» no es una hora del día. Escríbala como 13:15:04."
  en: "“{value}” is not a time of day. Write it like 13:15:04."
