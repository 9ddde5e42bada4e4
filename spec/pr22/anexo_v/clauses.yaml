"V.1":
  title: {es: Contenido del Informe Anual, en: Content of the annual report}
  summary:
    es: >-
      El estudio presenta la evaluación del numeral 15, la Delta (atendiendo al tope del PR-09, 7.6.3, literal i),
      la Delta Máxima, la reserva total y la banda umbral de 8.1.8. Fija las constantes de ganancia y de tiempo y
      los factores K_BC del SEIN, de las áreas y de las URS obligadas a regulación propia, además de la
      Característica de Frecuencia mínima y las áreas geográficas. Revisa el dimensionamiento de la reserva (al
      menos la función de probabilidad, el tratamiento de datos, el tiempo de acumulación y los factores nuevos o
      modificados) y sugiere mejoras si hacen falta. Propone, por último, el factor de incentivo del Precio Límite
      del Mercado de Ajuste.
    en: >-
      The study presents the assessment of numeral 15, Delta (having regard to the ceiling in PR-09, 7.6.3, item
      i), the maximum Delta, the total reserve and the threshold band of 8.1.8. It sets the gain and time
      constants and the K_BC factors for the SEIN, the areas and the URS that must have their own regulation, as
      well as the minimum frequency characteristic and the geographical areas. It reviews the sizing of the
      reserve (at least the probability function, data processing, accumulation time and new or changed factors)
      and suggests improvements where needed. Lastly, it proposes the incentive factor for the adjustment limit.
  nature: attested
  related: ["4.1", "8.1.8", "I.2.9", "X.2.2"]
  folds: [a, b, c, d, e, f, g, h, i, j]
  duty: {who: coes, when: each-year}

"V.2":
  title: {es: Remisión del Informe Anual, en: Submitting the annual report}
  summary:
    es: >-
      Osinergmin recibe el estudio con sus valores, su sustento y, si hacen falta, las medidas para corregir
      el desempeño del servicio.
    en: >-
      Osinergmin receives the study with its values, its justification and any measures needed to correct the
      performance of the service.
  nature: attested
  related: ["4.1", "15.7"]
  duty: {who: coes, when: october}
