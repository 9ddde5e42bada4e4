"I.1.1":
  title: {es: Regulación centralizada, en: Centralised regulation}
  summary:
    es: >-
      Un AGC central, el Regulador Maestro, ejecuta la RSF del SEIN. El COES lo maneja y responde por él.
    en: >-
      A central AGC, the master regulator, carries out the SEIN's RSF. COES runs it and answers for it.
  nature: descriptive
  related: ["5.1.1"]

"I.1.2":
  title: {es: Finalidad del AGC, en: Purpose of the AGC}
  summary:
    es: >-
      El AGC busca que dos variables no se aparten de su referencia: la frecuencia del SEIN y su intercambio
      neto con otros sistemas.
    en: >-
      The AGC aims to hold two quantities at their reference values: the SEIN's frequency and its net
      interchange with other systems.
  nature: descriptive
  related: ["I.2.2"]

"I.1.3":
  title: {es: AGC primario y secundario, en: Primary and secondary AGC}
  summary:
    es: >-
      Deben correr en paralelo dos programas AGC con la misma configuración. El secundario tiene que estar
      siempre listo para relevar al primario.
    en: >-
      Two identically configured AGC programs must run in parallel. The secondary must always be ready to take
      over from the primary.
  nature: attested
  related: ["I.1.6"]
  duty: {who: coes, when: always}

"I.1.4":
  title: {es: Áreas geográficas, en: Geographical areas}
  summary:
    es: >-
      El COES divide el sistema en áreas geográficas, cada una con una URS calificada o más, y las revisa en
      el estudio anual.
    en: >-
      COES divides the system into geographical areas, each with one or more qualified URS, and updates them
      in the annual study.
  nature: attested
  related: ["V.1"]
  duty: {who: coes, when: each-year}

"I.1.5":
  title: {es: Control de sistemas aislados, en: Control of isolated systems}
  summary:
    es: >-
      El AGC se reconfigura por sí solo para regular todo Sistema Aislado Temporal donde detecte dos cosas:
      alguna URS operativa y una medida válida de frecuencia.
    en: >-
      The AGC reconfigures itself to regulate any temporary isolated system in which it detects two things: at
      least one operating URS and a valid frequency signal.
  nature: attested
  related: ["6.3.1"]
  duty: {who: agc, when: isolated}

"I.1.6":
  title: {es: Paso al AGC secundario, en: Switching to the secondary AGC}
  summary:
    es: >-
      El AGC secundario releva al primario si este deja de estar operativo o si el COES lo juzga necesario.
    en: >-
      The secondary AGC takes over if the primary loses its ability to operate or if COES judges it necessary.
  nature: attested
  related: ["I.1.3"]
  folds: [1, 2]
  duty: {who: agc, when: on-event}

"I.1.7":
  title: {es: Consignas a las URS, en: Setpoints to the URS}
  summary:
    es: >-
      Cada URS recibe directamente del AGC una consigna de potencia. Esta depende del ACE y de la reserva de
      los grupos que la URS tiene en control.
    en: >-
      Each URS receives a power setpoint directly from the AGC. It depends on the ACE and on the reserve of
      the groups that the URS has in control.
  nature: attested
  related: ["I.3.9"]
  duty: {who: agc, when: each-cycle}

"I.1.8":
  title: {es: ACE y regulador PI, en: ACE and the PI controller}
  summary:
    es: >-
      La consigna general del área resulta de pasar el ACE por un regulador proporcional-integral (PI). Así
      operan tanto el AGC del COES como el de las URS con regulación propia.
    en: >-
      The general setpoint of an area comes from passing the ACE through a proportional-integral (PI)
      controller. Both COES's AGC and that of any URS with its own regulation work this way.
  nature: attested
  related: ["8.1.8", "I.2.9"]
  duty: {who: agc, when: each-cycle}

