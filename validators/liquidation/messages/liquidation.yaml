slot: {es: "{date}, periodo {period}", en: "{date}, period {period}"}
subir: {es: " a subir", en: " upward"}
bajar: {es: " a bajar", en: " downward"}
of_month: {es: "{term}{direction} de {subject} en el mes", en: "{term}{direction} of {subject} for the month"}
of_day: {es: "{term}{direction} de {subject} el {date}", en: "{term}{direction} of {subject} on {date}"}
of_period:
  es: "{term}{direction} de {subject} el {date}, periodo {period}"
  en: "{term}{direction} of {subject} on {date}, period {period}"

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
other_reading:
  es: La cifra del COES se obtiene con otra lectura de la norma (--reading {name}={choice}).
  en: COES's figure is reproduced by another reading of the norm (--reading {name}={choice}).
rounded_parts:
  es: La cifra del COES se obtiene redondeando cada parte antes de sumar; la norma no prevé ese redondeo.
  en: COES's figure is reproduced by rounding each part before adding; the norm provides for no such rounding.
period_left_out:
  es: La cifra del COES se obtiene omitiendo el periodo {period} del {date}.
  en: COES's figure is reproduced by leaving out period {period} of {date}.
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
  es: A {subject} le corresponden S/ {amount} por {term} que no figuran en {table}.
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
  es: No se puede calcular {term} de {subject}. En {table} falta {column} del {date} (periodos {periods}). Complételo.
  en: "{term} of {subject} cannot be computed. {table} lacks {column} for {date} (periods {periods}). Fill it in."
gap_at_bar:
  es: >-
    No se puede calcular {term} de {subject}. En cmg falta el costo de la barra {bar} el {date} (periodos
    {periods}), o alguno de sus cuartos de hora. Complételo.
  en: >-
    {term} of {subject} cannot be computed. cmg lacks the cost at bar {bar} on {date} (periods {periods}), or one
    of its quarter hours. Fill it in.
gap_of_bar:
  es: No se puede calcular {term} de {subject} el {date}. En la tabla urs falta su barra. Complétela.
  en: "{term} of {subject} on {date} cannot be computed. The table urs lacks its barra. Fill it in."
plant_gap:
  es: >-
    No se pueden calcular los pagos. A la central {plant} le falta energía ejecutada o programada en rer
    (intervalos afectados: {count}; el primero es el {interval} del {date}). Complételos; si no operaba, escriba 0.
  en: >-
    Payments cannot be computed. The plant {plant} lacks executed or programmed energy in rer (intervals affected:
    {count}; the first is {interval} of {date}). Fill them in; if it was not in service, write 0.
series_gap:
  es: >-
    No se pueden calcular los pagos. En {table} falta energía ejecutada o programada (intervalos afectados: {count};
    el primero es el {interval} del {date}). Complételos.
  en: >-
    Payments cannot be computed. {table} lacks executed or programmed energy (intervals affected: {count}; the first
    is {interval} of {date}). Fill them in.
no_withdrawal:
  es: No se pueden calcular los pagos. En retiros falta {name}. Agregue su retiro; si no tuvo, escriba 0.
  en: Payments cannot be computed. retiros lacks {name}. Add its withdrawals; if it had none, write 0.
zero_denominator:
  es: No se pueden calcular los pagos, porque hay un monto que repartir y {denominator} es cero. Revise rer, demanda y retiros.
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
    Se ejecutaron {executed} MW de {programmed} MW por causa del agente, pero deficit no tiene esa fila. Bajó el AR y
    no se calculó PRNS; confirme si falta el déficit.
  en: >-
    {executed} MW of {programmed} MW were executed through the agent's fault, but deficit has no such row. AR was
    lowered and no PRNS computed; confirm whether the deficit is missing.
no_executed_reserve:
  es: Se indica la causa «{cause}», pero no la reserva ejecutada. Se tomaron los {mw} MW programados; complete ejecutada_mw si fue distinta.
  en: The cause “{cause}” is given, but not the executed reserve. The {mw} MW programmed were taken; fill in ejecutada_mw if it differed.
deficit_above_reserve:
  es: Figura un déficit de {mw} MW, y reserva solo muestra {reserve} MW en ese periodo y sentido. PRNS se calculó con los {mw} MW; revise ambos.
  en: A deficit of {mw} MW is listed, and reserva shows only {reserve} MW in that period and direction. PRNS was computed on the {mw} MW; review both.
