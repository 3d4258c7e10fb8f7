"""Makes the dossier's pages.

Batches of sections are laid out in parallel, without page numbers. A frame is then laid out, with
the front matter and an empty numbered sheet for each of their pages, so that WeasyPrint itself
resolves the contents, links and bookmarks. Last, each page is drawn on its sheet.
"""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

from markupsafe import Markup
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from compliance.report.dossier import Dossier
from compliance.report.layout import PageMarks, lay_out
from compliance.report.typesetter import Typesetter

# Each batch embeds its fonts anew; a long one takes more memory and reports progress less often.
_SECTIONS_PER_BATCH = 8
# Costs are in HTML elements. The first batch is this process's, which has yet to load WeasyPrint.
_LOADING_COST = 900
_CHARACTERS_PER_ELEMENT = 80
_SECTION = "section-"


def _batches(sections: Sequence[Markup], cores: int) -> list[Markup]:
    """Of about equal cost. Each section is wrapped in an anchor that numbers its pages."""
    count = cores * -(-len(sections) // (cores * _SECTIONS_PER_BATCH))
    costs = [each.count("<") + len(each) / _CHARACTERS_PER_ELEMENT for each in sections]
    loads = [_LOADING_COST, *[0.0] * (count - 1)]
    batches = [Markup()] * count
    for at in sorted(range(len(sections)), key=costs.__getitem__, reverse=True):
        lightest = loads.index(min(loads))
        loads[lightest] += costs[at]
        batches[lightest] += Markup('<div id="{}{}">{}</div>').format(_SECTION, at, sections[at])
    return [each for each in batches if each]


def _section_of(page: PageMarks) -> int:
    return next(int(x.removeprefix(_SECTION)) for x in page.anchors if x.startswith(_SECTION))


def compose(dossier: Dossier, typesetter: Typesetter) -> PdfWriter:
    batches = _batches(dossier.sections, typesetter.cores)
    pages: list[tuple[PageMarks, PageObject]] = []
    for each in typesetter.lay_out_all([dossier.page([x], numbered=False) for x in batches]):
        pages += zip(each.pages, PdfReader(BytesIO(each.content)).pages, strict=True)
    pages.sort(key=lambda page: _section_of(page[0]))
    sheets = dossier.part("sheets", pages=[marks for marks, _ in pages], skipped=_SECTION)
    frame = lay_out(dossier.page([*dossier.front, sheets]))
    writer = PdfWriter(clone_from=BytesIO(frame.content), keep_initial_header=True)
    for number, (_, page) in enumerate(pages, start=len(frame.pages) - len(pages)):
        _draw_on(writer, writer.pages[number], page, NameObject(f"/Sheet{number}"))
    return writer


def _draw_on(writer: PdfWriter, sheet: PageObject, page: PageObject, name: NameObject) -> None:
    """The sheet's own content becomes a form, since its fonts share names with the page's."""
    form: Any = sheet["/Contents"]
    form[NameObject("/Type")], form[NameObject("/Subtype")] = (
        NameObject("/XObject"),
        NameObject("/Form"),
    )
    form[NameObject("/BBox")] = sheet.mediabox
    form[NameObject("/Resources")] = sheet.raw_get("/Resources")
    shared: Any = page["/Resources"].clone(writer)
    resources, forms = DictionaryObject(shared), dict(shared["/XObject"].items())
    resources[NameObject("/XObject")] = DictionaryObject(forms | {name: form.indirect_reference})
    drawing: Any = page["/Contents"]
    content = DecodedStreamObject()
    content.set_data(b"q\n%s\nQ\n%s Do" % (drawing.get_data(), name.encode()))
    sheet[NameObject("/Resources")] = resources
    sheet[NameObject("/Contents")] = writer._add_object(content.flate_encode())
