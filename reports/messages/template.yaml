help:
  es: Crea libros en blanco para llenar, uno por tarea.
  en: Write blank workbooks to fill in, one for each job.
folder:
  es: Carpeta donde crearlos.
  en: Folder to write them in.
written:
  es: "Creado: {path}"
  en: "Written: {path}"
kept:
  es: "Ya existe y no se tocó: {path}"
  en: "Already there, and left as it is: {path}"
next:
  es: "Llene el libro de su tarea y verifíquelo. Por ejemplo: pr22 audit {example}"
  en: "Fill in the workbook of your job and audit it. For example: pr22 audit {example}"
guide:
  es: Instrucciones
  en: Instructions
title:
  es: "Plantilla de pr22: {area}"
  en: "pr22 template: {area}"
how:
  es: Cada hoja es una tabla. Escriba o pegue los datos desde la fila 2, sin cambiar los encabezados.
  en: Each sheet is a table. Type or paste the data from row 2, leaving the headers as they are.
untouched:
  es: >-
    Una hoja sin filas cuenta como no entregada, igual que una columna opcional (de encabezado claro) que quede
    vacía.
  en: >-
    A sheet with no rows counts as not given, as does an optional column (with a pale header) that is left empty.
units:
  es: Si sus datos están en otra unidad, escríbala en el encabezado, como en «precio (S//kW-h)».
  en: If your data are in another unit, write it in the header, as in “precio (S//kW-h)”.
run:
  es: "Guarde el libro y ejecute: {commands}"
  en: "Save the workbook and run: {commands}"
events:
  es: Si queda vacía, se supone que no hubo nada que listar.
  en: If left empty, it is assumed that there was nothing to list.
streamed:
  es: "Un registro largo no cabe en una hoja: entréguelo como CSV o Parquet con estas columnas."
  en: "A long record does not fit in a sheet: give it as CSV or Parquet with these columns."
table:
  es: Hoja
  en: Sheet
column:
  es: Columna
  en: Column
unit:
  es: Unidad
  en: Unit
meaning:
  es: Qué contiene
  en: What it holds
settings:
  es: Claves de la hoja parametros
  en: Keys for the sheet parametros
required:
  es: Columna obligatoria.
  en: Required column.
optional:
  es: Columna opcional.
  en: Optional column.
default:
  es: "Por defecto: {value}."
  en: "Default: {value}."
choices:
  es: "Valores: {known}."
  en: "Values: {known}."
date:
  es: Escriba una fecha, como 31/10/2026.
  en: Type a date, like 2026-10-31.
month:
  es: Escriba un mes, como 2026-10 u octubre 2026.
  en: Type a month, like 2026-10 or October 2026.
instant:
  es: Escriba fecha y hora, como 31/10/2026 09:45.
  en: Type a date and time, like 2026-10-31 09:45.
instant_or_time:
  es: Escriba fecha y hora, como 31/10/2026 09:45, o solo la hora.
  en: Type a date and time, like 2026-10-31 09:45, or the time alone.
number:
  es: Escriba un número.
  en: Type a number.
at_least:
  es: Escriba un número no menor que {low}.
  en: Type a number no less than {low}.
between:
  es: Escriba un número de {low} a {high}.
  en: Type a number from {low} to {high}.
audit: {es: pr22 audit LIBRO.xlsx, en: pr22 audit WORKBOOK.xlsx}
award: {es: pr22 award LIBRO.xlsx, en: pr22 award WORKBOOK.xlsx}
size: {es: pr22 size LIBRO.xlsx --month AAAA-MM, en: pr22 size WORKBOOK.xlsx --month YYYY-MM}
