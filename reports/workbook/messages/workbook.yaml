summary: {es: Resumen, en: Summary}
liquidation: {es: Liquidación, en: Liquidation}
periods: {es: Por periodo, en: By period}
payments: {es: Pagos, en: Payments}
row: {es: Fila, en: Row}
used_for: {es: "Usado para: {what}", en: "Used for: {what}"}
expected: {es: Corresponde, en: Expected}
found: {es: Figura, en: Found}
at_stake: {es: En juego (S/), en: At stake (S/)}
message: {es: Detalle, en: Message}
source: {es: Fuente, en: Source}
causes: {es: Origen, en: Causes}
how_to_read: {es: Cómo leer este libro, en: How to read this workbook}
guide:
  es: >-
    Las hojas Liquidación, Por periodo y Pagos son fórmulas vivas. Llegan, a través de una hoja por cada fórmula de
    la norma, a las celdas amarillas de las tablas de entrada; cambie una y verá su efecto. No se recalculan con
    fechas, nombres, causas, filas nuevas ni con las desviaciones de rer y demanda, y los hallazgos y la comparación
    quedan como en la verificación. Para eso, corrija los archivos y verifique de nuevo. Puede filtrar las tablas
    de entrada, pero no ordenarlas.
  en: >-
    The sheets Liquidation, By period and Payments are live formulas. Through one sheet per formula of the norm they
    reach the yellow cells of the input tables; change one and you see its effect. They do not follow dates, names,
    causes, new rows or the deviations of rer and demanda, and the findings and the comparison stay as audited. For
    that, mend the files and audit again. You may filter the input tables, but not sort them.
left_out:
  es: "Por su tamaño no se copiaron estas tablas: {tables}."
  en: "These tables were not copied, because of their size: {tables}."
too_long:
  es: La hoja {sheet} tendría más filas de las que admite Excel. Ejecute sin --xlsx, o con menos URS.
  en: The sheet {sheet} would have more rows than Excel allows. Run without --xlsx, or with fewer URS.
receivable: {es: Por cobrar (S/), en: Receivable (S/)}
payable: {es: Por pagar (S/), en: Payable (S/)}
