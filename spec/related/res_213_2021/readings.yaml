draft-resolutions:
  clauses: ["R213-2021:IV.2.1", "R303-2015:3.3.1", "R303-2015:4.2.1", "R303-2015:4.2.2", "R303-2015:4.2.3",
    "R303-2015:6.5.2.1", "R303-2015:6.5.2.2", "R303-2015:6.5.2.3", "R303-2015:6.5.2.4", "R303-2015:6.5.3",
    "R303-2015:6.7"]
  title: {es: Resoluciones que solo publican proyectos, en: Resolutions that only publish drafts}
  text:
    es: >-
      Las Resoluciones 303-2015-OS/CD y 213-2021-OS/CD no aprueban estas reglas: las difunden como proyecto
      para recibir opiniones. El texto que se haya aprobado después puede ser distinto, y los resultados deben
      leerse con esa salvedad.
    en: >-
      Resolutions 303-2015-OS/CD and 213-2021-OS/CD do not enact these rules: they circulate them as drafts
      for comment. Any text approved later may differ, and results should be read with that caveat.

opportunity-hours:
  clauses: ["R213-2021:IV.2.1"]
  title: {es: Horas en el costo de oportunidad, en: Hours in the opportunity cost}
  text:
    es: >-
      La fórmula del proyecto de 2021 mezcla energía (MWh) con reserva (MW). La versión vigente, que reproduce
      el Informe 075-2026-GRT (2.1.3), convierte la reserva en energía con el factor 24/N_d; entendemos que
      N_d es el número de periodos del día. Por defecto usamos esa versión, que es la aprobada y tiene
      unidades coherentes.
    en: >-
      The formula in the 2021 draft mixes energy (MWh) with reserve (MW). The version in force, reproduced in
      Report 075-2026-GRT (2.1.3), turns the reserve into energy with the factor 24/N_d; we take N_d to be the
      number of periods in the day. By default we use that version, which is the approved one and is
      consistent in its units.
  choices:
    in-force:
      es: >-
        Los términos α × RAS y β × RAB se multiplican por 24/N_d, las horas de un periodo.
      en: >-
        The terms α × RAS and β × RAB are multiplied by 24/N_d, the hours in one period.
    draft:
      es: >-
        Esos términos entran sin conversión, tal como se imprimieron en el proyecto.
      en: >-
        Those terms enter unconverted, as printed in the draft.
