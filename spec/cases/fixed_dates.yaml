annual-study-by-31-october:
  es: El estudio anual llega a tiempo el 31 de octubre, y tarde el 1 de noviembre.
  en: The annual study is in time on 31 October, and late on 1 November.
  clauses: ["4.1"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      estudio_anual,2027,,2027-10-31
      estudio_anual,2028,,2028-11-01
  findings:
    - {clause: "4.1", severity: breach, subject: 2028, expected: "2028-10-31"}

monthly-report-by-the-tenth:
  es: El informe de un mes vence el 10 del siguiente.
  en: A month's report is due on the 10th of the next.
  clauses: ["4.2"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      informe_mensual,2026,11,2026-12-10
      informe_mensual,2026,12,2027-01-11
  findings:
    - {clause: "4.2", severity: breach, subject: "2026-12", expected: "2027-01-10"}

reserve-update-by-the-seventh:
  es: La reserva se publica hasta el día 7 y rige desde el día siguiente.
  en: The reserve is published by the 7th and applies from the next day.
  clauses: ["II.1.2"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      reserva_mensual,2026,10,2026-10-07
      reserva_mensual,2026,11,2026-11-08
  findings:
    - {clause: II.1.2, severity: breach, subject: "2026-11", expected: "2026-11-07"}
  results:
    entry_into_force:
      - {start: "2026-10-07", in_force: "2026-10-08"}

adapted-within-six-months:
  es: >-
    Con una aprobación supuesta el 31 de agosto de 2026, la adecuación vence el 28 de febrero y el texto rige desde
    el 1 de marzo.
  en: With a supposed approval on 31 August 2026, adaptation is due on 28 February and the text applies from 1 March.
  clauses: ["DT.1", "DT.2"]
  tables:
    parametros: |
      clave,valor
      fecha_aprobacion,2026-08-31
      fecha_adecuacion,2027-02-28
  findings: []
  results:
    entry_into_force:
      - {clause: DT.2, in_force: "2027-03-01"}

adapted-a-day-late:
  es: >-
    Con una aprobación supuesta el 1 de junio de 2026, la adecuación vence el 1 de diciembre y el texto rige desde
    el 1 de enero.
  en: With a supposed approval on 1 June 2026, adaptation is due on 1 December and the text applies from 1 January.
  clauses: ["DT.1", "DT.2"]
  tables:
    parametros: |
      clave,valor
      fecha_aprobacion,2026-06-01
      fecha_adecuacion,2026-12-02
  findings:
    - {clause: DT.1, severity: breach, expected: "2026-12-01"}
  results:
    entry_into_force:
      - {in_force: "2027-01-01"}
