thresholds:
  clauses: ["8.1.3.d", "8.1.4", "10.2", "11.4", "11.7.1"]
  title: {es: Valores justo en el umbral, en: Values exactly at a threshold}
  text:
    es: >-
      Cada umbral se aplica según su letra, sin tolerancia. Un gradiente de exactamente 8 MW/min (o 16, si se
      suma) no cumple, porque debe superarlo. Sí cumplen una banda de 12 MW, un precio idéntico al límite y
      una oferta presentada a las 10:00:00.
    en: >-
      Each threshold is applied to the letter, with no tolerance. A gradient of exactly 8 MW/min (or 16, where
      summed) fails, because it must be higher. A band of 12 MW, a price identical to the limit and an offer
      submitted at 10:00:00 all comply.

ten-second-response:
  clauses: ["8.1.3.c", "VII.2.4"]
  title: {es: Respuesta en exactamente 10 segundos, en: A response in exactly 10 seconds}
  text:
    es: >-
      8.1.3.c pide menos de 10 segundos, mientras que VII.2.4 admite hasta 10. No damos prioridad a ninguno:
      con 10 segundos justos se informa que el primero no se cumple y el segundo sí.
    en: >-
      8.1.3.c asks for under 10 seconds, whereas VII.2.4 allows up to 10. We give neither priority: at exactly
      10 seconds the report shows the first as failed and the second as met.

one-compliant-group:
  clauses: ["8.1.3.a", "8.1.3.b", "8.1.3.c", "8.1.3.d"]
  title: {es: Basta un grupo que cumpla, en: One compliant group is enough}
  text:
    es: >-
      8.1.3 exige sus requisitos a un grupo como mínimo, no a todos. La URS lo satisface si un mismo grupo los
      reúne. Eso no dispensa a los demás de las reglas que alcanzan a cada grupo, como VII.2.4 o, con control
      individual, 8.1.4.
    en: >-
      8.1.3 imposes its requirements on at least one group, not on all. The URS satisfies it if a single group
      meets them all. That does not release the others from rules that reach every group, such as VII.2.4 or,
      under individual control, 8.1.4.

test-validity:
  clauses: ["8.2.3.c", "VII.1.1"]
  title: {es: Último día de validez de las pruebas, en: Last day on which tests are valid}
  text:
    es: >-
      La renovación se exige con más de cuatro años de antigüedad. Por eso las pruebas aún valen el día en que
      cumplen cuatro años y caducan al siguiente. Para una oferta se mira el día en que se daría el servicio,
      no el de su presentación.
    en: >-
      Renewal is required once tests are more than four years old. They therefore still hold on the day that
      they turn four and lapse on the next. For an offer, the date that counts is the day of service, not the
      day of submission.

working-days:
  clauses: ["8.2.2", "8.2.5", "VII.2.8", "VII.2.9", "R303-2015:6.7"]
  title: {es: Cómputo de días hábiles, en: Counting working days}
  text:
    es: >-
      El procedimiento no define el día hábil. Excluimos sábados, domingos, feriados nacionales y los días no
      laborables que indique el usuario. El día del hecho no se cuenta: el plazo empieza el siguiente día
      hábil.
    en: >-
      The procedure does not define a working day. We leave out Saturdays, Sundays, national holidays and any
      non-working days that the user lists. The day of the event is not counted: time starts on the next
      working day.

qualification-deadlines:
  clauses: ["8.2.2", "8.2.5", "VII.2.8", "VII.2.9"]
  title: {es: Desde cuándo corren los plazos de calificación, en: When the qualification deadlines start}
  text:
    es: >-
      Los 45 días hábiles podrían ser para que el COES pida las pruebas o para hacerlas; entendemos lo
      segundo, porque al vencer es el agente quien debe pedirlas otra vez. Corren desde la solicitud, igual
      que los 5 del análisis. Siguen tres plazos de 10 días hábiles: el informe, desde las pruebas; los
      comentarios, desde el informe, y la notificación, desde los comentarios. Si no los hay, VII.2.9 no
      señala el inicio de este último plazo, y lo contamos desde que venció el de comentar.
    en: >-
      The 45 working days could be for COES to call for the tests or for holding them; we take the latter,
      because on expiry it is the agent that must apply again. They run from the application, as do the 5 for
      the review. Three periods of 10 working days follow: the report, from the tests; comments, from the
      report; and notification, from the comments. If there are none, VII.2.9 gives no start for that last
      period, and we count it from the end of the time for commenting.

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

