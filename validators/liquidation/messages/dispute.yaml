in_favour:
  es: "{figure}: el registro propio difiere del registro del COES, y la diferencia vale S/ {amount} a favor."
  en: "{figure}: the own record differs from COES's, and the difference is worth S/ {amount} in the company's favour."
against:
  es: "{figure}: el registro propio difiere del registro del COES, y la diferencia vale S/ {amount} en contra."
  en: "{figure}: the own record differs from COES's, and the difference is worth S/ {amount} against the company."
worth_nothing:
  es: "{figure}: el registro propio difiere del registro del COES, sin efecto en el monto."
  en: "{figure}: the own record differs from COES's, with no effect on the amount."
worth_unknown:
  es: "{figure}: el registro propio difiere del registro del COES. Para valorarlo faltan precios, costos o límites."
  en: "{figure}: the own record differs from COES's. Prices, costs or limits are missing to value it."
knock_on_unknown:
  es: El monto no incluye un posible efecto en la CAd, pues faltan datos para calcularla.
  en: The amount leaves out any effect on CAd, as data to compute it are missing.

scope:
  es: >-
    Cada tabla del registro propio vale para todas las URS y todos los días que ese registro menciona: en ellos, una
    hora sin fila es una hora sin reserva o sin evento.
  en: >-
    Each table of the own record speaks for every URS and every day that the record mentions: in them, an hour with no
    row is an hour with no reserve or no event.
no_rows:
  es: El registro propio no tiene filas de {month}, así que no se comparó con el del COES.
  en: The own record has no rows in {month}, so it was not compared with COES's.
unheld:
  es: >-
    Su registro difiere del registro del COES en {urs}, que no {urs:~tiene|tienen} titular y {urs:~queda|quedan} fuera de
    este informe. Si {urs:~es|son} de {company}, indíquelo en la columna titular de la tabla urs.
  en: >-
    Your record differs from COES's for {urs}, which {urs:~has|have} no holder and {urs:~is|are} left out of this report.
    If {company} holds {urs:~it|them}, say so in the column titular of the table urs.
no_coes_side:
  es: >-
    {count:~Quedó|Quedaron} sin comparar {count:fila propia|filas propias} de {subject} (días {days}), pues falta lo que
    el COES registró para esa URS y esos días. Agréguelo en la tabla {table}.
  en: >-
    {count:own row|own rows} of {subject} (days {days}) {count:~was|were} not compared, as COES's record for that URS and
    those days is missing. Add it in the table {table}.
nothing_of_coes:
  es: La tabla propia {table} no se comparó, pues faltan la reserva y los precios del COES. Agréguelos.
  en: The own table {table} was not compared, as COES's reserve and prices are missing. Add them.
not_a_record:
  es: La tabla {table} de --own no se comparó; solo se comparan {tables}. Para usarla, entréguela sin --own.
  en: The table {table} of --own was not compared; only {tables} are. To use it, give it without --own.

# The letter to COES quotes what follows, so it names no table, file or option.
and: {es: "{first} {second}", en: "{first} {second}"}
then: {es: "{first} y {second}", en: "{first} and {second}"}
only_coes:
  es: El COES consigna {rows}, que no figura en el registro de la empresa.
  en: COES records {rows}, which the company's record does not have.
only_own:
  es: El registro de la empresa consigna {rows}, que no figura en el del COES.
  en: The company records {rows}, which COES's record does not have.
stretches:
  es: El COES consigna {coes}; el registro de la empresa, {own}.
  en: COES records {coes}; the company, {own}.
programmed_mw:
  es: El COES consigna {coes} MW de reserva programada; el registro de la empresa, {own} MW.
  en: COES records {coes} MW of programmed reserve; the company, {own} MW.
executed_mw:
  es: El COES consigna {coes} MW de reserva ejecutada; el registro de la empresa, {own} MW.
  en: COES records {coes} MW of executed reserve; the company, {own} MW.
cause:
  es: El COES consigna lo ejecutado {coes}; el registro de la empresa, {own}.
  en: COES records the executed reserve {coes}; the company, {own}.
