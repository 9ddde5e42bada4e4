assigned_on_coes_order:
  es: Reserva asignada cuando el cambio lo dispuso el COES
  en: Assigned reserve when COES ordered the change
assigned_on_agent_fault:
  es: Reserva asignada cuando el cambio es imputable al agente
  en: Assigned reserve when the change is the agent's doing
normalised_reserve: {es: Aporte de un tramo a su periodo, en: What a stretch adds to its period}
executed_reserve: {symbol: R_eje, es: Reserva ejecutada, en: Executed reserve}
stretch_reserve: {symbol: R_id, es: Reserva del tramo, en: Reserve in the stretch}
stretch_minutes: {symbol: t, es: Duración del tramo, en: Length of the stretch}
