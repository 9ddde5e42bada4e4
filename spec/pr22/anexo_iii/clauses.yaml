"III.1.1":
  title: {es: Déficit total de una URS, en: Total deficit of a URS}
  summary:
    es: >-
      El Déficit de Reserva total de una URS es DRS + DRB, su déficit a subir más su déficit a bajar.
    en: >-
      A URS's total reserve deficit is DRS + DRB, its upward deficit plus its downward deficit.
  nature: descriptive
  related: ["III.1.7"]
  duty: {who: urs-watched, when: each-cycle, otherwise: prns}

"III.1.2":
  title: {es: Reserva programada de la URS, en: Programmed reserve of a URS}
  summary:
    es: >-
      En cada sentido se totaliza lo que el despacho programó a los grupos de la URS: RPS a subir y RPB a
      bajar. Ningún sumando es negativo.
    en: >-
      In each direction, what the dispatch programmed for the groups of the URS is totalled: RPS upward and
      RPB downward. No term of the sum is negative.
  nature: descriptive
  related: ["III.1.6"]
  duty: {who: coes, when: each-cycle}

"III.1.3":
  title: {es: Reserva Regulante de un grupo, en: Regulating reserve of a group}
  summary:
    es: >-
      Depende del programa del grupo (PO), de sus límites declarados superior e inferior (LSD, LID) y de los
      obtenidos al calificar (LSR, LIR). Si LID supera a LSD, ambos se igualan a PO. A subir, RRS es el menor
      entre LSR − PO y LSD − PO; este último se cambia por LSD − LID si LID supera a PO. A bajar, RRB es el
      menor entre PO − LIR y PO − LID; este último se cambia por LSD − LID si LSD es menor que PO.
    en: >-
      It depends on the group's programme (PO), its declared upper and lower limits (LSD, LID) and those
      obtained on qualifying (LSR, LIR). If LID exceeds LSD, both are set to PO. Upward, RRS is the lower of
      LSR − PO and LSD − PO; the latter becomes LSD − LID if LID exceeds PO. Downward, RRB is the lower of PO
      − LIR and PO − LID; the latter becomes LSD − LID if LSD is below PO.
  nature: descriptive
  related: ["III.1.4", "VII.2.6"]
  folds: [a, b]
  duty: {who: coes, when: each-cycle}
  example:
    es: Un grupo programado en 95 MW calificó entre 60 y 130 MW, pero hoy declara entre 70 y 118 MW.
    en: A group programmed at 95 MW qualified between 60 and 130 MW, but today declares 70 to 118 MW.
    given: {po: 95, lsd: 118, lid: 70, lsr: 130, lir: 60}
    gives: {upward_regulating_reserve: 23, downward_regulating_reserve: 25}

"III.1.4":
  title: {es: Reserva Regulante no negativa, en: Regulating reserve is never negative}
  summary:
    es: >-
      Una Reserva Regulante negativa, en cualquier sentido, se reemplaza por cero.
    en: >-
      A negative regulating reserve, in either direction, is replaced by zero.
  nature: descriptive
  related: ["III.1.3"]
  duty: {who: coes, when: each-cycle}

"III.1.5":
  title: {es: Reserva en Control, en: Reserve in control}
  summary:
    es: >-
      RCS (a subir) y RCB (a bajar) totalizan la Reserva Regulante de los grupos de la URS, contando solo los
      que están en control.
    en: >-
      RCS (upward) and RCB (downward) total the regulating reserve of the groups of a URS, counting only those
      in control.
  nature: descriptive
  related: ["III.1.3", "13.2.1"]
  duty: {who: coes, when: each-cycle}

"III.1.6":
  title: {es: Reserva Reconocida, en: Recognised reserve}
  summary:
    es: >-
      En cada sentido se reconoce a la URS la menor de dos reservas: la que tiene en control y la programada.
    en: >-
      In each direction a URS is credited with the lower of two reserves: the one that it has in control and
      the one programmed.
  nature: descriptive
  related: ["III.1.2", "III.1.5"]
  duty: {who: coes, when: each-cycle}

"III.1.7":
  title: {es: Déficit de Reserva, en: Reserve deficit}
  summary:
    es: >-
      En cada sentido, el déficit (DRS o DRB) es lo que le falta a la Reserva Reconocida para llegar a la
      programada. Si no falta nada, es cero.
    en: >-
      In each direction, the deficit (DRS or DRB) is the amount by which recognised reserve falls short of
      programmed reserve. If there is no shortfall, it is zero.
  nature: descriptive
  related: ["III.1.6", "IV.1.6"]
  duty: {who: urs-watched, when: each-cycle, otherwise: prns}
  example:
    es: Se programaron 40 MW a subir y se reconocen 23.
    en: 40 MW were programmed upward and 23 are recognised.
    given: {programmed_reserve: 40, reserve_recognised: 23}
    gives: {cycle_deficit: 17}

"III.2.1":
  title: {es: Calificación de la respuesta, en: Rating the response}
  summary:
    es: >-
      Ciclo a ciclo, la respuesta dinámica de cada URS recibe una de dos calificaciones: Aceptable o No
      Aceptable.
    en: >-
      Cycle by cycle, the dynamic response of each URS is given one of two ratings: acceptable or not
      acceptable.
  nature: descriptive
  related: ["13.2.2", "III.2.8"]

