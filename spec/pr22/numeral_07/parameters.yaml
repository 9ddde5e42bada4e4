shortest_link:
  value: 1
  clause: "7.5"
  es: Duración mínima de una vinculación, en periodos
  en: Shortest link, in periods
