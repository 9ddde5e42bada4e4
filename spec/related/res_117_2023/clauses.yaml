"R117-2023:A3.1":
  title: {es: "BT5-I: participación de cada bloque", en: "BT5-I: share of each block"}
  summary:
    es: >-
      El coeficiente de un bloque es su energía activa regulada dividida entre la energía del mercado regulado
      que usa la fijación tarifaria en barra, ambas en MWh.
    en: >-
      A block's coefficient is its regulated active energy divided by the regulated market energy used in
      setting the busbar tariffs, both in MWh.
  nature: descriptive
  duty: {who: block-prices, when: tariff, otherwise: unstated}
  related: ["R117-2023:A3.3"]

"R117-2023:A3.2":
  title: {es: "BT5-I: relación entre precios de bloques", en: "BT5-I: ratio between block prices"}
  summary:
    es: >-
      En la barra de referencia de Lima, los precios BT5-I de dos bloques sucesivos guardan la misma
      proporción que sus precios básicos de energía. Estos son los costos marginales actualizados de Santa
      Rosa 220 kV que arroja Perseo 2.0 (archivo CBA) en la fijación tarifaria en vigor.
    en: >-
      At the Lima reference busbar, the BT5-I prices of two successive blocks stand in the same ratio as their
      basic energy prices. Those are the updated marginal costs at Santa Rosa 220 kV given by Perseo 2.0 (file
      CBA) in the tariff setting in force.
  nature: descriptive
  duty: {who: block-prices, when: tariff, otherwise: unstated}
  related: ["R117-2023:A3.3"]
  example:
    es: Los precios básicos de media y base son 132 y 110, y el precio BT5-I de base es 200.
    en: The basic prices of the shoulder and base blocks are 132 and 110, and the base BT5-I price is 200.
    given: {shoulder_basic_price: 132, base_basic_price: 110, base_price: 200, block_ratio: 1.2}
    gives: {block_price_ratio: 1.2, shoulder_block_price: 240}

"R117-2023:A3.3":
  title: {es: "BT5-I: condición de equilibrio", en: "BT5-I: balance condition"}
  summary:
    es: >-
      Los precios de media y base, ponderados por sus coeficientes, deben sumar el PNEF, que es el precio de
      energía a nivel generación fuera de punta. El bloque de punta conserva su Precio a Nivel Generación.
    en: >-
      The shoulder (media) and base prices, weighted by their coefficients, must add up to the PNEF, the
      off-peak energy price at generation level. The peak block keeps its generation-level price.
  nature: descriptive
  duty: {who: block-prices, when: tariff, otherwise: unstated}
  related: ["R117-2023:A3.1", "R117-2023:A3.2"]
  example:
    es: El PNEF es 224. Media pesa 0.6, base pesa 0.4 y la relación entre sus precios es 1.2.
    en: The PNEF is 224. The shoulder block weighs 0.6, the base block 0.4, and the ratio of their prices is 1.2.
    given: {pnef: 224, base_share: 0.4, shoulder_share: 0.6, block_ratio: 1.2}
    gives: {base_block_price: 200}

"R117-2023:A3.4":
  title: {es: "BT5-I: precios en las demás barras", en: "BT5-I: prices at other busbars"}
  summary:
    es: >-
      En otra barra de referencia, el precio de cada bloque es el de Lima multiplicado por un factor nodal.
      Este divide el costo marginal de esa barra entre el de Santa Rosa 220 kV para el mismo bloque, ambos de
      Perseo (archivo CMB) en la fijación tarifaria en vigor.
    en: >-
      At any other reference busbar, each block's price is Lima's times a nodal factor. That factor divides
      the busbar's marginal cost by that of Santa Rosa 220 kV for the same block, both from Perseo (file CMB)
      in the tariff setting in force.
  nature: descriptive
  duty: {who: block-prices, when: tariff, otherwise: unstated}
  related: ["R117-2023:A3.2"]
  main: [nodal_factor, nodal_block_price]
