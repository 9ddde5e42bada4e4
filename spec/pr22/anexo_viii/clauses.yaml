"VIII":
  title: {es: Modelo de adjudicación de cobertura, en: Coverage award model}
  summary:
    es: >-
      Se elige la combinación de ofertas más barata para todo el periodo que iguale exactamente, en cada etapa
      y sentido, la reserva demandada. En cada sentido una URS recibe cero, o entre 6 MW y lo que ofertó; los
      dos sentidos juntos no pueden exceder su banda, y son iguales si la oferta es simétrica. Los empates se
      resuelven a favor de la oferta registrada primero, por fecha y hora. Los MW adjudicados se truncan a dos
      decimales.
    en: >-
      The award is the combination of offers that is cheapest over the whole period and exactly equals the
      reserve demanded in each stage and direction. In each direction a URS gets either nothing or between 6
      MW and what it offered; the two directions together may not exceed its band, and are equal if the offer
      is symmetric. Ties go to the offer registered first, by date and time. Awarded MW are truncated to two
      decimals.
  nature: descriptive
  related: ["10.2", "10.4", "10.5", "10.6"]
  duty: {who: coes, when: each-award-day}
  main: [daily_award_cost, award_reaches_minimum, award_fits_offer, award_fits_band]
