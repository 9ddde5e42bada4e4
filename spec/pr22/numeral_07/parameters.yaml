link_notice_hour:
  value: 10
  unit: h
  clause: "7.4"
  es: Hora de la víspera en que vence el aviso de vinculación, igual a la de las ofertas (11.7.1)
  en: Hour of the day before at which the notice of a link is due, as offers are (11.7.1)
shortest_link:
  value: 1
  clause: "7.5"
  es: Duración mínima de una vinculación, en periodos
  en: Shortest link, in periods
