provision-companies:
  es: Una URS puede tener dos empresas, pero no tres.
  en: A URS may have two companies, but not three.
  clauses: ["R303-2015:3.3.1"]
  tables:
    empresas_provision_base: |
      urs,empresa
      URS-A,ALFA
      URS-A,BETA
      URS-B,GAMMA
      URS-B,DELTA
      URS-B,OMEGA
  findings:
    - {clause: "R303-2015:3.3.1", severity: breach, subject: URS-B, found: 3}

provision-seasons:
  es: Tres años en siete etapas; solo la primera y la última son más cortas que su época.
  en: Three years in seven stages; only the first and the last are shorter than their season.
  clauses: ["R303-2015:4.2.1"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,desde,hasta
      1,100,20,2016-08-01,2016-11-30
      2,100,20,2016-12-01,2017-05-31
      3,100,20,2017-06-01,2017-11-30
      4,100,20,2017-12-01,2018-05-31
      5,100,20,2018-06-01,2018-11-30
      6,100,20,2018-12-01,2019-05-31
      7,100,20,2019-06-01,2019-07-31
  findings: []

provision-stage-off-season:
  es: La avenida termina el 31 de mayo, no el 1 de junio.
  en: The wet season ends on 31 May, not on 1 June.
  clauses: ["R303-2015:4.2.1"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,desde,hasta
      1,100,20,2016-08-01,2016-11-30
      2,100,20,2016-12-01,2017-06-01
      3,100,20,2017-06-02,2017-11-30
      4,100,20,2017-12-01,2018-05-31
      5,100,20,2018-06-01,2018-11-30
      6,100,20,2018-12-01,2019-05-31
      7,100,20,2019-06-01,2019-07-31
  findings:
    - {clause: "R303-2015:4.2.1", severity: breach, expected: "2017-05-31", found: "2017-06-01"}
    - {clause: "R303-2015:4.2.1", severity: breach, expected: "2017-06-01", found: "2017-06-02"}

provision-season-left-out:
  es: Falta una época, y las etapas no llegan a los tres años.
  en: A season is missing, and the stages do not last three years.
  clauses: ["R303-2015:4.2.1"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,desde,hasta
      1,100,20,2016-08-01,2016-11-30
      2,100,20,2017-06-01,2017-11-30
  findings:
    - {clause: "R303-2015:4.2.1", severity: incomplete}
    - {clause: "R303-2015:4.2.1", severity: warning, expected: "2019-07-31"}

provision-unequal-seasons:
  es: La avenida y el estiaje de un Periodo Hidrológico requieren la misma banda.
  en: The wet and dry seasons of one hydrological year require the same band.
  clauses: ["R303-2015:4.2.1"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,desde,hasta
      1,100,20,2016-08-01,2016-11-30
      2,100,20,2016-12-01,2017-05-31
      3,105,20,2017-06-01,2017-11-30
      4,100,20,2017-12-01,2018-05-31
      5,100,20,2018-06-01,2018-11-30
      6,100,20,2018-12-01,2019-05-31
      7,100,20,2019-06-01,2019-07-31
  findings:
    - {clause: "R303-2015:4.2.3", severity: breach, expected: 100, found: 105}

provision-growth:
  es: La mitad de 200 MW, con 5 % de crecimiento, da 100, 105 y 110.25 MW.
  en: Half of 200 MW, growing by 5%, gives 100, 105 and 110.25 MW.
  clauses: ["R303-2015:4.2.3"]
  set: {provision_reserva_mw: 200, provision_porcentaje: 50, provision_crecimiento: 5}
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,anio
      1,100,20,1
      3,105,20,2
      5,110.3,20,3
      6,110.1,20,3
  findings:
    - {clause: "R303-2015:4.2.3", severity: breach, expected: "110.25", found: "110.1"}

provision-symmetry:
  es: Las dos mitades deben ser iguales y sumar la banda.
  en: The two halves must be equal and add up to the band.
  clauses: ["R303-2015:4.2.2"]
  tables:
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio,banda_subir_mw,banda_bajar_mw
      1,URS-A,40,10,20,20
      1,URS-B,40,10,20.1,19.9
      1,URS-C,20,10,20,20
  findings:
    - {clause: "R303-2015:4.2.2", severity: breach, subject: URS-B}
    - {clause: "R303-2015:4.2.2", severity: breach, subject: URS-C, expected: 40}

provision-price-cap:
  es: >-
    Vale un precio igual al máximo; uno mayor se descarta. Cada URS cobra su precio, 60,000 kW × 10 y 40,000 kW ×
    20.
  en: >-
    A price equal to the maximum stands; a higher one is discarded. Each URS is paid its own price, 60,000 kW × 10
    and 40,000 kW × 20.
  clauses: ["R303-2015:6.5.2.1", "R303-2015:6.5.2.2", "R303-2015:6.5.2.3"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,40,20
      1,URS-B,60,10
      1,URS-C,50,20.1
  findings:
    - {clause: "R303-2015:6.5.2.1", severity: breach, subject: URS-C, expected: 20, found: "20.1"}
  results:
    base_provision:
      - {urs: URS-A, mw: "40.00", price: 20, monthly_payment: "800000.00"}
      - {urs: URS-B, mw: "60.00", price: 10, monthly_payment: "600000.00"}

provision-under-ninety:
  es: Con 89.9 MW de 100 se asigna todo y falta banda.
  en: With 89.9 MW of 100, all is assigned and the band falls short.
  clauses: ["R303-2015:6.5.2.4"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,39.9,11
  findings:
    - {clause: "R303-2015:6.5.2.4", severity: warning}
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "39.90"}
    provision_stages:
      - {assigned_mw: "89.90", status: short}

provision-closes-at-ninety:
  es: La oferta que lleva el total a 90 MW cierra la asignación.
  en: The offer that takes the total to 90 MW closes the assignment.
  clauses: ["R303-2015:6.5.2.4"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,40,11
      1,URS-C,15,12
  findings:
    - {clause: "R303-2015:6.5.2.4", severity: note, code: provision.other_reading}
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "40.00"}
    provision_stages:
      - {assigned_mw: "90.00", status: within_margin}

provision-goes-on-to-cover:
  es: Con la otra lectura se sigue hasta cubrir la banda.
  en: Under the other reading, assignment goes on until the band is covered.
  clauses: ["R303-2015:6.5.2.3"]
  readings: {provision-margin: until-covered}
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,40,11
      1,URS-C,15,12
      1,URS-D,5,13
  findings: []
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "40.00"}
      - {urs: URS-C, mw: "15.00"}
    provision_stages:
      - {assigned_mw: "105.00", status: within_margin}

provision-at-a-hundred-and-ten:
  es: Una última oferta que llega a 110 MW entra completa.
  en: A last offer that reaches 110 MW is taken whole.
  clauses: ["R303-2015:6.5.2.4"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,60,11
  findings: []
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "60.00"}
    provision_stages:
      - {assigned_mw: "110.00", status: within_margin}

provision-over-a-hundred-and-ten:
  es: Si llegara a 110.1 MW, se recorta hasta 100.
  en: If it would reach 110.1 MW, it is trimmed to 100.
  clauses: ["R303-2015:6.5.2.4"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,60.1,11
  findings: []
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "50.00"}
    provision_stages:
      - {assigned_mw: "100.00", status: trimmed}

provision-tie-within-margin:
  es: Las ofertas empatadas que caben en el margen entran completas.
  en: Tied offers that fit in the margin are taken whole.
  clauses: ["R303-2015:6.5.3"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,50,10
      1,URS-B,45,11
      1,URS-C,15,11
  findings: []
  results:
    base_provision:
      - {urs: URS-A, mw: "50.00"}
      - {urs: URS-B, mw: "45.00"}
      - {urs: URS-C, mw: "15.00"}
    provision_stages:
      - {assigned_mw: "110.00", status: within_margin}

provision-tie-pro-rata:
  es: Si no caben, los 40 MW que faltan se reparten 60 a 20.
  en: If they do not fit, the 40 MW left are shared 60 to 20.
  clauses: ["R303-2015:6.5.3"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,60,10
      1,URS-B,60,11
      1,URS-C,20,11
  findings: []
  results:
    base_provision:
      - {urs: URS-A, mw: "60.00"}
      - {urs: URS-B, mw: "30.00"}
      - {urs: URS-C, mw: "10.00"}
    provision_stages:
      - {assigned_mw: "100.00", status: pro_rata}

provision-void-by-price:
  es: Si todos los precios superan el máximo, el proceso queda desierto.
  en: If every price is above the maximum, the process is void.
  clauses: ["R303-2015:6.7"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,100,21
  findings:
    - {clause: "R303-2015:6.5.2.1", severity: breach}
    - {clause: "R303-2015:6.7", severity: warning}
  results:
    base_provision: []
    provision_stages:
      - {assigned_mw: "0.00", status: void}

provision-void-without-offers:
  es: También si nadie oferta.
  en: So it is if nobody bids.
  clauses: ["R303-2015:6.7"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
  findings:
    - {clause: "R303-2015:6.7", severity: warning}
  results:
    base_provision: []
    provision_stages:
      - {assigned_mw: "0.00", status: void}

provision-with-one-empty-stage:
  es: Una etapa sin ofertas no deja desierto el proceso.
  en: One stage without offers does not void the process.
  clauses: ["R303-2015:6.7"]
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo
      1,100,20
      2,100,20
    ofertas_provision_base: |
      etapa,urs,banda_mw,precio
      1,URS-A,100,10
  findings:
    - {clause: "R303-2015:6.5.2.4", severity: warning, found: "0.00"}

provision-share-as-a-fraction:
  es: Un porcentaje de 0.5 parece la mitad escrita como fracción, y no prueba un error.
  en: A percentage of 0.5 looks like a half written as a fraction, and proves no error.
  clauses: ["R303-2015:4.2.3"]
  set: {provision_reserva_mw: 200, provision_porcentaje: "0.5", provision_crecimiento: 5}
  tables:
    convocatoria_provision_base: |
      etapa,banda_mw,precio_maximo,anio
      1,100,20,1
  findings:
    - {clause: "R303-2015:4.2.3", severity: incomplete}
