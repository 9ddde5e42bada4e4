tolerancia:
  kind: number
  unit: S/
  low: 0
  default: 0.01
  area: liquidation
  es: Mayor diferencia entre un monto publicado y el recalculado que aún cuenta como coincidencia.
  en: Largest difference between a published and a recomputed amount that still counts as a match.
mercado_completo:
  kind: flag
  area: adjustment
  es: >-
    Si las ofertas, la reserva, las adjudicaciones y las URS son las de todo el mercado. Sin este valor se deduce de
    las tablas: las de un solo titular no bastan para probar que un precio es demasiado alto.
  en: >-
    Whether the offers, reserve, awards and URS are those of the whole market. Without it, this is inferred from the
    tables: those of a single holder cannot prove that a price is too high.
