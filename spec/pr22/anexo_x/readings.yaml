limit-factors:
  clauses: ["X.1.2", "X.2.2"]
  title: {es: Factores de incentivo de los precios límite, en: Incentive factors of the price limits}
  text:
    es: >-
      El proyecto usaba 2 para el ajuste y 3 para la cobertura, pero el texto final suprime esas cifras y
      encarga los factores a Osinergmin. No suponemos ningún valor: debe darlos el usuario. Pese al nombre,
      son distintos del factor para retiros no declarados de la Resolución 212-2023-OS/CD.
    en: >-
      The draft used 2 for the adjustment market and 3 for coverage, but the final text deletes those figures
      and leaves the factors to Osinergmin. We assume no value: the user must supply them. Despite the name,
      they are distinct from the factor for undeclared withdrawals in Resolution 212-2023-OS/CD.
