# Orden EHA/339/2007, art. 2: matching of flows, and the assets admitted under either method.
boe: https://www.boe.es/eli/es/o/2007/02/16/eha339

parameters:
  admitted_classes:
    kind: classes
    description: {es: Clases de activos admitidas, en: Admitted asset classes}
    values:
      - from: 2007-02-21
        value: [deuda pública, renta fija, depósito, permuta, estructurado, derivado, fondo garantizado, fondo monetario, tesorería]
        citation: Orden EHA/339/2007, art. 2.2
        source: boe
  guaranteed_fund_days:
    kind: number
    description:
      es: Plazo máximo de reembolso de un fondo garantizado, en días
      en: Longest redemption period of a guaranteed fund, in days
    values:
      - {from: 2007-02-21, value: 3, citation: "Orden EHA/339/2007, art. 2.2.e", source: boe}
  guaranteed_fund_is_fixed_income:
    kind: flag
    description:
      es: El fondo garantizado ha de ser de la categoría de renta fija
      en: A guaranteed fund must be of the fixed-income category
    values:
      - {from: 2007-02-21, to: 2012-02-25, value: false, citation: "Orden EHA/339/2007, art. 2.2.e", source: boe}
      - {from: 2012-02-26, value: true, citation: "Orden EHA/339/2007, art. 2.2.e", amended_by: BOE-A-2012-2725, source: boe}
  required_credit_groups:
    kind: credit_groups
    description: {es: Grupos de crédito exigidos, en: Required credit groups}
    values:
      - {from: 2007-02-21, value: [1, 2, 3], citation: "Orden EHA/339/2007, art. 2.2", source: boe}
  downgraded_credit_groups:
    kind: credit_groups
    description:
      es: Grupos de crédito tolerados tras una rebaja
      en: Credit groups tolerated after a downgrade
    values:
      - {from: 2012-02-26, to: 2012-10-11, value: [4, 5], citation: "Orden EHA/339/2007, art. 2.3", amended_by: BOE-A-2012-2725, source: boe}
      - {from: 2012-10-12, value: [4, 5], citation: "Orden EHA/339/2007, art. 2.2", amended_by: BOE-A-2012-12685, source: boe}
  rating_required_at_purchase:
    kind: flag
    description:
      es: La calificación se exige en la compra, y no en la fecha de valoración
      en: The rating is required at purchase, not on the valuation date
    values:
      - {from: 2007-02-21, to: 2012-10-11, value: false, citation: "Orden EHA/339/2007, art. 2.2", source: boe}
      - {from: 2012-10-12, value: true, citation: "Orden EHA/339/2007, art. 2.2", amended_by: BOE-A-2012-12685, source: boe}
  matching_factors:
    kind: fraction_table
    description:
      es: Coeficiente de cada grupo de crédito (casamiento)
      en: Factor of each credit group (matching)
    values:
      - {from: 2007-02-21, to: 2012-02-25, value: {1: 0.95, 2: 0.92, 3: 0.89}, citation: "Orden EHA/339/2007, art. 2.3", source: boe}
      - {from: 2012-02-26, value: {1: 0.95, 2: 0.92, 3: 0.89, 4: 0.80, 5: 0.63}, citation: "Orden EHA/339/2007, art. 2.3", amended_by: BOE-A-2012-2725, source: boe}
  matching_public_debt_factor:
    kind: fraction
    description: {es: Coeficiente de la deuda pública (casamiento), en: Factor of public debt (matching)}
    values:
      - {from: 2012-10-12, value: 0.95, citation: "Orden EHA/339/2007, art. 2.3", amended_by: BOE-A-2012-12685, source: boe}
  matching_fund_factor:
    kind: fraction
    description:
      es: Coeficiente de un fondo sin calificación (casamiento)
      en: Factor of an unrated fund (matching)
    values:
      - {from: 2007-02-21, value: 0.89, citation: "Orden EHA/339/2007, art. 2.3", source: boe}
  matching_short_term_fund_factor:
    kind: fraction
    description:
      es: Coeficiente de un fondo monetario a corto plazo sin calificación (casamiento)
      en: Factor of an unrated short-term money-market fund (matching)
    values:
      - {from: 2012-02-26, value: 0.92, citation: "Orden EHA/339/2007, art. 2.3", amended_by: BOE-A-2012-2725, source: boe}
  deficit_rate_multiple:
    kind: number
    description:
      es: Múltiplo del tipo de reinversión al que se capitaliza un saldo negativo
      en: Multiple of the reinvestment rate at which a negative balance is carried
    values:
      - {from: 2007-02-21, value: 1.5, citation: "Orden EHA/339/2007, art. 2.1.c", source: boe}
  look_back_months:
    kind: number
    description:
      es: Meses anteriores cuyos pagos amplían el saldo negativo permitido
      en: Earlier months whose payments add to the allowed deficit
    values:
      - {from: 2007-02-21, value: 2, citation: "Orden EHA/339/2007, art. 2.1.c", source: boe}
  simplified_payment_day:
    kind: number
    description:
      es: Día del mes al que se imputan los pagos en el cálculo simplificado
      en: Day of the month on which payments fall in the simplified calculation
    values:
      - {from: 2007-02-21, value: 15, citation: "Orden EHA/339/2007, art. 2.1.b", source: boe}
  record_months:
    kind: number
    description:
      es: Meses desde el fin del trimestre para verificar y anotar en el libro de inversiones
      en: Months from the quarter-end to check and to record in the investment book
    values:
      - {from: 2007-02-21, value: 3, citation: "Orden EHA/339/2007, arts. 2.4 y 3.3", source: boe}
  cure_months:
    kind: number
    description:
      es: Meses adicionales para subsanar un incumplimiento antes de que rija el tipo general
      en: Further months to cure a breach before the general rate binds
    values:
      - {from: 2007-02-21, value: 3, citation: "Orden EHA/339/2007, arts. 2.4 y 3.3", source: boe}
  surrender_analysis_months:
    kind: number
    description: {es: Meses entre análisis de escenarios de rescate, en: Months between analyses of surrender scenarios}
    values:
      - {from: 2007-02-21, value: 12, citation: "Orden EHA/339/2007, art. 2.4", source: boe}

