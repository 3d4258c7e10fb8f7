# The quarterly register.
entered: {es: "Anotado como asiento {number}. Su huella: {hash}", en: "Entered as entry {number}. Its hash: {hash}"}
sound: {es: "La cadena está íntegra. Asientos: {count:count}. Guarde aparte la huella del último: {hash}", en: "The chain is sound. Entries: {count:count}. Keep the last one's hash elsewhere: {hash}"}
broken: {es: "El registro ha sido ALTERADO.", en: "The register was ALTERED."}
entry_missing: {es: "Falta el asiento {number}.", en: "Entry {number} is missing."}
entry_altered: {es: "El asiento {number} no coincide con su huella.", en: "Entry {number} does not match its hash."}
file_altered: {es: "El archivo {name} del asiento {number} falta o no coincide con su huella.", en: "The file {name} of entry {number} is missing or does not match its hash."}
hash_absent: {es: "La huella indicada no está en la cadena: se han quitado asientos o se ha reescrito.", en: "The hash given is not in the chain: entries were removed, or it was rewritten."}
not_a_hash: {es: "«{value}» no es una huella: tiene 64 cifras hexadecimales.", en: "“{value}” is not a hash, which has 64 hexadecimal digits."}
foreign_file: {es: "es una base de datos de otro programa", en: "it is another program's database"}
nothing_corrected:
  es: "Aviso: ningún asiento recogía estos grupos a {day:date}, así que este no corrige ninguno."
  en: "Warning: no entry held these groups at {day:date}, so this one corrects none."
quarter: {es: "{year}-T{number}", en: "{year}-Q{number}"}
state.compliant: {es: "Cumple", en: "Compliant"}
state.non_compliant: {es: "No cumple", en: "Non-compliant"}
state.incomplete: {es: "Incompleto", en: "Incomplete"}
state.pending: {es: "Pendiente", en: "Pending"}
state.missing: {es: "Falta", en: "Missing"}
late: {es: "fuera de plazo", en: "late"}
overdue: {es: "Vencido", en: "Overdue"}
in_time: {es: "En plazo", en: "In time"}
to_record: {es: "Verificar por completo y anotar: {quarters}.", en: "Check in full and record: {quarters}."}
failing:
  es: "No cumple a {day:date}, y su método no tiene plazo de subsanación: corregir y verificar de nuevo."
  en: "It fails at {day:date}, and its method allows no time to cure: mend it and check again."
due.adjustment: {es: "Ajustar las duraciones y anotarlo.", en: "Adjust the durations, and record it."}
due.surrender_analysis: {es: "Analizar los escenarios de rescate y anotarlo.", en: "Analyse the surrender scenarios, and record it."}
breach.open:
  es: "Incumple desde el {since:date}. Ha de subsanarse a más tardar el {cure_by:date}, o justificarse las medidas ante la DGSFP."
  en: "In breach since {since:date}. It must be cured by {cure_by:date}, or the measures justified to the DGSFP."
breach.binding:
  es: "Incumple desde el {since:date} y no consta subsanado a {cure_by:date}: rige el tipo general (ROSSP, art. 33.4)."
  en: "In breach since {since:date}, with no cure recorded by {cure_by:date}: the general rate binds (ROSSP, art. 33.4)."
breach.justified: {es: "Incumple desde el {since:date}. Las medidas se justificaron ante la DGSFP el {justified_on:date}.", en: "In breach since {since:date}. The measures were justified to the DGSFP on {justified_on:date}."}
breach.cured: {es: "El incumplimiento del {since:date} quedó subsanado a {ended_on:date}.", en: "The breach of {since:date} was cured at {ended_on:date}."}
breach.other_method: {es: "Lo fue por cambio de método, a {method}.", en: "That was by a change of method, to {method}."}
breach.general:
  es: "El incumplimiento del {since:date} no se subsanó: el grupo pasó al tipo general el {ended_on:date}."
  en: "The breach of {since:date} was not cured: the group moved to the general rate on {ended_on:date}."
breach.closed:
  es: "El incumplimiento del {since:date} no se subsanó: el grupo causó baja el {ended_on:date}."
  en: "The breach of {since:date} was not cured: the group was closed on {ended_on:date}."
