reading: {es: "Leyendo {table}", en: "Reading {table}"}
computing: {es: "Calculando con {table}", en: "Working through {table}"}
conflict:
  es: "Esta fila y {other} son del mismo instante ({instant}), pero sus valores difieren. Deje solo la correcta."
  en: "This row and {other} are for the same instant ({instant}), but their values differ. Keep only the right one."
unlisted:
  es: "«{name}» no figura en la tabla urs. Corrija el nombre o agréguelo allí.{hint}"
  en: "“{name}” is not in the table urs. Mend the name or add it there.{hint}"
stopped:
  es: Se dejó de leer el archivo tras estos errores; puede haber más del mismo tipo.
  en: Reading of the file stopped after these faults; there may be more of the same kind.
ends_first:
  es: "El lapso termina antes de empezar, o en el mismo instante. Corrija desde o hasta."
  en: "The spell ends before it starts, or at the same instant. Mend desde or hasta."
band_without_event:
  es: "Ninguna fila de perturbaciones tiene esta fecha y hora. Escríbala igual en ambas tablas."
  en: "No row of perturbaciones has this date and time. Write it alike in both tables."
span_reversed:
  es: "El lapso termina antes de empezar. Corrija disponibilidad_desde o disponibilidad_hasta."
  en: "The span ends before it starts. Mend disponibilidad_desde or disponibilidad_hasta."

span:
  es: "La tabla {table} va del {first} al {last}. Fuera de ese lapso no se evaluó nada con ella."
  en: "The table {table} runs from {first} to {last}. Nothing outside that span was assessed with it."
no_records:
  es: "La tabla {table} no tiene ningún registro con datos. Complétela."
  en: "The table {table} has no record with data. Fill it in."
no_records_in_month:
  es: "La tabla {table} no tiene registros de {month}. Entregue los de ese mes o corrija --month."
  en: "The table {table} has no records in {month}. Give that month's, or mend --month."
no_reserve:
  es: >-
    La tabla reserva no asigna reserva en ninguna hora de los registros del AGC. Entregue ambas tablas para las mismas
    fechas.
  en: "The table reserva assigns no reserve in any hour of the AGC records. Give both tables for the same dates."
repeats:
  es: "Filas repetidas en {table}: {count}, la primera en el instante {instant}. Cada instante se contó una sola vez."
  en: "Repeated rows in {table}: {count}, the first at {instant}. Each instant was counted once."
gap:
  es: >-
    A {urs} le faltan {seconds} s de registros del AGC el {date}, periodos {periods}. Ese tiempo no cuenta como
    cumplimiento ni como déficit, y esas horas quedan sin factores de utilización. Entregue una fila de cada grupo al
    menos cada 5 s, con presencia 0 si no regulaba.
  en: >-
    {urs} lacks {seconds} s of AGC records on {date}, periods {periods}. That time counts neither as compliance nor as
    deficit, and those hours have no utilisation factors. Give a row for each group at least every 5 s, with presencia
    0 if it was not regulating.
harmless_gap:
  es: "Los registros del AGC del {date}, periodos {periods}, están incompletos. En esas horas no hay reserva asignada."
  en: "The AGC records of {date}, periods {periods}, are incomplete. No reserve is assigned in those hours."
agc_off:
  es: >-
    El AGC estuvo fuera de servicio {seconds} s el {date}, periodos {periods}. Ese tiempo no cuenta como cumplimiento
    ni como déficit. Tampoco se calculan los factores de utilización de esas horas, en las que el COES puede usar la
    mejor información que tenga.
  en: >-
    The AGC was off for {seconds} s on {date}, periods {periods}. That time counts neither as compliance nor as
    deficit. Nor are those hours' utilisation factors computed, since COES may use the best information that it has.

unrecorded_reserve:
  es: >-
    Hay reserva asignada fuera del lapso de agc (periodos: {count}; el primero es el {period} del {date}). Allí no se
    verificaron α, β ni los déficits. Entregue esos registros para verificarlos.
  en: >-
    Reserve is assigned outside the span of agc (periods: {count}; the first is period {period} of {date}). α, β and
    the deficits were not checked there. Give those records to check them.
