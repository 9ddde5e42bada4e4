interval: {es: "{date}, intervalo {interval}", en: "{date}, interval {interval}"}
rows: {es: "{file}, entre las filas {first} y {last}", en: "{file}, between rows {first} and {last}"}
market_total:
  es: Total recalculado del mercado; pr22 explain muestra sus partes.
  en: The market's recomputed total; pr22 explain shows its parts.
metered:
  es: Suma de sus puntos de medición en la tabla medidores.
  en: Sum of its metering points in the table medidores.
no_withdrawals: {es: No figura en los retiros., en: It is not listed in the withdrawals.}

add_totals:
  es: >-
    No se pudo verificar ningún pago. Agregue los cinco totales del mercado que publica el COES (tabla totales_coes);
    con ellos bastan su generación RER y sus retiros. La otra vía es dar las tablas de todo el mercado.
  en: >-
    No payment could be checked. Add the five market totals that COES publishes (table totales_coes); with them your
    own RER output and withdrawals are enough. The other way is to give the whole market's tables.
unverified:
  es: >-
    El pago de {subject} quedó sin verificar. Agregue los totales del mercado (tabla totales_coes) o, para todo el
    mercado, {tables}.
  en: >-
    The payment of {subject} was not checked. Add the market's totals (table totales_coes) or, for the whole market,
    {tables}.
no_rows:
  es: >-
    El pago de {subject} quedó sin verificar, pues no figuran su generación RER ni sus retiros. Agréguelos o, si es de
    otra empresa, indique la suya con --company.
  en: >-
    The payment of {subject} was not checked, as neither its RER output nor its withdrawals are given. Add them or, if
    it is another company's, name yours with --company.
not_listed:
  es: >-
    Los pagos del COES no traen el de {subject}, y los datos no bastan para calcularlo. Si figura con otro nombre, indíquelo
    en la tabla alias; si no, verifique sin --company para ver qué falta.
  en: >-
    COES's payments do not list that of {subject}, and the data are not enough to compute it. If it is listed under another
    name, say so in the table alias; if not, audit without --company to see what is missing.
waits:
  es: >-
    El pago de {subject} quedó sin verificar, pues faltan datos del resto del mercado. Complételos o agregue los totales
    que publica el COES (tabla totales_coes).
  en: >-
    The payment of {subject} was not checked, as data of the rest of the market are missing. Fill them in, or add the
    totals that COES publishes (table totales_coes).
taken_as_none:
  es: No hay filas de {subject} en la tabla {table}; su pago se calculó sin esa parte.
  en: There is no row of {subject} in the table {table}; its payment was computed without that part.
part_may_explain:
  es: >-
    No hay filas de {subject} en la tabla {table}, y esa parte del pago podría explicar la diferencia. Agréguelas; si
    no tuvo, escriba 0 en la tabla retiros o entregue un archivo rer.csv solo con sus encabezados.
  en: >-
    There is no row of {subject} in the table {table}, and that part of the payment could explain the difference. Add
    them; if it had none, write 0 in retiros, or give a file rer.csv with only its headers.
days_may_explain:
  es: Falta la energía {count:~del día|de los días} {days}, que podría explicar la diferencia. Agréguela.
  en: The energy of {count:~day|days} {days} is missing, and could explain the difference. Add it.
totals_span_more_days:
  es: Las tablas traen {count:día|días}, y el DT_Dem del COES indica que sus totales abarcan más. Agregue el resto del mes.
  en: The tables hold {count:day|days}, and COES's DT_Dem shows that its totals span more. Add the rest of the month.
pool_solar: {es: Centrales solares, en: Solar plants}
pool_eolica: {es: Centrales eólicas, en: Wind plants}
demand_in_mw:
  es: >-
    La demanda promedia {mean} MWh por cuarto de hora, unas cuatro veces lo esperable: parece estar en MW. Si es así,
    titule sus columnas «ejecutado (MW)» y «programado (MW)».
  en: >-
    Demand averages {mean} MWh a quarter hour, about four times what is to be expected: it looks like MW. If so, head
    its columns “ejecutado (MW)” and “programado (MW)”.

netted:
  es: >-
    Se restó de la energía ejecutada de su titular lo que consumieron equipos sin vincular ({count:registro|registros}).
    Se supone que la tabla rer no lo trae ya descontado.
  en: >-
    What unlinked equipment consumed ({count:record|records}) was taken from its holder's executed energy. The table rer
    is assumed not to be net of it already.
netting_unsure:
  es: Hay consumo de un equipo que quizá deba netearse en la producción de su titular. {reason}
  en: An equipment's consumption may have to be netted from its holder's output. {reason}
two_technologies:
  es: >-
    El titular de {equipment} tiene centrales solares y eólicas, y la norma no dice en cuáles se netea el consumo; se
    neteó en las solares. Confírmelo con el COES.
  en: >-
    The holder of {equipment} has solar and wind plants, and the norm does not say which bear the consumption; it was
    netted from the solar ones. Confirm it with COES.
unmetered:
  es: >-
    Falta la energía del equipo {equipment} (tabla energia_equipos), cuyo consumo sin vincular se netea en la
    producción de su titular. Agréguela.
  en: >-
    The energy of the equipment {equipment} is missing (table energia_equipos), and what it consumes while unlinked is
    netted from its holder's output. Add it.

totals_as_given:
  es: "Se tomaron como los publicó el COES, pues verificarlos exige las tablas de todo el mercado: {totals}."
  en: "Taken as COES published them, since checking them takes the whole market's tables: {totals}."
wrong_liq_tot:
  es: El COES publicó un LiqTot de S/ {found}; las liquidaciones recalculadas suman S/ {expected}.
  en: COES published a LiqTot of S/ {found}; the recomputed liquidations add up to S/ {expected}.
wrong_energy:
  es: El COES publicó {found} MWh como {total}; las tablas suman {expected} MWh.
  en: COES published {found} MWh as {total}; the tables add up to {expected} MWh.
