"""The dossier's fonts, which come from a package and not from the machine."""

import re
from functools import cache
from pathlib import Path

import font_source_sans_pro

_FOLDER = Path(font_source_sans_pro.__file__).parent / "files"

# Known to be in the font, which need not then be opened.
_OWN_SIGNS = "€—–“”…≤≥∑−′Δδλμπ"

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
def _drawable() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(FACES[TEXT_FAMILY, 400, "normal"], lazy=True) as font:
        return frozenset(font.getBestCmap())


def within_the_font(text: str) -> str:
    """Spells any other character by its code. A fallback font would make the pages depend on the
    machine, and a missing glyph breaks PDF/A and garbles the whole font's text."""

    def spelt(found: re.Match[str]) -> str:
        return found[0] if ord(found[0]) in _drawable() else f"[U+{ord(found[0]):04X}]"

    return re.sub(f"[^\n -~\xa0-\xff{_OWN_SIGNS}]", spelt, text)
