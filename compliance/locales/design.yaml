# Designing and repairing a portfolio.
cash_title: {es: "Efectivo que subsana los saldos.", en: "Cash that cures the balances."}
cash:
  es: "Con {amount:money} más de tesorería afecta al grupo a {day:date}, los saldos quedarían dentro de sus límites; con menos, no. El primer saldo que hoy incumple es el del {first:date}."
  en: "With {amount:money} more in cash assigned to the group on {day:date}, the balances would be within their limits; with less, they would not. The first balance that fails today is that of {first:date}."
cash_rate: {es: "El tipo máximo pasaría a ser del {rate:ceiling}.", en: "The maximum rate would become {rate:ceiling}."}
status.found:
  es: "Con esta cartera el grupo supera todas las comprobaciones. Es una propuesta: el veredicto no cambia hasta que se ejecute."
  en: "With this portfolio the group passes every check. It is a proposal: the verdict does not change until it is carried out."
status.no_trades: {es: "El grupo ya supera todas las comprobaciones, y no necesita operaciones.", en: "The group already passes every check, and needs no trades."}
status.adjusted:
  es: "El grupo no necesita operaciones, pero sí el ajuste que se indica. El veredicto no cambia hasta que se haga."
  en: "The group needs no trades, but it does need the adjustment given below. The verdict does not change until it is made."
status.in_doubt:
  es: "No hay propuesta: el grupo tiene dudas abiertas que las operaciones no resolverían, y con ellas no puede cumplir. Corrija los datos o aclárelos, y repita."
  en: "There is no proposal: the group has open doubts that trades would not settle, and with them it cannot comply. Correct the data or explain them, and try again."
status.raises_doubt:
  es: "La cartera hallada supera las comprobaciones legales, pero suscitaría la duda siguiente y no cumpliría, por lo que no se propone."
  en: "The portfolio found passes the legal checks, but it would raise the following doubt and would not comply, so it is not offered."
status.structures:
  es: "Habría cartera con cualquier nominal, pero no la hay vendiendo enteras las estructuras y respetando los tamaños de lote. Añada candidatos."
  en: "A portfolio would exist with free nominals, but none does if structures are sold whole and lot sizes are kept. Add candidates."
status.infeasible:
  es: "No se ha encontrado ninguna cartera de estos candidatos que cumpla. La que más se acerca falla en lo siguiente."
  en: "No portfolio of these candidates was found to comply. The nearest one misses the following."
status.lot_sizes:
  es: "Habría cartera con cualquier nominal, pero no la hay con estos tamaños de lote. Redúzcalos o añada candidatos."
  en: "A portfolio would exist with free nominals, but none does with these lot sizes. Reduce them or add candidates."
status.timed_out: {es: "Se agotó el tiempo sin encontrar una cartera. Amplíe el límite o reduzca los candidatos.", en: "Time ran out before a portfolio was found. Raise the limit or use fewer candidates."}
status.rejected: {es: "La cartera hallada no supera todas las comprobaciones, por lo que no se propone.", en: "The portfolio found does not pass every check, so it is not offered."}
status.incomplete: {es: "Faltan datos para comprobar una propuesta. Complételos y repita.", en: "Data needed to check a proposal is missing. Fill it in and try again."}
simulation:
  es: "propuesta.xlsx es una simulación: lleva «Simulación = propuesta» en la hoja General, y el registro no lo admite. Cuando se hayan hecho las operaciones, ponga sus fechas y precios reales y borre esa marca."
  en: "propuesta.xlsx is a simulation: it has “Simulación = propuesta” in the sheet General, and the register refuses it. Once the trades are made, put in their real dates and prices, and clear that mark."
already_simulated:
  es: "El libro de partida ya era una simulación: hacer las operaciones no lo convierte en la cartera real."
  en: "The workbook given was already a simulation: making the trades does not turn it into the real portfolio."
custody_left_out:
  es: "Las compras aún no están en custodia, por lo que el libro propuesto no lleva el extracto de Posiciones. Cuando se hayan hecho, añada el nuevo extracto del custodio."
  en: "The purchases are not yet in custody, so the proposed workbook does not carry the statement in Posiciones. Once they are made, add the custodian's new statement."
