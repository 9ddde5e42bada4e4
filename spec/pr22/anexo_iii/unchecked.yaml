"III.1.2":
  es: "La reserva programada se toma por URS; no se verifica que sea la suma de la de sus grupos."
  en: "The programmed reserve is taken by URS; that it is the sum of its groups' is not checked."
"III.1.3":
  es: "Los límites regulantes que traen los registros no se comparan con los de la Calificación."
  en: "The regulating limits that the records give are not compared with those of the qualification."
"III.2.3":
  es: "El incremento teórico sale de un modelo de primer orden, que puede no ser el de la Nota Técnica."
  en: "The theoretical increment comes from a first-order model, which may not be the technical note's."
"III.2.8":
  es: "No se verifica que la suspensión termine cuando el error vuelve al umbral."
  en: "That the suspension ends when the error returns to the threshold is not checked."
