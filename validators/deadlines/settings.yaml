fecha_adecuacion:
  kind: date
  area: deadlines
  es: Fecha en que el COES terminó de adecuar sus sistemas (DT.1).
  en: Date on which COES finished adapting its systems (DT.1).
