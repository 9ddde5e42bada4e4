title: {es: Qué se verificó, en: What was checked}
judged_figures: {es: "{count:cifra comparada|cifras comparadas}", en: "{count:figure|figures} compared"}
judged_rows: {es: "{count:fila revisada|filas revisadas}", en: "{count:row|rows} checked"}
judged_periods: {es: "{count:periodo revisado|periodos revisados}", en: "{count:period|periods} checked"}
judged_days: {es: "{count:día revisado|días revisados}", en: "{count:day|days} checked"}
judged_cycles: {es: "{count:ciclo revisado|ciclos revisados}", en: "{count:cycle|cycles} checked"}
judged_subjects: {es: "{count:caso revisado|casos revisados}", en: "{count:case|cases} checked"}
to_judge_figures: {es: "{count:cifra|cifras} por comparar", en: "{count:figure|figures} to compare"}
to_judge_rows: {es: "{count:fila|filas} por revisar", en: "{count:row|rows} to check"}
to_judge_periods: {es: "{count:periodo|periodos} por revisar", en: "{count:period|periods} to check"}
to_judge_days: {es: "{count:día|días} por revisar", en: "{count:day|days} to check"}
to_judge_cycles: {es: "{count:ciclo|ciclos} por revisar", en: "{count:cycle|cycles} to check"}
to_judge_subjects: {es: "{count:caso|casos} por revisar", en: "{count:case|cases} to check"}
with_findings: {es: "{line}, con hallazgos", en: "{line}, with findings"}
recomputed:
  es: solo se recalculó, sin cifra del COES con que comparar
  en: recomputed, with nothing of COES's to compare
nothing: {es: nada que juzgar en estos datos, en: nothing to judge in these data}
ran:
  es: la revisión se hizo, pero este informe no dice cuánto juzgó
  en: the check ran, but this report does not say how much it judged
forecast_recomputed:
  es: se puede recalcular, pero no hay cifra del COES con que comparar
  en: can be recomputed, but there is nothing of COES's to compare
forecast_nothing: {es: no hay nada que juzgar en estos datos, en: there is nothing to judge in these data}
forecast_ran: {es: se puede revisar, en: can be checked}
lacking: {es: "{titles}: sin verificar; {lacks}", en: "{titles}: not checked; {lacks}"}
part: {es: "{clause} se verifica solo en parte. {part}", en: "{clause} is checked only in part. {part}"}
other_clauses: {es: "{titles} y {count} cláusulas más", en: "{titles} and {count} more clauses"}
more_lines: {es: "{count} cláusulas verificadas más", en: "{count} more clauses checked"}
idle: {es: "Sin verificar, por no tener sus tablas: {areas}.", en: "Not checked, for lack of their tables: {areas}."}
payments: {es: Pagos de los participantes, en: Participants' payments}
rest_of: {es: "{area} (el resto)", en: "{area} (the rest)"}
