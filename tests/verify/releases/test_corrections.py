"""Results that commit 3414498 gave for small invented workbooks, some on each correction."""

import json
import random
import tarfile
from dataclasses import replace

import pytest

from compliance.engine.run import product_rulebook, rulebook_of
from compliance.errors import Refusal
from compliance.i18n import Translator
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.result.model import Result
from compliance.verify.comparison import Change
from compliance.verify.findings import findings_of
from compliance.verify.releases import replay as replay_module
from compliance.verify.releases.reconciliation import Cause, Reconciliation, still_holds
from compliance.verify.releases.replay import Replay
from compliance.verify.releases.table import Correction, current_edition, edition_of
from compliance.verify.verification import Corrected, Verification
from tests.books import book_bytes, check_book, small_book
from tests.conftest import ROOT

# Each holds NAME.xlsx and NAME.json. More workbooks go in a further archive.
FILES = {}
for path in (ROOT / "tests" / "stored").glob("results-0.1.0*.tar.xz"):
    with tarfile.open(path) as archive:
        FILES |= {each.name: archive.extractfile(each).read() for each in archive}

CAUSES = {
    "sound": "",
    "known-legal-form": "",
    "contracted-forward-rates": "",
    "typed-yield": "typed_yield doubts",
    "rounded-yield": "typed_yield",
    "price-without-date": "typed_yield",
    "typed-general-rate": "typed_general_rate doubts",
    "listed-general-rate": "typed_general_rate nothing_booked doubts",
    "initial-equity": "initial_equity",
    "forward-rates": "forward_contract",
    "yearly-without-period": "guarantee_period",
    "nothing-booked": "nothing_booked",
    "opening-deficit": "opening_deficit",
    "opening-deficit-and-cash": "opening_deficit",
    "opening-deficit-with-risk": "opening_deficit",
    "late-swap": "factor_raised_rate",
    "worthless-lot": "mean_yield_of_nothing",
    "structure": "structures",
    "structure-with-risk": "structures",
    "effect-year-tail": "effect_year_tail",
    "effect-year-capped": "effect_year_tail",
    "positive-opening": "positive_opening_balance",
    "foreign-curve": "foreign_default_curve",
    "open-doubt": "doubts",
    "explained-doubt": "doubts",
    "new-legal-form": "legal_forms",
    "simulation": "simulation_mark",
    "early-maturity": "times_of_day",
    "quoted-id": "quoted_cells",
    "continuous-curve": "continuous_rates",
    "pool-factor": "bond_terms",
    "nominal-per-unit": "bond_terms",
    "odd-coupons": "bond_terms",
    "perpetual": "perpetuals",
    "unread-assets": "doubts",
    "unread-wide-column": "doubts",
    "unread-second-part": "doubts",
    # These use a new sheet's or column's name for something else, and must not be refused for it.
    "refused-simulation": "",
    "refused-posiciones": "doubts",
    "refused-aclaraciones": "",
    "refused-sheet-name": "",
    "refused-column-name": "",
}
NOW_REFUSED = ("unread-assets",)


def stored(name):
    return json.loads(FILES[f"{name}.json"])


def reconciled(book, result, edition=None, rule_files=None):
    edition, inputs = edition or edition_of("0.1.0"), Inputs(Document("libro.xlsx", book))
    replay = Replay.of(Result.model_validate(result), inputs, rule_files or {}, edition)
    return Reconciliation(result, edition, replay)


def unexplained(name, result):
    return [each.key for each in reconciled(FILES[f"{name}.xlsx"], result).unexplained()]


@pytest.mark.parametrize("name", CAUSES)
def test_an_old_result_is_reproduced_and_its_corrections_named(name):
    found = reconciled(FILES[f"{name}.xlsx"], stored(name))
    assert list(found.unexplained()) == []
    assert [each.correction.id for each in found.causes()] == CAUSES[name].split()
    assert isinstance(found.now, Refusal) == (name in NOW_REFUSED)
    if isinstance(found.now, Result):
        assert still_holds(stored(name), found.now) == (not CAUSES[name])


