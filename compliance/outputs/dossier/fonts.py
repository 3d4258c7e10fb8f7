"""The dossier's fonts, which come from a package and not from the machine."""

import re
from functools import cache
from html import unescape
from pathlib import Path

import font_source_sans_pro

_FOLDER = Path(font_source_sans_pro.__file__).parent / "files"

# Known to be in the font, which need not then be opened.
_OWN_SIGNS = "€—–“”…≤≥∑−′Δδλμπ"

_FONT_SIZE = re.compile(r'font-size="(\d+)"')
_ALIGNED_LABEL = re.compile(r'<text x="([^"]+)" y="([^"]+)" text-anchor="(middle|end)">([^<]*)<')

TEXT_FAMILY = "Dossier Text"
# Charts, running heads and page references depend on the layout. They have a family of their own,
# so that a reader of the PDF can set them apart from what the dossier states.
LAYOUT_FAMILY = "Dossier Layout"

FACES = {
    (TEXT_FAMILY, 400, "normal"): _FOLDER / "SourceSansPro-Regular.ttf",
    (TEXT_FAMILY, 400, "italic"): _FOLDER / "SourceSansPro-It.ttf",
    (TEXT_FAMILY, 600, "normal"): _FOLDER / "SourceSansPro-Semibold.ttf",
    (LAYOUT_FAMILY, 400, "normal"): _FOLDER / "SourceSansPro-Regular.otf",
}


@cache
def _widths() -> dict[int, float]:
    """In ems, by code point."""
    from fontTools.ttLib import TTFont

    with TTFont(FACES[TEXT_FAMILY, 400, "normal"], lazy=True) as font:
        metrics, em = font["hmtx"], font["head"].unitsPerEm
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def _width_of(text: str, size: float) -> float:
    return size * sum(_widths().get(ord(each), 0.5) for each in text)


def with_labels_placed(svg: str) -> str:
    """WeasyPrint draws each centred or right-aligned label as a form with its own colour profile:
    slow, and megabytes in a long dossier. Here the font is known, so its start can be computed."""
    size = float(_FONT_SIZE.findall(svg)[0])

    def placed(label: re.Match[str]) -> str:
        x, y, anchor, text = label.groups()
        shift = _width_of(unescape(text), size) / (2 if anchor == "middle" else 1)
        return f'<text x="{float(x) - shift:.1f}" y="{y}">{text}<'

    return _ALIGNED_LABEL.sub(placed, svg)


def within_the_font(text: str) -> str:
    """Spells any other character by its code. A fallback font would make the pages depend on the
    machine, and a missing glyph breaks PDF/A and garbles the whole font's text."""

    def spelt(found: re.Match[str]) -> str:
        return found[0] if ord(found[0]) in _widths() else f"[U+{ord(found[0]):04X}]"

    return re.sub(f"[^\n -~\xa0-\xff{_OWN_SIGNS}]", spelt, text)
