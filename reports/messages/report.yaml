kicker:
  es: PR-22 · Reserva rotante para regulación secundaria de frecuencia
  en: PR-22 · Spinning reserve for secondary frequency regulation
title_audit: {es: Informe de verificación, en: Audit report}
title_award: {es: Adjudicación del Mercado de Cobertura, en: Coverage-market award}
title_size: {es: Dimensionamiento de la reserva, en: Reserve sizing}
contents: {es: Contenido, en: Contents}
verdict_breach: {es: Se encontraron incumplimientos, en: Breaches were found}
verdict_incomplete: {es: Faltan datos para concluir, en: Data are missing for a conclusion}
verdict_clean: {es: Sin incumplimientos en lo que se verificó, en: No breach in what was checked}
tally_findings:
  es: "Incumplimientos: {breach} · Datos incompletos: {incomplete} · Advertencias: {warning} · Notas: {note}"
  en: "Breaches: {breach} · Incomplete data: {incomplete} · Warnings: {warning} · Notes: {note}"
tally_carried:
  es: "Incumplimientos que solo son consecuencia de otros: {count}"
  en: "Breaches that only follow from others: {count}"
tally_figures:
  es: "Cifras publicadas que coinciden: {match} · que difieren: {mismatch} · sin verificar: {unknown}"
  en: "Published figures that match: {match} · that differ: {mismatch} · unknown: {unknown}"
tally_clauses:
  es: "Cláusulas verificadas: {checked} · sin verificar, en todo o en parte: {skipped}"
  en: "Clauses checked: {checked} · not checked, wholly or in part: {skipped}"

breach: {es: Incumplimiento, en: Breach}
incomplete: {es: Datos incompletos, en: Incomplete}
warning: {es: Advertencia, en: Warning}
note: {es: Nota, en: Note}
consequence: {es: Consecuencia, en: Consequence}
match: {es: Coincide, en: Match}
mismatch: {es: Difiere, en: Mismatch}
unknown: {es: Sin verificar, en: Unknown}
subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
period: {es: "periodo {period}", en: "period {period}"}

stakes: {es: Dinero en juego (S/), en: Money at stake (S/)}
stakes_note:
  es: >-
    «A favor» es lo que se le debería al agente; «en contra», lo que él debería. Cada error se cuenta una vez, en su
    origen y al céntimo, por lo que la suma puede apartarse unos céntimos de la diferencia del mes.
  en: >-
    “In favour” is what the agent would be owed; “against”, what it would owe. Each error counts once, where it starts
    and to the céntimo, so the sum may be a few céntimos off the month's difference.
subject: {es: URS o participante, en: URS or participant}
whole_market: {es: El mercado en conjunto, en: The market as a whole}
in_favour: {es: A favor, en: In favour}
against: {es: En contra, en: Against}
net: {es: Neto, en: Net}
clause: {es: Cláusula, en: Clause}
severity: {es: Gravedad, en: Severity}

coverage: {es: Qué se verificó y qué no, en: What was and was not checked}
checked: {es: Verificado, en: Checked}
not_checked: {es: Sin verificar, en: Not checked}
lacks: {es: "falta {needs}.", en: "needs {needs}."}
column_of: {es: "la columna {column} de {table}", en: "the column {column} of {table}"}
idle_areas: {es: "Sin verificar, por no tener sus tablas:", en: "Not checked, for lack of their tables:"}
passed_over: {es: No se leyó, en: Not read}
some_passed_over: {es: "Archivos u hojas que no se leyeron: {count}.", en: "Files or sheets that were not read: {count}."}

comparison: {es: Publicado y recalculado, en: Published and recomputed}
comparison_note:
  es: >-
    En soles. La diferencia es lo publicado menos lo recalculado, y cada cifra se juzga con una tolerancia de
    S/ {tolerance}. Un guion es un valor desconocido, no un cero.
  en: >-
    In soles. The difference is published minus recomputed, and each figure is judged with a tolerance of
    S/ {tolerance}. A dash is an unknown value, not a zero.
term: {es: Término, en: Term}
scope: {es: Alcance, en: Scope}
published: {es: Publicado, en: Published}
recomputed: {es: Recalculado, en: Recomputed}
difference: {es: Diferencia, en: Difference}
status: {es: Estado, en: Status}
whole_month: {es: Mes, en: Month}
summed: {es: "Cifras sumadas: {count}", en: "Figures summed: {count}"}
matching: {es: Términos que coinciden, en: Terms that match}

findings: {es: Hallazgos, en: Findings}
no_findings: {es: No hay hallazgos en lo que se verificó., en: There are no findings in what was checked.}
some_findings:
  es: >-
    Se muestran {shown} de {count} hallazgos, los primeros de cada URS y cláusula; los filtros solo actúan sobre
    ellos. Los totales de arriba los cuentan todos, y report.json y report.xlsx los traen todos.
  en: >-
    Showing {shown} of {count} findings, the first ones of each URS and clause; the filters act on these alone. The
    totals above count them all, and report.json and report.xlsx hold them all.
more_findings: {es: "Y {count} más en el informe.", en: "And {count} more in the report."}
filtered: {es: "Filtro activo: se ven {shown} de {count} hallazgos.", en: "Filter on: {shown} of {count} findings are shown."}
of: {es: "{shown} de {count}", en: "{shown} of {count}"}
all: {es: Todo, en: All}
expand: {es: Abrir o cerrar los cálculos, en: Open or close the derivations}
causes: {es: "Origen:", en: "Causes:"}
derivation: {es: Cómo se calcula, en: How it is computed}
no_room:
  es: Este informe ya no tiene espacio para su cálculo; «pr22 explain» lo muestra.
  en: This report has no room left for its derivation; “pr22 explain” prints it.

results: {es: Resultados, en: Results}
rows: {es: "filas: {count}", en: "rows: {count}"}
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
dispute: {es: Discrepancia, en: Dispute}
