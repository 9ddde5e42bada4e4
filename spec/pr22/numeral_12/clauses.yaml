"12.1":
  title: {es: Asignación por URS y periodo, en: Assignment by URS and period}
  summary:
    es: >-
      La reserva se asigna a cada URS, periodo por periodo.
    en: >-
      Reserve is assigned to each URS, period by period.
  nature: descriptive
  related: ["12.2"]

"12.2":
  title: {es: Reserva asignada, en: Assigned reserve}
  summary:
    es: >-
      Como regla, se asigna lo programado en el PDO o en el RDO que lo sustituya. Se asigna lo ejecutado en
      dos casos: si superó lo programado por orden del COES, o si quedó por debajo por una causa imputable al
      Agente.
    en: >-
      As a rule, what is assigned is what was programmed in the PDO or the RDO that replaces it. The executed
      reserve is assigned instead in two cases: it exceeded the programme on COES's instruction, or it fell
      below the programme for a cause attributable to the agent.
  nature: descriptive
  related: ["IV.1.5", "IV.1.6"]
  duty: {who: coes, when: each-period}
  example:
    es: >-
      Se programaron 40 MW y se ejecutaron 28 por una falla propia, así que se asignan 28. Si la causa fuera del
      COES, se asignarían los 40.
    en: >-
      40 MW were programmed and 28 executed through the Agent's own failure, so 28 are assigned. Had COES been
      the cause, all 40 would be.
    given: {programmed_reserve: 40, executed_reserve: 28}
    gives: {assigned_on_agent_fault: 28}

"12.3":
  title: {es: Servicio por menos de un periodo, en: Service for less than a period}
  summary:
    es: >-
      Cuando el servicio no cubre el periodo entero por una causa imputable al Agente, la reserva asignada se
      prorratea por tiempo según el Anexo IV.
    en: >-
      When the service does not last the whole period for a cause attributable to the agent, the assigned
      reserve is prorated by time under Anexo IV.
  nature: descriptive
  related: ["IV.1.5"]
  duty: {who: coes, when: each-period}
  example:
    es: Una URS da 36 MW durante 25 minutos y sale de servicio por causa propia.
    en: A URS gives 36 MW for 25 minutes and then stops through its own fault.
    given: {stretch_reserve: 36, stretch_minutes: 25}
    gives: {normalised_reserve: 15}
