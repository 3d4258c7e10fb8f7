# What the reader interpreted.
synonym: {es: "«{written}» se ha leído como «{canonical}».", en: "“{written}” was read as “{canonical}”."}
ignored_sheet: {es: "La hoja no se ha leído.", en: "The sheet was not read."}
ignored_column: {es: "«{name}» no se ha leído.", en: "“{name}” was not read."}
unnamed_column: {es: "Hay datos sin título, que no se han leído.", en: "There is data with no heading, which was not read."}
total_rows: {es: "Las filas de totales no se han contado como datos; los importes que tienen guardados cuadran con la suma.", en: "Total rows were not counted as data; the amounts they store agree with the sum."}
repeated_header: {es: "Se ha omitido una repetición de los títulos.", en: "A repeat of the headings was skipped."}
note_row: {es: "Se ha omitido una nota.", en: "A note was skipped."}
not_available: {es: "«{value}» se ha leído como una celda vacía.", en: "“{value}” was read as a blank."}
percentages: {es: "Los números sin signo % se han leído como porcentajes.", en: "Numbers with no % sign were read as percentages."}
scaled: {es: "Los números se han multiplicado por {scale:number}, según la unidad del título.", en: "The numbers were multiplied by {scale:number}, as the heading's unit says."}
decimal_comma: {es: "Los números escritos como texto se han leído con coma decimal.", en: "Numbers typed as text were read with a decimal comma."}
decimal_point: {es: "Los números escritos como texto se han leído con punto decimal.", en: "Numbers typed as text were read with a decimal point."}
numbers_as_dates: {es: "Los números se han leído como fechas.", en: "Numbers were read as dates."}
month_ends: {es: "Un mes sin día se ha leído como su último día.", en: "A month with no day was read as its last day."}
short_years: {es: "Los años de dos cifras se han completado según la fecha de valoración.", en: "Two-digit years were completed from the valuation date."}
day_first: {es: "Las fechas escritas como texto se han leído con el día primero.", en: "Dates typed as text were read day first."}
month_first: {es: "Las fechas escritas como texto se han leído con el mes primero.", en: "Dates typed as text were read month first."}
wide: {es: "Los pasivos tienen una columna por grupo. La que solo lleva el nombre del grupo se ha leído como sus prestaciones.", en: "The liabilities have a column per group. One headed by the group alone was read as its benefits."}
eiopa: {es: "Del archivo de EIOPA se han leído las curvas: {names}.", en: "These curves were read from EIOPA's file: {names}."}
guessed_encoding: {es: "El archivo no indica su codificación y se ha leído como {encoding}.", en: "The file does not state its encoding, and was read as {encoding}."}
table_scaled: {es: "Las probabilidades se han dividido por {divisor:count}.", en: "The probabilities were divided by {divisor:count}."}
ages_from_zero: {es: "La tabla no tiene edades, y se ha leído desde la edad 0.", en: "The table has no ages, and was read from age 0."}
other_day: {es: "Una hora del último minuto del día cuenta como el día siguiente, y una con zona horaria, como su día en Madrid.", en: "A time in a day's last minute counts as the next day, and one with a time zone as its day in Madrid."}
negative_payments: {es: "Todos los pagos de la columna son negativos, y se han leído en positivo.", en: "All the column's payments are negative, and they were read as positive."}
month_numbers: {es: "Los meses se han contado desde la valoración: el 1 es el primer fin de mes posterior.", en: "Months were counted from the valuation: 1 is the first month-end after it."}
year_numbers: {es: "Los flujos de cada año se han fechado según indica General: «{timing}».", en: "Each year's flows were dated as General says: “{timing}”."}
across: {es: "Los pasivos tienen una columna por periodo. La fila que solo lleva el nombre del grupo se ha leído como sus prestaciones.", en: "The liabilities have a column per period. A row labelled with the group alone was read as its benefits."}
terms_from_dates: {es: "Las fechas se han convertido en plazos desde la valoración, en base {basis}.", en: "The dates were turned into terms from the valuation, on the {basis} basis."}
rates_from_factors: {es: "Los factores de descuento se han convertido en tipos efectivos anuales.", en: "The discount factors were turned into annual effective rates."}
continuous_rates: {es: "Los tipos son continuos, según un título o sus factores de descuento, y se han convertido en efectivos anuales.", en: "The rates are continuous, going by a title or their discount factors, and were turned into annual effective ones."}
outstanding_nominal: {es: "El nominal se ha multiplicado por su factor.", en: "The nominal was multiplied by its factor."}
nominal_per_unit: {es: "El nominal es el de cada título, y se ha multiplicado por «{name}».", en: "The nominal is that of each security, and was multiplied by “{name}”."}

constant:
  es: "Se ha tomado «{value}» para todas las filas de «{table}»."
  en: "“{value}” was taken for every row of “{table}”."
joined:
  es: "Esta tabla completa los lotes de otra, por Id o ISIN. Filas usadas: {used:count} de {count:count}."
  en: "This table completes another's lots, by Id or ISIN. Rows used: {used:count} of {count:count}."
named_by_isin:
  es: "Los lotes sin Id se identifican por su ISIN."
  en: "Lots with no Id go by their ISIN."
tpt:
  es: "La tabla se ha leído como una plantilla TPT de FinDatEx, por el número de cada campo. La clase se deduce del código CIC."
  en: "The table was read as a FinDatEx TPT, by each field's number. The class follows from the CIC code."
