urs_companies:
  value: 2
  clause: "8.1.1"
  es: Máximo de empresas en una URS
  en: Most companies in one URS
qualifying_response:
  value: 10
  unit: s
  clause: "8.1.3.c"
  es: La respuesta debe empezar antes de este tiempo
  en: The response must begin in less than this time
group_gradient:
  value: 8
  unit: MW/min
  clause: "8.1.3.d"
  es: Gradiente que debe superar un grupo
  en: Gradient that a group must exceed
joint_gradient:
  value: 16
  unit: MW/min
  clause: "8.1.3.d"
  es: Suma de gradientes que debe superar un ciclo combinado o una URS centralizada
  en: Sum of gradients that a combined cycle or a centralised URS must exceed
least_band:
  value: 12
  unit: MW
  clause: "8.1.4"
  es: Banda de potencia mínima
  en: Least power band
analysis_days:
  value: 5
  unit: working_day
  clause: "8.2.2"
  es: Plazo para analizar la solicitud
  en: Term for reviewing the application
test_days:
  value: 45
  unit: working_day
  clause: "8.2.2"
  es: Plazo para las pruebas, desde la solicitud
  en: Term for the tests, from the application
observed_months:
  value: 1
  unit: mes
  clause: "8.2.3.b"
  es: Tiempo durante el que se observa un comportamiento que obliga a renovar
  en: Time over which behaviour that calls for renewal is observed
qualification_years:
  value: 4
  unit: year
  clause: "8.2.3.c"
  es: Antigüedad máxima de las pruebas de calificación
  en: Greatest age of the qualification tests
added_group_test_days:
  value: 45
  unit: working_day
  clause: "8.2.5"
  es: Plazo para las pruebas de un grupo adicional, desde la solicitud
  en: Term for the tests of an added group, from the application