"III.2.2":
  title: {es: Respuesta teórica, en: Theoretical response}
  summary:
    es: >-
      P_mod,i representa lo que la URS tendría que generar si siguiera los requerimientos (P_req,i) que le
      envía el COES.
    en: >-
      P_mod,i stands for what the URS ought to be generating if it followed the requirements (P_req,i) that
      COES sends it.
  nature: descriptive
  related: ["I.3.9", "III.2.3"]

"III.2.3":
  title: {es: Avance de la respuesta teórica, en: Advancing the theoretical response}
  summary:
    es: >-
      En cada ciclo, P_mod,i es su valor del ciclo previo más un incremento teórico de generación. Cuando toca
      inicializarla, toma en cambio la potencia actual de la URS (I.3.1).
    en: >-
      In each cycle, P_mod,i is its value in the previous cycle plus a theoretical increment of generation.
      When it is due to be reset, it takes the actual power of the URS (I.3.1) instead.
  nature: descriptive
  related: ["III.2.4", "III.2.6"]
  duty: {who: coes, when: each-cycle}
  example:
    es: La respuesta teórica iba en 182 MW y el modelo avanza 1.5 MW en el ciclo.
    en: The theoretical response stood at 182 MW and the model advances 1.5 MW in the cycle.
    given: {previous_model: 182, model_increment: 1.5, urs_power: 180, model_restarts: no}
    gives: {theoretical_response: 183.5}

"III.2.4":
  title: {es: Inicialización de la respuesta teórica, en: Resetting the theoretical response}
  summary:
    es: >-
      P_mod,i se inicializa cada vez que la URS cambia de estado de un ciclo al siguiente. La única excepción
      es el paso de ACTIVO a INACTIVO.
    en: >-
      P_mod,i is reset whenever the URS changes state from one cycle to the next. The only exception is a move
      from ACTIVO to INACTIVO.
  nature: descriptive
  related: ["I.2.10", "III.2.3"]
  duty: {who: coes, when: each-cycle}

"III.2.5":
  title: {es: Requerimiento de una URS inactiva, en: Requirement of an inactive URS}
  summary:
    es: >-
      A una URS en INACTIVO no se le calcula requerimiento. Su respuesta teórica sigue usando el último
      P_req,i que tuvo en ACTIVO.
    en: >-
      No requirement is calculated for a URS that is INACTIVO. Its theoretical response goes on using the last
      P_req,i that it had while ACTIVO.
  nature: descriptive
  related: ["I.2.10", "III.2.3"]
  duty: {who: coes, when: each-cycle}
  example:
    es: La URS pasó a INACTIVO cuando se le pedían 190 MW, y esa sigue siendo su referencia.
    en: The URS became INACTIVO when 190 MW were requested, and that remains its reference.
    given: {urs_inactive: yes, last_active_request: 190, urs_request: 175}
    gives: {request_to_follow: 190}

"III.2.6":
  title: {es: Modelo de respuesta, en: Response model}
  summary:
    es: >-
      Cómo se obtiene el incremento teórico de cada ciclo lo define el COES en su Nota Técnica.
    en: >-
      COES defines in its technical note how the theoretical increment of each cycle is obtained.
  nature: attested
  related: ["VI.1"]
  duty: {who: coes}

"III.2.7":
  title: {es: Error de respuesta, en: Response error}
  summary:
    es: >-
      El error es ER_i = |P_mod,i − P_act,i|, la distancia entre la potencia teórica y la real. Se suaviza con
      un filtro de primer orden, cuya constante de tiempo es T1, y su valor absoluto se acota con ER_MAX.
    en: >-
      The error is ER_i = |P_mod,i − P_act,i|, the gap between theoretical and actual power. It is smoothed by
      a first-order filter with time constant T1, and its absolute value is capped by ER_MAX.
  nature: descriptive
  related: ["III.2.8", "III.2.9"]
  duty: {who: coes, when: each-cycle}
  example:
    es: La URS debería generar 183.5 MW y genera 176.2.
    en: The URS should generate 183.5 MW and generates 176.2.
    given: {model_power: 183.5, urs_power: 176.2}
    gives: {response_error: 7.3}

"III.2.8":
  title: {es: Respuesta No Aceptable, en: Unacceptable response}
  summary:
    es: >-
      Un error que supera ER_MAX hace No Aceptable la respuesta, y el control de la URS queda suspendido hasta
      que el error vuelva al umbral prefijado. Un error igual o menor es Aceptable.
    en: >-
      An error above ER_MAX makes the response not acceptable, and control of the URS is suspended until the
      error returns to the preset threshold. An error equal to or below it is acceptable.
  nature: descriptive
  related: ["13.2.2", "III.2.7"]
  duty: {who: urs-watched, when: each-cycle, otherwise: inactive}

"III.2.9":
  title: {es: Valores de T1 y ER_MAX, en: Values of T1 and ER_MAX}
  summary:
    es: >-
      El procedimiento no cuantifica T1 ni ER_MAX: los fija el COES en su Nota Técnica.
    en: >-
      The procedure gives no figure for T1 or ER_MAX: COES sets them in its technical note.
  nature: attested
  related: ["VI.1"]
  duty: {who: coes}
