order: 60
job: size
month: 2026-10
generator: sizing_history
title: {es: Dimensionamiento de la reserva, en: Sizing the reserve}
text:
  es: >-
    Doce meses sintéticos de demanda y de generación solar y eólica, y un día de reserva requerida. En el periodo 13
    la reserva a subir no alcanza para el 90 % de confianza, y en el 4 la reserva a bajar queda por debajo de la mínima.
    Seis horas de registros del AGC ilustran el Anexo IX.
  en: >-
    Twelve synthetic months of demand and of solar and wind generation, and one day of required reserve. In period 13
    the upward reserve falls short of 90% confidence, and in period 4 the downward reserve is below the minimum.
    Six hours of AGC records illustrate Anexo IX.
