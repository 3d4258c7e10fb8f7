# The empty workbook.
sheet: {es: Hoja, en: Sheet}
column: {es: Columna, en: Column}
required: {es: Obligatoria, en: Required}
help: {es: Ayuda, en: Help}
pick: {es: Elija un valor de la lista., en: Pick a value from the list.}
