# Orden de 23 de diciembre de 1998, in force until Orden EHA/339/2007 replaced it.
# Its text was not available: every entry is from the literature (secondary) or taken from the
# later Orden (assumed). A rule's wording, when left out, is that of its later version.
parameters:
  admitted_classes:
    values:
      - <<: &secondary {from: 1999-01-01, to: 2007-02-20, citation: Orden de 23 de diciembre de 1998, source: secondary}
        value: [deuda pública, renta fija, depósito, tesorería]
  duration_factors:
    values:
      - <<: &assumed {from: 1999-01-01, to: 2007-02-20, citation: Orden de 23 de diciembre de 1998, source: assumed}
        value: {1: 0.93, 2: 0.90, 3: 0.87}
  equity_classes:
    values: [{<<: *secondary, value: [renta variable, fondo de reembolso diario, fondo cotizado]}]
  credit_groups:
    values: [{<<: *secondary, value: {AAA: 1, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: 6}}]
  required_credit_groups: {values: [{<<: *secondary, value: [1, 2, 3]}]}
  rating_required_at_purchase: {values: [{<<: *secondary, value: false}]}
  mean_of_ratings: {values: [{<<: *assumed, value: true}]}
  matching_factors: {values: [{<<: *secondary, value: {1: 0.95, 2: 0.92, 3: 0.89}}]}
  deficit_rate_multiple: {values: [{<<: *secondary, value: 1.5}]}
  look_back_months: {values: [{<<: *secondary, value: 2}]}
  simplified_payment_day: {values: [{<<: *secondary, value: 15}]}
  equity_factor: {values: [{<<: *secondary, value: 0.93}]}
  equity_horizon_years: {values: [{<<: *secondary, value: 10}]}
  top_up_shares: {values: [{<<: *secondary, value: {5: 0.2, 4: 0.25, 3: 0.3333333333333333, 2: 0.5, 1: 1}}]}
  shock: {values: [{<<: *assumed, value: 0.01}]}
  sensitivity_tolerance: {values: [{<<: *assumed, value: {2: 0.0001, 3: 0.0003, 4: 0.0008, 5: 0.0010}}]}
  short_term_years: {values: [{<<: *assumed, value: 4}]}
  long_term_years: {values: [{<<: *assumed, value: 6}]}
  medium_term_points: {values: [{<<: *assumed, value: 1}]}
  long_term_points: {values: [{<<: *assumed, value: 2}]}
  point_spacing: {values: [{<<: *assumed, value: 2}]}
  record_months: {values: [{<<: *assumed, value: 3}]}
  cure_months: {values: [{<<: *assumed, value: 3}]}

rules:
  - <<: *secondary
    id: premiums.allowed
    methods: [casamiento, duraciones]
    measure: future_premiums
    comparison: at_most
    limit: 0
    unit: money
    title: {es: Primas futuras, en: Future premiums}
    statement:
      es: El grupo no tiene primas futuras, pues el método solo se admite a prima única.
      en: The group has no future premiums, as the method is open to single premiums alone.
    remedy:
      es: Saque del grupo las pólizas a prima periódica y calcule su provisión al tipo general.
      en: Take the periodic-premium policies out of the group and value them at the general rate.

  - <<: *secondary
    id: duration.cover
    measure: assets_market_value
    limit: 1
    title: {es: Valor de mercado de los activos, en: Market value of the assets}
    statement:
      es: El valor de mercado de los activos no es inferior al valor actual de los pagos.
      en: The assets' market value is not below the present value of the payments.
    remedy:
      es: Asigne activos por {shortfall:money} más de valor de mercado.
      en: Assign assets worth a further {shortfall:money} at market.

  - {<<: *secondary, id: assets.category, limit: 0}
  - {<<: *secondary, id: assets.issuer, limit: 0}
  - {<<: *secondary, id: assets.rating, limit: 0}
  - {<<: *secondary, id: matching.monthly, limit: 1}
  - {<<: *secondary, id: matching.year_end, limit: 0.125}
  - {<<: *secondary, id: matching.final_balance, limit: 0}
  - {<<: *assumed, id: duration.ratio, limit: [0.8, 1.2]}
  - {<<: *assumed, id: duration.points, limit: point_spacing}
  - {<<: *assumed, id: duration.sensitivity, limit: [0.8, 1.2]}
  - {<<: *secondary, id: equity.initial_share, limit: 0.25}
  - {<<: *secondary, id: equity.long_liabilities, limit: 1}
  - {<<: *secondary, id: equity.funded, limit: 1, source: reading}
  - {<<: *secondary, id: equity.share, limit: 0.5}
  - {<<: *secondary, id: equity.trading, limit: 0.8}
  - {<<: *secondary, id: equity.return, limit: 1}
  - {<<: *secondary, id: equity.top_up, limit: 1}
  - {<<: *secondary, id: equity.losses, limit: 1}
