order: 80
generator: half_hours
title: {es: Costo de oportunidad de 2020, en: The 2020 opportunity cost}
text:
  es: >-
    Datos sintéticos. Dos días de una URS por medias horas, con un error sembrado: el monto publicado del segundo
    día sigue la fórmula del proyecto y no la vigente.
  en: >-
    Synthetic data. Two days of one URS by half hours, with one planted fault: the second day's published amount
    follows the draft's formula and not the one in force.
