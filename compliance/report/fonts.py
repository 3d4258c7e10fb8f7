"""The dossier's fonts, which come from a package and not from the machine."""

from pathlib import Path

import font_source_sans_pro

_FOLDER = Path(font_source_sans_pro.__file__).parent / "files"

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
