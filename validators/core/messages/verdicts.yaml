unproved:
  es: "Sin probar. {doubt} Con los datos dados: {finding}"
  en: "Not proved. {doubt} On the data given: {finding}"
market_not_shown:
  es: >-
    Depende de datos de otras empresas, y las tablas no muestran que estén todas. Agréguelos o, si ya están, indique
    mercado_completo=si.
  en: >-
    It depends on other companies' data, and the tables do not show that all are there. Add them or, if they are, set
    mercado_completo=si.
market_is_partial:
  es: Depende de datos de otras empresas, y usted indicó que faltan (mercado_completo=no).
  en: It depends on other companies' data, and you said that some are missing (mercado_completo=no).
unused:
  es: >-
    Ninguna verificación usó {figures}, y podría haber allí un error. Agregue {missing} o, si no le interesa
    verificarlo, retire ese dato del caso.
  en: >-
    No check used {figures}, and an error could lie there. Add {missing} or, if you do not want it checked, take it out
    of the case.
unconfirmed:
  es: Usted pidió verificar todo (verificar_todo=si). Para verificar {figures}, agregue {missing}.
  en: You asked for everything to be checked (verificar_todo=si). To check {figures}, add {missing}.
taken_as_given:
  es: >-
    Se toma como dato lo que no pudo verificarse en {figures}. Con verificar_todo=si, el caso queda incompleto hasta
    verificarlo.
  en: >-
    Taken as given, where they could not be checked: {figures}. With verificar_todo=si, the case stays incomplete
    until they are.
not_in_force:
  es: >-
    Este texto del PR-22 no rige antes del {since}, así que su cláusula {clause} no se aplica a ese día. Para juzgarlo
    de todos modos, indique simulacion=si.
  en: >-
    This text of PR-22 is not in force before {since}, so its clause {clause} does not apply to that day. To judge it
    all the same, set simulacion=si.
rests_on:
  es: Depende de la lectura «{title}»; con --reading {option} no se presentaría.
  en: It rests on the reading “{title}”; with --reading {option} it would not arise.
amended:
  es: Texto modificado por {resolution}, vigente desde el {since}.
  en: Text as amended by {resolution}, in force from {since}.
amended_meanwhile:
  es: >-
    {resolution} modificó esta cláusula desde el {since}, y las tablas traen días de antes y de después. Verifique cada
    tramo por separado.
  en: >-
    {resolution} amended this clause from {since}, and the tables hold days before and after it. Check each stretch
    apart.
