"5.1.1":
  title: {es: "COES: Regulador Maestro", en: "COES: master regulator"}
  summary:
    es: >-
      El COES debe contar con un Regulador Maestro que se ajuste al Anexo I.
    en: >-
      COES must have in place a master regulator that conforms to Anexo I.
  nature: attested
  related: ["I.1.1"]
  duty: {who: coes, when: always}

"5.1.2":
  title: {es: "COES: estudio anual", en: "COES: annual study"}
  summary:
    es: >-
      Cada año el COES debe preparar el estudio cuyo contenido fija el Anexo V.
    en: >-
      Each year COES must prepare the study whose content Anexo V lays down.
  nature: attested
  related: ["4.1", "V.1"]
  duty: {who: coes, when: each-year}

"5.1.3":
  title: {es: "COES: informe mensual", en: "COES: monthly report"}
  summary:
    es: >-
      Corresponde al COES preparar cada mes el informe de cumplimiento del numeral 4.2.
    en: >-
      It falls to COES to prepare the compliance report of 4.2 each month.
  nature: attested
  related: ["4.2"]
  duty: {who: coes, when: tenth}

"5.1.4":
  title: {es: "COES: calificación de las URS", en: "COES: qualifying the URS"}
  summary:
    es: >-
      El COES es quien califica a las URS que van a brindar RSF.
    en: >-
      COES is the body that qualifies the URS that are to provide RSF.
  nature: attested
  related: ["8.2.2", "VII.2.9"]
  duty: {who: coes}

"5.1.5":
  title: {es: "COES: listado de URS", en: "COES: list of URS"}
  summary:
    es: >-
      El COES debe llevar al día la relación de URS calificadas, con los grupos de cada una.
    en: >-
      COES must draw up the list of qualified URS, with the groups in each, and keep it current.
  nature: attested
  related: ["4.3"]
  duty: {who: coes, when: on-change}

"5.1.6":
  title: {es: "COES: adjudicar, programar y asignar", en: "COES: awarding, scheduling and assigning"}
  summary:
    es: >-
      El COES adjudica el servicio con arreglo al numeral 10, lo programa con arreglo al 11 y lo asigna con
      arreglo al 12.
    en: >-
      COES awards the service under numeral 10, schedules it under numeral 11 and assigns it under numeral 12.
  nature: attested
  related: ["10.1", "11.1", "12.1"]
  duty: {who: coes}

"5.1.7":
  title: {es: "COES: seguimiento en tiempo real", en: "COES: real-time monitoring"}
  summary:
    es: >-
      El COES debe vigilar en tiempo real que las URS cumplan, en la forma que prevé el numeral 13.
    en: >-
      COES must watch the compliance of the URS in real time, as numeral 13 provides.
  nature: attested
  related: ["13.1"]
  duty: {who: coes, when: each-cycle}

"5.1.8":
  title: {es: "COES: liquidaciones", en: "COES: liquidations"}
  summary:
    es: >-
      El COES liquida el servicio según el Anexo IV y debe hacer pública la información de respaldo que
      empleó.
    en: >-
      COES liquidates the service under Anexo IV and must publish the supporting information that it used.
  nature: attested
  related: ["14.2", "IV.1.2"]
  duty: {who: coes, when: liquidation, otherwise: miscalculated}

"5.1.9":
  title: {es: "COES: revisión de la Nota Técnica", en: "COES: reviewing the technical note"}
  summary:
    es: >-
      El COES debe examinar si su Nota Técnica (Anexo VI) requiere cambios y, cuando la actualice, explicar
      por qué.
    en: >-
      COES must consider whether its technical note (Anexo VI) needs changing and give its reasons for every
      update.
  nature: attested
  related: ["VI.1", "VI.2"]
  duty: {who: coes}

"5.1.10":
  title: {es: "COES: Mercado de Cobertura", en: "COES: coverage market"}
  summary:
    es: >-
      La conducción del Mercado de Cobertura, en el que se adjudica una cantidad de reserva, está a cargo del
      COES.
    en: >-
      COES is in charge of running the coverage market, in which a quantity of reserve is awarded.
  nature: attested
  related: ["10.1"]
  duty: {who: coes}

"5.1.11":
  title: {es: "COES: reportes de RNS y RNDI", en: "COES: RNS and RNDI reports"}
  summary:
    es: >-
      El COES debe difundir en su portal dos reportes preliminares, uno quincenal y otro mensual, además de un
      informe mensual. Los tres evalúan el servicio y señalan qué eventos causaron reserva no suministrada
      (RNS) o no disponible (RNDI).
    en: >-
      COES must post on its portal two preliminary reports, one fortnightly and one monthly, as well as a
      monthly report. All three assess the service and identify the events that caused reserve not supplied
      (RNS) or not available (RNDI).
  nature: attested
  related: ["IV.1.6", "IV.1.7"]
  duty: {who: coes, when: fortnight}

"5.2.1":
  title: {es: "Titular: datos técnicos", en: "Owner: technical data"}
  summary:
    es: >-
      El titular de la URS debe tener al día, para cada uno de sus grupos, los datos técnicos que exige el
      procedimiento.
    en: >-
      The owner of a URS must keep current, for each of its groups, the technical data that the procedure
      requires.
  nature: attested
  related: ["8.1.7"]
  duty: {who: holder, when: always}

"5.2.2":
  title: {es: "Titular: aviso de eventos", en: "Owner: reporting events"}
  summary:
    es: >-
      Si un hecho o una maniobra en sus instalaciones repercute en la RSF, el titular debe avisar al COES.
    en: >-
      If an event or action at its facilities affects the RSF, the owner must tell COES.
  nature: attested
  duty: {who: holder, when: on-event}

"5.2.3":
  title: {es: "Representante: cobros y pagos", en: "Representative: receipts and payments"}
  summary:
    es: >-
      Lo que una URS cobre o deba en el Mercado Mayorista de Electricidad por su adjudicación o asignación
      recae en el Generador que la representa.
    en: >-
      Whatever a URS earns or owes in the wholesale electricity market from its award or assignment falls to
      the generator that represents it.
  nature: attested
  related: ["8.1.1", "14.1"]
  duty: {who: representative}

"5.2.4":
  title: {es: "Titular: reliquidación entre grupos", en: "Owner: sharing proceeds among groups"}
  summary:
    es: >-
      Distribuir lo cobrado por RSF entre los grupos de la URS es responsabilidad exclusiva de su titular. El
      reparto sigue lo pactado entre los titulares de generación.
    en: >-
      Passing on the RSF proceeds to the groups of a URS is the sole responsibility of its owner. The split
      follows what the generation owners have agreed among themselves.
  nature: attested
  related: ["5.2.3"]
  duty: {who: holder}

"5.2.5":
  title: {es: "Titular: vigilancia de la URS", en: "Owner: watching the URS"}
  summary:
    es: >-
      Mientras la URS esté conectada al AGC, su titular debe vigilarla y advertir al COES de cualquier
      anomalía, sea cual sea la causa. Son ejemplos un vertimiento inesperado o una potencia máxima recortada
      por la temperatura.
    en: >-
      While a URS is connected to the AGC, its owner must watch it and alert COES to any abnormal operation,
      whatever the cause. Examples are unexpected spillage or a maximum output cut by temperature.
  nature: attested
  related: ["6.1"]
  duty: {who: holder, when: connected}
