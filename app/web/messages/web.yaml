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
  es: El programa falló por un error interno y no verificó nada. La ventana de pr22 serve muestra el detalle.
  en: The program failed through a fault of its own and checked nothing. The window of pr22 serve shows the detail.
cannot_open:
  es: No se pudo abrir. Si es una carpeta, suelte los archivos que contiene.
  en: It could not be opened. If it is a folder, drop the files inside it.
no_files: {es: Aún no hay archivos. Elíjalos en el paso 2., en: There are no files yet. Choose them in step 2.}
title: {es: Verificador del PR-22, en: PR-22 checker}
private:
  es: Todo ocurre en esta computadora. Sus archivos no se envían a internet ni quedan guardados.
  en: Everything happens on this computer. Your files are not sent to the internet and are not kept.
step_files: {es: Sus archivos, en: Your files}
drop: {es: "Suelte aquí sus archivos y los del COES, tal como están", en: "Drop your files and COES's here, as they are"}
choose: {es: Elegir archivos, en: Choose files}
formats: {es: "Excel, ods, CSV o Parquet; hasta {megabytes} MB", en: "Excel, ods, CSV or Parquet; up to {megabytes} MB"}
template: {es: "¿Empieza de cero? Llene una plantilla", en: "Starting from scratch? Fill in a template"}
download: {es: Descargar, en: Download}
example: {es: "¿Quiere verlo funcionar? Pruebe un ejemplo", en: "Want to see it work? Try an example"}
try: {es: Probar, en: Try it}
your_files: {es: Archivos, en: Files}
clear: {es: Quitar todos, en: Remove all}
remove: {es: Quitar, en: Remove}
allowed: {es: Qué se verificará con estos archivos, en: What these files will let us check}

step_run: {es: Verificar, en: Check}
job: {es: Qué hacer, en: What to do}
job_audit: {es: Verificar, en: Audit}
job_award: {es: Adjudicar el Mercado de Cobertura, en: Award the coverage market}
job_size: {es: Dimensionar la reserva, en: Size the reserve}
month: {es: Mes, en: Month}
run: {es: Verificar, en: Check}
other_settings: {es: Tolerancia y otros parámetros, en: Tolerance and other parameters}
reading: {es: Leyendo los archivos…, en: Reading the files…}
running: {es: Verificando…, en: Checking…}
writing: {es: Preparando el informe…, en: Writing the report…}
retry:
  es: Corrija el archivo y suéltelo de nuevo, o indique arriba qué contiene. Lo demás se conserva.
  en: Mend the file and drop it again, or say above what it holds. Everything else is kept.
step_report: {es: Informe, en: Report}
print: {es: Imprimir, en: Print}

working_days: {es: Días hábiles, en: Working days}
event_date: {es: Desde el día, en: From the day}
date_pattern: {es: DD/MM/AAAA, en: DD/MM/YYYY}
days: {es: Días hábiles, en: Working days}
days_off: {es: "Otros días no laborables, separados por comas", en: "Other non-working days, separated by commas"}
count: {es: Contar, en: Count}
lookup: {es: Buscar una cláusula, en: Look up a clause}
words: {es: "Palabras, símbolo o cita", en: "Words, symbol or citation"}
search: {es: Buscar, en: Search}
clauses_found: {es: "Cláusulas encontradas: {count}; se muestran {shown}.", en: "Clauses found: {count}; showing {shown}."}
only_own:
  es: Todos los archivos están marcados como registro propio. Agregue los del COES, o quite alguna marca.
  en: Every file is marked as your own record. Add COES's, or untick one.

manual: {es: Manual, en: Manual}
other_language: {es: English, en: Español}
step_task: {es: "¿Qué quiere verificar?", en: "What do you want to check?"}
task_liquidation: {es: Una liquidación, en: A liquidation}
task_liquidation_about:
  es: Lo que el COES reconoció y cobró a sus URS en el mes.
  en: What COES paid and charged your URS in the month.
task_payment: {es: Mi pago, en: My payment}
task_payment_about:
  es: La parte del servicio que le asignaron por sus desvíos y retiros.
  en: The share of the service that your deviations and withdrawals were charged.
task_offers: {es: Mis ofertas, en: My offers}
task_offers_about:
  es: Antes de enviarlas, lo que el COES no consideraría o recortaría.
  en: Before you send them, what COES would reject or cut.
task_other: {es: Otra cosa, en: Something else}
task_other_about:
  es: Calificación, plazos, resultados de los mercados, registros del AGC.
  en: Qualification, deadlines, market results, AGC records.
other_needs:
  es: >-
    Suelte lo que tenga: abajo verá qué se puede verificar y qué falta. Cada plantilla trae las tablas de un tema, con
    sus instrucciones.
  en: >-
    Drop what you have: below you will see what can be checked and what is missing. Each template holds one subject's
    tables, with their instructions.
