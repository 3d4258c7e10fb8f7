"""One group with a change of the user's own, through the real reader and checks."""

from collections.abc import Mapping, Sequence
from typing import Any

from pydantic import BaseModel, Field

from compliance.engine.run import portfolio_of, run
from compliance.errors import refusal
from compliance.i18n import Language
from compliance.inputs.candidates import read_candidates
from compliance.inputs.files import Inputs
from compliance.inputs.formats.grid import Book, Grid, Percent
from compliance.inputs.formats.opening import LoadedDocument
from compliance.inputs.sheets.names import suggestion
from compliance.inputs.sheets.schema import Sheet, sheets
from compliance.inputs.validation.references import NOT_FOUND, Names, group_position
from compliance.outputs.workbooks.extract import records_by_sheet, table_records
from compliance.outputs.workbooks.template import written_value
from compliance.portfolio.model import Portfolio
from compliance.portfolio.ratings import grades_of
from compliance.portfolio.vocabulary import AssetClass
from compliance.result.model import Result

Rows = list[dict[str, Any]]

_MARK = "hipótesis"
_AMOUNTS = ("nominal", "purchase_amount", "market_value", "dividends")
_BASIS_POINT = 1e-4


class Changes(BaseModel):
    """`amount` is the candidate's nominal, and `shift` is in basis points."""

    without: str = ""
    cash: float = Field(default=0, ge=0, le=1e13)
    candidate: str = ""
    amount: float = Field(default=0, ge=0, le=1e13)
    rated: str = ""
    rating: str = ""
    shift: float = Field(default=0, ge=-1000, le=1000)


def what_if(inputs: Inputs, group: str, changes: Changes, language: Language) -> Result:
    """The result has that group alone, and is marked as a simulation."""
    portfolio = portfolio_of(inputs)
    position = group_position(portfolio, group)
    records = records_by_sheet(portfolio, position, language)
    book = {key: [dict(each.values) for each in rows] for key, rows in records.items()}
    book["general"][0]["simulation"] = _MARK
    if changes.rated or changes.rating:
        _change_rating(_named(book["lots"], changes.rated), changes.rating, portfolio)
    if changes.without:
        _take_out(book, _named(book["lots"], changes.without)["id"])
    if changes.cash:
        cash = {"id": AssetClass.CASH.value, "asset_class": AssetClass.CASH.value}
        _add(book, cash | {"market_value": changes.cash})
    if changes.candidate or changes.amount:
        _add(book, _candidate(inputs, portfolio, position, changes))
        book["custody"] = []  # Only the custodian can state that a security is held.
    _shift_curves(book, changes.shift * _BASIS_POINT)
    return run(Inputs(_document(book)), language).result


def _named(lots: Rows, name: str) -> dict[str, Any]:
    known = [each["id"] for each in lots]
    if (at := Names(known).find(name)) == NOT_FOUND:
        raise refusal("no_such_lot", value=name, hint=suggestion(name, known))
    return lots[at]


def _change_rating(lot: dict[str, Any], rating: str, portfolio: Portfolio) -> None:
    if not rating or grades_of(rating) is None:
        raise refusal("not_a_rating", value=rating)
    # Today's rating also stands for that of a purchase made today, which is not what changes.
    if lot["purchase_date"] == portfolio.settings.valuation_date:
        lot["purchase_rating"] = lot["purchase_rating"] or lot["rating"]
    lot["rating"] = rating


def _take_out(book: dict[str, Rows], lot: str) -> None:
    fields = {"lots": "id", "flows": "id", "explanations": "lot", "carried_doubts": "lot"}
    for key, field in fields.items():
        book[key] = [each for each in book[key] if each[field] != lot]


def _add(book: dict[str, Rows], lot: dict[str, Any]) -> None:
    while Names([each["id"] for each in book["lots"]]).find(lot["id"]) != NOT_FOUND:
        lot["id"] += "+"
    book["lots"].append(lot | {"group": book["groups"][0]["id"]})


def _candidate(
    inputs: Inputs, portfolio: Portfolio, position: int, changes: Changes
) -> dict[str, Any]:
    today, currency = portfolio.settings.valuation_date, portfolio.groups[position].currency
    offered = read_candidates(inputs, None, today, currency)
    if offered is None or not changes.amount:
        raise refusal("no_candidate")
    rows = [dict(x.values) for x in table_records("lots", offered.lots, portfolio, None)]
    lot = _named(rows, changes.candidate)
    scale = changes.amount / (lot["nominal"] or lot["market_value"])
    return lot | {name: lot[name] * scale for name in _AMOUNTS if lot[name] is not None}


def _shift_curves(book: dict[str, Rows], shift: float) -> None:
    """Today's curves. That of a past purchase is history."""
    group, general = book["groups"][0], book["general"][0]
    of_today = {group["curve"], group["risk_free_curve"], general["risk_free_curve"]}
    past = {each.get("purchase_curve") for each in book["lots"]} - of_today
    is_alone = len({each["name"] for each in book["curves"]}) == 1
    for each in (x for x in book["curves"] if is_alone or x["name"] not in past):
        each["rate"] += shift


def _document(book: Mapping[str, Rows]) -> LoadedDocument:
    grids = {sheets()[key].name: _grid(sheets()[key], rows) for key, rows in book.items() if rows}
    return LoadedDocument(_MARK, b"", Book([*grids], grids.__getitem__))


def _grid(sheet: Sheet, rows: Sequence[Mapping[str, Any]]) -> Grid:
    def cell(value: Any, kind: str) -> Any:
        if value is None:
            return ""
        return Percent(value, False) if kind in ("rate", "share") else written_value(value)

    used = [x for x in sheet.kept.values() if any(row.get(x.field) is not None for row in rows)]
    cells = [
        [x.name for x in used],
        *([cell(row.get(x.field), x.kind) for x in used] for row in rows),
    ]
    is_down = sheet.key == "general"
    return Grid(sheet.name, [list(x) for x in zip(*cells, strict=True)] if is_down else cells)