idle:
  es: >-
    El {date}, periodos {periods}, hubo reserva asignada, pero ningún grupo tuvo presencia, así que α y β resultan
    cero. Si el AGC estuvo fuera de servicio, anótelo en agc_apagado.
  en: >-
    On {date}, periods {periods}, reserve was assigned but no group was present, so α and β come out as zero. If the
    AGC was off, enter that in agc_apagado.
whole_system:
  es: >-
    Se supone que agc y reserva incluyen todas las URS del sistema, pues los factores de utilización son del conjunto.
  en: >-
    It is assumed that agc and reserva include every URS of the system, since the utilisation factors are for the
    whole of it.
factor_differs:
  es: "{symbol} del {date}, periodo {period}: el COES publicó {found} y los registros del AGC dan {expected}."
  en: "{symbol} on {date}, period {period}: COES published {found} and the AGC records give {expected}."
if_whole_system:
  es: "Antes de reclamar, confirme que agc y reserva incluyen todas las URS."
  en: "Before making a claim, confirm that agc and reserva include every URS."
perhaps_off:
  es: "Ningún grupo tuvo presencia en toda la hora. Si el AGC estuvo fuera de servicio, anótelo en agc_apagado."
  en: "No group was present at any time in the hour. If the AGC was off, enter that in agc_apagado."

margin_gap:
  es: >-
    A {urs} le faltan señales del Anexo III durante {seconds} s el {date}, periodos {periods}. Ese tiempo no cuenta
    como cumplimiento ni como déficit. Complete en_control, el programa y los límites de cada grupo.
  en: >-
    {urs} lacks signals of Anexo III for {seconds} s on {date}, periods {periods}. That time counts neither as
    compliance nor as deficit. Fill in each group's en_control, programme and limits.
limits_from_groups:
  es: Donde agc no trae LSR o LIR, se toma como tal el límite que ese grupo tiene en la tabla grupos.
  en: Where agc has no LSR or LIR, that group's limit in the table grupos stands for it.
unsteady:
  es: >-
    La reserva programada de {urs} cambió dentro de la hora el {date}, periodos {periods}. Como reserva no dice en qué
    instante, el déficit de ese sentido no se calculó.
  en: >-
    The programmed reserve of {urs} changed within the hour on {date}, periods {periods}. As reserva does not say at
    what instant, that direction's deficit was not computed.
deficit:
  es: "Déficit {direction} de {urs} el {date}, periodo {period}: los registros del AGC dan {mw} MW."
  en: "Deficit of {urs}, {direction}, on {date}, period {period}: the AGC records give {mw} MW."
deficit_measured:
  es: "Entregue la tabla deficit para compararlo con el del COES. Estos registros no dicen si es imputable."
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
    El COES registró {found} MW. Solo una respuesta No Aceptable justificaría el exceso, y estos registros no la
    descartan; pida su sustento.
  en: >-
    COES recorded {found} MW. Only a response that was not acceptable would justify the excess, and these records do
    not rule that out; ask for its grounds.
deficit_charged_while_off:
  es: >-
    El COES registró {found} MW. El exceso solo cabe en el tiempo con el AGC fuera de servicio, en el que no hay
    seguimiento; pida su sustento.
  en: >-
    COES recorded {found} MW. The excess fits only in the time with the AGC off, when there is no monitoring; ask for
    its grounds.
deficit_confirmed:
  es: "Coincide con los {found} MW que registró el COES."
  en: "It matches the {found} MW that COES recorded."
deficit_in_part: {es: "No se evaluaron {seconds} s de esa hora.", en: "{seconds} s of that hour were not assessed."}
response_model:
  es: >-
    La respuesta teórica se representa con un modelo de primer orden de {seconds} s. El de la Nota Técnica puede ser
    otro, así que lo que depende de él es a lo sumo una advertencia.
  en: >-
    The theoretical response is represented by a first-order model of {seconds} s. The technical note's may differ, so
    what depends on it is at most a warning.
