# Orden EHA/339/2007, arts. 3.1, 3.4 and 5. On a curve at zero, a value is a sum of flows and a
# duration is their mean term.
given:
  Grupo: {Método: duraciones, Tipo de prima: 0.05}
  Curvas: {m: {1: 0}}
  Activos:
    a: &bond {Clase: renta fija, Nominal: 1000, Cupón: 0, Vencimiento: 2033-12-31, TIR de compra: 0.04, Valor de mercado: 999.99, Calificación: AA}
  Pasivos: {2033-12-31: 1000}
cases:
  Identical flows comply, at 93% of the yield:
    checks: {duration.cover: pass, duration.ratio: pass, duration.points: pass, duration.sensitivity: pass, equity.funded: not_applicable}
    figures: {method_rate: = 0.93 * 0.04, provision: = 1000 / 1.0372 ** 10}
    result: {status: compliant}
  Receipts a cent short fail: {Pasivos: {2033-12-31: 1000.01}, checks: {duration.cover: fail}}
  Until 20 February 2007 the cover was at market value: {date: 2007-02-20, checks: {duration.cover: fail}}
  From the next day it is the value of the receipts: {date: 2007-02-21, checks: {duration.cover: pass}}
  Values and modified durations are on the interpolated curve:
    Curvas: {m: {5: 0.02, 15: 0.04}}
    figures: {asset_value: = 1000 / 1.03 ** 10, liability_duration: = 10 / 1.03}
  Premiums and cash count in the cover and the duration, and not in the rate:
    Activos: {cash: {Clase: tesorería, Valor de mercado: 100}}
    Pasivos: {2025-12-31: {Primas: 100}, 2033-12-31: 1200}
    checks: {duration.cover: pass}
    figures: {asset_value: 1200, asset_duration: = (2 * 100 + 10 * 1000) / 1200, method_rate: 0.0372}
  Excluding flows belongs to matching:
    {Activos: {a: {Excluir desde: 2030-12-31}}, figures: {asset_value: 1000}, notices: [matching_only]}
  The ratio of durations may be 0.8:
    {Activos: {a: {Vencimiento: 2031-12-31}}, checks: {duration.ratio: {status: pass, value: 0.8}}}
  Not a day less: {Activos: {a: {Vencimiento: 2031-12-29}}, checks: {duration.ratio: fail}}
  It may be 1.2:
    {Activos: {a: {Vencimiento: 2035-12-31}}, checks: {duration.ratio: {status: pass, value: 1.2}}}
  Not a day more: {Activos: {a: {Vencimiento: 2036-01-01}}, checks: {duration.ratio: fail}}
  With two curves the group must name one:
    {Curvas: {other: {1: 0.01}}, names: {duration.cover: Grupos.Curva, duration.sensitivity: Grupos.Curva}}

  Up to four years the ends suffice:
    {Activos: {a: {Vencimiento: 2024-12-31}}, Pasivos: {2027-12-31: 1000}, terms: [1, 4]}
  A day later one inner point is needed, though it cannot keep its distance:
    Activos: &early {a: {Vencimiento: 2024-12-31}}
    Pasivos: {2028-01-01: 1000}
    terms: [1, = 2.5 + 1 / 720, = 4 + 1 / 360]
    checks: {duration.points: pass}
    notices: [points_too_close]
  One is enough under six years:
    {Activos: *early, Pasivos: {2029-12-29: 1000}, terms: [1, = 3.5 - 1 / 720, = 6 - 1 / 360]}
  At six years two are needed:
    {Activos: *early, Pasivos: {2029-12-31: 1000}, terms: [1, = 1 + 5 / 3, = 1 + 10 / 3, 6]}
  The insurer's points may be exactly two years apart:
    {Grupo: {Puntos de sensibilidad: "3; 5"}, Activos: *early, terms: [1, 3, 5, 10], checks: {duration.points: pass}}
  They may not be closer:
    {Grupo: {Puntos de sensibilidad: "3; 4,99"}, Activos: *early, checks: {duration.points: fail}}
  Nor closer to an end:
    {Grupo: {Puntos de sensibilidad: "3; 8,5"}, Activos: *early, checks: {duration.points: fail}}
  Points outside the flows do not make up the count:
    {Grupo: {Puntos de sensibilidad: "5; 20"}, Activos: *early, checks: {duration.points: fail}, notices: [points_outside]}

  # With one date and cash c beside a bond b, the ratio of changes is b / (b + c).
  The ratio of changes may be 0.8:
    Activos: {cash: {Clase: tesorería, Valor de mercado: 250}}
    checks: {duration.sensitivity: pass}
    result:
      sensitivity:
        - {shock: 0.01, asset_change: = 0.8 * (1 - 1.01 ** -10), liability_change: = 1 - 1.01 ** -10}
        - {shock: -0.01, asset_change: = 0.8 * (1 - 0.99 ** -10), liability_change: = 1 - 0.99 ** -10}
  Not a cent less: {Activos: {cash: {Clase: tesorería, Valor de mercado: 250.01}}, checks: {duration.sensitivity: fail}}
  The ratio of changes may be 1.2:
    {Grupo: {Saldo inicial: -200}, Activos: {a: {Nominal: 1200}}, checks: {duration.sensitivity: pass}}
  Not a cent more:
    {Grupo: {Saldo inicial: -200.01}, Activos: {a: {Nominal: 1200}}, checks: {duration.sensitivity: fail}}
  # At one year only the assets move, by share x (1 / 0.99 - 1): 0.0001 at a share of 0.0099.
  A difference below the tolerance holds whatever the ratio:
    Activos: {a: {Nominal: 990.11, Vencimiento: 2026-12-31}, b: {<<: *bond, Nominal: 9.89, Vencimiento: 2024-12-31}}
    Pasivos: &three {2026-12-31: 1000}
    checks: {duration.sensitivity: pass}
  The fall alone going over the tolerance fails the point:
    Activos: {a: {Nominal: 990.09, Vencimiento: 2026-12-31}, b: {<<: *bond, Nominal: 9.91, Vencimiento: 2024-12-31}}
    Pasivos: *three
    checks: {duration.sensitivity: fail}
    result: {sensitivity: [{passed: true, tolerance: 0.0001}, {passed: false}, {passed: true}, {passed: true}]}
  A difference equal to the tolerance is not below it:
    Activos: {a: {Nominal: 990.10, Vencimiento: 2026-12-31}, b: {<<: *bond, Nominal: 9.90, Vencimiento: 2024-12-31}}
    Pasivos: *three
    checks: {duration.sensitivity: fail}
  The tolerance is interpolated on the years affected:
    Grupo: {Puntos de sensibilidad: "3,5; 5,5"}
    Activos: *early
    result: # 2.5, 4.5, 6.5 and 4.5 years
      sensitivity: [{tolerance: 0.0002}, {}, {tolerance: 0.0009}, {}, {tolerance: 0.001}, {}, {tolerance: 0.0009}, {}]
