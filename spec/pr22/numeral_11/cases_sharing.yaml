sharing-of-just-what-the-minimum-lacks:
  es: "55 MW menos un déficit de 11 dejan 44: faltan 4 para el mínimo de 48, y P los recibe."
  en: "55 MW less a deficit of 11 leave 44: the minimum of 48 lacks 4, and P receives them."
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,34,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings: []

sharing-of-too-much:
  es: "16 MW son más que los 4 que faltaban."
  en: "16 MW are more than the 4 that were lacking."
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,46,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_much, expected: "4.00", found: "16.00"}

sharing-of-a-hundredth-too-much:
  es: También lo son 4.01 MW.
  en: So are 4.01 MW.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,34.01,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_much, found: "4.01"}

sharing-of-too-little:
  es: P tenía 18 MW de superávit, y 1.5 no bastan.
  en: P had a surplus of 18 MW, and 1.5 are not enough.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,31.5,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, expected: "4.00", found: "1.50"}

sharing-of-a-hundredth-too-little:
  es: Tampoco bastan 3.99 MW.
  en: Nor are 3.99 MW.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,33.99,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, found: "3.99"}

sharing-of-all-the-surplus:
  es: Si el superávit era de 1.5 MW, repartirlo entero es correcto.
  en: If the surplus was 1.5 MW, sharing it all is right.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,31.5,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,1.5
      2027-03-16,20,Q,bajar,0
  findings: []

sharing-beyond-the-surplus:
  es: P no puede recibir 4 MW con un superávit de 3.99.
  en: P cannot receive 4 MW with a surplus of 3.99.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,34,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,3.99
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.share_above_surplus, expected: "3.99"}

sharing-for-as-long-as-the-deficit:
  es: Un déficit de 15 minutos pide 4 MW durante 15 minutos.
  en: A deficit of 15 minutes calls for 4 MW for 15 minutes.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2027-03-16,20,Q,bajar,11,no,15
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2027-03-16,20,P,bajar,30,34,coes,15
      2027-03-16,20,P,bajar,30,,,45
      2027-03-16,20,Q,bajar,25,,,60
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings: []

sharing-shorter-than-the-deficit:
  es: Durante 12 minutos son 0.8 MW de promedio, y correspondía 1.
  en: For 12 minutes they are 0.8 MW on average, where 1 was due.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2027-03-16,20,Q,bajar,11,no,15
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,minutos
      2027-03-16,20,P,bajar,30,34,coes,12
      2027-03-16,20,P,bajar,30,,,48
      2027-03-16,20,Q,bajar,25,,,60
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, expected: "1.00", found: "0.80"}

sharing-omitted-with-surplus-to-spare:
  es: Faltaban 4 MW toda la hora, P tenía 18 de superávit y no se repartió nada.
  en: "4 MW were lacking all hour, P had 18 to spare and nothing was shared."
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,66,
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, expected: "4.00", found: "0.00"}

sharing-omitted-with-a-surplus-missing:
  es: Sin la fila de P en la tabla superavit no se sabe si había qué repartir.
  en: Without P's row in superavit it is not known whether there was anything to share.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,66,
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: incomplete, code: adjustment.sharing_omitted, found: "44.00"}

sharing-omitted-for-deficits-that-must-overlap:
  es: "Dos déficits de 5 MW y 48 minutos coinciden al menos 36: en promedio faltó 1 MW o más."
  en: "Two deficits of 5 MW and 48 minutes overlap for 36 at least: on average 1 MW or more was lacking."
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable,minutos
      2027-03-16,20,Q,bajar,5,no,48
      2027-03-16,20,R,bajar,5,no,48
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,15
      2027-03-16,20,R,bajar,10
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, expected: "1.00"}

sharing-marked-that-nobody-received:
  es: El precio lleva el factor, pero nadie recibió los 4 MW.
  en: The price carries the factor, but nobody received the 4 MW.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, expected: "4.00", found: "0.00"}

uplift-with-nothing-to-share:
  es: Nadie tenía superávit y nada se repartió, así que el factor no procede.
  en: Nobody had a surplus and nothing was shared, so the factor is not due.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,30,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,0
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.uplift_without_share}

