misprint-reports-reference:
  clauses: ["5.1.11", "IV.1.6", "IV.1.7"]
  title: {es: "Errata: remisión al numeral 5.11", en: "Misprint: the reference to 5.11"}
  text:
    es: >-
      IV.1.6 y IV.1.7 citan los reportes de un numeral 5.11, que no existe. Leemos 5.1.11, que regula los
      reportes de RNS y RNDI.
    en: >-
      IV.1.6 and IV.1.7 cite the reports of a clause 5.11, which does not exist. We read 5.1.11, which governs
      the RNS and RNDI reports.
