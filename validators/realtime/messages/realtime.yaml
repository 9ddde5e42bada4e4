computing: {es: "Calculando con {table}", en: "Working through {table}"}
conflict:
  es: "Esta fila y {other} son del mismo instante ({instant}), pero sus valores difieren. Deje solo la correcta."
  en: "This row and {other} are for the same instant ({instant}), but their values differ. Keep only the right one."
ends_first:
  es: "El lapso termina antes de empezar, o en el mismo instante. Corrija la columna desde o la columna hasta."
  en: "The spell ends before it starts, or at the same instant. Mend desde or hasta."
band_without_event:
  es: "Ninguna perturbación tiene esta fecha y hora. Escríbala igual en las tablas perturbaciones y banda_dinamica."
  en: "No row of perturbaciones has this date and time. Write it alike in both tables."
span_reversed:
  es: "El lapso termina antes de empezar. Corrija disponibilidad_desde o disponibilidad_hasta."
  en: "The span ends before it starts. Mend disponibilidad_desde or disponibilidad_hasta."
subir: {es: a subir, en: upward}
bajar: {es: a bajar, en: downward}
between:
  es: "entre {least} y {most}"
  en: "between {least} and {most}"
at_least:
  es: "al menos {least}"
  en: "at least {least}"

span:
  es: "La tabla {table} va del {first} al {last}. Fuera de ese lapso no se evaluó nada con ella."
  en: "The table {table} runs from {first} to {last}. Nothing outside that span was assessed with it."
outside:
  es: "La tabla {table} tiene {count:fila|filas} de fechas que no se evalúan en este informe."
  en: "The table {table} has {count:row|rows} of dates that this report does not assess."
no_records:
  es: "La tabla {table} no tiene ningún registro con datos. Complétela."
  en: "The table {table} has no record with data. Fill it in."
no_records_in_month:
  es: "La tabla {table} no tiene registros de {month}. Entregue los de ese mes o corrija --month."
  en: "The table {table} has no records in {month}. Give that month's, or mend --month."
no_reserve:
  es: >-
    No hay reserva asignada en ninguna hora de los registros del AGC. Entregue las tablas agc y reserva de las mismas
    fechas.
  en: "No reserve is assigned in any hour of the AGC records. Give the tables agc and reserva for the same dates."
repeats:
  es: >-
    La tabla {table} tiene {count:fila repetida|filas repetidas}, desde el {instant}. Cada instante se contó una sola
    vez.
  en: "The table {table} has {count:repeated row|repeated rows}, from {instant} on. Each instant was counted once."
no_value:
  es: "«{text}», en la columna {column}, se tomó como falta de dato en {count:fila|filas}."
  en: "“{text}”, in the column {column}, was taken for no value in {count:row|rows}."
no_record:
  es: "Se {count:~omitió|omitieron} {count:fila|filas} con «{text}» en lugar de la fecha y hora."
  en: "{count:row|rows} with “{text}” in place of the date and time {count:~was|were} left out."
bad_quality:
  es: >-
    La calidad «{text}» se tomó como mala en {count:fila|filas}, que {count:~cuenta|cuentan} como vacío. Si significa
    buena, indíquelo en la tabla alias.
  en: >-
    The quality “{text}” was taken for bad in {count:row|rows}, which {count:~counts|count} as a gap. If it means good
    (buena), say so in the table alias.
on_change:
  es: >-
    Los registros traen una fila solo cuando cambia un valor (registro_por_cambio=si): cada muestra vale hasta la
    siguiente, y en los del AGC la última vale hasta el fin de la última hora registrada. Así no se distingue un corte de un
    valor que no cambió.
  en: >-
    The records hold a row only when a value changes (registro_por_cambio=si): each sample holds until the next, and
    in agc the last one holds to the end of the last hour recorded. An outage cannot then be told from a value that
    did not change.
bound_in_gaps:
  es: >-
    En un vacío de los registros del AGC, se supone que la consigna, la potencia de referencia y la presencia de cada
    grupo quedan entre los extremos que muestran ese día. Con el 99 % de la hora registrado, la estimación mantiene la
    última muestra.
  en: >-
    In a gap of the AGC records, each group's setpoint, basepoint and presence are assumed to lie within the extremes
    that they show that day. With 99% of the hour recorded, the estimate holds the last sample.
