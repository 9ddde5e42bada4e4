assigned_on_coes_order:
  es: Reserva asignada cuando el cambio lo dispuso el COES
  en: Assigned reserve when COES ordered the change
assigned_on_agent_fault:
  es: Reserva asignada cuando el cambio es imputable al agente
  en: Assigned reserve when the change is the agent's doing
assigned_reserve:
  es: Se asigna lo programado, salvo que lo ejecutado difiera por orden del COES o por causa del agente
  en: The programmed reserve is assigned, unless the executed one differs on COES's order or through the agent's fault
normalised_reserve: {es: Aporte de un tramo a su periodo, en: What a stretch adds to its period}
executed_reserve: {symbol: R_eje, es: Reserva ejecutada, en: Executed reserve}
stretch_reserve: {symbol: R_id, es: Reserva del tramo, en: Reserve in the stretch}
stretch_minutes: {symbol: t, es: Duración del tramo, en: Length of the stretch}
