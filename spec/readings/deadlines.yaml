fixed-date-on-day-off:
  clauses: ["4.1", "4.2", "II.1.2"]
  title:
    es: Fecha fija en día no hábil
    en: A fixed date on a day off
  text:
    es: >-
      El PR-22 no traslada la fecha que cae en día no hábil, y nosotros tampoco. En 4.1 y 4.2, el hallazgo
      indica si se cumplió a más tardar el siguiente día hábil.
    en: >-
      PR-22 does not move a date that falls on a day off, and neither do we. Under 4.1 and 4.2, the finding says
      if the duty was met by the next working day.

late-comments:
  clauses: ["VII.2.9"]
  title:
    es: Comentarios fuera de plazo
    en: Comments after their term
  text:
    es: >-
      Los comentarios tardíos son demora del agente. VII.2.9 permite tenerlos por no presentados, pero contamos
      desde ellos el plazo para notificar, que es lo más favorable al COES.
    en: >-
      Late comments are the agent's delay. VII.2.9 allows them to be treated as never made, but we count the
      term for notifying from them, which is the reading most favourable to COES.

adaptation-months:
  clauses: ["DT.1", "DT.2"]
  title:
    es: Cómputo de los seis meses
    en: Counting the six months
  text:
    es: >-
      Los seis meses vencen el mismo día del sexto mes, o el último si ese mes es más corto. DT.2 se cuenta
      desde ese vencimiento, aunque el COES termine antes.
    en: >-
      The six months end on the same day of the sixth month, or on its last day if that month is shorter. DT.2
      is counted from that end, even if COES finishes sooner.
