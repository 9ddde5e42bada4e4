# Each mistake completes the sentences `one` and `several`. The letter to COES quotes them, so they name no table,
# file or option.
execution_ignored:
  es: liquidando la reserva programada y no la ejecutada
  en: settling the programmed reserve instead of the executed one
execution_always:
  es: liquidando la reserva ejecutada sin atender a su causa
  en: settling the executed reserve whatever its cause
blameless_charged:
  es: cobrando reserva faltante no imputable al agente
  en: charging missing reserve that was not the agent's fault
not_prorated:
  es: contando la hora entera sin prorratear los minutos
  en: counting the whole hour without prorating the minutes
penalty_factor:
  es: omitiendo el factor {factor} del pago
  en: leaving out the payment's factor of {factor}
called_factor:
  es: omitiendo el factor {factor} sobre el CMgCP de la reserva requerida
  en: leaving out the factor of {factor} on CMgCP for called reserve
called_uncapped:
  es: pagando la reserva requerida al precio de mercado sin el tope del CMgCP
  en: paying called reserve at the market price without the cap on CMgCP
uplift:
  es: con el precio sin el factor {factor} por reparto de déficit
  en: taking the price without its factor of {factor} for a shared deficit
coverage_limit:
  es: sin considerar el Precio Límite del Mercado de Cobertura
  en: disregarding the coverage market's price limit
swapped:
  es: cruzando los sentidos a subir y a bajar
  en: swapping the upward and downward directions
shifted:
  es: tomando los datos de la hora contigua
  en: taking the neighbouring hour's data
run_early:
  es: iniciando la compensación una hora antes de lo debido
  en: starting the compensation one period early
run_late:
  es: iniciando la compensación una hora después de lo debido
  en: starting the compensation one period late
run_cut:
  es: reiniciando a medianoche la cuenta de periodos consecutivos
  en: restarting the count of consecutive periods at midnight
floored:
  es: llevando a cero los montos negativos
  en: taking negative amounts as zero
rounded_inputs:
  es: redondeando los datos de entrada
  en: rounding the inputs
left_out:
  es: omitiendo {what}
  en: leaving out {what}
sign_reversed:
  es: invirtiendo el signo
  en: reversing the sign
rounded_parts:
  es: redondeando cada parte antes de sumar (la norma no lo prevé)
  en: rounding each part before adding (the norm does not provide for it)
plants_apart:
  es: sumando las desviaciones central por central sin compensarlas entre sí
  en: adding the deviations plant by plant without netting them
exclusions_counted:
  es: contando los intervalos excluidos
  en: counting the excluded intervals
equipment_not_netted:
  es: sin netear el consumo de los equipos no vinculados
  en: not netting the consumption of unlinked equipment
published_totals:
  es: con los totales del mercado que publicó y no con los recalculados
  en: taking the market totals that it published instead of the recomputed ones

one:
  es: La cifra del COES se obtiene {how}.
  en: COES's figure is reproduced by {how}.
several:
  es: "La cifra del COES se obtiene de {count} maneras: {how}."
  en: "COES's figure is reproduced in {count} ways: {how}."
the_amount: {es: el monto, en: the amount}
in_periods: {es: "{how} en {periods}", en: "{how} in {periods}"}
all_in_periods: {es: "{how}, en {periods}", en: "{how}, in {periods}"}
among_others: {es: "{how}, entre otras", en: "{how}, among others"}
comma: {es: "{first}, {second}", en: "{first}, {second}"}
or: {es: "{first} o bien {second}", en: "{first} or {second}"}
or_else: {es: "{first}; o bien {second}", en: "{first}; or {second}"}
also: {es: "{first} y {second}", en: "{first} and {second}"}
its_period: {es: el periodo observado, en: the period at fault}
one_period:
  es: el periodo {period} del {date} (de {start} a {end})
  en: period {period} of {date} ({start} to {end})
periods: {es: "los periodos {periods:hours} del {date}", en: "periods {periods} of {date}"}
many_periods:
  es: "{count:periodo|periodos}, del {first} al {last}"
  en: "{count:period|periods}, from {first} to {last}"
of_terms: {es: "{periods}, en {terms}", en: "{periods}, in {terms}"}
