order: 2
title: {es: Tabla de penalidades del regulador, en: The regulator's penalty table}
text:
  es: >-
    Tres filas de la tabla 4 del mismo ejemplo, transcritas por un modelo; el sentido es de relleno. La tabla omite el
    límite del Mercado de Cobertura, que IV.1.7 sí incluye, y por eso hay tres incumplimientos. Los MW se imprimen
    enteros, de ahí la tolerancia de S/ 127.
  en: >-
    Three rows of table 4 of the same example, model-transcribed; the direction is a placeholder. The table leaves out
    the coverage-market limit, which IV.1.7 includes, hence three breaches. MW are printed whole, hence the tolerance
    of S/ 127.
