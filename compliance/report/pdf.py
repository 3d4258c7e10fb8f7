"""Makes the dossier's PDF on every core.

Runs of sections are laid out in parallel, without page numbers. A frame is then laid out, with
the front matter and an empty numbered sheet for each of their pages, so that WeasyPrint itself
resolves the contents, links and bookmarks. Last, each page is drawn on its sheet.
"""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from io import BytesIO
from itertools import accumulate, groupby
from multiprocessing import get_context
from typing import Any

from markupsafe import Markup
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject

from compliance.report.dossier import Dossier
from compliance.report.layout import LaidOut, lay_out, load_weasyprint

Progress = Callable[[int, int], None]

# Each run embeds its fonts anew; a long one takes more memory and reports progress less often.
_SECTIONS_PER_RUN = 8
_WORTH_A_PROCESS = 5
_MOST_WORKERS = 8


def _runs(sections: Sequence[Markup], count: int) -> list[list[Markup]]:
    """Consecutive sections of about equal cost, which follows the number of elements."""
    costs = [each.count("<") for each in sections]
    middles = [end - cost / 2 for end, cost in zip(accumulate(costs), costs, strict=True)]
    runs = groupby(range(len(sections)), lambda at: count * middles[at] // sum(costs))
    return [[sections[at] for at in run] for _, run in runs]


def _lay_out_sections(dossier: Dossier, progress: Progress) -> list[LaidOut]:
    sections = dossier.sections
    workers = min(os.cpu_count() or 1, _MOST_WORKERS) if len(sections) >= _WORTH_A_PROCESS else 1
    rounds = -(-len(sections) // (workers * _SECTIONS_PER_RUN))
    pages = [dossier.page(run, numbered=False) for run in _runs(sections, workers * rounds)]
    done: list[LaidOut] = []
    progress(0, len(pages) + 1)
    # Spawned, since forking is unsafe in a threaded server and absent on Windows.
    with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
        results = pool.map(lay_out, pages) if workers > 1 else map(lay_out, pages)
        load_weasyprint()
        for each in results:
            done.append(each)
            progress(len(done), len(pages) + 1)
    return done


def compose(dossier: Dossier, progress: Progress = lambda done, total: None) -> PdfWriter:
    runs = _lay_out_sections(dossier, progress)
    sheets = dossier.part("sheets", pages=[page for run in runs for page in run.pages])
    frame = lay_out(dossier.page([*dossier.front, sheets]))
    writer = PdfWriter(clone_from=BytesIO(frame.content), keep_initial_header=True)
    pages = [page for run in runs for page in PdfReader(BytesIO(run.content)).pages]
    first = len(writer.pages) - len(pages)
    for number, page in enumerate(pages, start=first):
        _draw_on(writer, writer.pages[number], page, NameObject(f"/Sheet{number}"))
    progress(len(runs) + 1, len(runs) + 1)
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
