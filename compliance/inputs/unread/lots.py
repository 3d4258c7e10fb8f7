"""The signs that an unread column of Activos could change the result."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from compliance.finance.arrays import Bools, Floats
from compliance.inputs import limits
from compliance.inputs.sheets.meanings import (
    MOST_IN_A_STRUCTURE,
    are_structure_codes,
    describes_a_bond,
)
from compliance.inputs.sheets.names import heading_of
from compliance.inputs.sheets.schema import sheets
from compliance.inputs.unread import features
from compliance.inputs.unread.column import UnreadColumn
from compliance.inputs.unread.findings import (
    ROWS_FOR_A_PATTERN,
    Finding,
    Fit,
    Scene,
    counts_rows,
    lacking_fields,
    other_currencies,
    other_word,
)
from compliance.inputs.unread.vocabulary import heading_allows, mentions, says_only
from compliance.portfolio.companies import company_key, company_keys, legal_form
from compliance.portfolio.model import is_blank
from compliance.portfolio.ratings import GRADES, UNRATED, grades_of
from compliance.portfolio.vocabulary import EQUITY, AssetClass

# Per 100 of nominal.
_PRICES, _REDEMPTIONS = (4.0, 300.0), (40.0, 300.0)
# Closer than this, two statements of one amount agree.
_SAME_AMOUNT = 0.005
_YEAR = np.timedelta64(366, "D")
_LOWEST_INVESTMENT_GRADE = GRADES.index("BBB")
# Nobody's bonds come in larger pieces.
_LARGEST_DENOMINATION = 250_000


def signs_in(column: UnreadColumn, lots: Scene) -> Iterator[Finding]:
    """Those that count under any heading."""
    own = np.where(lots["currency"] == column.currencies, "", lots.currency)
    yield other_currencies(column, own)
    yield from features.in_cells(column, lots)
    yield from features.under_heading(column, lots)


def findings_in(column: UnreadColumn, lots: Scene) -> Iterator[Finding]:
    yield from signs_in(column, lots)
    yield Finding("unread_quantity", _is_quantity(column, lots))
    if not (lots.lacks("rating") or lots.lacks("purchase_rating")):
        yield Finding("unread_rating", _is_junk_for_another_agency(column, lots))
    if not (features.is_about_them(column.heading) or _describes_the_list(column, lots)):
        yield from lacking_fields(column, lots, _FITS)


def _of_class(lots: Scene, *classes: str) -> Bools:
    return np.isin(lots["asset_class"], classes)


def _within(values: Floats, bounds: tuple[float, float]) -> Bools:
    return np.asarray((values >= bounds[0]) & (values <= bounds[1]))


def _describes_the_list(column: UnreadColumn, lots: Scene) -> bool:
    """Row numbers, weights, and durations or terms, which their values give away."""
    known = column.is_number
    if known.sum() < ROWS_FOR_A_PATTERN:
        return False
    numbers, values = column.numbers[known], lots["market_value"][known]
    with np.errstate(all="ignore"):
        is_weight = np.allclose(numbers / numbers.sum(), values / values.sum(), rtol=0.03)
    is_weight &= any(abs(numbers.sum() / whole - 1) < 0.01 for whole in (1, 100))
    years = ((lots["maturity"] - lots.today) / _YEAR)[known]
    is_term = (numbers <= years + 0.1) & (numbers >= np.minimum(0.6 * years, 10))
    is_term = np.where(np.isnan(years), numbers == 0, is_term)
    varies = len(set(numbers.tolist())) >= ROWS_FOR_A_PATTERN
    return bool(counts_rows(column) or (varies and (is_weight or is_term.all())))


def _is_quantity(column: UnreadColumn, lots: Scene) -> Bools:
    """A number of securities, unless the lot's value shows its nominal to be the total."""
    nominal, count = lots["nominal"], column.numbers
    value = np.where(np.isnan(lots["market_value"]), lots["purchase_amount"], lots["market_value"])
    is_total = (value < 1.5 * nominal) | (nominal > _LARGEST_DENOMINATION) | (count == nominal)
    is_bond = ~_of_class(lots, *EQUITY, AssetClass.CASH) & (nominal > 0)
    return np.asarray(mentions(column.heading, "quantity") & is_bond & (count > 1) & ~is_total)


