"R303-2015:4.2.3":
  es: La reserva, el porcentaje y el crecimiento se toman como se dan; no se verifica su fuente.
  en: The reserve, the percentage and the growth are taken as given; their source is not checked.
"R303-2015:6.5.2.3":
  es: La asignación se calcula con las ofertas dadas, pero no se compara con la del COES.
  en: The assignment is computed from the offers given, but not compared with COES's.
"R303-2015:6.7":
  es: No se verifican el plazo de la designación ni el precio que fije el COES.
  en: Neither the term for the designation nor the price that COES sets is checked.
