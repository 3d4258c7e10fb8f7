# Orden EHA/339/2007, art. 2.2: categories and issuers.
given:
  Activos:
    a: &bond {Clase: renta fija, Emisor: Eléctrica, Nominal: 1000, Cupón: 0, Vencimiento: 2024-12-31, TIR de compra: 0.04, Valor de mercado: 950, Calificación: AA}
  Pasivos: {2024-12-31: 1000}
cases:
  Every class of article 2.2 is admitted from 21 February 2007:
    date: 2007-02-21
    Activos: &classes
      public: {<<: *bond, Clase: deuda pública}
      deposit: {<<: *bond, Clase: depósito}
      cash: {Clase: tesorería, Valor de mercado: 10}
      swap: {<<: *bond, Clase: permuta}
      structured: &structured {<<: *bond, Clase: estructurado, Vencimiento cierto: true, Pérdida limitada: true, Sin liquidación anticipada: true}
      derivative: {<<: *bond, Clase: derivado, De cobertura: true}
      guaranteed: &guaranteed {<<: *bond, Clase: fondo garantizado, Días de reembolso: 3, Garantizado de renta fija: true}
      money: {Clase: fondo monetario, Valor de mercado: 10}
    checks: {assets.category: pass, assets.rating: pass}
  The day before, only bonds, deposits and cash were:
    date: 2007-02-20
    Activos: *classes
    checks: {assets.category: {status: fail, value: 5}}
    factors: {a: 0.95, public: 0.95, deposit: 0.95, swap: null, structured: null, derivative: null, guaranteed: null, money: null}
  Matching admits no equity, no equity fund and no other asset, and leaves them out of the value:
    Activos: {b: {Clase: renta variable}, c: {Clase: fondo cotizado}, d: {Clase: fondo de reembolso diario}, e: {Clase: otro, Valor de mercado: 99}}
    checks: {assets.category: {status: fail, value: 4}, assets.rating: pass, matching.final_balance: pass}
    figures: {net_asset_value: = 1000 / 1.038, usable: false}
  Each declared condition refuses a lot on its own:
    Activos:
      b: {<<: *structured, Vencimiento cierto: false}
      c: {<<: *structured, Pérdida limitada: false}
      d: {<<: *structured, Sin liquidación anticipada: false}
      e: {<<: *bond, Clase: derivado, De cobertura: false}
      f: {<<: *guaranteed, Días de reembolso: 4}
      g: {<<: *bond, Índice: IPC, Póliza referenciada: false}
      h: {<<: *bond, Índice: IPC, Póliza referenciada: true}
    checks: {assets.category: {status: fail, value: 6}}
    factors: {b: null, c: null, d: null, e: null, f: null, g: null, h: 0.95}
  Any guaranteed fund is admitted until 25 February 2012:
    date: 2012-02-25
    Activos: &variable {a: {<<: *guaranteed, Garantizado de renta fija: false}}
    checks: {assets.category: pass}
  From the next day it must be a fixed-income one:
    {date: 2012-02-26, Activos: *variable, checks: {assets.category: fail}}
  An undeclared index condition is not a pass, for the lot or for what rests on it:
    Activos: {a: {Índice: IPC}}
    names: {assets.category: Activos.Póliza referenciada, matching.final_balance: Activos.Póliza referenciada}
    assets: {a: {eligible: null}}
  An undeclared condition of a structured asset is asked for:
    Activos: {a: {<<: *structured, Pérdida limitada: null}}
    names: {assets.category: Activos.Pérdida limitada}
  An undeclared redemption period is asked for:
    Activos: {a: {<<: *guaranteed, Días de reembolso: null}}
    names: {assets.category: Activos.Días de reembolso}
  A derivative must be declared a hedge:
    {Activos: {a: {Clase: derivado}}, names: {assets.category: Activos.De cobertura}}
  A swap's flows are never generated:
    {Activos: {a: {Clase: permuta}}, names: {matching.monthly: Activos.Id}}

  With no policyholder the issuer is not tested:
    {checks: {assets.issuer: not_applicable}, notices: [no_policyholder]}
  An unrelated issuer passes, and cash needs none:
    Grupo: {Tomador: Acme}
    Activos: {cash: {Clase: tesorería, Valor de mercado: 1}}
    checks: {assets.issuer: pass}
  A company of the policyholder's group is refused however it is spelt:
    Grupo: {Tomador: "Acme; ELECTRICA, S.A."}
    checks: {assets.issuer: fail, matching.final_balance: fail}
  Policyholders listed with commas are still recognised:
    Grupo: {Tomador: "Acme, S.A., Eléctrica, S.L., Beta"}
    checks: {assets.issuer: fail}
  Policyholders parted only by their legal forms are still recognised:
    Grupo: {Tomador: "Acme S.A.\nBeta, S.L. y Eléctrica S.A."}
    checks: {assets.issuer: fail}
  A foreign legal form does not hide the policyholder:
    Grupo: {Tomador: Eléctrica Limited}
    Activos: {a: {Emisor: Eléctrica Ltd.}}
    checks: {assets.issuer: fail}
  A name that merely contains the issuer's is another company:
    {Grupo: {Tomador: "Eléctrica del Sur, S.A."}, checks: {assets.issuer: pass}}
  An issuer declared to be in the policyholder's group is refused:
    {Activos: {a: {Grupo del tomador: true}}, checks: {assets.issuer: fail}}
  A blank issuer is asked for:
    {Grupo: {Tomador: Acme}, Activos: {a: {Emisor: null}}, names: {assets.issuer: Activos.Emisor}}
  An issuer written as not available is asked for:
    {Grupo: {Tomador: Acme}, Activos: {a: {Emisor: n.d.}}, names: {assets.issuer: Activos.Emisor}}
  An issuer written as a question mark is asked for:
    {Grupo: {Tomador: Acme}, Activos: {a: {Emisor: "?"}}, names: {assets.issuer: Activos.Emisor}}
