"10.1":
  es: No se verifica que la convocatoria publique la lista de URS admitidas (10.1.6), que deducimos de sus pruebas, ni la proyección de reserva del COES.
  en: It is not checked that the call publishes the list of URS admitted (10.1.6), which we infer from their tests, nor is COES's projection of reserve.
"10.9":
  es: La disponibilidad se toma de la tabla indisponibilidad; no se comprueba en los registros de operación.
  en: Availability is taken from the table indisponibilidad; it is not verified in the records of operation.
