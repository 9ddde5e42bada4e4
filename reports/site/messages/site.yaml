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
  es: No se pudo leer ({reason}). Revise la ruta.
  en: It could not be read ({reason}). Check the path.
not_a_report:
  es: No es un report.json que esta versión entienda ({reason}). Use el que escribe --out, o actualice coes-pr22.
  en: It is not a report.json that this version understands ({reason}). Use the one that --out writes, or upgrade coes-pr22.

language: {es: Español, en: English}
other_language: {es: English, en: Español}
guides: {es: Guías, en: Guides}
reference: {es: Referencia, en: Reference}
subjects: {es: Por tema, en: By subject}
clauses: {es: Cláusulas y cobertura, en: Clauses and coverage}
clauses_about:
  es: El estado de cada cláusula se deduce del código que la implementa; nadie lo declara.
  en: Each clause's status is derived from the code that implements it; nobody declares it.
means_computed: {es: Tiene una fórmula que da un número., en: It has a formula that yields a number.}
means_checked: {es: El programa la contrasta con los datos., en: The program holds the data against it.}
means_attested: {es: Solo una persona puede confirmarla., en: Only a person can confirm it.}
means_descriptive: {es: Define o describe; no hay nada que confirmar., en: It defines or describes; there is nothing to confirm.}
count: {es: Cláusulas, en: Clauses}
case_count: {es: Casos, en: Cases}
numerals: {es: Numerales, en: Numerals}
transitory: {es: Disposiciones transitorias, en: Transitory provisions}
symbol: {es: Símbolo, en: Symbol}
meaning: {es: Significado, en: Meaning}
unit: {es: Unidad, en: Unit}
value: {es: Valor, en: Value}
cases: {es: Casos resueltos, en: Worked cases}
case_inputs: {es: Datos del caso, en: The case's data}
first_rows: {es: "primeras {shown} de {count} filas", en: "first {shown} of {count} rows"}
holds: {es: "→ se cumple:", en: "→ holds:"}
none: {es: ninguno, en: none}
default: {es: por defecto, en: default}
cited_by: {es: Hallazgos que la citan, en: Findings that cite it}
see_also: {es: Véase también, en: See also}
readings_about:
  es: >-
    Donde el texto es ambiguo o tiene una errata, aplicamos estas lecturas; cada informe nombra las que le afectan.
    Son lecturas técnicas, no opiniones legales.
  en: >-
    Where the text is ambiguous or misprinted we apply these readings; each report names those that affect it. They
    are technical readings, not legal opinions.
switchable: {es: Conmutables, en: Switchable}
fixed: {es: Fijas, en: Fixed}
glossary: {es: Glosario, en: Glossary}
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
kind_bool: {es: si o no, en: si or no}
kind_date: {es: fecha, en: date}
kind_datetime: {es: fecha y hora, en: date and time}
key: {es: Clave, en: Key}
settings_about:
  es: Se dan con --set CLAVE=VALOR o en la tabla parametros. Si están en ambos, manda --set.
  en: They are given with --set KEY=VALUE or in the table parametros. If in both, --set prevails.
results: {es: Tablas de resultados, en: Result tables}
results_about:
  es: Las tablas de results en report.json. Los números son textos decimales, y null es un valor desconocido.
  en: The tables of results in report.json. Numbers are decimal strings, and null is an unknown value.
shared_keys: {es: Claves comunes a varias tablas, en: Keys common to several tables}
reports: {es: Informes, en: Reports}
no_reports:
  es: Este sitio no incluye informes. Agréguelos con pr22 docs --report report.json.
  en: This site includes no reports. Add them with pr22 docs --report report.json.
