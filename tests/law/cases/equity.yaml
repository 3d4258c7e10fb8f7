# Orden EHA/339/2007, arts. 3.2, 3.4 to 3.6. A bond pays 3000, and shares cover a later 1000.
given:
  Grupo: {Método: duraciones, Fecha de inicio: 2015-12-31, Curva: zero, Tipo de prima: 0.05, Provisión contabilizada: 4000, RV inicial: 1000, Provisión inicial: 4000}
  Curvas: {zero: {1: 0}, state: {10: 0.02, 20: 0.04}}
  Activos:
    a: &bond {Clase: renta fija, Nominal: 3000, Cupón: 0, Vencimiento: 2030-12-31, TIR de compra: 0, Calificación: AA}
    e: &shares {Clase: renta variable, Fecha de compra: 2023-12-31, Importe de compra: 1000, Valor de mercado: 2000, Calificación: A, Rentabilidad asignada: 0, Curva de compra: zero, Frecuencia de negociación: 0.8001}
  Pasivos: {2030-12-31: 3000, 2038-12-31: &covered {Prestaciones: 1000, Cubierto con RV: 1000}}
cases:
  Equity exactly at every limit complies, and its payments leave the tests:
    checks: {equity.initial_share: pass, equity.long_liabilities: pass, equity.funded: pass, equity.share: pass, equity.trading: pass, equity.return: pass, equity.top_up: not_applicable, equity.losses: not_applicable}
    figures: {asset_value: 3000, liability_value: 3000, provision: 4000}
    factors: {e: 0.93}
    result: {status: compliant}
  A cent over 25% at the start fails: {Grupo: {RV inicial: 1000.01}, checks: {equity.initial_share: fail}}
  Equity bought by the start counts, whatever is typed:
    Grupo: {Fecha de inicio: 2023-12-31, RV inicial: 0, Provisión inicial: 3999.96}
    checks: {equity.initial_share: {status: fail, value: 1000, limit: 999.99}}
    notices: [initial_equity_understated]
  Equity bought a day later does not:
    {Grupo: {Fecha de inicio: 2023-12-30, RV inicial: 0, Provisión inicial: 3999.96}, checks: {equity.initial_share: pass}}
  So the start date is asked for:
    {Grupo: {Fecha de inicio: null}, names: {equity.initial_share: Grupos.Fecha de inicio}}
  A recent initial provision far above all the payments gets a warning:
    {Grupo: {Fecha de inicio: 2023-12-31, Provisión inicial: 4801}, notices: [initial_provision_high]}
  One issuer with over half of the equity gets a warning:
    Activos: {e: {Emisor: "Una, S.A.", Valor de mercado: 1000.01}, f: {<<: *shares, Emisor: Otra, Importe de compra: 0.01, Valor de mercado: 1000}}
    notices: [equity_concentrated]
  Half gets none:
    Activos: {e: {Emisor: "Una, S.A.", Valor de mercado: 1000}, f: {<<: *shares, Emisor: Otra, Importe de compra: 0.01, Valor de mercado: 1000}}
    no_notices: [equity_concentrated]
  Equity just bought and now worth twice its cost gets a warning: {notices: [equity_off_cost]}
  An implausible purchase curve is a doubt:
    {Curvas: {state: {20: 0.0701}}, Activos: {e: {Curva de compra: state}}, doubts: {data.curve: [odd_curve]}}
  Today's cost over that amount gets a notice:
    {Grupo: {RV inicial: 900, Provisión inicial: 3600}, checks: {equity.initial_share: pass}, notices: [equity_cost_above]}
  A cent over half the provision fails: {Activos: {e: {Valor de mercado: 2000.01}}, checks: {equity.share: fail}}
  With no booked provision the computed one is the base:
    {Grupo: {Provisión contabilizada: null}, checks: {equity.share: {status: pass, limit: 2000}}}
  Trading on exactly 80% of days is not enough:
    {Activos: {e: {Frecuencia de negociación: 0.8}}, checks: {equity.trading: fail}}
  A daily-dealing fund counts as equity, with no rating or trading:
    Activos: {e: {Clase: fondo de reembolso diario, Calificación: null, Frecuencia de negociación: null}}
    checks: {equity.trading: not_applicable, equity.share: pass}
    factors: {e: 0.93}
  So does an exchange-traded fund, which must trade:
    {Activos: {e: {Clase: fondo cotizado, Calificación: null, Frecuencia de negociación: 0.5}}, checks: {equity.trading: fail}, factors: {e: 0.93}}
  Unrated shares are refused, and leave their payments unfunded:
    {Activos: {e: {Calificación: NR}}, checks: {assets.rating: fail, equity.funded: fail}}
  Equity may not cost a cent more than the distant payments:
    {Activos: {e: {Importe de compra: 1000.01}}, checks: {equity.long_liabilities: fail}}
  Each purchase adds to those before it:
    Activos: {f: {<<: *shares, Fecha de compra: 2022-12-31, Importe de compra: 0.01}}
    checks: {equity.long_liabilities: {status: fail, value: 1000.01, limit: 1000}}
  A covered payment exactly ten years after purchase is too soon:
    {Pasivos: {2030-12-31: 3000, 2033-12-31: *covered, 2040-12-31: 1000}, checks: {equity.long_liabilities: fail}}
  A day later it is not:
    {Pasivos: {2030-12-31: 3000, 2034-01-01: *covered}, checks: {equity.long_liabilities: pass}}
  A later lot may cover only the later payments:
    Activos: {e: {Fecha de compra: 2019-12-31}, f: {<<: *shares, Cubre desde: 2038-12-31}}
    Pasivos: &two {2030-12-31: {Prestaciones: 4000, Cubierto con RV: 1000}, 2038-12-31: *covered, 2040-12-31: 1000}
    checks: {equity.long_liabilities: pass, equity.funded: pass}
  Its surplus cannot fund the earlier ones:
    Activos: {e: {Fecha de compra: 2019-12-31, Importe de compra: 999.99}, f: {<<: *shares, Importe de compra: 1500, Cubre desde: 2038-12-31}}
    Pasivos: *two
    checks: {equity.funded: fail}
  A lot spent on the earlier payments lends its return to no later one:
    Activos:
      e: {Rentabilidad asignada: 0.04, Importe de compra: = 1000 / 1.04 ** 7}
      f: {<<: *shares, Importe de compra: 999.99, Cubre desde: 2038-12-31}
    Pasivos: *two
    checks: {equity.funded: {status: fail, margin: -0.01}}
  Equity a cent short of its payments fails: {Activos: {e: {Importe de compra: 999.99}}, checks: {equity.funded: fail}}
  Dividends come off the carrying value: {Activos: {e: {Dividendos: 0.01}}, checks: {equity.funded: fail}}
  Payments marked as covered with no equity at all fail: {Activos: {e: null}, checks: {equity.funded: fail}}
  Equity that covers nothing is reported:
    {Pasivos: {2030-12-31: 3000, 2038-12-31: 1000}, names: {equity.funded: Activos.Id, rate.determined: Activos.Id}}
  Equity's value is its grown cost, carried to its payments and brought back at 93%:
    Activos: {e: {Fecha de compra: 2021-12-31, Rentabilidad asignada: 0.03, Dividendos: 20}}
    assets: {e: {net_value: = (1000 * 1.03 ** 2 - 20) * (1.03 / 1.0279) ** 15}}
  # (12 x 1000 x 2.4% + 18 x 1000 x 3.6%) / (12 x 1000 + 18 x 1000) = 3.12%
  The assigned return may equal State yields weighted by term and amount:
    Activos: {e: {Curva de compra: state, Rentabilidad asignada: 0.0312}}
    Pasivos: &spread {2030-12-31: 3000, 2035-12-31: *covered, 2041-12-31: *covered}
    checks: {equity.return: {status: pass, limit: 0.0312}}
  It may not exceed them:
    {Activos: {e: {Curva de compra: state, Rentabilidad asignada: 0.031201}}, Pasivos: *spread, checks: {equity.return: fail}}
  Each blank of an equity lot is asked for:
    Grupo: {RV inicial: null}
    Activos: {e: {Valor de mercado: null, Frecuencia de negociación: null, Curva de compra: null, Rentabilidad asignada: null}}
    names: {equity.initial_share: Grupos.RV inicial, equity.share: Activos.Valor de mercado, equity.trading: Activos.Frecuencia de negociación, equity.long_liabilities: Activos.Curva de compra, equity.return: Activos.Rentabilidad asignada, equity.funded: Activos.Rentabilidad asignada}

  # The gap is 4000 - 3000 - 400 = 600.
  No top-up is due a day before the last five years:
    Activos: &fallen {e: {Valor de mercado: 400}, t: &top_up {Clase: tesorería, Valor de mercado: 120, Afectación: complemento, Fecha de afectación: 2023-12-31}}
    Pasivos: {2030-12-31: 3000, 2029-01-01: *covered}
    checks: {equity.top_up: not_applicable}
  With five years left a fifth of the gap is due:
    Activos: *fallen
    Pasivos: &five {2030-12-31: 3000, 2028-12-31: *covered}
    checks: {equity.top_up: {status: pass, limit: = 600 / 5}}
  A cent less fails:
    {Activos: {<<: *fallen, t: {<<: *top_up, Valor de mercado: 119.99}}, Pasivos: *five, checks: {equity.top_up: fail}}
  A deficit brought forward widens the gap:
    Grupo: {Saldo inicial: -100}
    Activos: *fallen
    Pasivos: *five
    checks: {equity.top_up: {status: fail, value: 120, limit: = (600 + 100) / 5}}
  With four years left, a quarter:
    {Activos: *fallen, Pasivos: {2030-12-31: 3000, 2027-12-31: *covered}, checks: {equity.top_up: {status: fail, limit: 150}}}
  With three, a third:
    {Activos: *fallen, Pasivos: {2030-12-31: 3000, 2026-12-31: *covered}, checks: {equity.top_up: {limit: 200}}}
  With two, half:
    {Activos: *fallen, Pasivos: {2030-12-31: 3000, 2025-12-31: *covered}, checks: {equity.top_up: {limit: 300}}}
  With one, all of what earlier top-ups left:
    Activos: {<<: *fallen, t: {<<: *top_up, Fecha de afectación: 2023-12-30}}
    Pasivos: {2030-12-31: 3000, 2024-12-31: *covered}
    checks: {equity.top_up: {status: fail, value: 0, limit: = 600 - 120}}
  A top-up that is due with nothing earmarked is asked for:
    {Activos: {e: {Valor de mercado: 400}}, Pasivos: *five, names: {equity.top_up: Activos.Afectación}}
  A realised loss is replaced by assets assigned this year:
    Grupo: {Pérdida realizada: 120}
    Activos: {r: &replacement {<<: *top_up, Afectación: reposición, Fecha de afectación: 2023-01-01}}
    checks: {equity.losses: pass}
  A cent of loss left over fails:
    {Grupo: {Pérdida realizada: 120.01}, Activos: {r: *replacement}, checks: {equity.losses: fail}}
  Last year's assets, top-ups and more equity replace nothing:
    Grupo: {Pérdida realizada: 120}
    Activos: {r: {<<: *replacement, Fecha de afectación: 2022-12-31}, t: *top_up, e: {Afectación: reposición}}
    checks: {equity.losses: {status: fail, value: 0}}
