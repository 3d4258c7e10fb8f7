# verify and diff.
heading.reproduced: {es: "El informe se reproduce", en: "The dossier reproduces"}
heading.corrected: {es: "El informe está íntegro, pero su resultado se ha corregido después", en: "The dossier is intact, but its result has since been corrected"}
heading.other_workbook: {es: "El informe está íntegro, pero el libro que usted aporta es otro", en: "The dossier is intact, but your workbook is a different one"}
heading.not_reproduced: {es: "El informe NO se reproduce", en: "The dossier does NOT reproduce"}
about: {es: "{entity}, a {day:long_date}. Su resultado es «{status}».", en: "{entity}, at {day:long_date}. Its verdict is “{status}”."}
about_corrected:
  es: "{entity}, a {day:long_date}. La versión {version} dio «{then}», y la {own} da «{now}»."
  en: "{entity}, at {day:long_date}. Version {version} gave “{then}”, and {own} gives “{now}”."
about_same_verdict:
  es: "{entity}, a {day:long_date}. Las versiones {version} y {own} dan «{then}», pero no coinciden en todo."
  en: "{entity}, at {day:long_date}. Versions {version} and {own} both give “{then}”, but do not agree on everything."
now_refused:
  es: "Esta versión ya no admite el libro. {place}: {reason}"
  en: "This version no longer accepts the workbook. {place}: {reason}"
copy_lead: {es: "Su copia difiere del libro adjunto en esto:", en: "Your copy differs from the attached workbook as follows:"}
corrections: {es: "Estas correcciones explican todas las diferencias:", en: "These corrections account for every difference:"}
correction: {es: "{version}, {name}: {wrong}", en: "{version}, {name}: {wrong}"}
correction_groups: {es: "Grupos: {groups}.", en: "Groups: {groups}."}
exact_version:
  es: "Inmuniza {version} lo reproduce exactamente; docs/releases.md explica cómo instalarla. Para obtener el resultado corregido, compruebe de nuevo el libro."
  en: "Inmuniza {version} reproduces it exactly; docs/releases.md says how to install it. For the corrected result, check the workbook again."
version_at: {es: "{version} (commit {commit})", en: "{version} (commit {commit})"}
remark: {es: "Nota: {text}", en: "Note: {text}"}
tolerances:
  es: "Tolerancias: en importes, {amount:number} más {relative:exact} veces el importe; en las demás cifras, {other:exact}."
  en: "Tolerances: for amounts, {amount:number} plus {relative:exact} times the amount; for other figures, {other:exact}."
absent: {es: (no figura), en: (absent)}
entries: {es: "{count:count} elementos", en: "{count:count} entries"}
number: {es: "{value:exact}", en: "{value:exact}"}
and_more: {es: "Hay más diferencias de este tipo.", en: "There are more differences of this kind."}

no_manifest: {es: "El PDF no lleva manifiesto.json: no es un informe de Inmuniza, o ha perdido sus adjuntos.", en: "The PDF carries no manifiesto.json: it is no dossier of Inmuniza's, or it has lost its attachments."}
bad_manifest: {es: "manifiesto.json está alterado, o es de una versión posterior de Inmuniza.", en: "manifiesto.json was altered, or is from a later version of Inmuniza."}
unknown_version:
  es: "El informe dice ser de la versión {version}, que esta ({own}) no conoce. Si es posterior, cotéjelo con ella."
  en: "The dossier claims version {version}, which this one ({own}) does not know. If it is a later one, verify with that."
