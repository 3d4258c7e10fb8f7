"""The provision and the premiums of each insured, and one policy's provision over time."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

import numpy as np

from compliance.actuarial.projection import Projection, Valuation
from compliance.engine.evaluation import cases_of
from compliance.finance.arrays import Floats
from compliance.finance.curves import Ceiling
from compliance.law.case import Case, if_known
from compliance.law.provision import provision
from compliance.law.provision.floors import monthly_discount
from compliance.law.rulebook.book import Rulebook
from compliance.portfolio.model import Portfolio


@dataclass(frozen=True)
class InsuredGroup:
    """Provisions are at `ceiling` and premiums at `premium_rate`; either may be unknown."""

    case: Case
    projection: Projection
    ceiling: Ceiling | None
    premium_rate: float | None

    def valuation(self) -> Valuation | None:
        if self.ceiling is None:
            return None
        return self.projection.valuation(monthly_discount(self.case, self.ceiling))

    def premiums(self) -> tuple[Floats, Floats] | None:
        """Single, and level yearly."""
        if self.premium_rate is None:
            return None
        discount = monthly_discount(self.case, Ceiling.flat(self.premium_rate))
        return self.projection.single_premiums(discount), self.projection.level_premiums(discount)

    def path(self, at: int) -> Iterator[tuple[date, float]]:
        """On each anniversary, if still in force and with any second life alive. Today's
        surrender value says nothing of later ones, so those are floored at zero alone."""
        if self.ceiling is None:
            return
        for day, later in self.projection.of_one(at).anniversaries():
            terms = self.case.times(np.append(day, later.month_ends))
            factors = self.ceiling.discount(np.maximum(terms, 0.0))
            valuation = later.valuation(factors[1:] / factors[0])
            values = valuation.provisions if day == self.case.today else valuation.unfloored
            yield day.astype(date), max(float(values[0]), 0.0)


def insured_groups(
    portfolio: Portfolio, rulebook: Rulebook, rate: float | None
) -> Iterator[InsuredGroup]:
    """At `rate` if given; else at each group's maximum rate and premium rate."""
    for case in cases_of(portfolio, rulebook):
        if isinstance(case.projection, Projection):
            ceiling = if_known(provision.ceiling, case) if rate is None else Ceiling.flat(rate)
            yield InsuredGroup(
                case, case.projection, ceiling, case.group.premium_rate if rate is None else rate
            )
