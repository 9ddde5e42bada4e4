not_a_month:
  es: «{value}» no es un mes. Escríbalo con su año, como 2026-10 u octubre 2026.
  en: “{value}” is not a month. Write it with its year, like 2026-10 or October 2026.
