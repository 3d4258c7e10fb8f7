"""Follows docs/tutorial.md as its reader would: types its tables into the template, works its
arithmetic, and compares its figures with the result."""

import json
import re
from functools import reduce

import pytest
from openpyxl import load_workbook

import compliance
from tests.conftest import ROOT

PAGE = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")


def tables_under_headings():
    """Each table of the page, as its heading and a dict for each row."""
    for section in re.split(r"^#+ ", PAGE, flags=re.MULTILINE):
        for table in re.findall(r"(?:^\|.*\n)+", section, flags=re.MULTILINE):
            columns, _, *rows = (
                [cell.strip(" `") for cell in line.split("|")[1:-1]] for line in table.splitlines()
            )
            yield section.partition("\n")[0], [dict(zip(columns, x, strict=True)) for x in rows]


TABLES = list(tables_under_headings())
INPUTS = {heading: rows for heading, rows in TABLES if "Figure" not in rows[0]}
FIGURES = [row for _, rows in TABLES for row in rows if "Figure" in row]
FIRST_BOOK = ["General", "Grupos", "Activos", "Pasivos"]
WITH_DOUBT = [*FIRST_BOOK, "Activos, with a typed yield"]
EXPLAINED = [*WITH_DOUBT, "Aclaraciones"]


def calculate(arithmetic):
    for printed, python in {",": "", "×": "*", "−": "-", "^": "**", "%": "e-2"}.items():
        arithmetic = arithmetic.replace(printed, python)
    assert re.fullmatch(r"[-+*/(). \de]+", arithmetic)
    return eval(arithmetic)


def last_digit(printed):
    """What one unit of the last printed digit is worth."""
    decimals = len(printed.rstrip("%").partition(".")[2])
    return 10.0**-decimals / (100 if printed.endswith("%") else 1)


def value_at(group, key):
    """Follows a key such as `months.balance[5]` or `checks["matching.monthly"].limit`."""
    steps = (int(x) if x.isdigit() else x.strip('"') for x in re.findall(r'"[^"]+"|\w+', key))
    return reduce(lambda found, step: found[step], steps, group)


def type_into(sheet, rows):
    """A row whose first column, Campo or Id, names one that the sheet has is added to that one."""
    columns = {cell.value: cell.column for cell in sheet[1]}
    for position, row in enumerate(rows, start=2):
        first = next(iter(row))
        if first in ("Campo", "Id"):
            (cells,) = sheet.iter_cols(columns[first], columns[first])
            position = next(cell.row for cell in cells if cell.value == row[first])
        for column, text in row.items():
            sheet.cell(position, columns[column], text)


@pytest.fixture
def follow(inmuniza, tmp_path):
    """Fills the template with the tables under those headings, and checks it."""

    def steps(headings):
        path = tmp_path / "tutorial.xlsx"
        inmuniza("template", path)
        workbook = load_workbook(path)
        for heading in headings:
            type_into(workbook[heading.partition(",")[0]], INPUTS[heading])
        workbook.save(path)
        return compliance.check(path, lang="en")

    return steps


def test_every_table_of_data_is_typed_in():
    assert list(INPUTS) == EXPLAINED


@pytest.mark.parametrize(
    "row", [row for row in FIGURES if row["Arithmetic"]], ids=lambda row: row["Figure"]
)
def test_the_arithmetic_gives_the_printed_result(row):
    digits_apart = (calculate(row["Arithmetic"]) - calculate(row["Result"])) / last_digit(
        row["Result"]
    )
    assert abs(round(digits_apart)) <= 1


@pytest.mark.parametrize(
    ("headings", "status"),
    [(FIRST_BOOK, "compliant"), (WITH_DOUBT, "incomplete"), (EXPLAINED, "compliant")],
)
def test_inmuniza_gives_the_printed_figures_and_verdict(follow, headings, status):
    result = follow(headings)
    group = json.loads(result.to_json())["groups"]["RENTAS"]
    printed = {row["Key"]: row["Result"] for row in FIGURES if row["Key"]}

    assert result.status == status
    assert {"figures.max_rate", "figures.provision", "figures.breach_cost"} <= set(printed)
    assert {key: value_at(group, key) for key in printed} == {
        key: pytest.approx(calculate(text), abs=last_digit(text) / 2)
        for key, text in printed.items()
    }


def test_the_doubt_is_worded_as_quoted(follow):
    quoted = " ".join(re.findall(r"^> (.*)", PAGE, flags=re.MULTILINE))
    (doubt,) = follow(WITH_DOUBT).groups["RENTAS"].checks["data.yield"].missing
    assert quoted and doubt.message.startswith(quoted)


def test_the_explanation_is_kept_with_the_check(follow):
    (explanation,) = follow(EXPLAINED).groups["RENTAS"].checks["data.yield"].explanations
    assert explanation.text == INPUTS["Aclaraciones"][0]["Texto"]
