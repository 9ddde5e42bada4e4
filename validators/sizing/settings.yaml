nivel_confianza:
  kind: number
  unit: "%"
  low: sizing_confidence
  high: 100
  area: sizing
  es: Nivel de confianza p del dimensionamiento, en por ciento. Si falta, se usa el menor que admite II.2.8.
  en: Confidence level p of the sizing, in per cent. If absent, the lowest that II.2.8 allows is used.
ventana_horas:
  kind: integer
  low: 1
  high: 24
  area: sizing
  es: >-
    Horas de la ventana móvil que fijó el COES (II.1.3). Si falta, se usan las del Informe 075-2026-GRT, que no bastan
    para probar un incumplimiento.
  en: >-
    Hours of the moving window that COES set (II.1.3). If absent, those of Report 075-2026-GRT are used, which cannot
    prove a breach.
tolerancia_rrsf_mw:
  kind: number
  unit: MW
  low: 0
  default: 0.5
  area: sizing
  es: Mayor diferencia entre una reserva requerida publicada y la recalculada que aún cuenta como coincidencia.
  en: Largest difference between a published and a recomputed required reserve that still counts as a match.
