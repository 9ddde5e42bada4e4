"1":
  title: {es: Objetivo, en: Purpose}
  summary:
    es: >-
      El PR-22 regula cómo se presta la Regulación Secundaria de Frecuencia (RSF), un Servicio Complementario
      del SEIN. Abarca los requisitos de los proveedores; el cálculo, la programación y la asignación de la
      reserva; la vigilancia del desempeño; los pagos y compensaciones, y las características técnicas del
      AGC.
    en: >-
      PR-22 governs how secondary frequency regulation (RSF), an ancillary service of the SEIN, is provided.
      It covers the requirements on providers; the sizing, scheduling and assignment of reserve; performance
      monitoring; payments and compensation; and the technical features of the AGC.
  nature: descriptive
  folds: [1, 2, 3, 4, 5]
