"""A CSV's bytes as text."""

import codecs
import re

from compliance.errors import Refusal, refusal
from compliance.portfolio.cells import Cell

SEPARATORS = ";\t,"

_MARKS = {
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
}
# An accented letter or a euro sign in UTF-8, which no Windows-1252 text would spell.
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xe2\x82\xac")
_CONTROL = re.compile("[\x00-\x08\x0e-\x19]")
_SAMPLE = 4096


def _encoding(content: bytes) -> tuple[str, bool]:
    """With whether it is a guess. Text that is valid UTF-8 is not so by chance."""
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding, False
    sample = content[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if 4 * max(even, odd) > len(sample):
        return "UTF-16LE" if odd > even else "UTF-16BE", True
    try:
        content.decode()
    except UnicodeDecodeError:
        if not _UTF8_LETTER.search(content):
            return "Windows-1252", True
    return "UTF-8", False


def decoded(sheet: str, content: bytes) -> tuple[str, str | None]:
    """The text, and its encoding if that had to be guessed."""
    encoding, is_guess = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise _unreadable(sheet, content[: error.start].decode(encoding, "replace")) from None
    if "\x00" in text:
        raise _unreadable(sheet, text[: text.index("\x00")])
    # DOS programs end a file with Ctrl-Z.
    return text.removeprefix("\ufeff").removesuffix("\x1a"), encoding if is_guess else None


def line_breaks(text: str) -> int:
    return text.count("\n") + text.count("\r") - text.count("\r\n")


def _unreadable(sheet: str, before: str) -> Refusal:
    return refusal("bad_encoding", Cell(sheet, line_breaks(before) + 1))


def text_at_start(content: bytes) -> str:
    sample = content[:_SAMPLE]
    return sample.decode(_encoding(sample)[0], "replace").lstrip("\ufeff \r\n")


def looks_like_csv(content: bytes) -> bool:
    text = text_at_start(content)
    if text.startswith(("<", "{", "%PDF")) or _CONTROL.search(text):
        return False
    return line_breaks(text) > 0 and any(each in text for each in SEPARATORS)
