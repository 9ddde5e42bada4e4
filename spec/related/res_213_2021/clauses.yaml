"R213-2021:IV.2.1":
  title:
    es: Costo de oportunidad en el PR-22 de 2020 (proyecto)
    en: Opportunity cost under the 2020 PR-22 (draft)
  summary:
    es: >-
      Este proyecto, publicado para comentarios, modifica el PR-22 de 2020. Por periodo, la energía no vendida
      es la del PDO sin reserva menos (la del PDO con reserva − β × RAB + α × RAS), con piso en cero. El COES
      la multiplica por el CMgCP en bornes menos el costo variable, anula el resultado si es negativo y suma
      los periodos del día. El texto vigente, citado en el Informe 075-2026-GRT (2.1.3), multiplica además los
      dos términos de reserva por 24/N_d.
    en: >-
      This draft, published for comment, amends the 2020 PR-22. For each period, the energy forgone is that of
      the PDO without reserve less (that of the PDO with reserve − β × RAB + α × RAS), floored at zero. COES
      multiplies it by the CMgCP at the generator terminals less the variable cost, sets a negative result to
      zero and sums the day's periods. The text in force, quoted in Report 075-2026-GRT (2.1.3), also
      multiplies the two reserve terms by 24/N_d.
  nature: descriptive
  duty: {who: coes, when: each-day, otherwise: unstated}
  related: ["IV.1.8", "IV.3"]
  main: [energy_forgone, opportunity_cost_2020]
