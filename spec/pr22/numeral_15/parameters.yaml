disturbance_minutes:
  value: 10
  unit: min
  clause: "15.2"
  es: Duración del periodo de una gran perturbación
  en: Length of a large-disturbance period
large_load_share:
  value: 0.5
  clause: "15.2"
  es: Fracción de la RRSF que debe superar un cambio de carga para ser una gran perturbación
  en: Share of the RRSF that a change of load must exceed to be a large disturbance
central_band_share:
  value: 0.95
  clause: "15.3"
  es: Menor fracción de ciclos normales dentro de la Banda Central
  en: Lowest share of normal cycles within the central band
return_minutes:
  value: 10
  unit: min
  clause: "15.6.2"
  es: Plazo para que la frecuencia vuelva a la Banda Central
  en: Time allowed for the frequency to return to the central band
