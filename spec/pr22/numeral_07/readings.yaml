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
