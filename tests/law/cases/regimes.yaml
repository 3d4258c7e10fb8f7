# ROSSP art. 33.1 and transitional provision 2; Real Decreto 1060/2015, additional provision 5.
# One payment of 1000 in two years. The published rates are 1.88% for 2023 and 2.60% for 2008.
given:
  General: {Tipo máximo: null, Curva libre de riesgo: rfr}
  Grupo: {Método: general, Fecha de inicio: 2008-06-30, Previsto en base técnica: null, Curva: market}
  Curvas: {rfr: {1: 0.01, 2: 0.03}, market: {1: 0.04}}
  Activos:
    a: {Clase: deuda pública, Nominal: 1000, Cupón: 0, Vencimiento: 2025-12-31, TIR de compra: 0.04, Valor de mercado: 800}
  Pasivos: {2025-12-31: 1000}
cases:
  The general ceiling is the year's published rate, and needs no assets:
    Grupo: {Tipo aplicado: 0.01}
    Activos: {a: null}
    result: {status: compliant, requirements_only: false}
    checks: {booking.given: pass, rate.determined: pass, rate.real_return: not_applicable}
    figures: {max_rate: 0.0188, provision: = 1000 / 1.0188 ** 2}
    notices: [real_return_untested]
  With nothing booked, nothing has been compared:
    {names: {booking.given: Grupos.Tipo aplicado}, result: {status: incomplete}}
  A booked provision is enough to compare:
    {Grupo: {Provisión contabilizada: 1000}, result: {status: compliant}}
  The rate and the provision may be at their limits:
    Grupo: {Tipo aplicado: 0.0188, Provisión contabilizada: 963.43} # 1000 / 1.0188 ** 2 = 963.434
    checks: {rate.applied: pass, provision.booked: pass}
  The least step beyond fails:
    Grupo: {Tipo aplicado: 0.01880001, Provisión contabilizada: 963.42}
    checks: {rate.applied: fail, provision.booked: fail}
  The surrender value is a floor:
    Grupo: {Valor de rescate: 990, Provisión contabilizada: 989.99}
    checks: {surrender.floor: fail, provision.booked: fail}
    figures: {provision: 990}
  A lower rate in the workbook wins, with a notice:
    {General: {Tipo máximo: 0.018}, figures: {max_rate: 0.018}, notices: [rate_differs], doubts: {data.general_rate: []}}
  The published rate itself raises no doubt:
    {General: {Tipo máximo: 0.0188}, doubts: {data.general_rate: []}}
  A higher one is a doubt, and the published one is used:
    {General: &higher {Tipo máximo: 0.0189}, figures: {max_rate: 0.0188}, doubts: {data.general_rate: [above_published]}}
  So it is in the group's own cell:
    {Grupo: *higher, figures: {max_rate: 0.0188}, names: {data.general_rate: Grupos.Tipo máximo}}
  And among the yields:
    Rendimientos: [{Fecha: 2023-01-31, Tipo: 0.0189, Serie: publicado}]
    figures: {max_rate: 0.0188}
    names: {data.general_rate: Rendimientos.Tipo}
  And for the year of effect:
    Grupo: {Método: año de efecto, Tipo del año de efecto: 0.0261}
    figures: {max_rate: 0.026}
    names: {data.general_rate: Grupos.Tipo del año de efecto}
  Once explained, the typed one is used:
    General: *higher
    Grupo: {Tipo aplicado: 0.0189}
    Aclaraciones: [{Duda: data.general_rate, Texto: Es el de la resolución de la DGSFP.}]
    figures: {max_rate: 0.0189}
    result: {status: compliant}
  An explanation of one lot does not raise the rate:
    General: *higher
    Aclaraciones: [{Duda: data.general_rate, Id: a, Texto: Es el de la resolución de la DGSFP.}]
    figures: {max_rate: 0.0188}
    notices: [idle_explanation]
  In an unknown year it may be the highest ever published, 3.20%:
    {date: 2024-06-30, General: {Tipo máximo: 0.032}, doubts: {data.general_rate: []}}
  It may not be higher:
    {date: 2024-06-30, General: {Tipo máximo: 0.0321}, figures: {max_rate: 0.0321}, doubts: {data.general_rate: [above_highest]}}
  Nor may a computed one:
    date: 2009-06-30
    Rendimientos: [{Fecha: 2008-12-31, Tipo: 0.054}]
    figures: {max_rate: = 0.6 * 0.054}
    doubts: {data.general_rate: [above_highest]}
  The formula takes the year before's published rate over a higher typed one:
    date: 2024-06-30
    Rendimientos:
      - {Fecha: 2023-12-31, Tipo: 0.03, Plazo: 10}
      - {Fecha: 2023-12-31, Tipo: 0.04, Plazo: 30}
      - {Fecha: 2023-12-31, Tipo: 0.025, Plazo: 11, Serie: swap}
      - {Fecha: 2023-01-31, Tipo: 0.03, Serie: publicado}
    figures: {max_rate: = 0.6 * 0.035 + 0.5 * (0.0188 - 0.025)}
    doubts: {data.general_rate: [above_published]}
  Another currency's rate has nothing to be contrasted with:
    {Grupo: {Moneda: USD, Tipo máximo: 0.04}, Activos: {a: null}, doubts: {data.general_rate: []}, notices: [foreign_rate_declared]}
  An unknown year does not borrow its neighbour's rate:
    {date: 2024-01-01, names: {rate.determined: General.Tipo máximo}, figures: {max_rate: null}}
  Another currency does not take the euro's rate:
    {General: {Tipo máximo: 0.02}, Grupo: {Moneda: USD}, Activos: {a: null}, names: {rate.determined: Grupos.Tipo máximo}}
  Profit sharing caps the general rate:
    {Grupo: {Participación en beneficios: true, Tipo de prima: 0.01}, figures: {max_rate: 0.01}}
  Without it the premium rate is no cap:
    {Grupo: {Tipo de prima: 0.01}, figures: {max_rate: 0.0188}}
  A cap with no premium rate is asked for:
    {Grupo: {Participación en beneficios: true}, names: {rate.determined: Grupos.Tipo de prima}}

  A real return equal to the rate used passes:
    {Grupo: {Rentabilidad real: 0.015, Tipo aplicado: 0.015}, checks: {rate.real_return: pass, rate.applied: pass}}
  A real return below the rate used fails, and becomes the ceiling:
    Grupo: {Rentabilidad real: 0.015, Tipo aplicado: 0.01500001}
    checks: {rate.real_return: fail, rate.applied: fail}
    figures: {max_rate: 0.015, provision: = 1000 / 1.015 ** 2}
  A negative real return does too:
    {Grupo: {Rentabilidad real: -0.01, Tipo aplicado: 0}, checks: {rate.real_return: fail}, figures: {provision: = 1000 / 0.99 ** 2}}
  A higher real return does not raise the ceiling:
    {Grupo: {Rentabilidad real: 0.05}, checks: {rate.real_return: pass}, figures: {max_rate: 0.0188}}
  Sufficiency shown beforehand sets the real return aside:
    Grupo: {Rentabilidad real: 0.015, Tipo aplicado: 0.0188, Suficiencia acreditada: true}
    notices: [sufficiency_declared]
    checks: {rate.real_return: not_applicable, rate.applied: pass}

  A contract of 31 December 2015 keeps the rate:
    {Grupo: {Fecha de inicio: 2015-12-31}, figures: {max_rate: 0.0188}}
  One of 1 January 2016 takes the curve:
    {Grupo: &new {Fecha de inicio: 2016-01-01}, figures: {max_rate: 0.03, provision: = 1000 / 1.03 ** 2}}
  The flat equivalent gives the same value:
    # 1000 v + 1000 v ** 2 = V, so v = (sqrt(1 + 4 V / 1000) - 1) / 2.
    Grupo: *new
    Pasivos: &two {2024-12-31: 1000, 2025-12-31: 1000}
    figures:
      provision: = 1000 / 1.01 + 1000 / 1.03 ** 2
      max_rate: = 2 / ((1 + 4 * (1 / 1.01 + 1 / 1.03 ** 2)) ** 0.5 - 1) - 1
  Profit sharing caps the curve term by term:
    Grupo: {<<: *new, Participación en beneficios: true, Tipo de prima: 0.02}
    Pasivos: *two
    figures: {provision: = 1000 / 1.01 + 1000 / 1.02 ** 2}
  A lower real return replaces the curve:
    {Grupo: {<<: *new, Rentabilidad real: 0.02}, figures: {provision: = 1000 / 1.02 ** 2}}
  Eight tenths of the adaptation are due at the end of 2023:
    {Grupo: {Adaptado a la curva: true}, figures: {provision: = 800 / 1.03 ** 2 + 200 / 1.0188 ** 2}}
  The market curve does not stand in for the risk-free one:
    {General: {Curva libre de riesgo: null}, Grupo: *new, names: {rate.determined: General.Curva libre de riesgo}}
  With no contract date the ceiling is unknown:
    {Grupo: {Fecha de inicio: null}, names: {rate.determined: Grupos.Fecha de inicio}}

  Receipts that last as long as payments keep the rate of the year of effect:
    Grupo: &effect {Método: año de efecto, Tipo aplicado: 0}
    result: {status: compliant}
    checks: {effect.uncertain_assets: pass}
    figures: {max_rate: 0.026, receipts_macaulay: 2, payments_macaulay: 2, breach_cost: = 1000 / 1.0188 ** 2 - 1000 / 1.026 ** 2}
  Shorter receipts keep it only for their duration:
    Grupo: *effect
    Activos: {a: {Vencimiento: 2024-12-31}}
    figures: {provision: = 1000 / 1.026 / 1.0188, max_rate: = (1.026 * 1.0188) ** 0.5 - 1}
  For a contract from 2016 the rest takes the curve's forward rate:
    # The rate published for 2017 is 1.09%.
    Grupo: &recent {<<: *effect, Fecha de inicio: 2017-06-30}
    Activos: {a: {Vencimiento: 2024-12-31}}
    figures: {provision: = 1000 / 1.0109 * 1.01 / 1.03 ** 2}
  Profit sharing caps that forward rate:
    Grupo: {<<: *recent, Participación en beneficios: true, Tipo de prima: 0.04}
    Activos: {a: {Vencimiento: 2024-12-31}}
    figures: {provision: = 1000 / 1.0109 / 1.04}
  The curve is then asked for:
    General: {Curva libre de riesgo: null}
    Grupo: *recent
    Activos: {a: {Vencimiento: 2024-12-31}}
    names: {rate.determined: General.Curva libre de riesgo}
  Assets worth half the payments raise no doubt:
    # The payment is worth 1000 / 1.04 ** 2 = 924.556.
    {Grupo: *effect, Activos: {a: {Nominal: 500, Valor de mercado: 462.28}}, doubts: {data.scale: []}}
  A cent less does:
    {Grupo: *effect, Activos: {a: {Nominal: 500, Valor de mercado: 462.27}}, doubts: {data.scale: [assets_too_small]}}
  A typed market value does not make a token lot enough:
    {Grupo: *effect, Activos: {a: {Nominal: 1, Valor de mercado: 900}}, doubts: {data.scale: [assets_too_small]}}
  Nor does it dilute the uncertain assets:
    # 300 of shares need 1200 of bonds, and the bond's flows are worth 924.56.
    Grupo: *effect
    Activos: {a: {Valor de mercado: 1200}, b: {Clase: renta variable, Valor de mercado: 300}}
    checks: {effect.uncertain_assets: pass}
    doubts: {data.market_value: [uncertain_above_worth]}
  With no assets all is at the current rate:
    {Grupo: *effect, Activos: {a: null}, figures: {max_rate: 0.0188}, notices: [no_assigned_lots]}
  Future premiums count among the receipts:
    Grupo: *effect
    Pasivos: {2024-12-31: {Primas: 500}, 2025-12-31: 1000}
    figures: {receipts_macaulay: = (500 / 1.04 + 2 * 1000 / 1.04 ** 2) / (500 / 1.04 + 1000 / 1.04 ** 2)}
  Uncertain assets may be a fifth of the market value:
    {Grupo: *effect, Activos: {b: {Clase: renta variable, Valor de mercado: 200}}, checks: {effect.uncertain_assets: pass}}
  They may not be more:
    {Grupo: *effect, Activos: {b: {Clase: renta variable, Valor de mercado: 200.02}}, checks: {effect.uncertain_assets: fail}}
  Their flows do not lengthen the receipts:
    Grupo: *effect
    Activos: {b: {Clase: otro, Valor de mercado: 100}}
    Flujos: [[b, 2040-12-31, 500]]
    figures: {receipts_macaulay: 2}
  Their market value is asked for:
    {Grupo: *effect, Activos: {b: {Clase: renta variable}}, names: {effect.uncertain_assets: Activos.Valor de mercado}}
  A year of effect with no known rate is asked for:
    {Grupo: {<<: *effect, Fecha de inicio: 2009-01-01}, names: {rate.determined: Grupos.Tipo del año de efecto}}
  It may be given:
    {Grupo: {<<: *effect, Fecha de inicio: 2009-01-01, Tipo del año de efecto: 0.025}, figures: {max_rate: 0.025}, notices: [rate_declared]}
  The real return caps the year of effect:
    {Grupo: {<<: *effect, Rentabilidad real: 0.02}, figures: {max_rate: 0.02}}
  The year of effect did not exist on 19 February 2007:
    {date: 2007-02-19, Grupo: &early {<<: *effect, Fecha de inicio: 2003-01-01}, checks: {method.available: fail}}
  It does on the 20th:
    {date: 2007-02-20, Grupo: *early, result: {status: compliant}, figures: {max_rate: 0.0289}}

  A rate guaranteed for twelve months is the ceiling:
    Grupo: &yearly {Método: anual, Fecha de inicio: 2003-01-01, Tipo garantizado: 0.035, Meses de garantía: 12, Tipo aplicado: 0}
    checks: {yearly.period: pass}
    figures: {max_rate: 0.035, provision: = 1000 / 1.035 ** 2}
  Thirteen months are too long:
    {Grupo: {<<: *yearly, Meses de garantía: 13}, checks: {yearly.period: fail}, figures: {usable: false}}
  A period that is not given is asked for:
    {Grupo: {<<: *yearly, Meses de garantía: null}, names: {yearly.period: Grupos.Meses de garantía}}
  A guaranteed rate that is not given is asked for:
    {Grupo: {<<: *yearly, Tipo garantizado: null}, names: {rate.determined: Grupos.Tipo garantizado}}
  Unless the premium rate stands in, with a notice:
    {Grupo: {<<: *yearly, Tipo garantizado: null, Tipo de prima: 0.03}, figures: {max_rate: 0.03}, notices: [guaranteed_rate_assumed]}
  The real return caps the guaranteed rate:
    {Grupo: {<<: *yearly, Rentabilidad real: 0.02}, figures: {max_rate: 0.02}}
  The yearly regime did not exist on 19 February 2007:
    {date: 2007-02-19, Grupo: *yearly, checks: {method.available: fail}}
  It exists on the 20th:
    {date: 2007-02-20, Grupo: *yearly, result: {status: compliant}}

  A contract of 1998 keeps its premium rate:
    Grupo: &legacy {Método: anterior a 1999, Fecha de inicio: 1998-12-31, Tipo de prima: 0.05}
    checks: {legacy.start: pass, legacy.assets: pass}
    figures: {max_rate: 0.05, provision: = 1000 / 1.05 ** 2}
  One of 1999 does not:
    {Grupo: {<<: *legacy, Fecha de inicio: 1999-01-01}, checks: {legacy.start: fail}}
  Its date and its rate are asked for:
    Grupo: {<<: *legacy, Fecha de inicio: null, Tipo de prima: null}
    names: {legacy.start: Grupos.Fecha de inicio, legacy.assets: Grupos.Tipo de prima, rate.determined: Grupos.Tipo de prima}
  At the general rate it needs no assets:
    {Grupo: {<<: *legacy, Tipo de prima: 0.0188}, Activos: {a: null}, checks: {legacy.assets: not_applicable}}
  Above it, it does:
    {Grupo: {<<: *legacy, Tipo de prima: 0.01880001}, Activos: {a: null}, checks: {legacy.assets: fail}}
  A token of them is a doubt:
    {Grupo: *legacy, Activos: {a: {Nominal: 1, Valor de mercado: 1}}, checks: {legacy.assets: pass}, doubts: {data.scale: [assets_too_small]}}
  At the general rate it is not:
    {Grupo: {<<: *legacy, Tipo de prima: 0.0188}, Activos: {a: {Nominal: 1, Valor de mercado: 1}}, doubts: {data.scale: []}}
  A matured bond is no assigned asset:
    {Grupo: *legacy, Activos: {a: {Vencimiento: 2023-12-31}}, checks: {legacy.assets: fail}}
  Nor is a lot that is worth nothing:
    {Grupo: *legacy, Activos: {a: null, b: {Clase: renta variable, Valor de mercado: 0}}, checks: {legacy.assets: fail}}
  The real return caps the premium rate:
    {Grupo: {<<: *legacy, Rentabilidad real: 0.04}, figures: {max_rate: 0.04}}
