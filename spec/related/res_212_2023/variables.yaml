factor_is_in_force:
  es: La fórmula se aplica a los retiros desde el 1 de diciembre de 2023
  en: The formula applies to withdrawals from 1 December 2023
inflexibility_factor: {es: Corrección por Inflexibilidades Operativas, en: Correction for operating inflexibilities}
lima_price_governs: {es: El precio de Lima fija el factor, en: The Lima price sets the factor}
undeclared_withdrawal_factor:
  es: Factor de Incentivo de un retiro no declarado
  en: Incentive factor of an undeclared withdrawal
io_compensation:
  symbol: Comp_IO
  es: Compensaciones del mes por Inflexibilidades Operativas
  en: The month's compensation for operating inflexibilities
market_withdrawals: {symbol: Retiros, es: Retiros del mercado en el mes, en: The market's withdrawals in the month}
mean_cmg:
  symbol: CMg_RND
  es: Costo marginal medio del mes en la barra del cliente
  en: The month's mean marginal cost at the client's bar
f_io: {symbol: f_IO, es: Corrección por Inflexibilidades Operativas, en: Correction for operating inflexibilities}
lima_price:
  symbol: P_BRG
  es: Precio en la Barra de Referencia de Generación Lima
  en: Price at the Lima generation reference bar

