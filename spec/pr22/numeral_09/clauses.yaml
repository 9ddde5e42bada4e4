"9.1":
  title: {es: Cuatro magnitudes de reserva, en: Four reserve quantities}
  summary:
    es: >-
      Se fijan cuatro valores independientes: la reserva total y la reserva mínima, cada una a subir y a
      bajar.
    en: >-
      Four separate values are set: the total reserve and the minimum reserve, each upward and downward.
  nature: descriptive
  related: ["9.2", "9.3"]

"9.2":
  title: {es: Determinación de la reserva total, en: Setting the total reserve}
  summary:
    es: >-
      Con el método del Anexo II, el COES calcula una vez al año la RRSF de cada sentido y la pone al día cada
      mes.
    en: >-
      Using the method of Anexo II, COES calculates the RRSF in each direction once a year and updates it
      every month.
  nature: attested
  related: ["II.1.2"]
  duty: {who: coes, when: seventh}

"9.3":
  title: {es: Determinación de la reserva mínima, en: Setting the minimum reserve}
  summary:
    es: >-
      Con el método del Anexo IX, el COES calcula cada mes la reserva mínima de cada sentido.
    en: >-
      Using the method of Anexo IX, COES calculates the minimum reserve in each direction every month.
  nature: attested
  related: ["IX.3", "IX.4"]
  duty: {who: coes, when: seventh}

"9.4":
  title: {es: Reserva adicional, en: Additional reserve}
  summary:
    es: >-
      El COES está facultado para fijar más RRSF. Debe comunicar formalmente cuándo regirá, antes de que
      empiece a regir.
    en: >-
      COES may set further RRSF. It must give formal notice of when this will apply, before it starts to
      apply.
  nature: attested
  duty: {who: coes, when: beforehand}
