"""A copy of a refused workbook, with its faulty cells coloured and commented."""

import warnings
from collections import defaultdict
from collections.abc import Sequence
from io import BytesIO

from openpyxl import Workbook, load_workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, MergedCell
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill

from compliance.errors import Problem, Refusal
from compliance.i18n import Translator
from compliance.inputs.formats.opening import Document, open_book
from compliance.outputs.workbooks.snapshot import copy_of, sheet_titles
from compliance.outputs.workbooks.spreadsheets import add_table, saved

_FAULTY = PatternFill("solid", fgColor="FFC7CE")
# Excel slows to a halt with many more. The list on the last sheet is always whole.
_MOST_COMMENTS = 2000
# openpyxl keeps a workbook's formats and formulas, but needs some fifty times its size in memory.
_LARGEST_KEPT_AS_IT_IS = 10_000_000


def marked_copy(document: Document, problems: Sequence[Problem], say: Translator) -> bytes | None:
    """None if the file itself cannot be read."""
    try:
        book = open_book(document)
        titles = sheet_titles(book)
        workbook = _editable(document) or load_workbook(BytesIO(copy_of(book, book.sheet_names)))
    except Refusal:
        return None
    texts = defaultdict(list)
    for each in problems:
        if each.sheet in titles and each.row:
            texts[titles[each.sheet], each.cell or f"A{each.row}"].append(
                f"{each.cause} {each.mend}"
            )
    for count, ((sheet, address), lines) in enumerate(texts.items()):
        cell = workbook[sheet][address]
        cell.fill = _FAULTY
        if count < _MOST_COMMENTS and not isinstance(cell, MergedCell):
            text = ILLEGAL_CHARACTERS_RE.sub("", "\n".join(lines))
            cell.comment = Comment(text, "Inmuniza", height=140, width=360)
    title = say("template.problems")
    if title in workbook.sheetnames and workbook[title]["A1"].value == say("template.place"):
        del workbook[title]
    headings = [(say(f"template.{name}"), "") for name in ("place", "cause", "mend")]
    add_table(
        workbook, title, headings, ((x.place, x.cause, x.mend) for x in problems), (40, 80, 80)
    )
    return saved(workbook)


def _editable(document: Document) -> Workbook | None:
    if len(document.content) > _LARGEST_KEPT_AS_IT_IS:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            return load_workbook(BytesIO(document.content))
    except Exception:  # Any other format, or an xlsx that only the reader tolerates.
        return None
