# The words by which unread headings and cells are judged. Each entry lists, between commas,
# regular expressions for whole words in lower case, without accents or punctuation. A final *
# stands for any ending.

# What a schedule of fixed coupons and one redemption does not show. They count in any cell.
features:
  floating: >-
    variable, variables, variabel*, variabile, variavel, flotante*, float*, flt*, frn*, flottant*, flutuante, revisable,
    inflation*, inflacion*, inflazione, linker*, linked, ligad[oa]s?, indexad*, indexed, indexe*, indicizzat*, referenciad*,
    euribor*, eur0\d\dm, libor, eonia, estr, sofr, saron, cms\d*, irph, ipca?, hicp*, cpi, rpi, cptfemu, oat ?e?i, btp ?ei,
    step ?(up|down|cpn|coupon)s?, escalonad*, fix(ed)? to \w+, pik, pay(ment)? in kind, range accrual
  indexed: sonia, ibex*, (euro ?)?stoxx*, dax, cac, ftse, msci, nikkei, nasdaq, s p \d+, indice, index
  call: >-
    call, calls, callab*, ^cal$, put, puts, putt?able, autocall*, nc ?\d+, make whole, opcion(es|al|alidad)?, option(s|al|ality)?,
    (amortiza|cancela|reembols|rescat|redim)\w* anticipad*, cancelable*, rescatable*, early redemption, prepay*, prepago,
    kundbar*, kundigung*, (remboursement|rimborso) antici*, convertible*, convertibile, canjeable*, exchangeable, extendible
  sinking: >-
    sink*, amorti[sz]ing, amortizables?, amortissable, fondo de amortizacion, amortizacion(es)? (parcial|periodica|lineal|progresiva)\w*,
    pass thr(u|ough), tilgung*
  perpetual: perp, perpetu*, undated, sin vencimiento, ewig*
  default: default, defaulted, impag*, en mora, moros*, concurso, concursal, quiebra, insolven*, bankrupt*, non performing, flat trading, trading flat, ausgefallen, en defaut

# They hold one of the words above, and mean no such thing.
innocent: >-
  (renta|capital) variable, credit default swaps?, (por|by) default, default (prob|risk|rate)*, prob\w* (de |of )?(default|impago),
  loss given default, riesgo de (impago|default), option adjusted, (unit|sustainability) linked, call cent(er|re), margin call, call (money|account),
  (no|non|not|sin|without|nicht|sans) (es |tiene |en |in )?(opcion de |renta )?(?!vencimiento|performing)\w+( anticipad\w+)?, noncall*

# What a cell says where the bond has none of those features.
plain: >-
  fij[oa]s?, fixed, fix, fixe, fest*, fisso, fixo, f, zero, cero, z, bullet, (at|al|a) (maturity|vencimiento), in fine, endfallig, normal,
  plain, vanilla, straight, simple, standard, estandar, ordinari[oa], (a la|at) par, unic[oa], total, final, performing, explicito, implicito, al descuento, discount,
  ningun[oa]?, none, cupon, coupon, cpn, tipo, rate, interes
# Headings over such a statement: anything but a plain word, or a No under the last, is a feature.
kind_of_coupon: (tipo|clase|modalidad|naturaleza) (de )?(cupon|interes), (coupon|cpn|interest|interest rate|rate) typ(e)?, type (de |of )?(coupon|taux), (kupon|zins) ?(typ|art), tipo cedola
kind_of_redemption: (tipo|clase|modalidad|forma) (de )?(amortizacion|vencimiento|reembolso), (redemption|maturity|mty|amorti[sz]ation) typ(e)?
says_plain: bullet, fij[oa], fixed
# A heading such as `Variable 3` names no feature.
placeholder: variable, [a-z], \d+
"yes": si, s, x, y, yes, true, verdadero, oui, ja, j, sim, vrai, wahr
"no": no, n, false, falso, non, nein, nao, faux, falsch, 0, no aplica, not applicable