breach.bound: {es: "El tipo general rigió desde el fin del plazo ({cure_by:date}) hasta el {bound_until:date}.", en: "The general rate bound from the deadline ({cure_by:date}) until {bound_until:date}."}
kind.run: {es: "Verificación", en: "Check"}
kind.remedy: {es: "Medida de subsanación", en: "Remedy"}
kind.justification: {es: "Justificación ante la DGSFP", en: "Justification to the DGSFP"}
kind.adjustment: {es: "Ajuste de duraciones", en: "Adjustment of durations"}
kind.surrender_analysis: {es: "Análisis de rescates", en: "Surrender analysis"}
kind.closure: {es: "Baja del grupo", en: "Closure of the group"}
column.number: {es: "N.º", en: "No."}
column.recorded: {es: "Anotado", en: "Entered"}
column.author: {es: "Autor", en: "Author"}
column.entity: {es: "Entidad", en: "Insurer"}
column.kind: {es: "Tipo", en: "Kind"}
column.day: {es: "Fecha", en: "Date"}
column.groups: {es: "Grupos", en: "Groups"}
column.corrects: {es: "Corrige", en: "Corrects"}
column.text: {es: "Texto", en: "Text"}
book.title: {es: "Libro de inversiones de {entity}: verificación de {quarter}", en: "Investment book of {entity}: the checks of {quarter}"}
book.lead:
  es: "Verificación, a {day:long_date}, de los requisitos del artículo 33 del ROSSP y de su normativa de desarrollo. Situación según el registro a {today:long_date}."
  en: "Checks, at {day:long_date}, of the requirements of ROSSP article 33 and its implementing rules. The position is that of the register on {today:long_date}."
book.compliant:
  es: "Método: {method}. Cumple los requisitos. Tipo máximo: {max_rate:ceiling}. Provisión a ese tipo: {provision:money}."
  en: "Method: {method}. It meets the requirements. Maximum rate: {max_rate:ceiling}. Provision at that rate: {provision:money}."
book.non_compliant: {es: "Método: {method}. NO cumple: {failed}. Provisión al tipo general: {fallback_provision:money}.", en: "Method: {method}. It does NOT meet: {failed}. Provision at the general rate: {fallback_provision:money}."}
book.incomplete: {es: "Método: {method}. Verificación incompleta por falta de datos: no acredita el cumplimiento.", en: "Method: {method}. The checks are incomplete for lack of data, and prove no compliance."}
book.general:
  es: "Tipo general al cierre del trimestre: {fallback_rate:ceiling}. Provisión a ese tipo: {fallback_provision:money}."
  en: "General rate at the quarter-end: {fallback_rate:ceiling}. Provision at that rate: {fallback_provision:money}."
book.general_unknown:
  es: "No consta la provisión al tipo general al cierre del trimestre: ha de calcularse."
  en: "The provision at the general rate is not recorded at the quarter-end: it must be computed."
book.overdue: {es: "Vencido desde el {day:date}: {text}", en: "Overdue since {day:date}: {text}"}
book.remedy: {es: "Actuaciones para su subsanación: {text}", en: "Remedy: {text}"}
book.corrects: {es: "Corrige lo anotado en: {numbers}. Motivo: {text}", en: "It corrects what was entered in: {numbers}. Reason: {text}"}
book.not_entered: {es: "No consta su verificación.", en: "No check of it is entered."}
book.late: {es: "No quedó verificado y anotado en plazo ({day:date}).", en: "It was not checked and recorded in time ({day:date})."}
book.note: {es: "{kind}, del {day:date} (asiento {number}): {text}", en: "{kind}, of {day:date} (entry {number}): {text}"}
book.source: {es: "Asiento {number} del registro, anotado por {author} el {day:date}. Huella SHA-256: {hash}", en: "Entry {number} of the register, entered by {author} on {day:date}. SHA-256: {hash}"}
margin_key: {es: "El porcentaje es el margen más estrecho del grupo, no su tipo.", en: "The percentage is the group's tightest margin, not its rate."}
