# The words of each closed list: the canonical one, then its synonyms.
method:
  casamiento: [casamiento de flujos, matching, cash flow matching, "33.2.a"]
  duraciones: [duración, inmunización por duraciones, duration, durations, duration matching, "33.2.b"]
  general: [tipo general, tipo máximo general]
  año de efecto: [year of effect]
  anual: [yearly, annual]
  anterior a 1999: [before 1999]
asset_class:
  deuda pública: [deuda del Estado, deuda soberana, bono del Estado, obligación del Estado, letra del Tesoro, renta fija pública, public debt, government bond, government, sovereign]
  renta fija: [RF, renta fija privada, bono, bono corporativo, fixed income, bond, corporate bond, corporate]
  depósito: [depósitos, depósito bancario, deposit]
  permuta: [permutas, permuta de flujos, swap]
  estructurado: [estructurados, activo estructurado, structured]
  derivado: [derivados, derivative]
  fondo garantizado: [guaranteed fund]
  fondo monetario: [money market fund]
  tesorería: [efectivo, caja, liquidez, cuenta corriente, cash]
  renta variable: [RV, acción, acciones, equity, shares]
  fondo de reembolso diario: [daily-dealing fund]
  fondo cotizado: [ETF]
  otro: [otros, inmueble, inmuebles, other, real estate]
balance_mode:
  diario: [daily]
  simplificado: [simplified]
reduction:
  ninguna: ["no", ninguno, none]
  saldo final: [final balance]
earmark:
  complemento: [top-up]
  reposición: [replacement]
time_basis:
  ACT/365: &act_365 [Actual/365, Real/365, ACT/365F, ACT/365 Fixed]
  30E/360: &eurobond [30/360 europea, 30/360 ICMA, Eurobond]
day_count:
  ACT/ACT: [ACT/ACT ICMA, ACT/ACT ISMA, Actual/Actual, Actual/Actual ICMA, Real/Real, ICMA]
  ACT/365: *act_365
  ACT/360: [Actual/360, Real/360]
  30E/360: *eurobond
  30/360: [Bond basis]
flag:
  sí: [s, x, verdadero, "yes", "y", "true", "1"]
  "no": ["n", falso, "false", "0"]
frequency:
  "0": [cupón cero, zero, zero coupon]
  "1": [anual, annual, yearly]
  "2": [semestral, semi-annual, half-yearly]
  "3": [cuatrimestral]
  "4": [trimestral, quarterly]
  "6": [bimestral]
  "12": [mensual, monthly]
