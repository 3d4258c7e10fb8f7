"""Lays HTML out as PDF/A-3b with WeasyPrint, fetching nothing but its own fonts and charts."""

from base64 import b64decode
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from functools import cache
from io import StringIO
from typing import Any

from compliance.outputs.dossier.fonts import FACES, with_labels_placed
from compliance.outputs.formats import CHART_URL, PangoMissing


@dataclass(frozen=True)
class PageMarks:
    """What other pages may point at: ids, and each bookmark's level and label."""

    anchors: list[str]
    bookmarks: list[tuple[int, str]]


@dataclass(frozen=True)
class LaidOut:
    content: bytes
    pages: list[PageMarks]


@cache
def load_weasyprint() -> Any:
    try:
        # It prints its own advice, in English, before it raises.
        with redirect_stdout(StringIO()), redirect_stderr(StringIO()):
            import weasyprint
    except OSError as error:
        raise PangoMissing from error
    return weasyprint


def _fetcher(weasyprint: Any) -> Any:
    fonts = {f"font:{path.name}": path for path in FACES.values()}

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, fonts[url].read_bytes())
            if url.startswith(CHART_URL):
                svg = with_labels_placed(b64decode(url.removeprefix(CHART_URL)).decode())
                return weasyprint.urls.URLFetcherResponse(
                    url, svg.encode(), {"Content-Type": "image/svg+xml"}
                )
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"data"}, fail_on_errors=True)


def lay_out(html: str) -> LaidOut:
    weasyprint = load_weasyprint()
    fetcher, fonts = _fetcher(weasyprint), weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f"@font-face {{ font-family: '{family}'; font-weight: {weight}; font-style: {style};"
        f" src: url(font:{path.name}) }}"
        for (family, weight, style), path in FACES.items()
    )
    stylesheet = weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)
    source = weasyprint.HTML(string=html, url_fetcher=fetcher)
    document = source.render(stylesheets=[stylesheet], font_config=fonts, pdf_variant="pdf/a-3b")
    pages = [
        PageMarks(list(page.anchors), [(level, label) for level, label, *_ in page.bookmarks])
        for page in document.pages
    ]
    return LaidOut(document.write_pdf(pdf_variant="pdf/a-3b"), pages)
