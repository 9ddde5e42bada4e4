assigned-reserve:
  clauses: ["12.2", "12.3", "IV.1.5", "IV.1.6", "IV.1.7"]
  title: {es: Reserva asignada y acumulación de pagos, en: Assigned reserve and cumulative charges}
  text:
    es: >-
      Tratamos como taxativas las dos excepciones de 12.2: un exceso ordenado por el COES y un faltante
      atribuible al Agente. En todo otro caso se asigna lo programado. Como nada en el texto impide acumular,
      ese faltante reduce AR y además genera PRNS, y unos mismos MW pueden pagar PRNS y PRNDI. Se advierte si
      hay un faltante sin déficit registrado, o más MW indisponibles que adjudicados.
    en: >-
      We treat the two exceptions in 12.2 as exhaustive: an excess ordered by COES and a shortfall
      attributable to the agent. In every other case the programmed reserve is assigned. As nothing in the
      text bars cumulation, such a shortfall reduces AR and also gives rise to PRNS, and the same MW may bear
      both PRNS and PRNDI. A warning is given for a shortfall with no recorded deficit, or for more MW
      unavailable than were awarded.
