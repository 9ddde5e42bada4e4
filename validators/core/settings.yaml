tolerancia:
  kind: number
  unit: S/
  low: 0
  default: 0.01
  area: liquidation
  es: Mayor diferencia entre un monto publicado y el recalculado que aún cuenta como coincidencia.
  en: Largest difference between a published and a recomputed amount that still counts as a match.
mercado_completo:
  kind: flag
  area: common
  es: >-
    Si las tablas traen a todas las empresas del mercado. Sin este valor, lo que depende de datos ajenos solo es un
    incumplimiento cuando las propias tablas muestran que no falta nadie.
  en: >-
    Whether the tables hold every company of the market. Without it, what depends on others' data is a breach only
    when the tables themselves show that nobody is missing.
verificar_todo:
  kind: flag
  area: common
  es: >-
    Deja incompleto el caso mientras quede sin verificar algún resultado del COES, aunque solo sirva de dato a otro
    cálculo, como los precios a la liquidación.
  en: >-
    Leaves the case incomplete while any result of COES's is unchecked, even one that only feeds another calculation,
    as prices feed the liquidation.
simulacion:
  kind: flag
  area: common
  es: Juzga con este texto días en que aún no regía (DT.2). El informe se encabeza como simulación.
  en: Judges under this text days on which it was not yet in force (DT.2). The report is headed as a simulation.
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
