cmg_previsto:
  area: limits
  es: Costos marginales previstos por barra, por periodo o por intervalo. Sin ninguno de los dos, la fila es el máximo del día.
  en: Forecast marginal costs by bar, by period or by interval. With neither, the row is the day's maximum.
  columns:
    cmg: {es: Costo marginal de corto plazo previsto., en: Forecast short-run marginal cost.}
    mercado:
      es: "Límite al que sirve la previsión: ajuste (PDO preliminar) o cobertura (despachos previstos)."
      en: "The limit that the forecast is for: ajuste (preliminary PDO) or cobertura (forecast dispatches)."
superavit:
  area: adjustment
  es: Superávit de reserva física de cada URS programada, en los periodos con reparto de déficit.
  en: Surplus of physical reserve of each programmed URS, in the periods in which a deficit was shared out.
  columns:
    mw: {es: "Reserva en control menos reserva programada, antes del reparto.", en: "Reserve in control less programmed reserve, before the sharing."}
