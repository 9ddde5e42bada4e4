unusable_programme:
  es: "«{programme}» no es un programa. Escriba PDO, o RDO1, RDO2… Filas con este problema: {rows}."
  en: "“{programme}” is not a programme. Write PDO, or RDO1, RDO2… Rows with this fault: {rows}."
unusable_first_period:
  es: "Una oferta para un RDO debe indicar el primer periodo de ese RDO, de 1 a 24. Filas con este problema: {rows}."
  en: "An offer for an RDO must state that RDO's first period, from 1 to 24. Rows with this fault: {rows}."
unusable_situation:
  es: "Una oferta para un RDO debe indicar puede_cumplir, no_puede_cumplir o sin_programa. Filas con este problema: {rows}."
  en: "An offer for an RDO must state puede_cumplir, no_puede_cumplir or sin_programa. Rows with this fault: {rows}."
unusable_blocks:
  es: "Una oferta libre debe indicar su número máximo de bloques. Filas con este problema: {rows}."
  en: "A free offer must state its maximum number of blocks. Rows with this fault: {rows}."
offered_twice:
  es: La misma oferta figura en {other} con el programa escrito de otro modo. Deje una sola fila.
  en: The same offer is in {other} with the programme spelt another way. Keep one row.
