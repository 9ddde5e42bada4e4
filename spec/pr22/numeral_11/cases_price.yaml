two-urs-are-not-the-market:
  es: "Dos URS no muestran que esté todo el mercado: otra oferta pudo fijar 112."
  en: "Two URS do not show the whole market: another offer may have set 112."
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,112
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: incomplete, code: adjustment.price_unproved, expected: "66.00", found: "112", to_confirm: "-2530.00"}

high-price-in-tables-declared-partial:
  es: Si el usuario declara que faltan empresas, la diferencia es solo una nota.
  en: If the user declares that companies are missing, the difference is only a note.
  clauses: ["11.11"]
  set: {mercado_completo: no}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,112
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: note, code: adjustment.price_unproved}

programme-that-fills-the-requirement-shows-the-market:
  es: "Los 55 MW programados llenan el requerimiento y tienen sus ofertas: nadie más pudo fijar el precio."
  en: "The 55 MW programmed fill the requirement and have their offers: nobody else can have set the price."
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,112
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.wrong_price, expected: "66.00", at_stake: "-2530.00"}

programme-a-hundredth-short-does-not-show-the-market:
  es: Con 55.01 MW requeridos puede faltar alguien.
  en: With 55.01 MW required, somebody may be missing.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,112
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55.01,48
  findings:
    - {clause: "11.11", severity: incomplete, code: adjustment.price_unproved}

low-price-in-tables-declared-partial:
  es: Un precio menor que la oferta propia asignada está mal, hagan lo que hagan los demás.
  en: A price below one's own assigned offer is wrong, whatever the others did.
  clauses: ["11.11"]
  set: {mercado_completo: no}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,65.99
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.wrong_price, expected: "66.00", at_stake: "0.55"}

price-in-another-unit:
  es: Un precio mil veces menor que la oferta parece estar en otra unidad, y no acusa a nadie.
  en: A price a thousand times below the offer seems to be in another unit, and accuses nobody.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,0.066
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: incomplete, code: adjustment.price_scale}

price-of-a-required-period-without-reserve:
  es: "El periodo 21 tiene precio y requerimiento, pero ninguna reserva: su precio queda sin verificar."
  en: "Period 21 has a price and a requirement, but no reserve: its price is left unchecked."
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,66
      2027-03-16,21,0,70
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
      2027-03-16,21,bajar,55,48
  findings:
    - {clause: "11.11", severity: incomplete, code: adjustment.price_not_compared, period: "21"}
    - {clause: "11.9", severity: warning, code: adjustment.below_minimum, period: "21"}

others-award-may-have-been-made-cheaper:
  es: "Q pudo rebajar su precio adjudicado de 77, y sus ofertas no están: 66 es posible."
  en: "Q may have lowered its awarded price of 77, and its offers are not given: 66 is possible."
  clauses: ["11.11"]
  tables:
    cobertura: |
      fecha,urs,sentido,mw,precio
      2027-03-16,Q,bajar,25,77
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,1,0,66
      2027-03-16,2,0,66
      2027-03-16,3,0,66
      2027-03-16,4,0,66
      2027-03-16,5,0,66
      2027-03-16,6,0,66
      2027-03-16,7,0,66
      2027-03-16,8,0,66
      2027-03-16,9,0,66
      2027-03-16,10,0,66
      2027-03-16,11,0,66
      2027-03-16,12,0,66
      2027-03-16,13,0,66
      2027-03-16,14,0,66
      2027-03-16,15,0,66
      2027-03-16,16,0,66
      2027-03-16,17,0,66
      2027-03-16,18,0,66
      2027-03-16,19,0,66
      2027-03-16,20,0,66
      2027-03-16,21,0,66
      2027-03-16,22,0,66
      2027-03-16,23,0,66
      2027-03-16,24,0,66
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: incomplete, code: adjustment.price_unproved, found: "66"}

uplift-of-one-direction-names-its-reading:
  es: El COES solo subió el precio del sentido repartido; con la otra lectura no habría hallazgo.
  en: COES raised only the price of the direction shared; under the other reading there would be no finding.
  clauses: ["11.11"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,Q,subir,7,21,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,21,69.3,bajar
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,Q,subir,7
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.wrong_uplifted_price, expected: "22.05", found: "21", rests_on: "['deficit-uplift']"}

uplift-in-a-period-marked-as-unshared:
  es: Con «no» en reparto, 69.30 es 5 % más que la oferta más cara.
  en: With “no” in reparto, 69.30 is 5 % above the dearest offer.
  clauses: ["11.11"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,no
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.wrong_price, expected: "66.00", found: "69.3"}

uplift-in-a-period-without-any-deficit:
  es: Sin la columna reparto, la lista de déficits basta para descartar el factor.
  en: Without the column reparto, the list of deficits is enough to rule out the factor.
  clauses: ["11.11"]
  set: {mercado_completo: si}
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar
      2027-03-16,20,0,69.3
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,5,Q,bajar,1,no
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.wrong_price, expected: "66.00", found: "69.3"}

adjustment-limit-published-on-time-and-late:
  es: El límite del 16 sale el 17; el del 17 no puede salir el 19.
  en: The limit of the 16th comes out on the 17th; that of the 17th may not wait until the 19th.
  clauses: ["11.2"]
  tables:
    limites: |
      fecha,limite_ma,publicado_ma
      2027-03-16,150,2027-03-17
      2027-03-17,150,2027-03-19
      2027-03-18,150,
  findings:
    - {clause: "11.2", severity: breach, code: price_limits.published_late, expected: "2027-03-18", found: "2027-03-19"}
    - {clause: "11.2", severity: incomplete, code: price_limits.no_publication_date, date: "2027-03-18"}

adjustment-limit-published-before-offers-close:
  es: La víspera pudo darse la excepción de 11.2; dos días antes, no.
  en: On the day before, the exception of 11.2 may have arisen; two days before, it cannot.
  clauses: ["11.2"]
  tables:
    limites: |
      fecha,limite_ma,publicado_ma
      2027-03-16,150,2027-03-15
      2027-03-17,150,2027-03-15
  findings:
    - {clause: "11.2", severity: incomplete, code: price_limits.published_early, date: "2027-03-16"}
    - {clause: "11.2", severity: breach, code: price_limits.published_early, date: "2027-03-17"}

adjustment-limit-published-early-for-scarcity:
  es: "No se cubrió el mínimo y una oferta superaba el límite: procede publicarlo antes."
  en: "The minimum was not covered and an offer was above the limit: it is right to publish it earlier."
  clauses: ["11.2"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma,publicado_ma
      2027-03-16,150,2027-03-15
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,150.01,3
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
  findings:
    - {clause: "11.4", severity: breach, code: offers.above_limit, subject: "Q"}
    - {clause: "11.9", severity: warning, code: adjustment.below_minimum}

adjustment-limit-published-early-with-no-dear-offer:
  es: Si ninguna oferta lo superaba, no procede.
  en: If no offer was above it, it is not.
  clauses: ["11.2"]
  set: {mercado_completo: si}
  tables:
    limites: |
      fecha,limite_ma,publicado_ma
      2027-03-16,150,2027-03-15
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,150,3
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
  findings:
    - {clause: "11.2", severity: breach, code: price_limits.published_early}
    - {clause: "11.9", severity: warning, code: adjustment.below_minimum}
