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

report-under-the-former-text:
  es: Un informe de 2024 no se juzga con este texto.
  en: A report of 2024 is not judged under this text.
  clauses: ["4.2"]
  tables:
    publicaciones: |
      producto,anio,mes,presentado
      informe_mensual,2024,6,2024-07-15
  findings:
    - {clause: "DT.2", severity: incomplete}
