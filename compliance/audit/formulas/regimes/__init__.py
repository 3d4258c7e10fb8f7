"""Each regime's formulas. Only this package knows one regime from another."""

from compliance.audit.formulas.regimes.duration.regime import Duration
from compliance.audit.formulas.regimes.general import General
from compliance.audit.formulas.regimes.interface import Regime
from compliance.audit.formulas.regimes.legacy import Legacy
from compliance.audit.formulas.regimes.matching.regime import Matching
from compliance.audit.formulas.regimes.year_of_effect import YearOfEffect
from compliance.audit.formulas.regimes.yearly import Yearly
from compliance.portfolio.vocabulary import Method

REGIMES: dict[Method, Regime] = {
    regime.method: regime
    for regime in (Matching(), Duration(), General(), YearOfEffect(), Yearly(), Legacy())
}
MEASURES = {name: measure for x in REGIMES.values() for name, measure in x.measures.items()}
