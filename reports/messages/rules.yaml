help: {es: "Lista las cláusulas, muestra una o las busca.", en: "List the clauses, show one or search them."}
id:
  es: Una cláusula o su cita (IV.1.6), un numeral o anexo entero (11, IV) o un símbolo (PRNS).
  en: A clause or its citation (IV.1.6), a whole numeral or anexo (11, IV) or a symbol (PRNS).
search:
  es: Palabras, una pregunta, un símbolo o una cita. Primero van las cláusulas que mejor responden.
  en: Words, a question, a symbol or a citation. The clauses that answer best come first.
unknown:
  es: «{id}» no es una cláusula ni un símbolo.{hint} Para buscar por palabras, use «pr22 rules --search».
  en: “{id}” is neither a clause nor a symbol.{hint} To search by words, use “pr22 rules --search”.
no_match: {es: "Ninguna cláusula menciona «{words}».", en: "No clause mentions “{words}”."}
clause: {es: Cláusula, en: Clause}
status: {es: Estado, en: Status}
title: {es: Título, en: Title}
computed: {es: calculada, en: computed}
checked: {es: verificada, en: checked}
attested: {es: por declaración, en: attested}
descriptive: {es: descriptiva, en: descriptive}
folds: {es: "Comprende {ids}.", en: "It takes in {ids}."}
amended:
  es: Modificada desde el {since} por {resolution}. El resumen y los ejemplos siguen el texto original.
  en: Amended from {since} by {resolution}. The summary and the examples follow the original text.
original: {es: "Texto original, hasta el {until}", en: "Original text, until {until}"}
since: {es: "Desde el {since}, por {resolution}", en: "From {since}, by {resolution}"}
duty: {es: "Quién, cuándo y con qué consecuencia", en: "Who, when and with what consequence"}
who: {es: Quién, en: Who}
when: {es: Cuándo, en: When}
otherwise: {es: Si no se cumple, en: If it is not met}
formulas: {es: Fórmulas, en: Formulas}
rules: {es: Reglas, en: Rules}
parameters: {es: Parámetros de la norma, en: Parameters of the norm}
unchecked: {es: Lo que no se verifica, en: What is not checked}
changes: {es: Qué cambió, en: What changed}
before: {es: Antes, en: Before}
now: {es: Ahora, en: Now}
why: {es: Por qué, en: Why}
answers: {es: Lo que aclara el informe de Osinergmin, en: What Osinergmin's report makes clear}
readings: {es: Lecturas, en: Readings}
tables: {es: Tablas de entrada, en: Input tables}
related: {es: Cláusulas relacionadas, en: Related clauses}
code: {es: Código, en: Code}
