"VII.1.1":
  es: No se verifica que un grupo añadido haya hecho sus pruebas, ni las que el COES pida por su cuenta.
  en: Whether an added group was tested is not checked, nor are the tests that COES calls for on its own.
"VII.1.2":
  es: No se verifica quién pagó las pruebas, ni la pérdida de la calificación por no presentarse a ellas.
  en: Who paid for the tests is not checked, nor the loss of a qualification for not attending them.
"VII.2.7":
  es: No se verifica que el COES haya registrado las pruebas con los datos del AGC.
  en: Whether COES recorded the tests from the AGC's data is not checked.
"VII.2.9":
  es: No se verifica que el COES haya atendido los comentarios.
  en: Whether COES addressed the comments is not checked.
