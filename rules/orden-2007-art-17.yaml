# Orden EHA/339/2007, art. 17: credit groups.
boe: https://www.boe.es/eli/es/o/2007/02/16/eha339

parameters:
  credit_groups:
    kind: grade_table
    description:
      es: Grupo de crédito de cada calificación
      en: Credit group of each rating
    values:
      - from: 2007-02-21
        to: 2012-02-25
        # The article then had four groups. Nothing below the third was admitted.
        value: {AAA: 1, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: 6}
        citation: Orden EHA/339/2007, art. 17
        source: boe
      - from: 2012-02-26
        value: {AAA: 1, AA: 1, A: 2, BBB: 3, BB: 4, B: 5, CCC: 6, CC: 6, C: 6, D: 6, NR: 6}
        citation: Orden EHA/339/2007, art. 17
        amended_by: BOE-A-2012-2725
        source: boe
  mean_of_ratings:
    kind: flag
    description:
      es: Con varias calificaciones se toma la media de sus coeficientes
      en: With several ratings, the mean of their factors is taken
    values:
      - {from: 2007-02-21, to: 2012-02-25, value: true, citation: "Orden EHA/339/2007, art. 17", source: assumed}
      - {from: 2012-02-26, value: true, citation: "Orden EHA/339/2007, art. 17", amended_by: BOE-A-2012-2725, source: boe}
