annual_study_month:
  value: 10
  clause: "4.1"
  es: Mes en que vence el estudio anual
  en: Month in which the annual study is due
annual_study_day:
  value: 31
  clause: "4.1"
  es: Día en que vence el estudio anual
  en: Day on which the annual study is due
monthly_report_day:
  value: 10
  clause: "4.2"
  es: Día del mes siguiente en que vence el informe mensual
  en: Day of the next month on which the monthly report is due