gap:
  es: >-
    A {urs} le faltan {seconds} s de registros del AGC en esta hora, más del 1 %. Sus factores de utilización y sus
    déficits solo quedan acotados. Entregue una fila de cada grupo por ciclo, con presencia 0 si no regulaba; si solo
    se registran los cambios, indique registro_por_cambio=si.
  en: >-
    {urs} lacks {seconds} s of AGC records in this hour, over 1%. Its utilisation factors and deficits are only
    bounded. Give a row for each group in each cycle, with presencia 0 if it was not regulating; if only changes are
    recorded, set registro_por_cambio=si.
harmless_gap:
  es: "Los registros del AGC de esta hora están incompletos, pero en ella no hay reserva asignada."
  en: "The AGC records of this hour are incomplete, but no reserve is assigned in it."
agc_off:
  es: >-
    El AGC estuvo fuera de servicio {seconds} s en esta hora. Ese tiempo no cuenta como cumplimiento ni como déficit.
    Tampoco se calculan sus factores de utilización, pues el COES puede usar la mejor información que tenga.
  en: >-
    The AGC was off for {seconds} s in this hour. That time counts neither as compliance nor as deficit. Nor are the
    hour's utilisation factors computed, since COES may use the best information that it has.
stray:
  es: >-
    {urs} tiene presencia en esta hora, lo que indica que el COES le asignó reserva, pero no figura en la tabla
    reserva. Sin su reserva no se calculan los factores de utilización: agréguela.
  en: >-
    {urs} is present in this hour, which means that COES assigned it reserve, but the table reserva lacks it. The
    utilisation factors cannot be computed without it: add it.
implausible:
  es: >-
    Un grupo de {urs} tiene en esta hora una consigna o una potencia de referencia de más de {most} MW, así que no se
    calculan los factores de utilización. Revise la unidad; si es un código de falta de dato, deje la celda vacía.
  en: >-
    A group of {urs} has a setpoint or a basepoint beyond {most} MW in this hour, so the utilisation factors are not
    computed. Check the unit; if it is a code for no value, leave the cell blank.

unrecorded_reserve:
  es: >-
    Hay reserva asignada fuera del lapso de los registros del AGC. Allí no se verificaron α, β ni los déficits;
    entregue esos registros para verificarlos.
  en: >-
    Reserve is assigned outside the span of the AGC records. α, β and the deficits were not checked there; give those
    records to check them.
idle:
  es: >-
    En esta hora hubo reserva asignada, pero ningún grupo tuvo presencia, así que α y β resultan cero. Si el AGC
    estuvo fuera de servicio, anótelo en la tabla agc_apagado.
  en: >-
    Reserve was assigned in this hour but no group was present, so α and β come out as zero. If the AGC was off, enter
    that in the table agc_apagado.
whole_system:
  es: >-
    Los factores de utilización son de todo el sistema. Los recalculados valen si los registros del AGC y la reserva
    incluyen todas las URS.
  en: >-
    The utilisation factors are for the whole system. Those recomputed hold if the AGC records and the reserve include
    every URS.
factor_differs:
  es: "{symbol} del {date}, periodo {period:hours}: el COES publicó {found} y los registros del AGC dan {due}."
  en: "{symbol} on {date}, period {period:hours}: COES published {found} and the AGC records give {due}."
factor_undecided:
  es: >-
    El COES publicó un {symbol} de {found}, y los registros del AGC dan {due}: sus muestras son demasiado irregulares
    para decidir. Entregue todos los ciclos o, si solo se registran los cambios, indique registro_por_cambio=si.
  en: >-
    COES published {found} for {symbol}, and the AGC records give {due}: their samples are too uneven to decide. Give
    every cycle or, if only changes are recorded, set registro_por_cambio=si.
factor_without_records:
  es: "El {symbol} publicado queda sin verificar: no hay registros del AGC de esta hora. Entréguelos."
  en: "The published {symbol} is left unchecked: there are no AGC records for this hour. Give them."
