"""Every doubt, open or explained, and every warning, in the product's words."""

from collections.abc import Iterable

from compliance.i18n import Translator
from compliance.law.rulebook.schema import is_doubt
from compliance.outputs.audit_workbook.cells.fragments import GROUP
from compliance.outputs.audit_workbook.cells.model import AuditSheets, Given, Layout, label
from compliance.portfolio.cells import Cell
from compliance.result.model import Check, GroupResult, Location, Notice

DOUBTS = Layout(
    "doubts",
    [
        GROUP,
        label("level"),
        label("check"),
        label("finding", "long"),
        label("cells", "wrapped"),
        label("explanation", "long"),
        label("explained_in"),
    ],
)


def doubts_of(result: GroupResult) -> dict[str, Check]:
    return {name: check for name, check in result.checks.items() if is_doubt(name)}


def warnings_among(notices: Iterable[Notice]) -> list[Notice]:
    return [each for each in notices if each.level == "warning"]


def add_doubts(sheets: AuditSheets, group: str, result: GroupResult) -> None:
    for name, check in doubts_of(result).items():
        labels = {"group": group, "check": name}
        for notice in check.missing:
            sheets.add(DOUBTS, labels | _worded(sheets.say, "terms.status.doubt", notice))
        for each in check.explanations:
            given = {"explanation": each.text, "explained_in": _place(sheets.say, each.location)}
            for notice in each.doubts:
                sheets.add(
                    DOUBTS, labels | _worded(sheets.say, "terms.status.explained", notice) | given
                )


def add_warnings(sheets: AuditSheets, group: str | None, notices: Iterable[Notice]) -> None:
    """With no group, they are about the whole workbook."""
    for notice in warnings_among(notices):
        sheets.add(DOUBTS, {"group": group} | _worded(sheets.say, "formulas.warning", notice))


def _worded(say: Translator, level: str, notice: Notice) -> dict[str, Given | str]:
    cells = "; ".join(_place(say, each) for each in notice.cells)
    if unlisted := notice.cell_count - len(notice.cells):
        cells += f" {say('checks.outcome.more', count=unlisted)}"
    return {
        "level": Given(say(level)),
        "finding": notice.message,
        "cells": cells,
    }


def _place(say: Translator, at: Location) -> str:
    if at.cell:
        return say("terms.place.address", sheet=at.sheet, address=at.cell)
    return say(Cell(at.sheet, at.row, column=at.column).label)
