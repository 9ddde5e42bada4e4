period: {es: Periodo, en: Period}
day: {es: Día, en: Day}
differences:
  es: Diferencias por día y hora, en las cifras publicadas por periodo (la mayor es de S/ {largest})
  en: Differences by day and hour, in the figures published per period (the largest is S/ {largest})
gain: {es: Por cobrar, en: Receivable}
loss: {es: Por pagar, en: Payable}
match: {es: Coincide, en: Matches}
unknown: {es: Sin verificar, en: Not checked}
prices: {es: Precios del Mercado de Ajuste frente a su límite, en: Adjustment-market prices against their limit}
up_price: {es: A subir, en: Upward}
down_price: {es: A bajar, en: Downward}
limit: {es: Precio Límite, en: Price limit}
waterfall: {es: "De los términos al LIQ recalculado de {subject}", en: "From the terms to the recomputed LIQ of {subject}"}
waterfall_of_all:
  es: De los términos al LIQ recalculado, sumando todas las URS
  en: From the terms to the recomputed LIQ, over all URS
deviation_costs:
  es: "Lo que sus desviaciones le cuestan a {participant}, por día y central"
  en: "What its deviations cost {participant}, by day and plant"
