# The sheets and columns of listados.xlsx.
lots: {es: Lotes, en: Lots}
months: {es: Saldos, en: Balances}
points: {es: Sensibilidad, en: Sensitivity}
years: {es: Flujos anuales, en: Yearly flows}
failures: {es: Incumplimientos, en: Failures}
doubts: {es: Dudas, en: Doubts}
explanations: {es: Aclaraciones, en: Explanations}
notices: {es: Avisos y notas, en: Warnings and notes}
curves: {es: Curvas, en: Curves}
group: {es: Grupo, en: Group}
lot: {es: Lote, en: Lot}
row: {es: Fila del libro, en: Workbook row}
class: {es: Clase, en: Class}
issuer: {es: Emisor, en: Issuer}
isin: {es: ISIN, en: ISIN}
rating: {es: Calificación, en: Rating}
credit_group: {es: Grupo de crédito, en: Credit group}
maturity: {es: Vencimiento, en: Maturity}
nominal: {es: Nominal, en: Nominal}
market_value: {es: Valor de mercado, en: Market value}
admitted: {es: Admitido, en: Admitted}
undecided: {es: Faltan datos, en: Data missing}
irr: {es: TIR bruta, en: Gross yield}
factor: {es: Coeficiente, en: Factor}
net_yield: {es: TIR neta, en: Net yield}
net_value: {es: Valor neto, en: Net value}
month: {es: Fin de mes, en: Month-end}
receipts: {es: Cobros, en: Receipts}
payments: {es: Pagos, en: Payments}
balance: {es: Saldo, en: Balance}
allowed: {es: Saldo negativo permitido, en: Allowed deficit}
route: {es: Vía, en: Route}
use: {es: Uso, en: Use}
legal: {es: Comprobación, en: Check}
informative: {es: Informativo, en: For information}
term: {es: Plazo (años), en: Term (years)}
shock: {es: Perturbación, en: Shock}
asset_change: {es: Variación de activos, en: Change in assets}
liability_change: {es: Variación de pasivos, en: Change in liabilities}
ratio: {es: Cociente, en: Ratio}
tolerance: {es: Tolerancia, en: Tolerance}
outcome: {es: Resultado, en: Outcome}
year: {es: Año, en: Year}
benefits: {es: Prestaciones, en: Benefits}
expenses: {es: Gastos, en: Expenses}
premiums: {es: Primas, en: Premiums}
asset_receipts: {es: Cobros de los activos, en: Receipts from assets}
check: {es: Comprobación, en: Check}
detail: {es: Detalle, en: Detail}
code: {es: Código, en: Code}
standing: {es: Estado, en: State}
cell: {es: Celda, en: Cell}
cells: {es: Celdas (hasta cien), en: Cells (up to a hundred)}
remedy: {es: Qué hacer, en: What to do}
explained_in: {es: Aclarada en, en: Explained in}
text: {es: Texto, en: Text}
level: {es: Nivel, en: Level}
warning: {es: Aviso, en: Warning}
note: {es: Nota, en: Note}
curve: {es: Curva, en: Curve}
rate: {es: Tipo, en: Rate}
policy: {es: "Póliza", en: "Policy"}
provision_rate: {es: "Tipo de la provisión", en: "Provision rate"}
benefits_value: {es: "Valor de prestaciones y gastos", en: "Value of benefits and expenses"}
premiums_value: {es: "Valor de las primas netas de gastos", en: "Value of premiums net of expenses"}
unfloored: {es: "Provisión sin mínimos", en: "Provision before floors"}
surrender_value: {es: "Valor de rescate", en: "Surrender value"}
provision: {es: "Provisión", en: "Provision"}
premium_rate: {es: "Tipo de la prima", en: "Premium rate"}
single_premium: {es: "Prima única", en: "Single premium"}
level_premium: {es: "Prima nivelada anual", en: "Level yearly premium"}
projected: {es: "Pólizas proyectadas", en: "Projected policies"}
path: {es: "Valor de los flujos pendientes al cierre", en: "Value of the flows to come at year-end"}
