"""A folder or a zip of CSVs: which of its files are sheets, and how they are packed."""

import csv
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from io import BytesIO, StringIO
from pathlib import Path, PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.archives import check_file_size, check_unpacked_size
from compliance.inputs.formats.csv_table import read_csv
from compliance.inputs.formats.grid import Book, Grid
from compliance.inputs.sheets.names import sheet_key
from compliance.inputs.sheets.schema import sheets

# Excel saves text with tabs as .txt.
_OTHER_TEXT = (".tsv", ".txt")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_UTF8_NAME = 0x800
_UNIX = 3

Chooser = Callable[[str, Iterable[PurePosixPath]], list[PurePosixPath]]


def open_csv_files(name: str, archive: ZipFile, choose: Chooser | None = None) -> Book:
    entries = {_entry_path(each): each for each in archive.infolist() if not each.is_dir()}
    paths = (choose or _sheet_files)(name, entries)
    stems = [each.stem for each in paths]
    # Two files of one stem are both listed, for the reader to refuse as a repeated sheet.
    files = dict(zip(stems, paths, strict=True))

    def content(path: PurePosixPath) -> bytes:
        check_file_size(path.name, entries[path].file_size)
        with archive.open(entries[path]) as file:
            # With no size given, zipfile unpacks everything before it looks at the declared one.
            return file.read(entries[path].file_size + 1)

    def grid(sheet: str) -> Grid:
        return read_csv(sheet, content(files[sheet]))

    def keeping(
        kept: Collection[str], stand_ins: Mapping[str, list[list[str]]] | None = None
    ) -> bytes:
        size = sum(entries[each].file_size for each in paths if each.stem in kept)
        files = (
            (x.name, content(x) if x.stem in kept else _as_csv((stand_ins or {}).get(x.stem, [])))
            for x in paths
        )
        return packed(files, size)

    return Book(stems, grid, keeping=keeping)


def open_lone_csv(name: str, content: bytes) -> Book:
    def keeping(
        kept: Collection[str], stand_ins: Mapping[str, list[list[str]]] | None = None
    ) -> bytes:
        return content if kept else _as_csv((stand_ins or {}).get("", []))

    return Book([""], lambda _: read_csv(name, content), keeping=keeping)


def _as_csv(rows: list[list[str]]) -> bytes:
    text = StringIO()
    width = max(map(len, rows), default=0)
    csv.writer(text, delimiter=";").writerows(x + [""] * (width - len(x)) for x in rows)
    return f"sep=;\r\n{text.getvalue()}".encode("utf-8-sig") if rows else b""


def packed_folder(folder: Path, choose: Chooser | None = None) -> bytes:
    files = {_normal(each.relative_to(folder).as_posix()): each for each in _files_near(folder)}
    name = folder.resolve().name
    sizes = {path: files[path].stat().st_size for path in (choose or _sheet_files)(name, files)}
    for path, size in sizes.items():
        check_file_size(path.name, size)
    check_unpacked_size(name, sum(sizes.values()))
    content = packed(((x.name, files[x].read_bytes()) for x in sizes), sum(sizes.values()))
    check_file_size(name, len(content))
    return content


def _files_near(folder: Path) -> Iterator[Path]:
    """A broken link is listed too, so that a sheet behind one is not quietly left out."""
    for pattern in ("*", "*/*"):
        yield from (each for each in folder.glob(pattern) if each.is_file() or not each.exists())


def packed(files: Iterable[tuple[str, bytes]], size: int) -> bytes:
    # Compressed bytes vary with zlib's version, so only what might not fit is compressed.
    method = ZIP_STORED if size < limits.FILE_BYTES // 2 else ZIP_DEFLATED
    output = BytesIO()
    with ZipFile(output, "w") as archive:
        for name, content in files:
            entry = ZipInfo(name)
            entry.create_system, entry.external_attr = _UNIX, 0o644 << 16
            archive.writestr(entry, content, method)
    return output.getvalue()


def _normal(path: str) -> PurePosixPath:
    readable = path.encode(errors="surrogateescape")
    try:
        path = readable.decode()
    except UnicodeDecodeError:
        path = readable.decode("cp1252", errors="replace")
    return PurePosixPath(unicodedata.normalize("NFC", path.replace("\\", "/")))


def _entry_path(entry: ZipInfo) -> PurePosixPath:
    """macOS writes names in UTF-8 without saying so, and Windows in its console's code page."""
    if entry.flag_bits & _UTF8_NAME:
        return _normal(entry.filename)
    written = entry.orig_filename.encode("cp437")
    try:
        return _normal(written.decode())
    except UnicodeDecodeError:
        return _normal(written.decode("cp850"))


def _is_litter(path: PurePosixPath) -> bool:
    return any(part.startswith((".", "~$", "__MACOSX")) for part in path.parts)


def _is_table(path: PurePosixPath) -> bool:
    suffix = path.suffix.lower()
    return suffix == ".csv" or (suffix in _OTHER_TEXT and sheet_key(path.stem) is not None)


def _sheet_files(name: str, paths: Iterable[PurePosixPath]) -> list[PurePosixPath]:
    """The tables in the one folder that has any named as a sheet, or else that has any."""
    visible = sorted(each for each in paths if not _is_litter(each))
    named = [each for each in visible if _is_table(each) and _is_first_known(each)]
    named = named or [each for each in visible if _is_table(each)]
    if not named:
        raise refusal("no_csv", name=name)
    folder = named[0].parent
    if others := [each for each in named if each.parent != folder]:
        raise refusal("scattered_csv", one=str(named[0]), other=str(others[0]))
    beside = [each for each in visible if each.parent == folder]
    tables = [each for each in beside if _is_table(each)]
    present = {None, *(sheet_key(each.stem) for each in tables)}
    for each in beside:
        if each.suffix.lower() in _WORKBOOKS and sheet_key(each.stem) not in present:
            if _is_first_known(each):
                raise refusal("sheet_not_csv", name=each.name)
            tables.append(each)  # For the reader to say that it could not read it.
    return tables


def _is_first_known(path: PurePosixPath) -> bool:
    """Whether it is named as a sheet that every release has known."""
    key = sheet_key(path.stem)
    return key is not None and not sheets()[key].added_later


def any_tables(name: str, paths: Iterable[PurePosixPath]) -> list[PurePosixPath]:
    found = sorted(each for each in paths if not _is_litter(each) and _is_table(each))
    stems = [each.stem for each in found]
    if repeated := [each for each in found if stems.count(each.stem) > 1]:
        raise refusal("scattered_csv", one=str(repeated[0]), other=str(repeated[-1]))
    if not found:
        raise refusal("no_loose_csv", name=name)
    return found
