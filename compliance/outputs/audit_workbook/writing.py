"""Puts the rows into a workbook, with their formats. No formula carries a stored value."""

from collections.abc import Iterable, Mapping
from datetime import date
from html import escape
from io import BytesIO
from math import isfinite
from textwrap import wrap
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils.datetime import to_excel
from openpyxl.workbook.defined_name import DefinedName

from compliance.outputs.audit_workbook.cells.model import (
    FIRST_ROW,
    AuditColumn,
    AuditSheets,
    Formula,
    Given,
    Layout,
    Row,
)
from compliance.outputs.audit_workbook.results.doubts import DOUBTS
from compliance.outputs.audit_workbook.results.summary import CONTROLS, OVERALL, REMARK, SUMMARY
from compliance.outputs.workbooks.spreadsheets import heading_cell, saved
from compliance.outputs.workbooks.styles import NUMBER_FORMATS

_FORMATS = NUMBER_FORMATS | {"number": "0.000000", "error": "0.0E+00;-0.0E+00;0", "flag": "0"}
_WIDTHS = {"long": 58, "wide": 34, "wrapped": 26, "text": 18}
_WIDTHS |= {"": 20, "money": 18, "status": 16, "general": 14}
_WRAPPED = ("long", "wrapped")
_TEXTS = ("text", "wide", *_WRAPPED)
_INK = {"input": "0B4FC4", "product": "5B6570", "title": "17324D", "alert": "A3261B"}
_REMARK_WIDTH = 85
# In points. Rows are sized here, since a spreadsheet does not always fit them to their text.
_LINE_HEIGHT, _PADDING, _TALLEST_ROW = 13, 6, 409
_FILLS = {"product": "EEF1F4", "given": "FFE8B3"}
_END_OF_ROWS = b"</sheetData>"
_LONGEST_TEXT = 32_767
_NOTES = ("purpose", "recalculate", "unknown", "editing")
_LEGEND = ("input", "formula", "product", "given")
# The title, the subject, the overall answer, the notes, the legend, the headings, and the gaps.
SUMMARY_FIRST_ROW = len(_NOTES) + len(_LEGEND) + 9