bad_result: {es: "El resultado adjunto no es un resultado válido.", en: "The attached result is not a valid result."}
role_missing: {es: "No se puede recalcular sin este adjunto: {role}.", en: "It cannot be recomputed without this attachment: {role}."}
input_refused: {es: "El libro adjunto no se puede usar. {place}: {reason}", en: "The attached workbook cannot be used. {place}: {reason}"}
file_missing: {es: "Falta el adjunto {name}.", en: "The attachment {name} is missing."}
file_repeated: {es: "Hay varios adjuntos llamados {name}.", en: "Several attachments are named {name}."}
file_changed: {es: "El adjunto {name} ha sido modificado.", en: "The attachment {name} was changed."}
file_added: {es: "El adjunto {name} no figura en el manifiesto.", en: "The attachment {name} is not in the manifest."}
page_count: {es: "El PDF tiene {found:count} páginas y se escribió con {written:count}.", en: "The PDF has {found:count} pages and was written with {written:count}."}
page_missing: {es: "Falta la página {page}.", en: "Page {page} is missing."}
page_changed: {es: "La página {page} ha sido modificada.", en: "Page {page} was changed."}
page_annotated: {es: "La página {page} lleva anotaciones añadidas, que pueden tapar su contenido.", en: "Page {page} has added annotations, which may hide its content."}
page_says: {es: "La página {page} dice «{printed}» donde debería decir «{expected}».", en: "Page {page} says “{printed}” where it should say “{expected}”."}
text_missing: {es: "Las páginas no dicen «{expected}».", en: "The pages do not say “{expected}”."}
rules_edited:
  es: "Las reglas adjuntas no son de ninguna versión que esta conozca: se editaron, o son de una posterior. Difieren en: {names}. Se ha recalculado con las del producto."
  en: "The attached rules are of no release that this one knows: they were edited, or are from a later one. They differ in: {names}. The product's own were used to recompute."
installed_rules_edited:
  es: Las reglas adjuntas se editaron, y también las de esta instalación. Coteje el informe con una instalación limpia.
  en: The attached rules were edited, and so were this installation's. Verify with a clean installation.
result_differs: {es: "{key}: el informe da {stored} y el recálculo, {fresh}.", en: "{key}: the dossier has {stored} and the re-run gives {fresh}."}
listing_differs: {es: "listados.xlsx no coincide con el resultado: hoja {sheet}, fila {row}.", en: "listados.xlsx does not agree with the result: sheet {sheet}, row {row}."}
listing_is_stray: {es: "listados.xlsx no coincide con el resultado: las cifras de la hoja {sheet} no son las suyas.", en: "listados.xlsx does not agree with the result: the figures of sheet {sheet} are not its own."}
cell_differs: {es: "{cell} [{key}]: su copia tiene {own} y el libro adjunto, {attached}.", en: "{cell} [{key}]: your copy has {own} and the attached workbook {attached}."}
row_only_attached: {es: "{sheet} [{key}]: la fila está en el libro adjunto y no en su copia.", en: "{sheet} [{key}]: the row is in the attached workbook and not in your copy."}
row_only_own: {es: "{sheet} [{key}]: la fila está en su copia y no en el libro adjunto.", en: "{sheet} [{key}]: the row is in your copy and not in the attached workbook."}

other_build:
  es: lo escribió otra compilación de Inmuniza (versión {version}). En las páginas se han cotejado los resultados, las comprobaciones y las cifras principales; el resto, solo con las huellas del manifiesto.
  en: another build of Inmuniza wrote it (version {version}). On the pages, the verdicts, checks and main figures were compared; the rest only against the manifest's hashes.
partial_copy:
  es: "el resultado actual se ha obtenido del libro adjunto, que es una copia parcial: le falta, al menos, lo que la versión {version} no leía. Con el libro original podría ser otro."
  en: "today's result comes from the attached workbook, a partial copy that lacks at least what version {version} did not read. The original workbook could give another."
simulation: {es: "Es una simulación, y no acredita nada sobre la cartera real.", en: "It is a simulation, and proves nothing about the real portfolio."}
one_group: {es: "el informe y su resultado se refieren solo al grupo {name}, no a toda la entidad.", en: "the dossier and its verdict cover the group {name} alone, not the whole insurer."}
same_file: {es: "su copia del libro es idéntica a la adjunta.", en: "your copy of the workbook is identical to the attached one."}
same_original: {es: "su copia es el libro original, y sus valores coinciden con los del adjunto.", en: "your copy is the original workbook, and its values agree with the attached one's."}
same_values: {es: "su copia del libro es otro archivo, pero tiene los mismos valores.", en: "your copy of the workbook is another file, but holds the same values."}

