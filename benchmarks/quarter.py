"""Times the check of a large quarter against an analyst's script, and compares their figures.

python -m benchmarks.quarter [--scale N] [--book FILE] [--repeat N] [--no-baseline] [--dossier]
"""

import argparse
import json
import sys
from collections import Counter
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

from benchmarks.agreement import TOLERANCES, disagreements
from benchmarks.processes import Measured, measure

PRODUCT, BASELINE, FLOOR = "check --format json", "baseline", "floor (calamine alone)"
CALAMINE_ALONE = """
import sys
from python_calamine import CalamineWorkbook
book = CalamineWorkbook.from_path(sys.argv[1])
cells = [book.get_sheet_by_name(name).to_python() for name in book.sheet_names]
"""


def load(path: Path) -> Any:
    return json.loads(path.read_bytes())


def time_processes(book: Path, folder: Path, options: argparse.Namespace) -> None:
    check = ["-m", "compliance", "check", book, "--out"]
    commands = {PRODUCT: [*check, folder / "json", "--format", "json"]}
    if options.baseline:
        commands[BASELINE] = ["-m", "benchmarks.baseline", book, folder / "baseline.json"]
    commands |= {FLOOR: ["-c", CALAMINE_ALONE, book], "--help": ["-m", "compliance", "--help"]}
    if options.dossier:
        commands["check --format pdf"] = [*check, folder / "pdf", "--format", "pdf"]
    runs: dict[str, list[Measured]] = {name: [] for name in commands}
    # In turns, so that a busy spell of the machine falls on all alike.
    for _ in range(options.repeat):
        for name, command in commands.items():
            # A check exits 1 when a group does not comply.
            accepted = (0, 1) if "check" in command else (0,)
            runs[name].append(measure([sys.executable, *command], accepted))
    seconds = {name: median(x.seconds for x in taken) for name, taken in runs.items()}
    print(f"{'':24}{f'median of {options.repeat}':>12}{'peak memory':>14}")
    for name, taken in runs.items():
        print(f"{name:24}{seconds[name]:10.2f} s{max(x.megabytes for x in taken):11.0f} MB")
    if options.baseline:
        print(f"Baseline / product: {seconds[BASELINE] / seconds[PRODUCT]:.1f}")
    print(f"Product / floor: {seconds[PRODUCT] / seconds[FLOOR]:.1f}")


def time_stages(book: Path, folder: Path, repeat: int) -> None:
    runs = []
    for _ in range(repeat):
        measure([sys.executable, "-m", "benchmarks.stages", book, folder / "stages.json"])
        runs.append(load(folder / "stages.json"))
    stages = (f"{name} {median(run[name] for run in runs):.2f} s" for name in runs[0])
    print("By stage:", ", ".join(stages))


def compare(folder: Path, with_baseline: bool) -> None:
    product = load(folder / "json" / "resultado.json")
    groups = product["groups"].values()
    statuses = ", ".join(f"{n} {x}" for x, n in Counter(x["status"] for x in groups).items())
    print(f"{sum(len(x['assets']) for x in groups):,} lots in {len(groups):,} groups: {statuses}")
    if with_baseline:
        if found := list(disagreements(load(folder / "baseline.json"), product)):
            raise SystemExit("\n".join([f"{len(found):,} figures differ:", *found[:20]]))
        print(f"Every lot and group agrees: {TOLERANCES}; verdicts exactly.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--scale", type=float, default=1, help="times 100 groups")
    source.add_argument("--book", type=Path, help="one that benchmarks.large_book wrote")
    parser.add_argument("--repeat", type=int, default=1, help="runs of each process")
    parser.add_argument("--no-baseline", dest="baseline", action="store_false")
    parser.add_argument("--dossier", action="store_true", help="also time the PDF")
    options = parser.parse_args()
    if options.repeat < 1:
        parser.error("--repeat must be at least 1")
    with TemporaryDirectory() as name:
        folder = Path(name)
        book = options.book or folder / "large.xlsx"
        # A child's peak memory starts at its parent's, so this process stays small until the end.
        if not options.book:
            measure([sys.executable, "-m", "benchmarks.large_book", book, "--scale", options.scale])
        print(f"{book.name}, {book.stat().st_size / 1e6:.1f} MB", flush=True)
        time_processes(book, folder, options)
        time_stages(book, folder, options.repeat)
        compare(folder, options.baseline)


if __name__ == "__main__":
    main()
