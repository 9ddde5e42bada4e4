regulating-up-declared:
  es: "A subir, con LID ≤ PO: manda el límite declarado, 120 − 100."
  en: "Upward, with LID ≤ PO: the declared limit binds, 120 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 80, lsr: 150}
  gives: 20

regulating-up-qualified:
  es: "A subir, con LID ≤ PO: manda el límite de la calificación, 110 − 100."
  en: "Upward, with LID ≤ PO: the qualified limit binds, 110 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 100, lsr: 110}
  gives: 10

regulating-up-band-above:
  es: "A subir, con LID > PO: cuenta solo el ancho declarado, 130 − 105."
  en: "Upward, with LID > PO: only the declared width counts, 130 − 105."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 130, lid: 105, lsr: 150}
  gives: 25

regulating-up-band-above-qualified:
  es: "A subir, con LID > PO: manda el límite de la calificación, 115 − 100."
  en: "Upward, with LID > PO: the qualified limit binds, 115 − 100."
  formula: upward_regulating_reserve
  given: {po: 100, lsd: 130, lid: 105, lsr: 115}
  gives: 15

regulating-down-declared:
  es: "A bajar, con LSD ≥ PO: manda el límite declarado, 100 − 80."
  en: "Downward, with LSD ≥ PO: the declared limit binds, 100 − 80."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 120, lid: 80, lir: 50}
  gives: 20

regulating-down-qualified:
  es: "A bajar, con LSD ≥ PO: manda el límite de la calificación, 100 − 92."
  en: "Downward, with LSD ≥ PO: the qualified limit binds, 100 − 92."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 100, lid: 80, lir: 92}
  gives: 8

regulating-down-band-below:
  es: "A bajar, con LSD < PO: cuenta solo el ancho declarado, 95 − 70."
  en: "Downward, with LSD < PO: only the declared width counts, 95 − 70."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 95, lid: 70, lir: 50}
  gives: 25

regulating-down-band-below-qualified:
  es: "A bajar, con LSD < PO: manda el límite de la calificación, 100 − 88."
  en: "Downward, with LSD < PO: the qualified limit binds, 100 − 88."
  formula: downward_regulating_reserve
  given: {po: 100, lsd: 95, lid: 70, lir: 88}
  gives: 12

limits-incoherent:
  es: Si LID supera a LSD, cada límite pasa a valer PO.
  en: If LID exceeds LSD, each limit becomes PO.
  formula: coherent_limit
  given: {declared_limit: 110, lsd: 110, lid: 120, po: 100}
  gives: 100

limits-equal:
  es: Dos límites iguales son coherentes y se conservan.
  en: Two equal limits are coherent and are kept.
  formula: coherent_limit
  given: {declared_limit: 110, lsd: 110, lid: 110, po: 100}
  gives: 110

regulating-reserve-negative:
  es: Una reserva regulante de −5 MW se toma como cero.
  en: A regulating reserve of −5 MW is taken as zero.
  formula: non_negative_reserve
  given: {regulating_reserve: -5}
  gives: 0

group-out-of-control:
  es: Un grupo fuera de control no aporta reserva.
  en: A group that is not in control adds no reserve.
  formula: reserve_in_control
  given: {regulating_reserve: 20, group_in_control: no}
  gives: 0

surplus-is-not-recognised:
  es: Con 30 MW en control y 20 programados se reconocen 20.
  en: With 30 MW in control and 20 programmed, 20 are recognised.
  formula: recognised_reserve
  given: {controlled_reserve: 30, programmed_reserve: 20}
  gives: 20

response-at-er-max:
  es: Un error igual a ER_MAX es Aceptable.
  en: An error equal to ER_MAX is acceptable.
  formula: response_unacceptable
  given: {filtered_error: 10, er_max: 10}
  gives: no

response-above-er-max:
  es: Un error apenas mayor que ER_MAX es No Aceptable.
  en: An error just above ER_MAX is not acceptable.
  formula: response_unacceptable
  given: {filtered_error: 10.01, er_max: 10}
  gives: yes

no-reset-on-suspension:
  es: Pasar de ACTIVO a INACTIVO no inicializa la respuesta teórica.
  en: Going from ACTIVO to INACTIVO does not reset the theoretical response.
  formula: response_restarts
  given: {state_changed: yes, was_not_active: no, is_not_inactive: no}
  gives: no

reset-on-return:
  es: Volver de INACTIVO a ACTIVO sí la inicializa.
  en: Returning from INACTIVO to ACTIVO does reset it.
  formula: response_restarts
  given: {state_changed: yes, was_not_active: yes, is_not_inactive: yes}
  gives: yes

deficits-in-both-directions-add-up:
  es: "Un déficit a subir no compensa uno a bajar: 7 MW y 3 MW hacen 10 MW."
  en: "An upward deficit does not offset a downward one: 7 MW and 3 MW make 10 MW."
  formula: total_reserve_deficit
  given: {drs: 7, drb: 3}
  gives: 10

deficit-short-by-the-tolerance:
  es: "Registrar 4.9 MW por 5 MW aún coincide."
  en: "Recording 4.9 MW for 5 MW still matches."
  formula: deficit_understated
  given: {recorded_deficit: 4.9, least_deficit: 5, mw_tolerance: 0.1}
  gives: no

deficit-short-by-more:
  es: "Registrar 4.89 MW, no."
  en: "Recording 4.89 MW does not."
  formula: deficit_understated
  given: {recorded_deficit: 4.89, least_deficit: 5, mw_tolerance: 0.1}
  gives: yes

deficit-over-by-the-tolerance:
  es: "Registrar 5.1 MW por 5 MW aún coincide."
  en: "Recording 5.1 MW for 5 MW still matches."
  formula: deficit_overstated
  given: {recorded_deficit: 5.1, greatest_deficit: 5, mw_tolerance: 0.1}
  gives: no

deficit-over-by-more:
  es: "Registrar 5.11 MW, no."
  en: "Recording 5.11 MW does not."
  formula: deficit_overstated
  given: {recorded_deficit: 5.11, greatest_deficit: 5, mw_tolerance: 0.1}
  gives: yes
