# Flows and lots so small that only their date, or their being there, can matter. The bond is
# redeemed two months after the one benefit, so the final balance lacks a million.
given:
  Grupo: {Curva: market, Fecha de inicio: 2010-01-01, Tipo de prima: 0.05}
  Curvas: {market: {1: 0}}
  Activos:
    a: &bond {Clase: renta fija, Nominal: 1010000, Cupón: 0, Vencimiento: 2030-08-31, TIR de compra: 0, Calificación: AA}
  Pasivos: {2030-06-30: 1000000}
cases:
  A receipt after the last payment cures nothing:
    {checks: {matching.final_balance: fail}, doubts: {data.scale: []}}
  One euro that prolongs the operation until it comes is a doubt:
    Pasivos: {2030-06-30: 1000000, 2030-08-31: 1}
    checks: {matching.final_balance: pass}
    doubts: {data.scale: [trifle_decides]}
    names: {data.scale: Pasivos.Fecha}
  So is 0.1% of the year before:
    {Pasivos: {2030-06-30: 1000000, 2030-08-31: 1000}, doubts: {data.scale: [trifle_decides]}}
  A cent more is a payment like any other:
    {Pasivos: {2030-06-30: 1000000, 2030-08-31: 1000.01}, result: {status: compliant}}
  A trifle may make up for ten times its amount:
    Activos: {c: {Clase: tesorería, Valor de mercado: 999990}}
    Pasivos: &prolonged {2030-06-30: 1000000, 2030-08-31: 1}
    doubts: {data.scale: []}
  Not for a cent more:
    {Activos: {c: {Clase: tesorería, Valor de mercado: 999989.99}}, Pasivos: *prolonged, doubts: {data.scale: [trifle_decides]}}

  # With the late bond in the final balance, the assets are worth 1000000 / 1.038 ** 5. Without it
  # they are worth 500000 / 1.038 ** 7 more, and the rate is negative.
  A trifle may not bring a late receipt into the reduction:
    Grupo: &reduced {Reducción: saldo final, Tipo aplicado: 0.03}
    Activos: &late
      a: {Nominal: 1000000, Vencimiento: 2028-12-31, TIR de compra: 0.04}
      b: {<<: *bond, Nominal: 500000, Vencimiento: 2030-12-31, TIR de compra: 0.04}
    Pasivos: {2028-12-31: 1000000, 2030-12-31: 1}
    figures: {max_rate: 0.038}
    doubts: {data.scale: [trifle_decides]}
  Nor may it carry the booked provision:
    Grupo: {Reducción: saldo final, Provisión contabilizada: 850000}
    Activos: *late
    Pasivos: {2028-12-31: 1000000, 2030-12-31: 1}
    checks: {provision.booked: pass}
    doubts: {data.scale: [trifle_decides]}
  Two years after a small payment, a smaller one is still part of the tail:
    {Grupo: *reduced, Activos: *late, Pasivos: {2028-12-31: 995000, 2030-01-30: 5000, 2032-01-30: 500}, result: {status: compliant}}
  After a longer gap it is measured against all the payments:
    {Grupo: *reduced, Activos: *late, Pasivos: {2028-12-31: 995000, 2030-01-29: 5000, 2032-01-30: 500}, doubts: {data.scale: [trifle_decides]}}

  Equity may not cover one euro alone:
    Grupo: {Método: duraciones, RV inicial: 0, Provisión inicial: 1000000}
    Activos:
      a: {Vencimiento: 2040-12-31}
      e: {Clase: renta variable, Fecha de compra: 2023-12-31, Importe de compra: 100000, Valor de mercado: 100000, Calificación: A, Rentabilidad asignada: 0, Curva de compra: market, Frecuencia de negociación: 1}
    Pasivos: {2040-12-31: {Prestaciones: 1000000, Cubierto con RV: 1}}
    checks: {equity.funded: pass}
    doubts: {data.scale: [trifle_fills_gap]}

  Assigned assets of 0.1% are a token, even where premiums make up half:
    Grupo: &legacy {Método: anterior a 1999, Fecha de inicio: 1995-01-01, Tipo aplicado: 0.05}
    Activos: {a: {Nominal: 1000}}
    Pasivos: &half {2024-12-31: {Primas: 500000}, 2030-06-30: 1000000}
    checks: {legacy.assets: pass}
    doubts: {data.scale: [token_assets]}
  A cent more is not:
    {Grupo: *legacy, Activos: {a: {Nominal: 1000.01}}, Pasivos: *half, doubts: {data.scale: []}}
  Nor may a token give its yield to a group that lives on premiums:
    Grupo: &durations {Método: duraciones}
    Activos: {a: {Nominal: 1, Vencimiento: 2030-06-30, TIR de compra: 0.05}}
    Pasivos: {2030-06-30: {Prestaciones: 1000000, Primas: 1000000}}
    figures: {max_rate: = 0.05 * 0.93}
    doubts: {data.scale: [token_assets]}

  A point a year from the last flow is too close:
    Grupo: &own_points {Método: duraciones, Puntos de sensibilidad: "5; 11"}
    Activos: &ladder
      a: {Vencimiento: 2024-12-31}
      b: {<<: *bond, Vencimiento: 2035-12-31}
    Pasivos: {2024-12-31: 1000000, 2035-12-31: 1000000}
    checks: {duration.points: fail}
  One euro a year later does not set it apart:
    Grupo: *own_points
    Activos: *ladder
    Pasivos: {2024-12-31: 1000000, 2035-12-31: 1000000, 2036-12-31: 1}
    checks: {duration.points: pass}
    doubts: {data.points: [spacing_on_trifles]}
  A trifle may move an end by three months:
    Grupo: {Método: duraciones, Puntos de sensibilidad: "5; 10,2"}
    Activos: *ladder
    Pasivos: {2024-12-31: 1000000, 2035-12-31: 1000000, 2036-03-30: 1}
    result: {status: compliant}
  Not by a day more:
    Grupo: {Método: duraciones, Puntos de sensibilidad: "5; 10,2"}
    Activos: *ladder
    Pasivos: {2024-12-31: 1000000, 2035-12-31: 1000000, 2036-04-01: 1}
    doubts: {data.points: [spacing_on_trifles]}
  Flows that match pass with the trifles or without:
    {Grupo: *durations, Activos: *ladder, Pasivos: {2024-12-31: 1000000, 2035-12-31: 1000000, 2083-12-31: 1}, result: {status: compliant}}
  # Two bonds mature a month either side of the benefit. Between ends at 0.08 and 60 years, even the
  # point at 10 years moves both sides alike.
  Two euros may not move both sets of points off a mismatch:
    Grupo: *durations
    Activos:
      a: {Nominal: 505000, Vencimiento: 2033-11-30}
      b: {<<: *bond, Nominal: 505000, Vencimiento: 2034-01-31}
      first: {<<: *bond, Nominal: 1, Vencimiento: 2024-01-31}
      last: {<<: *bond, Nominal: 1, Vencimiento: 2083-12-31}
    Pasivos: {2033-12-31: 1000000}
    checks: {duration.sensitivity: pass}
    doubts: {data.points: [points_on_trifles]}
  # At the first point, 9.917 years, a fall of 1% moves the early bond by 0.99 ** -9.917 - 1 = 10.48%
  # and nothing else. That is 0.5% of the assets when the bond is 4.77% of them.
  The test without the trifles tolerates a difference under 0.5%:
    Grupo: *durations
    Activos: &slight
      a: {Nominal: 953000, Vencimiento: 2033-12-31}
      b: {<<: *bond, Nominal: 47000, Vencimiento: 2033-11-30}
      first: {<<: *bond, Nominal: 1, Vencimiento: 2024-01-31}
    Pasivos: {2033-12-31: 1000000}
    doubts: {data.points: []}
  Not a larger one:
    Grupo: *durations
    Activos: {<<: *slight, a: {Nominal: 952000, Vencimiento: 2033-12-31}, b: {<<: *bond, Nominal: 48000, Vencimiento: 2033-11-30}}
    Pasivos: {2033-12-31: 1000000}
    doubts: {data.points: [points_on_trifles]}
