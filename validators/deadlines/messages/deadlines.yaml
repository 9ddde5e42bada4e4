analisis: {es: "Análisis de la solicitud de {subject}", en: "Review of {subject}'s application"}
pruebas: {es: "Pruebas de calificación de {subject}", en: "Qualification tests of {subject}"}
informe: {es: "Informe de las pruebas de {subject}", en: "Report on {subject}'s tests"}
comentarios: {es: "Comentarios de {subject} al informe", en: "{subject}'s comments on the report"}
notificacion: {es: "Notificación de la calificación de {subject}", en: "Notification of {subject}'s qualification"}
estudio_anual: {es: "Estudio anual de {subject}", en: "Annual study of {subject}"}
informe_mensual: {es: "Informe mensual de {subject}", en: "Monthly report for {subject}"}
reserva_mensual: {es: "Actualización de la reserva de {subject}", en: "Update of the reserve for {subject}"}
reserva_minima: {es: "Reserva mínima de {subject}", en: "Minimum reserve for {subject}"}
reserva_anual: {es: "Cálculo de la reserva del año {subject}", en: "Calculation of the reserve for {subject}"}
adecuacion: {es: "Adecuación de los sistemas del {subject}", en: "Adaptation of {subject}'s systems"}

late:
  es: "{step}: consta el {done}, pero el plazo venció el {due}."
  en: "{step}: recorded on {done}, but the term ended on {due}."
overdue:
  es: "{step}: el plazo venció el {due} y al {as_of} no consta su cumplimiento."
  en: "{step}: the term ended on {due}, and as of {as_of} nothing is recorded."
open: {es: "{step}: el plazo vence el {due}.", en: "{step}: the term ends on {due}."}
no_date:
  es: "{step}: no se verificó, porque falta su fecha. El plazo vencía el {due}."
  en: "{step}: not checked, because its date is missing. The term ended on {due}."
no_start:
  es: "{step}: no se verificó, porque falta la fecha desde la que corre el plazo (columna {column})."
  en: "{step}: not checked, because the date in {column}, from which the term runs, is missing."
published_apart:
  es: La reserva mínima de {subject} se publicó el {done}, y la total, el {total}. Deben publicarse juntas.
  en: The minimum reserve for {subject} was published on {done}, and the total on {total}. They must be published together.
total_not_dated:
  es: >-
    No se verificó si la reserva mínima de {subject} se publicó junto con la total. Agregue la fecha de esta, con el
    producto reserva_mensual.
  en: >-
    Whether the minimum reserve for {subject} was published with the total was not checked. Add the total's date, as
    the product reserva_mensual.
delay_of_coes: {es: La demora es del COES., en: The delay is COES's.}
delay_of_agent: {es: La demora es del agente., en: The delay is the agent's.}
tests_lapsed:
  es: Convocar las pruebas corresponde al COES; vencido el plazo, el agente debe volver a solicitarlas.
  en: It is for COES to call the tests; once the term has ended, the agent must apply for them again.
unproven:
  es: >-
    Esto no prueba una demora: anote la fecha si ya ocurrió, o, si sigue pendiente, deje la columna en blanco e
    indique el día con --set fecha_corte=AAAA-MM-DD.
  en: >-
    This does not prove a delay: enter the date if it has happened, or confirm with fecha_corte and a blank cell
    that it is still pending.
maybe_refused:
  es: Si el análisis fue negativo, no correspondían pruebas.
  en: If the review was unfavourable, no tests were due.
counted: {es: "El plazo es de {days:día hábil|días hábiles} desde el {start}.", en: "That is {days:working day|working days} from {start}."}
left_out:
  es: "No se {days:~contó este feriado o día no laborable|contaron estos feriados o días no laborables}: {days}."
  en: "{days:~Holiday or non-working day|Holidays and non-working days} left out: {days}."
due_on_day_off:
  es: >-
    El plazo venció en día no hábil y se cumplió a más tardar el siguiente día hábil; el PR-22 no prevé esa
    prórroga, pero consulte si otra norma la concede.
  en: >-
    The term ended on a day off and was met by the next working day; PR-22 grants no such extension, but ask whether
    another rule does.
as_of_assumed:
  es: >-
    Sin una fecha de corte, los plazos abiertos y la vigencia de las pruebas se evalúan al {date}, la última fecha que
    registran las tablas. Para otro día, use --set fecha_corte=AAAA-MM-DD.
  en: >-
    Without fecha_corte, open terms and the validity of tests are judged as of {date}, the latest date that the
    tables record. For another day, use --set fecha_corte=YYYY-MM-DD.
approval_assumed:
  es: >-
    La entrada en vigor se calcula desde la fecha de aprobación que usted indicó ({date}), con el plazo de
    adecuación completo. El texto utilizado no trae esa fecha.
  en: >-
    Entry into force is computed from the approval date that you gave ({date}), with the whole term for adaptation.
    The text used does not bear that date.

outside_calendar:
  es: >-
    El calendario abarca de {first} a {last}, y esta fecha o su plazo queda fuera. Revise el año y el número de
    días.
  en: >-
    The calendar runs from {first} to {last}, and this date or its term falls outside. Check the year and the number
    of days.
out_of_order:
  es: El {date} es anterior a la fecha de la columna {column} ({start}). Corrija una de las dos fechas.
  en: "{date} is earlier than {column} ({start}). Correct one of the two dates."
month_needed:
  es: Falta el mes del producto {product}. Escríbalo, de 1 a 12.
  en: The product {product} lacks its month. Write it, from 1 to 12.
bad_date:
  es: «{text}» no es una fecha. Escríbala como 20/07/2026 o 2026-07-20.
  en: "“{text}” is not a date. Write it as 2026-07-20 or 20/07/2026."
bad_days: {es: El número de días hábiles debe ser 1 o más., en: The number of working days must be 1 or more.}
no_table:
  es: No contiene la tabla no_laborables. Use un archivo o una hoja con ese nombre y la columna fecha.
  en: It does not hold the table no_laborables. Use a file or sheet of that name, with the column fecha.

help: {es: Da el enésimo día hábil posterior a una fecha., en: Give the Nth working day after a date.}
help_date: {es: "Día del hecho, que no se cuenta.", en: "The day of the event, which is not counted."}
help_days: {es: Número de días hábiles., en: Number of working days.}
help_day_off: {es: Un día no laborable adicional. Se puede repetir., en: An extra non-working day. May be repeated.}
help_file:
  es: Archivo, libro o carpeta con la tabla no_laborables. Se puede repetir.
  en: File, workbook or folder with the table no_laborables. May be repeated.
day_off: {es: Día no laborable indicado por usted, en: Non-working day that you gave}
skipped: {es: "Además de sábados y domingos, no se contaron:", en: "Left out, besides Saturdays and Sundays:"}
none_skipped: {es: Solo se descontaron sábados y domingos., en: Only Saturdays and Sundays were left out.}
answer: {es: "Día hábil número {days} después del {start}:", en: "Working day {days} after {start}:"}
