off-peak-weights:
  clauses: ["R117-2023:A3.1", "R117-2023:A3.3"]
  title: {es: Ponderación de los bloques fuera de punta, en: Weighting the off-peak blocks}
  text:
    es: >-
      La fórmula (1) divide entre la energía del mercado regulado, que a la letra incluiría la punta. Pero el
      anexo solo desagrega el precio fuera de punta, y con ese divisor los pesos de media y base sumarían
      menos de 1. Dividimos entre la energía de esos dos bloques, para que el promedio ponderado de sus
      precios reproduzca el PNEF.
    en: >-
      Formula (1) divides by the energy of the regulated market, which taken literally would include the peak.
      But the anexo breaks down only the off-peak price, and with that divisor the shoulder and base weights
      would add up to less than 1. We divide by the energy of those two blocks, so that the weighted average
      of their prices reproduces the PNEF.
