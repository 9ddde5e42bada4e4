blocks-in-lima:
  es: Con pesos de 0.6 y 0.4 y una relación de 1.2, la base es 224 / 1.12 = 200 y la media, 240.
  en: With weights of 0.6 and 0.4 and a ratio of 1.2, base is 224 / 1.12 = 200 and shoulder is 240.
  clauses: ["R117-2023:A3.1", "R117-2023:A3.2", "R117-2023:A3.3"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico
      media,600,120
      base,400,100
  findings: []
  results:
    block_prices:
      - {block: media, price: "240.00", share: "0.600000"}
      - {block: base, price: "200.00"}

blocks-at-another-bar:
  es: Los factores nodales 105 / 100 y 76 / 80 dan 252 y 190.
  en: Nodal factors of 105 / 100 and 76 / 80 give 252 and 190.
  clauses: ["R117-2023:A3.4"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico
      media,600,120
      base,400,100
    barras_png: |
      barra,bloque,cmg,cmg_santa_rosa,precio_publicado
      SUR,media,105,100,252
      SUR,base,76,80,200
      NORTE,base,76,0,
  findings:
    - {clause: "R117-2023:A3.4", severity: breach, subject: SUR, expected: "190.0000"}
    - {clause: "R117-2023:A3.4", severity: incomplete, subject: NORTE}
  results:
    nodal_prices:
      - {bar: SUR, block: media, factor: "1.050000", price: "252.00"}
      - {bar: SUR, block: base, price: "190.00"}

block-price-published-wrong:
  es: Publicar 200.01 en lugar de 200 es una diferencia.
  en: Publishing 200.01 instead of 200 is a difference.
  clauses: ["R117-2023:A3.3"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico,precio_publicado
      media,600,120,240
      base,400,100,200.01
  findings:
    - {clause: "R117-2023:A3.3", severity: breach, found: "200.01"}

block-left-out:
  es: Con un solo bloque no hay precios.
  en: With only one block there are no prices.
  clauses: ["R117-2023:A3.1"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico
      media,600,120
  findings:
    - {clause: "R117-2023:A3.1", severity: incomplete}
  results:
    block_prices:
      - {block: media, price: null}

blocks-without-energy:
  es: Tampoco si ambos tienen energía cero.
  en: Nor are there if both have zero energy.
  clauses: ["R117-2023:A3.1"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico
      media,0,120
      base,0,100
  findings:
    - {clause: "R117-2023:A3.1", severity: incomplete}

block-without-a-basic-price:
  es: Ni si un precio básico es cero.
  en: Nor if a basic price is zero.
  clauses: ["R117-2023:A3.2"]
  set: {pnef: 224}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico
      media,600,120
      base,400,0
  findings:
    - {clause: "R117-2023:A3.2", severity: incomplete}

blocks-with-the-pnef-in-centimos:
  es: Un PNEF de 22 frente a precios publicados de 220 está en ctm. S//kWh, y no prueba un error.
  en: A PNEF of 22 against published prices of 220 is in ctm. S//kWh, and proves no error.
  clauses: ["R117-2023:A3.3"]
  set: {pnef: 22}
  tables:
    bloques_png: |
      bloque,energia_mwh,precio_basico,precio_publicado
      media,100,50,220
      base,100,50,220
  findings:
    - {clause: "R117-2023:A3.3", severity: incomplete}
    - {clause: "R117-2023:A3.3", severity: incomplete}
