agc_availability:
  value: 0.9995
  clause: I.1.9
  es: Menor disponibilidad admitida para la función AGC
  en: Lowest availability allowed for the AGC function
pi_lowest_gain:
  value: 0
  clause: I.2.9
  es: Menor ganancia del regulador PI
  en: Lowest gain of the PI controller
pi_highest_gain:
  value: 0.75
  clause: I.2.9
  es: Mayor ganancia del regulador PI
  en: Highest gain of the PI controller
pi_shortest_time:
  value: 20
  unit: s
  clause: I.2.9
  es: Menor constante de tiempo del regulador PI
  en: Shortest time constant of the PI controller
pi_longest_time:
  value: 200
  unit: s
  clause: I.2.9
  es: Mayor constante de tiempo del regulador PI
  en: Longest time constant of the PI controller
