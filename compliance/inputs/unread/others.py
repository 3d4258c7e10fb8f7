"""The signs that an unread column of any sheet but Activos could change the result."""

import re
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from compliance.finance.arrays import Bools, sum_by
from compliance.inputs import limits
from compliance.inputs.sheets.names import heading_of, identity_key
from compliance.inputs.sheets.schema import sheets
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.figures import telling_figures
from compliance.inputs.unread.findings import (
    Finding,
    Fit,
    Scene,
    counts_rows,
    lacking_fields,
    other_currencies,
    other_word,
)
from compliance.inputs.unread.vocabulary import heading_allows, mentions
from compliance.inputs.validation.references import NOT_FOUND, Names
from compliance.law.regimes.catalogue import IMMUNISING
from compliance.portfolio.companies import company_key, company_keys, legal_form
from compliance.portfolio.vocabulary import EURO, AssetClass, fold

_LIST_OF_NUMBERS = re.compile(r"\d+([.,]\d+)?([;/|, ]+\d+([.,]\d+)?)+")
_RATE_IN_WORDS = re.compile(r"\d ?%")


def _names_one_of(column: UnreadColumn, names: Iterable[str]) -> Bools:
    keys = {identity_key(name) for name in names}
    return np.array([x != "" and identity_key(x) in keys for x in column.texts], dtype=bool)


def _is_curve(column: UnreadColumn, scene: Scene) -> Bools:
    return _names_one_of(column, scene.curve_names)


