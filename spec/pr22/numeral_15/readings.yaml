disturbance-window:
  clauses: ["15.2", "15.4", "15.6.1"]
  title: {es: Cuándo se evalúa una gran perturbación, en: When a large disturbance is assessed}
  text:
    es: >-
      15.2 llama periodo de gran perturbación a los 10 minutos que siguen al evento, y 15.6.1 limita el desvío en
      todo punto. Al responder a un agente, el COES sostuvo que el servicio se evalúa recién a los 10 minutos, y
      Osinergmin estuvo de acuerdo (Informe 075-2026-GRT). Por defecto seguimos el texto. En ambos casos esos 10
      minutos quedan fuera de la operación normal, y la frecuencia debe converger dentro de ellos.
    en: >-
      15.2 calls the 10 minutes after the event the period of a large disturbance, and 15.6.1 limits the deviation
      at every point. Answering an agent, COES held that the service is assessed only after 10 minutes, and
      Osinergmin agreed (Report 075-2026-GRT). By default we follow the text. Either way those 10 minutes are not
      normal operation, and the frequency must converge within them.
  choices:
    throughout:
      es: La Banda Dinámica y el desvío máximo rigen desde el instante del evento.
      en: The dynamic band and the maximum deviation apply from the instant of the event.
    at_the_end:
      es: La Banda Dinámica y el desvío máximo se exigen solo al cumplirse los 10 minutos.
      en: The dynamic band and the maximum deviation are required only when the 10 minutes are up.

misprint-assessment-reference:
  clauses: ["15.3", "15.4", "15.7"]
  title: {es: "Errata: remisión de 15.7", en: "Misprint: the cross-reference in 15.7"}
  text:
    es: >-
      15.7 busca los criterios de evaluación en 15.4 y 15.5, pero 15.5 no contiene ninguno. Leemos 15.3 y
      15.4, que dicen cuándo el servicio es satisfactorio.
    en: >-
      15.7 looks to 15.4 and 15.5 for the assessment criteria, but 15.5 contains none. We read 15.3 and 15.4,
      which say when the service is satisfactory.

generation-trips:
  clauses: ["15.2", "15.4", "15.6.1", "15.6.2"]
  title:
    es: El 50 % y las desconexiones de generación
    en: The 50% and generation trips
  text:
    es: >-
      El umbral del 50 % de la RRSF puede referirse solo a la carga o también a la generación. Lo aplicamos solo
      a la carga, con la RRSF del sentido que el evento exige: toda falla que desconecte generación es una gran
      perturbación. Si no supera ese umbral, o se superpone con otra, una falta es solo una advertencia.
    en: >-
      The threshold of 50% of the RRSF may refer to load alone or to generation too. We apply it to load alone,
      with the RRSF of the direction that the event calls on: every fault that disconnects generation is a large
      disturbance. If it is not above that threshold, or overlaps another, a failure is only a warning.

frequency-return:
  clauses: ["15.6.2"]
  title:
    es: Cuándo ha convergido la frecuencia
    en: When the frequency has converged
  text:
    es: >-
      15.6.2 no define la convergencia. Cruzar la Banda Central no basta: la frecuencia converge cuando entra en ella
      y se queda hasta el fin del plazo, y al menos un minuto. Pasado ese minuto, una salida de un solo ciclo es
      una advertencia.
    en: >-
      15.6.2 does not define convergence. Crossing the central band is not enough: the frequency converges when it
      enters the band and stays until the time is up, and for at least a minute. After that minute, leaving it for
      a single cycle is a warning.

assessment-span:
  clauses: ["15.3", "I.1.9"]
  title:
    es: Lapso del 95 % y del 99.95 %
    en: The span of the 95% and the 99.95%
  text:
    es: >-
      La norma no dice en qué lapso se miden estos porcentajes. El resultado vale para el que cubren los
      registros o indica el usuario; un extracto no prueba el resultado del año.
    en: >-
      The norm does not say over what span these shares are measured. The verdict holds for the one that the
      records cover or the user gives; an extract does not prove the year's result.
