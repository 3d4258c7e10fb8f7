# Real Decreto 2486/1998, art. 33.1 and transitional provision 2: the general maximum rate, and
# the other ceilings that need no immunisation.
boe: https://www.boe.es/eli/es/rd/1998/11/20/2486

parameters:
  published_rate:
    kind: fraction
    description:
      es: Tipo máximo general publicado por la DGSFP para el ejercicio, en euros
      en: General maximum rate published by the DGSFP for the year, in euros
    # A year that is absent is unknown. Add it only from the DGSFP's own publication.
    values:
      - {from: 1999-01-01, to: 1999-12-31, value: 0.0320, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2000-01-01, to: 2000-12-31, value: 0.0315, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2001-01-01, to: 2001-12-31, value: 0.0315, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2002-01-01, to: 2002-12-31, value: 0.0311, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2003-01-01, to: 2003-12-31, value: 0.0289, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2004-01-01, to: 2004-12-31, value: 0.0268, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2005-01-01, to: 2005-12-31, value: 0.0242, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2006-01-01, to: 2006-12-31, value: 0.0242, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2007-01-01, to: 2007-12-31, value: 0.0242, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2008-01-01, to: 2008-12-31, value: 0.0260, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2015-01-01, to: 2015-12-31, value: 0.0191, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2017-01-01, to: 2017-12-31, value: 0.0109, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2021-01-01, to: 2021-12-31, value: 0.0054, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2022-01-01, to: 2022-12-31, value: 0.0046, citation: "ROSSP, art. 33.1", source: secondary}
      - {from: 2023-01-01, to: 2023-12-31, value: 0.0188, citation: "ROSSP, art. 33.1", source: secondary}
  # The formula is dated by the year whose rate it gives. The reform of 20 February 2007 first
  # gave that of 2008, and the one published on 28 February 2015 gave that of 2015.
  yield_share:
    kind: fraction
    description:
      es: Parte del rendimiento de la deuda del Estado que da el tipo general
      en: Share of State bond yields that gives the general rate
    values:
      - {from: 1999-01-01, to: 2007-12-31, value: 0.6, citation: "ROSSP, art. 33.1, redacción de 1998", source: boe}
      - {from: 2008-01-01, to: 2014-12-31, value: 0.6, citation: "ROSSP, art. 33.1, redacción de 2007", amended_by: BOE-A-2007-3433, source: boe}
      - {from: 2015-01-01, value: 0.6, citation: "ROSSP, art. 33.1, redacción de 2015", amended_by: BOE-A-2015-2119, source: boe}
  yield_weights:
    kind: fraction_table
    description:
      es: Peso del último trimestre de cada ejercicio, según los años que lo preceden
      en: Weight of each year's last quarter, by years back
    values:
      - {from: 1999-01-01, to: 2007-12-31, value: {1: 0.5, 2: 0.3, 3: 0.2}, citation: "ROSSP, art. 33.1, redacción de 1998", source: boe}
      - {from: 2008-01-01, value: {1: 1}, citation: "ROSSP, art. 33.1, redacción de 2007", amended_by: BOE-A-2007-3433, source: boe}
  yield_least_term:
    kind: number
    description: {es: "Plazo mínimo de los bonos que se promedian, en años", en: "Least term of the bonds averaged, in years"}
    values:
      - {from: 1999-01-01, to: 2007-12-31, value: 5, citation: "ROSSP, art. 33.1, redacción de 1998", source: boe}
  swap_gap_share:
    kind: fraction
    description:
      es: Parte que se suma de la diferencia entre el tipo del año anterior y el euroswap
      en: Share added of the gap between the previous year's rate and the euro swap
    values:
      - {from: 2015-01-01, value: 0.5, citation: "ROSSP, art. 33.1, redacción de 2015", amended_by: BOE-A-2015-2119, source: boe}
  swap_term:
    kind: number
    description: {es: "Plazo del euroswap, en años", en: "Term of the euro swap, in years"}
    values:
      - {from: 2015-01-01, value: 11, citation: "ROSSP, art. 33.1, redacción de 2015", amended_by: BOE-A-2015-2119, source: boe}
  cap_least_term:
    kind: number
    description: {es: "Plazo mínimo de los bonos que fijan el tope, en años", en: "Least term of the bonds that set the cap, in years"}
    values:
      - {from: 2015-01-01, value: 20, citation: "ROSSP, art. 33.1, redacción de 2015", amended_by: BOE-A-2015-2119, source: boe}
  legacy_contracts_before:
    kind: date
    description:
      es: Fecha antes de la cual los contratos conservan el tipo de la prima
      en: Date before which contracts keep their premium rate
    values:
      - {from: 1999-01-01, value: 1999-01-01, citation: "ROSSP, disposición transitoria 2.ª.1", source: boe}

