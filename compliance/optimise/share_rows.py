"""The user's limits on what the portfolio is made of."""

from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Floats
from compliance.law.assets.credit import ratings_today
from compliance.law.assets.lot_values import is_cash, value_gaps
from compliance.law.case import require
from compliance.optimise.requirements import Requirements
from compliance.optimise.universe import Universe
from compliance.portfolio.companies import company_key
from compliance.portfolio.vocabulary import AssetClass


def share_rows(universe: Universe, requirements: Requirements) -> Iterator[tuple[str, str, Floats]]:
    """A kind, a name, and a row whose product with the quantities must not be negative."""
    case, price = universe.case, universe.price
    public = case.lots.of_class([AssetClass.PUBLIC_DEBT])
    if requirements.min_public or requirements.max_issuer < 1 or requirements.max_credit_group:
        require(value_gaps(case, np.isnan(price)))
    if requirements.min_public:
        yield "public", "", (public - requirements.min_public) * price
    if requirements.max_issuer < 1:
        # Lots with no issuer may all have the same one.
        keys = np.array([company_key(name) for name in case.lots.issuer], dtype=object)
        capped = ~public & ~is_cash(case)
        for key, name in dict(zip(keys[capped], case.lots.issuer[capped], strict=True)).items():
            yield "issuer", name, (requirements.max_issuer - (capped & (keys == key))) * price
    for group, share in requirements.max_credit_group.items():
        inside = (ratings_today(case).best == group) & ~is_cash(case)
        yield "credit_group", str(group), (share - inside) * price
