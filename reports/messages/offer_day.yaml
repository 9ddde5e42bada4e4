title: {es: "Día de operación: {date}", en: "Operating day: {date}"}
deadline: {es: "Plazo para el PDO: hasta las {deadline}", en: "Deadline for the PDO: {deadline}"}
instant: {es: "{time} del {day}", en: "{time} on {day}"}
passed:
  es: >-
    El plazo de las ofertas para el PDO del {day} venció a las {deadline}. Según el reloj de este equipo, en Lima son
    las {now} del {today}.
  en: >-
    The deadline of the offers for the PDO of {day} passed at {deadline}. By this computer's clock it is {now} on
    {today} in Lima.
accepted: {es: Se acepta, en: Accepted}
cut: {es: Se truncan los decimales, en: Decimals are cut}
replaced: {es: El COES la reemplaza, en: COES replaces it}
rejected: {es: No será considerada, en: Rejected}
doubtful: {es: En duda, en: In doubt}
no_offer: {es: Sin oferta, en: No offer}
awarded: {es: adjudicada, en: awarded}
periods: {es: Periodo (1 es 00:00–01:00), en: Period (1 is 00:00–01:00)}
hour:
  es: "Periodo {period:hours}: {mw} MW a {price} S//MW-h. {outcome}."
  en: "Period {period:hours}: {mw} MW at {price} S//MW-h. {outcome}."
in_force: {es: "Rigen {mw} MW a {price} S//MW-h.", en: "In force: {mw} MW at {price} S//MW-h."}
left_out:
  es: "No se {count:~muestra|muestran} {count:fila|filas} más; report.json las trae todas."
  en: "{count:more row is|more rows are} not shown; report.json holds them all."
