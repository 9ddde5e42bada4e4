convocatoria_desde:
  kind: date
  area: coverage
  es: Primer día del periodo de adjudicación. Sin él, una convocatoria de menos de dos años se toma como un extracto.
  en: First day of the award period. Without it, a call of under two years is taken as an extract.
convocatoria_hasta:
  kind: date
  area: coverage
  es: Último día del periodo de adjudicación.
  en: Last day of the award period.
