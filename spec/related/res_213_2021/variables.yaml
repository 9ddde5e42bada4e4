energy_forgone: {es: "Energía no vendida, según el texto vigente", en: "Energy forgone, under the text in force"}
energy_forgone_as_drafted: {es: "Energía no vendida, según el proyecto", en: "Energy forgone, under the draft"}
opportunity_cost_2020:
  es: Costo de oportunidad del periodo (PR-22 de 2020)
  en: Opportunity cost of the period (2020 PR-22)
utilisation_2020: {es: Factor de utilización (PR-22 de 2020), en: Utilisation factor (2020 PR-22)}
pdo_without: {symbol: PDO_s, es: Energía del PDO sin reserva, en: Energy in the PDO without reserve}
pdo_with: {symbol: PDO_c, es: Energía del PDO con reserva, en: Energy in the PDO with reserve}
day_periods: {symbol: N_d, es: Periodos de programación del día, en: Programming periods in the day}
forgone_energy: {symbol: ΔE, es: Energía no vendida, en: Energy forgone}
summed_deviation:
  symbol: ΣΔP
  es: Desvíos de la consigna en un sentido, sumados por segundo y grupo presente
  en: Deviations of the set point in one direction, summed over seconds and groups present
system_reserve:
  symbol: ΣRA
  es: Reserva asignada a todas las URS en ese sentido
  en: Reserve assigned to all URS in that direction

