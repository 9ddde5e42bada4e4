help:
  es: Muestra qué cambió entre dos informes. Sirve para una revisión del COES o para otro supuesto.
  en: Show what changed between two reports. It serves for a revision of COES's or for a what-if.
help_old: {es: "El report.json anterior, o su carpeta.", en: "The earlier report.json, or its folder."}
help_new: {es: "El report.json nuevo, o su carpeta.", en: "The later report.json, or its folder."}
help_out: {es: Carpeta para compare.html y compare.json., en: Folder for compare.html and compare.json.}
use_out:
  es: Con --out CARPETA se escribe la comparación completa (compare.html y compare.json).
  en: With --out DIR the full comparison is written (compare.html and compare.json).

unreadable:
  es: No se puede abrir ({reason}). Indique el report.json que escribió «pr22 audit --out».
  en: It cannot be opened ({reason}). Give the report.json that “pr22 audit --out” wrote.
not_a_report:
  es: No es un informe de este programa. Indique el report.json que escribió «pr22 audit --out».
  en: It is not a report of this program. Give the report.json that “pr22 audit --out” wrote.
several_months:
  es: Trae varios meses. Indique el report.json de uno solo, que está en la carpeta de ese mes.
  en: It holds several months. Give the report.json of one, which is in that month's folder.
newer_format:
  es: Tiene el formato {format}, posterior a esta versión. Actualice el programa.
  en: It has format {format}, which is later than this version. Update the program.
other_month:
  es: Los informes son de meses distintos ({old} y {new}). Compare dos del mismo mes; para ver varios, use --month all.
  en: The reports are of different months ({old} and {new}). Compare two of one month; to see several, use --month all.
other_job:
  es: Un informe es de «pr22 {old}» y el otro de «pr22 {new}». Compare dos del mismo comando.
  en: One report is of “pr22 {old}” and the other of “pr22 {new}”. Compare two of the same command.
other_company:
  es: Un informe es de {old} y el otro de {new}. Genere ambos con el mismo valor de --company.
  en: One report is of {old} and the other of {new}. Make both with the same --company.
everyone: {es: todas las empresas, en: every company}

title: {es: Comparación de informes, en: Comparison of reports}
counts:
  es: "{corrected:hallazgo corregido|hallazgos corregidos}, {remaining:pendiente|pendientes} y {new:nuevo|nuevos}"
  en: "{corrected:finding|findings} corrected, {remaining:remaining|remaining} and {new:new|new}"
all_corrected:
  es: "Se {count:~corrigió|corrigieron} {count:hallazgo|hallazgos}; no queda ninguno ni hay nuevos"
  en: "{count:finding was|findings were} corrected; none remains and none is new"
only_amounts:
  es: Ninguno de los dos informes tiene hallazgos abiertos; {count:~cambia|cambian} {count:monto|montos}
  en: Neither report has an open finding; {count:amount changes|amounts change}
same:
  es: Ninguno de los dos informes tiene hallazgos abiertos, y no cambia ningún monto de la liquidación
  en: Neither report has an open finding, and no amount of the liquidation changes
status_new: {es: Nuevos, en: New}
status_remaining: {es: Pendientes, en: Remaining}
status_corrected: {es: Corregidos, en: Corrected}
kind: {es: Tipo, en: Kind}
money_breach: {es: Probado, en: Proved}
money_dispute: {es: En discrepancia, en: In dispute}
money_incomplete: {es: Por confirmar, en: To confirm}
before: {es: Antes, en: Before}
after: {es: Ahora, en: Now}
moved: {es: Variación, en: Change}
move: {es: "S/ {before} → {after}", en: "S/ {before} → {after}"}
unmoved: {es: "S/ {amount}, sin cambio", en: "S/ {amount}, unchanged"}
unchecked: {es: sin verificar, en: not checked}
not_judged_again: {es: el informe nuevo no lo volvió a juzgar, en: the new report did not judge it again}
unchecked_money:
  es: Lo que el informe nuevo no volvió a juzgar se mantiene con su monto anterior.
  en: What the new report did not judge again is kept at its former amount.
published: {es: Montos publicados que cambian (S/), en: Published amounts that change (S/)}
recomputed: {es: Montos recalculados que cambian (S/), en: Recomputed amounts that change (S/)}
conditions: {es: En qué difieren las dos verificaciones, en: How the two runs differ}
condition_reading: {es: "Lectura: de {before} a {after}.", en: "Reading: from {before} to {after}."}
condition_parameter: {es: "Parámetro {name}: de {before} a {after}.", en: "Parameter {name}: from {before} to {after}."}
file_added: {es: "{name} solo está en la nueva.", en: "{name} is only in the later one."}
file_removed: {es: "{name} solo está en la anterior.", en: "{name} is only in the earlier one."}
file_changed: {es: "{name} cambió de contenido.", en: "{name} has other contents."}
