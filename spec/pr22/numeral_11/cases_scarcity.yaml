reserve-called-although-it-was-offered:
  es: "Q ofertó toda su banda y no fue programada: no tenía reserva no ofertada."
  en: "Q offered its whole band and was not programmed: it had no unoffered reserve."
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma
      2027-03-16,150
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,44
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,30
      Q,EQ,25
  findings:
    - {clause: "11.9", severity: breach, code: adjustment.called_though_offered, subject: "Q", expected: "0.00", found: "18"}

reserve-called-from-what-was-not-offered:
  es: Con una banda de 43 MW, a Q le quedaban justo 18 sin ofertar.
  en: With a band of 43 MW, Q had just 18 that it did not offer.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma
      2027-03-16,150
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,44
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,30
      Q,EQ,43
  findings: []

reserve-called-a-hundredth-into-the-offer:
  es: Con 42.99 MW, le quedaban 17.99.
  en: With 42.99 MW, it had 17.99.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma
      2027-03-16,150
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,44
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,30
      Q,EQ,42.99
  findings:
    - {clause: "11.9", severity: breach, code: adjustment.called_though_offered, expected: "17.99"}

reserve-called-from-an-offer-that-may-be-above-the-limit:
  es: Sin el Precio Límite no se sabe si la oferta de Q contaba.
  en: Without the price limit it is not known whether Q's offer counted.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,44
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,30
      Q,EQ,25
  findings:
    - {clause: "11.9", severity: incomplete, code: adjustment.called_though_offered}

reserve-called-after-the-blocks-ran-out:
  es: Q ya usó su único bloque en el periodo 19, así que en el 20 su oferta no regía.
  en: Q used its only block in period 19, so its offer did not hold in period 20.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma
      2027-03-16,150
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,1
      2027-03-16,19,Q,bajar,25,66,1
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
      2027-03-16,19,Q,bajar,25,
    urs: |
      urs,titular,banda_mw
      P,EP,30
      Q,EQ,25
  findings: []

reserve-called-beyond-the-band-left:
  es: Con 30 MW programados de una banda de 33 quedan 3, no 14.
  en: With 30 MW programmed of a band of 33, 3 are left, not 14.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,70,44
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,P,bajar,14,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,33
  findings:
    - {clause: "11.9", severity: breach, code: adjustment.called_above_band, expected: "3", found: "14"}

reserve-called-up-to-the-band-left:
  es: Con una banda de 44 MW quedan justo 14.
  en: With a band of 44 MW, just 14 are left.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,70,44
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,P,bajar,14,insuficiencia
    urs: |
      urs,titular,banda_mw
      P,EP,44
  findings: []

reserve-called-from-a-urs-whose-tests-expired:
  es: No puede requerirse reserva a una URS que ya no está calificada.
  en: Reserve may not be called from a URS that is no longer qualified.
  clauses: ["11.9"]
  set: {fecha_corte: 2026-10-01}
  tables:
    urs: |
      urs,fecha_prueba
      P,2023-03-15
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,14,insuficiencia
  findings:
    - {clause: "11.9", severity: breach, code: adjustment.called_unqualified}

required-period-with-no-reserve-at-all:
  es: El periodo 21 requiere al menos 48 MW y no tiene ninguno.
  en: Period 21 requires at least 48 MW and has none.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
      2027-03-16,21,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,55
  findings:
    - {clause: "11.9", severity: warning, code: adjustment.below_minimum, period: "21", found: "0.00"}

minimum-above-the-total-requirement:
  es: Un mínimo igual al total se usa; uno mayor se cuestiona.
  en: A minimum equal to the total is used; a higher one is questioned.
  clauses: ["11.9"]
  set: {mercado_completo: si}
  tables:
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,55
      2027-03-16,21,bajar,48,55
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,55
  findings:
    - {clause: "II.1.5", period: 21}
    - {clause: "11.9", severity: incomplete, code: adjustment.minimum_above_total, period: "21"}

reserve-called-from-an-award-left-unprogrammed:
  es: Lo adjudicado a Q cuenta como oferta aunque no la repita, así que tampoco es reserva no ofertada.
  en: Q's award counts as an offer even if it is not restated, so it is not unoffered reserve either.
  clauses: ["11.9"]
  tables:
    urs: |
      urs,banda_mw
      P,30
      Q,25
    limites: |
      fecha,limite_ma
      2027-03-16,150
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,20,66
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,origen
      2027-03-16,20,P,bajar,30,
      2027-03-16,20,Q,bajar,18,insuficiencia
  findings:
    - {clause: "11.9", severity: breach, code: adjustment.called_though_offered, expected: "5.00"}
