unsupplied_factor:
  value: 1.1
  clause: IV.1.6
  es: Factor del pago por reserva no suministrada
  en: Factor of the payment for reserve not supplied
unavailable_factor:
  value: 1.1
  clause: IV.1.7
  es: Factor del pago por reserva no disponible
  en: Factor of the payment for unavailable reserve
run_periods:
  value: 4
  clause: IV.1.8
  es: Periodos seguidos con CMgCP sobre el límite que preceden a la compensación
  en: Periods in a row with CMgCP above the limit that precede the compensation
called_factor:
  value: 1.05
  clause: IV.2.1
  es: Factor sobre el CMgCP que limita el precio de la reserva requerida por falta de ofertas
  en: Factor on CMgCP that caps the price of reserve called for lack of offers
