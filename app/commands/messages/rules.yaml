help: {es: "Lista las cláusulas, o muestra una.", en: "List the clauses, or show one."}
id: {es: "Una cláusula (IV.1.6), o un numeral o anexo entero (11, IV).", en: "A clause (IV.1.6), or a whole numeral or anexo (11, IV)."}
search: {es: Solo las que mencionan estas palabras., en: Only those that mention these words.}
unknown:
  es: No existe la cláusula «{id}».{hint} «pr22 rules» las lista todas.
  en: There is no clause “{id}”.{hint} “pr22 rules” lists them all.
no_match: {es: "Ninguna cláusula menciona «{words}».", en: "No clause mentions “{words}”."}
title: {es: Título, en: Title}
computed: {es: calculada, en: computed}
checked: {es: verificada, en: checked}
attested: {es: por declaración, en: attested}
descriptive: {es: descriptiva, en: descriptive}
formulas: {es: Fórmulas, en: Formulas}
parameters: {es: Parámetros de la norma, en: Parameters of the norm}
readings: {es: Lecturas, en: Readings}
tables: {es: Tablas de entrada, en: Input tables}
related: {es: Cláusulas relacionadas, en: Related clauses}
code: {es: Código, en: Code}