explanation_left_out:
  es: "Hay aclaraciones que no pasan al libro propuesto, pues tratan de lotes que salen del grupo o no aclaran ninguna duda."
  en: "Some explanations are not carried to the proposed workbook, as they are about lots that leave the group, or explain no doubt."
explanation_extended:
  es: "Hay aclaraciones sobre la cartera en conjunto que se escribieron antes de estas operaciones, y que en el libro propuesto las abarcan. Confirme que siguen siendo ciertas antes de firmarlas."
  en: "Some explanations of the portfolio as a whole were written before these trades, and in the proposed workbook they cover them. Confirm that they still hold before signing them."
explained: {es: "{title}. {doubts} Aclaración: «{text}»", en: "{title}. {doubts} Explanation: “{text}”"}
heading.doubts: {es: "Dudas abiertas en la cartera actual", en: "Doubts open in today's portfolio"}
heading.explanations: {es: "Dudas aclaradas en propuesta.xlsx", en: "Doubts explained in propuesta.xlsx"}
heading.warnings: {es: "Advertencias sobre propuesta.xlsx", en: "Warnings about propuesta.xlsx"}
heading.notices: {es: "Avisos sobre el libro y los candidatos", en: "Notices about the workbook and the candidates"}
heading.today: {es: "Situación del grupo", en: "Where the group stands"}
mend.data.reduction: {es: "Ponga «ninguna» en «Reducción», o añada candidatos que dejen un saldo final menor.", en: "Set “Reducción” to “ninguna”, or add candidates that leave a smaller final balance."}
mend.data.scale:
  es: "Compruebe que los pagos, el valor de rescate y los tamaños de lote están en las mismas unidades, o añada candidatos con lotes menores."
  en: "Check that the payments, the surrender value and the lot sizes are in the same units, or add candidates with smaller lots."
mend.data.market_value:
  es: "Coteje con la curva los valores de mercado de los lotes y los precios de los candidatos."
  en: "Compare the lots' market values and the candidates' prices with the curve."
