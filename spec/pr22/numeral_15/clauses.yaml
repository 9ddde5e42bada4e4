"15.1":
  title: {es: Alcance de la evaluación global, en: Scope of the overall assessment}
  summary:
    es: >-
      Las grandes perturbaciones se estudian una por una. El tiempo restante es operación normal y se analiza
      con métodos estadísticos.
    en: >-
      Large disturbances are studied one by one. The remaining time is normal operation and is analysed
      statistically.
  nature: descriptive
  related: ["15.3", "15.4"]
  duty: {who: coes, when: each-year}

"15.2":
  title: {es: Gran perturbación, en: Large disturbance}
  summary:
    es: >-
      El periodo de gran perturbación son los 10 minutos que siguen al evento. Lo originan las fallas que
      desconectan generación, y las entradas o salidas de carga que superan el 50 % de la RRSF.
    en: >-
      A large-disturbance period is the 10 minutes that follow the event. It arises from faults that
      disconnect generation, and from connections or disconnections of load above 50% of the RRSF.
  nature: descriptive
  related: ["15.4"]
  duty: {who: coes, when: disturbance}

"15.3":
  title: {es: Criterio en operación normal, en: Test in normal operation}
  summary:
    es: >-
      En operación normal, el desvío de frecuencia se obtiene ciclo a ciclo. El servicio es satisfactorio
      cuando el 95 % o más de los Ciclos de Operación queda dentro de la Banda Central.
    en: >-
      In normal operation, the frequency deviation is worked out cycle by cycle. The service is satisfactory
      when 95% or more of the operating cycles lie within the central band.
  nature: descriptive
  related: ["15.7"]
  duty: {who: coes, when: each-year, otherwise: corrective}
  example:
    es: >-
      Con una Delta supuesta de 0.2 Hz, 59.87 Hz está en la Banda Central. En un día, 16,850 de 17,280 ciclos
      quedan dentro.
    en: >-
      With an assumed Delta of 0.2 Hz, 59.87 Hz is in the central band. In one day, 16,850 of 17,280 cycles stay
      inside.
    given: {measured_frequency: 59.87, hz_deviation: 0.13, central_delta: 0.2, cycles_in_band: 16850,
      normal_cycles: 17280}
    gives: {frequency_deviation: 0.13, within_central_band: yes, normal_operation_satisfactory: yes}

"15.4":
  title: {es: Criterio ante grandes perturbaciones, en: Test in large disturbances}
  summary:
    es: >-
      Durante una gran perturbación, el servicio es satisfactorio cuando la frecuencia no sale de la Banda
      Dinámica admisible.
    en: >-
      During a large disturbance, the service is satisfactory when the frequency does not leave the admissible
      dynamic band.
  nature: descriptive
  related: ["15.5", "15.6.1", "15.6.2"]
  duty: {who: coes, when: disturbance, otherwise: corrective}

"15.5":
  title: {es: Banda Dinámica de cada perturbación, en: Dynamic band of each disturbance}
  summary:
    es: >-
      Cada perturbación tiene su propia Banda Dinámica, que depende de cuánta generación se desconectó.
    en: >-
      Each disturbance has its own dynamic band, which depends on how much generation was disconnected.
  nature: descriptive
  related: ["15.6.1"]
  duty: {who: coes, when: disturbance}

"15.6.1":
  title: {es: Desvío máximo de la Banda Dinámica, en: Maximum deviation of the dynamic band}
  summary:
    es: >-
      El COES define cómo se calcula la Banda Dinámica, pero esta nunca puede exceder el menor de dos desvíos.
      Uno es el mayor que cabe esperar con la Característica de Frecuencia mínima del SEIN para un evento de
      ese tamaño; el otro, la Delta Máxima.
    en: >-
      COES defines how the dynamic band is calculated, but it may at no point exceed the lower of two
      deviations. One is the largest to be expected from the size of the disturbance and the SEIN's minimum
      frequency characteristic; the other is the maximum Delta.
  nature: descriptive
  related: ["15.5", "V.1"]
  folds: [i, ii]
  duty: {who: coes, when: disturbance, otherwise: corrective}

"15.6.2":
  title: {es: Retorno a la Banda Central, en: Return to the central band}
  summary:
    es: >-
      La Banda Dinámica debe exigir que la frecuencia vuelva a la Banda Central en 10 minutos como máximo.
    en: >-
      The dynamic band must require the frequency to return to the central band in 10 minutes at most.
  nature: descriptive
  related: ["15.4"]
  duty: {who: coes, when: disturbance, otherwise: corrective}

"15.7":
  title: {es: Medidas correctivas, en: Corrective measures}
  summary:
    es: >-
      Si la evaluación resulta insatisfactoria, el COES debe plantear a Osinergmin, en el estudio anual, cómo
      corregirlo.
    en: >-
      If the assessment is unsatisfactory, COES must propose corrective measures to Osinergmin in the annual
      study.
  nature: attested
  related: ["15.3", "15.4", "V.2"]
  duty: {who: coes, when: each-year}