def _worst_grade(text: str) -> int:
    """-1 for what is no rating."""
    return max((GRADES.index(x) for x in grades_of(text) or () if x != UNRATED), default=-1)


def _grades(texts: list[str]) -> Floats:
    grades = {text: _worst_grade(text) for text in set(texts)}
    return np.array([grades[text] for text in texts], dtype=np.float64)


def _is_rating(column: UnreadColumn) -> Bools:
    rated = column.where_text(grades_of)
    return rated & column.is_mostly(rated)


def _is_other_rating(column: UnreadColumn, lots: Scene) -> Bools:
    rated = _is_rating(column)
    if not rated.any():
        return rated
    return np.asarray(rated & (_grades(column.texts.tolist()) != _grades(lots["rating"].tolist())))


def _is_junk_for_another_agency(column: UnreadColumn, lots: Scene) -> Bools:
    rated = _is_rating(column) & heading_allows(column.heading, "lots", "rating")
    if not rated.any():
        return rated
    read = np.maximum(*(_grades(lots[name].tolist()) for name in ("rating", "purchase_rating")))
    worse = _grades(column.texts.tolist()) > np.maximum(read, _LOWEST_INVESTMENT_GRADE)
    return np.asarray(rated & worse & features.counts_by_its_terms(lots))


def _is_issuer(column: UnreadColumn, lots: Scene) -> Bools:
    """Elsewhere an issuer that is needed is asked for."""
    public, cash = _of_class(lots, AssetClass.PUBLIC_DEBT), _of_class(lots, AssetClass.CASH)
    found = public & is_blank(lots["issuer"]) & column.where_text(legal_form)
    holders = lots.of_group("policyholders")
    for at in np.flatnonzero(cash & is_blank(lots["issuer"]) & column.is_text).tolist():
        found[at] = company_key(column.texts[at]) in company_keys(holders[at])
    return found


def _is_plain_rate(column: UnreadColumn, _: Scene) -> Bools:
    sizes = np.abs(column.numbers)
    is_rate = sizes <= np.where(column.is_percent, limits.RATE, 100 * limits.RATE)
    return np.asarray(is_rate & (is_rate == column.is_number).all())


def _is_yield(column: UnreadColumn, lots: Scene) -> Bools:
    """Whole numbers alone are more likely codes or counts."""
    is_whole = (column.numbers[column.is_number] % 1 == 0).all() and not column.is_percent.any()
    bought = ~_of_class(lots, *EQUITY, AssetClass.CASH) & (column.numbers != 1)
    fits = not is_whole or len(lots.records) == 1
    return np.asarray(_is_plain_rate(column, lots) & bought & fits)


def _prices(column: UnreadColumn) -> Floats:
    return np.where(column.is_percent, 100 * column.numbers, column.numbers)


def _differs(clean: Floats, paid: Floats, lots: Scene) -> Bools:
    """Whether an amount is not a clean one plus some part of a year's coupon."""
    accrued = np.nan_to_num(lots["nominal"] * lots["coupon"]) * ~_bought_on_a_coupon_date(lots)
    slack = _SAME_AMOUNT * np.abs(clean)
    return np.asarray(~((paid >= clean - slack) & (paid <= clean + accrued + slack)))


def _bought_on_a_coupon_date(lots: Scene) -> Bools:
    bought, due = (np.datetime_as_string(lots[x]) for x in ("purchase_date", "maturity"))
    return np.array([x[4:] == y[4:] for x, y in zip(bought, due, strict=True)], dtype=bool)


def _is_purchase_price(column: UnreadColumn, lots: Scene) -> Bools:
    prices = _prices(column)
    differs = _differs(lots["nominal"] * prices / 100, lots["purchase_amount"], lots)
    if says_only(column.heading, "mere_price"):
        differs &= np.isnan(lots["purchase_amount"])
    return np.asarray(_within(prices, _PRICES) & (lots["nominal"] > 0) & differs)


