"9.2":
  es: Aquí se verifican solo las fechas anotadas; las magnitudes se recalculan con el Anexo II.
  en: Only the dates listed are checked here; the amounts are recomputed under Anexo II.
"9.3":
  es: Aquí se verifican solo las fechas anotadas; las magnitudes se recalculan con el Anexo IX.
  en: Only the dates listed are checked here; the amounts are recomputed under Anexo IX.