class Writer:
    def __init__(
        self,
        sheets: AuditSheets,
        headings: Mapping[Layout, Mapping[str, str]],
        subject: str,
        simulation: str | None,
    ) -> None:
        self.sheets, self.headings = sheets, headings
        self.subject, self.simulation = subject, simulation
        self.workbook = Workbook(write_only=True)
        self.styles: dict[tuple[str, str, bool], Any] = {}
        self.style_ids: dict[tuple[str, str, bool], int] = {}
        self.heading_styles: dict[str, Any] = {}
        self.bodies: dict[Any, bytes] = {}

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

    def _cell_xml(self, sheet: Any, row: Row, column: AuditColumn) -> str:
        value, kind, role = row.values.get(column.name), column.kind or row.kind, column.role
        if column.formula and column.name not in row.values:
            value = Formula(column.formula)
        if isinstance(value, Formula):
            value, role = self.sheets.formula(value.template, row), "formula"
        elif isinstance(value, Given):
            value, role = value.value, "given"
        elif value is None and role == "product":
            value = self.sheets.words["NONE"]
        is_text = role != "formula" and isinstance(value, str)
        key = (role, kind, is_text)
        if key not in self.style_ids:
            self.style_ids[key] = self.cell(sheet, "" if is_text else None, role, kind).style_id
        start = f'<c r="{row.layout.letters[column.name]}{row.number}" s="{self.style_ids[key]}"'
        return f"{start}{_content(value, role)}</c>"

    def _row_xml(self, sheet: Any, row: Row) -> str:
        columns = row.layout.columns
        if row.layout is SUMMARY and row.kind == REMARK:
            first, last = SUMMARY.letters["value"], SUMMARY.letters["agrees"]
            sheet.merged_cells.add(f"{first}{row.number}:{last}{row.number}")
            columns = [x for x in columns if SUMMARY.letters[x.name] <= first]
            size = _size([(row.values["value"].value, _REMARK_WIDTH)])
        elif row.layout is DOUBTS:
            wrapped = (x for x in columns if x.kind in _WRAPPED)
            size = _size((row.values.get(x.name, ""), _WIDTHS[x.kind]) for x in wrapped)
        else:
            size = ""
        cells = "".join([self._cell_xml(sheet, row, column) for column in columns])
        return f'<row r="{row.number}"{size}>{cells}</row>'

    def _heading_of(self, sheet: Any, layout: Layout, column: AuditColumn) -> Any:
        side = "left" if column.kind in _TEXTS else "right"
        if side not in self.heading_styles:
            sample = _heading_cell(sheet, "")
            sample.alignment = Alignment(side, "center", wrap_text=True, indent=1)
            self.heading_styles[side] = sample._style
        cell = self.cell(sheet, self._heading(layout, column), "label")
        cell._style = self.heading_styles[side]
        return cell

    def _heading(self, layout: Layout, column: AuditColumn) -> str:
        if column.heading == "=":
            return self.headings[layout][column.name]
        return self.sheets.say(f"formulas.column.{column.heading or column.name}")

    def add_sheet(self, layout: Layout) -> None:
        sheets, rows = self.sheets, self.sheets.rows[layout]
        sheet: Any = self.workbook.create_sheet(sheets.title(layout))
        _set_up(sheet, layout, rows)
        if layout is SUMMARY:
            self._introduce(sheet)
        else:
            sheet.append([self.cell(sheet, sheets.title(layout), "title")])
            sheet.append([self.cell(sheet, sheets.say(f"formulas.about.{layout.name}"), "label")])
        sheet.append([self._heading_of(sheet, layout, column) for column in layout.columns])
        # Through openpyxl's cells, the rows take several times as long to write.
        self.bodies[sheet] = "".join([self._row_xml(sheet, row) for row in rows]).encode()

    def _introduce(self, sheet: Any) -> None:
        sheets, say = self.sheets, self.sheets.say
        anchor = Row(SUMMARY, 0, {}, ({"controls": sheets.rows[CONTROLS]},))
        overall = self.cell(sheet, sheets.formula(OVERALL, anchor), "formula", "overall")
        sheet.append([self.cell(sheet, say("formulas.title"), "title")])
        sheet.append([self.cell(sheet, self.subject, "label")])
        sheet.append([self.cell(sheet, self.simulation, "alert")] if self.simulation else [])
        sheet.append([_heading_cell(sheet, say("formulas.overall")), overall])
        _colour(sheet, "B4", f'"{sheets.words["AGREES"]}"', f'"{sheets.words["DISAGREES"]}"')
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
        for name, (rows, column) in self.sheets.names.items():
            address = self.sheets.address(rows, column)
            self.workbook.defined_names[name] = DefinedName(name, attr_text=address)
        self.workbook.calculation.fullCalcOnLoad = True
        frame, whole = BytesIO(saved(self.workbook)), BytesIO()
        bodies = {sheet.path.lstrip("/"): body for sheet, body in self.bodies.items()}
        with ZipFile(frame) as source, ZipFile(whole, "w") as target:
            for entry in source.infolist():
                content = source.read(entry)
                if entry.filename in bodies:
                    before, after = content.split(_END_OF_ROWS)
                    content = b"".join([before, bodies[entry.filename], _END_OF_ROWS, after])
                target.writestr(entry, content, ZIP_DEFLATED)
        return whole.getvalue()


def _size(texts: Iterable[tuple[str, int]]) -> str:
    """The attributes that make a row tall enough for texts in cells of those widths."""
    lines = max(
        sum(len(wrap(paragraph, width)) or 1 for paragraph in text.split("\n"))
        for text, width in texts
    )
    return f' ht="{min(_LINE_HEIGHT * lines + _PADDING, _TALLEST_ROW)}" customHeight="1"'


def _content(value: Any, role: str) -> str:
    """A cell's XML, from the end of its opening tag."""
    if role == "formula":
        return f"><f>{escape(value[1:], quote=False)}</f><v/>"
    if isinstance(value, str):
        text = escape(ILLEGAL_CHARACTERS_RE.sub("", value)[:_LONGEST_TEXT], quote=False)
        return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
    if isinstance(value, date):
        value = to_excel(value)  # type: ignore[no-untyped-call]
    return ">" if value is None or not isfinite(value) else f"><v>{value:.17g}</v>"


def _heading_cell(sheet: Any, text: str) -> Any:
    cell = heading_cell(sheet, text)
    cell.font = Font(name="Calibri", size=10, bold=True, color="FFFFFF")
    return cell


def _dress(cell: Any, role: str, kind: str, is_text: bool) -> None:
    large = role == "title" or kind == "overall"
    bold = large or role == "alert"
    cell.font = Font(name="Calibri", size=14 if large else 10, bold=bold, color=_INK.get(role))
    if role in _FILLS:
        cell.fill = PatternFill("solid", fgColor=_FILLS[role])
    side = "left" if kind in _TEXTS else "center" if kind == "overall" else "right"
    cell.alignment = Alignment(
        side, "center", wrap_text=kind in _WRAPPED, indent=int(side != "center")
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
