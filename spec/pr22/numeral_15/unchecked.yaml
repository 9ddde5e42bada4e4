"15.1":
  es: "Se señalan los desvíos sin evento anotado; no se verifica que el COES haya hecho sus estudios."
  en: "Deviations with no listed event are pointed out; whether COES made its studies is not checked."
"15.2":
  es: "Los eventos y sus magnitudes son los que anota el usuario."
  en: "The events and their sizes are those that the user enters."
"15.5":
  es: >-
    No se verifica que el COES haya calculado la Banda Dinámica a partir de ese volumen, pues la norma no da su
    método.
  en: >-
    Whether COES worked out the dynamic band from that volume is not checked, since the norm does not give its method.
