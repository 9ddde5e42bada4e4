"VI.1":
  title: {es: Contenido de la Nota Técnica, en: Content of the technical note}
  summary:
    es: >-
      Sobre las URS, la Nota Técnica fija como mínimo los requisitos de comunicaciones, los umbrales de tamaño
      para exigir regulación propia, los datos técnicos por entregar, las pruebas de calificación y las
      señales por intercambiar. Sobre el COES, describe la asignación conjunta de PDO y reserva, los dos AGC
      con su soporte y mantenimiento, y el filtrado del ACE. Para el seguimiento, da el modelo de respuesta
      teórica y los valores de T1 y ER_MAX.
    en: >-
      For the URS, the technical note sets at least the communications requirements, the size thresholds for
      own regulation, the technical data to be supplied, the qualification tests and the signals to be
      exchanged. For COES, it describes the joint assignment of PDO and reserve, the two AGC programs with
      their support and maintenance, and the filtering of the ACE. For monitoring, it gives the theoretical
      response model and the values of T1 and ER_MAX.
  nature: attested
  related: ["5.1.9", "I.1.9", "III.2.9"]
  folds: [a, b, c, d, e, f, g, h, i, j]
  duty: {who: coes}

"VI.2":
  title: {es: Cambios en la Nota Técnica, en: Changes to the technical note}
  summary:
    es: >-
      La evaluación anual del Anexo V puede llevar a cambiar la Nota Técnica. El COES debe avisar antes a
      Osinergmin.
    en: >-
      The annual assessment of Anexo V may lead to changes in the technical note. COES must tell Osinergmin
      beforehand.
  nature: attested
  related: ["5.1.9"]
  duty: {who: coes, when: beforehand}
