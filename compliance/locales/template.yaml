# The empty workbook.
sheet: {es: Hoja, en: Sheet}
column: {es: Columna, en: Column}
required: {es: Obligatoria, en: Required}
help: {es: Ayuda, en: Help}
pick: {es: Elija un valor de la lista., en: Pick a value from the list.}
problems: {es: Problemas, en: Problems}
place: {es: Dónde, en: Where}
cause: {es: Qué ocurre, en: What is wrong}
mend: {es: Qué hacer, en: What to do}
