# Orden de 23 de diciembre de 1998, in force until Orden EHA/339/2007 replaced it.
# Its text was not available: every entry is from the literature (secondary) or taken from the
# later Orden (assumed). What a rule leaves out is as in the version that starts on `same_as`.
boe: https://www.boe.es/buscar/doc.php?id=BOE-A-1998-30164

parameters:
  admitted_classes:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: [deuda pública, renta fija, depósito, tesorería], citation: Orden de 23 de diciembre de 1998, source: secondary}
  duration_factors:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: {1: 0.93, 2: 0.90, 3: 0.87}, citation: Orden de 23 de diciembre de 1998, source: assumed}
  equity_classes:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: [renta variable, fondo de reembolso diario, fondo cotizado], citation: Orden de 23 de diciembre de 1998, source: secondary}
  credit_groups:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: {AAA: 1, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: 6}, citation: Orden de 23 de diciembre de 1998, source: secondary}
  required_credit_groups:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: [1, 2, 3], citation: Orden de 23 de diciembre de 1998, source: secondary}
  rating_required_at_purchase:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: false, citation: Orden de 23 de diciembre de 1998, source: secondary}
  mean_of_ratings:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: true, citation: Orden de 23 de diciembre de 1998, source: assumed}
  matching_factors:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: {1: 0.95, 2: 0.92, 3: 0.89}, citation: Orden de 23 de diciembre de 1998, source: secondary}
  deficit_rate_multiple:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 1.5, citation: Orden de 23 de diciembre de 1998, source: secondary}
  look_back_months:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 2, citation: Orden de 23 de diciembre de 1998, source: secondary}
  simplified_payment_day:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 15, citation: Orden de 23 de diciembre de 1998, source: secondary}
  equity_factor:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 0.93, citation: Orden de 23 de diciembre de 1998, source: secondary}
  equity_horizon_years:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 10, citation: Orden de 23 de diciembre de 1998, source: secondary}
  top_up_shares:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: {5: 0.2, 4: 0.25, 3: 0.3333333333333333, 2: 0.5, 1: 1}, citation: Orden de 23 de diciembre de 1998, source: secondary}
  shock:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 0.01, citation: Orden de 23 de diciembre de 1998, source: assumed}
  sensitivity_tolerance:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: {2: 0.0001, 3: 0.0003, 4: 0.0008, 5: 0.0010}, citation: Orden de 23 de diciembre de 1998, source: assumed}
  short_term_years:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 4, citation: Orden de 23 de diciembre de 1998, source: assumed}
  long_term_years:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 6, citation: Orden de 23 de diciembre de 1998, source: assumed}
  medium_term_points:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 1, citation: Orden de 23 de diciembre de 1998, source: assumed}
  long_term_points:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 2, citation: Orden de 23 de diciembre de 1998, source: assumed}
  point_spacing:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 2, citation: Orden de 23 de diciembre de 1998, source: assumed}
  record_months:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 3, citation: Orden de 23 de diciembre de 1998, source: assumed}
  cure_months:
    values:
      - {from: 1999-01-01, to: 2007-02-20, value: 3, citation: Orden de 23 de diciembre de 1998, source: assumed}

rules:
  - id: premiums.allowed
    from: 1999-01-01
    to: 2007-02-20
    citation: Orden de 23 de diciembre de 1998
    source: secondary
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

  - id: duration.cover
    from: 1999-01-01
    to: 2007-02-20
    citation: Orden de 23 de diciembre de 1998
    source: secondary
    same_as: 2007-02-21
    measure: assets_market_value
    limit: 1
    title: {es: Valor de mercado de los activos, en: Market value of the assets}
    statement:
      es: El valor de mercado de los activos no es inferior al valor actual de los pagos.
      en: The assets' market value is not below the present value of the payments.
    remedy:
      es: Asigne activos por {shortfall:money} más de valor de mercado.
      en: Assign assets worth a further {shortfall:money} at market.

  - {id: assets.category, from: 1999-01-01, to: 2007-02-20, limit: 0, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: assets.issuer, from: 1999-01-01, to: 2007-02-20, limit: 0, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: assets.rating, from: 1999-01-01, to: 2007-02-20, limit: 0, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: matching.monthly, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: matching.year_end, from: 1999-01-01, to: 2007-02-20, limit: 0.125, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: matching.final_balance, from: 1999-01-01, to: 2007-02-20, limit: 0, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: duration.ratio, from: 1999-01-01, to: 2007-02-20, limit: [0.8, 1.2], same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: assumed}
  - {id: duration.points, from: 1999-01-01, to: 2007-02-20, limit: point_spacing, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: assumed}
  - {id: duration.sensitivity, from: 1999-01-01, to: 2007-02-20, limit: [0.8, 1.2], same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: assumed}
  - {id: equity.initial_share, from: 1999-01-01, to: 2007-02-20, limit: 0.25, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.long_liabilities, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.funded, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: reading}
  - {id: equity.share, from: 1999-01-01, to: 2007-02-20, limit: 0.5, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.trading, from: 1999-01-01, to: 2007-02-20, limit: 0.8, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.return, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.top_up, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
  - {id: equity.losses, from: 1999-01-01, to: 2007-02-20, limit: 1, same_as: 2007-02-21, citation: Orden de 23 de diciembre de 1998, source: secondary}
