opportunity_day_hours:
  value: 24
  unit: h
  clause: "R213-2021:IV.2.1"
  es: Horas de un día
  en: Hours in a day
opportunity_day_seconds:
  value: 86400
  unit: s
  clause: "R213-2021:IV.2.1"
  es: Segundos de un día
  en: Seconds in a day
opportunity_draft_hour:
  value: 1
  unit: h
  clause: "R213-2021:IV.2.1"
  es: Hora implícita en el proyecto, que suma MW con MWh
  en: The hour implied by the draft, which adds MW to MWh