"I.1.9":
  title: {es: Redundancia y disponibilidad del AGC, en: Redundancy and availability of the AGC}
  summary:
    es: >-
      La Nota Técnica del COES especifica los dos AGC, su soporte informático y su mantenimiento. El soporte
      debe ser redundante, conmutar en caliente y mantener la función AGC disponible el 99.95 % del tiempo o
      más. Los medidores de frecuencia y de flujo neto en las interconexiones deben ser redundantes y conmutar
      solos si falla la fuente primaria; su disponibilidad conjunta, con las comunicaciones, no puede ser
      inferior a la de la NTIITR.
    en: >-
      COES's technical note specifies the two AGC programs, their supporting computer systems and their
      maintenance. The supporting system must be redundant, allow hot switchover and keep the AGC function
      available 99.95% of the time or more. The meters of frequency and of net tie-line flow must be redundant
      and switch automatically if the primary source fails; their joint availability, communications included,
      may not be below that of the NTIITR.
  nature: attested
  related: ["VI.1"]
  folds: [1, 2]
  duty: {who: coes, when: always}
  main: [agc_availability, agc_available_enough]

"I.2.1":
  title: {es: Ámbito del requerimiento, en: Scope of the requirement}
  summary:
    es: >-
      En condiciones normales, el AGC calcula su requerimiento para el SEIN entero. El trabajo por áreas se
      rige por el numeral 4 del Anexo I.
    en: >-
      In normal conditions the AGC calculates its requirement for the whole SEIN. Working by areas is governed
      by numeral 4 of Anexo I.
  nature: descriptive
  related: ["I.2.6", "I.4.4"]

"I.2.2":
  title: {es: Error de Control de Área (ACE), en: Area control error (ACE)}
  summary:
    es: >-
      Cada ciclo empieza con ACE = P_med − P_prog + K_BC × (f_med − f_0). P_med y P_prog son los flujos netos,
      medido y programado, con los bloques vecinos (MW). K_BC estima la Característica de Frecuencia del
      bloque (MW/Hz); f_med es la frecuencia medida y f_0, la de referencia (Hz).
    en: >-
      Each cycle starts with ACE = P_med − P_prog + K_BC × (f_med − f_0). P_med and P_prog are the measured
      and programmed net flows with neighbouring blocks (MW). K_BC estimates the block's frequency
      characteristic (MW/Hz); f_med is the measured frequency and f_0 the reference (Hz).
  nature: descriptive
  related: ["I.2.3", "I.2.5"]
  duty: {who: agc, when: each-cycle}

"I.2.3":
  title: {es: Convención de signos, en: Sign convention}
  summary:
    es: >-
      En la fórmula del ACE, K_BC es positivo y las exportaciones netas llevan signo positivo.
    en: >-
      In the ACE formula, K_BC is positive and net exports carry a positive sign.
  nature: descriptive
  related: ["I.2.2"]
  duty: {who: agc, when: each-cycle}

"I.2.4":
  title: {es: ACE solo de frecuencia, en: Frequency-only ACE}
  summary:
    es: >-
      El ACE puede atender solo a la frecuencia cuando el SEIN no tiene en servicio ningún enlace
      internacional síncrono.
    en: >-
      The ACE may deal with frequency alone when the SEIN has no synchronous international link in service.
  nature: descriptive
  related: ["I.2.2"]

"I.2.5":
  title: {es: Factor K_BC, en: The K_BC factor}
  summary:
    es: >-
      Para obtener K_BC se toma la Característica de Frecuencia media, estimada hacia arriba.
    en: >-
      K_BC is obtained from the system's mean frequency characteristic, estimated on the high side.
  nature: attested
  related: ["I.2.2", "V.1"]
  duty: {who: coes}

"I.2.6":
  title: {es: Bloques de Control, en: Control blocks}
  summary:
    es: >-
      Normalmente todo el SEIN forma un solo Bloque de Control. Al operar por áreas, cada una tiene el suyo.
    en: >-
      Normally the whole SEIN forms a single control block. When it is operated by areas, each has its own.
  nature: descriptive
  related: ["I.4.4"]

