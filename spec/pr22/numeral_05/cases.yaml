checklist-of-duties:
  es: >-
    Un deber con evidencia queda declarado; sin ella sigue abierto, igual que los no contestados. Uno negado
    es un incumplimiento.
  en: >-
    A duty with evidence is attested; without it, it stays open, as do those left unanswered. One that is
    refused is a breach.
  clauses: []
  tables:
    declaraciones: |
      clausula,estado,evidencia
      5.2.1,cumple,Carta 12
      5.2.2,cumple,
      5.2.4,no_cumple,Acta 3
  findings:
    - {clause: "5.2.4", severity: breach}
    - {clause: "5.2.2", severity: warning}
  results:
    attestations:
      - {clause: "5.2.1", state: attested, evidence: Carta 12}
      - {clause: "5.2.2", state: open}
      - {clause: "5.2.4", state: refused}
      - {clause: "5.2.5", state: open}
