coverage_decimals:
  value: 2
  clause: "10.4"
  es: Decimales que conservan las magnitudes y los precios del Mercado de Cobertura
  en: Decimals that quantities and prices keep in the coverage market
least_called_share:
  value: 0.5
  clause: "10.1"
  es: Parte mínima de la reserva proyectada que debe convocarse
  en: Least share of the projected reserve that must be called
least_call_years:
  value: 2
  unit: year
  clause: "10.3"
  es: Duración mínima del periodo de adjudicación
  en: Least length of the award period