"I.2.7":
  title: {es: URS aislada sin comunicación, en: Isolated URS without communications}
  summary:
    es: >-
      Una URS que está en un Sistema Aislado Temporal y pierde el enlace con el COES pasa a ser un Bloque de
      Control. Obtiene entonces su ACE por sí misma, solo con el desvío de frecuencia.
    en: >-
      A URS that is in a temporary isolated system and loses its link with COES becomes a control block. It
      then works out its own ACE, from the frequency deviation alone.
  nature: attested
  related: ["6.3.3"]
  duty: {who: holder, when: isolated}

"I.2.8":
  title: {es: Filtrado del ACE, en: Filtering the ACE}
  summary:
    es: >-
      Antes del regulador PI pueden aplicarse al ACE bandas muertas, topes, suavizado u otros filtros. El COES
      los define con estudios y los detalla en la Nota Técnica.
    en: >-
      Dead bands, limits, smoothing or other filters may be applied to the ACE ahead of the PI controller.
      COES defines them from studies and details them in the technical note.
  nature: attested
  related: ["VI.1"]
  duty: {who: coes}

"I.2.9":
  title: {es: Constantes del regulador PI, en: Constants of the PI controller}
  summary:
    es: >-
      El COES fija ambas constantes en el estudio anual. La ganancia (β) debe estar entre 0 y 0.75, y la
      constante de tiempo (τ) entre 20 s y 200 s, extremos incluidos.
    en: >-
      COES sets both constants in the annual study. The gain (β) must lie between 0 and 0.75, and the time
      constant (τ) between 20 s and 200 s, ends included.
  nature: attested
  related: ["V.1"]
  duty: {who: coes, when: each-year}
  main: [pi_gain_allowed, pi_time_allowed]

"I.2.10":
  title: {es: Estados de una URS, en: States of a URS}
  summary:
    es: >-
      El requerimiento depende del estado de cada URS en tiempo real. Está en ACTIVO si regula con seguimiento
      satisfactorio, y en INACTIVO si sigue conectada pero el AGC prescinde de ella por mal seguimiento o por
      comunicaciones deficientes según los criterios del COES. Está en DESCONECTADO si ella misma lo señaló, y
      en DESCONECTADO_COES si el COES la retiró a mano por motivos ajenos a su comportamiento. Una línea de
      esta tabla es ilegible en nuestra copia.
    en: >-
      The requirement depends on the real-time state of each URS. It is ACTIVO if it regulates and monitoring
      is satisfactory, and INACTIVO if it stays connected but the AGC leaves it out for poor tracking or for
      communications that are deficient by COES's criteria. It is DESCONECTADO if it signalled its own
      disconnection, and DESCONECTADO_COES if COES removed it manually for reasons unrelated to its behaviour.
      One line of this table is illegible in our copy.
  nature: descriptive
  related: ["13.2.2", "I.2.13"]
  folds: [a, b]
  duty: {who: agc, when: each-cycle}

"I.2.12":
  title: {es: Potencia requerida del SEIN, en: Required power of the SEIN}
  summary:
    es: >-
      La salida del regulador PI es el incremento de potencia que se pide al conjunto de las URS. Sumado a lo
      que ellas generan en tiempo real (P_act), da la Potencia Requerida (P_req).
    en: >-
      The output of the PI controller is the power increment asked of all the URS together. Added to what they
      are generating in real time (P_act), it gives the required power (P_req).
  nature: descriptive
  related: ["I.2.13", "I.3.4"]
  duty: {who: agc, when: each-cycle}

"I.2.13":
  title: {es: Potencia actual del SEIN, en: Actual power of the SEIN}
  summary:
    es: >-
      Para obtener la P_act del SEIN se suman solo las URS que están en ACTIVO.
    en: >-
      The SEIN's P_act adds up only the URS that are ACTIVO.
  nature: descriptive
  related: ["I.2.10", "I.3.1"]
  duty: {who: agc, when: each-cycle}
  example:
    es: Una URS genera 182 MW, pero está en INACTIVO y no entra en la suma.
    en: A URS generates 182 MW, but it is INACTIVO and is left out of the sum.
    given: {urs_active: no, urs_power: 182}
    gives: {counted_actual_power: 0}