rules:
  - id: method.available
    from: 1999-01-01
    to: 2007-02-19
    citation: ROSSP, art. 33.1, redacción de 1998
    source: boe
    methods: [año de efecto, anual]
    measure: regime_in_force
    comparison: at_least
    limit: 1
    unit: flag
    title: {es: Régimen vigente, en: Regime in force}
    statement:
      es: La norma admite este régimen en la fecha de valoración.
      en: The law admits this regime on the valuation date.
    remedy: &use_general
      es: Calcule la provisión al tipo general.
      en: Compute the provision at the general rate.

  - id: effect.uncertain_assets
    from: 2007-02-20
    citation: ROSSP, art. 33.1.a.2.º
    amended_by: BOE-A-2007-3433
    source: boe
    methods: [año de efecto]
    measure: uncertain_assets
    comparison: at_most
    limit: 0.2
    unit: money
    title: {es: Activos sin flujos ciertos, en: Assets without certain flows}
    statement:
      es: Los activos sin vencimiento cierto y cuantía fija o determinable no superan el {limit:share} del valor de mercado de los asignados.
      en: Assets without a certain maturity and fixed or determinable flows are not above {limit:share} of the assigned assets' market value.
    remedy:
      es: Sustituya {shortfall:money} de esos activos por renta fija, o calcule la provisión al tipo general.
      en: Replace {shortfall:money} of those assets with fixed income, or use the general rate.

  - id: yearly.period
    from: 2007-02-20
    citation: ROSSP, art. 33.1.c
    amended_by: BOE-A-2007-3433
    source: boe
    methods: [anual]
    measure: guarantee_months
    comparison: at_most
    limit: 12
    unit: months
    title: {es: Periodo de garantía, en: Period of the guarantee}
    statement:
      es: El tipo garantizado se fija por {limit:count} meses como máximo.
      en: The guaranteed rate is fixed for at most {limit:count} months.
    remedy: *use_general

  - id: legacy.start
    from: 1999-01-01
    citation: ROSSP, disposición transitoria 2.ª.1
    source: boe
    methods: [anterior a 1999]
    measure: began_before_the_regulation
    comparison: at_least
    limit: 1
    unit: flag
    title: {es: Compromisos anteriores al Reglamento, en: Commitments older than the Regulation}
    statement:
      es: Los contratos son anteriores al {legacy_contracts_before:date}.
      en: The contracts date from before {legacy_contracts_before:date}.
    remedy: *use_general

  - id: legacy.assets
    from: 1999-01-01
    citation: ROSSP, disposición transitoria 2.ª.1
    source: boe
    methods: [anterior a 1999]
    measure: has_assigned_assets
    comparison: at_least
    limit: 1
    unit: flag
    readings: [legacy_assets]
    title: {es: Inversiones asignadas, en: Assigned assets}
    statement:
      es: El grupo tiene inversiones asignadas, pues el tipo de la prima supera el general.
      en: The group has assigned assets, since its premium rate is above the general one.
    remedy:
      es: Asigne inversiones al grupo y relaciónelas en Activos.
      en: Assign assets to the group, and list them in Activos.

  - id: rate.real_return
    from: 1999-01-01
    citation: ROSSP, art. 33.1
    source: boe
    methods: [general, año de efecto, anual, anterior a 1999]
    measure: rate_against_real_return
    comparison: at_most
    limit: 1
    unit: rate
    title: {es: Rentabilidad real, en: Real return}
    statement:
      es: El tipo utilizado no supera la rentabilidad realmente obtenida por las inversiones.
      en: The rate used is not above the return that the assets really earned.
    remedy:
      es: Recalcule la provisión al {bound:ceiling}, o acredite antes ante la DGSFP que el rendimiento futuro bastará.
      en: Recompute the provision at {bound:ceiling}, or first show the DGSFP that future returns will suffice.

  - id: booking.given
    from: 1999-01-01
    citation: ROSSP, art. 33.1
    source: reading
    methods: [general, año de efecto, anual, anterior a 1999]
    measure: books_a_figure
    comparison: at_least
    limit: 1
    unit: flag
    title: {es: Cifra que comparar, en: A figure to compare}
    statement:
      es: Consta el tipo aplicado o la provisión contabilizada.
      en: The rate applied or the booked provision is given.
    remedy:
      es: Indique el tipo aplicado o la provisión contabilizada.
      en: Give the rate applied or the booked provision.

  - id: rate.determined
    from: 1999-01-01
    citation: ROSSP, art. 33.1
    source: boe
    methods: [general, año de efecto, anual, anterior a 1999]
    limit: 1
    same_as: 1999-01-01  # The version for art. 33.2, in rossp-art-33.yaml. So are the next two.
    statement:
      es: Se conoce el tipo máximo que corresponde a su régimen.
      en: The maximum rate of its regime is known.

  - {id: rate.applied, from: 1999-01-01, citation: "ROSSP, arts. 33.1 y 33.3", source: boe, methods: [general, año de efecto, anual, anterior a 1999], limit: 1, same_as: 1999-01-01}
  - {id: provision.booked, from: 1999-01-01, citation: "ROSSP, arts. 32.2 y 33.1", source: boe, methods: [general, año de efecto, anual, anterior a 1999], limit: 1, same_as: 1999-01-01}
