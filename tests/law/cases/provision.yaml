# ROSSP arts. 32, 33 and 36; Real Decreto 1060/2015, additional provision 5.
# The net yield is 95% of 4%, so the provision is 1038 / 1.038 = 1000.
given:
  General: {Tipo máximo: 0.018, Curva libre de riesgo: rfr}
  Grupo: {Fecha de inicio: 2015-12-31, Tipo de prima: 0.03}
  Curvas: {rfr: {1: 0.01}}
  Activos:
    a: {Clase: deuda pública, Nominal: 1038, Cupón: 0, Vencimiento: 2024-12-31, TIR de compra: 0.04, Valor de mercado: 1005, Calificación: A}
  Pasivos: {2024-12-31: 1038}
cases:
  What the insurer does not state is not tested:
    checks: {basis.provided: pass, rate.applied: not_applicable, provision.booked: not_applicable, surrender.floor: not_applicable, surrender.market_value: pass}
    figures: {max_rate: 0.038, provision: 1000, fallback_provision: = 1038 / 1.018}
    notices: [floors_by_group, real_return_untested]
  The technical basis must provide for the method:
    {Grupo: {Previsto en base técnica: false}, checks: {basis.provided: fail}}
  Silence on the technical basis is not a yes:
    {Grupo: {Previsto en base técnica: null}, names: {basis.provided: Grupos.Previsto en base técnica}}
  The rate and the provision may be exactly at their limits:
    Grupo: {Tipo aplicado: 0.038, Provisión contabilizada: 1000, Valor de rescate: 1000}
    checks: {rate.applied: pass, provision.booked: pass, surrender.floor: pass}
  The least step beyond fails:
    Grupo: {Tipo aplicado: 0.03800001, Provisión contabilizada: 999.99, Valor de rescate: 1000}
    checks: {rate.applied: fail, provision.booked: fail, surrender.floor: fail}
  Profit sharing caps the rate at the premium's:
    Grupo: {Participación en beneficios: true, Tipo aplicado: 0.031}
    checks: {rate.applied: fail}
    figures: {method_rate: 0.038, max_rate: 0.03, provision: = 1038 / 1.03}
  Durations cap it too:
    {Grupo: {Método: duraciones}, figures: {method_rate: = 0.93 * 0.04, max_rate: 0.03}}
  A premium rate above the method's is no cap, and gets a notice:
    {Grupo: {Método: duraciones, Tipo de prima: 0.05}, figures: {max_rate: 0.0372}, notices: [premium_rate_above]}
  A cap with no premium rate is asked for:
    {Grupo: {Participación en beneficios: true, Tipo de prima: null}, names: {rate.determined: Grupos.Tipo de prima}}
  The surrender value may equal the market value, and floors the provision:
    {Grupo: {Valor de rescate: 1005}, checks: {surrender.market_value: pass}, figures: {provision: 1005}}
  It may not be a cent above:
    {Grupo: {Valor de rescate: 1005.01}, checks: {surrender.market_value: fail}}
  A refused asset does not back the surrender value:
    {Grupo: {Valor de rescate: 1006}, Activos: {b: {Clase: otro, Valor de mercado: 500}}, checks: {surrender.market_value: fail}}
  A deficit brought forward comes off the market value:
    {Grupo: {Valor de rescate: 1005, Saldo inicial: -0.01}, checks: {surrender.market_value: fail}}
  The surrender value may equal the provision at the premium rate:
    {Grupo: {Valor de rescate: 1007.77}, checks: {surrender.premium_basis: {status: pass, limit: 1007.77}}} # 1038 / 1.03
  It may not be a cent above that either:
    {Grupo: {Valor de rescate: 1007.78}, checks: {surrender.premium_basis: fail}}
  A blank surrender value is not zero:
    Grupo: {Valor de rescate: null, Provisión contabilizada: 2000}
    names: {surrender.market_value: &surrender Grupos.Valor de rescate, surrender.premium_basis: *surrender, surrender.floor: *surrender, provision.booked: *surrender}
  A blank market value is asked for:
    {Grupo: {Valor de rescate: 1}, Activos: {a: {Valor de mercado: null}}, names: {surrender.market_value: Activos.Valor de mercado}}
  The provision is never negative:
    Grupo: {Método: duraciones}
    Pasivos: {2024-12-31: {Prestaciones: 100, Primas: 500}}
    figures: {provision: 0, fallback_provision: 0}

  A contract of 2016 falls back on the risk-free curve:
    {Grupo: &new {Fecha de inicio: 2016-01-01}, figures: {fallback_provision: = 1038 / 1.01, fallback_rate: 0.01}}
  The curve does not exist for a valuation of 2015:
    {date: 2015-12-31, Grupo: &adapted {Adaptado a la curva: true}, figures: {fallback_provision: = 1038 / 1.018 ** 9}}
  It does on 1 January 2016:
    {date: 2016-01-01, Grupo: *new, figures: {fallback_provision: = 1038 / 1.01 ** (9 - 1 / 360)}}
  No step of the adaptation is due before the end of 2016:
    {date: 2016-12-30, Grupo: *adapted, figures: {fallback_curve_weight: 0}}
  The first tenth is due then:
    {date: 2016-12-31, Grupo: *adapted, figures: {fallback_provision: = 0.9 * 1038 / 1.018 ** 8 + 0.1 * 1038 / 1.01 ** 8}}
  A tenth remains until the end of 2025:
    {date: 2025-12-30, Grupo: *adapted, Pasivos: &later {2026-12-31: 1}, figures: {fallback_curve_weight: 0.9}}
  The adaptation is then complete, even if a longer one was chosen:
    {date: 2025-12-31, Grupo: {<<: *adapted, Años de adaptación: 15}, Pasivos: *later, figures: {fallback_curve_weight: 1}}
  A shorter adaptation has larger steps:
    {date: 2017-12-31, Grupo: {<<: *adapted, Años de adaptación: 4}, figures: {fallback_curve_weight: 0.5}}
  A lower real return becomes the general ceiling:
    {Grupo: {Rentabilidad real: 0.015}, figures: {fallback_provision: = 1038 / 1.015, provision: 1000}}
  Unless sufficiency was shown:
    {Grupo: {Rentabilidad real: 0.015, Suficiencia acreditada: true}, figures: {fallback_provision: = 1038 / 1.018}}
  Profit sharing caps the general rate too:
    {Grupo: {Participación en beneficios: true, Tipo de prima: 0.005}, figures: {fallback_provision: = 1038 / 1.005}}
  With no contract date there is no fallback:
    {Grupo: {Fecha de inicio: null}, figures: {fallback_provision: null}, notices: [no_fallback]}
  Another currency does not take the euro's curve:
    {Grupo: {<<: *new, Moneda: USD, Tipo máximo: 0.02}, figures: {fallback_provision: null}, notices: [no_fallback]}
