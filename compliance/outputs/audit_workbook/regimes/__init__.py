"""Each regime's formulas. Only this package knows one regime from another."""

from compliance.outputs.audit_workbook.regimes.duration.regime import Duration
from compliance.outputs.audit_workbook.regimes.general import General
from compliance.outputs.audit_workbook.regimes.interface import Regime
from compliance.outputs.audit_workbook.regimes.legacy import Legacy
from compliance.outputs.audit_workbook.regimes.matching.regime import Matching
from compliance.outputs.audit_workbook.regimes.year_of_effect import YearOfEffect
from compliance.outputs.audit_workbook.regimes.yearly import Yearly
from compliance.portfolio.vocabulary import Method

REGIMES: dict[Method, Regime] = {
    regime.method: regime
    for regime in (Matching(), Duration(), General(), YearOfEffect(), Yearly(), Legacy())
}
MEASURES = {name: measure for x in REGIMES.values() for name, measure in x.measures.items()}