factor_without_reserve:
  es: >-
    El {symbol} publicado queda sin verificar: no figura reserva asignada en esta hora y sentido. Complete la tabla
    reserva.
  en: >-
    The published {symbol} is left unchecked: no reserve is shown as assigned in this hour and direction. Complete the
    table reserva.
perhaps_off:
  es: "Ningún grupo tuvo presencia en toda la hora. Si el AGC estuvo fuera de servicio, anótelo en la tabla agc_apagado."
  en: "No group was present at any time in the hour. If the AGC was off, enter that in agc_apagado."

margin_gap:
  es: >-
    A {urs} le faltan señales del Anexo III durante {seconds} s de esta hora. Ese tiempo no cuenta como cumplimiento
    ni como déficit. Complete el estado de control, el programa y los límites de cada grupo.
  en: >-
    {urs} lacks signals of Anexo III for {seconds} s of this hour. That time counts neither as compliance nor as
    deficit. Fill in each group's control state, programme and limits.
limits_from_groups:
  es: Donde los registros del AGC no traen LSR o LIR, se toma como tal el límite que ese grupo tiene en la tabla grupos.
  en: Where agc has no LSR or LIR, that group's limit in the table grupos stands for it.
deficit:
  es: "Déficit {direction} de {urs} el {date}, periodo {period:hours}: los registros del AGC dan {mw} MW."
  en: "Deficit of {urs}, {direction}, on {date}, period {period:hours}: the AGC records give {mw} MW."
deficit_measured:
  es: "Entregue los déficits que registró el COES (tabla deficit) para compararlo. Estos registros no dicen si es imputable."
  en: "Give the table deficit to compare it with COES's. These records do not say whether it is attributable."
deficit_too_low:
  es: "El COES registró solo {found} MW; todo déficit debe registrarse, sea o no imputable."
  en: "COES recorded only {found} MW; every deficit must be recorded, attributable or not."
deficit_too_high:
  es: "El COES registró {found} MW, más de lo que esos registros permiten."
  en: "COES recorded {found} MW, more than those records allow."
deficit_response_not_charged:
  es: >-
    El COES registró {found} MW. La diferencia viene de ciclos con respuesta No Aceptable según el modelo supuesto;
    confírmela con la Nota Técnica.
  en: >-
    COES recorded {found} MW. The difference comes from cycles whose response is not acceptable under the assumed
    model; confirm it against the technical note.
deficit_perhaps_response:
  es: >-
    El COES registró {found} MW. Solo una respuesta No Aceptable justificaría el exceso. Agregue el estado de la URS
    (columna estado_urs) para saber si la hubo.
  en: >-
    COES recorded {found} MW. Only a response that was not acceptable would justify the excess. Add the URS's state
    (column estado_urs) to tell whether there was one.
deficit_charged_while_off:
  es: >-
    El COES registró {found} MW. El exceso solo cabe en el tiempo con el AGC fuera de servicio, en el que no hay
    seguimiento; pida su sustento.
  en: >-
    COES recorded {found} MW. The excess fits only in the time with the AGC off, when there is no monitoring; ask for
    its grounds.
deficit_unsteady:
  es: >-
    El COES registró {found} MW. La reserva programada cambió dentro de la hora, y el déficit depende del minuto del
    cambio; compruébelo en el RDO.
  en: >-
    COES recorded {found} MW. The programmed reserve changed within the hour, and the deficit depends on the minute of
    the change; look it up in the RDO.
deficit_undecided:
  es: >-
    El COES registró {found} MW, y las muestras son demasiado irregulares para decidir. Entregue todos los ciclos o,
    si solo se registran los cambios, indique registro_por_cambio=si.
  en: >-
    COES recorded {found} MW, and the samples are too uneven to decide. Give every cycle or, if only changes are
    recorded, set registro_por_cambio=si.
deficit_confirmed:
  es: "Eso concuerda con los {found} MW que registró el COES."
  en: "That agrees with the {found} MW that COES recorded."
deficit_in_part: {es: "No se evaluaron {seconds} s de esa hora.", en: "{seconds} s of that hour were not assessed."}
deficit_unverified:
  es: >-
    El déficit que el COES registró a {urs} queda sin verificar: faltan sus registros del AGC de esta hora, o la
    reserva programada del día. Entréguelos.
  en: >-
    The deficit that COES recorded for {urs} is left unchecked: its AGC records for this hour, or the day's programmed
    reserve, are missing. Give them.
