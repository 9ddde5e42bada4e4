# The English is click's, word for word: that is how each is recognised.
usage: {es: "Uso:", en: "Usage:"}
arguments: {es: "Argumentos:", en: "Positional arguments:"}
options: {es: "Opciones:", en: "Options:"}
commands: {es: "Comandos:", en: "Commands:"}
help: {es: Muestra esta ayuda., en: Show this message and exit.}
default: {es: "[por defecto:", en: "[default:"}
required: {es: "[obligatorio]", en: "[required]"}
missing_argument: {es: "Falta el argumento {name}.", en: "Missing argument '{name}'."}
missing_option: {es: "Falta la opción {name}.", en: "Missing option '{name}'."}
missing_command: {es: Falta el comando., en: Missing command.}
near_option:
  es: No existe la opción {name}. ¿Quiso decir {known}?
  en: No such option '{name}'. Did you mean {known}?
no_option: {es: "No existe la opción {name}.", en: "No such option '{name}'."}
near_command:
  es: No existe el comando «{name}». ¿Quiso decir {known}?
  en: No such command '{name}'. Did you mean {known}?
no_command: {es: "No existe el comando «{name}».", en: "No such command '{name}'."}
bad_choice:
  es: "El valor de {name} no puede ser «{value}». Use uno de estos: {known}."
  en: "Invalid value for '{name}': '{value}' is not one of {known}."
bad_value: {es: "El valor de {name} no es válido.", en: "Invalid value for '{name}':"}
needs_value: {es: "La opción {name} necesita un valor.", en: "Option '{name}' requires an argument."}
takes_no_value: {es: "La opción {name} no lleva valor.", en: "Option '{name}' does not take a value."}
surplus:
  es: "Sobra «{value}». Si es parte de un nombre con espacios, póngalo todo entre comillas."
  en: "Got unexpected extra argument ({value})"
# Ours.
other: {es: No se entendió el comando., en: The command was not understood.}
see_help: {es: "«{command} -h» muestra la ayuda.", en: "Try '{command} -h' for help."}