gradient-sum:
  clauses: ["8.1.3.d"]
  title: {es: Qué se suma para superar 16 MW/min, en: What is added to exceed 16 MW/min}
  text:
    es: >-
      Para ciclos combinados y control centralizado, 8.1.3.d pide una suma de gradientes mayor que 16 MW/min;
      entendemos que esa exigencia sustituye a la de 8 MW/min por grupo. La duda es si se suman solo las
      unidades o también la carga con la descarga. Por defecto cada sentido se evalúa aparte, como en las
      pruebas de VII.2.5: subir rápido no compensa bajar lento.
    en: >-
      For combined cycles and centralised control, 8.1.3.d asks for a sum of gradients above 16 MW/min; we
      take that test to stand in place of the 8 MW/min for each group. The doubt is whether only the units are
      added, or loading and unloading as well. By default each direction is judged separately, as in the tests
      of VII.2.5: rising fast does not make up for falling slowly.
  choices:
    per-direction:
      es: >-
        Se suman las unidades en cada sentido, y cada total debe ser mayor que 16 MW/min.
      en: >-
        The units are added in each direction, and each total must exceed 16 MW/min.
    combined:
      es: >-
        Se suman todas las unidades y ambos sentidos, y ese único total debe ser mayor que 16 MW/min.
      en: >-
        All units and both directions are added, and that single total must exceed 16 MW/min.

qualified-on-a-day:
  clauses: ["8.2.3.c", "8.2.6", "8.3", "VII.1.1", "VII.1.2", "10.1"]
  title:
    es: Cuándo está calificada una URS
    en: When a URS is qualified
  text:
    es: >-
      Lo está desde que se le notifica su primera calificación, o desde sus pruebas si no consta la notificación, y
      nunca antes del día que indique el COES. 8.2.6 fija ese día al añadir un grupo; lo aplicamos también a la
      primera calificación. Deja de estarlo cuando sus pruebas caducan o se la declara No Apta, y entonces no puede
      ofertar. Unas pruebas posteriores al día juzgado no muestran si antes lo estaba. Como el servicio es
      voluntario, no exigimos que oferte.
    en: >-
      It is so from the notice of its first qualification, or from its tests if no notice is recorded, and never
      before the day that COES states. 8.2.6 sets that day when a group is added; we apply it to a first
      qualification too. It ceases to be so when its tests expire or it is declared unfit, and it then may not
      offer. Tests later than the day judged do not show whether it was qualified before. As the service is
      voluntary, we do not require it to offer.

linked-group:
  clauses: ["8.3", "7.2", "7.3", "8.1.4"]
  title:
    es: Quién califica en una vinculación
    en: Who qualifies in a link
  text:
    es: >-
      El equipo debe cumplir 8.1 por sí mismo, incluidos los 12 MW, que comparamos con la capacidad que suma a la
      banda. El grupo al que se vincula no necesita estar calificado. El COES confirma ambas cosas al responder a
      los comentarios en el Informe 075-2026-GRT. Dispensamos al grupo vinculado que no tiene banda, o cuya URS no
      muestra pruebas, trámite ni otro grupo que regule solo.
    en: >-
      The equipment must itself meet 8.1, the 12 MW included, which we compare with the capacity that it adds to the
      band. The group that it links to need not be qualified. COES confirms both in its answers to the comments in
      Report 075-2026-GRT. We exempt a linked group that has no band, or whose URS shows no tests, no procedure and
      no group that regulates alone.

behaviour-over-a-month:
  clauses: ["8.2.3.b"]
  title:
    es: Comportamiento observado durante un mes
    en: Behaviour observed over a month
  text:
    es: >-
      8.2.3.b no dice cuántas faltas en un mes obligan a renovar, así que damos por probada solo la observación del
      COES. Por nuestra cuenta advertimos el caso que cabe en cualquier lectura: un déficit imputable cada día
      durante un mes.
    en: >-
      8.2.3.b does not say how many faults in a month call for renewal, so only COES's observation counts as proof.
      On our own we warn of the case that fits any reading: an attributable deficit on every day for a month.
