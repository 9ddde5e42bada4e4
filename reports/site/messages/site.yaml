help: {es: "Genera el sitio de cláusulas, con los informes que se le den.", en: "Build the clause site, with any reports given."}
out: {es: Carpeta del sitio., en: Folder of the site.}
report: {es: Un report.json que incluir. Se puede repetir., en: A report.json to include. May be repeated.}
needs_extra:
  es: Falta MkDocs Material. Instale coes-pr22 con el extra docs; desde el repositorio, pip install ".[docs]".
  en: MkDocs Material is missing. Install coes-pr22 with the extra docs; from the repository, pip install ".[docs]".
not_empty:
  es: Contiene {name}, que no es parte de un sitio generado. Elija una carpeta nueva o vacía en --out.
  en: It holds {name}, which is not part of a generated site. Choose a new or empty folder for --out.
unreadable_report:
  es: No existe o no se puede leer. Revise la ruta.
  en: It does not exist or cannot be read. Check the path.
not_a_report:
  es: No es un report.json que esta versión entienda (falla en «{reason}»). Use el que escribe --out, o actualice coes-pr22.
  en: It is not a report.json that this version understands (it fails at “{reason}”). Use the one that --out writes, or upgrade coes-pr22.

language: {es: Español, en: English}
other_language: {es: English, en: Español}
guides: {es: Guías, en: Guides}
reference: {es: Referencia, en: Reference}
subjects: {es: Por tema, en: By subject}
clauses: {es: Todas las cláusulas, en: All clauses}
find_clause: {es: Buscar una cláusula, en: Find a clause}
nothing_found: {es: Ninguna cláusula coincide., en: No clause matches.}
tree: {es: Índice de la norma, en: Contents of the norm}
clauses_about:
  es: El estado de cada cláusula se deduce del código que la implementa; nadie lo declara.
  en: Each clause's status is derived from the code that implements it; nobody declares it.
means_computed: {es: Tiene una fórmula que da un número., en: It has a formula that yields a number.}
means_checked: {es: El programa la contrasta con los datos., en: The program holds the data against it.}
means_attested: {es: Solo una persona puede confirmarla., en: Only a person can confirm it.}
means_descriptive: {es: Define o describe; no hay nada que confirmar., en: It defines or describes; there is nothing to confirm.}
count: {es: Cláusulas, en: Clauses}
in_part: {es: en parte, en: in part}
case_count: {es: Casos, en: Cases}
symbol: {es: Símbolo, en: Symbol}
meaning: {es: Significado, en: Meaning}
unit: {es: Unidad, en: Unit}
value: {es: Valor, en: Value}
formula: {es: Fórmula, en: Formula}
condition: {es: Condición, en: Condition}
supporting: {es: Fórmulas de apoyo, en: Supporting formulas}
legal_number: {es: Cifra de la norma, en: Number of the norm}
example: {es: Un ejemplo, en: An example}
more_cases: {es: Más casos, en: More cases}
try_it: {es: Repítalo con sus cifras, en: Try it with your figures}
holds: {es: se cumple, en: it holds}
fails: {es: no se cumple, en: it does not hold}
what_is_checked: {es: Qué verificamos y con qué datos, en: "What we check, and from which data"}
how_computed:
  es: Hacemos el cálculo con sus datos y, si usted aporta la cifra publicada, la comparamos. Lo que no se pudo juzgar queda así señalado en el informe.
  en: We do the calculation on your data and, if you give the published figure, compare it. What could not be judged is shown as such in the report.
how_checked:
  es: Contrastamos sus datos con esta cláusula. Lo que no se pudo juzgar queda así señalado en el informe.
  en: We hold your data against this clause. What could not be judged is shown as such in the report.
how_attested:
  es: No la verificamos con datos. Una persona puede declararla cumplida o incumplida, con su evidencia, en la tabla declaraciones.
  en: We do not check it from data. A person may declare it met or not, with evidence, in the table declaraciones.
