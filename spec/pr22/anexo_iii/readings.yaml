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
      ella, los datos dicen cuánto duró cada nivel, pero no cuándo. Solo es un incumplimiento el déficit que
      ningún orden de esos minutos explica.
    en: >-
      The deficit is worked out in each cycle and averaged over the hour. If the programmed reserve changes
      within it, the data say how long each level lasted, but not when. A deficit is a breach only if no order of
      those minutes explains it.
