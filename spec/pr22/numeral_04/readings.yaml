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
