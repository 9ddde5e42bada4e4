sizing:
  area: sizing
  es: Reserva total requerida
  en: Total reserve required
  columns:
    season: &season
      es: Época
      en: Season
      values:
        avenida: {es: Avenida, en: Wet}
        estiaje: {es: Estiaje, en: Dry}
        todas: {es: Todas, en: All}
    day_type: &day_type
      es: Tipo de día
      en: Day type
      values:
        tipico: {es: Típico, en: Typical}
        feriado: {es: Feriado, en: Holiday}
        todos: {es: Todos, en: All}
    up_mw: &up {es: A subir (MW), en: Upward (MW)}
    down_mw: &down {es: A bajar (MW), en: Downward (MW)}
    calculated_up_mw: {es: A subir sin piso (MW), en: Upward before the floor (MW)}
    calculated_down_mw: {es: A bajar sin piso (MW), en: Downward before the floor (MW)}
    minimum_up_mw: {es: Mínima a subir (MW), en: Upward minimum (MW)}
    minimum_down_mw: {es: Mínima a bajar (MW), en: Downward minimum (MW)}
    samples: {es: Muestras, en: Samples}
sizing_coverage:
  area: sizing
  es: Horas pasadas que esta reserva habría cubierto
  en: Past hours that this reserve would have covered
  columns:
    season: *season
    day_type: *day_type
    hours: &hours {es: Horas, en: Hours}
    covered_hours: {es: Cubiertas, en: Covered}
    covered_percent: {es: Cubiertas (%), en: Covered (%)}
minimum_reserve:
  area: sizing
  es: Reserva mínima según los registros del AGC
  en: Minimum reserve from the AGC records
  columns:
    season: *season
    day_type: *day_type
    up_mw: *up
    down_mw: *down
    hours: *hours
peak_utilisation:
  area: sizing
  chart_only: yes
  es: Mayor uso de la reserva en cada periodo
  en: Peak use of the reserve in each period
  columns:
    alpha1: {es: α1, en: α1}
    beta1: {es: β1, en: β1}
isolated_reserve:
  area: sizing
  es: Reserva de los sistemas aislados temporales
  en: Reserve of the temporary isolated systems
  columns:
    system: {es: Sistema, en: System}
    peak_mw: {es: Mayor demanda prevista (MW), en: Highest forecast demand (MW)}
