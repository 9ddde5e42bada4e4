tested: {es: "Las pruebas de {urs} valen hasta el {date}.", en: "The tests of {urs} hold through {date}."}
linked:
  es: "{urs} se vincula a un equipo calificado hasta el {date} (8.3)."
  en: "{urs} links to an equipment that is qualified through {date} (8.3)."
lapsed:
  es: Las pruebas de {urs} valían hasta el {date}. Después no puede ofertar, salvo que renueve su calificación (8.2.3.c).
  en: The tests of {urs} held through {date}. After that it may not offer, unless it renews its qualification (8.2.3.c).
not_yet_tested:
  es: >-
    {urs} pidió su primera calificación el {date} y ese día aún no había hecho las pruebas (VII.1.1). Si el trámite
    era una renovación, escriba renovacion en la columna tipo de la tabla tramites.
  en: >-
    {urs} applied for its first qualification on {date}, and on that day had not yet been tested (VII.1.1). If the
    procedure was a renewal, write renovacion in the column tipo of tramites.
not_yet_notified:
  es: >-
    La primera calificación de {urs} recién se notificó el {date} (VII.2.9). Si el trámite era una renovación,
    escriba renovacion en la columna tipo de la tabla tramites.
  en: >-
    The first qualification of {urs} was not notified until {date} (VII.2.9). If the procedure was a renewal, write
    renovacion in the column tipo of tramites.
unfit:
  es: El {date} se notificó que {urs} no es apta, y desde entonces no está calificada (VII.1.2).
  en: On {date} {urs} was notified as unfit, and has not been qualified since (VII.1.2).
before_first_day:
  es: "{urs} solo puede ofertar desde el {date}, día que indicó el COES (8.2.6)."
  en: "{urs} may offer only from {date}, the day that COES stated (8.2.6)."
no_tests:
  es: No consta la fecha de las últimas pruebas de {urs}. Anótela en la columna fecha_prueba de la tabla urs.
  en: The date of the latest tests of {urs} is not given. Enter it in the column fecha_prueba of urs.
tested_later:
  es: >-
    Las últimas pruebas de {urs} son del {date}, y no consta si antes estaba calificada. Anote su calificación
    anterior en la tabla tramites.
  en: >-
    The latest tests of {urs} are of {date}, and nothing shows whether it was qualified before. Enter its former
    qualification in tramites.
outcome_unknown:
  es: >-
    {urs} hizo pruebas el {date}, pero no consta que ese día estuviera calificada. Complete la tabla tramites o actualice
    fecha_prueba en la tabla urs.
  en: >-
    {urs} was tested on {date}, but nothing shows that it was qualified on that day. Fill in tramites or update
    fecha_prueba in urs.
may_be_linked:
  es: >-
    {urs} no estaba calificada por sí misma, pero pudo vincularse a un equipo calificado (8.3). Anote sus grupos en
    la tabla grupos y la fecha de las pruebas del equipo en la tabla equipos.
  en: >-
    {urs} was not qualified by itself, but may have linked to a qualified equipment (8.3). List its groups in grupos
    and the date of the equipment's tests in equipos.
