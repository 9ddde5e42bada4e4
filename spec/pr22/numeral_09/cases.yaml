yearly-reserve-before-its-year:
  es: La reserva de un año llega a tiempo el 31 de diciembre anterior, y tarde el 1 de enero.
  en: A year's reserve is in time on the 31 December before, and late on 1 January.
  clauses: ["9.2"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      reserva_anual,2027,,2026-12-31
      reserva_anual,2028,,2028-01-01
  findings:
    - {clause: "9.2", severity: breach, subject: 2028, expected: "2027-12-31"}

minimum-reserve-by-the-seventh:
  es: La reserva mínima también vence el día 7, y rige desde el siguiente.
  en: The minimum reserve is also due on the 7th, and applies from the next day.
  clauses: ["9.3", "IX.4"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      reserva_minima,2026,10,2026-10-07
      reserva_minima,2026,11,2026-11-08
  findings:
    - {clause: "IX.4", severity: breach, subject: "2026-11", expected: "2026-11-07"}
  results:
    entry_into_force:
      - {clause: IX.4, in_force: "2026-10-08"}

minimum-reserve-with-the-total:
  es: La mínima se publica el mismo día que la total; al siguiente ya no, aunque siga en plazo.
  en: The minimum is published on the same day as the total; the next day will not do, though the term is still open.
  clauses: ["IX.4", "9.2", "9.3"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      reserva_mensual,2026,10,2026-10-05
      reserva_minima,2026,10,2026-10-05
      reserva_mensual,2026,11,2026-11-05
      reserva_minima,2026,11,2026-11-06
  findings:
    - {clause: "IX.4", severity: breach, subject: "2026-11", expected: "2026-11-05", found: "2026-11-06"}