unsuspended:
  es: >-
    {urs} siguió en estado ACTIVO durante {seconds} s con una respuesta No Aceptable el {date}, periodos {periods}.
    Debió pasar a INACTIVO hasta que su error volviera al umbral.
  en: >-
    {urs} stayed ACTIVO for {seconds} s with a response that was not acceptable on {date}, periods {periods}. It had
    to become INACTIVO until its error returned to the threshold.
response_gap:
  es: >-
    La respuesta de {urs} no se pudo evaluar durante {seconds} s el {date}, periodos {periods}. Complete su potencia,
    su estado y el último requerimiento que tuvo en estado ACTIVO.
  en: >-
    The response of {urs} could not be assessed for {seconds} s on {date}, periods {periods}. Fill in its power, its
    state and the last request that it had while ACTIVO.

cycles_affected: {es: "Ciclos así en esa hora: {count}.", en: "Such cycles in that hour: {count}."}
every_urs:
  es: "Se supone que consignas_urs incluye todas las URS de cada bloque de control."
  en: "It is assumed that consignas_urs includes every URS of each control block."
ace_differs:
  es: "{subject}, {instant}: el ACE registrado es {found} MW; el intercambio y la frecuencia dan {expected} MW."
  en: "{subject}, {instant}: the recorded ACE is {found} MW; the flows and the frequency give {expected} MW."
ace_blank:
  es: "{subject}, {instant}: falta la frecuencia, un intercambio o el ACE. Complete la fila."
  en: "{subject}, {instant}: the frequency, a flow or the ACE is missing. Complete the row."
ace_without_k:
  es: "{subject}, {instant}: falta el factor K de este bloque. Indíquelo en la columna kbc_mw_hz."
  en: "{subject}, {instant}: this block's K factor is missing. Give it in the column kbc_mw_hz."
urs_missing:
  es: "{subject}, {instant}: a consignas_urs le falta alguna URS en este ciclo. Liste todas, aun las desconectadas."
  en: "{subject}, {instant}: consignas_urs lacks some URS in this cycle. List them all, even disconnected ones."
cycle_missing:
  es: "{subject}, {instant}: este ciclo no figura en ciclos_agc. Agréguelo."
  en: "{subject}, {instant}: this cycle is not in ciclos_agc. Add it."
total_blank:
  es: "{subject}, {instant}: falta incremento_mw o requerido_mw. Complete la fila."
  en: "{subject}, {instant}: incremento_mw or requerido_mw is missing. Complete the row."
total_differs:
  es: >-
    {subject}, {instant}: se requirieron {found} MW; la potencia actual más la salida del regulador da {expected} MW.
  en: "{subject}, {instant}: {found} MW were required; actual power plus the controller's output gives {expected} MW."
idle_counted:
  es: >-
    {subject}, {instant}: se requirieron {found} MW, contando URS que no están en estado ACTIVO. Sin ellas son
    {expected} MW.
  en: >-
    {subject}, {instant}: {found} MW were required, counting URS that are not ACTIVO. Without them it is {expected}
    MW.
limit_exceeded:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW en lugar de {expected} MW. En conjunto se pidió más que la
    reserva reconocida.
  en: >-
    {subject}, {instant}: it was asked for {found} MW instead of {expected} MW. In all, more was asked than the
    recognised reserve.
share_differs:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW; el reparto proporcional a la reserva reconocida da {expected}
    MW.
  en: >-
    {subject}, {instant}: it was asked for {found} MW; sharing in proportion to recognised reserve gives {expected}
    MW.
request_differs:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW; su potencia sostenida más su parte de la temporal da
    {expected} MW.
  en: >-
    {subject}, {instant}: it was asked for {found} MW; its sustained power plus its share of the temporary power gives
    {expected} MW.
idle_reserve:
  es: >-
    {subject}, {instant}: se le requirieron {found} MW y el recálculo da {expected} MW. Una URS que no está en estado
    ACTIVO tiene reserva reconocida; I.3.6 la suma, pero el COES pudo dejarla fuera.
  en: >-
    {subject}, {instant}: it was asked for {found} MW and the recomputation gives {expected} MW. A URS that is not
    ACTIVO has recognised reserve; I.3.6 adds it in, but COES may have left it out.
