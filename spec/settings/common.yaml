tolerancia:
  kind: number
  unit: S/
  low: 0
  default: 0.01
  area: liquidation
  es: Mayor diferencia entre un monto publicado y el recalculado que aún cuenta como coincidencia.
  en: Largest difference between a published and a recomputed amount that still counts as a match.