how_descriptive: {es: Nada; esta cláusula define o describe., en: Nothing; this clause defines or describes.}
table: {es: Tabla, en: Table}
partly: {es: Solo en parte., en: Only in part.}
also_read: {es: "También se leen, si se entregan:", en: "Also read, if given:"}
table_holds: {es: Qué contiene, en: What it holds}
doubts: {es: Dudas, en: Doubts}
more_findings: {es: "Y {count:hallazgo|hallazgos} más en el informe.", en: "And {count:more finding|more findings} in the report."}
case_inputs: {es: Datos del caso, en: The case's data}
first_rows: {es: "primeras {shown} de {count} filas", en: "first {shown} of {count} rows"}
none: {es: ninguno, en: none}
default: {es: por defecto, en: default}
cited_by: {es: Hallazgos que la citan, en: Findings that cite it}
see_also: {es: Véase también, en: See also}
readings_about:
  es: >-
    Donde el texto es ambiguo o tiene una errata, aplicamos estas lecturas; cada informe nombra las que le afectan.
    Son lecturas técnicas, no opiniones legales. Bajo cada una va lo que dice el Informe N° 075-2026-GRT, según lo
    clasificó un modelo de lenguaje; abra el pasaje antes de citarlo.
  en: >-
    Where the text is ambiguous or misprinted we apply these readings; each report names those that affect it. They
    are technical readings, not legal opinions. Under each stands what Informe N° 075-2026-GRT says of it,
    model-labelled; open the passage before you cite it.
in_json: {es: en JSON, en: in JSON}
switchable: {es: Con opciones, en: Switchable}
fixed: {es: Fijas, en: Fixed}
changes_about:
  es: >-
    El PR-22 anterior, aprobado con la Resolución N° 003-2020-OS/CD, frente al que propone el Informe N° 075-2026-GRT. No
    tenemos el texto anterior: todo lo que aquí se dice de él, y cada motivo, resume ese informe.
  en: >-
    The former PR-22, approved by Resolución N° 003-2020-OS/CD, beside the one that Informe N° 075-2026-GRT proposes. We
    do not have the former text: all that is said of it here, and each reason, sums up that report.
former_text: {es: PR-22 de 2020, en: PR-22 of 2020}
this_text: {es: Este texto, en: This text}
glossary_changes: {es: Cambios en el Glosario del COES, en: Amendments to COES's Glosario}
diagrams: {es: Esquemas, en: Diagrams}
diagrams_about: {es: Cada recuadro lleva a su cláusula., en: Each box leads to its clause.}
diagram: {es: "Esquema: {title}", en: "Diagram: {title}"}
glossary: {es: Glosario, en: Glossary}
term: {es: Término, en: Term}
everyday_words: {es: También se busca como, en: Also found as}
glossary_amended: {es: Cambia en el Glosario del COES., en: It changes in COES's Glosario.}
settings: {es: Parámetros, en: Parameters}
tables: {es: Tablas y parámetros, en: Tables and parameters}
tables_about:
  es: Una tabla es un archivo o una hoja con su nombre. El orden de las columnas no importa.
  en: A table is a file or a sheet of its name. The order of the columns does not matter.
events:
  es: Si falta o está vacía, se supone que no hubo nada que listar.
  en: If it is absent or empty, it is assumed that there was nothing to list.
streamed: {es: Puede ser CSV o Parquet de cualquier tamaño., en: It may be CSV or Parquet of any size.}
column: {es: Columna, en: Column}
values: {es: Valores, en: Values}
required: {es: Obligatoria, en: Required}
default_value: {es: Por defecto, en: Default}
kind_str: {es: texto, en: text}
kind_int: {es: entero, en: whole number}
kind_Decimal: {es: número, en: number}
kind_bool: {es: sí o no, en: si or no}
kind_date: {es: fecha, en: date}
kind_Month: {es: mes, en: month}
kind_datetime: {es: fecha y hora, en: date and time}
key: {es: Clave, en: Key}
settings_about:
  es: Se dan con --set CLAVE=VALOR o en la tabla parametros. Si están en ambos, manda --set.
  en: They are given with --set KEY=VALUE or in the table parametros. If in both, --set prevails.
results: {es: Tablas de resultados, en: Result tables}
results_about:
  es: Las tablas de la clave «results» de report.json. Los números son textos decimales, y null es un valor desconocido.
  en: The tables of results in report.json. Numbers are decimal strings, and null is an unknown value.
shared_keys: {es: Claves comunes a varias tablas, en: Keys common to several tables}
reports: {es: Informes, en: Reports}
no_reports:
  es: Este sitio no incluye informes. Agréguelos con pr22 docs --report report.json.
  en: This site includes no reports. Add them with pr22 docs --report report.json.
