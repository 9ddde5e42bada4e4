"VII.1.1":
  title: {es: Cuándo son obligatorias las pruebas, en: When tests are compulsory}
  summary:
    es: >-
      Hay que rendir pruebas al calificar por primera vez, al añadir grupos y cuando las anteriores tienen más
      de 4 años. El COES también puede exigirlas si lo juzga necesario, con arreglo al numeral 8.
    en: >-
      Tests must be taken on first qualifying, on adding groups and when the previous ones are more than 4
      years old. COES may also require them if it judges it necessary, under numeral 8.
  nature: attested
  related: ["8.2.3.c", "8.2.4"]
  folds: [a, b, c]
  duty: {who: applicant, when: qualifying, otherwise: lapses}

"VII.1.2":
  title: {es: Costo e incumplimiento de las pruebas, en: Cost of tests and failure to comply}
  summary:
    es: >-
      Las pruebas corren siempre por cuenta del titular que pide calificar. La URS que incumple una prueba
      obligatoria pierde su calificación.
    en: >-
      The tests are always at the expense of the owner that applies to qualify. A URS that fails to comply
      with a compulsory test loses its qualification.
  nature: attested
  related: ["VII.1.1"]
  duty: {who: applicant, when: qualifying, otherwise: lapses}

"VII.1.3":
  title: {es: Pruebas mínimas, en: Minimum tests}
  summary:
    es: >-
      El COES diseña las pruebas con arreglo a la Nota Técnica y al modo de control de los grupos. Deben
      medir, como mínimo, la rapidez para tomar y soltar carga, y verificar la integración y la obediencia al
      mando remoto.
    en: >-
      COES designs the tests in line with the technical note and the groups' control mode. At the least they
      must measure the speed of loading and unloading, and verify integration and response to remote control.
  nature: attested
  related: ["VI.1"]
  folds: [a, b]
  duty: {who: coes}

"VII.2.1":
  title: {es: Bandas que se prueban, en: Bands to be tested}
  summary:
    es: >-
      Se ensaya cada banda que el grupo declaró útil para regular, con las pruebas de VII.2.2 y VII.2.3.
    en: >-
      Every band that a group declared usable for regulation is put through the tests of VII.2.2 and VII.2.3.
  nature: attested
  related: ["VII.2.2", "VII.2.3"]
  duty: {who: applicant-and-coes, when: tests}

"VII.2.2":
  title: {es: Prueba de subida, en: Upward test}
  summary:
    es: >-
      El grupo parte del piso de su banda y recibe a distancia la orden de ir al techo. Se cronometra cuánto
      demora en empezar a subir y cuánto en llegar, y de ahí sale el gradiente a subir.
    en: >-
      The group starts at the bottom of its band and is ordered remotely to the top. The time that it takes to
      start rising and the time to arrive are measured, which gives the upward gradient.
  nature: attested
  related: ["8.1.3.d", "VII.2.4"]
  duty: {who: applicant-and-coes, when: tests}
  example:
    es: Un grupo sube de 45 a 78 MW en 180 s.
    en: A group rises from 45 to 78 MW in 180 s.
    given: {ramp_start_power: 45, ramp_end_power: 78, ramp_duration: 180}
    gives: {loading_gradient: 11}

"VII.2.3":
  title: {es: Prueba de bajada, en: Downward test}
  summary:
    es: >-
      El grupo parte del techo de su banda y el COES le ordena a distancia ir al piso. Se cronometra cuánto
      demora en empezar a bajar y cuánto en llegar, y de ahí sale el gradiente a bajar.
    en: >-
      The group starts at the top of its band and COES orders it remotely to the bottom. The time that it
      takes to start falling and the time to arrive are measured, which gives the downward gradient.
  nature: attested
  related: ["8.1.3.d", "VII.2.4"]
  duty: {who: applicant-and-coes, when: tests}
  example:
    es: Un grupo baja de 78 a 45 MW en 150 s.
    en: A group falls from 78 to 45 MW in 150 s.
    given: {ramp_start_power: 78, ramp_end_power: 45, ramp_duration: 150}
    gives: {unloading_gradient: 13.2}

"VII.2.4":
  title: {es: Tiempo de respuesta en la prueba, en: Response time in the test}
  summary:
    es: >-
      En ambos sentidos, los grupos deben empezar a responder en 10 segundos o menos.
    en: >-
      In both directions, the groups must begin to respond in 10 seconds or less.
  nature: attested
  related: ["8.1.3.c"]
  duty: {who: urs-watched, when: tests, otherwise: fails-test}

"VII.2.5":
  title: {es: Gradientes en la prueba, en: Gradients in the test}
  summary:
    es: >-
      Con cualquier modo de control, los gradientes medidos en ambos sentidos deben ser mayores que los
      mínimos de la Nota Técnica.
    en: >-
      Under either control mode, the gradients measured in both directions must be above the minimums in the
      technical note.
  nature: attested
  related: ["8.1.3.d", "VI.1"]
  duty: {who: urs-watched, when: tests, otherwise: fails-test}

"VII.2.6":
  title: {es: Límites regulantes, en: Regulating limits}
  summary:
    es: >-
      Los extremos de la banda declarada en la que un grupo superó las pruebas pasan a ser sus límites
      regulantes, superior (LSR) e inferior (LIR).
    en: >-
      The ends of the declared band in which a group passed the tests become its upper (LSR) and lower (LIR)
      regulating limits.
  nature: descriptive
  related: ["III.1.3"]
  duty: {who: applicant-and-coes, when: tests}

"VII.2.7":
  title: {es: Registro y banda de la URS, en: Record and band of the URS}
  summary:
    es: >-
      El COES registra los resultados con los datos que la URS envía al AGC durante las pruebas. La banda de
      la URS totaliza las de sus grupos, sin contar las unidades que no estén en condiciones de dar el
      servicio.
    en: >-
      COES records the results from the data that the URS sends to the AGC during the tests. The band of the
      URS totals those of its groups, leaving out any unit that is unable to provide the service.
  nature: descriptive
  related: ["8.1.4", "11.3.3"]
  folds: [a, b]
  duty: {who: coes, when: tests}

"VII.2.8":
  title: {es: Plazo del informe de pruebas, en: Deadline for the test report}
  summary:
    es: >-
      Terminadas las pruebas, el COES emite su informe de resultados en 10 días hábiles como máximo.
    en: >-
      Once the tests are over, COES issues its report on the results within 10 working days.
  nature: attested
  related: ["VII.2.9"]
  duty: {who: coes, when: test-report}

"VII.2.9":
  title: {es: Comentarios y calificación final, en: Comments and final decision}
  summary:
    es: >-
      La solicitante dispone de 10 días hábiles para comentar el informe. Desde que recibe los comentarios, el
      COES tiene hasta 10 días hábiles para responderlos y notificar si la URS es Apta o No Apta. Si no llegan
      comentarios a tiempo, también tiene hasta 10 días hábiles para notificar.
    en: >-
      The applicant has 10 working days to comment on the report. From receipt of the comments, COES has up to
      10 working days to address them and notify whether the URS is fit (Apta) or unfit (No Apta). If no
      comments arrive in time, it likewise has up to 10 working days to notify.
  nature: attested
  related: ["VII.2.8"]
  duty: {who: applicant-and-coes, when: comments, otherwise: no-comments}
