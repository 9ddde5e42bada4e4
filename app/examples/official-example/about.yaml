order: 1
title: {es: Ejemplo del regulador, en: The regulator's worked example}
text:
  es: >-
    Un día del ejemplo del Informe N° 075-2026-GRT de Osinergmin (tablas 1, 2 y 5 a 9), transcrito por un modelo desde
    OCR. La fecha y las barras son de relleno. La fuente imprime soles enteros, de ahí la tolerancia de S/ 3. No trae
    costos marginales, así que CAd y LIQ quedan sin determinar.
  en: >-
    One day of the example in Osinergmin's Informe N° 075-2026-GRT (tables 1, 2 and 5 to 9), model-transcribed from
    OCR. The date and the bars are placeholders. The source prints whole soles, hence the tolerance of S/ 3. It gives
    no marginal costs, so CAd and LIQ stay unknown.
