"""The lots, years, months and points behind a group's figures."""

from collections.abc import Iterable, Mapping
from itertools import repeat
from typing import Any

import numpy as np

from compliance.finance.arrays import Bools, Floats, Texts, cents, sum_by
from compliance.finance.dates import year_of
from compliance.law.assets import credit, valuation
from compliance.law.assets.admission import admission
from compliance.law.assets.lot_values import is_cash, is_equity, market_values
from compliance.law.case import Case, if_known
from compliance.law.regimes.duration import sensitivity
from compliance.law.regimes.matching.balances import balances
from compliance.law.regimes.year_of_effect import certain_receipts
from compliance.law.rulebook.judging import Judgement, compare
from compliance.portfolio.vocabulary import Method
from compliance.result.model import EquityWeights, Months, Sensitivity


def _nullable(values: Floats) -> list[Any]:
    return _or_null(values, np.isfinite(values))


def _or_null(values: Floats | Bools, known: Bools) -> list[Any]:
    objects = values.astype(object)
    objects[~known] = None
    listed: list[Any] = objects.tolist()
    return listed


def _records(keys: Iterable[str], columns: Mapping[str, list[Any]]) -> dict[str, dict[str, Any]]:
    """Plain fields, which the group's result validates faster all at once."""
    rows = map(zip, repeat(list(columns)), zip(*columns.values(), strict=True))
    return dict(zip(keys, map(dict, rows), strict=True))


def _admission_columns(case: Case) -> dict[str, list[Any]]:
    """Only the two methods of immunisation refuse a lot or weigh its credit."""
    if not case.immunised:
        unused = dict.fromkeys(
            ["factor", "net_yield", "net_value", "credit_group"], [None] * len(case.lots)
        )
        return {"eligible": [True] * len(case.lots), **unused}
    answer = admission(case)
    return {
        "eligible": _or_null(answer.yes, ~answer.unknown),
        "factor": _nullable(valuation.factors(case)),
        "net_yield": _nullable(valuation.net_yields(case)),
        "net_value": _nullable(valuation.net_values(case)),
        "credit_group": [each or None for each in credit.ratings_today(case).best.tolist()],
    }


def assets_of(case: Case) -> dict[str, dict[str, Any]]:
    lots = case.lots
    columns: dict[str, list[Any]] = {
        **_admission_columns(case),
        "irr": _nullable(valuation.gross_yields(case)),
        "row": lots.row.tolist(),
        "asset_class": lots.asset_class.tolist(),
        "is_cash": is_cash(case).tolist(),
        "rating": [each or None for each in lots.rating],
        "issuer": [each or None for each in lots.issuer],
        "isin": [each or None for each in lots.isin],
        "nominal": _nullable(lots.nominal),
        "market_value": _nullable(market_values(case)),
        "maturity": lots.maturity.tolist(),
    }
    return _records(lots.id, columns)


def yearly_flows_of(case: Case) -> dict[str, dict[str, float]]:
    rows = case.liabilities.take(case.liabilities.date > case.today)
    receipts = if_known(valuation.asset_receipts, case) if case.immunised else None
    if case.group.method == Method.YEAR_OF_EFFECT:
        receipts = if_known(certain_receipts, case)
    years = year_of(rows.date)
    receipt_years = year_of(receipts.dates) if receipts else years[:0]
    shown = np.bincount(np.append(years, receipt_years)).nonzero()[0]

    def by_year(own_years: Any, amounts: Floats) -> list[float]:
        sums: list[float] = sum_by(own_years, amounts, shown.max(initial=0) + 1)[shown].tolist()
        return sums

    columns = {
        "benefits": by_year(years, rows.benefits),
        "expenses": by_year(years, rows.expenses),
        "premiums": by_year(years, rows.premiums),
        "covered_by_equity": by_year(years, rows.equity_covered * case.by_durations),
    }
    if receipts is not None:
        columns["asset_receipts"] = by_year(receipt_years, receipts.amounts)
    return _records(map(str, shown.tolist()), columns)


def method_listings(case: Case, judgements: Mapping[str, Judgement]) -> dict[str, Any]:
    evaluated = {name: x for name, x in judgements.items() if x.status in ("pass", "fail")}
    listings: dict[str, Any] = {
        "equity_weights": _equity_weights(case) if case.by_durations else None
    }
    if "matching.monthly" in evaluated:
        listings["months"] = _months(case, evaluated)
    if judged := evaluated.get("duration.sensitivity"):
        listings["sensitivity"] = _sensitivity(sensitivity.shocks(case), judged)
        heavy = _sensitivity(sensitivity.shocks_where_liabilities_weigh(case), judged)
        listings["informative_sensitivity"] = heavy
    return listings


def _months(case: Case, judgements: Mapping[str, Judgement]) -> Months:
    months, monthly = balances(case), judgements["matching.monthly"]
    count = len(months.dates)  # An opening deficit comes after them.
    allowed, holds = monthly.limits[:count].copy(), monthly.holds[:count].copy()
    if yearly := judgements.get("matching.year_end"):
        own = slice(int(months.year_ends.sum()))
        allowed[months.year_ends] = np.minimum(allowed[months.year_ends], yearly.limits[own])
        holds[months.year_ends] &= yearly.holds[own]
    routes = np.select([months.covered, cents(months.balances) >= 0, holds], ["a", "b", "c"], "")
    return Months(
        date=months.dates.tolist(),
        receipts=(cents(months.receipts) + 0.0).tolist(),
        payments=cents(months.payments).tolist(),
        balance=(cents(months.balances) + 0.0).tolist(),
        allowed_deficit=allowed.tolist(),
        route=[each or None for each in routes.tolist()],
    )


def _sensitivity(shocks: sensitivity.Shocks, judged: Judgement) -> list[Sensitivity]:
    holds = compare(judged.rule, judged.limit, shocks.measurement()).holds
    return [
        Sensitivity(
            term=shocks.terms[at],
            shock=shocks.shocks[at],
            asset_change=shocks.asset_changes[at],
            liability_change=shocks.liability_changes[at],
            ratio=ratio,
            tolerance=shocks.tolerances[at],
            passed=bool(holds[at]),
        )
        for at, ratio in enumerate(_nullable(shocks.ratios))
    ]


def _equity_weights(case: Case) -> EquityWeights | None:
    equity = is_equity(case) & admission(case).yes
    values = case.lots.market_value[equity]
    if not values.sum() > 0:
        return None

    def weights(names: Texts) -> dict[str, float]:
        distinct, position = np.unique(names[equity], return_inverse=True)
        shares = sum_by(position, values, len(distinct)) / values.sum()
        return {distinct[at]: float(shares[at]) for at in np.argsort(-shares, kind="stable")}

    return EquityWeights(by_issuer=weights(case.lots.issuer), by_sector=weights(case.lots.sector))
