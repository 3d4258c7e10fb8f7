"""The regimes, by the word that a group gives as its method."""

from compliance.law.regime import Regime
from compliance.law.regimes import general, legacy, year_of_effect, yearly
from compliance.law.regimes.duration import regime as duration
from compliance.law.regimes.matching import regime as matching
from compliance.portfolio.vocabulary import Method

REGIMES: dict[Method, Regime] = {
    each.method: each
    for each in (
        matching.REGIME,
        duration.REGIME,
        general.REGIME,
        year_of_effect.REGIME,
        yearly.REGIME,
        legacy.REGIME,
    )
}
IMMUNISING = [method for method, regime in REGIMES.items() if regime.immunises]
RESTING_ON_ASSETS = [method for method, regime in REGIMES.items() if regime.rests_on_assets]


def regime_of(method: str) -> Regime:
    return REGIMES[Method(method)]
