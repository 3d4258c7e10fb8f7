"""EIOPA's monthly workbook of risk-free term structures, as published."""

import re
from collections.abc import Collection, Iterator
from datetime import date

import numpy as np

from compliance.errors import Refusal
from compliance.finance.curves import Curve
from compliance.inputs.formats.archives import check_file_size, open_archive
from compliance.inputs.formats.grid import Grid, Percent
from compliance.inputs.formats.opening import Document, open_book, refusing_damage
from compliance.inputs.log import Log
from compliance.portfolio.cells import Cell
from compliance.portfolio.vocabulary import EURO

WITH_ADJUSTMENT, WITHOUT_ADJUSTMENT = "EIOPA con VA", "EIOPA sin VA"

_SHEETS = {WITH_ADJUSTMENT: "RFR_spot_with_VA", WITHOUT_ADJUSTMENT: "RFR_spot_no_VA"}
# A column is headed by a code such as EUR_30_06_2026_SWP_…, which starts with its country.
_CODE = re.compile(r"([A-Z]{2,3})_(\d{1,2})_(\d{1,2})_(\d{4})_.*")
_IN_THE_ZIP = re.compile(r"(^|/)[^/.~][^/]*term[ _]structures[^/]*\.xls[xmb]?$", re.IGNORECASE)
_ROWS_SEARCHED = 10


def curve_name(name: str, currency: str) -> str:
    return name if currency == EURO else f"{name} {currency}"


def read_eiopa(
    document: Document, today: date | None, currencies: Collection[str], log: Log
) -> dict[str, Curve]:
    """The euro's two curves, and those of each other currency that EIOPA publishes."""
    try:
        book = open_book(_term_structures(document))
        if not set(_SHEETS.values()) <= set(book.sheet_names):
            log.refuse("not_eiopa", None, name=document.name)
            return {}
        grids = {name: book.grid(sheet) for name, sheet in _SHEETS.items()}
    except Refusal as refused:
        log.problems += refused.remarks
        return {}
    curves, days = {}, {}
    for name, grid in grids.items():
        codes = {found[1]: (row, column, found) for row, column, found in _codes(grid)}
        if EURO not in codes:
            log.refuse("not_eiopa", None, name=document.name)
            return {}
        for currency in dict.fromkeys([EURO, *currencies]):
            if country := next((x for x in _countries(currency) if x in codes), None):
                row, column, found = codes[country]
                days[tuple(map(int, found.group(4, 3, 2)))] = grid.cell(row, column)
                curves[curve_name(name, currency)] = _curve(
                    curve_name(name, currency), grid, row, column, log
                )
    for (year, month, day), cell in days.items():
        if today and (year, month, day) != (today.year, today.month, today.day):
            log.refuse(
                "eiopa_date", cell, day=f"{year}-{month:02}-{day:02}", today=today.isoformat()
            )
    log.interpret("eiopa", [], names=list(curves))
    return curves


def _term_structures(document: Document) -> Document:
    """EIOPA's download is a zip of several workbooks."""
    if not document.content.startswith(b"PK"):
        return document
    with refusing_damage(document.name):
        archive = open_archive(document.name, document.content)
        found = [x for x in archive.infolist() if _IN_THE_ZIP.search(x.filename)]
        if len(found) != 1:
            return document
        check_file_size(found[0].filename, found[0].file_size)
        with archive.open(found[0]) as file:
            return Document(document.name, file.read(found[0].file_size + 1))


def _countries(currency: str) -> tuple[str, ...]:
    """A currency's code starts with its country's, which EIOPA writes UK for Britain."""
    return (EURO,) if currency == EURO else ("UK", "GB") if currency == "GBP" else (currency[:2],)


def _codes(grid: Grid) -> Iterator[tuple[int, int, re.Match[str]]]:
    for row, cells in enumerate(grid.rows[:_ROWS_SEARCHED]):
        for column, value in enumerate(cells):
            if isinstance(value, str) and (found := _CODE.fullmatch(value.strip())):
                yield row, column, found


def _curve(name: str, grid: Grid, head: int, column: int, log: Log) -> Curve:
    terms_column = min(at for _, at, _ in _codes(grid)) - 1
    rates: list[float] = []
    for row in range(head + 1, len(grid.rows)):
        term, rate = grid.get(row, terms_column), grid.get(row, column)
        if type(term) in (int, float):
            rate = rate.fraction if isinstance(rate, Percent) else rate
            if term != len(rates) + 1 or type(rate) not in (int, float) or not abs(rate) < 1:
                log.refuse("eiopa_edited", grid.cell(row, column))
                break
            rates.append(rate)
    if not rates:
        log.refuse("eiopa_edited", Cell(grid.name, head + 1))
    return Curve(name, np.arange(1.0, len(rates) + 1), np.array(rates, dtype=np.float64))
