"""Times the refusal of oversized workbooks: `python -m benchmarks.limits [part of a name]`.

Each file is read in a process of its own. The exit code is 1 if any takes over 10 s or 1 GB.
"""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZIP_DEFLATED, ZipFile

from tests.inputs import formats

SECONDS, MEGABYTES = 10, 1000
HOLE = "@@"
ROW, CELL = "<row><c><v>1</v></c></row>", "<c><v>1</v></c>"
ODS_CELL = '<table:table-cell office:value-type="float" office:value="1"/>'
READ = """
import re, sys, time, compliance
start, processor = time.perf_counter(), time.process_time()
try:
    compliance.check(sys.argv[1])
    outcome = "read"
except compliance.InputError as refused:
    outcome = refused.problems[0].code
peak = int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) / 1000
print(outcome, time.perf_counter() - start, time.process_time() - processor, peak)
"""


def fill(file, text, piece, times, encoding="utf-8"):
    """Writes the text with the piece repeated in its hole."""
    before, hole, after = text.partition(HOLE)
    file.write(before.encode(encoding))
    batch = max(1, 1_000_000 // len(piece))
    for done in range(0, times if hole else 0, batch):
        file.write(piece.encode(encoding) * min(batch, times - done))
    file.write(after.encode(encoding))


def package(parts, piece, times, encoding="utf-8"):
    def write(path):
        with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
            for name, text in parts.items():
                with archive.open(name, "w") as part:
                    fill(part, text, piece, times, encoding if HOLE in text else "utf-8")

    return write


def plain(text, piece, times):
    def write(path):
        with path.open("wb") as file:
            fill(file, text, piece, times)

    return write


def sheet(rows=HOLE):
    declared = formats.worksheet(rows).replace(" xmlns", f' xmlns:x="{formats.MAIN}" xmlns', 1)
    return formats.xlsx_parts({"General": declared})


def strings():
    return sheet(ROW) | {"xl/sharedStrings.xml": f'<sst xmlns="{formats.MAIN}">{HOLE}</sst>'}


def ods(cells, repeats, times):
    row = f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'
    return package(formats.ods_parts({"General": HOLE}), row, times)


SPREADSHEET_ML = (
    '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'
    f'<Worksheet Name="General"><Table>{HOLE}</Table></Worksheet></Workbook>'
)
CASES = {
    "xlsx, rows without r": package(sheet(), ROW, 6_000_000),
    "xlsx, prefixes": package(sheet(), "<x:row><x:c><x:v>1</x:v></x:c></x:row>", 6_000_000),
    "xlsx, comments": package(sheet(), ROW + "<!-- -->", 6_000_000),
    "xlsx, UTF-16": package(sheet(), ROW, 6_000_000, "utf-16-le"),
    "xlsx, padded rows": package(sheet(), ROW + " " * 300, 6_000_000),
    "xlsx, empty rows": package(sheet(HOLE + ROW), "<row/>", 100_000_000),
    "xlsx, late stray cell": package(
        sheet(HOLE + "<row><c r = 'XFD4000001'><v>1</v></c></row>"), ROW, 4_000_000
    ),
    "xlsx, wide rows": package(sheet(), f"<row>{CELL * 16_000}</row>", 3_200),
    "xlsx, one row": package(sheet(f"<row>{HOLE}</row>"), CELL, 51_000_000),
    "xlsx, shared strings": package(strings(), f"<si><t>{'x' * 1000}</t></si>", 1_000_000),
    "xlsx, styles": package(sheet(ROW) | {"xl/styles.xml": f"<a>{HOLE}</a>"}, "<b/>", 50_000_000),
    "ods, rows": ods(ODS_CELL, 1, 6_000_000),
    "ods, repeated rows": ods(ODS_CELL, 3, 2_000_000),
    "ods, repeated cells": ods(formats.ods_cell(1.0, 100), 1, 1_000_000),
    "SpreadsheetML, stray": plain(
        SPREADSHEET_ML.replace(HOLE, HOLE + '<Row><Cell Index="9999"><Data>x</Data></Cell></Row>'),
        "<Row><Cell><Data>1</Data></Cell></Row>",
        4_000_000,
    ),
    "SpreadsheetML, rows": plain(SPREADSHEET_ML, "<Row><Cell><Data/></Cell></Row>", 6_000_000),
    "HTML, rows": plain(f"<table>{HOLE}</table>", "<TR><TD>1</TD></TR>", 6_000_000),
}


def main(wanted=""):
    within = True
    with TemporaryDirectory() as folder:
        path = Path(folder) / "book.xlsx"
        for name in (each for each in CASES if wanted in each):
            CASES[name](path)
            printed = subprocess.check_output([sys.executable, "-c", READ, path], text=True)
            outcome, *figures = printed.split()
            seconds, processor, peak = map(float, figures)
            within &= outcome != "read" and seconds <= SECONDS and peak <= MEGABYTES
            times = f"{seconds:5.1f} s ({processor:.1f} s of processor)"
            print(f"{name:24} {outcome:16} {times} {peak:5.0f} MB", flush=True)
    return 0 if within else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
