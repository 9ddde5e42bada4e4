longest_cycle:
  value: 5
  unit: s
  clause: "3.2"
  es: Mayor duración de un Ciclo de Operación
  en: Greatest length of an operating cycle
