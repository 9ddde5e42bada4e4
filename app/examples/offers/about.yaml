order: 30
title: {es: Ofertas de un participante, en: A participant's offers}
text:
  es: >-
    Datos sintéticos. Un día de ofertas de dos URS, con siete errores sembrados: una magnitud mayor que la banda, un
    precio sobre el límite, 2.5 bloques, una oferta fuera de hora, un bloque adjudicado que se encarece y, en el RDO1,
    un precio que sube y una magnitud que baja. Otra oferta trae decimales que el COES truncará.
  en: >-
    Synthetic data. One day of offers from two URS, with seven planted faults: a quantity above the band, a price
    above the limit, 2.5 blocks, a late offer, an awarded block made dearer and, in RDO1, a price that rises and a
    quantity that falls. One more offer has decimals that COES will truncate.
