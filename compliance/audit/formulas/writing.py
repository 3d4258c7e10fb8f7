"""Puts the rows into a workbook, with their formats. No formula carries a stored value."""

from collections.abc import Mapping
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.workbook.defined_name import DefinedName

from compliance.audit.formulas.model import FIRST_ROW, Book, Column, Formula, Given, Layout, Row
from compliance.audit.formulas.summary import CONTROLS, OVERALL, SUMMARY
from compliance.workbook.spreadsheets import NUMBER_FORMATS, heading_cell, saved

_FORMATS = NUMBER_FORMATS | {"number": "0.000000", "error": "0.0E+00;-0.0E+00;0", "flag": "0"}
_WIDTHS = {"long": 58, "wide": 34, "money": 18, "": 20, "text": 18, "status": 16, "general": 14}
_TEXTS = ("text", "wide", "long")
_INK = {"input": "0B4FC4", "product": "5B6570", "title": "17324D"}
_FILLS = {"product": "EEF1F4", "given": "FFE8B3"}
_NOTES = ("purpose", "recalculate", "unknown", "editing")
_LEGEND = ("input", "formula", "product", "given")
# The title, the subject, the overall answer, the notes, the legend, the headings, and the gaps.
SUMMARY_FIRST_ROW = len(_NOTES) + len(_LEGEND) + 9


class Writer:
    def __init__(self, book: Book, headings: Mapping[Layout, Mapping[str, str]]) -> None:
        self.book, self.headings = book, headings
        self.workbook = Workbook(write_only=True)
        self.styles: dict[tuple[str, str, bool], Any] = {}

    def cell(self, sheet: Any, value: Any, role: str, kind: str = "text") -> Any:
        is_text = role != "formula" and isinstance(value, str)
        cell: Any = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", value) if is_text else value)
        if is_text:
            cell.data_type = "s"
        key = (role, kind, is_text)
        if key not in self.styles:
            _dress(cell, role, kind, is_text)
            self.styles[key] = cell._style
        # Sharing the style is many times faster than assigning its parts to each cell.
        cell._style = self.styles[key]
        return cell

    def _cell_of(self, sheet: Any, row: Row, column: Column) -> Any:
        value, kind = row.values.get(column.name), column.kind or row.kind
        if column.formula and column.name not in row.values:
            value = Formula(column.formula)
        if isinstance(value, Formula):
            return self.cell(sheet, self.book.formula(value.template, row), "formula", kind)
        if isinstance(value, Given):
            return self.cell(sheet, value.value, "given", kind)
        if value is None and column.role == "product":
            value = self.book.words["NONE"]
        return self.cell(sheet, value, column.role, kind)

    def _heading(self, layout: Layout, column: Column) -> str:
        if column.heading == "=":
            return self.headings[layout][column.name]
        return self.book.say(f"formulas.column.{column.heading or column.name}")

    def add_sheet(self, layout: Layout, subject: str) -> None:
        book, rows = self.book, self.book.rows[layout]
        sheet: Any = self.workbook.create_sheet(book.title(layout))
        _set_up(sheet, layout, rows)
        if layout is SUMMARY:
            self._introduce(sheet, subject)
        else:
            sheet.append([self.cell(sheet, book.title(layout), "title")])
            sheet.append([self.cell(sheet, book.say(f"formulas.about.{layout.name}"), "label")])
        headings = [_heading_cell(sheet, self._heading(layout, x)) for x in layout.columns]
        for cell, column in zip(headings, layout.columns, strict=True):
            side = "left" if column.kind in _TEXTS else "right"
            cell.alignment = Alignment(side, "center", wrap_text=True, indent=1)
        sheet.append(headings)
        for row in rows:
            sheet.append([self._cell_of(sheet, row, column) for column in layout.columns])

    def _introduce(self, sheet: Any, subject: str) -> None:
        book, say = self.book, self.book.say
        anchor = Row(SUMMARY, 0, {}, ({"controls": book.rows[CONTROLS]},))
        overall = self.cell(sheet, book.formula(OVERALL, anchor), "formula", "overall")
        sheet.append([self.cell(sheet, say("formulas.title"), "title")])
        sheet.append([self.cell(sheet, subject, "label")])
        sheet.append([])
        sheet.append([_heading_cell(sheet, say("formulas.overall")), overall])
        _colour(sheet, "B4", f'"{book.words["AGREES"]}"', f'"{book.words["DISAGREES"]}"')
        self.workbook.defined_names["overall"] = DefinedName(
            "overall", attr_text=f"'{sheet.title}'!$B$4"
        )
        sheet.append([])
        for number, note in enumerate(_NOTES, 6):
            sheet.merged_cells.add(f"A{number}:G{number}")
            sheet.row_dimensions[number].height = 33
            sheet.append([self.cell(sheet, say(f"formulas.note.{note}"), "label", "long")])
        sheet.append([])
        for role in _LEGEND:
            sample = self.cell(
                sheet, say(f"formulas.role.{role}"), role.replace("formula", "label")
            )
            sheet.append([sample, self.cell(sheet, say(f"formulas.legend.{role}"), "label")])
        sheet.append([])

    def finish(self) -> bytes:
        for name, (rows, column) in self.book.names.items():
            address = self.book.address(rows, column)
            self.workbook.defined_names[name] = DefinedName(name, attr_text=address)
        self.workbook.calculation.fullCalcOnLoad = True
        return saved(self.workbook)


def _heading_cell(sheet: Any, text: str) -> Any:
    cell = heading_cell(sheet, text)
    cell.font = Font(name="Calibri", size=10, bold=True, color="FFFFFF")
    return cell


def _dress(cell: Any, role: str, kind: str, is_text: bool) -> None:
    large = role == "title" or kind == "overall"
    cell.font = Font(name="Calibri", size=14 if large else 10, bold=large, color=_INK.get(role))
    if role in _FILLS:
        cell.fill = PatternFill("solid", fgColor=_FILLS[role])
    side = "left" if kind in _TEXTS else "center" if kind == "overall" else "right"
    cell.alignment = Alignment(
        side, "center", wrap_text=kind == "long", indent=int(side != "center")
    )
    cell.number_format = _FORMATS.get(kind, "General")
    cell.quotePrefix = is_text


def _set_up(sheet: Any, layout: Layout, rows: list[Row]) -> None:
    headings = rows[0].number - 1
    sheet.sheet_view.showGridLines = layout is not SUMMARY
    if layout is not SUMMARY:
        sheet.freeze_panes = f"{'C' if 'lot' in layout.letters else 'B'}{FIRST_ROW}"
        sheet.row_dimensions[headings].height = 48
    sheet.print_title_rows = f"{headings}:{headings}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    for column in layout.columns:
        letter = layout.letters[column.name]
        sheet.column_dimensions[letter].width = _WIDTHS.get(column.kind, 15)
        if column.kind == "agrees":
            _colour(sheet, f"{letter}{rows[0].number}:{letter}{rows[-1].number}", "1", "0")


def _colour(sheet: Any, cells: str, good: str, bad: str) -> None:
    for value, colour in ((good, "CDEBD3"), (bad, "F6C4C0")):
        fill = PatternFill("solid", bgColor=colour)
        rule = CellIsRule("equal", [value], fill=fill)  # type: ignore[no-untyped-call]
        sheet.conditional_formatting.add(cells, rule)
