help:
  es: Muestra cómo se leyó cada archivo. Detalla sus hojas, bloques y columnas, y lo que quedó sin leer.
  en: Show how each file was read. It lists the sheets, blocks and columns, and what was left unread.
out:
  es: Carpeta donde escribir un mapa.csv para editar. Nunca reemplaza uno que ya exista.
  en: Folder in which to write a mapa.csv to edit. One that is there already is never replaced.
month:
  es: Mes de los días numerados cuyo título no lo indica.
  en: The month of numbered days whose title does not give it.
read: {es: leído, en: read}
faulty: {es: con errores, en: has errors}
unread: {es: sin leer, en: not read}
ignored: {es: omitido, en: passed over}
hidden: {es: oculta, en: hidden}
copy: {es: copia, en: a copy}
rows: {es: "{count:fila|filas}", en: "{count:row|rows}"}
streamed: {es: sus filas se leen al verificar, en: its rows are read during the audit}
alike:
  es: "Igual en {count:archivo|archivos} más, hasta {last}."
  en: "Likewise in {count:more file|more files}, up to {last}."
column: {es: Columna, en: Column}
header: {es: Encabezado, en: Header}
meaning: {es: Se lee como, en: Read as}
missing: {es: "falta {name}", en: "{name} is missing"}
as_read: {es: "Primeras filas, como se leyeron:", en: "First rows, as read:"}
as_found: {es: "Primeras filas, como están:", en: "First rows, as they stand:"}
assumptions: {es: Supuestos, en: Assumptions}
doubts: {es: Por aclarar, en: To settle}
errors: {es: Errores que impiden verificar, en: Errors that would stop an audit}
nothing: {es: No hay archivos que leer., en: There are no files to read.}
next:
  es: Para corregir cómo se leyó algo, agregue --out CARPETA y edite el mapa.csv que se escribe allí.
  en: To correct a reading, add --out DIR and edit the mapa.csv that it writes.
written:
  es: Se escribió {path}. Complete sus celdas en blanco donde haga falta y déjelo, como mapa.csv, junto a sus archivos.
  en: Wrote {path}. Fill in its blank cells where needed, and keep it, as mapa.csv, beside your files.
