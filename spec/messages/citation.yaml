numeral:
  es: PR-22, numeral {number} (Informe N° 075-2026-GRT)
  en: PR-22, numeral {number} (Informe N° 075-2026-GRT)
transitory:
  es: PR-22, disposición transitoria {number} (Informe N° 075-2026-GRT)
  en: PR-22, transitory provision {number} (Informe N° 075-2026-GRT)
anexo:
  es: PR-22, Anexo {anexo}, numeral {number} (Informe N° 075-2026-GRT)
  en: PR-22, Anexo {anexo}, numeral {number} (Informe N° 075-2026-GRT)
whole_anexo:
  es: PR-22, Anexo {anexo} (Informe N° 075-2026-GRT)
  en: PR-22, Anexo {anexo} (Informe N° 075-2026-GRT)
R213-2021:
  es: Resolución N° 213-2021-OS/CD (proyecto), Anexo IV del PR-22 de 2020, numeral {number}
  en: Resolución N° 213-2021-OS/CD (draft), Anexo IV of the 2020 PR-22, numeral {number}
R303-2015:
  es: Resolución N° 303-2015-OS/CD (proyecto), numeral {number}
  en: Resolución N° 303-2015-OS/CD (draft), numeral {number}
R212-2023:
  es: Resolución N° 212-2023-OS/CD, artículo {number}
  en: Resolución N° 212-2023-OS/CD, article {number}
R117-2023:
  es: Resolución N° 117-2023-OS/CD, Anexo 3, numeral {number}
  en: Resolución N° 117-2023-OS/CD, Anexo 3, numeral {number}
