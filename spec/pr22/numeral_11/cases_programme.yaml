programme-above-the-offer-within-the-band:
  es: "Solo compite lo ofertado: 50 MW caben en la banda, pero se ofertaron 40."
  en: "Only what is offered competes: 50 MW fit the band, but 40 were offered."
  clauses: ["11.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2026-10-01,1,U1,subir,40,100,24
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2026-10-01,1,U1,subir,50
    urs: |
      urs,banda_mw
      U1,60
  findings:
    - {clause: "11.1", severity: breach, code: adjustment.programmed_above_offer, expected: "40.00", found: "50"}

programme-that-changes-on-the-half-hour:
  es: "Un RDO de las 19:30 no puede cambiar de 30 a 18 MW lo programado para esa hora."
  en: "An RDO at 19:30 cannot change that hour's programme from 30 to 18 MW."
  clauses: ["11.6"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,minutos
      2027-03-16,20,P,bajar,30,30
      2027-03-16,20,P,bajar,18,30
  findings:
    - {clause: "11.6", severity: breach, code: adjustment.programme_changes, expected: "30", found: "18"}

stretches-that-are-no-change-of-programme:
  es: Dos tramos iguales, un solo tramo corto o la reserva requerida sin oferta no cambian el programa.
  en: Two equal stretches, a single short one or called reserve do not change the programme.
  clauses: ["11.6"]
  tables:
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,minutos,origen
      2027-03-16,20,P,bajar,30,20,
      2027-03-16,20,P,bajar,30,40,
      2027-03-16,21,P,bajar,30,20,
      2027-03-16,21,P,bajar,10,15,insuficiencia
      2027-03-16,21,P,bajar,12,15,insuficiencia
  findings: []

programme-at-and-above-the-band:
  es: Sin ver las ofertas, 30.01 MW programados no caben en una banda de 30.
  en: With no offers in sight, 30.01 MW programmed do not fit a band of 30.
  clauses: ["11.3.3"]
  tables:
    urs: |
      urs,banda_mw
      P,30
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,subir,30
      2027-03-16,20,P,bajar,30
      2027-03-16,21,P,bajar,30.01
  findings:
    - {clause: "11.3.3", severity: breach, code: adjustment.programmed_above_band, expected: "30", found: "30.01", period: "21"}

programme-whose-directions-add-up-above-the-band:
  es: Con la lectura tope-de-banda=suma, la banda limita la suma de lo programado.
  en: Under the reading band-check=sum, the band caps the sum of the programme.
  clauses: ["11.3.3"]
  readings: {band-check: sum}
  tables:
    urs: |
      urs,banda_mw
      P,30
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,subir,15
      2027-03-16,20,P,bajar,15
      2027-03-16,21,P,subir,15
      2027-03-16,21,P,bajar,15.01
  findings:
    - {clause: "11.3.3", severity: breach, code: adjustment.programmed_above_band, expected: "30", found: "30.01", period: "21"}

programme-of-a-urs-whose-tests-expired:
  es: Las pruebas valen hasta el 16 de marzo; el 17 la URS ya no puede programarse.
  en: The tests hold through 16 March; on the 17th the URS may no longer be programmed.
  clauses: ["11.1"]
  set: {fecha_corte: 2026-10-01}
  tables:
    urs: |
      urs,fecha_prueba
      P,2023-03-16
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-17,20,P,bajar,30
  findings:
    - {clause: "11.1", severity: breach, code: adjustment.programmed_unqualified, date: "2027-03-17"}

offer-while-a-group-is-unavailable:
  es: "Sin GB la banda es de 18 MW, pero no consta en qué días faltó: 33 MW quedan por confirmar."
  en: "Without GB the band is 18 MW, but nothing says on which days it was out: 33 MW are left to confirm."
  clauses: ["11.3.3"]
  tables:
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto,disponible
      P,GA,CP,EP,70,88,11,11,4,si,si
      P,GB,CP,EP,70,88,11,11,4,si,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,33,44,3
    urs: |
      urs,titular,banda_mw,control
      P,EP,36,individual
  findings:
    - {clause: "11.3.3", severity: incomplete, code: offers.may_exceed_band, expected: "18", found: "33.00"}

offer-while-linked-to-equipment:
  es: Con el equipo vinculado la banda es de 18 + 14 MW, y caben 31.
  en: With the equipment linked the band is 18 + 14 MW, and 31 fit.
  clauses: ["11.3.3"]
  tables:
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2027-03-16,19,GP,si
      2027-03-16,20,GP,si
      2027-03-16,21,GP,si
    equipos: |
      equipo,capacidad_mw
      EQ1,14
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      P,GP,CP,EP,70,88,11,11,4,si
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,31,44,3
    urs: |
      urs,titular,banda_mw
      P,EP,18
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,comunicada,confirmada
      2027-03-16,EQ1,GP,1,19,21,2027-03-15 08:00:00,si
  findings: []

offer-in-a-period-without-the-link:
  es: En el periodo 4 no hay vinculación, y 31 MW superan los 18 del grupo.
  en: Period 4 has no link, and 31 MW exceed the group's 18.
  clauses: ["11.3.3"]
  tables:
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2027-03-16,19,GP,si
      2027-03-16,20,GP,si
      2027-03-16,21,GP,si
    equipos: |
      equipo,capacidad_mw
      EQ1,14
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      P,GP,CP,EP,70,88,11,11,4,si
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,4,P,bajar,31,44,3
    urs: |
      urs,titular,banda_mw
      P,EP,18
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,comunicada,confirmada
      2027-03-16,EQ1,GP,1,19,21,2027-03-15 08:00:00,si
  findings:
    - {clause: "11.3.3", severity: breach, code: offers.above_band, expected: "18", found: "31.00"}

offer-against-a-band-declared-with-equipment:
  es: Declarar los 32 MW vinculados no da por buenos 31 MW en un periodo sin vinculación.
  en: Declaring the 32 MW linked does not pass 31 MW in a period with no link.
  clauses: ["11.3.3"]
  tables:
    despacho_grupos: |
      fecha,periodo,grupo,despachado
      2027-03-16,19,GP,si
      2027-03-16,20,GP,si
      2027-03-16,21,GP,si
    equipos: |
      equipo,capacidad_mw
      EQ1,14
    grupos: |
      urs,grupo,central,empresa,limite_inferior_mw,limite_superior_mw,gradiente_subir,gradiente_bajar,respuesta_s,mando_remoto
      P,GP,CP,EP,70,88,11,11,4,si
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,4,P,bajar,31,44,3
    urs: |
      urs,titular,banda_mw
      P,EP,32
    vinculaciones: |
      fecha,equipo,grupo,prelacion,desde_periodo,hasta_periodo,comunicada,confirmada
      2027-03-16,EQ1,GP,1,19,21,2027-03-15 08:00:00,si
  findings:
    - {clause: "VII.2.7", severity: warning}
    - {clause: "11.3.3", severity: incomplete, code: offers.may_exceed_band, expected: "18", found: "31.00"}

offer-above-the-latest-known-limit:
  es: "Antes de las 10:00 solo se conoce el límite de anteayer: 230 pasa, y 230.01 se advierte."
  en: "Before 10:00 the latest limit known is two days old: 230 passes, and 230.01 gets a warning."
  clauses: ["11.3"]
  tables:
    limites: |
      fecha,limite_ma
      2027-03-13,500
      2027-03-14,230
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,1,P,subir,30,230,24
      2027-03-16,2,P,subir,30,230.01,24
  findings:
    - {clause: "11.4", severity: warning, code: offers.above_latest_limit, expected: "230", found: "230.01"}
  results:
    offer_outcomes:
      - {period: 1, outcome: accepted}
      - {period: 2, outcome: doubtful, clause: "11.4"}
    offer_days:
      - {date: 2027-03-16, deadline: "2027-03-15 10:00:00", offers: 2, to_change: 0}

offer-whose-date-has-day-and-month-swapped:
  es: El 10 de mayo leído como 5 de octubre no acusa a nadie; se pide revisarlo.
  en: "10 May read as 5 October accuses nobody; it is to be checked."
  clauses: ["11.7.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,presentada
      2027-05-11,1,P,subir,30,100,24,2027-10-05 09:40:00
  findings:
    - {clause: "11.7.1", severity: incomplete, code: offers.swapped_time}

offer-with-a-time-alone:
  es: "Una hora sin fecha es de la víspera: las 10:00 llegan a tiempo, y las 10:01 no."
  en: "A time with no date is of the day before: 10:00 is on time, and 10:01 is not."
  clauses: ["11.7.1"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,presentada
      2027-03-16,1,P,subir,30,100,24,10:00
      2027-03-16,2,P,subir,30,100,24,10:01
  findings:
    - {clause: "11.7.1", severity: breach, code: offers.late, period: "2", found: "2027-03-15 10:01:00"}
  results:
    offer_days:
      - {offers: 2, to_change: 1, late: 1}

unable-urs-raises-its-quantity:
  es: Quien no puede cumplir puede repetir sus 30 MW; si los sube, se le advierte.
  en: A URS that cannot comply may repeat its 30 MW; raising them gets a warning.
  clauses: ["11.8.1.i"]
  tables:
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques,programa,situacion,desde_periodo
      2027-03-16,20,P,subir,30,100,4,PDO,,
      2027-03-16,21,P,subir,30,100,4,PDO,,
      2027-03-16,20,P,subir,30,100,4,RDO1,no_puede_cumplir,13
      2027-03-16,21,P,subir,30.01,100,4,RDO1,no_puede_cumplir,13
  findings:
    - {clause: "11.8.1.i", severity: warning, code: offers.more_while_unable, period: "21"}