request_blank:
  es: "{subject}, {instant}: está en estado ACTIVO, pero falta su requerido_mw. Complételo."
  en: "{subject}, {instant}: it is ACTIVO, but its requerido_mw is missing. Fill it in."
groups_missing:
  es: "{subject}, {instant}: la tabla agc no tiene datos de todos sus grupos en este instante. Complétela."
  en: "{subject}, {instant}: the table agc lacks data for some of its groups at this instant. Complete it."
power_differs:
  es: "{subject}, {instant}: su potencia actual figura como {found} MW; sus grupos suman {expected} MW."
  en: "{subject}, {instant}: its actual power is given as {found} MW; its groups add up to {expected} MW."
po_differs:
  es: >-
    {subject}, {instant}: su potencia sostenida figura como {found} MW; los programas de sus grupos suman {expected}
    MW.
  en: >-
    {subject}, {instant}: its sustained power is given as {found} MW; its groups' programmes add up to {expected} MW.
eca_blank:
  es: "{instant}: a algún bloque le falta eca_mw o reserva_disponible_mw. Complete sus filas."
  en: "{instant}: some block lacks eca_mw or reserva_disponible_mw. Complete their rows."
eca_differs:
  es: "{subject}, {instant}: recibió {found} MW del ECA; en proporción a su reserva le tocan {expected} MW."
  en: "{subject}, {instant}: it took {found} MW of the ECA; in proportion to its reserve its share is {expected} MW."
ganancia_pi:
  es: "La ganancia del regulador PI es {value}; debe estar entre {low} y {high}."
  en: "The gain of the PI controller is {value}; it must lie between {low} and {high}."
constante_pi_s:
  es: "La constante de tiempo del regulador PI es {value} s; debe estar entre {low} s y {high} s."
  en: "The time constant of the PI controller is {value} s; it must lie between {low} s and {high} s."
availability_scope:
  es: >-
    De I.1.9 se verifica solo la disponibilidad del AGC, en el lapso que usted eligió, pues la norma no fija ninguno.
    Todo lapso de agc_apagado cuenta como indisponibilidad.
  en: >-
    Of I.1.9, only the AGC's availability is checked, over the span that you chose, since the norm sets none. Every
    spell in agc_apagado counts as unavailability.
unavailable:
  es: >-
    Del {first} al {last} el AGC estuvo fuera de servicio {seconds} s: su disponibilidad fue de {found} % y debe ser
    al menos de {expected} %.
  en: >-
    From {first} to {last} the AGC was off for {seconds} s: its availability was {found}% and must be at least
    {expected}%.

no_rrsf:
  es: >-
    Evento del {instant}: sin la reserva programada no se sabe qué exigencias le tocan. Indique rrsf_mw, o entregue
    requerimiento.
  en: >-
    Event of {instant}: without the programmed reserve it is not known which demands apply to it. Give rrsf_mw, or the
    table requerimiento.
frequency_gap:
  es: >-
    A frecuencia le faltan {seconds} s, los primeros el {date}, periodo {period}. No cuentan dentro ni fuera de la
    banda. Entregue una muestra al menos cada 5 s.
  en: >-
    frecuencia lacks {seconds} s, the first on {date}, period {period}. They count neither inside nor outside the
    band. Give a sample at least every 5 s.
no_normal_cycles:
  es: "Todos los registros de frecuencia caen en grandes perturbaciones, así que no hay operación normal que evaluar."
  en: "All the frequency records fall within large disturbances, so there is no normal operation to assess."
outside_band:
  es: >-
    Del {first} al {last}, la frecuencia estuvo en la Banda Central en el {found} % de {cycles} ciclos normales; se
    exige el {expected} %. La peor hora fue el periodo {period} del {date}. La norma no fija el lapso de evaluación:
    el resultado vale para este.
  en: >-
    From {first} to {last}, the frequency was within the central band in {found}% of {cycles} normal cycles;
    {expected}% is required. The worst hour was period {period} of {date}. The norm sets no span for the assessment:
    the result holds for this one.
