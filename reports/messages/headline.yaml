for_month: {es: " de {month}", en: " for {month}"}
owed_for: {es: " por {month}", en: " for {month}"}
agents: {es: "{count} agentes", en: "{count} agents"}
simulation: {es: "Simulación · {answer}", en: "Simulation · {answer}"}

owes:
  es: El COES debe S/ {amount} a {who}{month}, en {count:error|errores}
  en: COES owes {who} S/ {amount}{month}, in {count:error|errors}
would_owe:
  es: El COES debería S/ {amount} a {who}{month}, en {count:error|errores}
  en: COES would owe {who} S/ {amount}{month}, in {count:error|errors}
favoured:
  es: La liquidación{month} favorece en S/ {amount} a {who}, por {count:error|errores} del COES
  en: COES's liquidation{month} favours {who} by S/ {amount}, in {count:error|errors}
both_ways:
  es: "La liquidación{month} tiene {count:error|errores}: hay S/ {receivable} por cobrar y S/ {payable} por pagar"
  en: "The liquidation{month} has {count:error|errors}: S/ {receivable} are receivable and S/ {payable} payable"
cancel_out:
  es: La liquidación{month} tiene {count:error|errores}, con montos que se compensan
  en: The liquidation{month} has {count:error|errors}, whose amounts cancel out
breaches:
  es: "{count:incumplimiento comprobado|incumplimientos comprobados}"
  en: "{count:breach|breaches} found"
with_money: {es: "{answer}, con S/ {amount} en juego", en: "{answer}, with S/ {amount} at stake"}
in_area: {es: "{area}: {answer}", en: "{area}: {answer}"}

disputes:
  es: Su registro{month} y el del COES discrepan en {count:punto|puntos}
  en: Your record{month} and COES's differ on {count:point|points}
disputes_worth: {es: "{answer}; según el suyo hay {money}", en: "{answer}; by yours, {money}"}

unread:
  es: "Aún sin conclusión: no se {count:~leyó|leyeron} {files}, que {count:~puede|pueden} cambiar el resultado"
  en: "No conclusion yet: {files} {count:~was|were} not read, and could change the result"
to_confirm:
  es: "Aún sin conclusión: hay S/ {amount}{month} por confirmar, en {count:punto|puntos}"
  en: "No conclusion yet: S/ {amount}{month} remain to be confirmed, on {count:point|points}"
open_points:
  es: "Aún sin conclusión: {count:~queda|quedan} {count:punto|puntos} por aclarar"
  en: "No conclusion yet: {count:point remains|points remain} to be settled"
not_in_force:
  es: "Simulación: este texto del PR-22 aún no regía; con él habría {count:incumplimiento|incumplimientos}"
  en: "Simulation: this text of PR-22 was not yet in force; under it there would be {count:breach|breaches}"
not_in_force_money:
  es: "Simulación: este texto del PR-22 aún no regía; con él habría S/ {amount} en juego"
  en: "Simulation: this text of PR-22 was not yet in force; under it S/ {amount} would be at stake"

all_match:
  es: Las {count} cifras del COES{month} coinciden con el recálculo
  en: All {count} of COES's figures{month} match the recomputation
one_matches:
  es: La única cifra del COES{month} que se entregó coincide con el recálculo
  en: The one figure of COES's{month} that was given matches the recomputation
some_match:
  es: "{count:cifra|cifras} del COES{month} {count:~coincide|coinciden}; {rest:~queda|quedan} {rest} sin verificar"
  en: "{count:figure|figures} of COES's{month} {count:~matches|match}; {rest:is|are} left unchecked"
recomputed:
  es: "Solo recalculado: no se comparó ninguna cifra del COES"
  en: "Recomputed only: no figure of COES's was compared"
nothing_judged:
  es: "Nada verificado: estas tablas no traen nada que juzgar"
  en: "Nothing checked: these tables hold nothing to judge"
no_breach: {es: Sin incumplimientos en lo verificado, en: No breach in what was checked}
no_breach_in: {es: "{area}: sin incumplimientos en lo verificado", en: "{area}: no breach in what was checked"}
awarded:
  es: Adjudicación calculada, sin incumplimientos en lo verificado
  en: The award is computed, with no breach in what was checked
sized:
  es: Reserva dimensionada, sin incumplimientos en lo verificado
  en: The reserve is sized, with no breach in what was checked

offers_for_day: {es: "{count:oferta|ofertas} para el {day}", en: "{count:offer|offers} for {day}"}
offers_for_days: {es: "{count:oferta|ofertas} para {days} días", en: "{count:offer|offers} for {days} days"}
offers_stand:
  es: "{offers}: según lo verificado, ninguna debe cambiar"
  en: "{offers}: as far as checked, none must change"
offers_in_doubt:
  es: "{offers}: faltan datos para saber si todas son válidas"
  en: "{offers}: data are missing to tell whether all are valid"
offers_to_change:
  es: "{offers}: {count:debe|deben} cambiar{before}"
  en: "{offers}: {count:must|must} change{before}"
before: {es: " antes de las {deadline}", en: " before {deadline}"}
offers_to_review:
  es: "{offers}: {count:está|están} en duda y conviene {count:~revisarla|revisarlas}"
  en: "{offers}: {count:is|are} in doubt and worth a second look"
offers_late:
  es: "{offers}: {late:se presentó|se presentaron} fuera de plazo"
  en: "{offers}: {late:was|were} submitted late"
