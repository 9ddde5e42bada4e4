duty: {es: "{title}", en: "{title}"}
refused:
  es: "{title}: quien llenó la lista declara que no se cumple. Evidencia: {evidence}"
  en: "{title}: whoever filled in the checklist states that it is not met. Evidence: {evidence}"
no_evidence:
  es: "{title}: se declara cumplido sin evidencia, así que sigue abierto. Indique el documento que lo sustenta."
  en: "{title}: it is stated as met with no evidence, so it stays open. Name the document that supports it."
on_trust:
  es: Las declaraciones se muestran tal como se escribieron; el programa no comprueba su evidencia.
  en: Attestations are shown as they were written; the program does not verify their evidence.
count:
  es: "Deberes declarados como cumplidos: {attested} · como incumplidos: {refused} · abiertos: {open}"
  en: "Duties attested: {attested} · refused: {refused} · open: {open}"
not_given:
  es: Los deberes que solo una persona puede confirmar siguen abiertos; se declaran en la tabla declaraciones.
  en: The duties that only a person can confirm stay open; they are attested in the table declaraciones.
