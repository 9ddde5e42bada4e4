order: 0
generator: company_month
title: {es: El mes de una empresa, en: A company's month}
text:
  es: >-
    Río Claro, una empresa sintética, revisa octubre con sus propios libros, los costos marginales dispuestos como los
    publica el COES y un mapa pequeño. Su liquidación, también sintética, trae tres errores: el AR del día 14
    cruza los precios a subir y a bajar, la CAd empieza un periodo tarde, y se cobra un déficit que no le es imputable.
  en: >-
    Río Claro, a synthetic company, checks October with its own workbooks, marginal costs laid out as COES publishes
    them, and a small map. Its liquidation, also synthetic, has three errors: the AR of the 14th swaps the upward
    and downward prices, CAd starts one period late, and a deficit that is not its fault is charged.
