"13.1":
  title: {es: Seguimiento en tiempo real, en: Real-time monitoring}
  summary:
    es: >-
      El COES verifica en tiempo real que las URS presten bien el servicio. No lo hace mientras su AGC está
      indisponible (estado OFF).
    en: >-
      COES verifies in real time that the URS provide the service properly. It does not do so while its AGC is
      unavailable (state OFF).
  nature: attested
  related: ["5.1.7", "I.5.1"]
  duty: {who: coes, when: each-cycle}

"13.2.1":
  title: {es: Verificación de la Reserva en Control, en: Checking reserve in control}
  summary:
    es: >-
      En cada Ciclo de Operación, la Reserva en Control de la URS debe alcanzar al menos su reserva
      programada. Si queda por debajo, se le registra un déficit a subir (DRS) o a bajar (DRB) según III.1.6 y
      III.1.7.
    en: >-
      In every operating cycle, a URS's reserve in control must at least reach its programmed reserve. If it
      falls below, an upward (DRS) or downward (DRB) deficit is recorded under III.1.6 and III.1.7.
  nature: descriptive
  related: ["III.1.6", "III.1.7"]
  duty: {who: urs-watched, when: each-cycle, otherwise: prns}

"13.2.2":
  title: {es: Verificación de la respuesta dinámica, en: Checking the dynamic response}
  summary:
    es: >-
      En cada Ciclo de Operación, la URS, vista como un todo, debe responder de forma Aceptable según el Anexo
      III. Si no, toda su reserva programada, en ambos sentidos, cuenta como déficit y la URS pasa a INACTIVO.
    en: >-
      In every operating cycle, the response of the URS as a whole must be acceptable under Anexo III. If it
      is not, all its programmed reserve, in both directions, counts as deficit and the URS becomes INACTIVO.
  nature: descriptive
  related: ["I.2.10", "III.2.8"]
  duty: {who: urs-watched, when: each-cycle, otherwise: inactive}
