offer_decimals:
  value: 2
  clause: "11.3"
  es: Decimales que conservan las magnitudes y los precios ofertados al Mercado de Ajuste
  en: Decimals that quantities and prices keep in offers to the adjustment market
offer_closing_hour:
  value: 10
  unit: h
  clause: "11.7.1"
  es: Hora del día anterior en que cierra la presentación de ofertas para el PDO
  en: Hour of the day before at which offers for the PDO close
awarded_blocks:
  value: 24
  clause: "11.7.3"
  es: Bloques con que el PDO considera la reserva adjudicada
  en: Blocks with which the PDO takes awarded reserve
deficit_uplift:
  value: 1.05
  clause: "11.11"
  es: Factor del precio en un periodo con reparto de déficit
  en: Factor on the price of a period in which a deficit is shared out
block_decimals:
  value: 0
  clause: "11.3.1"
  es: Decimales del número de bloques, que es entero
  en: Decimals in the number of blocks, which is whole
