# Orden EHA/339/2007, sole additional provision: assets other than public debt bought below the
# required rating.
boe: https://www.boe.es/eli/es/o/2007/02/16/eha339

parameters:
  exception_purchases:
    kind: period
    description:
      es: Periodo de compra excepcional de activos de los grupos tolerados
      en: Period of exceptional purchases of assets in the tolerated groups
    values:
      - {from: 2012-10-12, to: 2014-02-22, value: [2012-10-12, 2013-12-31], citation: "Orden EHA/339/2007, disposición adicional única", amended_by: BOE-A-2012-12685, source: boe}
      - {from: 2014-02-23, value: [2012-10-12, 2015-12-31], citation: "Orden EHA/339/2007, disposición adicional única", amended_by: BOE-A-2014-1919, source: boe}
  exception_groups_below_spain:
    kind: number
    description:
      es: Grupos por debajo de la deuda pública española que admite la compra excepcional
      en: Groups below Spanish public debt that an exceptional purchase may be
    values:
      - {from: 2012-10-12, value: 1, citation: "Orden EHA/339/2007, disposición adicional única", amended_by: BOE-A-2012-12685, source: boe}
  exception_share:
    kind: fraction
    description:
      es: Peso máximo de las compras excepcionales en los activos del grupo
      en: Greatest weight of exceptional purchases in the group's assets
    values:
      - {from: 2012-10-12, value: 0.05, citation: "Orden EHA/339/2007, disposición adicional única", amended_by: BOE-A-2012-12685, source: boe}

rules:
  - id: assets.exception_share
    from: 2012-10-12
    citation: Orden EHA/339/2007, disposición adicional única
    amended_by: BOE-A-2012-12685
    source: boe
    methods: [casamiento, duraciones]
    measure: exceptional_purchases
    comparison: at_most
    limit: exception_share
    unit: money
    readings: [exceptional_purchases]
    title: {es: Compras excepcionales, en: Exceptional purchases}
    statement:
      es: Los activos comprados al amparo de la disposición adicional no superan el {limit:share} de los del grupo.
      en: Assets bought under the additional provision are not above {limit:share} of the group's.
    remedy:
      es: Sustituya {shortfall:money} de esos activos por otros con la calificación exigida.
      en: Replace {shortfall:money} of those assets with others of the required rating.
