"""Packs an Office file again where calamine would stumble on parts that Excel accepts."""

import codecs
import re
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.archives import unpacked_size

_UTF16_STARTS = {
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
_DECLARATION = re.compile(r"<\?xml[^<>]*\?>")
_MACRO_SHEETS, _AS_WORKSHEETS = "macrosheets/", "worksheets/macro-"
_MACRO_TYPE = re.compile(rb'"[^"]*/xl(Intl)?Macrosheet"')
_WORKSHEET_TYPE = b'"http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet"'


def repacked(file_name: str, archive: ZipFile) -> bytes | None:
    """With its XML in UTF-8, and its macro sheets as plain ones. None if it needs neither."""
    encodings = {name: _utf16_of(archive, name) for name in archive.namelist()}
    if not any(encodings.values()) and not any(_MACRO_SHEETS in name for name in encodings):
        return None
    if unpacked_size(archive) > limits.REPACKED_BYTES:
        raise refusal("file_too_large", name=file_name, limit=limits.REPACKED_BYTES / 1e6)
    output = BytesIO()
    with ZipFile(output, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name, encoding in encodings.items():
            with archive.open(name) as file:
                part = file.read(archive.getinfo(name).file_size + 1)
            if encoding:
                part = _DECLARATION.sub("", part.decode(encoding), count=1).encode()
            if name.endswith(".rels"):
                part = part.replace(_MACRO_SHEETS.encode(), _AS_WORKSHEETS.encode())
                part = _MACRO_TYPE.sub(_WORKSHEET_TYPE, part)
            target.writestr(name.replace(_MACRO_SHEETS, _AS_WORKSHEETS), part)
    return output.getvalue()


def _utf16_of(archive: ZipFile, name: str) -> str | None:
    # Excel itself writes customXml in UTF-16, and nothing reads it.
    if not (name.lower().startswith(("xl", "_rels")) and name.lower().endswith((".xml", ".rels"))):
        return None
    with archive.open(name) as part:
        return _UTF16_STARTS.get(part.read(2))
