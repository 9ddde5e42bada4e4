band-split:
  clauses: ["8.1.4"]
  title:
    es: Los 6 MW a subir y los 6 MW a bajar
    en: The 6 MW up and 6 MW down
  text:
    es: >-
      8.1.4 admite repartir los 12 MW en 6 a subir y 6 a bajar. Lo leemos como un permiso, pues la modificación
      que recoge el Informe 075-2026-GRT suprime el mínimo por sentido. Verificamos solo el total.
    en: >-
      8.1.4 allows the 12 MW to be split into 6 up and 6 down. We read that as a permission, since the amendment
      set out in Report 075-2026-GRT strikes out the minimum for each direction. Only the total is checked.

unstated-control:
  clauses: ["8.1.3.d", "8.1.4"]
  title:
    es: Modo de control no indicado
    en: Mode of control not stated
  text:
    es: >-
      Los mínimos dependen del modo de control. Si no se indica, un grupo único se trata como de control
      individual. Varios grupos se evalúan con ambos modos y, si los resultados difieren, el numeral queda sin
      verificar.
    en: >-
      The minimums depend on the mode of control. If it is not stated, a lone group is taken to be under
      individual control. Several groups are judged under both modes and, if the verdicts differ, the clause is
      left unchecked.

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
      El Anexo VII no da un método. El grupo responde en la primera muestra que se aparta de su inicio más que
      la tolerancia, y llega en la primera que queda así de cerca del otro límite. El gradiente es la pendiente
      entre ambas, sin la demora inicial. Lo medido reemplaza a lo declarado.
    en: >-
      Anexo VII gives no method. The group responds at the first sample further than the tolerance from its
      start, and arrives at the first one that near the other limit. The gradient is the slope between the two,
      without the initial delay. What is measured replaces what was declared.

renewal-under-way:
  clauses: ["8.2.3.a"]
  title:
    es: Renovación tras un cambio de parámetros
    en: Renewal after a change of parameters
  text:
    es: >-
      8.2.3.a no fija un plazo para renovar. Un cambio posterior a las últimas pruebas es un incumplimiento
      mientras no se solicite la renovación; una vez solicitada, es una advertencia.
    en: >-
      8.2.3.a sets no term for renewing. A change after the latest tests is a breach until renewal is applied
      for; from then on it is a warning.
