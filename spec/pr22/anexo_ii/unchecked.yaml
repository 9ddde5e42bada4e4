"II.1.2":
  es: >-
    No se verifica que la publicación identifique los intervalos excluidos, ni que el COES la aplique desde el día
    siguiente.
  en: >-
    Whether the publication identifies the excluded intervals is not checked, nor whether COES applies it from the
    next day.
"II.2.1":
  es: No se verifica que los datos sean los de la Máxima Demanda Mensual.
  en: Whether the data are those of the monthly peak demand is not checked.
"II.2.2":
  es: >-
    Las exclusiones se toman como se dan: no se verifica su causa ni si falta alguna.
  en: >-
    Exclusions are taken as given: neither their cause nor whether any is missing is checked.
"II.2.4":
  es: Se señalan los días cuyos errores deben completarse, pero no se verifica cómo los completó el COES.
  en: The days whose errors must be filled in are named, but how COES filled them in is not checked.
"II.2.5":
  es: No se verifica si el COES sustentó el uso de mejor información.
  en: Whether COES gave grounds for using better information is not checked.
