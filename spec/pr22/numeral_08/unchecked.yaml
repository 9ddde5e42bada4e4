"8.1.1":
  es: No se verifica que la designación del representante se haya comunicado al COES.
  en: Whether COES was told of the representative's appointment is not checked.
"8.1.8":
  es: No se verifica que la regulación propia se active cuando el COES lo requiera.
  en: Whether own regulation can be activated when COES asks is not checked.
"8.2.2":
  es: No se verifica el resultado del análisis del COES, solo sus plazos.
  en: The outcome of COES's review is not checked, only its terms.
"8.2.3.b":
  es: >-
    No se decide qué comportamiento obliga a renovar: se parte de la observación del COES.
  en: >-
    Which behaviour calls for renewal is not decided: COES's observation is taken as given.
"8.2.5":
  es: No se verifica el resultado del análisis del COES, solo el plazo de las pruebas.
  en: The outcome of COES's review is not checked, only the term for the tests.
"8.2.6":
  es: >-
    No se verifica que el COES haya declarado apta a la URS que pasó las pruebas, ni que esta oferte desde el día
    indicado.
  en: Whether COES declared fit a URS that passed the tests is not checked, nor whether it offers from the day stated.
"8.3":
  es: >-
    Del equipo no se verifican 8.1.5 a 8.1.7. Sus rampas y su trámite se verifican solo si figura también como una
    URS.
  en: >-
    8.1.5 to 8.1.7 are not checked for the equipment. Its ramps and its procedure are checked only if it is also
    listed as a URS.
