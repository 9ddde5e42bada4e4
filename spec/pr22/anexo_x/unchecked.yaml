"X.1.2": &factor
  es: El factor de incentivo y los costos previstos se toman como se entregan; no se verifica su fijación ni su cálculo.
  en: The incentive factor and the forecast costs are taken as given; how they were set or computed is not checked.
"X.2.2": *factor
