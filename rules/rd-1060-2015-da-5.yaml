# Real Decreto 1060/2015, additional provision 5: the risk-free curve in place of the general rate.
boe: https://www.boe.es/eli/es/rd/2015/11/20/1060

parameters:
  curve_contracts_from:
    kind: date
    description:
      es: Fecha desde la que los contratos toman como máximo la curva libre de riesgo con ajuste por volatilidad
      en: Date from which contracts take the risk-free curve with volatility adjustment as their ceiling
    values:
      - {from: 2016-01-01, value: 2016-01-01, citation: "Real Decreto 1060/2015, disposición adicional 5.ª.3", source: boe}
  adaptation_start:
    kind: date
    description:
      es: Inicio de la adaptación voluntaria de los contratos anteriores a la curva
      en: Start of the optional adaptation of older contracts to the curve
    values:
      - {from: 2016-01-01, value: 2015-12-31, citation: "Real Decreto 1060/2015, disposición adicional 5.ª.2", source: boe}
  adaptation_years:
    kind: number
    description:
      es: Plazo máximo de la adaptación a la curva, en años
      en: Longest period of adaptation to the curve, in years
    values:
      - {from: 2016-01-01, value: 10, citation: "Real Decreto 1060/2015, disposición adicional 5.ª.2", source: boe}
