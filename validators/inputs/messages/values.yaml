not_a_month:
  es: «{value}» no es un mes. Escríbalo con su año, como 2026-10 u octubre 2026.
  en: “{value}” is not a month. Write it with its year, like 2026-10 or October 2026.
date_for_number:
  es: >-
    Aquí va un número, pero la celda tiene formato de fecha u hora («{value}»). Dele formato de número y revise su
    valor.
  en: >-
    A number belongs here, but the cell is formatted as a date or time (“{value}”). Format it as a number and check
    its value.
