sizing-incomplete-hours:
  clauses: ["II.2.3", "II.2.4"]
  title:
    es: Horas con datos faltantes
    en: Hours with missing data
  text:
    es: >-
      Las centrales de una tecnología se netean. Descartamos la hora en que falta un cuarto de hora no excluido
      o una central en operación. Los errores que II.2.4 manda completar se señalan, pero no se estiman.
    en: >-
      The plants of one technology net out. We drop an hour that lacks a quarter hour that is not excluded, or
      an operating plant. The errors that II.2.4 has COES fill in are reported, not estimated.

sizing-is-a-floor:
  clauses: ["II.2.8"]
  title:
    es: Reserva distinta de la recalculada
    en: A reserve other than the recomputed one
  text:
    es: >-
      El COES puede elegir una confianza mayor, así que una reserva mayor no es un incumplimiento. Una menor lo
      es solo si la historia está completa y ninguna otra lectura la explica, y suponiendo que el COES no
      justificó mejor información (II.2.5).
    en: >-
      COES may choose a higher confidence, so a higher reserve is no breach. A lower one is a breach only if the
      history is whole and no other reading explains it, and on the assumption that COES justified no better
      information (II.2.5).

minimum-sample-hours:
  clauses: ["IX.1", "IX.2"]
  title:
    es: Horas que entran en la reserva mínima
    en: Hours that enter the minimum reserve
  text:
    es: >-
      El Anexo IX no dice cuánta historia usar. Tomamos los doce meses del Anexo II y, de ellos, las horas con
      registros completos y reserva asignada en ambos sentidos.
    en: >-
      Anexo IX does not say how much history to use. We take the twelve months of Anexo II and, within them, the
      hours with whole records and reserve assigned in both directions.
