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

text-status:
  clauses: ["DT.1", "DT.2"]
  title: {es: Condición del texto utilizado, en: Status of the text used}
  text:
    es: >-
      Trabajamos con el PR-22 que el Informe 075-2026-GRT propone aprobar, cuyo encabezado deja sin llenar el
      número de la resolución y el día de publicación. De ese texto no puede deducirse desde cuándo rige, y no
      afirmamos ninguna fecha. Los plazos de DT.1 y DT.2 se cuentan desde la fecha de aprobación que indique
      el usuario.
    en: >-
      We work from the PR-22 that Report 075-2026-GRT puts forward for approval, whose heading leaves the
      resolution number and the day of publication unfilled. That text does not show when it takes effect, and
      we assert no date. The periods in DT.1 and DT.2 are counted from whatever approval date the user
      supplies.