"I.3.1":
  title: {es: Potencia actual de la URS, en: Actual power of a URS}
  summary:
    es: >-
      P_act,i es el total que generan en ese instante los grupos de la URS i.
    en: >-
      P_act,i is the total that the groups of URS i are generating at that instant.
  nature: descriptive
  related: ["I.2.13"]
  duty: {who: agc, when: each-cycle}

"I.3.2":
  title: {es: Potencia sostenida de la URS, en: Sustained power of a URS}
  summary:
    es: >-
      P_sos,i es el total que el PDO o el RDO programa a los grupos de la URS i.
    en: >-
      P_sos,i is the total that the PDO or RDO programmes for the groups of URS i.
  nature: descriptive
  related: ["I.3.3"]
  duty: {who: agc, when: each-cycle}

"I.3.3":
  title: {es: Potencia sostenida del SEIN, en: Sustained power of the SEIN}
  summary:
    es: >-
      P_sos totaliza las potencias sostenidas de las URS que están en ACTIVO.
    en: >-
      P_sos totals the sustained power of the URS that are ACTIVO.
  nature: descriptive
  related: ["I.3.2"]
  duty: {who: agc, when: each-cycle}
  example:
    es: Una URS en ACTIVO entra en la suma con sus 175 MW programados.
    en: A URS in ACTIVO enters the sum with its 175 MW programmed.
    given: {urs_active: yes, urs_sustained: 175}
    gives: {counted_sustained_power: 175}

"I.3.4":
  title: {es: Potencia temporal del SEIN, en: Temporary power of the SEIN}
  summary:
    es: >-
      Es la potencia requerida del SEIN menos su potencia sostenida: P_tem = P_req − P_sos.
    en: >-
      It is the SEIN's required power less its sustained power: P_tem = P_req − P_sos.
  nature: descriptive
  related: ["I.2.12", "I.3.3"]
  duty: {who: agc, when: each-cycle}

"I.3.5":
  title: {es: Reserva Reconocida según el sentido, en: Recognised reserve by direction}
  summary:
    es: >-
      El signo de P_tem decide qué Reserva Reconocida de la URS se usa como RR_i: la de subir si es positivo y
      la de bajar si es negativo.
    en: >-
      The sign of P_tem decides which recognised reserve of a URS serves as RR_i: the upward one if it is
      positive and the downward one if it is negative.
  nature: descriptive
  related: ["III.1.6"]
  duty: {who: agc, when: each-cycle}
  example:
    es: Hay que subir 42 MW, así que cuenta la reserva a subir de la URS.
    en: Output must rise by 42 MW, so the URS's upward reserve counts.
    given: {system_temporary: 42, recognised_up: 35, recognised_down: 28}
    gives: {reserve_for_request: 35}

"I.3.6":
  title: {es: Reserva Reconocida del SEIN, en: Recognised reserve of the SEIN}
  summary:
    es: >-
      RR_SEIN es el total de los RR_i de todas las URS.
    en: >-
      RR_SEIN is the total of RR_i over all the URS.
  nature: descriptive
  related: ["I.3.5"]
  duty: {who: agc, when: each-cycle}

"I.3.7":
  title: {es: Tope de la potencia temporal, en: Cap on temporary power}
  summary:
    es: >-
      Si P_tem excede a RR_SEIN en valor absoluto, se recorta a RR_SEIN y conserva su signo.
    en: >-
      If P_tem exceeds RR_SEIN in absolute value, it is cut to RR_SEIN and keeps its sign.
  nature: descriptive
  related: ["I.3.4", "I.3.6"]
  duty: {who: agc, when: each-cycle}
  example:
    es: Se piden 230 MW con solo 210 MW de reserva reconocida.
    en: 230 MW are requested with only 210 MW of recognised reserve.
    given: {system_temporary: 230, system_recognised: 210}
    gives: {limited_temporary_power: 210}

