response-error-cap:
  clauses: ["13.2.2", "III.2.7", "III.2.8"]
  title: {es: El error se compara antes de acotarlo, en: The error is compared before it is capped}
  text:
    es: >-
      III.2.7 acota el error con ER_MAX y III.2.8 pregunta si supera ER_MAX. En ese orden, ninguna respuesta
      sería No Aceptable. Para que III.2.8 tenga efecto, la comparación se hace con el error filtrado y aún
      sin acotar.
    en: >-
      III.2.7 caps the error at ER_MAX and III.2.8 asks whether it exceeds ER_MAX. In that order, no response
      would ever be unacceptable. To give III.2.8 effect, the comparison uses the filtered error before the
      cap is applied.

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