def _is_purchase_amount(column: UnreadColumn, lots: Scene) -> Bools:
    nominal, amounts = lots["nominal"], column.numbers
    fits = (amounts >= nominal * _PRICES[0] / 100) & (amounts <= nominal * _PRICES[1] / 100)
    by_yield = np.isnan(nominal) & ~np.isnan(lots["purchase_yield"]) & column.is_number
    differs = _differs(nominal * lots["purchase_price"] / 100, amounts, lots)
    return np.asarray((fits & differs & ~_of_class(lots, AssetClass.CASH)) | by_yield)


def _is_redemption(column: UnreadColumn, lots: Scene) -> Bools:
    """Unless it is the price that gives every market value."""
    prices = _prices(column)
    rows = (lots["nominal"] > 0) & ~is_blank(lots["maturity"]) & (prices > 0)
    clean, values = (lots["nominal"] * prices / 100)[rows], lots["market_value"][rows]
    accrued = np.nan_to_num(lots["nominal"] * lots["coupon"])[rows]
    is_quote = (values >= clean * (1 - _SAME_AMOUNT)) & (values <= clean * 1.005 + accrued)
    fits = _within(prices, _REDEMPTIONS) | bool((prices == 100).any())
    quoted = is_quote.all() and rows.sum() >= ROWS_FOR_A_PATTERN
    return np.asarray(rows & fits & (prices != 100) & (not quoted))


def _is_market_value(column: UnreadColumn, lots: Scene) -> Bools:
    """Cash counts at its nominal for want of one, and one far off would show a wrong scale."""
    nominal, values = lots["nominal"], column.numbers
    of_cash = _of_class(lots, AssetClass.CASH) & column.is_number & (values != nominal)
    return np.asarray((nominal > 0) & (of_cash | (values > 2 * nominal)))


def _is_factor(column: UnreadColumn, lots: Scene) -> Bools:
    shares = column.numbers
    says_factor = heading_allows(column.heading, "lots", "factor") and not heading_allows(
        column.heading, "lots", "nominal"
    )
    is_share = says_factor or bool(((shares >= 0) & (shares <= 1))[column.is_number].all())
    whole = (shares == 1) | (says_factor & (shares == 100))
    is_flag = column.says_no.all() or column.says_yes.any()
    fits = is_share and (says_factor or not is_flag)
    return np.asarray(column.is_number & ~whole & (lots["nominal"] > 0) & fits)


def _is_frequency(column: UnreadColumn, lots: Scene) -> Bools:
    words = column.words("frequency")
    all_fit = bool(((words != "") == column.filled).all())
    return np.asarray(~np.isin(words, ["", "0", "1"]) & (lots["coupon"] > 0) & all_fit)


def _is_before_maturity(column: UnreadColumn, lots: Scene) -> Bools:
    days, maturity = column.dates, lots["maturity"]
    repeats = column.is_date.sum() > 1 and bool((days == maturity)[column.is_date].all())
    pays = ~_of_class(lots, *EQUITY, AssetClass.CASH)
    return np.asarray((days > lots.today) & ~(days > maturity) & pays & (not repeats))


def _is_near_maturity(column: UnreadColumn, lots: Scene) -> Bools:
    gap = lots["maturity"] - column.dates
    return np.asarray((gap > 0 * _YEAR) & (gap < 2 * _YEAR) & (column.dates > lots.today))


def _starts_the_running_coupon(column: UnreadColumn, lots: Scene) -> Bools:
    days = column.dates
    recent = (days > lots.today - _YEAR) & (days <= lots["purchase_date"])
    return np.asarray(recent & (lots["coupon"] > 0))


def _is_yes(column: UnreadColumn, _: Scene) -> Bools:
    """A column of ones alone is more likely a factor or a frequency."""
    return column.says_yes & (not (column.numbers == 1).all())