# What a column called Estructura may hold instead of codes.
kind_of_bond: >-
  senior, sr, junior, jr, sub, subordina*, (un)?secured, (non )?preferred, preferente*, tier, t[12], at1, mezzanine, hibrid*, hybrid, covered,
  cedulas?, hipotecari*, territorial*, garantizad*, titulizaci*, abs, mbs, rmbs, bonos?, bonds?, obligacion*, letras?, pagares?, strips?,
  principal, tramo, tranche, estructurad*, structured, swap, permuta, \d+

# Without a word about the purchase, it is most likely the market price.
mere_price: precio, price, px, prix, kurs, limpio, sucio, clean, dirty
quantity: units, unidades, titulos, cantidad, quantit*, qty, stuck*, anzahl, aantal, nombre de titres, (number|no|num) (of )?(bonds|securities)
currency: moneda, divisa, currency, ccy, crncy, curr?, devise, wahrung, valuta, moeda
# By name or, in a title, by code.
currencies:
  USD: usd, dolar(es)?, dollars?
  GBP: gbp, libras?, sterling, pounds?
  CHF: chf, francos? suizos?, swiss francs?
  JPY: jpy, yen(es)?
total: total*, sumas?, sum, subtotal, net[oa]?, netos, acumulad*, cumul*, saldo, gesamt*
counter: >-
  anos?, anyo, ejercicio, mes(es)?, trimestre, periodo, plazo, dias, edad, t, k, n, no, num, numero, orden, fila, linea, indice,
  years?, months?, quarter, period, term, days, age, row, line, index, time, step, jahr, monat, annee, mois
beside_a_counter: del?, of, proyeccion, projection, proj, natural, calendar, pago, payment, flujo
months: mes(es)?, months?, monat, mois
years: anos?, anyo, ejercicio, years?, jahr, annee
no_period: edad, age
discount: descuento, discount*, df, factor(es|s)?, fd, diskont*
continuous: (?<!mercado )continu(os?|as?|ous|ously|amente)?, cont comp\w*, cont$, stetig*, exponencial, exponential
not_continuous: no, not, non, anual(es)?, annual(ly)?, convertid*, converted
other_convention: >-
  (capitalizacion|compounding|compounded|convencion) (semestral|trimestral|mensual|simple|semi ?annual\w*|quarterly|monthly),
  (semi ?annual\w*|quarterly|monthly|simple) compound*, ^semi ?annual\w*$, ^semestral$, ^simple$, interes simple, simple interest,
  (tipos?|curva) (forward|a plazo|par), (forward|par) (rates?|curve|yields?)
period: anos?, ejercicio, mes, trimestre, periodo, t, years?, months?, quarter, period, jahr, monat, annee, mois
code: id, cod, codigo, code, ref, referencia, clave, key, cuenta, account, version, run

# A heading with one of these is about something that no check uses, whatever else it says.
unrelated: >-
  default (prob|risk|rate)\w*, prob\w* (de |of )?(default|impago), option adjusted,
  esg, asg, msci, sostenib*, sustainab*, (precio|tir|rentabilidad|cotizacion|tipo)s? (\w+ )?(de )?(mercado|actual|cierre), (market|mkt|current|last|closing) (\w+ )?(price|yield),
  px (last|mid|bid|ask), bid, ask, mid, ytm, ytw, yield to (maturity|worst), corrido, accru*, devengad*, courus, stuckzins*, tipo de cambio, (exchange|fx) rate,
  proximo cupon, proximo (pago|cobro), (next|nxt|previous|prev) (coupon|cpn|pay\w*), cupon anterior, (valor|coste) (contable|amortizado|en libros), (book|carrying) (value|amount), amorti[sz]ed cost,
  (years|time|days|anos|dias|plazo) (to|al|a|hasta el) (maturity|vencimiento), vida (residual|media), outstanding amount, amount (outstanding|issued), (volumen|saldo vivo) de (la )?emision,
  (factor|fator) (de )?descuento, discount factor, (fecha|date) (de )?(operacion|contratacion), trade date