outage_above_award:
  es: Figuran {mw} MW no disponibles, y cobertura solo muestra {award} MW adjudicados. Se usaron los {mw} MW; revise ambos.
  en: "{mw} MW are listed as unavailable, and cobertura shows only {award} MW awarded. The {mw} MW were used; review both."
outage_without_awards:
  es: Hay reserva adjudicada no disponible, pero no se entregó cobertura; RAd se tomó como cero. Agregue las adjudicaciones.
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
    El CMgCP ya supera el límite en el primer periodo con datos. Si la racha venía del día anterior, corresponde más
    CAd; agregue reserva, cmg y limites de ese día.
  en: >-
    CMgCP is already above the limit in the first period with data. If the run began the day before, more CAd is
    due; add that day's reserva, cmg and limites.
factor_above_one:
  es: "Periodos con alfa o beta mayor que 1: {count}. Se usaron tal cual; confirme que son fracciones y no porcentajes."
  en: "Periods with alfa or beta above 1: {count}. They were used as given; confirm that they are fractions, not percentages."

days_covered:
  es: "Las tablas solo cubren estos días de {month}: {days}. Los montos del mes son la suma de esos días."
  en: "The tables cover only these days of {month}: {days}. The month's amounts are the sum of those days."
whole_market:
  es: Los pagos suponen que las tablas traen todas las URS, todas las centrales RER y todos los retiros del mercado.
  en: The payments assume that the tables hold every URS, every RER plant and every withdrawal of the market.

nothing_RAd:
  es: Es cero porque {table} no le adjudica reserva en ese lapso.
  en: It is zero because {table} awards it no reserve in that time.
nothing_AR:
  es: Es cero porque {table} no le asigna reserva en ese lapso.
  en: It is zero because {table} assigns it no reserve in that time.
nothing_CAd:
  es: Es cero porque {table} no le asigna reserva del Mercado de Ajuste en ese lapso.
  en: It is zero because {table} assigns it no adjustment-market reserve in that time.
nothing_PRNS:
  es: Es cero porque {table} no le atribuye ningún déficit imputable en ese lapso.{rows}
  en: It is zero because {table} lists no deficit attributable to it in that time.{rows}
nothing_PRNDI:
  es: Es cero porque {table} no le atribuye ninguna indisponibilidad imputable en ese lapso.{rows}
  en: It is zero because {table} lists no unavailability attributable to it in that time.{rows}
blameless:
  es: " Filas marcadas como no imputables: {count} ({rows})."
  en: " Rows marked as not attributable: {count} ({rows})."
nothing_CO:
  es: Es cero porque no figura en {table} en ese lapso.
  en: It is zero because it is not listed in {table} in that time.
nothing_without_table:
  es: Es cero porque no se entregó la tabla {table}, y se supone que no hubo nada que listar en ella.
  en: It is zero because the table {table} was not given, and it is assumed that there was nothing to list in it.
not_needed:
  es: No se evaluó. Faltan datos para hacerlo, pero en este periodo no corresponde compensación.
  en: Not evaluated. Data for it are missing, but no compensation is due in this period.
measured:
  es: Calculado con los registros de agc, pues precios no lo trae.
  en: Computed from the records in agc, as precios does not give it.
see_term:
  es: Término recalculado, sin redondear.
  en: The recomputed term, unrounded.
see_liq:
  es: Su LIQ recalculado, sin redondear.
  en: Its recomputed LIQ, unrounded.
no_plants:
  es: No tiene centrales en rer.
  en: It has no plants in rer.
dt_participant:
  es: Suma de |ejecutado − programado| del conjunto de sus centrales en rer, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of its plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_solar:
  es: Suma de |ejecutado − programado| del conjunto de centrales solares de rer, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of all solar plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_eolica:
  es: Suma de |ejecutado − programado| del conjunto de centrales eólicas de rer, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| of all wind plants in rer taken together, over {intervals} intervals ({excluded} excluded).
dt_demand:
  es: Suma de |ejecutado − programado| en demanda, en {intervals} intervalos ({excluded} excluidos).
  en: Sum of |executed − programmed| in demanda, over {intervals} intervals ({excluded} excluded).