market:
  es: El COES consigna la reserva como {coes}; el registro de la empresa, como {own}.
  en: COES records the reserve as {coes}; the company, as {own}.
mw:
  es: El COES consigna {coes} MW de {event}; el registro de la empresa, {own} MW.
  en: COES records {coes} MW of {event}; the company, {own} MW.
minutes:
  es: El COES consigna {coes:minuto|minutos} de {event}; el registro de la empresa, {own}.
  en: COES records {coes:minute|minutes} of {event}; the company, {own}.
attributable:
  es: El COES califica este caso de {event} como {coes}; el registro de la empresa, como {own}.
  en: COES records this {event} as {coes}; the company, as {own}.
price:
  es: El COES consigna un precio adjudicado de {coes} S//MW-h; el registro de la empresa, de {own} S//MW-h.
  en: COES records an awarded price of {coes} S//MW-h; the company, {own} S//MW-h.
energy_without_mwh:
  es: El COES consigna {coes} MWh previstos sin reserva; el registro de la empresa, {own} MWh.
  en: COES records {coes} MWh programmed without reserve; the company, {own} MWh.
energy_with_mwh:
  es: El COES consigna {coes} MWh previstos con reserva; el registro de la empresa, {own} MWh.
  en: COES records {coes} MWh programmed with reserve; the company, {own} MWh.
variable_cost:
  es: El COES consigna un costo variable de {coes} S//MWh; el registro de la empresa, de {own} S//MWh.
  en: COES records a variable cost of {coes} S//MWh; the company, {own} S//MWh.
more_compensation:
  es: Con el registro de la empresa corresponden además S/ {amount} más de CAd, en {count:periodo|periodos}.
  en: Under the company's record S/ {amount} more of CAd are also due, in {count:period|periods}.
less_compensation:
  es: Con el registro de la empresa corresponden además S/ {amount} menos de CAd, en {count:periodo|periodos}.
  en: Under the company's record S/ {amount} less of CAd are also due, in {count:period|periods}.

event_AR: {es: reserva, en: reserve}
event_PRNS: {es: déficit, en: deficit}
event_PRNDI: {es: indisponibilidad, en: unavailability}
event_RAd: {es: reserva adjudicada, en: awarded reserve}
event_CO: {es: aislamiento, en: isolation}
row_AR:
  es: una reserva de {programmed_mw} MW, {market}, durante {minutes:minuto|minutos}
  en: "{programmed_mw} MW of reserve, {market}, for {minutes:minute|minutes}"
row_departed:
  es: una reserva de {programmed_mw} MW programados y {executed_mw} MW ejecutados {cause} durante {minutes:minuto|minutos}
  en: "{programmed_mw} MW programmed and {executed_mw} MW executed {cause} for {minutes:minute|minutes}"
row_PRNS:
  es: un déficit {attributable} de {mw} MW durante {minutes:minuto|minutos}
  en: a deficit of {mw} MW, {attributable}, for {minutes:minute|minutes}
row_PRNDI:
  es: una indisponibilidad {attributable} de {mw} MW durante {minutes:minuto|minutos}
  en: "{mw} MW unavailable, {attributable}, for {minutes:minute|minutes}"
row_RAd:
  es: una adjudicación de {mw} MW a {price} S//MW-h
  en: an award of {mw} MW at {price} S//MW-h
row_CO:
  es: un aislamiento de {minutes:minuto|minutos}, con {energy_without_mwh} MWh sin reserva y {energy_with_mwh} MWh con ella
  en: an isolation of {minutes:minute|minutes}, with {energy_without_mwh} MWh without reserve and {energy_with_mwh} MWh with it
word_True: {es: imputable, en: attributable}
word_False: {es: no imputable, en: not attributable}
word_None: {es: sin causa indicada, en: with no cause given}
word_agente: {es: por causa del agente, en: through the agent's fault}
word_coes: {es: por disposición del COES, en: on COES's order}
word_otra: {es: por otra causa, en: for another cause}
word_mercado: {es: proveniente del Mercado de Ajuste, en: from the adjustment market}
word_insuficiencia: {es: requerida por falta de ofertas, en: called for lack of offers}
