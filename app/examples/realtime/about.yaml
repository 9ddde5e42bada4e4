order: 70
generator: realtime_records
title: {es: Tres horas en tiempo real, en: Three hours in real time}
text:
  es: >-
    Registros sintéticos del AGC y de la frecuencia, cada 4 s. En el periodo 9 el α publicado está mal. En el 10, un
    grupo de URS-HIDRO sale de control 15 minutos y el déficit registrado es menor que el real. En el 11 faltan dos
    minutos de URS-GAS, y tras una falla la frecuencia tarda más de diez minutos en volver. Los valores de Delta y de
    la Nota Técnica son inventados.
  en: >-
    Synthetic AGC and frequency records, every 4 s. In period 9 the published α is wrong. In period 10 a group of
    URS-HIDRO leaves control for 15 minutes and the recorded deficit is below the true one. In period 11 two minutes
    of URS-GAS are missing, and after a fault the frequency takes over ten minutes to return. The values of Delta and
    of the technical note are made up.
