kicker:
  es: PR-22 · Reserva rotante para regulación secundaria de frecuencia
  en: PR-22 · Spinning reserve for secondary frequency regulation
title_audit: {es: Informe de verificación, en: Audit report}
title_award: {es: Adjudicación del Mercado de Cobertura, en: Coverage-market award}
title_size: {es: Dimensionamiento de la reserva, en: Reserve sizing}
contents: {es: Contenido, en: Contents}

breach: {es: Incumplimiento, en: Breach}
dispute: {es: Discrepancia, en: Dispute}
incomplete: {es: Por confirmar, en: To confirm}
warning: {es: Advertencia, en: Warning}
note: {es: Nota, en: Note}
consequence: {es: Consecuencia, en: Consequence}
match: {es: Coincide, en: Match}
mismatch: {es: Difiere, en: Mismatch}
unknown: {es: Sin verificar, en: Unknown}

subject: {es: URS o participante, en: URS or participant}
clause: {es: Cláusula, en: Clause}
severity: {es: Gravedad, en: Severity}

passed_over: {es: No se leyó, en: Not read}
some_passed_over:
  es: "No se {count:~leyó|leyeron} {count:archivo u hoja|archivos u hojas}."
  en: "{count:file or sheet was|files or sheets were} not read."

comparison: {es: Publicado y recalculado, en: Published and recomputed}
comparison_note:
  es: >-
    En soles. La diferencia lleva + si el agente la tiene por cobrar y − si tendría que pagarla. Cada cifra se juzga
    con una tolerancia de S/ {tolerance}. Un guion es un valor desconocido, no un cero.
  en: >-
    In soles. A difference is plus if the agent is owed it and minus if it would have to pay it. Each figure is judged
    with a tolerance of S/ {tolerance}. A dash is an unknown value, not a zero.
owed: {es: Por cobrar (+) o pagar (−), en: Receivable (+) or payable (−)}
term: {es: Término, en: Term}
scope: {es: Alcance, en: Scope}
published: {es: Publicado, en: Published}
recomputed: {es: Recalculado, en: Recomputed}
status: {es: Estado, en: Status}
whole_month: {es: Mes, en: Month}
summed: {es: "Suma de {count:cifra|cifras}", en: "Sum of {count:figure|figures}"}
matching: {es: Términos que coinciden, en: Terms that match}

findings: {es: Hallazgos, en: Findings}
findings_by_cause: {es: "Hallazgos, por causa", en: Findings by cause}
members: {es: "Ver {count:hallazgo|hallazgos}", en: "See {count:finding|findings}"}
filter: {es: Filtrar, en: Filter}
unfilter: {es: Quitar el filtro, en: Clear the filter}
own_record: {es: "su registro:", en: "your record:"}
own_file: {es: Registro propio, en: Own record}
some_findings:
  es: >-
    Se muestran {shown} de {count} hallazgos, los primeros de cada URS y causa; los filtros solo actúan sobre
    ellos. Los totales de arriba los cuentan todos, y report.json y report.xlsx los traen todos.
  en: >-
    Showing {shown} of {count} findings, the first ones of each URS and cause; the filters act on these alone. The
    totals above count them all, and report.json and report.xlsx hold them all.
more_findings: {es: "Y {count} más en el informe.", en: "And {count} more in the report."}
filtered: {es: "Filtro activo: se ven {shown} de {count} hallazgos.", en: "Filter on: {shown} of {count} findings are shown."}
all: {es: Todo, en: All}
expand: {es: Abrir o cerrar los cálculos, en: Open or close the derivations}
causes: {es: "Origen:", en: "Causes:"}
derivation: {es: Cómo se calcula, en: How it is computed}
no_room:
  es: Este informe ya no tiene espacio para su cálculo; «pr22 explain» lo muestra.
  en: This report has no room left for its derivation; “pr22 explain” prints it.

results: {es: Resultados, en: Results}
rows: {es: "{count:fila|filas}", en: "{count:row|rows}"}
some_rows:
  es: Se muestran las primeras {shown} de {count} filas; report.json y report.xlsx las traen todas.
  en: Showing the first {shown} of {count} rows; report.json and report.xlsx hold them all.

clauses: {es: Cláusulas citadas, en: Clauses cited}
not_legal_text:
  es: Resumen en palabras propias. No es el texto legal; para un reclamo, cite la norma.
  en: A restatement in our own words. It is not the legal text; in a claim, quote the norm.
clause_page: {es: Página de la cláusula, en: The clause's page}

basis: {es: Supuestos y fuentes, en: Assumptions and sources}
assumptions: {es: Supuestos, en: Assumptions}
readings: {es: Lecturas de la norma, en: Readings of the norm}
readings_note:
  es: Donde el texto es ambiguo se aplicaron estas lecturas. Son lecturas técnicas, no opiniones legales.
  en: Where the text is ambiguous these readings were applied. They are technical readings, not legal opinions.
parameters: {es: Parámetros, en: Parameters}
inputs: {es: Archivos de entrada, en: Input files}
file: {es: Archivo, en: File}
tables: {es: Tablas (filas), en: Tables (rows)}
reviewed_by: {es: Revisado por, en: Reviewed by}
signed_on: {es: Fecha, en: Date}
signature: {es: Firma, en: Signature}
footer:
  es: >-
    Generado con coes-pr22 {version}, que aplica el texto del PR-22 propuesto para aprobación en el Informe
    N° 075-2026-GRT de Osinergmin. No es un documento del COES ni de Osinergmin.
  en: >-
    Generated with coes-pr22 {version}, which applies the text of PR-22 proposed for approval in Osinergmin's Informe
    N° 075-2026-GRT. It is not a document of COES or of Osinergmin.
written: {es: Archivos escritos, en: Files written}
use_out:
  es: Con --out CARPETA se escribe el informe completo (report.html y report.json).
  en: With --out DIR the full report is written (report.html and report.json).