groups_unrecorded:
  es: "Los registros del AGC de {urs} no incluyen {groups:~el grupo|los grupos} {groups}; agregue sus filas."
  en: "The AGC records of {urs} lack the {groups:~group|groups} {groups}; add those rows."
groups_unlisted:
  es: "{urs} puede tener más grupos que los de las tablas; agréguelos para confirmarlo."
  en: "{urs} may have more groups than the tables hold; add them to confirm this."
response_model:
  es: >-
    La respuesta teórica se representa con un modelo de primer orden de {seconds} s. El de la Nota Técnica puede ser
    otro, así que lo que depende de él es a lo sumo una advertencia.
  en: >-
    The theoretical response is represented by a first-order model of {seconds} s. The technical note's may differ, so
    what depends on it is at most a warning.
unsuspended:
  es: >-
    {urs} siguió en estado ACTIVO durante {seconds} s de esta hora con una respuesta No Aceptable. Debió pasar a
    INACTIVO hasta que su error volviera al umbral.
  en: >-
    {urs} stayed ACTIVO for {seconds} s of this hour with a response that was not acceptable. It had to become
    INACTIVO until its error returned to the threshold.
response_gap:
  es: >-
    La respuesta de {urs} no se pudo evaluar durante {seconds} s de esta hora. Complete su potencia, su estado y el
    último requerimiento que tuvo en estado ACTIVO.
  en: >-
    The response of {urs} could not be assessed for {seconds} s of this hour. Fill in its power, its state and the
    last request that it had while ACTIVO.

disconnected:
  es: >-
    {urs} se desconectó del AGC durante {seconds} s de esta hora, en la que tenía reserva programada. Debía seguir
    conectada, salvo que un RDO dispusiera otra cosa.
  en: >-
    {urs} disconnected from the AGC for {seconds} s of this hour, in which it had reserve programmed. It had to stay
    connected, unless an RDO said otherwise.
inactive_uncharged:
  es: >-
    {urs} estuvo en estado INACTIVO {seconds} s el {date}, periodo {period:hours}. Salvo que se debiera a las
    comunicaciones, eso le asigna un déficit {direction} de {due} MW, y solo figuran {found} MW.
  en: >-
    {urs} was INACTIVO for {seconds} s on {date}, period {period:hours}. Unless communications were the cause, that
    gives it a deficit of {due} MW {direction}, and only {found} MW are on record.
disconnected_uncharged:
  es: >-
    {urs} estuvo en estado DESCONECTADO {seconds} s el {date}, periodo {period:hours}. La reserva {direction} que dejó
    de dar equivale a {due} MW, y solo figuran {found} MW de déficit.
  en: >-
    {urs} was DESCONECTADO for {seconds} s on {date}, period {period:hours}. The {direction} reserve that it did not
    give comes to {due} MW, and only {found} MW of deficit are on record.
blamed:
  es: >-
    El COES desconectó a {urs} durante {seconds} s el {date}, periodo {period:hours}, por razones ajenas a su conducta
    (DESCONECTADO_COES). Aun así le imputa un déficit {direction} de {found} MW, que se paga como PRNS; el resto de la
    hora explica a lo sumo {most} MW. Pida su sustento.
  en: >-
    COES disconnected {urs} for {seconds} s on {date}, period {period:hours}, for reasons other than its conduct
    (DESCONECTADO_COES). Yet it holds it to blame for a deficit of {found} MW {direction}, which is paid as PRNS; the
    rest of the hour explains at most {most} MW. Ask for its grounds.
in_control_while_away:
  es: >-
    Las señales de {urs} se contradicen durante {seconds} s de esta hora: figura desconectada mientras uno de sus
    grupos figura en control. Ese tiempo admite desde ningún déficit hasta toda la reserva programada; aclare cuál
    señal vale.
  en: >-
    The signals of {urs} contradict each other for {seconds} s of this hour: it shows as disconnected while one of its
    groups shows as in control. That time allows anything from no deficit to the whole programme; find out which
    signal holds.
