# Typer's own phrases, which it has no way to translate. Each English one is replaced as it stands.
usage: {es: "Uso:", en: "Usage:"}
options_mark: {es: "[OPCIONES]", en: "[OPTIONS]"}
command_mark: {es: "ORDEN [ARGUMENTOS]...", en: "COMMAND [ARGS]..."}
options: {es: "Opciones:", en: "Options:"}
arguments: {es: "Argumentos:", en: "Arguments:"}
commands: {es: "Órdenes:", en: "Commands:"}
required: {es: "[obligatorio]", en: "[required]"}
help: {es: "Muestra esta ayuda.", en: "Show this message and exit."}
missing_argument: {es: "Falta el argumento", en: "Missing argument"}
missing_option: {es: "Falta la opción", en: "Missing option"}
missing_command: {es: "Falta la orden", en: "Missing command"}
no_option: {es: "No existe la opción", en: "No such option"}
no_command: {es: "No existe la orden", en: "No such command"}
suggestion: {es: "Quizá quiso decir", en: "Did you mean"}
possible: {es: "Opciones posibles", en: "Possible options"}
invalid: {es: "Valor no válido para", en: "Invalid value for"}
not_one_of: {es: "no es ninguno de", en: "is not one of"}
not_whole: {es: "no es un número entero", en: "is not a valid integer"}
extra: {es: "Sobran argumentos", en: "Got unexpected extra argument(s)"}
needs_value: {es: "necesita un valor", en: "requires an argument"}
option: {es: "La opción '", en: "Option '"}
