"""The analysis as a user meets it: the flags, the assumptions file, the annex and `verify`."""

import json
from dataclasses import replace

import pytest

from compliance import InputError
from compliance.engine.assumptions import read_assumptions
from compliance.engine.evaluation import evaluate
from compliance.engine.policies import recorded_in
from compliance.engine.run import run
from compliance.i18n import Translator
from compliance.inputs.files import Inputs, read_inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier.pages import Dossier
from compliance.outputs.renderer import Renderer
from compliance.outputs.views.templating import environment_for
from compliance.result.assumptions import RiskAssumptions
from compliance.verify.verification import verify
from tests.books import book_bytes, small_book, write_book
from tests.conftest import DEMO
from tests.risk.support import due, flat_book, group_of

ASSUMED = RiskAssumptions(rate=[(0.01, 0.02, 0.04)], beta=0.5)


def test_it_changes_nothing_else():
    language, title = "es", "Anexo. Análisis"
    plain = run(read_inputs(DEMO), language)
    result = evaluate(plain.portfolio, plain.rulebook, language, risk=ASSUMED)
    stripped = {name: x.model_copy(update={"risk": None}) for name, x in result.groups.items()}
    assert result.model_copy(update={"groups": stripped}) == plain.result
    assert title in Dossier(result).html()
    assert title not in Dossier(plain.result).html()


def test_withheld_policies_give_the_same_analysis(shared):
    whole = run(read_inputs(shared / "examples/polizas.xlsx"), risk=ASSUMED)
    without = replace(whole.portfolio, policies=whole.portfolio.policies.take(slice(0)))
    again = evaluate(without, whole.rulebook, "es", recorded_in(whole.result), risk=ASSUMED)
    assert again.groups["P"].risk == whole.result.groups["P"].risk


def test_the_web_can_import_the_macros():
    group = group_of(flat_book(Pasivos=[due(1, premiums=100), due(2, 1000)]))
    page = '{% import "risk.html" as risk %}{{ risk.analysis(t, group) }}'
    html = environment_for("web").from_string(page).render(t=Translator("en"), group=group)
    assert "Open immunisation" in html and "data:image/svg+xml" in html


def test_the_flag_records_the_assumptions(inmuniza, tmp_path):
    book, file = write_book(tmp_path / "b.xlsx", small_book()), tmp_path / "a.yaml"
    file.write_text("clase: plazo\ntipo:\n- [1%, 2%, 3%]\n- 0.02\n", encoding="utf-8")
    options = ("--risk-assumptions", file, "--format", "json", "--out", tmp_path)
    assert inmuniza("check", book, *options)[0] == 0
    risk = json.loads((tmp_path / "resultado.json").read_bytes())["groups"]["G"]["risk"]
    assert risk["assumptions"]["kind"] == "forward"
    assert risk["assumptions"]["rate"] == [[0.01, 0.02, 0.03], [0.02] * 3]


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("", "form", None),
        ("beta: 0\nrate: a: b", "form", 2),
        ("rate: 0.02\nrte: 1", "unknown", 2),
        ("rate: 0.02\ntipo: 0.03", "repeated", 2),
        ("rate: 0.02\nkind: par", "kind", 2),
        ("rate: [2, 3, 4]", "rate", 1),
        ("rate: [0,02, 0,03, 0,04]", "rate", 1),
        ("rate: [0.01, 0.02]", "rate", 1),
        ("rate: nan", "rate", 1),
        ("kind: spot\nrate:\n- [0, 0, 0]\n- [0.03, 0.02, 0.04]", "order", 4),
        ("rate: 0.02\nbeta: 2", "share", 2),
        ("real_rate: 0.02", "source", None),
        ("beta: 0.5", "source", None),
        ("rate: [[0, 0, 0], [0, 0, 0]]", "several", None),
        ("portfolio_yield: 0.03\nyield_share: [0.7, 0.8, 0.9]", "product", None),
    ],
)
def test_bad_assumptions_are_located(text, code, line):
    with pytest.raises(InputError) as refused:
        read_assumptions(Document("a.yaml", text.encode()))
    assert [(x.code, x.row) for x in refused.value.problems] == [(f"bad_{code}", line)]


def test_verify_recomputes_the_analysis():
    checked = run(Inputs(Document("libro.xlsx", book_bytes(small_book()))), risk=ASSUMED)
    levels = checked.result.groups["G"].risk.provision_range.levels
    levels[0] = levels[0].model_copy(update={"lower": levels[0].lower + 1})
    with Renderer(["pdf"]) as renderer:
        found = verify(Document("dossier.pdf", renderer.render(checked)["pdf"])).differences
    keys = [each.arguments["key"] for each in found if each.key == "audit.result_differs"]
    assert keys == ["groups.G.risk.provision_range.levels[0].lower"]
