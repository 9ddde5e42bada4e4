slot: {es: "{date}, periodo {period:hours}", en: "{date}, period {period:hours}"}
subir: {es: " a subir", en: " upward"}
bajar: {es: " a bajar", en: " downward"}
of_month: {es: "{term}{direction} de {subject} en el mes", en: "{term}{direction} of {subject} for the month"}
of_day: {es: "{term}{direction} de {subject} el {date}", en: "{term}{direction} of {subject} on {date}"}
of_period:
  es: "{term}{direction} de {subject} el {date}, periodo {period:hours}"
  en: "{term}{direction} of {subject} on {date}, period {period:hours}"

underpaid:
  es: "{figure}: el COES reconoció S/ {difference} de menos. Publicó S/ {found}; el recálculo da S/ {expected}."
  en: "{figure}: COES underpaid S/ {difference}. It published S/ {found}; the recomputation gives S/ {expected}."
overpaid:
  es: "{figure}: el COES reconoció S/ {difference} de más. Publicó S/ {found}; el recálculo da S/ {expected}."
  en: "{figure}: COES overpaid S/ {difference}. It published S/ {found}; the recomputation gives S/ {expected}."
undercharged:
  es: "{figure}: el COES cobró S/ {difference} de menos. Publicó S/ {found}; el recálculo da S/ {expected}."
  en: "{figure}: COES undercharged S/ {difference}. It published S/ {found}; the recomputation gives S/ {expected}."
overcharged:
  es: "{figure}: el COES cobró S/ {difference} de más. Publicó S/ {found}; el recálculo da S/ {expected}."
  en: "{figure}: COES overcharged S/ {difference}. It published S/ {found}; the recomputation gives S/ {expected}."
carried:
  es: La diferencia viene de otros montos ya señalados, así que no se cuenta de nuevo.
  en: The difference comes from other amounts already reported, so it is not counted again.
partly_carried:
  es: Descontados los otros montos ya señalados, quedan S/ {rest} sin explicar; solo eso se cuenta aquí.
  en: Net of the other amounts already reported, S/ {rest} remain unexplained; only that is counted here.
rounded_inputs:
  es: >-
    La causa probable es el redondeo de los datos de entrada, que puede mover esta cifra hasta en S/ {reach}. Pida al
    COES los datos con todos sus decimales.
  en: >-
    The likely cause is the rounding of the inputs, which can move this figure by up to S/ {reach}. Ask COES for the
    data with all their decimals.
within_estimate:
  es: >-
    Alguna CAd se calculó con α y β estimados de registros incompletos del AGC. Una cifra del COES que cae dentro del
    rango que esos registros admiten se dio por coincidente.
  en: >-
    Some CAd was computed with α and β estimated from incomplete AGC records. A figure of COES's inside the range that
    those records allow was taken to match.
range:
  es: Con α y β estimados de los registros del AGC, el monto está entre S/ {least} y S/ {most}.
  en: With α and β estimated from the AGC's records, the amount lies between S/ {least} and S/ {most}.
maintenance_not_exempt:
  es: Hay indisponibilidad marcada como no imputable; tenga presente que el mantenimiento programado no exonera del pago.
  en: Some unavailability is marked as not attributable; bear in mind that scheduled maintenance is not exempt.
whole_soles:
  es: >-
    Todos los montos publicados están en soles enteros, así que no se señalan las diferencias que ese redondeo explica.
    Para juzgar al céntimo, use --set tolerancia=0.01.
  en: >-
    Every published amount is in whole soles, so differences that this rounding explains are not reported. To judge to
    the céntimo, use --set tolerancia=0.01.
negative_charges:
  es: "{file} muestra los cargos con signo negativo, como descuentos; se compararon en positivo."
  en: "{file} prints charges as negative numbers, as deductions; they were compared as positive ones."
one_negative_penalty:
  es: Este pago figura en negativo y otros, en positivo. Confirme su signo.
  en: This penalty is printed as negative, and others as positive. Confirm its sign.
days_may_explain:
  es: >-
    Falta la reserva {count:~del día|de los días} {days}, que podría explicar la diferencia. Agréguela; si no hubo,
    escriba una fila con 0 MW.
  en: >-
    The reserve of {count:~day|days} {days} is missing, and could explain the difference. Add it; if there was none,
    write a row with 0 MW.
run_may_explain:
  es: >-
    La racha del {date} pudo empezar la víspera, lo que daría más CAd. Agregue la reserva, el CMgCP y el Precio Límite
    de ese día.
  en: >-
    The run of {date} may have begun the day before, which would give more CAd. Add that day's reserve, CMgCP and
    price limit.