# A heading with one of these could be that field, and no other.
hints:
  lots:
    description: descrip*, nombre, name
    issuer: emisor*, issuer, emittent*, emetteur, contrapart*, counterparty
    nominal: nominal*, notional, nocional, face
    coupon: cupon, coupon, cpn, kupon
    frequency: frec*, freq*, periodicidad, tenor
    maturity: vencim*, vto, vcto, maturity, mty, echeance, falligkeit
    redemption: amortizacion, reembolso, redemption
    issue_date: emision, issue
    purchase_price: precio, price, px, prix, kurs, compra, adq*, purchase*, acqui*
    purchase_amount: importe, efectivo, coste?, amount, compra, adq*, purchase*, acqui*
    purchase_yield: compra, adq*, purchase*, acqui*
    rating: &rating rating*, rtg, calif*, moody*, fitch, s p, sp, dbrs, notation
    purchase_rating: *rating
    excluded_from: exclu*
    policyholder_group: tomador*, policyholder*, vinculad*, related, intra ?(grupo|group)
    dividends: dividend*
    structure: estructura*, structure*
    last_coupon: penultim*, (ultimo|last) (cupon|coupon|regular)
    ex_coupon: ex ?(cupon|coupon|cpn|div\w*)
    factor: factor, pool, faktor
  groups:
    policyholders: tomador*, policyholder*, cliente, client, empresa, contratante, promotor
    profit_sharing: pb, particip*, profit*, beneficios
  general:
    general_rate: tipo, tasa, rate, interes
    simulation: simula*
  policies:
    annuity: capital*, rentas?, pension*, annuity, benefit*, prestaci*, primas?, premium*, gastos?, expense*, rescate, surrender, reversi*, crecim*, revalor*, growth

# Failing those, a heading with one of these is about something that no check uses.
harmless: >-
  gestor*, manag*, trader, mesa, desk, analista, analyst, responsable, owner, autor, author, usuario, user, contact*, e ?mail, correo, telefono, phone,
  elaborad*, preparad*, prepared, revisad*, revisor, reviewed, aprobad*, approved, validad*, verificad*, checked, firma*, conciliad*, reconciled, auditor*,
  custodi*, depositari*, depot*, broker, intermediario, mediador, agente, agent, canal, channel, oficina, sucursal, branch, departamento, department, area, unidad de negocio,
  notas?, notes?, coment*, comment*, observ*, remarks?, bemerkung*, ayuda, help, fuente, source, origen, sistema, system, version, fichero, archivo, file, informe, report*,
  ticker, cusip, sedol, figi, wkn, bloomberg, bbg, reuters, ric, lei, cic, nace, cnae, gics, nif, cif, dni, nie, sap, intern[oa]?, internal, id, cod, codigo, code, ref, referencia, reference,
  cuenta, account, contab*, ledger, libro, book, cartera, subcartera, portfolio, estrategia, strategy, mandato, mandate, centro de coste, cost cent(er|re), ifrs*, niif*, pcea, sppi,
  (sub)?sector*, secteur, branche, industr*, pais, country, pays, land, region, zona, provincia, ciudad, city, domicilio, direccion, address, postal, cp, bolsa, exchange, plaza, mercado, market, cotiza*, listed, liquid*,
  pes[oa]s?, weight*, ponderaci*, poids, gewicht*, dur, duraci*, duration, convex*, sensib*, dv01, pv01, bpv, spread*, diferencial, oas, volatil*, beta, pd, lgd, scr, cqs, riesgo, risk, solvenc*, score,
  tir, irr, yield, yld, rentabilidad, rendimiento, rendite, rendement, return, pignor*, pledged, garant*, guarant*, colateral, collateral, elegib*, eligib*, operacion, trade, deal, boleta, ticket,
  plusval*, minusval*, (un)?reali[sz]ed, gain*, p l, pnl, deterioro, impairment, variaci*, change, nivel, level, jerarquia, stage, fase, seniority, prelacion, rank*, verde, green, benchmark,
  producto, product, ramo, modalidad, negocio, business, lob, segment*, colectivo, clasificaci*, classification, categor*, etiqueta, tag, estado, status, situacion,
  valoracion, valuation, cierre, as of, datos del, extrac*, carga, load*, actualiza*, updated?, modifica*, modified, alta, creacion, created, registro, revision, review, emitido, timestamp,
  trimestre, quarter, ejercicio, periodo, period, fila, row, linea, line, orden, idioma, language,
  asegurad*, insured, beneficiari*, apellidos?, surname, nombre, name, edad, age, iban, certificado, provision*, reserv*, efecto, inception
