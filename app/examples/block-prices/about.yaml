order: 83
title: {es: Precios BT5-I por bloques, en: BT5-I prices by block}
text:
  es: >-
    Datos sintéticos. Los precios de media y base en Lima y en dos barras, con un error sembrado: un precio
    publicado sin su factor nodal.
  en: >-
    Synthetic data. The shoulder and base prices in Lima and at two bars, with one planted fault: a price published
    without its nodal factor.
