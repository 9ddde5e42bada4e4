attestations:
  area: attestation
  es: Lista de declaraciones
  en: Checklist of attested duties
  columns:
    duty: {es: Deber, en: Duty}
    state:
      es: Estado
      en: State
      values:
        attested: {es: Declarado cumplido, en: Attested}
        refused: {es: Declarado incumplido, en: Refused}
        open: {es: Abierto, en: Open}
    evidence: {es: Evidencia, en: Evidence}
    person: {es: Responsable, en: Stated by}