states_differ:
  es: >-
    Las señales de {urs} se contradicen durante {seconds} s de esta hora: las filas de sus grupos le dan estados
    distintos. Se tomó el más alejado de ACTIVO; aclare cuál vale.
  en: >-
    The signals of {urs} contradict each other for {seconds} s of this hour: its groups' rows give it different
    states. The one furthest from ACTIVO was taken; find out which holds.

gain_out_of_bounds:
  es: "La ganancia del regulador PI es {value}; debe estar entre {low} y {high}."
  en: "The gain of the PI controller is {value}; it must lie between {low} and {high}."
time_out_of_bounds:
  es: "La constante de tiempo del regulador PI es {value} s; debe estar entre {low} s y {high} s."
  en: "The time constant of the PI controller is {value} s; it must lie between {low} s and {high} s."
availability_scope:
  es: >-
    La disponibilidad del AGC se mide en el lapso que usted eligió, pues la norma no fija ninguno. Todo lapso con el AGC apagado (tabla agc_apagado) cuenta como indisponibilidad.
  en: >-
    The AGC's availability is measured over the span that you chose, since the norm sets none. Every spell in
    agc_apagado counts as unavailability.
unavailable:
  es: >-
    Del {first} al {last} el AGC estuvo fuera de servicio {seconds} s: su disponibilidad fue de {found} % y debe ser
    al menos de {expected} %.
  en: >-
    From {first} to {last} the AGC was off for {seconds} s: its availability was {found}% and must be at least
    {expected}%.

no_rrsf:
  es: >-
    Evento del {instant}: sin la reserva programada no se sabe qué exigencias le tocan. Indíquela en la columna rrsf_mw,
    o entregue la reserva requerida (tabla requerimiento).
  en: >-
    Event of {instant}: without the programmed reserve it is not known which demands apply to it. Give rrsf_mw, or the
    table requerimiento.
no_times:
  es: "Evento del {instant}: falta alguno de sus tres tiempos de respuesta. Complete la fila."
  en: "Event of {instant}: one of its three response times is missing. Complete the row."
starts_late:
  es: "Evento del {instant}: la respuesta empezó a los {found} s; debe empezar en {expected} s."
  en: "Event of {instant}: the response started after {found} s; it must start within {expected} s."
full_late:
  es: "Evento del {instant}: la respuesta se completó a los {found} min; debe completarse en {expected} min."
  en: "Event of {instant}: the response was complete after {found} min; it must be complete within {expected} min."
full_barely_late:
  es: >-
    Evento del {instant}: la respuesta se completó a los {found} min. Cumple solo si los {expected} min se cuentan
    desde su inicio y no desde el evento.
  en: >-
    Event of {instant}: the response was complete after {found} min. It complies only if the {expected} min run from
    its start and not from the event.
not_sustained:
  es: >-
    Evento del {instant}: la respuesta se sostuvo {found} min. Debe sostenerse hasta por {expected} min; confirme que
    ya no hacía falta.
  en: >-
    Event of {instant}: the response held for {found} min. It must hold for up to {expected} min; confirm that it was
    no longer needed.

chart_factors: {es: "Factores de utilización", en: "Utilisation factors"}
chart_period: {es: "Fecha y periodo", en: "Date and period"}
chart_frequency: {es: "Frecuencia y Banda Central", en: "Frequency and the central band"}
chart_time: {es: "Fecha y hora", en: "Date and time"}
chart_disturbance:
  es: "Frecuencia tras la perturbación del {instant}"
  en: "Frequency after the disturbance of {instant}"
chart_seconds: {es: "Segundos desde el evento", en: "Seconds since the event"}
alpha: {es: "α (a subir)", en: "α (upward)"}
beta: {es: "β (a bajar)", en: "β (downward)"}
hz: {es: "Frecuencia", en: "Frequency"}
lowest_hz: {es: "Frecuencia mínima", en: "Lowest frequency"}
highest_hz: {es: "Frecuencia máxima", en: "Highest frequency"}
band_low_hz: {es: "Banda Central, borde inferior", en: "Central band, lower edge"}
band_high_hz: {es: "Banda Central, borde superior", en: "Central band, upper edge"}
limit_low_hz: {es: "Mínimo admisible", en: "Lowest allowed"}
limit_high_hz: {es: "Máximo admisible", en: "Highest allowed"}
