technical-note-inputs:
  clauses: ["III.2.3", "III.2.6", "III.2.7", "III.2.8", "III.2.9"]
  title: {es: Datos que fija la Nota Técnica, en: Values set by the technical note}
  text:
    es: >-
      El procedimiento deja a la Nota Técnica del COES el modelo de respuesta, T1 y ER_MAX. No contamos con
      ese documento, así que los aporta el usuario. El Informe 075-2026-GRT alude de paso a un error máximo de
      10 MW, cifra que no está en el procedimiento.
    en: >-
      The procedure leaves the response model, T1 and ER_MAX to COES's technical note. We do not have that
      document, so the user supplies them. Report 075-2026-GRT refers in passing to a maximum error of 10 MW,
      a figure that is not in the procedure.

programme-within-hour:
  clauses: ["III.1.2", "III.1.7"]
  title:
    es: Programa que cambia dentro de la hora
    en: A programme that changes within the hour
  text:
    es: >-
      El déficit se calcula en cada ciclo y se promedia en la hora. Si la reserva programada cambia dentro de
      ella, no lo calculamos, porque los datos no dicen en qué instante cambió.
    en: >-
      The deficit is worked out in each cycle and averaged over the hour. If the programmed reserve changes
      within it, we compute none, because the data do not say at what instant it changed.
