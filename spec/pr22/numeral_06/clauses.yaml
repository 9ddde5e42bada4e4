"6.1":
  title: {es: Conexión permanente al AGC, en: Continuous connection to the AGC}
  summary:
    es: >-
      Durante todo el lapso ofertado, la URS tiene que seguir conectada al AGC y a su disposición, sin
      interrupción. Su estado y su reserva programada son los del PDO o, si lo hay, los del RDO que lo
      sustituye.
    en: >-
      Throughout the time offered, a URS must stay connected and available to the AGC without a break. Its
      state and programmed reserve are those of the PDO or of any RDO that replaces it.
  nature: attested
  related: ["I.2.10"]
  duty: {who: holder, when: offered, otherwise: prns}

"6.2.1":
  title: {es: Delta y Delta Máxima como referencia, en: Delta and maximum Delta as a reference}
  summary:
    es: >-
      Al ajustar el Regulador Maestro y al fijar las condiciones para calificar una URS se atiende a la Delta
      y la Delta Máxima que estén en vigor.
    en: >-
      The tuning of the master regulator and the conditions for qualifying a URS take account of the Delta and
      maximum Delta in force.
  nature: attested
  related: ["V.1"]
  duty: {who: coes}

"6.2.2":
  title: {es: Respuesta mínima exigida, en: Minimum required response}
  summary:
    es: >-
      Se aplica cuando un evento deja un faltante o un exceso de generación que iguala o supera la RRSF
      programada. La respuesta debe empezar dentro de los 20 segundos posteriores al evento y estar completa
      dentro de los 10 minutos siguientes. Desde entonces debe sostenerse hasta 30 minutos más.
    en: >-
      Applies when an event leaves a generation shortfall or surplus equal to or greater than the programmed
      RRSF. The response must begin within 20 seconds of the event and be fully available within the following
      10 minutes. From then on it must be sustained for up to 30 minutes more.
  nature: attested
  related: ["8.1.5"]
  duty: {who: urs-and-coes, when: response}
  example:
    es: >-
      Salen 250 MW de generación con 200 MW de RRSF programada. La respuesta empieza a los 12 s, se completa en
      8 minutos y dura 30 más.
    en: >-
      250 MW of generation trips with 200 MW of RRSF programmed. The response starts after 12 s, is complete in
      8 minutes and lasts 30 more.
    given: {disturbance_size: 250, programmed_rrsf: 200, seconds_to_start: 12, minutes_to_full: 8,
      minutes_sustained: 30}
    gives: {calls_for_full_response: yes, system_response_starts_in_time: yes, system_response_full_in_time: yes,
      system_response_sustained: yes}

"6.3.1":
  title: {es: "Sistemas aislados: reconfiguración del AGC", en: "Isolated systems: reconfiguring the AGC"}
  summary:
    es: >-
      Todo Sistema Aislado Temporal que contenga una URS o más debe quedar bajo control del AGC, que se
      reconfigura por sí solo.
    en: >-
      Any temporary isolated system that holds one or more URS must come under the control of the AGC, which
      reconfigures itself automatically.
  nature: attested
  related: ["I.1.5"]
  duty: {who: agc, when: isolated}

"6.3.2":
  title: {es: "Sistemas aislados: programación", en: "Isolated systems: scheduling"}
  summary:
    es: >-
      Dentro de cada Sistema Aislado Temporal, la reserva se programa o reprograma entre sus URS con las
      reglas del numeral 11.
    en: >-
      Within each temporary isolated system, reserve is scheduled or rescheduled among its URS under the rules
      of numeral 11.
  nature: attested
  related: ["11.1", "II.1.6"]
  duty: {who: coes, when: isolated}

"6.3.3":
  title: {es: "Sistemas aislados: ACE propio", en: "Isolated systems: separate ACE"}
  summary:
    es: >-
      Cada Sistema Aislado Temporal tiene su propio ACE, que se obtiene con el Anexo I.
    en: >-
      Each temporary isolated system has its own ACE, worked out under Anexo I.
  nature: descriptive
  related: ["I.2.2"]
  duty: {who: agc, when: isolated}

"6.3.4":
  title: {es: Sistemas aislados sin URS, en: Isolated systems with no URS}
  summary:
    es: >-
      Si un Sistema Aislado Temporal carece de URS, un Grupo para RSF puede dar el servicio por excepción,
      tras coordinarlo con el COES. Ese grupo responde entonces por la frecuencia del sistema aislado.
    en: >-
      If a temporary isolated system has no URS, an RSF group may exceptionally provide the service after
      coordinating with COES. That group then answers for the frequency of the isolated system.
  nature: attested
  related: ["14.4", "IV.3"]
  duty: {who: group, when: isolated}

"6.4":
  title: {es: Control individual o centralizado, en: Individual or centralised control}
  summary:
    es: >-
      Cada URS decide si sus grupos se controlan uno por uno o en conjunto (control centralizado). En el
      segundo caso distribuye entre ellos, como prefiera, la consigna que le envía el AGC.
    en: >-
      Each URS decides whether its groups are controlled one by one or jointly (centralised control). In the
      latter case it shares the AGC's setpoint among them as it sees fit.
  nature: descriptive
  related: ["8.1.4"]