weight_needed: {es: Se necesita, en: Needed}
weight_for_all_terms: {es: "Para la compensación adicional, PRNS y PRNDI", en: "For the additional compensation, PRNS and PRNDI"}
weight_for_every_check: {es: Para verificar la banda y el precio, en: To check the band and the price}
weight_if_any: {es: Solo si los hubo, en: Only if there were any}
arrived: {es: "en {file} y {more} más", en: "in {file} and {more} more"}
arrived_in_one: {es: "en {file}", en: "in {file}"}
missing: {es: falta, en: missing}
taken_as_none: {es: se supone que no hubo, en: taken as none}
own: {es: Registro propio, en: Own record}
about_own:
  es: Marque «Registro propio» solo en lo que quiera contrastar con la versión del COES de la misma tabla.
  en: Tick “Own record” only on what you want to set against COES's version of the same table.
help_us: {es: Díganos qué contienen estas hojas, en: Tell us what these sheets hold}
understood: {es: "Cómo se entendió lo demás ({count:hoja|hojas})", en: "How the rest was understood ({count:sheet|sheets})"}
state_read: {es: "{table} · {count:fila|filas}", en: "{table} · {count:row|rows}"}
state_streamed: {es: "{table}", en: "{table}"}
state_unread_columns: {es: Tiene columnas sin leer, en: Has unread columns}
state_faulty: {es: No se pudo leer, en: Could not be read}
state_unread: {es: Sin leer, en: Not read}
state_ignored: {es: Ignorada, en: Ignored}
state_hidden: {es: Oculta, en: Hidden}
state_copy: {es: Copia de otra, en: A copy of another}
like_files: {es: "{name}, y {count} más como ella", en: "{name}, and {count} more like it"}
why_unread:
  es: Parece traer datos del caso. Mientras no diga qué es, o no la ignore, el resultado quedará incompleto.
  en: It seems to hold data of the case. Until you say what it is, or ignore it, the result stays incomplete.
why_faulty:
  es: Aún no se puede leer. Indique lo que falta; el detalle está más abajo.
  en: It cannot be read yet. Say what is missing; the detail is further down.
why_columns:
  es: "Estas columnas podrían cambiar el resultado; diga qué contienen o ignórelas: {headers}."
  en: "These columns could change the result; say what they hold or ignore them: {headers}."
as_power: {es: "{name}, dado en MW promedio", en: "{name}, given as mean MW"}
near_name: {es: "«{name}» se parece a «{meant}».", en: "“{name}” looks like “{meant}”."}
first_rows: {es: Primeras filas, en: First rows}
what_is_it: {es: Esta hoja es, en: This sheet is}
what_columns: {es: Qué contiene cada columna, en: What each column holds}
column: {es: "Columna {letter}: {header}", en: "Column {letter}: {header}"}
if_matrix: {es: Si es una matriz, en: If it is a matrix}
across: {es: Los demás encabezados son, en: The other headers are}
cells: {es: Las celdas bajo ellos contienen, en: The cells under them hold}
same_for_all: {es: Lo que vale para toda la hoja y no está en ninguna columna, en: What holds for the whole sheet and is in no column}
as_read: {es: Así se leen sus primeras filas, en: Its first rows as read}
choose_one: {es: Elija…, en: Choose…}
as_recognised: {es: "{what} (reconocido)", en: "{what} (recognised)"}
ignore: {es: Ignorar, en: Ignore}
spellings: {es: Unir dos formas de escribir un nombre, en: Join two spellings of a name}
this_name: {es: Donde dice, en: Where it says}
is_the_same_as: {es: Léase, en: Read it as}
join: {es: Unir, en: Join}
keep_map:
  es: Guarde lo que indicó. Suéltelo con los archivos del próximo mes y no tendrá que repetirlo.
  en: Keep what you have told us. Drop it in with next month's files and you will not have to say it again.

company: {es: Empresa, en: Company}
everyone: {es: Todas, en: All of them}
every_month: {es: Todos los meses, en: Every month}
every_day: {es: Todos los días juntos, en: All the days together}
readings: {es: Lecturas de la norma, en: Readings of the norm}
showing: {es: Se muestra, en: Showing}
get_letter: {es: Descargar la carta al COES, en: Download the letter to COES}
get_corrected: {es: Descargar las ofertas corregidas, en: Download the corrected offers}
choose_company:
  es: Una carta es de una sola empresa. Elija la suya y verifique de nuevo.
  en: A letter is one company's. Choose yours and check again.
compare: {es: Comparar con un informe anterior (JSON), en: Compare with an earlier report (JSON)}
comparison: {es: Qué cambió, en: What changed}
derive: {es: Ver de dónde sale, en: See where it comes from}
