# The letter to COES quotes these, so they name no table, file or option.
execution_ignored:
  es: La cifra del COES se obtiene liquidando la reserva programada, y no la ejecutada, en {periods}.
  en: COES's figure is reproduced by settling the programmed reserve, not the executed one, in {periods}.
execution_always:
  es: La cifra del COES se obtiene liquidando la reserva ejecutada, sin atender a su causa, en {periods}.
  en: COES's figure is reproduced by settling the executed reserve, whatever its cause, in {periods}.
blameless_charged:
  es: La cifra del COES se obtiene cobrando reserva faltante no imputable al agente en {periods}.
  en: COES's figure is reproduced by charging missing reserve that was not the agent's fault in {periods}.
not_prorated:
  es: La cifra del COES se obtiene contando la hora entera, sin prorratear los minutos, en {periods}.
  en: COES's figure is reproduced by counting the whole hour, without prorating the minutes, in {periods}.
penalty_factor:
  es: La cifra del COES se obtiene omitiendo el factor {factor} del pago en {periods}.
  en: COES's figure is reproduced by leaving out the payment's factor of {factor} in {periods}.
called_factor:
  es: La cifra del COES se obtiene omitiendo el factor {factor} sobre el CMgCP de la reserva requerida en {periods}.
  en: COES's figure is reproduced by leaving out the factor of {factor} on CMgCP for called reserve in {periods}.
called_uncapped:
  es: La cifra del COES se obtiene pagando la reserva requerida al precio de mercado, sin el tope del CMgCP, en {periods}.
  en: COES's figure is reproduced by paying called reserve at the market price, without the cap on CMgCP, in {periods}.
uplift:
  es: La cifra del COES se obtiene con el precio sin el factor {factor} por reparto de déficit en {periods}.
  en: COES's figure is reproduced by the price without its factor of {factor} for a shared deficit in {periods}.
coverage_limit:
  es: La cifra del COES se obtiene sin considerar el Precio Límite del Mercado de Cobertura en {periods}.
  en: COES's figure is reproduced by disregarding the coverage market's price limit in {periods}.
swapped:
  es: La cifra del COES se obtiene cruzando los sentidos a subir y a bajar en {periods}.
  en: COES's figure is reproduced by swapping the upward and downward directions in {periods}.
shifted:
  es: La cifra del COES se obtiene tomando los datos de la hora contigua en {periods}.
  en: COES's figure is reproduced by taking the neighbouring hour's data in {periods}.
run_early:
  es: La cifra del COES se obtiene empezando a compensar un periodo antes, es decir, pagando {periods}.
  en: COES's figure is reproduced by starting the compensation one period early, that is, by paying {periods}.
run_late:
  es: La cifra del COES se obtiene empezando a compensar un periodo después, es decir, sin pagar {periods}.
  en: COES's figure is reproduced by starting the compensation one period late, that is, by not paying {periods}.
floored:
  es: La cifra del COES se obtiene llevando a cero los montos negativos en {periods}.
  en: COES's figure is reproduced by taking negative amounts as zero in {periods}.
rounded_inputs:
  es: La cifra del COES se obtiene redondeando los datos de entrada en {periods}.
  en: COES's figure is reproduced by rounding the inputs in {periods}.
left_out:
  es: La cifra del COES se obtiene omitiendo {periods}.
  en: COES's figure is reproduced by leaving out {periods}.
sign_reversed:
  es: La cifra del COES se obtiene invirtiendo el signo en {periods}.
  en: COES's figure is reproduced by reversing the sign in {periods}.
rounded_parts:
  es: La cifra del COES se obtiene redondeando cada parte antes de sumar; la norma no prevé ese redondeo.
  en: COES's figure is reproduced by rounding each part before adding; the norm provides for no such rounding.
plants_apart:
  es: La cifra del COES se obtiene sumando las desviaciones central por central, sin compensarlas entre sí.
  en: COES's figure is reproduced by adding the deviations plant by plant, without netting them.
exclusions_counted:
  es: La cifra del COES se obtiene contando los intervalos excluidos.
  en: COES's figure is reproduced by counting the excluded intervals.
equipment_not_netted:
  es: La cifra del COES se obtiene sin netear el consumo de los equipos no vinculados.
  en: COES's figure is reproduced by not netting the consumption of unlinked equipment.
published_totals:
  es: La cifra del COES se obtiene con los totales del mercado que publicó, que difieren de los recalculados.
  en: COES's figure is reproduced by the market totals that it published, which differ from the recomputed ones.

several:
  es: Hay {count} explicaciones posibles, y los datos no permiten elegir entre ellas. {causes}
  en: There are {count} possible explanations, and the data do not tell them apart. {causes}
and: {es: "{first} {second}", en: "{first} {second}"}
also: {es: "{first} y {second}", en: "{first} and {second}"}
its_period: {es: el periodo observado, en: the period at fault}
one_period:
  es: el periodo {period} del {date} (de {start} a {end})
  en: period {period} of {date} ({start} to {end})
periods: {es: "los periodos {periods} del {date}", en: "periods {periods} of {date}"}
many_periods:
  es: "{count:periodo|periodos}, del {first} al {last}"
  en: "{count:period|periods}, from {first} to {last}"
of_terms: {es: "{periods}, en {terms}", en: "{periods}, in {terms}"}
