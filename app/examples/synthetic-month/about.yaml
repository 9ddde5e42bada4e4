order: 3
generator: synthetic_month
title: {es: Mes sintético, en: Synthetic month}
text:
  es: >-
    Datos sintéticos de un mes completo, con tres errores sembrados en lo publicado: el PRNS de URS-002 omite el
    factor 1.1, el AR de URS-003 cruza los precios a subir y a bajar el día 14, y el CAd de URS-001 empieza un periodo
    tarde.
  en: >-
    Synthetic data for a whole month, with three errors planted in what is published: the PRNS of URS-002 omits the
    factor 1.1, the AR of URS-003 swaps the upward and downward prices on the 14th, and the CAd of URS-001 starts one
    period late.
