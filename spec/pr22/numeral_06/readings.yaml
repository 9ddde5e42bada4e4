response-clock:
  clauses: ["6.2.2"]
  title:
    es: Desde cuándo corren los 10 minutos
    en: When the 10 minutes start
  text:
    es: >-
      Los 10 minutos de 6.2.2 pueden correr desde el evento o desde el inicio de la respuesta. Los contamos
      desde el evento, y lo que solo cumple de la otra forma es una advertencia. También lo es sostenerla menos
      de 30 minutos, pues ese tiempo es un máximo y pudo no hacer falta.
    en: >-
      The 10 minutes of 6.2.2 may run from the event or from the start of the response. We count from the event,
      and what complies only the other way is a warning. So is holding for under 30 minutes, since that time is
      a maximum and may not have been needed.
