agc-gaps:
  clauses: ["13.1", "13.2.1", "IX.1"]
  title:
    es: Muestras y vacíos del AGC
    en: AGC samples and gaps
  text:
    es: >-
      Las fórmulas van segundo a segundo, pero un ciclo puede durar 5 s. Una muestra vale hasta la siguiente de
      su grupo si llega en ese lapso. El tiempo sin registros o con el AGC fuera de servicio no es cumplimiento
      ni déficit, y su hora queda sin factores de utilización.
    en: >-
      The formulas go second by second, but a cycle may last 5 s. A sample holds until its group's next one if
      that comes within this time. Time with no records or with the AGC off is neither compliance nor deficit,
      and its hour has no utilisation factors.

response-clock:
  clauses: ["6.2.2"]
  title:
    es: Desde cuándo corren los 10 minutos
    en: When the 10 minutes start
  text:
    es: >-
      Los 10 minutos de 6.2.2 pueden correr desde el evento o desde el inicio de la respuesta. Los contamos
      desde el evento, y lo que solo cumple de la otra forma es una advertencia. También lo es sostenerla menos
      de 30 minutos, pues ese tiempo es un máximo y pudo no hacer falta.
    en: >-
      The 10 minutes of 6.2.2 may run from the event or from the start of the response. We count from the event,
      and what complies only the other way is a warning. So is holding for under 30 minutes, since that time is
      a maximum and may not have been needed.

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

reserve-of-idle-urs:
  clauses: ["I.3.6", "I.3.8"]
  title:
    es: Reserva de las URS que no están activas
    en: Reserve of URS that are not active
  text:
    es: >-
      I.3.6 suma la reserva de todas las URS, pero I.3.8 reparte solo entre las activas, de modo que las partes
      pueden no sumar el total. Seguimos el texto. Si una URS no activa tiene reserva reconocida, un reparto
      distinto es solo una advertencia.
    en: >-
      I.3.6 adds up the reserve of every URS, but I.3.8 shares only among the active ones, so the shares may
      fall short of the whole. We follow the text. If a URS that is not active has recognised reserve, a
      different split is only a warning.

programme-within-hour:
  clauses: ["III.1.2", "III.1.7"]
  title:
    es: Programa que cambia dentro de la hora
    en: A programme that changes within the hour
  text:
    es: >-
      El déficit se calcula en cada ciclo y se promedia en la hora. Si la reserva programada cambia dentro de
      ella, no lo calculamos, porque los datos no dicen en qué instante cambió.
    en: >-
      The deficit is worked out in each cycle and averaged over the hour. If the programmed reserve changes
      within it, we compute none, because the data do not say at what instant it changed.
