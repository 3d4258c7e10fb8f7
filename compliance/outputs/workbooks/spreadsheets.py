"""What every workbook that the product writes has in common."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font, PatternFill

from compliance.inputs.formats.grid import column_letter
from compliance.outputs.workbooks.styles import INK, NUMBER_FORMATS


def cell_of(sheet: Any, value: Any, kind: str = "", even_blank: bool = False) -> Any:
    """Text stays text: openpyxl would store `=1+1` as a formula and `#N/A` as an error."""
    if isinstance(value, str):
        value = ILLEGAL_CHARACTERS_RE.sub("", value)
        if not value.startswith(("=", "#")):
            return value or None
        cell = WriteOnlyCell(sheet, value)
        cell.data_type, cell.quotePrefix = "s", True
        return cell
    if (value is None and not even_blank) or kind not in NUMBER_FORMATS:
        return value
    cell = WriteOnlyCell(sheet, value)
    cell.number_format = NUMBER_FORMATS[kind]
    return cell


def heading_cell(sheet: Any, text: str, strong: bool = True) -> Any:
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    cell.font = Font(bold=True, color="FFFFFF" if strong else INK)
    cell.fill = PatternFill("solid", fgColor=INK if strong else "DCE4EC")
    cell.alignment = Alignment(vertical="center", wrap_text=True)
    return cell


def add_table(
    workbook: Workbook,
    title: str,
    columns: Sequence[tuple[str, str]],
    rows: Iterable[Sequence[Any]],
    widths: Sequence[int] = (),
) -> None:
    """`columns` gives each heading and its kind."""
    sheet = workbook.create_sheet(title)
    sheet.freeze_panes = "A2"
    for at in range(len(columns)):
        sheet.column_dimensions[column_letter(at)].width = widths[at] if at < len(widths) else 18
    sheet.append([heading_cell(sheet, name) for name, _ in columns])
    for row in rows:
        sheet.append([cell_of(sheet, x, kind) for x, (_, kind) in zip(row, columns, strict=True)])


def saved(workbook: Workbook) -> bytes:
    workbook.properties.creator = "Inmuniza"
    buffer = BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()
