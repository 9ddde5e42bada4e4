# Other names that users give to tables, columns and code words. Case, accents and spacing never matter.
tables:
  parametros: [parameters, settings]
  limites: [precios_limite, limits, price_limits]
  no_laborables: [dias_no_laborables, non_working_days]
  requerimiento: [requerimientos, requirement, requirements]
  precios: [prices]
  cmg: [costo_marginal, costos_marginales, marginal_cost, marginal_costs]
  reserva: [reservas, reserve, reserves]
  cobertura: [coberturas, adjudicaciones, coverage, awards]
  deficit: [deficits]
  indisponibilidad: [indisponibilidades, unavailability]
  aislados: [sistemas_aislados, isolated]
  rer: [renovables, renewables]
  demanda: [demanda_coes, demand]
  medidores: [meters]
  retiros: [withdrawals]
  exclusiones: [exclusions]
  liquidacion_coes: [coes_liquidation, coes_settlement]
  pagos_coes: [coes_payments]
  ofertas: [offers, bids]
  grupos: [groups]
  tramites: [applications]
  convocatoria: [call]
  ofertas_cobertura: [ofertas_mercado_cobertura, coverage_offers]
  frecuencia: [frequency]
  costo_oportunidad: [opportunity_cost]
  convocatoria_provision_base: [base_provision_call]
  ofertas_provision_base: [base_provision_offers]
  retiros_no_declarados: [undeclared_withdrawals]
  bloques_png: [png_blocks]

# By column, or by table.column. A field's attribute in validators/tables is always accepted as its English name.
columns:
  fecha: [dia, day, fecha_operacion, dia_operacion]
  periodo: [periodo_rsf, periodo_horario, n_periodo, nro_periodo]
  intervalo: [cuarto_hora, quarter_hour]
  urs: [codigo_urs, nombre_urs]
  sentido: [direccion]
  barra: [nombre_barra, barra_entrega, bus, busbar]
  central: [nombre_central, planta]
  participante: [empresa, agente, company]
  titular: [empresa, propietario, owner]
  mw: [potencia, magnitud, reserva, cantidad, power, quantity]
  precio: [precio_ofertado, precio_oferta]
  monto: [importe]
  minutos: [duracion, min, duration]
  imputable: [atribuible, imputable_agente]
  alfa: [α]
  beta: [β]
  cmg: [costo_marginal, marginal_cost]
  concepto: [termino, concept]
  precio_subir: [precio_up, price_up]
  precio_bajar: [precio_down, price_down]
  limite_ma: [precio_limite_ma, limite_ajuste]
  limite_mc: [precio_limite_mc, limite_cobertura]
  programada_mw: [programado_mw, reserva_programada_mw, scheduled_mw]
  ejecutada_mw: [ejecutado_mw, reserva_ejecutada_mw]
  ejecutado_mwh: [ejecutada_mwh, energia_ejecutada_mwh, actual_mwh]
  programado_mwh: [programada_mwh, energia_programada_mwh, scheduled_mwh]
  retiro_mwh: [retiros_mwh, energia_retirada_mwh, withdrawals_mwh]
  origen: [origin]
  motivo: [razon]
  clave: [parametro, key, parameter]
  fecha_hora: [fecha_y_hora, timestamp, datetime]
  hz: [frecuencia, frequency]

# Columns whose times of day stand in for periodo or intervalo.
stamps:
  dated: [fecha_hora, fecha_y_hora, timestamp, datetime]
  end: [hora, hora_fin, hora_final, hasta, hour, time, end_time]
  start: [hora_inicio, hora_inicial, desde, start_time]

# COES's own exports, known by these headers.
exports:
  demand:
    table: demanda
    headers: [fecha, ejecutado, prog_diaria]
    columns: {ejecutado: ejecutado_mwh, prog_diaria: programado_mwh}
    unit: MW
  marginal_costs:
    table: cmg
    headers: [fecha_hora, nombre_barra, total]
    columns: {total: cmg}
    unit: S//MWh
  meters:
    table: medidores
    headers: [fecha, punto_medicion, empresa, central, unidad]

words:
  si: [s, yes, y, "true", verdadero, "1", x]
  "no": [n, "false", falso, "0"]
  subir: [up, upward, a_subir, subida, arriba]
  bajar: [down, downward, a_bajar, bajada, abajo]
  ambos: [ambas, both]
  agente: [agent]
  otra: [otro, otras, otros, other]
  mercado: [market]
  insuficiencia: [insufficiency]
  solar: [fotovoltaica, fotovoltaico, solar_fotovoltaica]
  eolica: [eolico, wind]
  mareomotriz: [tidal]
  centralizado: [centralizada, centralised, centralized]

totals:
  words: [total, totales, totals, subtotal, subtotales, suma, sum, promedio, average]
  qualifiers: [general, gral, grand, sub, mes, mensual, month, dia, day, sein, sistema, de, del, a, pagar, los, las,
    retiro, retiros, pago, pagos, monto, liquidacion, urs, participantes, energia, s, soles, mw, mwh]

months:
  1: [enero, ene, january, jan]
  2: [febrero, feb, february]
  3: [marzo, mar, march]
  4: [abril, abr, april, apr]
  5: [mayo, may]
  6: [junio, jun, june]
  7: [julio, jul, july]
  8: [agosto, ago, august, aug]
  9: [setiembre, septiembre, set, sep, sept, september]
  10: [octubre, oct, october]
  11: [noviembre, nov, november]
  12: [diciembre, dic, december, dec]