def _joins_lots(column: UnreadColumn, lots: Scene) -> Bools:
    """A code that a few lots share: a swap among them, or no other lot has one."""
    texts, is_error = column.texts, column.where_text(lambda text: text.startswith("#"))
    coded = column.filled & ~(is_error | column.is_date | column.says_no)
    coded &= not (column.numbers % 1 > 0).any()
    counts = Counter(texts[coded].tolist())
    of_swaps = {*texts[_of_class(lots, AssetClass.SWAP, AssetClass.DERIVATIVE)]}
    if (named := heading_of(sheets()["lots"], column.heading)) and named.field == "structure":
        # However many share it, or splitting a structure's lots would undo it.
        shared = {x for x, count in counts.items() if count > 1 and not describes_a_bond(x)}
        bonds = _of_class(lots, AssetClass.PUBLIC_DEBT, AssetClass.FIXED_INCOME)
        singles_out = np.isin(lots.group, lots.group[bonds & ~column.filled])
        return np.isin(texts, [*shared]) & (singles_out | np.isin(texts, [*of_swaps]))
    shared = {code for code, count in counts.items() if 1 < count <= MOST_IN_A_STRUCTURE}
    if len(shared) < len(counts) or column.filled.all():
        shared &= of_swaps
    codes = np.where(coded, texts, "")
    if not shared or not are_structure_codes(codes, lots["asset_class"], lots.group):
        return np.zeros_like(coded)
    return np.array([text in shared for text in texts], dtype=bool)


def _beside_listed_flows(fit: Fit) -> Fit:
    """Elsewhere a term that is missing is asked for. Here it would contradict the flows."""
    return lambda column, lots: fit(column, lots) & lots.listed


def _where_terms_count(fit: Fit) -> Fit:
    return lambda column, lots: fit(column, lots) & features.counts_by_its_terms(lots)


def _is_maturity(column: UnreadColumn, lots: Scene) -> Bools:
    concerned = _of_class(lots, AssetClass.CASH) | lots.listed | ~is_blank(lots["next_call"])
    return column.is_date & concerned


_TERMS: dict[str, Fit] = {
    "issuer": _is_issuer,
    "description": _is_issuer,
    "coupon": _beside_listed_flows(_is_plain_rate),
    "frequency": _is_frequency,
    "maturity": _is_maturity,
    "redemption": _is_redemption,
    "day_count": other_word("day_count", "ACT/ACT"),
    "issue_date": _starts_the_running_coupon,
    "first_coupon": lambda x, lots: (x.dates > lots["issue_date"]) & (x.dates > lots.today),
    "next_call": _is_before_maturity,
    "purchase_date": lambda x, lots: x.dates <= lots.today,
    "purchase_price": _is_purchase_price,
    "purchase_amount": _is_purchase_amount,
    "purchase_yield": _is_yield,
    "rating": lambda x, _: _is_rating(x),
    "purchase_rating": _is_other_rating,
    "excluded_from": _is_before_maturity,
    "dividends": lambda x, lots: (x.numbers > 0) & _of_class(lots, *EQUITY),
    "covers_from": lambda x, lots: (x.dates > lots.today) & _of_class(lots, *EQUITY),
    "index": features.could_be_index,
    "policyholder_group": _is_yes,
    "earmark": other_word("earmark"),
    "earmark_date": lambda x, lots: x.is_date & ~is_blank(lots["earmark"]),
    "structure": _joins_lots,
    "last_coupon": _is_near_maturity,
    "ex_coupon": lambda x, lots: _is_yes(x, lots) & (lots["coupon"] > 0),
}
# For each field whose absence can hide a breach, the rows of a column that could be it.
_FITS: dict[str, Fit] = {
    "nominal": lambda x, lots: (x.numbers > 0) & ~_of_class(lots, *EQUITY, AssetClass.CASH),
    "market_value": _is_market_value,
    "factor": _is_factor,
    **{name: _where_terms_count(fit) for name, fit in _TERMS.items()},
}
