help: {es: Abre la página web local., en: Open the local web page.}
port: {es: Puerto en el que escucha; 0 toma uno libre., en: Port to listen on; 0 takes a free one.}
no_browser: {es: No abre el navegador., en: Do not open the browser.}
listening:
  es: La página está en {url} y solo responde a esta computadora. Deje esta ventana abierta; Ctrl+C la cierra.
  en: The page is at {url} and answers only to this computer. Leave this window open; Ctrl+C stops it.
port_busy:
  es: No se puede usar el puerto {port} ({reason}). Quizá ya haya un pr22 serve abierto; ciérrelo o elija otro con --port.
  en: Port {port} cannot be used ({reason}). Another pr22 serve may be open; stop it or choose another with --port.
foreign:
  es: Solo se atiende a la página local. Abra la dirección que imprimió pr22 serve.
  en: Only the local page is served. Open the address that pr22 serve printed.
too_large:
  es: La página admite hasta {megabytes} MB en total. Quite archivos, o use pr22 audit en una terminal.
  en: The page takes up to {megabytes} MB in all. Remove some files, or use pr22 audit in a terminal.
no_server:
  es: El programa no responde. Vuelva a ejecutar pr22 serve y reintente; sus archivos siguen en esta página.
  en: The program does not answer. Run pr22 serve again and retry; your files are still on this page.
failed:
  es: El programa falló por un error suyo y no verificó nada. La ventana de pr22 serve muestra el detalle.
  en: The program failed through a fault of its own and checked nothing. The window of pr22 serve shows the detail.
cannot_open:
  es: No se pudo abrir. Si es una carpeta, suelte los archivos que contiene.
  en: It could not be opened. If it is a folder, drop the files inside it.
no_files: {es: Aún no hay archivos. Elíjalos en el paso 1., en: There are no files yet. Choose them in step 1.}

title: {es: Verificador del PR-22, en: PR-22 checker}
private:
  es: Todo ocurre en esta computadora. Sus archivos no se envían a internet ni quedan guardados.
  en: Everything happens on this computer. Your files are not sent to the internet and are not kept.
step_files: {es: Sus archivos, en: Your files}
drop: {es: Suelte aquí un libro de Excel o varios archivos, en: Drop an Excel workbook or several files here}
choose: {es: Elegir archivos, en: Choose files}
formats: {es: "xlsx, xls, ods, CSV o Parquet; hasta {megabytes} MB", en: "xlsx, xls, ods, CSV or Parquet; up to {megabytes} MB"}
template: {es: "¿Empieza de cero? Llene una plantilla", en: "Starting from scratch? Fill in a template"}
download: {es: Descargar, en: Download}
example: {es: "¿Quiere verlo funcionar? Pruebe un ejemplo", en: "Want to see it work? Try an example"}
try: {es: Probar, en: Try it}
your_files: {es: Tablas reconocidas (filas), en: Tables recognised (rows)}
clear: {es: Quitar todos, en: Remove all}
remove: {es: Quitar, en: Remove}
allowed: {es: Verificaciones que permiten, en: Checks that they allow}
nothing_allowed: {es: Estas tablas aún no permiten ninguna., en: These tables allow none yet.}
step_run: {es: Opciones, en: Options}
job: {es: Tarea, en: Job}
job_audit: {es: Verificar, en: Audit}
job_award: {es: Adjudicar el Mercado de Cobertura, en: Award the coverage market}
job_size: {es: Dimensionar la reserva, en: Size the reserve}
month: {es: Mes (opcional), en: Month (optional)}
month_pattern: {es: AAAA-MM, en: YYYY-MM}
tolerance: {es: Tolerancia (S/), en: Tolerance (S/)}
run: {es: Ejecutar, en: Run}
other_settings: {es: Otros parámetros (los de --set), en: Other parameters (those of --set)}
reading: {es: Leyendo los archivos…, en: Reading the files…}
running: {es: Verificando…, en: Checking…}
writing: {es: Preparando el informe…, en: Writing the report…}
retry:
  es: Corrija el archivo y suéltelo de nuevo, o cambie las opciones. Lo demás se conserva.
  en: Mend the file and drop it again, or change the options. Everything else is kept.
step_report: {es: Informe, en: Report}
print: {es: Imprimir, en: Print}

working_days: {es: Días hábiles, en: Working days}
event_date: {es: Desde el día, en: From the day}
date_pattern: {es: DD/MM/AAAA, en: DD/MM/YYYY}
days: {es: Días hábiles, en: Working days}
days_off: {es: "Otros días no laborables, separados por comas", en: "Other non-working days, separated by commas"}
count: {es: Contar, en: Count}
lookup: {es: Buscar una cláusula, en: Look up a clause}
words: {es: Número o palabras, en: Number or words}
search: {es: Buscar, en: Search}
clauses_found: {es: "Cláusulas encontradas: {count}; se muestran {shown}.", en: "Clauses found: {count}; showing {shown}."}
