"""The shocks and the equity weights behind a group's figures."""

from typing import Any

import numpy as np

from compliance.finance.arrays import Texts, nullable, sum_by
from compliance.i18n import Translator
from compliance.law.assets.admission import admission
from compliance.law.assets.lot_values import is_equity
from compliance.law.case import Case, if_known
from compliance.law.regimes.duration.sensitivity import (
    Shocks,
    chosen_inner_points,
    shocks,
    shocks_where_liabilities_weigh,
)
from compliance.law.rulebook.judging import Judgement, compare


def listings(case: Case, say: Translator) -> dict[str, Any]:
    found = {
        "curve": case.group.curve,
        "own_points": if_known(chosen_inner_points, case) is not None,
        "equity_weights": _equity_weights(case),
    }
    if not (judged := case.evaluated("duration.sensitivity")):
        return found
    return found | {
        "sensitivity": _sensitivity(shocks(case), judged),
        "informative_sensitivity": _sensitivity(shocks_where_liabilities_weigh(case), judged),
    }


def _sensitivity(tested: Shocks, judged: Judgement) -> list[dict[str, Any]]:
    holds = compare(judged.rule, judged.limit, tested.measurement()).holds
    return [
        {
            "term": tested.terms[at],
            "shock": tested.shocks[at],
            "asset_change": tested.asset_changes[at],
            "liability_change": tested.liability_changes[at],
            "ratio": ratio,
            "tolerance": tested.tolerances[at],
            "passed": bool(holds[at]),
        }
        for at, ratio in enumerate(nullable(tested.ratios))
    ]


def _equity_weights(case: Case) -> dict[str, dict[str, float]] | None:
    """Art. 3.2.d asks for diversification and sets no figure, so the weights are only shown."""
    equity = is_equity(case) & admission(case).yes
    values = case.lots.market_value[equity]
    if not values.sum() > 0:
        return None

    def weights(names: Texts) -> dict[str, float]:
        distinct, position = np.unique(names[equity], return_inverse=True)
        shares = sum_by(position, values, len(distinct)) / values.sum()
        return {distinct[at]: float(shares[at]) for at in np.argsort(-shares, kind="stable")}

    return {"by_issuer": weights(case.lots.issuer), "by_sector": weights(case.lots.sector)}