mend.data.points: {es: "Añada candidatos que venzan cerca de esos plazos.", en: "Add candidates that mature near those terms."}
cost: {es: "Coste (compras menos ventas): {cost:money}", en: "Cost (purchases less sales): {cost:money}"}
gap: {es: "Con estos tamaños de lote, otra cartera podría ahorrar como mucho un {gap:share}.", en: "With these lot sizes, another portfolio could save at most {gap:share}."}
stale: {es: "{path} es de una ejecución anterior y no corresponde a este resultado.", en: "{path} is from an earlier run and does not belong to this result."}
before: {es: "Antes", en: "Before"}
today: {es: "Hoy", en: "Today"}
after: {es: "Después", en: "After"}
column.action: {es: "Operación", en: "Trade"}
column.lot: {es: "Lote", en: "Lot"}
column.issuer: {es: "Emisor", en: "Issuer"}
column.maturity: {es: "Vencimiento", en: "Maturity"}
column.nominal: {es: "Nominal", en: "Nominal"}
column.cost: {es: "Coste", en: "Cost"}
action.buy: {es: "Comprar", en: "Buy"}
action.sell: {es: "Vender", en: "Sell"}
action.buy.cash: {es: "Aportar", en: "Add"}
action.sell.cash: {es: "Retirar", en: "Withdraw"}
action.release: {es: "Desafectar", en: "Release"}
cash_alone: {es: "No hay candidatos: solo se ha probado a añadir tesorería.", en: "There are no candidates: only adding cash was tried."}
left_out: {es: "Candidato descartado: {why}.", en: "Candidate left out: {why}."}
doubted.left_out: {es: "Candidato descartado porque suscita una duda. {why}", en: "Candidate left out because it raises a doubt. {why}"}
in_structure: {es: "no se proponen estructuras", en: "structures are not proposed"}
unsuited: {es: "no se proponen renta variable, permutas ni derivados", en: "equity, swaps and derivatives are not proposed"}
exceptional: {es: "solo sería admisible como compra excepcional", en: "it would be admitted only as an exceptional purchase"}
blank: {es: "falta «{name}»", en: "“{name}” is blank"}
no_terms: {es: "faltan su cupón, su vencimiento o su precio", en: "its coupon, maturity or price is missing"}
foreign: {es: "no está en la moneda del grupo", en: "it is not in the group's currency"}
adjust.applied_rate: {es: "Además hay que bajar el tipo aplicado al {value:ceiling}; el libro propuesto ya lo recoge.", en: "The rate applied must also fall to {value:ceiling}; the proposed workbook already has it."}
adjust.booked_provision: {es: "Además hay que elevar la provisión contabilizada a {value:money}; el libro propuesto ya lo recoge.", en: "The booked provision must also rise to {value:money}; the proposed workbook already has it."}
miss.day.short: {es: "El {place:date} faltan {amount:money}.", en: "On {place:date}, {amount:money} is lacking."}
miss.day.over: {es: "El {place:date} sobran {amount:money}.", en: "On {place:date}, {amount:money} is left over."}
miss.month.short: {es: "El saldo del {place:date} queda {amount:money} por debajo de lo permitido.", en: "The balance of {place:date} is {amount:money} below what is allowed."}
miss.cover.short: {es: "Faltan {amount:money} para cubrir el valor de los pagos.", en: "{amount:money} is lacking to cover the payments' value."}
miss.surrender.short: {es: "Faltan {amount:money} de valor de mercado para cubrir los rescates.", en: "{amount:money} of market value is lacking to cover surrenders."}
miss.duration.short: {es: "La duración de los activos queda {amount:decimal} años por debajo de su banda.", en: "The assets' duration is {amount:decimal} years below its band."}
miss.duration.over: {es: "La duración de los activos queda {amount:decimal} años por encima de su banda.", en: "The assets' duration is {amount:decimal} years above its band."}
miss.convexity.short: {es: "La convexidad de los activos queda {amount:decimal} por debajo de la de los pasivos.", en: "The assets' convexity is {amount:decimal} below the liabilities'."}
miss.point.short:
  es: "En el punto de {term:years} años, con {shock:count} pb, la pérdida de los activos queda un {amount:rate} de su valor por debajo de lo permitido."
  en: "At the {term:years}-year point, with {shock:count} bp, the assets' loss is {amount:rate} of their value below what is allowed."
miss.point.over:
  es: "En el punto de {term:years} años, con {shock:count} pb, la pérdida de los activos queda un {amount:rate} de su valor por encima de lo permitido."
  en: "At the {term:years}-year point, with {shock:count} bp, the assets' loss is {amount:rate} of their value above what is allowed."
miss.heavy: {es: "Así resulta al repetir la prueba donde más pesan los pasivos (data.points).", en: "That is with the test repeated where the liabilities weigh most (data.points)."}
miss.public.short: {es: "Faltan {amount:money} de deuda pública para llegar al mínimo pedido.", en: "{amount:money} of public debt is lacking to reach the minimum asked for."}
miss.issuer.short: {es: "El emisor «{place}» supera su tope en {amount:money}.", en: "The issuer “{place}” is {amount:money} over its cap."}
miss.credit_group.short: {es: "El grupo de crédito {place} supera su tope en {amount:money}.", en: "Credit group {place} is {amount:money} over its cap."}
option.min_public: {es: "Mínimo de deuda pública", en: "Minimum of public debt"}
option.max_issuer: {es: "Tope por emisor", en: "Cap per issuer"}
option.max_credit_group: {es: "Tope por grupo de crédito", en: "Cap per credit group"}
option.margin: {es: "Margen de seguridad", en: "Safety margin"}
error.credit_cap: {es: "Escriba cada tope como grupo=proporción; por ejemplo, --max-credit-group 3=20%.", en: "Write each cap as group=share; for example, --max-credit-group 3=20%."}
cash_others: {es: "Esa tesorería solo subsana los saldos: el grupo tiene otras comprobaciones sin superar.", en: "That cash cures only the balances: the group has other checks that do not pass."}
