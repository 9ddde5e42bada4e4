disturbance-window:
  clauses: ["15.2", "15.3", "15.4"]
  title: {es: Duración de una gran perturbación, en: Length of a large disturbance}
  text:
    es: >-
      15.2 no espera a que la frecuencia se recupere para cerrar el periodo. Contamos 10 minutos desde el
      evento, sea cual sea su efecto; lo demás se evalúa como operación normal.
    en: >-
      15.2 does not wait for the frequency to recover before closing the period. We count 10 minutes from the
      event, whatever its effect; the rest is assessed as normal operation.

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
    es: Cuándo ha vuelto la frecuencia
    en: When the frequency has returned
  text:
    es: >-
      15.6.2 no define la convergencia. La frecuencia ha vuelto cuando entra por primera vez en la Banda Central
      tras su peor punto. Si a los 10 minutos está otra vez fuera, se advierte.
    en: >-
      15.6.2 does not define convergence. The frequency has returned when it is first back in the central band
      after its worst point. If it is outside again at 10 minutes, there is a warning.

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
