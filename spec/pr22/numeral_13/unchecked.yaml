"13.1":
  es: "Se verifica que haya registros de las horas con reserva, no que el COES los haya seguido en tiempo real."
  en: "That the hours with reserve have records is checked, but not that COES monitored them in real time."
"13.2.2":
  es: >-
    Sin el modelo de la Nota Técnica, y sin la causa de cada estado INACTIVO, un déficit omitido por la respuesta solo
    se advierte.
  en: >-
    Without the technical note's model, and the cause of each INACTIVO state, a deficit left out for the response is
    only warned of.
