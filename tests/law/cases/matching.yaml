# Orden EHA/339/2007, arts. 2.1, 2.3 and 5.
given:
  Activos:
    a: &bond {Clase: renta fija, Nominal: 1000, Cupón: 0, Vencimiento: 2024-12-31, TIR de compra: 0.04, Calificación: AA}
  Pasivos: {2024-12-31: 1000}
cases:
  Flows that coincide comply, at 95% of the yield:
    checks: {matching.monthly: pass, matching.year_end: pass, matching.final_balance: pass, rate.determined: pass}
    figures: {net_asset_value: = 1000 / 1.038, method_rate: = 0.95 * 0.04, mean_net_yield: 0.038, final_balance: 0}
    result: {status: compliant}
  A final balance one cent short fails:
    {Pasivos: {2024-12-31: 1000.01}, checks: {matching.final_balance: {status: fail, margin: -0.01}}}
  Expenses are payments:
    {Pasivos: {2024-12-31: {Prestaciones: 1000, Gastos: 0.01}}, checks: {matching.final_balance: fail}}
  A deficit may equal the payments of the month and the two before:
    Activos: {a: {Vencimiento: 2024-04-30}}
    Pasivos: {2024-01-31: 100, 2024-04-30: 900}
    checks: {matching.monthly: {status: pass, value: 100, limit: 100}}
  It may not outlive that window:
    Activos: {a: {Vencimiento: 2024-05-31}}
    Pasivos: {2024-01-31: 0.01, 2024-02-29: 100, 2024-05-31: 800}
    checks: {matching.monthly: {status: fail, value: 100.01, limit: 100}}
    figures: {months_failed: 1, lowest_balance: -100.01}
  Payments already made widen the window for a deficit brought forward:
    Grupo: {Saldo inicial: -100}
    Activos: {a: {Vencimiento: 2024-02-29}}
    Pasivos: &past {2023-10-31: 500, 2023-11-30: 60, 2023-12-31: 40, 2024-12-31: 800}
    checks: {matching.monthly: pass}
    figures: {final_balance: = 1000 - 100 - 800}
  Payments three months back do not:
    {Grupo: {Saldo inicial: -100.01}, Activos: {a: {Vencimiento: 2024-02-29}}, Pasivos: *past, checks: {matching.monthly: fail}}
  A deficit on a valuation date of 31 December may be 12.5% of that year's payments:
    {Grupo: {Saldo inicial: -75}, Activos: {a: {Vencimiento: 2024-01-31}}, Pasivos: *past, checks: {matching.year_end: {status: pass, limit: = 0.125 * 600}}}
  On that date too, one cent more fails:
    {Grupo: {Saldo inicial: -75.01}, Activos: {a: {Vencimiento: 2024-01-31}}, Pasivos: *past, checks: {matching.year_end: fail}}
  Without that year's payments the deficit cannot be tested:
    {Grupo: {Saldo inicial: -1}, Activos: {a: {Vencimiento: 2024-01-31}}, Pasivos: {2024-12-31: 800}, checks: {matching.year_end: not_evaluable}}
  A deficit at a month-end valuation may equal the payments of that month and the two before:
    date: 2024-09-30
    Grupo: {Saldo inicial: -100}
    Activos: &soon {a: {Vencimiento: 2024-10-31}}
    Pasivos: &quarter {2024-06-30: 500, 2024-07-01: 60, 2024-09-30: 40, 2024-12-31: 800}
    checks: {matching.monthly: {status: pass, value: 100, limit: 100}}
  A cent more fails, although October's receipt repays it, and a cent of cash cures it:
    date: 2024-09-30
    Grupo: {Saldo inicial: -100.01}
    Activos: *soon
    Pasivos: *quarter
    checks: {matching.monthly: fail}
    result: {cash_remedy: {amount: 0.01, first_breach: "2024-09-30"}}
  Cash is set against that deficit:
    date: 2024-09-30
    Grupo: {Saldo inicial: -130}
    Activos: {<<: *soon, b: {Clase: tesorería, Valor de mercado: 30}}
    Pasivos: *quarter
    checks: {matching.monthly: {status: pass, value: 100}}
  With no past payments it cannot be tested:
    {date: 2024-09-30, Grupo: {Saldo inicial: -1}, Activos: *soon, Pasivos: {2024-12-31: 800}, names: {matching.monthly: Grupos.Saldo inicial}}
  Between month-ends the law sets it no limit:
    {date: 2024-09-29, Grupo: {Saldo inicial: -1}, Activos: {a: {Vencimiento: 2024-09-30}}, Pasivos: {2024-12-31: 800}, checks: {matching.monthly: pass}}
  A positive opening balance is no asset:
    {Grupo: {Saldo inicial: 0.01}, names: {matching.final_balance: Grupos.Saldo inicial, rate.determined: Grupos.Saldo inicial}}
  A year-end deficit that this year's unlisted payments could allow says how much they must be:
    # 100 / 0.125 = 800 in the year, of which 100 are listed.
    date: 2024-06-30
    Activos: {a: {Vencimiento: 2025-01-31}}
    Pasivos: {2024-12-31: 100, 2025-01-31: 800}
    checks: {matching.year_end: fail}
    remedy: {matching.year_end: "entre el 01/01/2024 y el 30/06/2024 suman al menos 700,00 €"}
  A year-end deficit may be 12.5% of the year's payments, past ones included:
    date: 2024-06-30
    Activos: {a: {Vencimiento: 2025-01-31}}
    Pasivos: {2023-12-31: 900, 2024-03-31: 700, 2024-12-31: 100, 2025-01-31: 800}
    checks: {matching.year_end: {status: pass, value: 100, limit: = 0.125 * 800}}
  A cent more fails:
    date: 2024-06-30
    Activos: {a: {Vencimiento: 2025-01-31}}
    Pasivos: {2023-12-31: 900, 2024-03-31: 699.99, 2024-12-31: 100.01, 2025-01-31: 800}
    checks: {matching.year_end: fail, matching.monthly: pass}
    figures: {year_ends_failed: 1}
  A surplus earns the general rate:
    General: &rate {Tipo máximo: 0.016}
    Pasivos: {2025-12-31: 1016}
    checks: {matching.final_balance: pass}
    figures: {final_balance: = 1000 * 1.016 - 1016}
  A deficit costs half as much again:
    General: *rate
    Pasivos: {2024-06-30: 500, 2024-12-31: 100}
    figures: {final_balance: = 1000 - 100 - 500 * 1.024 ** 0.5}
  An insured forward rate replaces the general rate for its period alone:
    General: *rate
    Tipos a plazo: [{Desde: 2025-12-31, Hasta: 2026-12-31, Tipo: 0.01, Contrato: permuta, Referencia: IRS 1}]
    Pasivos: {2027-12-31: 1000}
    figures: {final_balance: = 1000 * 1.016 * 1.01 * 1.016 - 1000}
  A deficit costs one and a half times the forward rate:
    Tipos a plazo: [{Desde: 2023-12-31, Hasta: 2024-12-31, Tipo: 0.02, Contrato: Regulated market, Referencia: F 1}]
    Pasivos: {2024-06-30: 500, 2024-12-31: 100}
    figures: {final_balance: = 900 - 500 * 1.03 ** 0.5}
  A forward rate with no contract leaves the balances open:
    {Tipos a plazo: [&forward {Desde: 2023-12-31, Hasta: 2024-12-31, Tipo: 0.02, Referencia: IRS 1}], names: {matching.monthly: Tipos a plazo.Contrato}}
  So does a contract that is neither on a market nor a swap:
    {Tipos a plazo: [{<<: *forward, Contrato: previsión interna}], names: {matching.final_balance: Tipos a plazo.Contrato}}
  And one with no reference:
    {Tipos a plazo: [{<<: *forward, Contrato: permuta, Referencia: pendiente}], names: {matching.year_end: Tipos a plazo.Referencia}}
  A forward rate that has run out needs none:
    {Tipos a plazo: [{Desde: 2022-12-31, Hasta: 2023-12-31, Tipo: 0.02}], result: {status: compliant}}
  The published rate is used when the workbook gives none:
    General: &no_rate {Tipo máximo: null}
    Pasivos: {2025-12-31: 1000}
    figures: {reinvestment_rate: 0.0188, final_balance: 18.8}
  An unknown year's rate is never borrowed:
    {date: 2024-01-01, General: *no_rate, names: {matching.monthly: General.Tipo máximo}}
  Another currency does not take the euro's rate:
    {General: *rate, Grupo: {Moneda: USD}, names: {matching.final_balance: Grupos.Tipo máximo}}
  It takes its own:
    {General: *rate, Grupo: {Moneda: USD, Tipo máximo: 0.02}, Pasivos: {2025-12-31: 1000}, figures: {final_balance: 20}}
  The simplified balance pays on the 15th and collects at month-end:
    General: *rate
    Grupo: {Saldo: simplificado}
    Activos: {a: {Vencimiento: 2024-12-01}}
    checks: {matching.final_balance: pass, matching.monthly: pass}
    figures: {final_balance: = 1000 - 1000 * 1.016 ** (15 / 360)}
  A receipt one day late is not route (a):
    General: *rate
    Grupo: {Saldo: simplificado}
    Pasivos: {2024-12-30: 1000}
    checks: {matching.final_balance: fail}
  Receipts after the last payment's month do not pay it, though they have value:
    Activos: {a: {Vencimiento: 2025-01-01}}
    checks: {matching.final_balance: fail}
    figures: {final_balance: -1000, net_asset_value: = 1000 / 1.038 ** (361 / 360)}
  Cash and an idle money-market fund are an opening balance:
    Activos: {b: {Clase: tesorería, Valor de mercado: 30}, c: {Clase: fondo monetario, Valor de mercado: 20}}
    figures: {final_balance: 50, net_asset_value: = 50 + 1000 / 1.038, mean_net_yield: 0.038, method_rate: = 1000 / (50 + 1000 / 1.038) - 1}
  Cash with no amount is asked for:
    {Activos: {b: {Clase: tesorería}}, names: {matching.monthly: Activos.Valor de mercado}}
  A blank coupon is not a zero coupon:
    {Activos: {a: {Cupón: null}}, names: {matching.final_balance: Activos.Cupón}}
  A group with no future payments proves nothing:
    {Pasivos: {2023-12-31: 1000}, names: {matching.final_balance: Pasivos.Prestaciones}}

  Future premiums are receipts from 21 February 2007:
    date: 2007-02-21
    Pasivos: &premiums {2024-12-31: {Prestaciones: 1100, Primas: 100}}
    checks: {matching.final_balance: pass}
    figures: {method_rate: 0.038}
    result: {status: compliant}
  The day before, they barred the method: {date: 2007-02-20, Pasivos: *premiums, checks: {premiums.allowed: fail}}
  A premium already collected did not:
    {date: 2007-02-20, Pasivos: {2007-02-20: {Primas: 900}, 2024-12-31: 1000}, checks: {premiums.allowed: pass}}

  A callable bond brings its coupons to the call, and no redemption:
    Activos: {a: {Cupón: 0.05, Vencimiento: 2030-12-31, Próxima call: 2025-12-31}}
    Pasivos: {2030-12-31: 100}
    figures: {final_balance: 0, net_asset_value: = 50 / 1.038 + 50 / 1.038 ** 2}
  A redemption listed on the call date does not count, whichever row comes last:
    Activos: {a: {Vencimiento: 2030-12-31, Próxima call: 2024-12-31}}
    Flujos: [[a, 2024-06-30, 50], [a, 2024-12-31, 1000], [a, 2024-12-31, 50]]
    checks: {matching.final_balance: fail}
    figures: {final_balance: = 50 - 1000}
  A counterparty's option does not cancel what the insurer must pay:
    Activos: {s: &swap {Clase: permuta, TIR de compra: 0.04, Calificación: AA, Próxima call: 2024-03-31}}
    Flujos: [[s, 2024-06-30, -10]]
    checks: {matching.final_balance: fail}
    figures: {final_balance: -10}
  Excluded flows leave the value and the balances:
    Activos: {a: {Cupón: 0.05, Vencimiento: 2025-12-31, Excluir desde: 2025-12-31}}
    Pasivos: {2024-12-31: 50, 2025-12-31: 1}
    checks: {matching.final_balance: fail}
    figures: {net_asset_value: = 50 / 1.038}
  A positive final balance may be taken off at the mean net yield:
    Grupo: &reduce {Reducción: saldo final}
    Pasivos: {2024-12-31: 900}
    figures: {net_asset_value: = (1000 - 100) / 1.038, method_rate: 0.038}
  Otherwise it lowers the rate:
    {Pasivos: {2024-12-31: 990}, figures: {method_rate: = 990 / (1000 / 1.038) - 1}}
  A balance that a later outflow will consume is not taken off twice:
    Grupo: *reduce
    Activos: {s: &plain_swap {<<: *swap, Próxima call: null}}
    Flujos: [[s, 2025-12-31, -100]]
    Pasivos: {2024-12-31: 900}
    checks: {matching.final_balance: pass}
    figures: {reduction: 0, net_asset_value: = 1000 / 1.038 - 100 / 1.04 ** 2} # An outflow keeps its gross yield.
  Every outflow after the last benefit must be met, not only the last:
    Activos: {s: *plain_swap}
    Flujos: [[s, 2025-06-30, -500], [s, 2030-06-30, 501], [s, 2031-06-30, -1]]
    checks: {matching.final_balance: {status: fail, value: -500}}

  The yield comes from the price paid:
    Activos: {a: {TIR de compra: null, Fecha de compra: 2022-12-31, Precio de compra: 90}}
    assets: {a: {irr: = (100 / 90) ** 0.5 - 1}}
  A negative yield is multiplied too, with a notice:
    {Activos: {a: {TIR de compra: -0.01}}, figures: {method_rate: -0.0095}, notices: [negative_yield]}
  With no price there is no rate:
    {Activos: {a: {TIR de compra: null, Fecha de compra: 2022-12-31}}, names: {rate.determined: Activos.Precio de compra}}
  A lot with two yields, 5% and 20%, is reported:
    Activos: {s: {Clase: permuta, Calificación: AA, Fecha de compra: 2023-12-31, Importe de compra: 1000}}
    Flujos: [[s, 2024-12-31, 2250], [s, 2025-12-31, -1260]]
    names: {rate.determined: Activos.TIR de compra}
    figures: {max_rate: null, provision: null}
  A lot with no yield is reported:
    Activos: {s: {Clase: permuta, Calificación: AA, Fecha de compra: 2023-12-31, Importe de compra: 100}}
    Flujos: [[s, 2024-12-31, 150], [s, 2025-12-31, -100]]
    names: {rate.determined: Activos.TIR de compra}
  A group with two implied rates is reported:
    Activos: {a: null, cash: {Clase: tesorería, Valor de mercado: 1000}}
    Pasivos: {2024-12-31: 2250, 2025-12-31: {Primas: 1260}}
    checks: {rate.determined: not_evaluable}
