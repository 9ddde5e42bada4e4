simulation:
  es: Hay días anteriores a la entrada en vigor de este texto (DT.2), en los que regía el PR-22 anterior.
  en: Some days precede this text's entry into force (DT.2); the former PR-22 governed them.
figures: {es: "De {count:cifra publicada|cifras publicadas}, {outcome}.", en: "Of {count:published figure|published figures}, {outcome}."}
match: {es: "{count:coincide|coinciden}", en: "{count:matches|match}"}
differ: {es: "{count:difiere|difieren}", en: "{count:differs|differ}"}
unknown: {es: "{count:queda|quedan} sin verificar", en: "{count:is|are} left unchecked"}
lacking:
  es: Por falta de datos, {count:cláusula quedó|cláusulas quedaron} sin verificar, en todo o en parte.
  en: For lack of data, {count:clause was|clauses were} left unchecked, wholly or in part.
other_breaches:
  es: Hay además {count:incumplimiento|incumplimientos} sin monto para una empresa.
  en: There {count:~is|are} also {count:breach|breaches} with no amount for any one company.
also_disputes:
  es: Aparte, su registro y el del COES discrepan en {count:punto|puntos}.
  en: Apart from that, your record and COES's differ on {count:point|points}.
also_doubts:
  es: "{count:~Queda|Quedan} además {count:punto|puntos} por confirmar."
  en: "{count:point also remains|points also remain} to be confirmed."

money: {es: Dinero en juego (S/), en: Money at stake (S/)}
company: {es: Empresa o URS, en: Company or URS}
whole_market: {es: El mercado en conjunto, en: The market as a whole}
proved: {es: Probado, en: Proved}
simulated: {es: Simulado, en: Simulated}
disputed: {es: En discrepancia, en: In dispute}
to_confirm: {es: Por confirmar, en: To confirm}
signs:
  es: Con +, lo que la empresa tiene por cobrar; con −, lo que tendría que pagar. Cada error se cuenta una vez.
  en: Plus is what the company is owed; minus, what it would have to pay. Each error counts once.
receivable: {es: "S/ {amount} por cobrar", en: "S/ {amount} receivable"}
payable: {es: "S/ {amount} por pagar", en: "S/ {amount} payable"}
of_market: {es: "S/ {amount} en el mercado", en: "S/ {amount} in the market"}

net_of: {es: "El mes de {company} (S/)", en: "The month of {company} (S/)"}
earns: {es: Liquidación de sus URS, en: Liquidation of its URS}
pays: {es: Su pago por el servicio, en: Its payment for the service}
net: {es: Total neto, en: Net total}

carried: {es: Totales que solo arrastran esas diferencias, en: Totals that only carry those differences}
doubt: {es: Falta aclarar un dato, en: Something in the data must be settled}
for_example: {es: "Uno de ellos: {finding}", en: "One of them: {finding}"}
findings: {es: "{count:hallazgo|hallazgos}", en: "{count:finding|findings}"}
if_in_force: {es: "{money}, si el texto rigiera", en: "{money}, were the text in force"}
if_confirmed: {es: "{money}, si se confirma", en: "{money}, if confirmed"}
unread: {es: Datos que no se leyeron, en: Data that were not read}
recomputed:
  es: El LIQ recalculado de {count:~la URS|las URS} es de S/ {amount}.
  en: The recomputed LIQ of {count:~the URS|all URS} comes to S/ {amount}.
late:
  es: De ellas, {count:se presentó|se presentaron} fuera de plazo.
  en: Of those, {count:was|were} submitted late.
updates:
  es: Ese plazo no rige para {count:oferta|ofertas} por cambiar, que {count:~es|son} para un RDO.
  en: That deadline does not apply to {count} of them, which {count:~is|are} for an RDO.
