"""Lays out the dossier's HTML as PDF/A-3b, fetching nothing but its own fonts and charts."""

from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from types import ModuleType
from typing import Any

from compliance.report.fonts import FACES
from compliance.report.formats import PangoMissing


def _weasyprint() -> ModuleType:
    try:
        # It prints its own advice, in English, before it raises.
        with redirect_stdout(StringIO()), redirect_stderr(StringIO()):
            import weasyprint
    except OSError as error:
        raise PangoMissing from error
    module: ModuleType = weasyprint
    return module


def _fetcher(weasyprint: ModuleType) -> Any:
    fonts = {f"font:{path.name}": path for path in FACES.values()}

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc, name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in fonts:
                return weasyprint.urls.URLFetcherResponse(url, fonts[url].read_bytes())
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols={"data"}, fail_on_errors=True)


def pdf_of(html: str) -> bytes:
    weasyprint = _weasyprint()
    fetcher, fonts = _fetcher(weasyprint), weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f"@font-face {{ font-family: '{family}'; font-weight: {weight}; font-style: {style};"
        f" src: url(font:{path.name}) }}"
        for (family, weight, style), path in FACES.items()
    )
    stylesheet = weasyprint.CSS(string=faces, font_config=fonts, url_fetcher=fetcher)
    content: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
        stylesheets=[stylesheet], font_config=fonts, pdf_variant="pdf/a-3b"
    )
    return content
