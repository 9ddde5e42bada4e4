late-comments:
  clauses: ["VII.2.9"]
  title:
    es: Comentarios fuera de plazo
    en: Comments after their term
  text:
    es: >-
      Los comentarios tardíos son demora del agente. VII.2.9 permite tenerlos por no presentados, pero contamos
      desde ellos el plazo para notificar, que es lo más favorable al COES.
    en: >-
      Late comments are the agent's delay. VII.2.9 allows them to be treated as never made, but we count the
      term for notifying from them, which is the reading most favourable to COES.

response-of-every-group:
  clauses: ["VII.2.4"]
  title:
    es: La prueba de respuesta alcanza a todos los grupos
    en: The response test covers every group
  text:
    es: >-
      A 8.1.3 le basta un grupo, pero VII.2.4 se refiere a los grupos de la URS. Lo exigimos a cada uno. Sin
      registro de la prueba, usamos el tiempo declarado.
    en: >-
      One group is enough for 8.1.3, but VII.2.4 speaks of the groups of the URS. We require it of each. With no
      record of the test, the declared time is used.

ramp-measurement:
  clauses: ["VII.2.2", "VII.2.3", "VII.2.5", "VII.2.6"]
  title:
    es: Cómo se mide una rampa
    en: How a ramp is measured
  text:
    es: >-
      El Anexo VII no da un método. El grupo responde en la muestra desde la que se mantiene apartado de su inicio
      más que la tolerancia; un movimiento que vuelve al inicio es ruido. Llega en la primera muestra que queda
      así de cerca del otro límite y no retrocede enseguida. El gradiente es la pendiente entre ambas, sin la
      demora inicial. Lo medido reemplaza a lo declarado.
    en: >-
      Anexo VII gives no method. The group responds at the sample from which it stays further than the tolerance
      from its start; a movement that returns to the start is noise. It arrives at the first sample that is that
      near the other limit and does not fall back at once. The gradient is the slope between the two, without the
      initial delay. What is measured replaces what was declared.
