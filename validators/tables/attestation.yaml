declaraciones:
  area: attestation
  es: Lista de los deberes que solo una persona puede confirmar, con su evidencia.
  en: Checklist of the duties that only a person can confirm, with their evidence.
  columns:
    clausula: {es: "La cláusula, como la lista pr22 rules.", en: "The clause, as pr22 rules lists it."}
    estado: {es: "En blanco, el deber sigue abierto.", en: "If blank, the duty stays open."}
    evidencia:
      es: Documento que lo sustenta. Sin él, un deber cumplido sigue abierto.
      en: The document that supports it. Without one, a duty that is met stays open.
    responsable: {es: Quién lo declara., en: Who states it.}
    fecha: {es: Cuándo lo declara., en: When it is stated.}
    urs: {es: "La URS, si el deber es de una sola.", en: "The URS, if the duty is that of a single one."}
    deber: {es: Recordatorio del deber; no se usa., en: A reminder of the duty; it is not used.}
