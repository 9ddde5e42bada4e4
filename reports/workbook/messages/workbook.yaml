summary: {es: Resumen, en: Summary}
comparison: {es: Comparación, en: Comparison}
liquidation: {es: Liquidación, en: Liquidation}
periods: {es: Por periodo, en: By period}
payments: {es: Pagos, en: Payments}
formulas: {es: Fórmulas, en: Formulas}

receivable: {es: Por cobrar (S/), en: Receivable (S/)}
payable: {es: Por pagar (S/), en: Payable (S/)}
expected: {es: Corresponde, en: Expected}
found: {es: Figura, en: Found}
at_stake: {es: Probado (S/), en: Proved (S/)}
to_confirm: {es: Por confirmar (S/), en: To confirm (S/)}
message: {es: Detalle, en: Message}
source: {es: Fuente, en: Source}
causes: {es: Origen, en: Causes}
tolerance: {es: Tolerancia (S/), en: Tolerance (S/)}
others: {es: Otras empresas, en: Other companies}
amended_by: {es: Texto modificado por, en: Text amended by}
computes: {es: Qué calcula, en: What it computes}
formula: {es: Fórmula, en: Formula}
text_applied: {es: Texto aplicado, en: Text applied}
row: {es: Fila, en: Row}
assigned: {es: Reserva asignada (MW), en: Assigned reserve (MW)}
attributable: {es: Se cobra (MW), en: Charged (MW)}

how_to_read: {es: Cómo usar este libro, en: How to use this workbook}
guide:
  es: >-
    Cambie una celda amarilla (un precio, la reserva ejecutada, su causa, si un déficit es imputable) y se recalculan
    las hojas Comparación, Liquidación, Por periodo y Pagos. Este resumen y los hallazgos quedan como en la
    verificación. Las fórmulas no siguen fechas, nombres, filas nuevas ni las desviaciones RER y de la demanda; para eso,
    corrija los archivos y verifique de nuevo. Puede filtrar las hojas, pero no ordenarlas.
  en: >-
    Change a yellow cell (a price, the executed reserve, its cause, whether a deficit is attributable) and the sheets
    Comparison, Liquidation, By period and Payments follow. This summary and the findings stay as audited. The formulas
    do not follow dates, names, new rows or the deviations of rer and demanda; for those, mend the files and audit
    again. You may filter the sheets, but not sort them.
too_long:
  es: La hoja {sheet} tendría más filas de las que admite Excel. Ejecute sin --xlsx, o con --company.
  en: The sheet {sheet} would have more rows than Excel allows. Run without --xlsx, or with --company.
