coverage_price_limit: {es: Precio Límite del Mercado de Cobertura, en: Price limit of the coverage market}
adjustment_price_limit: {es: Precio Límite del Mercado de Ajuste, en: Price limit of the adjustment market}
dearest_bar: {es: Fija el límite la barra de mayor costo previsto entre las de las URS con banda calificada, en: The limit is set by the bar with the highest forecast cost among those of the URS with a qualified band}

highest_forecast: {symbol: CMgCP_max, es: Mayor costo marginal previsto del día, en: The day's highest forecast marginal cost}
limit_factor: {symbol: FI, es: Factor de incentivo, en: Incentive factor}
