annual_study_due:
  es: El estudio anual vence el mismo día de cada año
  en: The annual study falls due on the same day of each year
monthly_report_due:
  es: El informe de un mes vence en un día fijo del mes siguiente
  en: A month's report falls due on a fixed day of the next month
