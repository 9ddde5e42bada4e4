# COES's files as they are downloaded. An adapter says of a block what a map would.
# It applies where all that it states matches: `name` is a pattern for the folded name of the sheet or text file,
# `title` one for any title or name, `headers` stand in one row, and `header_rows` is how deep that header is.
cost_components:
  name: ^cmg(cp)?_(ener|energia|cong|congestion)(_|$)
  table: ignorar
bar_costs:
  name: ^cmg(cp)?_barra(_|$)
  table: cmg
nodal_costs:
  headers: [fecha_hora, nombre_barra, total]
  table: cmg
  columns: {total: cmg}
  unit: S//MWh
  warning: preliminary
demand:
  headers: [fecha, ejecutado, prog_diaria]
  table: demanda
  columns: {ejecutado: ejecutado_mwh, prog_diaria: programado_mwh}
  unit: MW
meters:
  headers: [fecha, punto_medicion, empresa, central, unidad]
  table: medidores
vertical_meters:
  title: medidores
  headers: [fecha_hora]
  header_rows: 4
  table: medidores
  across: [punto_medicion, ignorar, central, unidad]
dispatch_reserve:
  name: ^reserva_secundaria_(up|down)(_|$)
  headers: [etapa_urs]
  table: reserva
  across: [urs]
  cells: programada_mw
