"IV.1.6":
  es: Si el déficit fue imputable al Agente se toma de los datos; no se juzga.
  en: Whether the deficit was attributable to the agent is taken from the data; it is not judged.
"IV.1.7":
  es: Si la indisponibilidad fue imputable al Agente se toma de los datos; no se juzga.
  en: Whether the unavailability was attributable to the agent is taken from the data; it is not judged.
"IV.4.2":
  es: Los intervalos excluidos se toman de los datos; no se verifica que sean los de II.2.2.
  en: The excluded intervals are taken from the data; whether they are those of II.2.2 is not checked.