"I.3.8":
  title: {es: Reparto de la potencia temporal, en: Sharing out temporary power}
  summary:
    es: >-
      Cada URS en ACTIVO recibe una parte de P_tem proporcional a su Reserva Reconocida: P_tem,i = (RR_i /
      RR_SEIN) × P_tem. En nuestra copia el signo de división aparece como una resta.
    en: >-
      Each URS that is ACTIVO takes a share of P_tem in proportion to its recognised reserve: P_tem,i = (RR_i
      / RR_SEIN) × P_tem. In our copy the division sign appears as a minus.
  nature: descriptive
  related: ["I.3.5", "I.3.7"]
  duty: {who: agc, when: each-cycle}
  example:
    es: Una URS tiene 35 de los 210 MW reconocidos, y hay que subir 42 MW.
    en: A URS has 35 of the 210 MW recognised, and output must rise by 42 MW.
    given: {reserve_recognised: 35, system_recognised: 210, system_temporary: 42}
    gives: {temporary_share: 7}

"I.3.9":
  title: {es: Requerimiento de cada URS, en: Requirement of each URS}
  summary:
    es: >-
      A cada URS se le pide su potencia sostenida más su parte de la temporal: P_req,i = P_sos,i + P_tem,i.
    en: >-
      Each URS is asked for its sustained power plus its share of the temporary power: P_req,i = P_sos,i +
      P_tem,i.
  nature: descriptive
  related: ["I.3.2", "I.3.8"]
  duty: {who: agc, when: each-cycle}
  example:
    es: A una URS programada en 175 MW le tocan 7 MW más.
    en: A URS programmed at 175 MW takes 7 MW more.
    given: {urs_sustained: 175, urs_temporary: 7}
    gives: {urs_requirement: 182}

"I.4.1":
  title: {es: URS repartidas en varias áreas, en: URS spread over several areas}
  summary:
    es: >-
      Al operar por áreas, el AGC divide toda URS que tenga grupos en más de una, de modo que cada URS
      resultante quede en una sola.
    en: >-
      When operating by areas, the AGC splits any URS with groups in more than one, so that each resulting URS
      lies in a single area.
  nature: attested
  related: ["I.1.4"]
  duty: {who: agc, when: areas}

"I.4.2":
  title: {es: Error de Control Adicional (ECA), en: Additional control error (ECA)}
  summary:
    es: >-
      Para corregir el desvío en los enlaces internacionales, el AGC genera una señal aparte, el ECA.
    en: >-
      To correct the deviation on international links, the AGC produces a separate signal, the ECA.
  nature: attested
  related: ["I.4.3"]
  duty: {who: agc, when: areas}

"I.4.3":
  title: {es: Reparto del ECA, en: Sharing out the ECA}
  summary:
    es: >-
      Cada Bloque de Control toma una parte del ECA, a prorrata de la reserva que tienen disponible las URS.
    en: >-
      Each control block takes a share of the ECA, pro rata to the reserve that the URS have available.
  nature: descriptive
  related: ["I.4.2"]
  duty: {who: agc, when: areas}

"I.4.4":
  title: {es: Requerimiento por áreas, en: Requirement by areas}
  summary:
    es: >-
      Las reglas de los numerales 2 y 3 del Anexo I valen también para cada bloque y para las URS que lo
      integran.
    en: >-
      The rules of numerals 2 and 3 of Anexo I also hold for each block and for the URS within it.
  nature: descriptive
  related: ["I.2.12", "I.3.9"]

"I.5.1":
  title: {es: Señales en tiempo real, en: Real-time signals}
  summary:
    es: >-
      La Nota Técnica trae la relación completa de señales. Como mínimo, el COES envía el estado de su AGC
      (ON/OFF) y, por cada URS, su P_req y el estado que le atribuye. La URS envía su estado (ON/OFF) y, por
      cada grupo, el estado de control, la potencia generada y los límites superior e inferior que declara.
    en: >-
      The technical note holds the full list of signals. At the least, COES sends the state of its AGC
      (ON/OFF) and, for each URS, its P_req and the state given to it. The URS sends its own state (ON/OFF)
      and, for each group, the control state, the power generated and the declared upper and lower limits.
  nature: attested
  related: ["8.1.6", "VI.1"]
  duty: {who: urs-and-coes, when: each-cycle}
