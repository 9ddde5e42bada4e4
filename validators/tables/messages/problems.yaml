more:
  es: "Hay {count:caso más|casos más} de este tipo de error, en: {places}."
  en: "There {count:~is|are} {count:more case|more cases} of this kind of fault, in: {places}."
rows:
  es: "{file} ({count:~fila|filas} {rows})"
  en: "{file} ({count:~row|rows} {rows})"
other_places:
  es: "y {count:archivo u hoja más|archivos u hojas más}"
  en: "and {count:more file or sheet|more files or sheets}"
options:
  es: las opciones
  en: the options
