"""The law is data: an edit to the YAML alone changes a result, and a bad edit is refused."""

from datetime import date
from string import Formatter

import pytest

from compliance.engine.run import product_rulebook, rulebook_of
from compliance.i18n import LANGUAGES, Translator, message
from compliance.law.rulebook.book import RulebookError
from compliance.result import wording
from tests.books import check_book

RULEBOOK = product_rulebook()
MATCHING = "orden-2007-art-02.yaml"
# A deficit of 100 on 31 December, after payments of 800 in the year.
BOOK = {
    "General": {"Entidad": "Ejemplo", "Fecha de valoración": date(2024, 6, 30), "Tipo máximo": 0},
    "Grupos": [{"Grupo": "G", "Método": "casamiento"}],
    "Activos": [
        {
            "Grupo": "G",
            "Id": "a",
            "Clase": "renta fija",
            "Nominal": 100,
            "Cupón": 0,
            "Vencimiento": date(2025, 1, 31),
            "TIR de compra": 0.04,
            "Calificación": "A",
        }
    ],
    "Pasivos": [
        {"Grupo": "G", "Fecha": date(2024, 3, 31), "Prestaciones": 700},
        {"Grupo": "G", "Fecha": date(2024, 12, 31), "Prestaciones": 100},
    ],
}


def edited(old, new, file=MATCHING):
    text = RULEBOOK.files[file].decode()
    assert old in text
    return rulebook_of({**RULEBOOK.files, file: text.replace(old, new, 1).encode()})


def group(rulebook=None):
    return check_book(BOOK, "en", rulebook).groups["G"]


def test_a_factor_is_changed_in_the_yaml_alone():
    reformed = edited("2: 0.92, 3: 0.89, 4:", "2: 0.5, 3: 0.89, 4:")
    assert group().assets["a"].net_yield == pytest.approx(0.04 * 0.92)
    assert group(reformed).assets["a"].net_yield == pytest.approx(0.04 * 0.5)


def test_a_limit_and_its_statement_are_changed_in_the_yaml_alone():
    before = group().checks["matching.year_end"]
    after = group(edited("limit: 0.125", "limit: 0.11")).checks["matching.year_end"]
    assert (before.status, before.limit) == ("pass", 100)
    assert (after.status, after.limit) == ("fail", 88)
    assert "12.5" in before.statement
    assert "11" in after.statement


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("    citation: Orden EHA/339/2007, art. 2.1\n", "", "citation"),
        (', citation: "Orden EHA/339/2007, art. 2.1.b"', "", "citation"),
        ('citation: "Orden EHA/339/2007, art. 2.1.b"', 'citation: " "', "citation"),
        ("to: 2012-02-25, value: {1:", "to: 2012-02-26, value: {1:", "overlap"),
        ("monthly\n    from: 2007-02-21", "monthly\n    from: 2007-02-20", "overlap"),
        ("monthly\n    from: 2007-02-21", "monthly\n    from: 2007-02-22", "no version"),
        ("to: 2012-02-25, value: {1:", "to: 2006-02-25, value: {1:", "before"),
        ("measure: monthly_deficit", "measure: weekly_deficit", "unknown measure"),
        ("readings: [end_of_operation]", "readings: [another]", "unknown readings"),
        ("limit: 0.125", "limit: no_such_parameter", "no_such_parameter"),
        ("limit: 0.125", "limit: [0.1, 0.2]", "two limits"),
        ("limit: 0.125", "limit: 0.125\n    limit: 0.2", "repeated"),
        ("id: matching.year_end", "id: matching.yearly", "check_order"),
        ("value: 0.95,", "value: 95,", "less than or equal"),
        ("{es: Saldo final, en: Final balance}", "{es: Saldo final}", "title"),
    ],
)
def test_loading_refuses_a_bad_edit(old, new, cause):
    with pytest.raises(RulebookError, match=cause):
        edited(old, new)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("rule", RULEBOOK.rules, ids=lambda rule: f"{rule.id}@{rule.start}")
def test_every_rule_is_worded(rule, language):
    say, law = Translator(language), RULEBOOK.on(rule.start)
    quoted = {name for _, name, _, _ in Formatter().parse(rule.statement[language]) if name}
    assert all(law.has(name) for name in quoted - {"limit", "low", "high"})
    place = message("checks.place.lot", lot="a")
    arguments = {"value": 0.5, "bound": 0.25, "shortfall": 0.25, "place": place}
    remedy = say.fill(rule.remedy[say.language], arguments)
    for text in (rule.title[language], wording.statement(say, rule, law), remedy):
        assert text
        assert "{" not in text


@pytest.mark.parametrize("rule", RULEBOOK.rules, ids=lambda rule: f"{rule.id}@{rule.start}")
def test_both_languages_quote_the_same_figures(rule):
    for text in (rule.statement, rule.remedy):
        es, en = ({x[1:3] for x in Formatter().parse(text[each]) if x[1]} for each in ("es", "en"))
        assert es == en
