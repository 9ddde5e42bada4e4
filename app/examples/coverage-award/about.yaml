order: 31
title: {es: Adjudicación del Mercado de Cobertura, en: A coverage-market award}
text:
  es: >-
    Datos sintéticos. Una semana de una convocatoria con cuatro URS, y la adjudicación que habría publicado el
    operador. Tiene cuatro errores sembrados: un día más caro de lo necesario, un empate resuelto al revés, una
    adjudicación menor de 6 MW y una oferta sobre el Precio Límite.
  en: >-
    Synthetic data. One week of a call with four URS, and the award that the operator might have published. It has
    four planted faults: a day dearer than it need be, a tie broken the wrong way, an award below 6 MW and an offer
    above the price limit.
