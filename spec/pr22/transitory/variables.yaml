adaptation_due:
  es: Último día para que el COES adecúe sus sistemas, contado en meses desde la aprobación
  en: Last day for COES to adapt its systems, counted in months from the approval
entry_into_force:
  es: El texto rige desde el primer día del mes que sigue al plazo de adecuación
  en: The text applies from the first day of the month after the term for adapting
first_day_in_force:
  es: Sin fecha de aprobación, el texto no rige antes del año en que se propuso
  en: With no date of approval, the text does not apply before the year in which it was proposed
is_in_force:
  es: Un día de operación cae bajo este texto desde su entrada en vigor
  en: An operating day falls under this text from its entry into force on
