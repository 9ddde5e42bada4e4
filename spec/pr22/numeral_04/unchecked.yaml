"4.1":
  es: No se verifica el contenido del estudio, ni que considere los comentarios de los agentes.
  en: The content of the study is not checked, nor whether it considers the agents' comments.
"4.2":
  es: No se verifica el contenido del informe.
  en: The content of the report is not checked.
