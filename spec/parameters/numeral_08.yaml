qualification_years:
  value: 4
  clause: 8.2.3.c
  es: Años tras los cuales deben repetirse las pruebas de calificación
  en: Years after which the qualification tests must be repeated
