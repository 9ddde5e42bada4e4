faulty-link-notice:
  clauses: ["7.4", "7.6"]
  title:
    es: Vinculación tardía o sin confirmar
    en: A late or unconfirmed link
  text:
    es: >-
      7.4 no dice qué ocurre si se incumple. Descartamos la opción que el titular del grupo no confirmó. La
      comunicada tarde se señala, pero cuenta, porque la norma no la anula.
    en: >-
      7.4 does not say what follows a failure to comply. We leave out an option that the group's owner did not
      confirm. A late one is reported and still counts, because the norm does not make it void.

unlinked-injection:
  clauses: ["7.8"]
  title:
    es: Inyección sin vinculación
    en: Injection without a link
  text:
    es: >-
      De un equipo sin vinculación, 7.8 regula solo el consumo. Lo que inyecte recibe una advertencia y no se
      trata como Entrega ni como Retiro.
    en: >-
      For equipment with no link, 7.8 governs only consumption. What it injects gets a warning and is treated as
      neither an Entrega nor a Retiro.

band-in-a-period:
  clauses: ["7.3", "7.6", "VII.2.7", "11.3.3"]
  title:
    es: La banda de una URS en un periodo
    en: The band of a URS in a period
  text:
    es: >-
      Partimos de su banda calificada o, si falta, de la suma de sus grupos. Restamos los grupos que ese día no
      pueden prestar el servicio y sumamos el equipo vinculado. Como la oferta es anterior al despacho que decide la
      vinculación, para ella cuenta todo equipo avisado. Una indisponibilidad sin fechas, o una vinculación sin
      despacho, deja la banda entre dos valores, y solo superar el mayor es un incumplimiento.
    en: >-
      We start from its qualified band or, failing that, from the sum of its groups. We take away the groups that
      cannot serve on that day and add the linked equipment. As an offer precedes the dispatch that settles the
      link, every equipment notified counts for it. An outage with no dates, or a link with no dispatch, leaves the
      band between two values, and only exceeding the greater is a breach.
