far_cells:
  es: >-
    La hoja llega hasta {cells:~la celda|las celdas} {cells}. Borre las celdas sueltas lejos de la tabla, o copie la
    tabla a otro libro.
  en: >-
    The sheet reaches {cells:~cell|cells} {cells}. Clear any stray cell far from the table, or copy the table to
    another workbook.
split:
  es: Divida la tabla en varios archivos.
  en: Split the table into several files.
too_much_text:
  es: El texto de las celdas supera el límite de {limit} MiB por libro. Borre los textos largos que se repiten.
  en: The cells' text is over the limit of {limit} MiB in a workbook. Clear the long texts that repeat.
no_memory:
  es: No hay memoria para cargarlo. Cierre otros programas, o guarde la tabla como CSV.
  en: There is not enough memory to load it. Close other programs, or save the table as CSV.
old_processor:
  es: >-
    Este procesador no tiene las instrucciones AVX2 con que se leen los registros por segundo. Instale la variante
    que no las necesita y repita: {python} -m pip install "polars[rtcompat]"
  en: >-
    This processor lacks the AVX2 instructions with which per-second records are read. Install the variant that
    does without them, and try again: {python} -m pip install "polars[rtcompat]"