days_without_reserve:
  es: >-
    Hay precios pero ninguna fila de reserva en {count:día|días} del mes ({days}), desde el {first}. Se tomó que no
    hubo reserva; compruebe que no falte un archivo.
  en: >-
    There are prices but no row of reserve on {count:day|days} of the month ({days}), from {first} on. It was taken that
    there was no reserve; check that no file is missing.
month_not_stated:
  es: >-
    Las tablas abarcan varios meses, y {place} no dice si es de {month}. Agregue la columna mes.
  en: >-
    The tables span several months, and {place} does not say whether it is of {month}. Add the column mes.
other_months_only:
  es: La tabla {table} no trae cifras de {month}, sino de {others}; no se comparó ninguna. Agréguelas o corrija --month.
  en: The table {table} has no figures of {month}, only of {others}; none was compared. Add them, or mend --month.
two_for_the_month:
  es: Difiere de {other}, y una de las dos filas no dice su mes. Complete la columna mes.
  en: It differs from {other}, and one of the two rows does not state its month. Fill in the column mes.
not_listed:
  es: >-
    La liquidación del COES no trae ninguna cifra de {subject}. Si figura con otro nombre, indíquelo en la tabla alias; si
    no, confirme si se liquidó.
  en: >-
    COES's liquidation has no figure of {subject}. If it is listed under another name, say so in the table alias; if not,
    confirm that it was settled.
period_omitted:
  es: >-
    {figure}: corresponden S/ {amount}, pero el detalle del COES no trae ese periodo. Confirme si se liquidó.
  en: >-
    {figure}: S/ {amount} are due, but COES's itemised list lacks that period. Confirm whether it was settled.
no_rows:
  es: >-
    {count:~Quedó|Quedaron} sin verificar {count:cifra|cifras} de {subject}, pues no hay ninguna fila suya de reserva
    ni de eventos.{hint} Agréguelas; si es de otra empresa, indique la suya con --company; si no prestó el servicio y
    las tablas traen todo el mercado, use --set mercado_completo=si.
  en: >-
    {count:figure|figures} of {subject} {count:~was|were} not checked, as it has no row of reserve or of events.{hint}
    Add them; if it is another company's, name yours with --company; if it gave no service and the tables hold the whole
    market, use --set mercado_completo=si.
unverified:
  es: "Quedó sin verificar lo publicado por {terms} de {subject}. Agregue {tables}."
  en: "What was published for {terms} of {subject} was not checked. Add {tables}."
nothing_confirms:
  es: "No se pudo verificar ningún monto de la liquidación del COES. Agregue {tables}."
  en: "No amount of COES's liquidation could be checked. Add {tables}."
periods_at_fault: {es: Periodos observados, en: Periods at fault}
other_periods: {es: Demás periodos, en: Other periods}
other_periods_note:
  es: Suma de {count:periodo|periodos} sin observaciones.
  en: Sum of {count:period|periods} with nothing amiss.
other_total:
  es: >-
    Los pagos publicados reparten S/ {paid}, y las URS de las tablas suman S/ {total}. Si falta alguna URS, el error
    no es del COES.
  en: >-
    The published payments share out S/ {paid}, and the URS in the tables add up to S/ {total}. If some URS is
    missing, the error is not COES's.
part_of_month:
  es: "Días del mes con datos: {days}. Confirme que la cifra del COES abarca los mismos."
  en: "Days of the month with data: {days}. Confirm that COES's figure covers the same ones."
total_is_right:
  es: El LIQ que publicó el COES no arrastra esta diferencia; confirme qué cifra se facturó.
  en: The LIQ that COES published does not carry this difference; confirm which figure was invoiced.
unpublished:
  es: A {subject} le corresponden S/ {amount} por {term} que no figuran en la tabla {table}.
  en: S/ {amount} of {term} fall to {subject} and do not appear in {table}.
not_compared:
  es: "Cifras publicadas que quedaron sin verificar por falta de datos: {count}."
  en: "Published figures left unchecked for lack of data: {count}."

no_events_table:
  es: "{figure}: el COES publicó S/ {found}, pero no se entregó la tabla {table}. Agréguela para verificarlo."
  en: "{figure}: COES published S/ {found}, but the table {table} was not given. Add it to check this amount."
no_such_day:
  es: "{figure}: el COES publicó S/ {found}, pero ninguna tabla trae reserva ni precios de ese día. Agréguelos."
  en: "{figure}: COES published S/ {found}, but no table has reserve or prices for that day. Add them."
