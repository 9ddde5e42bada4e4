several_companies:
  es: "Una carta es de una sola empresa, y los archivos traen varias: {companies}. Elija la suya con --company."
  en: "A letter is one company's, and the files hold several: {companies}. Choose yours with --company."
nothing_to_claim:
  es: >-
    No hay nada que reclamar: ningún incumplimiento ni discrepancia deja dinero a favor de la empresa. Quite --letter
    para obtener solo el informe.
  en: >-
    There is nothing to claim: no breach or dispute leaves money in the company's favour. Leave out --letter to get the
    report alone.
left_against:
  es: "La carta no incluye {count:hallazgo|hallazgos} en contra de la empresa, por S/ {amount}."
  en: "The letter leaves out {count:finding|findings} against the company, worth S/ {amount}."
left_unproved:
  es: "La carta no incluye {count:hallazgo|hallazgos} sin probar por falta de datos."
  en: "The letter leaves out {count:finding|findings} that the data do not prove."
left_without_money:
  es: "La carta no incluye {count:hallazgo|hallazgos} sin un monto que sea de la empresa."
  en: "The letter leaves out {count:finding|findings} with no amount that is the company's."
nothing_left_out: {es: La carta incluye todos los hallazgos., en: The letter holds every finding.}
taken_as_yours:
  es: "Ninguna URS trae titular, así que la carta toma todas estas por suyas: {urs}. Si no lo son, indique el titular."
  en: "No URS has a holder, so the letter takes all of these as yours: {urs}. If they are not, give their titular."
fill_in:
  es: Antes de enviar la carta, complete los campos resaltados entre corchetes.
  en: Before you send the letter, fill in the highlighted blanks in square brackets.
none_that_month: {es: "No hay carta, pues no hay nada que reclamar.", en: "There is no letter, as there is nothing to claim."}
in_month: {es: "{month}: {note}", en: "{month}: {note}"}

about_liquidation:
  es: Observaciones a la liquidación del servicio de Regulación Secundaria de Frecuencia de {month}
  en: Observations on the liquidation of secondary frequency regulation for {month}
about_results:
  es: Observaciones a los resultados del servicio de Regulación Secundaria de Frecuencia
  en: Observations on the results of the secondary frequency regulation service
heading: {es: "{subject}. {what}, {when}", en: "{subject}. {what}, {when}"}
numeral: {es: "el numeral {number} del PR-22", en: "numeral {number} of PR-22"}
anexo: {es: "el numeral {number} del Anexo {anexo} del PR-22", en: "numeral {number} of Anexo {anexo} of PR-22"}
whole_anexo: {es: "el Anexo {anexo} del PR-22", en: "Anexo {anexo} of PR-22"}
other_norm: {es: "lo dispuesto en {citation}", en: "{citation}"}
amended: {es: "{cited}, modificado por {by}", en: "{cited}, as amended by {by}"}
largest_cause: {es: "Véase la de mayor monto. {cause}", en: "Take the largest. {cause}"}
such_as: {es: "el caso de mayor monto, el {when}", en: "the largest case, on {when}"}
these_figures: {es: "estas {count} cifras", en: "these {count} figures"}
whole_span: {es: todo el periodo revisado, en: the whole span reviewed}
day: {es: "{date}", en: "{date}"}
days: {es: "del {first} al {last}", en: "from {first} to {last}"}
hour: {es: "{date}, periodo {period:hours}", en: "{date}, period {period:hours}"}
hours: {es: "{date}, periodos {periods} (entre las {start} y las {end})", en: "{date}, periods {periods} ({start} to {end})"}
direction: {es: ", a {direction}", en: ", {direction}"}
in_hour: {es: "Cálculo del {hour}: {equation}", en: "For {hour}: {equation}"}
in_part:
  es: "El monto es una suma. Una de sus partes ({hour}): {equation}"
  en: "The amount is a sum. One of its parts ({hour}): {equation}"
own_record: {es: "registro de la empresa:", en: "the company's record:"}