def in_general(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    """Each unknown field is a column of one cell."""
    for currency in dict.fromkeys(scene.book["groups"]["currency"]):
        yield other_currencies(column, np.array([currency], dtype=object))
    of_groups = heading_of(sheets()["groups"], column.heading)
    if of_groups and of_groups.field not in ("id", "name", "method", "currency"):
        meant = sheets()["groups"].names[of_groups.field]
        yield Finding("unread_group_field", column.filled, arguments={"meant": meant})
    yield from lacking_fields(column, scene, _GENERAL)


def _is_rate(column: UnreadColumn, _: Scene) -> Bools:
    return np.asarray(np.abs(column.numbers) <= 100 * limits.RATE)


def _is_simulation(column: UnreadColumn, _: Scene) -> Bools:
    stems = ("propu", "propos", "hipot", "whatif", "ejempl", "exampl")
    is_yes = column.says_yes & column.is_text
    return column.where_text(lambda text: fold(text).startswith(stems)) | is_yes


_GENERAL: dict[str, Fit] = {
    "general_rate": _is_rate,
    "risk_free_curve": _is_curve,
    "time_basis": other_word("time_basis", "ACT/365"),
    "fractional_ages": other_word("fractional_ages", "uniforme"),
    "simulation": _is_simulation,
}


def in_groups(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    yield other_currencies(column, scene.currency)
    undated = np.full(len(scene.records), np.datetime64("NaT", "D"))
    yield Finding("unread_figures", telling_figures(column, [], undated))
    yield from lacking_fields(column, scene, _GROUPS)


def _could_be_policyholder(column: UnreadColumn, scene: Scene) -> Bools:
    """A company's name, or any name where an issuer bears it or is not known."""
    lots, found = scene.book["lots"], np.zeros(len(scene.records), dtype=bool)
    is_name = column.is_text & ~column.says_no & ~column.says_yes & (column.currencies == "")
    for at in np.flatnonzero(is_name & np.isin(scene["method"], IMMUNISING)).tolist():
        own = scene.group_of_lots == at
        issuers = {company_key(name) for name in lots["issuer"][own]}
        unnamed = own & (lots["issuer"] == "") & (lots["asset_class"] != AssetClass.CASH)
        text = column.texts[at]
        found[at] = bool(legal_form(text) or unnamed.any() or issuers & company_keys(text))
    return found


_GROUPS: dict[str, Fit] = {
    "start_date": lambda x, scene: x.dates <= scene.today,
    "curve": _is_curve,
    "risk_free_curve": _is_curve,
    "applied_rate": lambda x, _: x.where_text(_RATE_IN_WORDS.search),
    "profit_sharing": lambda x, _: x.says_yes,
    "adapted_to_curve": lambda x, _: x.says_yes,
    "policyholders": _could_be_policyholder,
    "balance_mode": other_word("balance_mode", "diario"),
    "reduction": other_word("reduction", "ninguna"),
    "sensitivity_points": lambda x, _: x.where_text(_LIST_OF_NUMBERS.fullmatch) & ~x.is_date,
}


def in_payments(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    """Pasivos and Flujos de activos."""
    yield other_currencies(column, scene.currency)
    money = [x for x, each in sheets()[scene.key].columns.items() if each.kind == "money"]
    figures = telling_figures(column, [np.nan_to_num(scene[x]) for x in money], scene["date"])
    yield Finding("unread_figures", figures & (column.numbers != 0))


def in_curves(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    """A curve in a currency that no group has."""
    foreign = ~np.isin(column.currencies, ["", *scene.book["groups"]["currency"]])
    named = [scene.book["general"]["risk_free_curve"], scene.book["lots"]["purchase_curve"]]
    named += [scene.book["groups"][name] for name in ("curve", "risk_free_curve")]
    used = _names_one_of(UnreadColumn(column.head, scene["name"]), set(np.concatenate(named)))
    yield Finding("unread_currency", foreign & used)


def in_forward_rates(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    yield other_currencies(column, scene.currency)


def in_bond_yields(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    yield from lacking_fields(column, scene, _BOND_YIELDS)


_BOND_YIELDS: dict[str, Fit] = {
    "term": lambda x, _: (x.numbers > 0) & (x.numbers <= limits.YEARS),
    "volume": lambda x, _: x.numbers > 0,
    "currency": lambda x, _: ~np.isin(x.currencies, ["", EURO]),
    "series": other_word("series", "deuda"),
}


def in_custody(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    yield from lacking_fields(column, scene, {"assigned_elsewhere": _is_over_what_is_left})


def _is_over_what_is_left(column: UnreadColumn, scene: Scene) -> Bools:
    """Assigned elsewhere, it would leave too little for this book's lots."""
    if counts_rows(column) or mentions(column.heading, "quantity"):
        return np.zeros(len(scene.records), dtype=bool)
    lots, isins = scene.book["lots"], Names(scene["isin"].tolist())
    row, own = isins.positions(scene["isin"].tolist()), isins.positions(lots["isin"].tolist())
    spare = np.nan_to_num(scene["nominal"]) - np.nan_to_num(column.numbers)
    left, held = (np.zeros(len(row) + 1) for _ in range(2))
    left[:-1] = sum_by(row[row != NOT_FOUND], spare[row != NOT_FOUND], len(row))
    held[:-1] = sum_by(own[own >= 0], np.nan_to_num(lots["nominal"])[own >= 0], len(row))
    is_nominal = (column.numbers > 0) & (column.numbers % 1 == 0)
    return np.asarray(is_nominal & (held[row] > 0) & (held[row] > left[row]))


def in_explanations(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    """Without its lot, an explanation would cover the whole group."""
    if scene.lacks("lot"):
        rows = _names_one_of(column, scene.book["lots"]["id"]) & (not counts_rows(column))
        yield Finding("unread_field", rows, arguments={"meant": scene.records.origin.names["lot"]})


def in_policies(column: UnreadColumn, scene: Scene) -> Iterator[Finding]:
    """No cell is quoted, since it may be personal data."""
    says_anything = heading_allows(column.heading, scene.key, "annuity")
    if says_anything or mentions(column.heading, "currency"):
        yield Finding("unread_policies", other_currencies(column, scene.currency).rows, False)
    if says_anything:
        undated = np.full(len(scene.records), np.datetime64("NaT", "D"))
        figures = telling_figures(column, [], undated) & (column.numbers != 0)
        yield Finding("unread_policies", figures, quotes=False)
    yield from lacking_fields(column, scene, _POLICIES, quotes=False)


_POLICIES: dict[str, Fit] = {
    "maturity": lambda x, scene: x.dates > scene.today,
    "last_premium": lambda x, scene: x.is_date & (scene["premium"] > 0),
    **dict.fromkeys(
        ["table_2", "disability_table", "surrender_table"],
        lambda x, scene: _names_one_of(x, scene.table_names),
    ),
}

SIGNS: dict[str, Callable[[UnreadColumn, Scene], Iterator[Finding]]] = {
    "general": in_general,
    "groups": in_groups,
    "flows": in_payments,
    "liabilities": in_payments,
    "curves": in_curves,
    "forward_rates": in_forward_rates,
    "bond_yields": in_bond_yields,
    "custody": in_custody,
    "explanations": in_explanations,
    "policies": in_policies,
}