gap:
  es: >-
    No se puede calcular {term} de {subject}. Falta {what} del {date}, {count:~periodo|periodos} {periods:hours}. Complete la
    columna {column} de la tabla {table}.
  en: >-
    {term} of {subject} cannot be computed. {what} is missing for {date}, {count:~period|periods} {periods}. Fill in the
    column {column} of the table {table}.
lacks_precio_subir: {es: el precio a subir, en: The upward price}
lacks_precio_bajar: {es: el precio a bajar, en: The downward price}
lacks_alfa: {es: el factor α, en: The factor α}
lacks_beta: {es: el factor β, en: The factor β}
lacks_limite_ma: {es: el Precio Límite del Mercado de Ajuste, en: The adjustment market's price limit}
lacks_limite_mc: {es: el Precio Límite del Mercado de Cobertura, en: The coverage market's price limit}
lacks_cmg: {es: el CMgCP, en: CMgCP}
lacks_barra: {es: la Barra de Entrega, en: The delivery bar}
gap_at_bar:
  es: >-
    No se puede calcular {term} de {subject}. Falta {what} de la barra {bar} del {date}, {count:~periodo|periodos}
    {periods:hours}, o alguno de sus cuartos de hora. Complete la tabla {table}.
  en: >-
    {term} of {subject} cannot be computed. {what} at bar {bar} is missing for {date}, {count:~period|periods}
    {periods}, or one of its quarter hours is. Fill in the table {table}.
gap_of_bar:
  es: No se puede calcular {term} de {subject} el {date}. Falta {what}. Complete la columna {column} de la tabla {table}.
  en: "{term} of {subject} on {date} cannot be computed. {what} is missing. Fill in the column {column} of the table {table}."
plant_gap:
  es: >-
    No se pueden calcular los pagos. A la central {plant} le falta energía ejecutada o programada en la tabla rer
    (intervalos afectados: {count}; el primero es el {interval} del {date}). Complételos; si no operaba, escriba 0.
  en: >-
    Payments cannot be computed. The plant {plant} lacks executed or programmed energy in rer (intervals affected:
    {count}; the first is {interval} of {date}). Fill them in; if it was not in service, write 0.
series_gap:
  es: >-
    No se pueden calcular los pagos. En la tabla {table} falta energía ejecutada o programada (intervalos afectados: {count};
    el primero es el {interval} del {date}). Complételos.
  en: >-
    Payments cannot be computed. {table} lacks executed or programmed energy (intervals affected: {count}; the first
    is {interval} of {date}). Fill them in.
no_withdrawal:
  es: No se pueden calcular los pagos. Faltan los retiros de {name}. Agréguelos a la tabla retiros; si no tuvo, escriba 0.
  en: Payments cannot be computed. retiros lacks {name}. Add its withdrawals; if it had none, write 0.
zero_denominator:
  es: No se pueden calcular los pagos, porque hay un monto que repartir y {denominator} es cero. Revise la generación RER, la demanda y los retiros.
  en: Payments cannot be computed, because there is an amount to share and {denominator} is zero. Review rer, demanda and retiros.
no_total:
  es: No se pueden calcular los pagos mientras falte algún término de la liquidación. Complete los datos señalados.
  en: Payments cannot be computed while a term of the liquidation is unknown. Fill in the data reported as missing.

no_cause:
  es: >-
    Se programaron {programmed} MW y se ejecutaron {executed} MW, sin causa indicada. Se tomó lo programado; indique
    la causa si fue del agente o una disposición del COES.
  en: >-
    {programmed} MW were programmed and {executed} MW executed, with no cause given. The programmed reserve was
    taken; give the cause if it was the agent's or an order of COES.
shortfall_without_deficit:
  es: >-
    Se ejecutaron {executed} MW de {programmed} MW por causa del agente, pero no figura ningún déficit. Bajó el AR y
    no se calculó PRNS; confirme si falta el déficit.
  en: >-
    {executed} MW of {programmed} MW were executed through the agent's fault, but deficit has no such row. AR was
    lowered and no PRNS computed; confirm whether the deficit is missing.
no_executed_reserve:
  es: Se indica la causa «{cause}», pero no la reserva ejecutada. Se tomaron los {mw} MW programados; complete ejecutada_mw si fue distinta.
  en: The cause “{cause}” is given, but not the executed reserve. The {mw} MW programmed were taken; fill in ejecutada_mw if it differed.
deficit_above_reserve:
  es: Figura un déficit de {mw} MW, y solo {reserve} MW de reserva en ese periodo y sentido. PRNS se calculó con los {mw} MW; revise ambos.
  en: A deficit of {mw} MW is listed, and reserva shows only {reserve} MW in that period and direction. PRNS was computed on the {mw} MW; review both.
outage_above_award:
  es: Figuran {mw} MW no disponibles, y solo {award} MW adjudicados. Se usaron los {mw} MW; revise ambos.
  en: "{mw} MW are listed as unavailable, and cobertura shows only {award} MW awarded. The {mw} MW were used; review both."
outage_without_awards:
  es: Hay reserva adjudicada no disponible, pero faltan las adjudicaciones; RAd se tomó como cero. Agregue la tabla cobertura.
  en: Awarded reserve is listed as unavailable, but cobertura was not given; RAd was taken as zero. Add the awards.
two_negatives:
  es: >-
    El grupo generó más con reserva que sin ella, a un costo mayor que el marginal. Los dos factores negativos dan un
    pago positivo, que se mantiene porque así resulta de la fórmula.
  en: >-
    The group generated more with reserve than without, at a cost above the marginal one. The two negative factors
    give a positive payment, which is kept because the formula gives it.
run_from_before:
  es: >-
    El CMgCP ya supera el límite en el primer periodo del día, y faltan datos de la víspera. Si la racha venía de ella,
    corresponde más CAd; agregue su reserva, su CMgCP y su Precio Límite.
  en: >-
    CMgCP is already above the limit in the day's first period, and the day before lacks data. If the run began then,
    more CAd is due; add that day's reserve, CMgCP and price limit.
factor_above_one:
  es: "Periodos con α o β mayor que 1: {count}. Se usaron tal cual; confirme que son fracciones y no porcentajes."
  en: "Periods with α or β above 1: {count}. They were used as given; confirm that they are fractions, not percentages."

days_covered:
  es: "Las tablas solo cubren {count:~el día|los días} {days} de {month}. Los montos del mes no suman otros días."
  en: "The tables cover only {count:~day|days} {days} of {month}. The month's amounts include no other day."
whole_market:
  es: Los pagos suponen que las tablas traen todas las URS, todas las centrales RER y todos los retiros del mercado.
  en: The payments assume that the tables hold every URS, every RER plant and every withdrawal of the market.

nothing_RAd:
  es: Es cero porque no tiene reserva adjudicada en ese lapso (tabla {table}).
  en: It is zero because {table} awards it no reserve in that time.
nothing_AR:
  es: Es cero porque no tiene reserva asignada en ese lapso (tabla {table}).
  en: It is zero because {table} assigns it no reserve in that time.
nothing_CAd:
  es: Es cero porque no tiene reserva del Mercado de Ajuste en ese lapso (tabla {table}).
  en: It is zero because {table} assigns it no adjustment-market reserve in that time.
nothing_PRNS:
  es: Es cero porque no tiene ningún déficit imputable en ese lapso (tabla {table}).{rows}
  en: It is zero because {table} lists no deficit attributable to it in that time.{rows}
nothing_PRNDI:
  es: Es cero porque no tiene ninguna indisponibilidad imputable en ese lapso (tabla {table}).{rows}
  en: It is zero because {table} lists no unavailability attributable to it in that time.{rows}
blameless:
  es: " Filas marcadas como no imputables: {count} ({rows})."
  en: " Rows marked as not attributable: {count} ({rows})."
nothing_CO:
  es: Es cero porque no figura en la tabla {table} en ese lapso.
  en: It is zero because it is not listed in {table} in that time.
nothing_without_table:
  es: Es cero porque no se entregó la tabla {table}, y se supone que no hubo nada que listar en ella.
  en: It is zero because the table {table} was not given, and it is assumed that there was nothing to list in it.
not_needed:
  es: No se evaluó. Faltan datos para hacerlo, pero en este periodo no corresponde compensación.
  en: Not evaluated. Data for it are missing, but no compensation is due in this period.
measured:
  es: Calculado con los registros del AGC, pues la tabla precios no lo trae.
  en: Computed from the records in agc, as precios does not give it.
see_term:
  es: Término recalculado, sin redondear.
  en: The recomputed term, unrounded.
see_liq:
  es: Su LIQ recalculado, sin redondear.
  en: Its recomputed LIQ, unrounded.
no_plants:
  es: No figura ninguna central RER suya.
  en: It has no plants in rer.
dt_participant:
  es: Suma de |ejecutado − programado| del conjunto de sus centrales RER, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of its plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_solar:
  es: Suma de |ejecutado − programado| del conjunto de centrales solares, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of all solar plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_eolica:
  es: Suma de |ejecutado − programado| del conjunto de centrales eólicas, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of all wind plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_demand:
  es: Suma de |ejecutado − programado| de la demanda, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| in demanda, over {intervals} intervals ({excluded} excluded).