sharing-without-its-uplift:
  es: P recibió los 4 MW, pero el periodo figura sin reparto y el precio, sin factor.
  en: P received the 4 MW, but the period is marked as unshared and the price has no factor.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,66,no
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,34,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.11", severity: breach, code: adjustment.share_without_uplift, found: "4.00"}

sharing-when-called-reserve-meets-the-minimum:
  es: "55 MW del mercado y 9 requeridos, menos 1 de déficit, dejan 63: más que el mínimo de 61."
  en: "55 MW from the market and 9 called, less a deficit of 1, leave 63: more than the minimum of 61."
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,1,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,80,61
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa,origen
      2027-03-16,20,P,bajar,30,34,coes,
      2027-03-16,20,Q,bajar,25,,,
      2027-03-16,20,R,bajar,9,,,insuficiencia
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.needless_sharing, expected: "61", found: "63"}

sharing-in-a-period-without-a-deficit:
  es: El único déficit del día fue en otro periodo.
  en: The day's only deficit was in another period.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,5,Q,bajar,1,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,66,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,34,coes
      2027-03-16,20,Q,bajar,25,,
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.sharing_without_deficit, found: "4.00"}

sharing-for-a-deficit-of-another-company:
  es: P solo ve su déficit de 3 MW; el de otra URS pudo romper el mínimo.
  en: P sees only its own deficit of 3 MW; another URS's may have broken the minimum.
  clauses: ["11.10"]
  set: {mercado_completo: no}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,P,bajar,3,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw
      2027-03-16,20,P,bajar,30
      2027-03-16,20,Q,bajar,25
  findings:
    - {clause: "11.10", severity: note, code: adjustment.needless_sharing}

sharing-to-a-urs-without-a-programme:
  es: Los 4 MW fueron a R, que no tenía reserva programada, y no a P.
  en: The 4 MW went to R, which had no programmed reserve, and not to P.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,Q,bajar,11,no
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,69.3,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,30,coes
      2027-03-16,20,Q,bajar,25,,
      2027-03-16,20,R,bajar,0,4,coes
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,0
  findings:
    - {clause: "11.10", severity: breach, code: adjustment.shared_too_little, found: "0.00"}
    - {clause: "11.10", severity: warning, code: adjustment.share_without_programme, subject: "R"}

sharing-between-equal-prices:
  es: A igual precio, la norma no pone a una URS antes que otra.
  en: At equal prices, the norm puts neither URS first.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,P,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,P,bajar,30,44,3
      2027-03-16,20,Q,bajar,25,44,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,46.2,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,,
      2027-03-16,20,Q,bajar,25,29,coes
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,4
  findings: []

sharing-with-a-rivals-offer-missing:
  es: Sin la oferta de P, que tenía superávit, no se sabe si iba antes que Q.
  en: Without the offer of P, which had a surplus, it is not known whether it came before Q.
  clauses: ["11.10"]
  set: {mercado_completo: si}
  tables:
    deficit: |
      fecha,periodo,urs,sentido,mw,imputable
      2027-03-16,20,P,bajar,11,no
    ofertas: |
      fecha,periodo,urs,sentido,mw,precio,bloques
      2027-03-16,20,Q,bajar,25,44,3
    precios: |
      fecha,periodo,precio_subir,precio_bajar,reparto
      2027-03-16,20,0,46.2,bajar
    requerimiento: |
      fecha,periodo,sentido,total_mw,minima_mw
      2027-03-16,20,bajar,55,48
    reserva: |
      fecha,periodo,urs,sentido,programada_mw,ejecutada_mw,causa
      2027-03-16,20,P,bajar,30,,
      2027-03-16,20,Q,bajar,25,29,coes
    superavit: |
      fecha,periodo,urs,sentido,mw
      2027-03-16,20,P,bajar,18
      2027-03-16,20,Q,bajar,4
  findings:
    - {clause: "11.10", severity: incomplete, code: adjustment.order_unknown}
    - {clause: "11.1", severity: incomplete, code: adjustment.offers_unknown}
