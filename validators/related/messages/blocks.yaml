off_peak:
  es: >-
    Los bloques de media y base se ponderan sobre la energía fuera de punta, para que su promedio sea el PNEF. El
    bloque de punta conserva su Precio a Nivel Generación.
  en: >-
    The shoulder and base blocks are weighted over off-peak energy, so that their mean is the PNEF. The peak block
    keeps its generation-level price.
absent:
  es: "No se pueden calcular los precios: {blocks:~falta el bloque|faltan los bloques} {blocks}. Complete la tabla bloques_png."
  en: "The prices cannot be computed: bloques_png lacks {blocks}. Add the row."
no_energy:
  es: No se pueden ponderar los bloques, porque ambos tienen energía cero. Corrija la columna energia_mwh.
  en: The blocks cannot be weighted, because both have zero energy. Correct energia_mwh.
no_basic_price:
  es: No hay relación de precios si el precio básico de {block} es cero. Corríjalo.
  en: There is no ratio of prices if the basic price of {block} is zero. Correct it.
no_reference:
  es: No hay factor nodal de {bar} en {block} si el costo marginal de Santa Rosa es cero. Corríjalo.
  en: There is no nodal factor for {bar} in {block} if cmg_santa_rosa is zero. Correct it.
differs:
  es: El precio de {block} en {bar} se publicó en {found} S//MWh; el recálculo da {expected}.
  en: The price of {block} at {bar} was published as {found} S//MWh; the recomputation gives {expected}.
tenfold:
  es: >-
    Los precios publicados difieren unas diez veces de los que da un PNEF de {pnef}. Escríbalos todos en S//MWh: 1
    ctm. S//kWh son 10 S//MWh.
  en: >-
    The published prices differ about tenfold from those that a PNEF of {pnef} gives. Write them all in S//MWh: 1
    ctm. S//kWh is 10 S//MWh.
