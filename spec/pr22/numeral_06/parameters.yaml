system_response_start:
  value: 20
  unit: s
  clause: "6.2.2"
  es: Plazo para que empiece la respuesta del sistema
  en: Time allowed for the system's response to start
system_response_full:
  value: 10
  unit: min
  clause: "6.2.2"
  es: Plazo para que la respuesta esté completa
  en: Time allowed for the response to be fully available
system_response_sustained:
  value: 30
  unit: min
  clause: "6.2.2"
  es: Tiempo adicional por el que debe sostenerse la respuesta
  en: Further time for which the response must hold
