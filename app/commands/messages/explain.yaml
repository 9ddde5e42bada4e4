help: {es: Deriva un monto hasta sus celdas de entrada., en: Derive one amount down to its input cells.}
urs: {es: "La URS, el grupo aislado o, para PagRSF, el participante.", en: "The URS, the isolated group or, for PagRSF, the participant."}
term: {es: "RAd, AR, CAd, PRNS, PRNDI, CO, LIQ o PagRSF.", en: "RAd, AR, CAd, PRNS, PRNDI, CO, LIQ or PagRSF."}
date: {es: Solo este día., en: This day only.}
period: {es: Solo este periodo del día., en: This period of the day only.}
direction: {es: Solo este sentido., en: This direction only.}
all: {es: "Muestra todas las partes de cada suma, no solo las mayores.", en: "Show every part of each sum, not just the largest."}
unknown:
  es: "No se conoce «{name}».{hint} Use uno de estos: {known}."
  en: "“{name}” is not known.{hint} Use one of these: {known}."
absent: {es: "Para calcularlo, agregue {tables}.", en: "To compute it, add {tables}."}
no_rows:
  es: No hay ninguna fila de reserva ni de eventos de {subject}.
  en: There is no row of reserve or of events for {subject}.
unknown_amount: {es: sin determinar, en: unknown}
published: {es: "El COES publicó S/ {amount}.", en: "COES published S/ {amount}."}
monthly_only:
  es: El pago de un participante es mensual. Quite --date, --period y --direction.
  en: A participant's payment is monthly. Leave out --date, --period and --direction.
period_needs_date:
  es: --period necesita un día. Agregue --date.
  en: --period needs a day. Add --date.
no_direction:
  es: La norma no divide {term} por sentido. Quite --direction.
  en: The norm does not split {term} by direction. Leave out --direction.
no_day:
  es: Las tablas no traen el {date}; van del {first} al {last}. Elija un día con datos.
  en: The tables do not cover {date}; they run from {first} to {last}. Choose a day that has data.
