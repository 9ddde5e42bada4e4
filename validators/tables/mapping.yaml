mapa:
  area: common
  es: Qué contiene cada archivo, hoja o columna que no se reconoce solo. «pr22 inspect --out» escribe uno para editar.
  en: What each file, sheet or column holds, where that is not recognised. “pr22 inspect --out” writes one to edit.
  columns:
    archivo: {es: "Nombre del archivo; * vale por cualquier texto.", en: "Name of the file; * stands for any text."}
    hoja: {es: "Nombre de la hoja, también con *. En blanco, todas.", en: "Name of the sheet, also with *. If blank, all."}
    rango: {es: "Celdas del bloque, como A4:Y35 o A4:Y.", en: "The block's cells, such as A4:Y35 or A4:Y."}
    tabla: {es: "Tabla que contiene, o ignorar.", en: "The table that it holds, or ignorar to pass it over."}
    encabezado:
      es: "Encabezado de una columna, su letra (@C), @columnas o @celdas."
      en: "A column's header, its letter (@C), @columnas or @celdas."
    campo:
      es: "Columna de la tabla, con su unidad si hace falta, o ignorar."
      en: "The table's column, with a unit if need be, or ignorar to drop it."
    valor:
      es: "Con campo, su valor en todo el bloque. Con encabezado, solo se leen las filas con ese valor."
      en: "With campo, its value in the whole block. With encabezado, only the rows with that value are read."
alias:
  area: common
  es: Otras formas de escribir un nombre o una palabra clave.
  en: Other spellings of a name or of a code word.
  columns:
    nombre: {es: Como está escrito en algún archivo., en: As some file spells it.}
    equivale_a: {es: Como debe leerse., en: How it is to be read.}
    campo: {es: "Columna en la que rige. En blanco, en todas.", en: "The column in which it holds. If blank, all."}
