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
