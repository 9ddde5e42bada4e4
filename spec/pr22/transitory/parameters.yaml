adaptation_months:
  value: 6
  unit: mes
  clause: "DT.1"
  es: Plazo del COES para adecuar sus sistemas
  en: Term for COES to adapt its systems
