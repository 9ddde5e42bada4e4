"R212-2023:1":
  es: La compensación, los retiros y los precios se toman como se dan; no se verifica cómo se obtuvieron.
  en: The compensation, the withdrawals and the prices are taken as given; how they were obtained is not checked.
