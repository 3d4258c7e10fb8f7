# Real Decreto 2486/1998, art. 36: surrender values.
boe: https://www.boe.es/eli/es/rd/1998/11/20/2486

rules:
  - id: surrender.market_value
    from: 1999-01-01
    citation: ROSSP, art. 36.2
    source: boe
    methods: [casamiento, duraciones]
    measure: surrender_against_market_value
    comparison: at_most
    limit: 1
    unit: money
    title: {es: Rescate frente al valor de mercado, en: Surrender against market value}
    statement:
      es: El valor de rescate no supera el valor de mercado de los activos admitidos.
      en: The surrender value is not above the market value of the admitted assets.
    remedy:
      es: Asigne activos por {shortfall:money} más de valor de mercado, o limite el rescate a ese valor.
      en: Assign assets worth a further {shortfall:money} at market, or limit surrenders to market value.

  - id: surrender.premium_basis
    from: 1999-01-01
    citation: ROSSP, arts. 36.2 y 36.3
    source: boe
    methods: [casamiento, duraciones]
    measure: surrender_against_premium_basis
    comparison: at_most
    limit: 1
    unit: money
    title: {es: Rescate frente a las bases de la prima, en: Surrender against the premium basis}
    statement:
      es: El valor de rescate no supera la provisión calculada al tipo de la prima.
      en: The surrender value is not above the provision at the premium rate.
    remedy:
      es: Limite el valor de rescate a {bound:money}, o calcule la provisión al tipo general.
      en: Limit the surrender value to {bound:money}, or use the general rate.

  - id: surrender.floor
    from: 1999-01-01
    citation: ROSSP, art. 36.1
    source: boe
    methods: [casamiento, duraciones, general, año de efecto, anual, anterior a 1999]
    measure: booked_against_surrender
    comparison: at_least
    limit: 1
    unit: money
    title: {es: Provisión frente al rescate, en: Provision against surrender value}
    statement:
      es: La provisión contabilizada no es inferior al valor de rescate garantizado.
      en: The booked provision is not below the guaranteed surrender value.
    remedy:
      es: Dote {shortfall:money} más de provisión.
      en: Book a further {shortfall:money} of provision.
