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
    Activos: {a: null}
    result: {status: compliant}
    checks: {rate.determined: pass, rate.real_return: not_applicable}
    figures: {max_rate: 0.0188, provision: = 1000 / 1.0188 ** 2}
    notices: [real_return_untested]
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
  A rate in the workbook wins, with a notice:
    {General: {Tipo máximo: 0.02}, figures: {max_rate: 0.02}, notices: [rate_differs]}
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
    Grupo: &effect {Método: año de efecto}
    result: {status: compliant}
    checks: {effect.uncertain_assets: pass}
    figures: {max_rate: 0.026, receipts_macaulay: 2, payments_macaulay: 2, breach_cost: = 1000 / 1.0188 ** 2 - 1000 / 1.026 ** 2}
  Shorter receipts keep it only for their duration:
    Grupo: *effect
    Activos: {a: {Vencimiento: 2024-12-31}}
    figures: {provision: = 1000 / 1.026 / 1.0188, max_rate: = (1.026 * 1.0188) ** 0.5 - 1}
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
    Grupo: &yearly {Método: anual, Fecha de inicio: 2003-01-01, Tipo garantizado: 0.035, Meses de garantía: 12}
    checks: {yearly.period: pass}
    figures: {max_rate: 0.035, provision: = 1000 / 1.035 ** 2}
  Thirteen months are too long:
    {Grupo: {<<: *yearly, Meses de garantía: 13}, checks: {yearly.period: fail}, figures: {usable: false}}
  A period that is not given gets a notice:
    {Grupo: {<<: *yearly, Meses de garantía: null}, checks: {yearly.period: not_applicable}, notices: [guarantee_declared]}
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
  A matured bond is no assigned asset:
    {Grupo: *legacy, Activos: {a: {Vencimiento: 2023-12-31}}, checks: {legacy.assets: fail}}
  Nor is a lot that is worth nothing:
    {Grupo: *legacy, Activos: {a: null, b: {Clase: renta variable, Valor de mercado: 0}}, checks: {legacy.assets: fail}}
  The real return caps the premium rate:
    {Grupo: {<<: *legacy, Rentabilidad real: 0.04}, figures: {max_rate: 0.04}}
