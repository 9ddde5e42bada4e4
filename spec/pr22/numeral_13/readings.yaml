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
  clauses: ["13.1", "13.2.1", "15.3", "IX.1"]
  title:
    es: Muestras y vacíos de los registros
    en: Samples and gaps in the records
  text:
    es: >-
      Las fórmulas van segundo a segundo, pero un ciclo puede durar 5 s. Una muestra vale por su ciclo, y toda
      proporción es de tiempo, no de filas. Un vacío no es cumplimiento ni déficit: deja un valor mínimo y uno
      máximo, y solo se incumple fuera de ellos. Con el 99 % de la hora registrado se estima el resto con la última
      muestra. Una hora con el AGC fuera de servicio queda sin factores de utilización.
    en: >-
      The formulas go second by second, but a cycle may last 5 s. A sample holds for its cycle, and every share is
      of time, not of rows. A gap is neither compliance nor deficit: it leaves a least and a greatest value, and
      only what lies outside them is a breach. With 99% of the hour recorded, the rest is estimated from the last
      sample. An hour with the AGC off has no utilisation factors.

states-and-deficits:
  clauses: ["6.1", "13.2.2", "I.2.10"]
  title:
    es: Qué déficit explica cada estado
    en: What deficit each state explains
  text:
    es: >-
      El tiempo en estado INACTIVO, o desconectado, explica un déficit de toda la reserva programada, pero solo
      durante esos segundos. Que no se registre es una advertencia, pues INACTIVO puede deberse a las
      comunicaciones y el Anexo III mira el control de cada grupo, no el estado de la URS.
    en: >-
      Time in the state INACTIVO, or disconnected, explains a deficit of the whole programmed reserve, but only for
      those seconds. That none was recorded is a warning, since INACTIVO may be due to communications, and Anexo
      III looks at each group's control, not at the URS's state.