diff.old_heading: {es: "Antes: {entity}, a {day:long_date} ({status})", en: "Before: {entity}, at {day:long_date} ({status})"}
diff.new_heading: {es: "Ahora: {entity}, a {day:long_date} ({status})", en: "Now: {entity}, at {day:long_date} ({status})"}
diff.subject: {es: Concepto, en: Item}
diff.old: {es: Antes, en: Before}
diff.new: {es: Ahora, en: Now}
diff.difference: {es: Diferencia, en: Change}
diff.currency: {es: Moneda, en: Currency}
diff.max_rate: {es: Tipo máximo, en: Maximum rate}
diff.provision: {es: Provisión, en: Provision}
diff.net_asset_value: {es: Valor neto de los activos, en: Net value of the assets}
diff.breach_cost: {es: Coste de incumplir, en: Cost of a breach}
diff.margin: {es: "Margen: {check}", en: "Margin: {check}"}
diff.doubt: {es: "Dudas: {check}", en: "Doubts: {check}"}
diff.no_doubt: {es: Ninguna, en: None}
diff.open: {es: "Abiertas: {count:count}", en: "Open: {count:count}"}
diff.explained: {es: "Aclaradas: {count:count}", en: "Explained: {count:count}"}
diff.explanation: {es: "Aclaración: {check}", en: "Explanation: {check}"}
diff.simulation: {es: "Es una simulación.", en: "It is a simulation."}
diff.rating: {es: "Lote {lot}: calificación", en: "Lot {lot}: rating"}
diff.eligible: {es: "Lote {lot}: admitido", en: "Lot {lot}: admitted"}
diff.irr: {es: "Lote {lot}: TIR", en: "Lot {lot}: yield"}
diff.factor: {es: "Lote {lot}: coeficiente", en: "Lot {lot}: factor"}
diff.nominal: {es: "Lote {lot}: nominal", en: "Lot {lot}: nominal"}
diff.lots_in: {es: "Lotes que entran: {lots}", en: "Lots in: {lots}"}
diff.lots_out: {es: "Lotes que salen: {lots}", en: "Lots out: {lots}"}
diff.nothing: {es: "No cambia ningún resultado, cifra, margen, duda, lote ni calificación.", en: "No verdict, figure, margin, doubt, lot or rating changes."}
policies_withheld: {es: "el informe no lleva las pólizas. Sus flujos proyectados y sus mínimos se han tomado como constan; con --input se recalculan.", en: "the dossier does not carry the policies. Their projected flows and floors were taken as stated; --input recomputes them."}

recomputed_note:
  es: "Este asiento no guardó su libro de auditoría. Esta versión lo recalcula, con otro nombre, solo si obtiene el mismo resultado."
  en: "This entry did not keep its audit workbook. This version recomputes it, under another name, only if it gets the same result."
not_recomputed:
  es: "Esta versión de Inmuniza da otro resultado para ese libro, y su libro de auditoría no correspondería al guardado."
  en: "This version of Inmuniza gives another result for that workbook, so its audit workbook would not match the stored one."
not_recomputed.mend:
  es: Coteje el informe para ver qué se ha corregido, o use la versión que lo calculó.
  en: Verify the dossier to see what was corrected, or use the version that computed it.

signature.unreadable:
  es: "La firma electrónica del PDF no se puede leer."
  en: "The PDF's electronic signature cannot be read."
signature.absent:
  es: "Se han indicado raíces de confianza, pero el PDF no está firmado."
  en: "Trusted roots were given, but the PDF is not signed."
signature.broken:
  es: "La firma de «{name}» no corresponde al contenido del PDF."
  en: "The signature of “{name}” does not match the PDF's content."
signature.changed:
  es: "El PDF se modificó después de que lo firmara «{name}»."
  en: "The PDF was changed after “{name}” signed it."
signature.untrusted:
  es: "El certificado de «{name}» no encadena con las raíces indicadas."
  en: "The certificate of “{name}” does not chain to the roots given."
signature.trusted:
  es: "lleva firma electrónica de «{name}», sin cambios posteriores. Su certificado encadena con las raíces indicadas, en la fecha que declara el firmante."
  en: "it has an electronic signature by “{name}”, with no change afterwards. Its certificate chains to the roots given, at the time that the signer states."
signature.unchained:
  es: "lleva firma electrónica a nombre de «{name}», sin cambios posteriores. Sin raíces de confianza, no se ha comprobado quién emitió su certificado."
  en: "it has an electronic signature in the name of “{name}”, with no change afterwards. With no trusted roots, who issued its certificate was not checked."
signature.revocation:
  es: "no se ha comprobado la revocación de ningún certificado."
  en: "revocation was not checked for any certificate."
