"""Makes the dossier's pages.

Batches of sections are laid out in parallel, without page numbers. A frame is then laid out, with
the front matter and an empty numbered sheet for each of their pages, so that WeasyPrint itself
resolves the contents, links and bookmarks. Last, each page is drawn on its sheet.
"""

from collections.abc import Callable, Iterator, Sequence
from io import BytesIO
from typing import Any

from markupsafe import Markup
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from compliance.outputs.dossier.layout import LaidOut, PageMarks, lay_out
from compliance.outputs.dossier.manifest import Manifest
from compliance.outputs.dossier.pages import Dossier
from compliance.outputs.dossier.signature_field import add_signature_field, signature_box
from compliance.outputs.dossier.typesetter import Typesetter

# Each batch embeds its fonts anew; a long one takes more memory and reports progress less often.
_SECTIONS_PER_BATCH = 6
# Costs are in HTML elements. The first batch is this process's, which has yet to load WeasyPrint.
_LOADING_COST = 900
_CHARACTERS_PER_ELEMENT = 80
_SECTION = "section-"


def _batches(sections: Sequence[Markup], cores: int, late: int) -> list[list[int]]:
    """The sections' positions, in batches of about equal cost. `late` goes in the first."""
    count = cores * -(-len(sections) // (cores * _SECTIONS_PER_BATCH))
    costs = [each.count("<") + len(each) / _CHARACTERS_PER_ELEMENT for each in sections]
    loads = [_LOADING_COST + costs[late], *[0.0] * (count - 1)]
    batches: list[list[int]] = [[late], *([] for _ in range(count - 1))]
    for at in sorted(set(range(len(sections))) - {late}, key=lambda at: (-costs[at], at)):
        lightest = loads.index(min(loads))
        loads[lightest] += costs[at]
        batches[lightest].append(at)
    return [each for each in batches if each]


def _laid_out(
    dossier: Dossier, typesetter: Typesetter, manifest: Callable[[], Manifest]
) -> Iterator[LaidOut]:
    sections, late = list(dossier.sections), dossier.attachments_position
    own, *others = _batches(sections, typesetter.cores, late)

    def document(batch: list[int]) -> str:
        """Each section is wrapped in an anchor that numbers its pages."""
        wrapped = Markup('<div id="{}{}">{}</div>')
        return dossier.page([wrapped.format(_SECTION, x, sections[x]) for x in batch], False)

    def first() -> str:
        sections[late] = dossier.part("attachments", manifest=manifest())
        return document(own)

    return typesetter.lay_out_all(first, [document(each) for each in others])


def _section_of(page: PageMarks) -> int:
    return next(int(x.removeprefix(_SECTION)) for x in page.anchors if x.startswith(_SECTION))


def compose(
    dossier: Dossier, typesetter: Typesetter, manifest: Callable[[], Manifest]
) -> PdfWriter:
    """`manifest` adds the files to the dossier's own. They are made while the workers lay out."""
    pages: list[tuple[PageMarks, PageObject]] = []
    for each in _laid_out(dossier, typesetter, manifest):
        pages += zip(each.pages, PdfReader(BytesIO(each.content)).pages, strict=True)
    pages.sort(key=lambda page: _section_of(page[0]))
    sheets = dossier.part("sheets", pages=[marks for marks, _ in pages], skipped=_SECTION)
    frame = lay_out(dossier.page([*dossier.front, sheets]))
    writer = PdfWriter(clone_from=BytesIO(frame.content), keep_initial_header=True)
    for number, (_, page) in enumerate(pages, start=len(frame.pages) - len(pages)):
        _draw_on(writer, writer.pages[number], page, NameObject(f"/Sheet{number}"))
        if box := signature_box(page):
            add_signature_field(writer, writer.pages[number], box)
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