rules:
  - id: assets.category
    from: 2007-02-21
    citation: Orden EHA/339/2007, arts. 2.2 y 3.2
    source: boe
    methods: [casamiento, duraciones]
    measure: lots_outside_categories
    comparison: at_most
    limit: 0
    unit: count
    title: {es: Categoría de los activos, en: Asset categories}
    statement:
      es: Todos los lotes son de una categoría admitida y cumplen sus condiciones.
      en: Every lot is of an admitted category and meets its conditions.
    remedy: &replace
      es: Retire del grupo los lotes señalados y, si hacen falta, sustitúyalos por activos admitidos.
      en: Take the listed lots out of the group and, if they are needed, replace them with admitted assets.

  - id: assets.issuer
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 2.2
    source: boe
    methods: [casamiento, duraciones]
    measure: lots_issued_by_policyholder
    comparison: at_most
    limit: 0
    unit: count
    readings: [issuer_names]
    title: {es: Emisor ajeno al tomador, en: Issuer unrelated to the policyholder}
    statement:
      es: Ningún lote ha sido emitido por el tomador ni por una sociedad de su grupo.
      en: No lot was issued by the policyholder or by a company of its group.
    remedy: *replace

  - id: assets.rating
    from: 2007-02-21
    citation: Orden EHA/339/2007, arts. 2.2 y 17
    source: boe
    methods: [casamiento, duraciones]
    measure: lots_below_rating
    comparison: at_most
    limit: 0
    unit: count
    title: {es: Calificación crediticia, en: Credit rating}
    statement:
      es: Todos los lotes tienen la calificación que exige la norma.
      en: Every lot has the rating that the law requires.
    remedy: *replace

  - id: matching.monthly
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 2.1
    source: boe
    methods: [casamiento]
    measure: monthly_deficit
    comparison: at_most
    limit: 1
    unit: money
    title: {es: Saldo negativo mensual, en: Monthly deficit}
    statement:
      es: Ningún saldo negativo supera el {limit:share} de los pagos de ese mes y de los {look_back_months:count} anteriores.
      en: No negative balance is above {limit:share} of the payments of that month and the {look_back_months:count} before.
    remedy: &bring_forward
      es: "Añada tesorería o adelante cobros. El mayor exceso es de {shortfall:money} ({place})."
      en: "Add cash or bring receipts forward. The largest excess is {shortfall:money} ({place})."

  - id: matching.year_end
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 2.1.c
    source: boe
    methods: [casamiento]
    measure: year_end_deficit
    comparison: at_most
    limit: 0.125
    unit: money
    title: {es: Saldo negativo a fin de año, en: Year-end deficit}
    statement:
      es: Ningún saldo negativo a 31 de diciembre supera el {limit:share} de los pagos de ese año.
      en: No negative balance on 31 December is above {limit:share} of that year's payments.
    remedy: *bring_forward

  - id: matching.final_balance
    from: 2007-02-21
    citation: Orden EHA/339/2007, art. 2.1
    source: boe
    methods: [casamiento]
    measure: final_balance
    comparison: at_least
    limit: 0
    unit: money
    readings: [end_of_operation]
    title: {es: Saldo final, en: Final balance}
    statement:
      es: El saldo al final de la operación no es negativo.
      en: The balance at the end of the operation is not negative.
    remedy:
      es: Asigne activos que aporten {shortfall:money} más hasta {place}.
      en: Assign assets that bring in a further {shortfall:money} by {place}.
