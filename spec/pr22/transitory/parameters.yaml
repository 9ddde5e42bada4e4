adaptation_months:
  value: 6
  unit: mes
  clause: "DT.1"
  es: Plazo del COES para adecuar sus sistemas
  en: Term for COES to adapt its systems
approval_year:
  value: 2026
  clause: DT.2
  fixed: It dates the original text.
  es: Año en que se propuso aprobar este texto
  en: Year in which this text was proposed for approval
