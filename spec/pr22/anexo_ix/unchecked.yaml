"IX.1":
  es: Las horas sin AGC se dejan fuera; no se verifica con qué información las suplió el COES.
  en: Hours without the AGC are left out; what information COES used for them is not checked.
"IX.3":
  es: >-
    Una diferencia con la reserva mínima del COES solo se advierte, pues el anexo no dice cómo pasar de sus factores
    a MW.
  en: A difference from COES's minimum reserve is only a warning, as the anexo does not say how its ratios become MW.
"IX.4":
  es: No se verifica que el COES aplique la reserva mínima desde el día siguiente a su publicación.
  en: Whether COES applies the minimum reserve from the day after its publication is not checked.
