fecha_corte:
  kind: date
  area: deadlines
  es: >-
    Día a cuyo cierre se evalúan los plazos abiertos y la vigencia de las pruebas. Al darlo, usted declara que las
    tablas están al día. Sin él se usa la última fecha que registran.
  en: >-
    The day at whose end open terms and the validity of tests are judged. By giving it you declare that the tables
    are up to date. Without it, the latest date that they record is used.
fecha_aprobacion:
  kind: date
  area: deadlines
  es: Fecha de aprobación del procedimiento, desde la que se cuentan DT.1 y DT.2.
  en: Date on which the procedure was approved, from which DT.1 and DT.2 are counted.
fecha_adecuacion:
  kind: date
  area: deadlines
  es: Fecha en que el COES terminó de adecuar sus sistemas (DT.1).
  en: Date on which COES finished adapting its systems (DT.1).
