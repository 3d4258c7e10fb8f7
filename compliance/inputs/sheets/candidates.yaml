# The sheet has the columns of Activos without Grupo, and these. The format is schema.yaml's.
name: Candidatos
also: [Candidato, Candidates]
columns:
  max_nominal:
    {name: Nominal máximo, kind: money, min: 0, also: [Máximo nominal, Máximo, Nominal disponible, Maximum nominal, Max nominal],
     es: "Lo más que se puede comprar. En blanco, sin límite.", en: "The most that can be bought. Blank for no limit."}
  lot_size:
    {name: Tamaño de lote, kind: money, min: 0.01, also: [Tamaño del lote, Lote mínimo, Múltiplo, Nominal unitario, Lot size],
     es: "El nominal comprado será un múltiplo. En blanco, cualquier importe.", en: "The nominal bought will be a multiple of it. Blank for any amount."}
