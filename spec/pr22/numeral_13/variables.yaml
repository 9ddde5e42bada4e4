deficit_given_response:
  es: "Déficit del ciclo, considerada la respuesta"
  en: "Deficit of the cycle, given the response"
response_fails: {symbol: no_aceptable, es: La respuesta es No Aceptable, en: The response is not acceptable}
margin_deficit: {symbol: DR, es: Déficit según III.1.7, en: Deficit under III.1.7}
monitored_time: {es: Tiempo sujeto a seguimiento, en: Time subject to monitoring}
