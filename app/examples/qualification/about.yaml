order: 40
generator: ramp_records
title: {es: Expediente de calificación, en: A qualification file}
text:
  es: >-
    Datos sintéticos. Cuatro URS con cinco errores sembrados: un gradiente que la prueba desmiente, un grupo de 11.5
    MW, pruebas caducadas, un cambio de control sin renovación y un informe tardío del COES. Otra URS está por
    caducar y tiene un trámite abierto.
  en: >-
    Synthetic data. Four URS with five planted faults: a gradient that its test belies, a group of 11.5 MW, expired
    tests, a change of control without renewal and a late report by COES. One more URS is about to expire and has a
    procedure open.