share_in_band:
  es: >-
    Del {first} al {last}, la frecuencia estuvo en la Banda Central en el {found} % de los {cycles} ciclos normales
    registrados; se exige el {expected} %.
  en: >-
    From {first} to {last}, the frequency was within the central band in {found}% of the {cycles} normal cycles
    recorded; {expected}% is required.
disturbance_gap:
  es: >-
    Perturbación del {instant}: faltan {seconds} s de frecuencia en sus diez minutos. Complételos para evaluarla
    entera.
  en: >-
    Disturbance of {instant}: {seconds} s of frequency are missing in its ten minutes. Fill them in to assess all of
    it.
deviation_too_great:
  es: >-
    Perturbación del {instant}: a los {seconds} s la frecuencia se desvió {found} Hz; el desvío máximo es {expected}
    Hz.
  en: >-
    Disturbance of {instant}: after {seconds} s the frequency deviated by {found} Hz; the maximum deviation is
    {expected} Hz.
no_band:
  es: "Perturbación del {instant}: banda_dinamica no da su banda desde el segundo 0. Agréguela."
  en: "Disturbance of {instant}: banda_dinamica does not give its band from second 0. Add it."
left_band:
  es: >-
    Perturbación del {instant}: a los {seconds} s la frecuencia se desvió {found} Hz; la Banda Dinámica admitía
    {expected} Hz.
  en: >-
    Disturbance of {instant}: after {seconds} s the frequency deviated by {found} Hz; the dynamic band allowed
    {expected} Hz.
band_too_wide:
  es: "Perturbación del {instant}: su Banda Dinámica admite {found} Hz, más que el desvío máximo de {expected} Hz."
  en: "Disturbance of {instant}: its dynamic band allows {found} Hz, more than the maximum deviation of {expected} Hz."
band_stays_wide:
  es: >-
    Perturbación del {instant}: a los diez minutos su Banda Dinámica aún admite {found} Hz; debería haberse cerrado a
    {expected} Hz. Revise si falta su último escalón.
  en: >-
    Disturbance of {instant}: after ten minutes its dynamic band still allows {found} Hz; it should have closed to
    {expected} Hz. See whether its last step is missing.
no_return:
  es: >-
    Perturbación del {instant}: la frecuencia no volvió a la Banda Central en diez minutos. Seguía desviada {found}
    Hz, y se admiten {expected} Hz.
  en: >-
    Disturbance of {instant}: the frequency did not return to the central band within ten minutes. It was still
    {found} Hz off, and {expected} Hz is allowed.
left_again:
  es: >-
    Perturbación del {instant}: la frecuencia volvió a la Banda Central a los {seconds} s, pero a los diez minutos se
    desviaba {found} Hz, y se admiten {expected} Hz.
  en: >-
    Disturbance of {instant}: the frequency returned to the central band after {seconds} s, but at ten minutes it was
    {found} Hz off, and {expected} Hz is allowed.
overlaps:
  es: "Hubo otro evento a menos de diez minutos, y la norma no dice cómo evaluarlos juntos."
  en: "There was another event within ten minutes, and the norm does not say how to assess them together."
small_trip:
  es: La generación perdida no supera la mitad de la RRSF, y 15.2 también puede leerse como que eso no es una gran perturbación.
  en: The generation lost is not above half the RRSF, and 15.2 can also be read as saying that this is no large disturbance.
unrecorded_events:
  es: "Grandes perturbaciones que no se evaluaron por caer fuera de los registros de frecuencia: {count}."
  en: "Large disturbances that were not assessed, as they fall outside the frequency records: {count}."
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
    Evento del {instant}: la respuesta se sostuvo {found} min. Debe poder sostenerse hasta {expected} min; confirme
    que ya no hacía falta.
  en: >-
    Event of {instant}: the response held for {found} min. It must be able to hold for up to {expected} min; confirm
    that it was no longer needed.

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
