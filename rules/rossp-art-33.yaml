# Real Decreto 2486/1998, art. 33: the rate at which the life provision may be discounted.
# Part 1, the general maximum rate, is in its own file.
boe: https://www.boe.es/eli/es/rd/1998/11/20/2486

rules:
  - id: basis.provided
    from: 1999-01-01
    citation: ROSSP, art. 33.2
    source: boe
    methods: [casamiento, duraciones]
    measure: in_technical_basis
    comparison: at_least
    limit: 1
    unit: flag
    title: {es: Método previsto en la base técnica, en: Method provided for in the technical basis}
    statement:
      es: La base técnica del grupo prevé el método.
      en: The group's technical basis provides for the method.
    remedy:
      es: Recoja el método en la base técnica. Hasta entonces, calcule la provisión al tipo general.
      en: Provide for the method in the technical basis. Until then, use the general rate.

  - id: rate.determined
    from: 1999-01-01
    citation: ROSSP, arts. 33.2 y 33.3
    source: boe
    methods: [casamiento, duraciones]
    measure: rate_is_determined
    comparison: at_least
    limit: 1
    unit: flag
    title: {es: Tipo máximo determinado, en: Maximum rate determined}
    statement:
      es: De la rentabilidad de los activos resulta un único tipo máximo.
      en: The assets' yield gives one maximum rate.
    remedy:
      es: Revise los flujos y los precios de compra del grupo.
      en: Review the group's flows and purchase prices.

  - id: rate.applied
    from: 1999-01-01
    citation: ROSSP, arts. 33.2 y 33.3
    source: boe
    methods: [casamiento, duraciones]
    measure: applied_rate
    comparison: at_most
    limit: 1
    unit: rate
    title: {es: Tipo aplicado, en: Rate applied}
    statement:
      es: El tipo que aplica la entidad no supera el tipo máximo.
      en: The rate the insurer applies is not above the maximum rate.
    remedy:
      es: Recalcule la provisión a un tipo no superior al {bound:ceiling}.
      en: Recompute the provision at no more than {bound:ceiling}.

  - id: provision.booked
    from: 1999-01-01
    citation: ROSSP, arts. 32.2 y 33.2
    source: boe
    methods: [casamiento, duraciones]
    measure: booked_provision
    comparison: at_least
    limit: 1
    unit: money
    title: {es: Provisión contabilizada, en: Booked provision}
    statement:
      es: La provisión contabilizada no es inferior a la calculada al tipo máximo.
      en: The booked provision is not below the provision at the maximum rate.
    remedy:
      es: Dote {shortfall:money} más de provisión.
      en: Book a further {shortfall:money} of provision.
