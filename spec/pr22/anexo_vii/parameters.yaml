ramp_seconds_per_minute:
  value: 60
  unit: seg/min
  clause: "VII.2.2"
  es: Segundos de un minuto, para expresar el gradiente en MW/min
  en: Seconds in a minute, to state the gradient in MW/min
test_response:
  value: 10
  unit: s
  clause: "VII.2.4"
  es: Mayor tiempo de respuesta admitido en la prueba
  en: Longest response time allowed in the test
test_report_days:
  value: 10
  unit: working_day
  clause: "VII.2.8"
  es: Plazo para el informe de las pruebas
  en: Term for the report on the tests
test_comment_days:
  value: 10
  unit: working_day
  clause: "VII.2.9"
  es: Plazo para comentar el informe
  en: Term for commenting on the report
qualification_notice_days:
  value: 10
  unit: working_day
  clause: "VII.2.9"
  es: Plazo para notificar la calificación final
  en: Term for notifying the final qualification
