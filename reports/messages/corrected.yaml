note: {es: observación, en: comment}
guide: {es: Léame, en: Read me}
title: {es: Ofertas corregidas, en: Corrected offers}
changed_mw:
  es: "Magnitud: de {old} a {new} MW ({clause})."
  en: "Quantity: from {old} to {new} MW ({clause})."
changed_price:
  es: "Precio: de {old} a {new} S//MW-h ({clause})."
  en: "Price: from {old} to {new} S//MW-h ({clause})."
changed_blocks:
  es: "Bloques: de {old} a {new} ({clause})."
  en: "Blocks: from {old} to {new} ({clause})."
late:
  es: "Fuera de plazo: venció el {deadline} (11.7.1). Ningún número lo corrige, y el COES puede no considerarla."
  en: "Late: the deadline was {deadline} (11.7.1). No number mends that, and COES may not consider it."
unmendable:
  es: "Ningún número lo corrige. {why}"
  en: "No number mends this. {why}"
changed:
  es: >-
    Llevamos {count:oferta|ofertas} al valor válido más cercano. Las celdas cambiadas van en amarillo, y la última
    columna dice qué había y por qué cambió. Revise que sea lo que usted quiere ofertar.
  en: >-
    We took {count:offer|offers} to the nearest valid value. Changed cells are yellow, and the last column says what was
    there and why it changed. Check that it is what you mean to offer.
unchanged: {es: No hizo falta cambiar ningún número., en: No number had to change.}
some_late:
  es: >-
    {count:oferta|ofertas} se {count:~presentó|presentaron} fuera de plazo. La hora va en rojo y no se cambió: ningún
    número corrige una presentación tardía, y al verificar este archivo volverá a señalarse.
  en: >-
    {count:offer|offers} {count:~was|were} submitted late. The time is in red and was not changed: no number mends
    lateness, and auditing this file will report it again.
some_unmendable:
  es: "{count:oferta|ofertas} no {count:~sería válida|serían válidas} con ningún número. Su URS va en rojo."
  en: "{count:offer|offers} {count:~stays|stay} invalid whatever the numbers. The URS is in red."
scope:
  es: >-
    Solo se corrigió lo que las tablas permitían verificar; el informe dice qué quedó sin verificar. Este archivo no es
    un formato del COES, y no se le envió.
  en: >-
    Only what the tables allowed us to check was corrected; the report says what was left unchecked. This file is not a
    format of COES's, and was not sent to it.
