# The working of the general maximum rate.
published: {es: "Tipo máximo general publicado para {year}: {rate:percent} ({citation}; {source}).", en: "General maximum rate published for {year}: {rate:percent} ({citation}; {source})."}
give_yields: {es: "{reason} Con --yields puede calcularlo a partir de los rendimientos de la deuda.", en: "{reason} With --yields you can compute it from bond yields."}
heading: {es: "Cálculo para {year}, en {currency} ({citation})", en: "Working for {year}, in {currency} ({citation})"}
step: {es: "Paso", en: "Step"}
quarter: {es: "Deuda del Estado, último trimestre de {year} (datos: {count:count})", en: "State debt, last quarter of {year} (observations: {count:count})"}
long_quarter: {es: "Deuda a {term:number} años o más, último trimestre de {year} (datos: {count:count})", en: "Debt of {term:number} years or more, last quarter of {year} (observations: {count:count})"}
by_volume: {es: "por volumen", en: "by volume"}
terms_assumed: {es: "plazo supuesto", en: "term assumed"}
weight: {es: "peso del {weight:share}", en: "weight {weight:share}"}
weighted: {es: "Media ponderada", en: "Weighted mean"}
share: {es: "{share:share} de la media", en: "{share:share} of the mean"}
previous: {es: "Tipo publicado para {year}", en: "Rate published for {year}"}
previous_secondary: {es: "Tipo publicado para {year} (fuente secundaria)", en: "Rate published for {year} (secondary source)"}
swap: {es: "Euroswap a {term:number} años al cierre de {year}", en: "{term:number}-year euro swap at the end of {year}"}
adjusted: {es: "Sumado el {share:share} de la diferencia entre ambos", en: "With {share:share} of the gap between the two added"}
cap: {es: "Tope: {share:share} de la deuda a largo plazo", en: "Cap: {share:share} of the long debt"}
result: {es: "Tipo calculado", en: "Computed rate"}
known: {es: "Tipo publicado, que es el que rige (fuente secundaria)", en: "Published rate, which governs (secondary source)"}
computed: {es: "Tipo calculado: {rate:percent} ({rate:ceiling}). Rige el que publica la DGSFP.", en: "Computed rate: {rate:percent} ({rate:ceiling}). The one that the DGSFP publishes governs."}
