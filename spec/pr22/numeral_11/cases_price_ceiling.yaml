a-price-above-both-limits:
  es: Ninguna oferta, libre o adjudicada, puede dar un precio mayor que ambos Precios Límite, ofrezca quien ofrezca.
  en: No offer, free or awarded, can give a price above both limits, whoever made it.
  clauses: ["11.4"]
  tables:
    limites: |
      fecha,limite_ma,limite_mc
      2027-03-16,200,300
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,8,300.01,50,no
      2027-03-16,9,300.00,50,no
  findings:
    - {clause: "11.4", severity: breach, period: 8, found: "300.01"}
