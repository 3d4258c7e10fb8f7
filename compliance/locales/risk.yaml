# The risk analysis: its annex, its gaps, and the problems of its assumptions file.
annex: {es: "Anexo. Análisis de riesgos", en: "Annex. Risk analysis"}
disclaimer: {es: "Es información para la gestión. No forma parte de la comprobación legal y no cambia ningún resultado ni ninguna cifra de ella.", en: "This is information for management. It is no part of the legal check, and changes none of its verdicts or figures."}
absent: {es: "No se calcula.", en: "Not computed."}
shift: {es: "{size:number} pb", en: "{size:number} bp"}
gap.no_assets: {es: "El grupo no tiene activos asignados.", en: "The group has no assigned assets."}
gap.no_bonds: {es: "El grupo no tiene activos con flujos futuros.", en: "The group has no assets with future flows."}
gap.no_premiums: {es: "El grupo no tiene primas futuras.", en: "The group has no future premiums."}
gap.no_surrender: {es: "El grupo no tiene valor de rescate.", en: "The group has no surrender value."}
gap.no_ratings: {es: "Ningún activo tiene calificación.", en: "No asset has a rating."}
gap.not_immunised: {es: "Los escenarios son para grupos de casamiento o de duraciones.", en: "Scenarios are for matching or duration groups."}
gap.no_rate: {es: "No se ha indicado un tipo incierto, y no se supone ninguno.", en: "No uncertain rate was given, and none is assumed."}
profile: {es: "Duración y convexidad", en: "Duration and convexity"}
profile.lead: {es: "Sobre la curva «{curve}». Los activos son los admitidos, con la tesorería y las primas futuras. Quedan fuera la renta variable y los pagos que cubre.", en: "On the curve “{curve}”. The assets are the admitted ones, with cash and future premiums. Equity, and the payments it covers, are left out."}
col.measure: {es: "Medida", en: "Measure"}
col.assets: {es: "Activos", en: "Assets"}
col.liabilities: {es: "Pasivos", en: "Liabilities"}
col.surplus: {es: "Excedente", en: "Surplus"}
col.shock: {es: "Curva", en: "Curve"}
col.shift: {es: "Variación", en: "Shift"}
col.exact: {es: "Exacto", en: "Exact"}
col.by_duration: {es: "Por duración", en: "By duration"}
col.by_convexity: {es: "Con convexidad", en: "With convexity"}
col.point: {es: "Punto", en: "Point"}
col.lot: {es: "Lote", en: "Lot"}
col.spread: {es: "Diferencial, pb", en: "Spread, bp"}
col.condition: {es: "Condición de Redington", en: "Redington's condition"}
col.met: {es: "Se da", en: "Met"}
col.date: {es: "Fecha", en: "Date"}
col.premiums: {es: "Primas", en: "Premiums"}
col.invested: {es: "Inversiones", en: "Investments"}
col.duration: {es: "Dur.", en: "Dur."}
col.convexity: {es: "Conv.", en: "Conv."}
col.surrenders: {es: "Rescates", en: "Surrendered"}
col.downgrades: {es: "Grupos de rebaja", en: "Groups down"}
col.failing: {es: "Dejaría de cumplirse", en: "Would fail"}
col.max_rate: {es: "Tipo máximo", en: "Maximum rate"}
col.alpha: {es: "Nivel α", en: "Level α"}
col.lower: {es: "Mínimo", en: "Lowest"}
col.upper: {es: "Máximo", en: "Highest"}
col.interior: {es: "Extremo interior", en: "Interior extreme"}
col.year: {es: "Año", en: "Year"}
col.low: {es: "Bajo", en: "Low"}
col.likely: {es: "Probable", en: "Likely"}
col.high: {es: "Alto", en: "High"}
present_value: {es: "Valor actual", en: "Present value"}
macaulay_duration: {es: "Duración de Macaulay", en: "Macaulay duration"}
modified_duration: {es: "Duración modificada", en: "Modified duration"}
convexity: {es: "Convexidad", en: "Convexity"}
m_squared: {es: "M², varianza del plazo", en: "M², the variance of term"}
immunisation: {es: "Redington y Fisher-Weil", en: "Redington and Fisher-Weil"}
value_covered: {es: "Los activos valen al menos lo que los pasivos", en: "The assets are worth at least the liabilities"}
durations_match: {es: "Las duraciones modificadas coinciden, con un margen de {tolerance:number} años", en: "The modified durations agree, to within {tolerance:number} years"}
convexity_covered: {es: "La convexidad de los activos no es menor que la de los pasivos", en: "The assets' convexity is not below the liabilities'"}
horizon: {es: "El riesgo de inmunización, M² de los activos menos M² de los pasivos, es {risk:decimal}. El horizonte de Fisher-Weil es de {horizon:decimal} años, y la duración de los activos menos ese horizonte, {gap:decimal}. Valores en el horizonte si la curva se desplaza hoy:", en: "The immunisation risk, the assets' M² less the liabilities', is {risk:decimal}. The Fisher-Weil horizon is {horizon:decimal} years, and the assets' duration less that horizon is {gap:decimal}. Values at the horizon if the curve shifts today:"}
shocks: {es: "Variaciones de la curva", en: "Shocks to the curve"}
shocks.parallel: {es: "Cambio de valor, en {currency}, si toda la curva se desplaza, y sus aproximaciones.", en: "The change in value, in {currency}, if the whole curve shifts, and its approximations."}
shocks.points: {es: "Cambio de valor si se mueve un solo punto. El efecto se apaga en los puntos vecinos.", en: "The change in value if one point alone moves. The effect fades out at its neighbours."}
shocks.rest: {es: "Las variaciones menores en cada punto están en resultado.json.", en: "The smaller shocks at each point are in resultado.json."}
spreads: {es: "Diferenciales sobre la curva", en: "Spreads over the curve"}
spreads.lead: {es: "Lo que hay que sumar a la curva para que los flujos de cada lote den su valor de mercado.", en: "What must be added to the curve for each lot's flows to give its market value."}
spreads.rest: {es: "Se muestran los {shown:count} mayores de {count:count}. Todos están en resultado.json.", en: "The widest {shown:count} of {count:count} are shown. All are in resultado.json."}
spreads.no_market_value: {es: "Sin diferencial, por falta de valor de mercado: {lots}.", en: "No spread, for lack of a market value: {lots}."}
spreads.no_flows: {es: "Sin diferencial, por falta de flujos: {lots}.", en: "No spread, for lack of flows: {lots}."}
spreads.no_single_spread: {es: "Sin un diferencial único, por tener pagos o un valor fuera de alcance: {lots}.", en: "No single spread, because of outflows or a value out of reach: {lots}."}
open: {es: "Inmunización abierta", en: "Open immunisation"}
open.lead: {es: "Duración modificada y convexidad que necesitan las inversiones para inmunizar los pasivos junto con las primas futuras, si la curva no cambia. Importes en {currency}.", en: "The modified duration and convexity that the investments need so that, with the future premiums, they immunise the liabilities, if the curve stays as it is. Amounts are in {currency}."}
open.none: {es: "Donde las primas futuras valen tanto como los pasivos no hacen falta inversiones, y no hay duración exigida.", en: "Where future premiums are worth as much as the liabilities no investments are needed, and no duration is required."}
chart: {es: "Duración modificada, año a año", en: "Modified duration, year by year"}
chart.unit: {es: "Años", en: "Years"}
chart.required: {es: "Exigida a las inversiones", en: "Required of investments"}
chart.liabilities: {es: "Pasivos", en: "Liabilities"}
chart.premiums: {es: "Primas", en: "Premiums"}
surrenders: {es: "Escenarios de rescate", en: "Surrender scenarios"}
surrenders.lead: {es: "Una parte de todas las pólizas se rescata y se paga al día siguiente, sin vender activos. Sus pagos y primas futuros desaparecen, y se repiten las comprobaciones legales, sin las dudas sobre los datos.", en: "A share of every policy is surrendered and paid the next day, with no assets sold. Its future payments and premiums cease, and the legal checks are run again, without the doubts about the data."}
surrenders.first: {es: "Menor rescate hallado que rompe una comprobación: {size:percent} ({checks}).", en: "Smallest surrender found to break a check: {size:percent} ({checks})."}
downgrades: {es: "Rebaja de calificaciones", en: "Downgrades"}
downgrades.lead: {es: "Todos los activos calificados bajan de grupo crediticio a la vez, sin cambio de precio, y se repiten las comprobaciones legales, sin las dudas sobre los datos.", en: "Every rated asset drops in credit group at once, with no change in price, and the legal checks are run again, without the doubts about the data."}
downgrades.first: {es: "Menor rebaja que rompe una comprobación, en grupos: {size:count} ({checks}).", en: "Smallest downgrade that breaks a check, in groups: {size:count} ({checks})."}
scenario.holds: {es: "Ningún escenario probado rompe otra comprobación.", en: "No scenario tried breaks a further check."}
scenario.nothing: {es: "Nada", en: "Nothing"}
scenario.undecided: {es: "No evaluable: {checks}.", en: "Not evaluable: {checks}."}
scenario.already_failing: {es: "Ya falla hoy, y no se cuenta: {checks}.", en: "Already failing today, and not counted: {checks}."}
scenario.already_undecided: {es: "Hoy no es evaluable, así que el margen puede ser menor: {checks}.", en: "Not evaluable today, so the distance may be shorter: {checks}."}
range: {es: "La provisión con un tipo incierto", en: "The provision under an uncertain rate"}
range.flat: {es: "Un tipo único para todos los plazos.", en: "One rate for every term."}
range.spot: {es: "Tipos al contado por año; el último rige también después.", en: "Spot rates by year; the last also rules later years."}
range.forward: {es: "Tipos a plazo por año; el último rige también después.", en: "Forward rates by year; the last also rules later years."}
range.given: {es: "Es un supuesto de la entidad.", en: "It is the insurer's assumption."}
range.real: {es: "Es el tipo real supuesto por la entidad más el {share:share} de la inflación que supone.", en: "It is the insurer's assumed real rate plus {share:share} of its assumed inflation."}
range.own_yield: {es: "Es una parte ({shares:share}) del rendimiento neto medio del grupo.", en: "It is a share ({shares:share}) of the group's mean net yield."}
range.given_yield: {es: "Es el {share:share} del rendimiento de la cartera que supone la entidad.", en: "It is {share:share} of the portfolio yield that the insurer assumes."}
range.lead: {es: "Pagos menos primas, antes de los mínimos legales. Con α = 0 cabe cualquier tipo entre el bajo y el alto; con α = 1, solo el probable.", en: "Payments less premiums, before the legal floors. At α = 0 any rate from low to high is possible; at α = 1, the likely one alone."}
range.expected: {es: "Intervalo esperado: de {lower:money} a {upper:money}.", en: "Expected interval: {lower:money} to {upper:money}."}
range.beta: {es: "Con una aversión al riesgo β = {beta:number}: {value:money}.", en: "At a risk aversion β = {beta:number}: {value:money}."}
range.no_beta: {es: "No se ha indicado la aversión al riesgo β.", en: "No risk aversion β was given."}
bad_form: {es: "El archivo de supuestos no tiene la forma esperada.", en: "The assumptions file does not have the expected form."}
bad_form.mend: {es: "Escriba un YAML breve, con líneas como «tipo: [0.02, 0.03, 0.04]».", en: "Write a short YAML file, with lines such as “rate: [0.02, 0.03, 0.04]”."}
bad_unknown: {es: "«{name}» no es un supuesto.", en: "“{name}” is not an assumption."}
bad_unknown.mend: {es: "Use clase, tipo, tipo_real, inflación, parte_inflación, rendimiento_cartera, parte_rendimiento o beta.", en: "Use kind, rate, real_rate, inflation, inflation_share, portfolio_yield, yield_share or beta."}
bad_repeated: {es: "«{name}» está repetido.", en: "“{name}” is repeated."}
bad_repeated.mend: {es: "Deje uno solo.", en: "Keep one."}
bad_kind: {es: "La clase de tipo no se reconoce.", en: "The kind of rate is not recognised."}
bad_kind.mend: {es: "Escriba único, contado o plazo.", en: "Write flat, spot or forward."}
bad_rate: {es: "Se esperan tres tipos entre {low:share} y {high:share}, para {years} años como mucho.", en: "Three rates between {low:share} and {high:share} are expected, for {years} years at most."}
bad_rate.mend: {es: "Escriba [bajo, probable, alto] con punto decimal, como [0.02, 0.03, 0.04] o [2%, 3%, 4%].", en: "Write [low, likely, high] with decimal points, such as [0.02, 0.03, 0.04] or [2%, 3%, 4%]."}
bad_share: {es: "Se espera un número entre 0 y 1.", en: "A number between 0 and 1 is expected."}
bad_share.mend: {es: "Escríbalo como 0.5 o 50%.", en: "Write it as 0.5 or 50%."}
bad_order: {es: "Los tres valores no van de menor a mayor.", en: "The three values do not run from lowest to highest."}
bad_order.mend: {es: "Escriba [bajo, probable, alto].", en: "Write [low, likely, high]."}
bad_source: {es: "El tipo incierto necesita un origen, completo y único.", en: "The uncertain rate needs one source, complete and alone."}
bad_source.mend: {es: "Indique tipo; o tipo_real, inflación y parte_inflación; o parte_rendimiento, con rendimiento_cartera o sin él.", en: "Give rate; or real_rate, inflation and inflation_share; or yield_share, with or without portfolio_yield."}
bad_several: {es: "Hay tipos para varios años, y no se dice de qué clase son.", en: "There are rates for several years, and their kind is not given."}
bad_several.mend: {es: "Añada «clase: contado» o «clase: plazo».", en: "Add “kind: spot” or “kind: forward”."}
bad_product: {es: "El rendimiento y su parte no pueden ser inciertos a la vez.", en: "The yield and its share cannot both be uncertain."}
bad_product.mend: {es: "Con rendimiento_cartera, dé un solo número en parte_rendimiento.", en: "With portfolio_yield, give one number as yield_share."}
