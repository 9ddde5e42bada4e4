"6.1":
  es: >-
    Solo se miran las horas con reserva programada, no todas las ofertadas, y no se compara el estado con el del PDO o
    el RDO.
  en: >-
    Only the hours with programmed reserve are looked at, not all those offered, and the state is not compared with
    that of the PDO or the RDO.
"6.2.2":
  es: >-
    Los tiempos de respuesta son los que anota el usuario. No se verifica que el ajuste del Regulador Maestro ni la
    Calificación los tengan en cuenta.
  en: >-
    The response times are those that the user enters. Whether the master regulator's tuning and the qualification
    take them into account is not checked.
"6.3.3":
  es: Se verifica el ACE de cada Bloque de Control registrado, pero no que cada sistema aislado haya tenido el suyo.
  en: The ACE of each control block on record is checked, but not that each isolated system had its own.
