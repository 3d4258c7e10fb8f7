# Orden EHA/339/2007, art. 3: immunisation by durations, and equity.
boe: https://www.boe.es/eli/es/o/2007/02/16/eha339

parameters:
  equity_classes:
    kind: classes
    description:
      es: Clases admitidas solo por duraciones, que computan como renta variable
      en: Classes admitted under durations alone, which count as equity
    values:
      - from: 2007-02-21
        value: [renta variable, fondo de reembolso diario, fondo cotizado]
        citation: Orden EHA/339/2007, arts. 3.2 y 3.6
        source: boe
  duration_factors:
    kind: fraction_table
    description:
      es: Coeficiente de cada grupo de crédito (duraciones)
      en: Factor of each credit group (durations)
    values:
      - {from: 2007-02-21, to: 2012-02-25, value: {1: 0.93, 2: 0.90, 3: 0.87}, citation: "Orden EHA/339/2007, art. 3.4.a", source: boe}
      - {from: 2012-02-26, value: {1: 0.93, 2: 0.90, 3: 0.87, 4: 0.78, 5: 0.61}, citation: "Orden EHA/339/2007, art. 3.4.a", amended_by: BOE-A-2012-2725, source: boe}
  duration_public_debt_factor:
    kind: fraction
    description: {es: Coeficiente de la deuda pública (duraciones), en: Factor of public debt (durations)}
    values:
      - {from: 2012-10-12, value: 0.93, citation: "Orden EHA/339/2007, art. 3.4.a", amended_by: BOE-A-2012-12685, source: boe}
  duration_fund_factor:
    kind: fraction
    description:
      es: Coeficiente de un fondo sin calificación (duraciones)
      en: Factor of an unrated fund (durations)
    values:
      - {from: 2007-02-21, value: 0.87, citation: "Orden EHA/339/2007, art. 3.4.a", source: boe}
  duration_short_term_fund_factor:
    kind: fraction
    description:
      es: Coeficiente de un fondo monetario a corto plazo sin calificación (duraciones)
      en: Factor of an unrated short-term money-market fund (durations)
    values:
      - {from: 2012-02-26, value: 0.90, citation: "Orden EHA/339/2007, art. 3.4.a", amended_by: BOE-A-2012-2725, source: boe}
  equity_factor:
    kind: fraction
    description: {es: Coeficiente de la renta variable, en: Factor of equity}
    values:
      - {from: 2007-02-21, value: 0.93, citation: "Orden EHA/339/2007, art. 3.4.a", source: boe}
  shock:
    kind: fraction
    description: {es: Perturbación de la curva en cada punto, en: Shock to the curve at each point}
    values:
      - {from: 2007-02-21, value: 0.01, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  sensitivity_tolerance:
    kind: fraction_table
    description:
      es: Diferencia de sensibilidad tolerada, según los años afectados
      en: Tolerated difference in sensitivity, by years affected
    values:
      - {from: 2007-02-21, value: {2: 0.0001, 3: 0.0003, 4: 0.0008, 5: 0.0010}, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  short_term_years:
    kind: number
    description:
      es: Plazo residual hasta el que bastan los puntos extremos, en años
      en: Remaining term up to which the end points suffice, in years
    values:
      - {from: 2007-02-21, value: 4, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  long_term_years:
    kind: number
    description:
      es: Plazo residual desde el que se exigen todos los puntos intermedios, en años
      en: Remaining term from which all the inner points are required, in years
    values:
      - {from: 2007-02-21, value: 6, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  medium_term_points:
    kind: number
    description:
      es: Puntos intermedios exigidos con un plazo residual medio
      en: Inner points required with a medium remaining term
    values:
      - {from: 2007-02-21, value: 1, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  long_term_points:
    kind: number
    description:
      es: Puntos intermedios exigidos con un plazo residual largo
      en: Inner points required with a long remaining term
    values:
      - {from: 2007-02-21, value: 2, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  point_spacing:
    kind: number
    description: {es: "Distancia mínima entre puntos, en años", en: "Least distance between points, in years"}
    values:
      - {from: 2007-02-21, value: 2, citation: "Orden EHA/339/2007, art. 3.1.c", source: boe}
  adjustment_reviews:
    kind: number
    description: {es: Revisiones trimestrales entre ajustes de las duraciones, en: Quarterly reviews between adjustments of the durations}
    values:
      - {from: 2007-02-21, value: 2, citation: "Orden EHA/339/2007, art. 3.3", source: boe}
  equity_horizon_years:
    kind: number
    description:
      es: Años desde la compra tras los que vencen los pagos que cubre la renta variable
      en: Years after purchase beyond which the payments covered by equity fall
    values:
      - {from: 2007-02-21, value: 10, citation: "Orden EHA/339/2007, art. 3.2.b", source: boe}
  top_up_shares:
    kind: fraction_table
    description:
      es: Parte de la diferencia que se asigna, según los años que restan
      en: Share of the gap to be assigned, by years left
    values:
      - from: 2007-02-21
        value: {5: 0.2, 4: 0.25, 3: 0.3333333333333333, 2: 0.5, 1: 1}
        citation: Orden EHA/339/2007, art. 3.2.f
        source: boe

rules:
  - id: duration.cover
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.1.a
    source: boe
    methods: [duraciones]
    measure: receipts_value
    comparison: at_least
    limit: 1
    unit: money
    title: {es: Valor actual de los activos, en: Present value of the assets}
    statement:
      es: A tipos de mercado, los cobros valen al menos lo que los pagos.
      en: At market rates, the receipts are worth at least the payments.
    remedy:
      es: Asigne activos por {shortfall:money} más de valor actual.
      en: Assign assets with a further {shortfall:money} of present value.

  - id: duration.ratio
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.1.b
    source: boe
    methods: [duraciones]
    measure: duration_ratio
    comparison: between
    limit: [0.8, 1.2]
    unit: ratio
    readings: [modified_duration]
    title: {es: Cociente de duraciones, en: Ratio of durations}
    statement:
      es: La duración corregida de los activos, dividida por la de los pasivos, está entre {low:number} y {high:number}.
      en: The assets' modified duration over the liabilities' lies between {low:number} and {high:number}.
    remedy:
      es: Acerque el plazo de los activos al de los pasivos hasta que el cociente pase de {value:decimal} a {bound:number}.
      en: Bring the assets' term closer to the liabilities' until the ratio moves from {value:decimal} to {bound:number}.

  - id: duration.points
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.1.c
    source: boe
    methods: [duraciones]
    measure: point_gaps
    comparison: at_least
    limit: point_spacing
    unit: years
    readings: [sensitivity_points]
    title: {es: Puntos de sensibilidad, en: Sensitivity points}
    statement:
      es: Se analizan los extremos y los puntos intermedios exigidos, separados al menos {limit:number} años.
      en: The ends and the required inner points are tested, at least {limit:number} years apart.
    remedy:
      es: Corrija «Puntos de sensibilidad», o déjelo en blanco para usar los puntos por defecto.
      en: Correct “Puntos de sensibilidad”, or leave it blank to use the default points.

  - id: duration.sensitivity
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.1.c
    source: boe
    methods: [duraciones]
    measure: sensitivity_ratios
    comparison: between
    limit: [0.8, 1.2]
    unit: ratio
    readings: [sensitivity_test]
    title: {es: Sensibilidad por puntos, en: Sensitivity at each point}
    statement:
      es: En cada punto, el cociente entre las variaciones de activos y pasivos está entre {low:number} y {high:number}, o su diferencia no alcanza la tolerancia.
      en: At each point the assets' change over the liabilities' lies between {low:number} and {high:number}, or their difference is below the tolerance.
    remedy:
      es: "Traslade vencimientos hacia los plazos con cociente bajo, desde los que lo tienen alto. El mayor desvío: {place}."
      en: "Move maturities towards the terms with a low ratio, from those with a high one. The largest departure: {place}."

  - id: equity.initial_share
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.a
    source: boe
    methods: [duraciones]
    measure: initial_equity
    comparison: at_most
    limit: 0.25
    unit: money
    readings: [equity_initial_share]
    title: {es: Renta variable inicial, en: Equity at the start}
    statement:
      es: Al comienzo, la renta variable no supera el {limit:share} de la provisión.
      en: At the start, equity is not above {limit:share} of the provision.
    remedy:
      es: La inversión inicial excedió el límite en {shortfall:money}. Sustituya el exceso por renta fija y deje constancia en el libro de inversiones.
      en: The initial investment was {shortfall:money} over the limit. Replace the excess with fixed income and record it in the investment book.

  - id: equity.long_liabilities
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.b
    source: boe
    methods: [duraciones]
    measure: equity_cost_at_each_purchase
    comparison: at_most
    limit: 1
    unit: money
    readings: [equity_long_liabilities]
    title: {es: Renta variable y pagos a largo plazo, en: Equity and long-term payments}
    statement:
      es: La renta variable solo cubre pagos a más de {equity_horizon_years:count} años de su compra, y su coste no supera el valor de los pagos a ese plazo.
      en: Equity covers only payments more than {equity_horizon_years:count} years after its purchase, and costs no more than the payments that far off are worth.
    remedy:
      es: Reduzca la renta variable, o cubra con ella solo pagos más lejanos («Cubierto con RV» y «Cubre desde»).
      en: Reduce the equity, or let it cover only later payments (“Cubierto con RV” and “Cubre desde”).

  - id: equity.funded
    from: 2007-02-21
    citation: Orden EHA/339/2007, arts. 3.2.b y 3.2.i
    source: reading
    methods: [duraciones]
    measure: equity_against_covered_payments
    comparison: at_least
    limit: 1
    unit: money
    readings: [equity_funded]
    title: {es: Suficiencia de la renta variable, en: Sufficiency of the equity}
    statement:
      es: A la rentabilidad asignada, la renta variable vale al menos lo que los pagos que cubre.
      en: At its assigned return, the equity is worth at least the payments it covers.
    remedy:
      es: Asigne {shortfall:money} más de renta variable, o reduzca los pagos marcados en «Cubierto con RV».
      en: Assign a further {shortfall:money} of equity, or reduce the payments marked in “Cubierto con RV”.

  - id: equity.share
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.c
    source: boe
    methods: [duraciones]
    measure: equity_market_value
    comparison: at_most
    limit: 0.5
    unit: money
    title: {es: Peso de la renta variable, en: Weight of equity}
    statement:
      es: El valor de mercado de la renta variable no supera el {limit:share} de la provisión.
      en: The market value of equity is not above {limit:share} of the provision.
    remedy:
      es: Sustituya {shortfall:money} de renta variable por renta fija.
      en: Replace {shortfall:money} of equity with fixed income.

  - id: equity.trading
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.d
    source: boe
    methods: [duraciones]
    measure: trading_frequency
    comparison: above
    limit: 0.8
    unit: share
    title: {es: Frecuencia de negociación, en: Trading frequency}
    statement:
      es: Cada valor se negoció más del {limit:share} de los días hábiles del último trimestre.
      en: Each share traded on more than {limit:share} of last quarter's business days.
    remedy:
      es: Sustituya los valores señalados por otros más líquidos.
      en: Replace the listed shares with more liquid ones.

  - id: equity.return
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.e
    source: boe
    methods: [duraciones]
    measure: assigned_return
    comparison: at_most
    limit: 1
    unit: rate
    title: {es: Rentabilidad asignada, en: Assigned return}
    statement:
      es: La rentabilidad asignada no supera la de las obligaciones del Estado en la compra, ponderada por plazo e importe de los pagos cubiertos.
      en: The assigned return is not above State bond yields at purchase, weighted by the term and amount of the covered payments.
    remedy:
      es: "Rebaje la rentabilidad asignada a los lotes señalados; como mucho, el {bound:ceiling} ({place})."
      en: "Lower the return assigned to the listed lots; at most {bound:ceiling} ({place})."

  - id: equity.top_up
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.f
    source: boe
    methods: [duraciones]
    measure: top_up_assigned
    comparison: at_least
    limit: 1
    unit: money
    readings: [equity_top_up]
    title: {es: Activos complementarios, en: Top-up assets}
    statement:
      es: Al acercarse los pagos cubiertos con renta variable, se asigna en otros activos la parte exigida de la diferencia entre la provisión y los activos.
      en: As the payments covered by equity approach, other assets are assigned for the required share of the gap between the provision and the assets.
    remedy:
      es: Asigne {shortfall:money} más en activos distintos de la renta variable, y márquelos como «complemento» en «Afectación».
      en: Assign a further {shortfall:money} in assets other than equity, and mark them “complemento” in “Afectación”.

  - id: equity.losses
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 3.2.h
    source: boe
    methods: [duraciones]
    measure: losses_replaced
    comparison: at_least
    limit: 1
    unit: money
    readings: [equity_losses]
    title: {es: Reposición de pérdidas, en: Replacement of losses}
    statement:
      es: La pérdida neta realizada en renta variable durante el ejercicio se repone con otros activos.
      en: The year's net realised loss on equity is replaced with other assets.
    remedy:
      es: Asigne {shortfall:money} más en activos distintos de la renta variable, y márquelos como «reposición» en «Afectación».
      en: Assign a further {shortfall:money} in assets other than equity, and mark them “reposición” in “Afectación”.
