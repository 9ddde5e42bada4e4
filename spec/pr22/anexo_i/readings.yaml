misprint-share-ratio:
  clauses: ["I.3.8"]
  title: {es: "Errata: cociente en I.3.8", en: "Misprint: the ratio in I.3.8"}
  text:
    es: >-
      Nuestra copia muestra una resta entre RR_i y RR_SEIN. Leemos una división: solo así el resultado queda
      en MW y las partes suman la potencia que se reparte.
    en: >-
      Our copy shows RR_SEIN subtracted from RR_i. We read a division: only then is the result in MW and do
      the shares add up to the power being shared.

missing-clause:
  clauses: ["I.2.10", "I.2.12"]
  title: {es: Falta el numeral I.2.11, en: There is no clause I.2.11}
  text:
    es: >-
      Nuestra copia del Anexo I salta del numeral 2.10 al 2.12. No sabemos si es un error de numeración o una
      pérdida de texto. Conservamos los números y no suplimos contenido alguno.
    en: >-
      Our copy of Anexo I jumps from 2.10 to 2.12. We cannot tell whether this is a numbering slip or lost
      text. We keep the numbers and supply no content.

reserve-of-idle-urs:
  clauses: ["I.3.6", "I.3.8"]
  title:
    es: Reserva de las URS que no están activas
    en: Reserve of URS that are not active
  text:
    es: >-
      I.3.6 suma la reserva de todas las URS, pero I.3.8 reparte solo entre las activas, de modo que las partes
      pueden no sumar el total. Seguimos el texto. Si una URS no activa tiene reserva reconocida, un reparto
      distinto es solo una advertencia.
    en: >-
      I.3.6 adds up the reserve of every URS, but I.3.8 shares only among the active ones, so the shares may
      fall short of the whole. We follow the text. If a URS that is not active has recognised reserve, a
      different split is only a warning.
