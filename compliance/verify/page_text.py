"""Compares the text of a PDF's pages with what the dossier should say.

Spacing, line breaks and page breaks depend on the machine that laid the pages out, so texts are
compared as one run of characters.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from html.parser import HTMLParser

from compliance.i18n import Message, message
from compliance.outputs.dossier.unpacking import Page

_CONTEXT = 30
_ANCHOR = 40


@cache
def _compared(character: str) -> str:
    """Nothing for a space. Characters that share a glyph come out of a PDF as either."""
    return "".join(unicodedata.normalize("NFKD", character).replace("∆", "Δ").split())


class Text:
    """A text, and its characters that count, with the place of each."""

    def __init__(self, written: str) -> None:
        self._written = " ".join(written.split())
        parts = list(map(_compared, self._written))
        self.characters = "".join(parts)
        self._places = [at for at, part in enumerate(parts) for _ in part]

    def around(self, position: int) -> str:
        at = self._places[position] if position < len(self._places) else len(self._written)
        start = self._written.rfind(" ", 0, max(at - _CONTEXT, 0)) + 1
        end = self._written.find(" ", at + _CONTEXT)
        return self._written[start : end if end > 0 else None][: 5 * _CONTEXT]


class _Body(HTMLParser):
    """The visible text, and each table's heading row, which repeats after a page break."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self.headings: set[str] = set()
        self._heading_start = 0
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag == "body":
            self.pieces.clear()
        elif tag == "thead":
            self._heading_start = len(self.pieces)

    def handle_endtag(self, tag: str) -> None:
        if tag == "thead":
            self.headings.add(Text("".join(self.pieces[self._heading_start :])).characters)

    def handle_data(self, data: str) -> None:
        self.pieces.append(data)


def text_differences(html: str, pages: Sequence[Page]) -> Iterator[Message]:
    """The first difference on each page."""
    body = _Body(html)
    expected = Text(" ".join(body.pieces))
    wanted, position, in_step = expected.characters, 0, True
    for number, page in enumerate(pages, start=1):
        printed = Text(page.text)
        skips = [0, *(len(x) for x in body.headings if printed.characters.startswith(x))]
        if not in_step:
            position = _rejoin(wanted, position, [printed.characters[skip:] for skip in skips])
        ahead = wanted[position : position + len(printed.characters)]
        agreed, skip = max((_agreed(ahead, printed.characters[x:]), x) for x in skips)
        position += agreed
        in_step = skip + agreed == len(printed.characters)
        if not in_step:
            said, due = printed.around(skip + agreed), expected.around(position)
            yield message("audit.page_says", page=number, printed=said, expected=due)
    if in_step and position < len(wanted):
        yield message("audit.text_missing", expected=expected.around(position + _CONTEXT))


def _agreed(one: str, other: str) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((at for at, (a, b) in pairs if a != b), min(len(one), len(other)))


def _rejoin(wanted: str, position: int, starts: Sequence[str]) -> int:
    """Where this page begins, after a page that went astray. The longest match is the surest."""
    for length in (8 * _ANCHOR, _ANCHOR):
        found = [at for start in starts if (at := wanted.find(start[:length], position)) >= 0]
        if found:
            return min(found)
    return position
