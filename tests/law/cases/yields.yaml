# Orden EHA/339/2007, art. 2.3: the yield is deduced from the price. A 4% bond bought at par two
# years ago, which pays the two benefits.
given:
  Activos:
    a: &bond {Clase: renta fija, Nominal: 1000, Cupón: 0.04, Vencimiento: 2025-12-31, Fecha de compra: 2021-12-31, Precio de compra: 100, Calificación: AA}
  Pasivos: {2024-12-31: 40, 2025-12-31: 1040}
cases:
  The price outranks a typed yield, which may be 25 bp away:
    Activos: {a: {TIR de compra: 0.0425}}
    assets: {a: {irr: 0.04}}
    result: {status: compliant}
    doubts: {data.yield: []}
    notices: [typed_yield_unused]
  Any further is a doubt, and the price still counts:
    Activos: &typed {a: {TIR de compra: 0.04251}}
    figures: {max_rate: 0.038}
    doubts: {data.yield: [yields_disagree]}
    names: {data.yield: Activos.TIR de compra}
  So is a typed yield that much lower:
    {Activos: {a: {TIR de compra: 0.0374}}, doubts: {data.yield: [yields_disagree]}}
  An explanation lifts the doubt, and does not raise the rate:
    Activos: *typed
    Aclaraciones: [&why {Duda: data.yield, Id: a, Texto: La TIR del sistema contable incluye un incentivo.}]
    figures: {max_rate: 0.038}
    checks: {data.yield: {status: pass, explanations: [{lot: a, text: La TIR del sistema contable incluye un incentivo., doubts: [{code: yields_disagree}]}]}}
    result: {status: compliant}
  One lot's explanation does not cover another:
    Activos: {<<: *typed, b: {<<: *bond, TIR de compra: 0.05}}
    Aclaraciones: [*why]
    checks: {data.yield: {status: not_evaluable, missing: [{cells: [{row: 3}, {row: 3}]}], explanations: [{lot: a}]}}
  The group's covers both:
    Activos: {<<: *typed, b: {<<: *bond, TIR de compra: 0.05}}
    Aclaraciones: [{<<: *why, Id: null, Duda: YIELD}]
    doubts: {data.yield: []}
  An explanation of another doubt gets a warning:
    {Activos: *typed, Aclaraciones: [{<<: *why, Duda: data.flows}], doubts: {data.yield: [yields_disagree]}, notices: [idle_explanation]}
  A filler explains nothing:
    {Activos: *typed, Aclaraciones: [{<<: *why, Texto: n/a}], doubts: {data.yield: [yields_disagree]}, notices: [idle_explanation]}
  An explanation lifts no legal check:
    Grupo: {Tipo aplicado: 0.039}
    Aclaraciones: [{Duda: rate.applied, Texto: Es el tipo de siempre.}]
    checks: {rate.applied: fail}
    notices: [idle_explanation]
  Nor does it fill a blank:
    {Activos: {a: {Precio de compra: null}}, Aclaraciones: [*why], names: {rate.determined: Activos.Precio de compra}}
  The amount outranks the price, and on a short lot may be 0.5% away:
    Activos: {a: &short {Cupón: 0, Nominal: 1100, Vencimiento: 2024-06-30, Fecha de compra: 2023-12-31, Importe de compra: 1000, Precio de compra: = 1005 / 11}}
    assets: {a: {irr: = 1.1 ** 2 - 1}}
    doubts: {data.yield: [high_yield]}
  A cent further, amount and price disagree:
    Activos: {a: {<<: *short, Precio de compra: = 1005.01 / 11}}
    doubts: {data.yield: [yields_disagree, high_yield]}
  A yield of 15% is no doubt:
    {Activos: {a: {Precio de compra: null, TIR de compra: 15%}}, doubts: {data.yield: []}}
  A higher one is:
    {Activos: {a: {Precio de compra: null, TIR de compra: 16%}}, doubts: {data.yield: [high_yield]}}
  A price on the wrong scale is:
    {Activos: {a: {Precio de compra: 1}}, names: {data.yield: Activos.Precio de compra}}
  A few days before maturity any yield is harmless:
    Activos: {b: {<<: *bond, Cupón: 0, Fecha de compra: 2023-12-29, Vencimiento: 2024-01-02, Precio de compra: 99.8}}
    doubts: {data.yield: []}
  With no price the typed yield serves, with a warning:
    {Activos: {a: {Precio de compra: null, TIR de compra: 0.05}}, figures: {mean_net_yield: 0.0475}, notices: [typed_yield_used]}
  A price with no date does not let it serve:
    {Activos: {a: {Fecha de compra: null, TIR de compra: 0.05}}, names: {rate.determined: Activos.Fecha de compra}}
  A refused lot raises no doubt:
    {Activos: {b: {<<: *bond, TIR de compra: 0.09, Calificación: CCC}}, doubts: {data.yield: []}}

  Listed flows that reach back to the purchase give the yield:
    Activos: {a: {TIR de compra: 0.041}}
    Flujos: &whole [[a, 2022-12-31, 40], [a, 2023-12-31, 40], [a, 2024-12-31, 40], [a, 2025-12-31, 1040]]
    assets: {a: {irr: 0.04}}
    doubts: {data.flows: [], data.yield: []}
  Where they do not, the typed yield serves:
    Activos: {a: {TIR de compra: 0.041}}
    Flujos: &future [[a, 2024-12-31, 40], [a, 2025-12-31, 1040]]
    assets: {a: {irr: 0.041}}
    result: {status: compliant}
  It is still contrasted with the coupons that are missing:
    {Activos: {a: {TIR de compra: 0.043}}, Flujos: *future, doubts: {data.yield: [above_history]}}
  With no terms, the first flows are continued backwards:
    Activos: &bare {a: {Nominal: null, Cupón: null, Precio de compra: null, Importe de compra: 1000, TIR de compra: 0.06}}
    Flujos: *future
    doubts: {data.yield: [above_history]}
    notices: [flows_unchecked]
  A deferred asset has no past flows to miss:
    Activos: *bare
    Flujos: [[a, 2025-12-31, 550], [a, 2026-12-31, 605]]
    doubts: {data.yield: [yields_disagree]}
    no_notices: [typed_yield_used]
  A zero-coupon's one flow reaches back:
    Activos: {a: {Cupón: 0, Precio de compra: = 100 / 1.03 ** 4, TIR de compra: 0.06}}
    Flujos: [[a, 2025-12-31, 1000]]
    assets: {a: {irr: 0.03}}
  With no typed yield an incomplete list gets a warning:
    {Flujos: *future, notices: [no_past_flows], doubts: {data.yield: []}}
  Of two roots, 5% and 20%, the typed yield picks one:
    Activos: {s: &two_roots {Clase: permuta, Calificación: AA, Fecha de compra: 2023-12-31, Importe de compra: 1000, TIR de compra: 0.05}}
    Flujos: &both_signs [[s, 2024-12-31, 2250], [s, 2025-12-31, -1260]]
    assets: {s: {irr: 0.05}}
    doubts: {data.yield: []}
  It may not be neither:
    {Activos: {s: {<<: *two_roots, TIR de compra: 0.01}}, Flujos: *both_signs, doubts: {data.yield: [yields_disagree]}}

  Listed flows may be 5% over the terms:
    {Flujos: [[a, 2024-12-31, 40], [a, 2025-12-31, = 1080 * 1.05 - 40]], doubts: {data.flows: []}}
  A cent more is a doubt:
    {Flujos: &over [[a, 2024-12-31, 40], [a, 2025-12-31, 1094.01]], doubts: {data.flows: [flows_above_terms]}}
  A blank maturity does not lift it:
    {Activos: {a: {Vencimiento: null, Importe de compra: 1000}}, Flujos: *over, doubts: {data.flows: [flows_above_terms]}}
  An indexed bond's flows are a projection:
    {Activos: {a: {Índice: IPC, Póliza referenciada: true}}, Flujos: *over, doubts: {data.flows: []}}
  Inflated past flows would raise the yield:
    Flujos: [[a, 2022-12-31, 140], [a, 2023-12-31, 40], [a, 2024-12-31, 40], [a, 2025-12-31, 1040]]
    doubts: {data.flows: [past_above_terms]}
  So would a redemption brought forward:
    {Flujos: [[a, 2024-12-31, 1040]], doubts: {data.flows: [repaid_early]}}
  A coupon paid on the next business day is not one too many:
    Activos: {a: {Cupón: 0.08, Vencimiento: 2024-12-31, Fecha de compra: 2022-12-31}}
    Flujos: [[a, 2024-01-02, 80], [a, 2024-12-31, 1080]]
    doubts: {data.flows: []}
  A deposit may compound its interest:
    Activos: {a: {Clase: depósito, Vencimiento: 2041-12-31}}
    Flujos: [[a, 2041-12-31, = 1000 * 1.04 ** 20]]
    doubts: {data.flows: []}

  A swap that pays out late keeps its value at the gross yield:
    # Receive 100 and pay 105 a year later: 5%, and worth nothing.
    Activos: {s: &swap {Clase: permuta, Calificación: B, Calificación de compra: A, Fecha de compra: 2023-12-31, Importe de compra: 0}}
    Flujos: [[s, 2024-12-31, 100], [s, 2025-12-31, -105]]
    assets: {s: {irr: 0.05, factor: 0.63, net_value: 0}}
  One that receives late takes its factor:
    Activos: {s: *swap}
    Flujos: [[s, 2024-12-31, -100], [s, 2025-12-31, 105]]
    assets: {s: {net_value: = 105 / 1.0315 ** 2 - 100 / 1.0315}}
  An idle fund in its structure does not lift that floor:
    Activos:
      s: {<<: *swap, Importe de compra: null, TIR de compra: 0.05, Estructura: E}
      f: {Clase: fondo monetario, Valor de mercado: 1, TIR de compra: 0.05, Estructura: E}
    Flujos: [[s, 2024-12-31, 100], [s, 2025-12-31, -105]]
    assets: {s: {net_value: 0}}
  A swap that is worth nothing gives no mean yield:
    Activos: {a: null, s: *swap}
    Flujos: [[s, 2024-12-31, 100], [s, 2025-12-31, -105]]
    figures: {mean_net_yield: null}
  A bond and its swap have one yield, and the lower factor:
    # Together they cost 1000 and pay 1102.5 in two years: 5%.
    Activos: &structure {a: {Fecha de compra: 2023-12-31, Estructura: E}, s: {<<: *swap, Calificación: BBB, Estructura: E}}
    Flujos: &swapped [[s, 2024-12-31, -40], [s, 2025-12-31, 62.5]]
    Pasivos: {2025-12-31: 1102.5}
    assets: {a: {irr: 0.05, factor: 0.89}, s: {irr: 0.05, factor: 0.89}}
    figures: {max_rate: = 0.89 * 0.05}
    result: {status: compliant}
  A typed yield may be the structure's:
    Activos: {<<: *structure, a: {Fecha de compra: 2023-12-31, Estructura: E, TIR de compra: 0.05}}
    Flujos: *swapped
    doubts: {data.yield: []}
  A refused swap takes its bond with it:
    Activos: {<<: *structure, s: {<<: *swap, Calificación: CCC, Estructura: E}}
    Flujos: *swapped
    checks: {assets.rating: fail}
    factors: {a: null, s: null}
  A structure needs what was paid for each lot:
    Activos: {<<: *structure, s: {<<: *swap, Importe de compra: null, TIR de compra: 0.09, Estructura: E}}
    Flujos: *swapped
    names: {rate.determined: Activos.Estructura}
  An old lot may not lend its past yield to a new one:
    Activos:
      a: {Cupón: 0.1, Fecha de compra: 2013-12-31, Vencimiento: 2024-12-31, Estructura: E}
      b: {<<: *bond, Cupón: 0.01, Fecha de compra: 2023-12-31, Vencimiento: 2033-12-31, Estructura: E}
    doubts: {data.yield: [bought_apart]}
    notices: [structure_without_swap]
