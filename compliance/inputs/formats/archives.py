"""Zip files: opened within the limits, and searched for a package's parts."""

import posixpath
from io import BytesIO
from xml.etree.ElementTree import fromstring
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from compliance.errors import refusal
from compliance.inputs import limits

_ENCRYPTED = 0x1
_DIRECTORY_END = b"PK\x05\x06"
_UNCOUNTED = 0xFFFF
_BLOCK = 1 << 20


def check_file_size(name: str, size: int) -> None:
    if size > limits.FILE_BYTES:
        raise refusal("file_too_large", name=name, limit=limits.FILE_BYTES / 1e6)


def check_unpacked_size(name: str, size: int) -> None:
    if size > limits.UNPACKED_BYTES:
        raise refusal("unpacks_too_large", name=name, limit=limits.UNPACKED_BYTES / 1e9)


def unpacked_size(archive: ZipFile) -> int:
    return sum(each.file_size for each in archive.infolist())


def open_archive(name: str, content: bytes) -> ZipFile:
    archive = ZipFile(BytesIO(content))
    entries = archive.infolist()
    check_unpacked_size(name, unpacked_size(archive))
    if any(each.flag_bits & _ENCRYPTED for each in entries):
        raise refusal("encrypted", name=name)
    # A damaged directory can lose or rename a sheet with no error from zipfile.
    end = content.rindex(_DIRECTORY_END)
    stated = int.from_bytes(content[end + 10 : end + 12], "little")
    if stated not in (len(entries), _UNCOUNTED) or len(set(archive.namelist())) < len(entries):
        raise BadZipFile("entries are lost or repeated")
    for each in entries:
        # The other methods unpack without regard to the declared size.
        if each.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise BadZipFile("an unusual compression")
        archive.open(each).close()
    return archive


def member(archive: ZipFile, path: str) -> str:
    """Part names ignore case, and some writers use backslashes."""
    names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    return names.get(path.lower(), path)


def has_part(archive: ZipFile, path: str) -> bool:
    return member(archive, path) in archive.namelist()


def check_part_size(archive: ZipFile, path: str, limit: int) -> None:
    if has_part(archive, path) and archive.getinfo(member(archive, path)).file_size > limit:
        raise refusal("file_too_large", name=path, limit=limit / 1e6)


def whole_part(archive: ZipFile, path: str) -> bytes:
    check_part_size(archive, path, limits.PART_BYTES)
    return archive.read(member(archive, path))


def optional_part(archive: ZipFile, path: str) -> bytes:
    return whole_part(archive, path) if has_part(archive, path) else b""


def verified_start(archive: ZipFile, path: str) -> bytes:
    """Reads a part to its end, where its checksum is tested. Calamine stops short of it."""
    if not has_part(archive, path):
        return b""
    with archive.open(member(archive, path)) as part:
        start = part.read(_BLOCK)
        while part.read(_BLOCK):
            pass
    return start


def relationships(archive: ZipFile, path: str) -> dict[str, str]:
    links = fromstring(whole_part(archive, path))
    targets = {each.attrib["Id"]: posixpath.join("/xl", each.attrib["Target"]) for each in links}
    return {key: member(archive, posixpath.normpath(each)[1:]) for key, each in targets.items()}
