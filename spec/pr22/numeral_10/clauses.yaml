"10.1":
  title: {es: Convocatoria del Mercado de Cobertura, en: Coverage market call}
  summary:
    es: >-
      El COES convoca a adjudicar el 50 % o más de la RRSF que proyecta para el periodo. La convocatoria
      indica, como mínimo, la cantidad, el periodo y la fecha y hora de cierre de cuatro etapas: ofertas,
      resultados, observaciones y resultados definitivos, que ya no admiten impugnación. Incluye la lista de
      URS que seguirían calificadas todo el periodo, las únicas admitidas.
    en: >-
      COES calls for the award of 50% or more of the RRSF that it projects for the period. The call states, at
      the least, the quantity, the period and the closing date and time of four stages: offers, results,
      comments and final results, which can no longer be challenged. It lists the URS that would stay
      qualified for the whole period, and only they may take part.
  nature: attested
  related: ["5.1.10", "VIII"]
  folds: [1, 2, 3, 4, 5, 6]
  duty: {who: coes, when: call, otherwise: not-listed}
  example:
    es: El COES proyecta 236 MW de RRSF a subir para el periodo. Debe convocar la mitad o más.
    en: COES projects 236 MW of upward RRSF for the period. It must call for half or more.
    given: {projected_reserve: 236}
    gives: {least_call: 118}

"10.2":
  title: {es: Precio Límite del Mercado de Cobertura, en: Coverage market price limit}
  summary:
    es: >-
      Cada día del periodo por adjudicar tiene un Precio Límite, en S//MW-h, que el COES calcula y solo revela
      al concluir el proceso. La oferta más cara que ese límite no será considerada.
    en: >-
      Each day of the award period has a price limit, in S//MW-h, which COES calculates and discloses only
      once the process is over. Any offer priced above that limit is left out.
  nature: descriptive
  related: ["X.1.1", "X.1.2"]
  duty: {who: coes, when: after-award, otherwise: above-limit}
  example:
    es: Una oferta de 310.50 supera el límite de su día, 303.18, y no será considerada.
    en: An offer at 310.50 exceeds its day's limit, 303.18, and will not be considered.
    given: {offer_price: 310.50, coverage_limit: 303.18}
    gives: {coverage_offer_is_within_limit: no}

"10.3":
  title: {es: Duración mínima de la adjudicación, en: Minimum length of the award}
  summary:
    es: >-
      Una convocatoria debe abarcar 2 años seguidos o más.
    en: >-
      A call must span 2 or more consecutive years.
  nature: attested
  related: ["10.1"]
  duty: {who: coes, when: call}

"10.4":
  title: {es: Requisitos de la oferta de cobertura, en: Requirements for a coverage offer}
  summary:
    es: >-
      Por cada día y sentido se oferta una sola cantidad (MW) y un solo precio (S//MW-h), que pueden diferir
      entre subir y bajar. La cantidad no puede exceder la Banda de potencia, ni el precio ser negativo. El
      COES trunca ambos a dos decimales.
    en: >-
      One quantity (MW) and one price (S//MW-h) are offered for each day and direction, and they may differ
      between up and down. The quantity may not exceed the power band, nor may the price be negative. COES
      truncates both to two decimals.
  nature: attested
  related: ["10.2", "VIII"]
  duty: {who: bidder, when: call-deadline, otherwise: faulty-coverage}
  main: [coverage_offer_fits_band, coverage_price_is_valid]

"10.5":
  title: {es: Ofertas de cobertura simétricas, en: Symmetric coverage offers}
  summary:
    es: >-
      El postor puede condicionar su oferta a recibir los mismos MW en los dos sentidos.
    en: >-
      A bidder may make its offer conditional on receiving the same MW in both directions.
  nature: descriptive
  related: ["VIII", "11.5"]
  duty: {who: bidder-and-coes, when: call-deadline}

"10.6":
  title: {es: Adjudicación día por día, en: Day-by-day award}
  summary:
    es: >-
      Se adjudica cada día del periodo con el modelo del Anexo VIII. En nuestra copia la remisión se lee
      «Anexo VII», que trata de las pruebas de calificación.
    en: >-
      Each day of the period is awarded with the model of Anexo VIII. In our copy the cross-reference reads
      'Anexo VII', which deals with qualification tests.
  nature: descriptive
  related: ["VIII"]
  duty: {who: coes, when: each-award-day}

"10.7":
  title: {es: Oferta libre de lo no adjudicado, en: Free offer of what was not awarded}
  summary:
    es: >-
      El adjudicatario conserva la libertad de llevar al Mercado de Ajuste los MW que no se le adjudicaron.
      Para esas ofertas rigen las reglas comunes del numeral 11.
    en: >-
      An awardee remains free to take the MW that it was not awarded to the adjustment market. Those offers
      follow the ordinary rules of numeral 11.
  nature: descriptive
  related: ["11.3.3", "11.7.3"]
  duty: {who: awardee, when: offer}

"10.8":
  title: {es: Liquidación de lo adjudicado, en: Liquidation of awards}
  summary:
    es: >-
      El numeral 14 rige la liquidación de la reserva adjudicada.
    en: >-
      Numeral 14 governs the liquidation of awarded reserve.
  nature: descriptive
  related: ["14.1", "IV.1.4"]

"10.9":
  title: {es: Disponibilidad de lo adjudicado, en: Availability of awarded reserve}
  summary:
    es: >-
      El adjudicatario debe tener su reserva disponible del principio al fin del periodo adjudicado. Si no,
      paga por reserva no disponible (IV.1.7).
    en: >-
      An awardee must keep its reserve available from the start to the end of the award period. Otherwise it
      pays for reserve not available (IV.1.7).
  nature: attested
  related: ["IV.1.7"]
  duty: {who: awardee, when: award-period, otherwise: prndi}
