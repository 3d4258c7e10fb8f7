"""Oversized and damaged files are refused, within a cap on memory and time."""

import json
import os
import subprocess
import sys
from random import Random
from struct import pack, pack_into

import pytest

from tests.conftest import ROOT
from tests.inputs import formats
from tests.inputs.formats import (
    csv_zip,
    ods,
    ods_cell,
    ods_row,
    unzipped,
    worksheet,
    xls,
    xlsb,
    xlsx,
    zipped,
)

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="RLIMIT_AS binds only on Linux")

MUTATIONS = 20
SMALL = formats.small_cells()


def outcomes(folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    done = subprocess.run(
        [sys.executable, "-m", "tests.inputs.capped", folder],
        cwd=ROOT,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        timeout=120,
        check=False,
    )
    assert done.returncode == 0, done.stderr[-1500:]
    return {name: tuple(outcome) for name, outcome in map(json.loads, done.stdout.splitlines())}


def with_stray(write, row, column, sheet="Pasivos"):
    return write(SMALL | {sheet: SMALL.get(sheet, {(0, 0): "x"}) | {(row, column): "x"}})


def of_rows(rows):
    return zipped(formats.xlsx_parts({"General": worksheet(rows)}))


def of_repeats(down, across):
    return zipped(formats.ods_parts({"General": ods_row(ods_cell(1.0, across), down)}))


def declaring(content, size):
    """The first entry of a zip, with another unpacked size in the directory."""
    changed = bytearray(content)
    pack_into("<I", changed, content.index(b"PK\1\2") + 24, size)
    return bytes(changed)


def with_part(content, name, part):
    return zipped(unzipped(content) | {name: part})


def looping_sectors():
    """A short stream whose first sector is followed by itself."""
    content = bytearray(formats.compound_file("Workbook", b""))
    content += pack("<i", 0).ljust(512, b"\xff")
    pack_into("<ii", content, 60, 10, 1)
    pack_into("<i", content, 512 + 4 * 10, -2)
    pack_into("<iI", content, 1024 + 116, 2, 4096)
    pack_into("<iI", content, 1024 + 128 + 116, 0, 100)
    return bytes(content)


def oversized():
    first = '<row r="1"><c r="A1"><v>1</v></c><c r="Z1"><v>1</v></c></row>'
    padding = '<row r="2"></row>' * 100_000
    array = '<row r="1"><c r="A1"><f t="array" ref="A1:XFD99999">1</f></c></row>'
    far = '<row r="4000000"><c r="A4000000"><v>1</v></c></row>'
    strings = f'<sst xmlns="{formats.MAIN}" uniqueCount="4000000000"/>'
    rows, damaged = ("too_many_rows", None), ("damaged", None)
    cases = {
        "rows xlsx": (with_stray(xlsx, 5_000_000, 0), rows),
        "rows xlsb": (with_stray(xlsb, 5_000_000, 0), damaged),
        "rows ods": (with_stray(ods, 5_000_000, 0), rows),
        "rows csv": (zipped({"General.csv": b"a;b\r" * 5_000_001}), rows),
        "repeated rows": (of_repeats(10**12, 1), rows),
        "repeated cells": (of_repeats(10**6, 16384), ("too_many_cells", "XFD1000000")),
        "separators": (zipped({"General.csv": b";" * 50_000_001}), ("too_many_cells", None)),
        "stray xls": (with_stray(xls, 65535, 255), ("stray_cell", "IV65536")),
        "stray in a later chunk": (of_rows(first + padding + far), ("stray_cell", "Z4000000")),
        "stray in lower case": (
            of_rows(first + far.replace('"A', '"xfd')),
            ("stray_cell", "XFD4000000"),
        ),
        "stray array": (of_rows(array), ("stray_cell", "XFD99999")),
        "strings": (with_part(xlsx(SMALL), "xl/sharedStrings.xml", strings), damaged),
        "sectors": (looping_sectors(), damaged),
        "large csv": (declaring(csv_zip(SMALL), 200_000_001), ("file_too_large", None)),
        "understated csv": (declaring(csv_zip(SMALL), 10), damaged),
    }
    for write in (xlsx, xlsb, ods, csv_zip):
        cases |= {
            f"{kind} {write.__name__}": case
            for kind, case in {
                "corner": (with_stray(write, 1048575, 16383), ("stray_cell", "XFD1048576")),
                "stray": (with_stray(write, 999_998, 25), ("stray_cell", "Z999999")),
                "unread": (with_stray(write, 1048575, 16383, "Notas"), ("read", None)),
                "unpacked": (declaring(write(SMALL), 2_000_000_001), ("unpacks_too_large", None)),
            }.items()
        }
    return cases


def test_each_limit_is_refused_by_name(tmp_path):
    (tmp_path / "folder").mkdir()
    for name in ("file", "folder/General.csv"):
        with (tmp_path / name).open("wb") as file:
            file.truncate(200_000_001)
    cases = oversized()
    expected = {name: outcome for name, (_, outcome) in cases.items()}
    expected |= dict.fromkeys(("file", "folder"), ("file_too_large", None))
    assert outcomes(tmp_path, {name: content for name, (content, _) in cases.items()}) == expected


def mutated(content, random):
    changed = bytearray(content)
    used = len(content.rstrip(b"\0"))
    for _ in range(random.choice((1, 1, 3))):
        at = random.randrange(used)
        new = random.choice((random.randbytes(1), b"\xff\xff\xff\x7f", b"\0", b"9"))
        changed[at : at + len(new)] = new
    return bytes(changed)


def test_damage_never_ends_in_a_traceback_or_an_abort(tmp_path):
    random, files = Random(33), {}
    for write in (*formats.WORKBOOKS, csv_zip):
        whole = write(SMALL)
        for n in range(MUTATIONS):
            name = f"{write.__name__} {n}"
            files[f"cut {name}"] = whole[: random.randrange(len(whole.rstrip(b"\0")))]
            files[f"changed {name}"] = mutated(whole, random)
            # Behind a right checksum, the damage reaches the parsers.
            if write is not xls:
                part, content = random.choice(sorted(unzipped(whole).items()))
                files[f"inside {name}"] = with_part(whole, part, mutated(content, random))
    found = outcomes(tmp_path, files)
    assert found.keys() == files.keys()
    cut = {code for name, (code, _) in found.items() if name.startswith("cut")}
    assert cut <= {"damaged", "not_a_workbook"}
