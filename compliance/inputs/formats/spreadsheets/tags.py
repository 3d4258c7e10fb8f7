"""Finds the start tags of XML or HTML, and numbers in their attributes, a block at a time.

It works on arrays of bytes, tens of times faster than a parser, and checks nothing.
"""

import re
from collections.abc import Iterator
from typing import IO

import numpy as np
from numpy.typing import NDArray

from compliance.finance.arrays import Ints

_NO_VALUE = -1
_BLOCK = 1 << 18
_LONGEST_TAG = 1 << 16
# No name or number is followed further, and as many bytes pad each block.
_REACH = 64
_MOST_LETTERS, _MOST_DIGITS = 3, 12
# Comments and the like. The groups are the opening and the text of one that is left open.
_NOT_MARKUP = re.compile(
    rb"<(?:!--.*?-->|!\[CDATA\[.*?\]\]>|\?.*?\?>|(!--|!\[CDATA\[|\?)(.*))", re.DOTALL
)


def _among(characters: bytes) -> NDArray[np.bool_]:
    return np.isin(np.arange(256), list(characters))


_SPACE = _among(b" \t\r\n")
_NAME_END = _SPACE | _among(b"/>")
_IN_PREFIX = ~(_NAME_END | _among(b":"))
_BEFORE_ATTRIBUTE = _SPACE | _among(b":")
_BEFORE_VALUE = _SPACE | _among(b"\"'$+")
_DIGITS, _LETTERS = np.full((2, 256), _NO_VALUE)
_DIGITS[list(b"0123456789")] = range(10)
_LETTERS[ord("A") : ord("Z") + 1] = _LETTERS[ord("a") : ord("z") + 1] = range(1, 27)


def blocks(part: IO[bytes]) -> Iterator[bytes]:
    """Cut before a tag, and without comments or the zeros of UTF-16."""
    rest = b""
    while block := part.read(_BLOCK):
        text, unclosed = rest + block.replace(b"\0", b""), b""
        if b"!" in text or b"?" in text:
            text, unclosed = _markup_of(text)
        cut = len(text) if unclosed else max(text.rfind(b"<"), 0)
        rest = unclosed or text[cut : cut + _LONGEST_TAG]
        yield text[:cut]
    yield rest


def _markup_of(text: bytes) -> tuple[bytes, bytes]:
    """Also enough of a comment that is still open to find its end in the next block."""
    pieces = _NOT_MARKUP.split(text)
    opening, inside = pieces[-3:-1] if len(pieces) > 1 else (None, None)
    return b"".join(pieces[::3]), b"<" + opening + (inside or b"")[-2:] if opening else b""


class Tags:
    """A block's start tags, numbered in order."""

    def __init__(self, block: bytes) -> None:
        self._block = block
        self._bytes = data = np.frombuffer(block + b">" * _REACH, np.uint8)
        self._starts = np.flatnonzero((data[:-1] == ord("<")) & (data[1:] != ord("/"))) + 1
        self._names = self._starts
        if b":" in block:
            ends = self._past(_IN_PREFIX, self._starts)
            self._names = np.where(data[ends] == ord(":"), ends + 1, self._starts)
        self._initials = data[self._names]
        self._equals = np.flatnonzero(data == ord("="))
        self._attribute_ends = self._past(_SPACE, self._equals - 1, step=-1)

    def __len__(self) -> int:
        return len(self._starts)

    def text(self, tag: int) -> bytes:
        start = self._starts[tag]
        return self._block[start : start + _LONGEST_TAG].partition(b"<")[0]

    def named(self, *names: bytes) -> NDArray[np.bool_]:
        """Whatever their namespace prefix."""
        found = np.zeros(len(self), bool)
        for name in names:
            tags = np.flatnonzero(self._initials == name[0])
            at = self._names[tags]
            matches = _NAME_END.take(self._bytes.take(at + len(name)))
            for offset in range(1, len(name)):
                matches &= self._bytes.take(at + offset) == name[offset]
            found[tags[matches]] = True
        return found

    def attribute(self, name: bytes) -> tuple[Ints, Ints, Ints]:
        """The tags that have it, and its letters and digits as numbers: `B7` gives 2 and 7."""
        which = np.arange(len(self._equals) if name and name in self._block else 0)
        for back, byte in enumerate(reversed(name)):
            which = which[self._bytes[self._attribute_ends[which] - back] == byte]
        which = which[_BEFORE_ATTRIBUTE[self._bytes[self._attribute_ends[which] - len(name)]]]
        equals = self._equals[which]
        tags = np.searchsorted(self._starts, equals) - 1
        tags, at = tags[tags >= 0], self._past(_BEFORE_VALUE, equals[tags >= 0] + 1)
        letters, at = self._number(at, _LETTERS, 26, _MOST_LETTERS)
        digits, _ = self._number(at + (self._bytes[at] == ord("$")), _DIGITS, 10, _MOST_DIGITS)
        return tags, letters, digits

    def _past(self, skipped: NDArray[np.bool_], start: Ints, step: int = 1) -> Ints:
        at = start.copy()
        for _ in range(_REACH // 2):
            if not (moving := skipped.take(self._bytes.take(at))).any():
                break
            at += step * moving
        return at

    def _number(self, at: Ints, values: Ints, base: int, longest: int) -> tuple[Ints, Ints]:
        number = np.zeros(len(at), np.int64)
        for _ in range(longest):
            value = values.take(self._bytes.take(at))
            if not (goes_on := value != _NO_VALUE).any():
                break
            number, at = np.where(goes_on, number * base + value, number), at + goes_on
        return number, at
