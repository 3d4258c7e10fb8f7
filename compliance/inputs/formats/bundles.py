"""Several files kept as one zip, byte for byte, so that a run always has one `workbook`."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from zipfile import ZipFile, ZipInfo

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.archives import check_file_size
from compliance.inputs.formats.csv_files import packed
from compliance.inputs.formats.grid import Book, Grid

BUNDLE_NAME = "archivos.zip"
_MARK = "inmuniza-archivos.txt"
_FOLDER = "archivos/"
# No file and no sheet can have it in its name.
_BETWEEN = "/"


def is_bundle(archive: ZipFile) -> bool:
    return _MARK in archive.namelist()


def bundle_bytes(files: Iterable[tuple[str, bytes]]) -> bytes:
    """The same bytes for the same files, in whatever order they are given."""
    ordered = sorted(files)
    size = sum(len(content) for _, content in ordered)
    _check([name for name, _ in ordered], size)
    return packed([(_MARK, b"1\n"), *((_FOLDER + name, x) for name, x in ordered)], size)


def _check(names: list[str], size: int) -> None:
    check_file_size(BUNDLE_NAME, size)
    if len(names) > limits.FILES:
        raise refusal("too_many_files", limit=limits.FILES)
    for name, count in Counter(names).items():
        if count > 1:
            raise refusal("repeated_file", name=name, other=name)


def bundled_entries(archive: ZipFile) -> dict[str, ZipInfo]:
    entries = [each for each in archive.infolist() if not each.is_dir() and each.filename != _MARK]
    names = [each.filename.rpartition("/")[2] for each in entries]
    _check(names, sum(each.file_size for each in entries))
    return dict(zip(names, entries, strict=True))


def bundled_files(archive: ZipFile) -> Iterator[tuple[str, bytes]]:
    for name, entry in bundled_entries(archive).items():
        with archive.open(entry) as file:
            yield name, file.read(entry.file_size + 1)


def label_of(file: str, sheet: str) -> str:
    """How a table is named to the user. A CSV's one sheet has no name."""
    return f"{file}{_BETWEEN}{sheet}" if sheet else file


def file_in(label: str) -> str:
    return label.partition(_BETWEEN)[0]


def sheet_in(label: str) -> str:
    return label.split(_BETWEEN, 1)[-1]


def joint_book(parts: Mapping[str, Book]) -> Book:
    places = {
        label_of(name, x): (book, x) for name, book in parts.items() for x in book.sheet_names
    }

    def grid(label: str) -> Grid:
        book, sheet = places[label]
        found = book.grid(sheet)
        found.name = label
        return found

    return Book(list(places), grid, parts=parts)
