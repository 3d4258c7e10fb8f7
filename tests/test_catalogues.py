import re
from string import Formatter

import pytest

from compliance.i18n import Translator, catalogue
from tests.conftest import ROOT

NAMES = sorted(path.stem for path in (ROOT / "compliance" / "locales").glob("*.yaml"))
SOURCE = "\n".join(x.read_text(encoding="utf-8") for x in (ROOT / "compliance").rglob("*.py"))


def fields(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("name", NAMES)
def test_each_entry_has_both_languages_with_the_same_fields(name):
    for key, texts in catalogue(name).items():
        assert set(texts) == {"es", "en"}, key
        assert fields(texts["es"]) == fields(texts["en"]), key
        assert all(not form or hasattr(Translator, form) for _, form in fields(texts["es"])), key


def test_each_problem_has_a_mend():
    problems = catalogue("problems")
    assert [x for x in problems if "." not in x and f"{x}.mend" not in problems] == []


def test_each_key_in_the_source_exists():
    keys = re.findall(rf'(?:say|message)\(\s*"({"|".join(NAMES)})\.([\w. ]+)"', SOURCE)
    for verb, name in (("refus(?:e|al)", "problems"), ("interpret", "reader")):
        keys += [(name, code) for code in re.findall(rf'{verb}\(\s*(?:\w+, )?"(\w+)"', SOURCE)]
    assert len(keys) > 100
    assert [(name, key) for name, key in keys if key not in catalogue(name)] == []


def test_each_notice_has_exactly_one_level():
    codes = re.findall(r'(?:notify(?:_lots)?|notice)\(\s*(?:\w+, )?"(\w+)"', SOURCE)
    warnings, notes = set(catalogue("warnings")), set(catalogue("notes"))
    assert len(codes) > 30
    assert set(codes) - warnings - notes == set()
    assert warnings & notes == set()


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("es", ["1.234,56\xa0€", "-1.234,56\xa0€", "0,00\xa0€", "3,58\xa0%"]),
        ("en", ["€1,234.56", "-€1,234.56", "€0.00", "3.58%"]),
    ],
)
def test_numbers_follow_the_language(language, expected):
    say = Translator(language)
    assert [*map(say.money, (1234.56, -1234.56, -0.001)), say.percent(0.0358)] == expected
