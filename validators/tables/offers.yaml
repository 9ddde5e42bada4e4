ofertas:
  area: offers
  es: Ofertas al Mercado de Ajuste, para el PDO y para cada RDO. De cada URS deben figurar todas las del día.
  en: Offers to the adjustment market, for the PDO and for each RDO. All of a URS's offers for the day must be listed.
  columns:
    bloques:
      es: Número máximo de periodos en que la URS garantiza lo ofertado. Puede quedar vacío si cobertura es «si».
      en: Most periods in which the URS guarantees what it offers. It may be blank if cobertura is “si”.
    programa: {es: "PDO, o RDO1, RDO2… en su orden.", en: "PDO, or RDO1, RDO2… in their order."}
    presentada:
      es: Fecha y hora de presentación al COES. Una hora sola, como 09:40, es del día anterior al de operación.
      en: Date and time of submission to COES. A time alone, such as 09:40, is of the day before operation.
    simetrica:
      es: Si exige que se le programe lo mismo a subir y a bajar.
      en: Whether it requires the same to be programmed up and down.
    cobertura:
      es: Si la fila modifica el bloque adjudicado en el Mercado de Cobertura. Las demás son ofertas libres que se le suman.
      en: Whether the row restates the block awarded in the coverage market. Other rows are free offers on top of it.
    situacion:
      es: En un RDO, si la URS podrá cumplir su reserva programada, no podrá, o no tiene ninguna en ese periodo.
      en: In an RDO, whether the URS can meet its programmed reserve, cannot, or has none in that period.
    desde_periodo: {es: Primer periodo del RDO., en: First period of the RDO.}
    reserva_vigente_mw:
      es: Reserva que la URS tenía programada en ese periodo al ofertar para el RDO. Permite verificar «sin_programa».
      en: Reserve that the URS had programmed in that period when it offered for the RDO. It lets “sin_programa” be verified.
