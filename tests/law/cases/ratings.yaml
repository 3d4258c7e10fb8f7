# Orden EHA/339/2007, arts. 2.2, 2.3, 3.4.a and 17, and its additional provision.
given:
  Curvas: {m: {1: 0.03}}
  Activos:
    a: &bond {Clase: renta fija, Nominal: 950, Cupón: 0, Vencimiento: 2024-12-31, Fecha de compra: 2006-12-31, TIR de compra: 0, Calificación: AA, Calificación de compra: AA}
  Pasivos: {2024-12-31: 950}
cases:
  Before 2007 the first three groups take 95, 92 and 89:
    date: 2007-02-20
    Activos: &ladder
      A: {<<: *bond, Calificación: A-}
      BBB: {<<: *bond, Calificación: Baa3}
      BB: {<<: *bond, Calificación: BB+}
      B: {<<: *bond, Calificación: B-}
      CCC: {<<: *bond, Calificación: CCC+}
      NR: {<<: *bond, Calificación: NR}
      pBBB: &public {<<: *bond, Clase: deuda pública, Calificación: BBB}
      pBB: {<<: *public, Calificación: BB}
      pB: {<<: *public, Calificación: B}
      pCCC: {<<: *public, Calificación: CCC}
      split: {<<: *bond, Calificación: AA/A/BBB-}
      half: {<<: *bond, Calificación: BBB/BB}
      low: {<<: *bond, Calificación: A/CCC}
    checks: {assets.rating: fail}
    factors: &early {a: 0.95, A: 0.92, BBB: 0.89, BB: null, B: null, CCC: null, NR: null, pBBB: 0.89, pBB: null, pB: null, pCCC: null, split: = (0.95 + 0.92 + 0.89) / 3, half: 0.89, low: 0.92}
  The Orden of 2007 keeps them: {date: 2007-02-21, Activos: *ladder, factors: *early}
  They still hold on 25 February 2012: {date: 2012-02-25, Activos: *ladder, factors: *early}
  From the next day downgraded public debt stays, at 80 and 63:
    {date: 2012-02-26, Activos: *ladder, factors: &middle {<<: *early, pBB: 0.80, pB: 0.63}}
  That still holds on 11 October 2012: {date: 2012-10-11, Activos: *ladder, factors: *middle}
  From the next day any downgraded asset stays, and public debt takes 95:
    date: 2012-10-12
    Activos: *ladder
    factors: {<<: *early, BB: 0.80, B: 0.63, pBBB: 0.95, pBB: 0.95, pB: 0.95, half: = (0.89 + 0.80) / 2}
  Under durations the factors were 93, 90 and 87 before 2007:
    date: 2007-02-20
    Grupo: &durations {Método: duraciones}
    Activos: *ladder
    factors: &lower {a: 0.93, A: 0.90, BBB: 0.87, BB: null, B: null, pBBB: 0.87, pBB: null, pB: null}
  And until 25 February 2012: {date: 2012-02-25, Grupo: *durations, Activos: *ladder, factors: *lower}
  Under durations downgraded public debt then takes 78 and 61:
    {date: 2012-02-26, Grupo: *durations, Activos: *ladder, factors: {<<: *lower, pBB: 0.78, pB: 0.61}}
  Under durations public debt takes 93 from 12 October 2012:
    date: 2012-10-12
    Grupo: *durations
    Activos: *ladder
    factors: {<<: *lower, BB: 0.78, B: 0.61, pBBB: 0.93, pBB: 0.93, pB: 0.93}
  A bond bought in BB and since upgraded passes while today's rating is the test:
    {date: 2012-10-11, Activos: &upgraded {a: {Calificación de compra: BB}}, checks: {assets.rating: pass}}
  It fails once the rating at purchase is the test:
    {date: 2012-10-12, Activos: *upgraded, checks: {assets.rating: fail}}
  Public debt bought in BB was not admitted in the spring of 2012:
    date: 2012-06-30
    Activos: {a: {Clase: deuda pública, Calificación: BB, Calificación de compra: BB}}
    checks: {assets.rating: fail}
  A blank rating is asked for:
    {Activos: {a: {Calificación: null}}, names: {assets.rating: Activos.Calificación}}
  A blank rating at purchase is today's, with a notice:
    {Activos: {a: {Calificación de compra: null}}, checks: {assets.rating: pass}, notices: [purchase_rating_assumed]}

  A fund takes the factor of its rating, or else 89:
    date: 2012-02-25
    Activos: &funds
      rated: &fund {<<: *bond, Clase: fondo monetario, Calificación: AAA}
      plain: {<<: *fund, Calificación: null}
      short: {<<: *fund, Calificación: NR, Monetario a corto plazo: true}
      junk: {<<: *fund, Calificación: CCC}
      guaranteed: {<<: *fund, Clase: fondo garantizado, Calificación: null, Días de reembolso: 1, Garantizado de renta fija: true}
    checks: {assets.rating: pass}
    factors: {rated: 0.95, plain: 0.89, short: 0.89, junk: 0.89, guaranteed: 0.89}
  From 26 February 2012 an unrated short-term money-market fund takes 92:
    {date: 2012-02-26, Activos: *funds, factors: {rated: 0.95, plain: 0.89, short: 0.92, junk: 0.63, guaranteed: 0.89}}
  Under durations an unrated fund takes 87:
    {date: 2012-02-25, Grupo: *durations, Activos: *funds, factors: {rated: 0.93, plain: 0.87, short: 0.87}}
  Under durations a short-term one later takes 90:
    {date: 2012-02-26, Grupo: *durations, Activos: *funds, factors: {plain: 0.87, short: 0.90, junk: 0.61}}

  Public debt bought low is admitted for new contracts if Spanish or no worse than Spain:
    Activos:
      spain: &spain {<<: *public, País: ES, Fecha de compra: 2013-06-30, Calificación: B, Calificación de compra: B, Nuevo contrato o renovación: true}
      old: {<<: *spain, Nuevo contrato o renovación: false}
      level: {<<: *spain, País: PT, Calificación de España: B+}
      below: {<<: *spain, País: PT, Calificación de España: BB-}
      junk: {<<: *spain, Calificación de compra: CCC}
    factors: {spain: 0.95, old: null, level: 0.95, below: null, junk: null}
  Spain's rating is asked for:
    {Activos: {b: {<<: *spain, País: PT}}, names: {assets.rating: Activos.Calificación de España}}
  Spain's rating written as not available is no licence to buy anything:
    Activos: {b: {<<: *spain, País: PT, Calificación de España: n.d.}}
    names: {assets.rating: Activos.Calificación de España}

  Exceptional purchases may be exactly 5% of the assets:
    Activos:
      x: &exceptional {<<: *bond, Nominal: 50, Fecha de compra: 2013-06-30, Calificación: BB, Calificación de compra: BB, Calificación de España: BBB-, Nuevo contrato o renovación: true, Subordinado: false, Comunicado a la DGSFP: true}
    checks: {assets.rating: pass, assets.exception_share: {status: pass, value: 50, limit: = 0.05 * (950 + 50)}}
    factors: {x: 0.80}
  A cent more refuses them:
    Activos: {x: {<<: *exceptional, Nominal: 50.01}}
    checks: {assets.rating: fail, assets.exception_share: fail}
  The window runs from 12 October 2012 to the end of 2015, and each condition binds:
    Activos:
      a: {Nominal: 10000}
      before: {<<: *exceptional, Fecha de compra: 2012-10-11}
      first: {<<: *exceptional, Fecha de compra: 2012-10-12}
      last: {<<: *exceptional, Fecha de compra: 2015-12-31}
      after: {<<: *exceptional, Fecha de compra: 2016-01-01}
      old: {<<: *exceptional, Nuevo contrato o renovación: false}
      junior: {<<: *exceptional, Subordinado: true}
      secret: {<<: *exceptional, Comunicado a la DGSFP: false}
      two_below: {<<: *exceptional, Calificación de compra: B}
    factors: {before: null, first: 0.80, last: 0.80, after: null, old: null, junior: null, secret: null, two_below: null}
  A purchase of January 2014 was outside the window until it was extended:
    date: 2014-02-22
    Activos: &january {x: {<<: *exceptional, Fecha de compra: 2014-01-01}}
    checks: {assets.rating: fail, assets.exception_share: not_applicable}
  The extension of 23 February 2014 admits it:
    {date: 2014-02-23, Activos: *january, checks: {assets.rating: pass, assets.exception_share: pass}}
  An undeclared subordination is asked for:
    Activos: {x: {<<: *exceptional, Subordinado: null}}
    names: {assets.rating: Activos.Subordinado, assets.exception_share: Activos.Subordinado}
  An exceptional purchase needs a real rating for Spain:
    Activos: {x: {<<: *exceptional, Calificación de España: NR}}
    names: {assets.rating: Activos.Calificación de España}
