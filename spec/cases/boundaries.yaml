no-temporary-power-to-share:
  es: >-
    La norma no dice qué reserva se usa si P_tem es cero. Se toma la de bajar, y no hay potencia que repartir.
  en: >-
    The norm does not say which reserve is used if P_tem is zero. The downward one is taken, and there is no
    power to share.
  formula: reserve_for_request
  given: {system_temporary: 0, recognised_up: 30, recognised_down: 20}
  gives: 20

variations-added-with-their-signs:
  es: "Con la lectura literal, la variación media RER se suma a la de la demanda: 12 + 5."
  en: "On the literal reading, the mean RER change is added to that of demand: 12 + 5."
  formula: summed_variation
  given: {demand_variation: 12, rer_variation: 5}
  gives: 17

deficits-in-both-directions-add-up:
  es: "Un déficit a subir no compensa uno a bajar: 7 MW y 3 MW hacen 10 MW."
  en: "An upward deficit does not offset a downward one: 7 MW and 3 MW make 10 MW."
  formula: total_reserve_deficit
  given: {drs: 7, drb: 3}
  gives: 10

period-with-no-mw-ends-the-run:
  es: Un periodo sin reserva asignada corta la racha, aunque el CMgCP siga sobre el Precio Límite.
  en: A period with no assigned reserve ends the run, even if the CMgCP stays above the price limit.
  formula: run_with_reserve
  given: {previous_run: 3, cmg: 300, limit: 230, ras: 0, rab: 0}
  gives: 0

cost-at-the-limit-ends-the-run-of-prices:
  es: Un CMgCP igual al Precio Límite no lo supera, de modo que la racha vuelve a cero.
  en: A CMgCP equal to the price limit does not exceed it, so the run returns to zero.
  formula: run_of_prices
  given: {previous_run: 3, cmg: 230, limit: 230}
  gives: 0

fourth-period-of-a-run-earns-nothing:
  es: El cuarto periodo seguido completa la condición, pero todavía no se compensa.
  en: The fourth period in a row completes the condition, but is not yet compensated.
  formula: compensation_due
  given: {run: 4, compensation: 850}
  gives: 0

fifth-period-of-a-run-is-compensated:
  es: Se compensa desde el periodo que sigue a los cuatro.
  en: Compensation starts with the period that follows the four.
  formula: compensation_due
  given: {run: 5, compensation: 850}
  gives: 850

absent-group-uses-no-upward-reserve:
  es: Un grupo que no brinda RSF por asignación del COES no cuenta para α, aunque su consigna suba 15 MW.
  en: A group that is not serving on COES's assignment does not count for α, though its setpoint rises 15 MW.
  formula: upward_use
  given: {setpoint: 115, basepoint: 100, presence: 0}
  gives: 0

award-of-exactly-the-minimum:
  es: Pueden adjudicarse 6 MW justos.
  en: Exactly 6 MW may be awarded.
  formula: award_reaches_minimum
  given: {award_mw: 6}
  gives: yes

award-a-hundredth-under-the-minimum:
  es: No pueden adjudicarse 5.99 MW.
  en: 5.99 MW may not be awarded.
  formula: award_reaches_minimum
  given: {award_mw: 5.99}
  gives: no

link-of-no-whole-period:
  es: Una vinculación que no llega a un Periodo de RRSF completo es demasiado corta.
  en: A link that does not last one whole RRSF period is too short.
  formula: link_is_long_enough
  given: {link_periods: 0}
  gives: no

idle-equipment-withdraws-nothing:
  es: Un equipo que no inyecta ni consume en el intervalo no tiene Retiro.
  en: Equipment that neither injects nor consumes in the interval has no withdrawal.
  formula: equipment_consumes
  given: {equipment_energy: 0}
  gives: no

band-left-after-an-award:
  es: Con 50 MW de banda y 20 MW adjudicados, quedan 30 MW de oferta libre.
  en: With a band of 50 MW and 20 MW awarded, 30 MW are left to offer freely.
  formula: room_for_free_offer
  given: {offer_band: 50, award_mw: 20}
  gives: 30

symmetric-offer-programmed-alike:
  es: Programar 20 MW en cada sentido respeta una oferta simétrica.
  en: Programming 20 MW in each direction respects a symmetric offer.
  formula: programme_keeps_symmetry
  given: {one_way_mw: 20, other_way_mw: 20, unrestricted_mw: 0}
  gives: yes

requirement-falls-to-what-the-market-gives:
  es: Se requieren 200 MW y el mercado da 150 MW, más que la mínima de 120 MW. El requerimiento baja a 150 MW.
  en: 200 MW are required and the market gives 150 MW, above the minimum of 120 MW. The requirement falls to 150 MW.
  formula: reduced_requirement
  given: {total_requirement: 200, market_reserve: 150, least_reserve: 120}
  gives: 150

requirement-stops-at-the-minimum:
  es: Si el mercado da solo 100 MW, el requerimiento no baja de la mínima de 120 MW.
  en: If the market gives only 100 MW, the requirement does not fall below the minimum of 120 MW.
  formula: reduced_requirement
  given: {total_requirement: 200, market_reserve: 100, least_reserve: 120}
  gives: 120

wrong-price-leaves-awarded-mw-untouched:
  es: >-
    Se publicó un precio de 40 en vez de 45. De 30 MW asignados, 12 MW son adjudicados y cobran su propio
    precio: la diferencia es 5 × 18.
  en: >-
    A price of 40 was published instead of 45. Of 30 MW assigned, 12 MW are awarded and earn their own price:
    the difference is 5 × 18.
  formula: price_error_amount
  given: {due_price: 45, published_price: 40, priced_reserve: 30, award_mw: 12}
  gives: 90
