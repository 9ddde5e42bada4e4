title: {es: Resumen de meses, en: Summary of months}
span: {es: "de {first} a {last}", en: "from {first} to {last}"}
money:
  es: "{money}, por errores en {wrong} de {count} meses"
  en: "{money}, for errors in {wrong} of {count} months"
owes: {es: "El COES debe S/ {amount} a {who}", en: "COES owes {who} S/ {amount}"}
favoured: {es: "Las liquidaciones favorecen en S/ {amount} a {who}", en: "The liquidations favour {who} by S/ {amount}"}
both_ways:
  es: Hay S/ {receivable} por cobrar y S/ {payable} por pagar
  en: S/ {receivable} are receivable and S/ {payable} payable
breach: {es: "Hay incumplimientos en {alike} de {count} meses", en: "There are breaches in {alike} of {count} months"}
dispute:
  es: Su registro y el del COES discrepan en {alike} de {count} meses
  en: Your record and COES's differ in {alike} of {count} months
incomplete: {es: "Aún sin conclusión en {alike} de {count} meses", en: "No conclusion yet in {alike} of {count} months"}
partial:
  es: Sin incumplimientos en lo verificado de {count} meses; en {alike} queda algo sin verificar o por revisar
  en: No breach in what was checked of {count} months; in {alike} something is left unchecked or to review
clean: {es: "Los {count} meses están conformes en todo lo verificado", en: "All {count} months are right in all that was checked"}
also_open:
  es: En {count:mes|meses} más hay puntos en discrepancia o por confirmar.
  en: In {count:more month|more months} some points are in dispute or to be confirmed.
simulated:
  es: "{count:mes es una simulación|meses son simulaciones}, y su dinero en juego no entra en los totales."
  en: "{count:month is a simulation|months are simulations}, whose money at stake joins no total."
absent: {es: "No hay datos de {months}.", en: "There are no data for {months}."}

months: {es: Mes por mes, en: Month by month}
money_chart: {es: Dinero en juego en cada mes, en: Money at stake in each month}
receivable: {es: "Probado, por cobrar", en: "Proved, receivable"}
payable: {es: "Probado, por pagar", en: "Proved, payable"}
terms: {es: Términos recalculados (S/), en: Recomputed terms (S/)}
total: {es: Total, en: Total}
dash: {es: "Un guion es un valor desconocido, no un cero.", en: "A dash is an unknown value, not a zero."}
use_out:
  es: Con --out CARPETA se escriben el informe de cada mes y una página para todos (index.html).
  en: With --out DIR each month's report is written, with one page for them all (index.html).