def test_a_change_that_diff_does_not_show_is_told_by_its_key():
    found = reconciled(FILES["sound.xlsx"], stored("sound"))
    earlier = stored("sound")
    earlier["groups"]["G"]["figures"]["lowest_balance"] = 0.05
    then, cause = Result.model_validate(earlier), Cause(found.edition.corrected_since[0], ["G"])
    corrected = Corrected(found.edition, [cause], then, found.now)
    (group,) = findings_of(Verification(result=then, corrected=corrected), Translator("en")).changes
    assert group.changes == [Change("figures.lowest_balance", "0.05", "0")]


def test_each_correction_of_the_second_release_has_a_workbook():
    since = edition_of("0.1.0").corrected_since
    assert {x.id for x in since if x.version == "0.2.0"} <= set(" ".join(CAUSES.values()).split())


@pytest.mark.parametrize("name", CAUSES)
def test_no_correction_covers_a_forged_figure_not_even_one_that_it_moves(name):
    result = stored(name)
    key, group = next(iter(result["groups"].items()))
    figures = [x for x, value in group["figures"].items() if isinstance(value, float)]
    figure = random.Random(name).choice(figures)
    group["figures"][figure] += 0.02
    assert unexplained(name, result) == [f"groups.{key}.figures.{figure}"]


def test_a_figure_that_cannot_be_reproduced_is_passed_over_only_where_it_may_move():
    # -30 + 40 - 1 + 1,040 - 1,055 leaves 6 to cure, and the opening deficit now asks for 30.
    found = reconciled(FILES["opening-deficit-and-cash.xlsx"], stored("opening-deficit-and-cash"))
    assert found.stored["groups"]["G"]["cash_remedy"]["amount"] == 6
    assert found.now.groups["G"].cash_remedy.amount == 30

    book = small_book()
    book["Pasivos"][1]["Prestaciones"] += 6
    book = book_bytes(book)
    result = json.loads(reconciled(book, stored("sound")).then.to_json())
    result["groups"]["G"]["cash_remedy"]["amount"] = 1
    keys = [each.key for each in reconciled(book, result).unexplained()]
    assert keys == ["groups.G.cash_remedy.amount"]


def test_a_check_or_a_figure_cannot_be_left_out():
    result = stored("sound")
    del result["groups"]["G"]["checks"]["matching.monthly"]
    del result["groups"]["G"]["figures"]["breach_cost"]
    assert unexplained("sound", result) == [
        "groups.G.checks.matching.monthly",
        "groups.G.figures.breach_cost",
    ]


def test_todays_result_does_not_pass_for_an_old_one():
    assert "groups.G.checks.data.yield" in unexplained(
        "sound", json.loads(check_book(small_book()).to_json())
    )


def test_a_corrected_parameter_is_taken_from_the_dossiers_own_released_rules(monkeypatch):
    files = dict(product_rulebook().files)
    name = "orden-2007-art-02.yaml"
    files[name] = files[name].replace(b"1: 0.95", b"1: 0.99")
    result = json.loads(check_book(small_book(), rulebook=rulebook_of(files)).to_json())
    texts = {key: {} for key in ("wrong", "inputs", "figures")}
    listed = Correction(id="factor", version="9", rules=["matching_factors"], **texts)
    book, edition = book_bytes(small_book()), replace(current_edition(), corrected_since=(listed,))
    assert any(reconciled(book, result, edition, files).unexplained())

    monkeypatch.setattr(replay_module, "are_released_rules", lambda _: True)
    assert any(reconciled(book, result, current_edition(), files).unexplained())
    found = reconciled(book, result, edition, files)
    assert not any(found.unexplained())
    assert [(each.correction.id, each.groups) for each in found.causes()] == [("factor", ["G"])]
    # 4% x 0.99, and x 0.95.
    rates = [each.groups["G"].figures.max_rate for each in (found.then, found.now)]
    assert rates == pytest.approx([0.0396, 0.038])
