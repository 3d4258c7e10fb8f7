"""A result may change only with the version."""

import json
import lzma

import pytest

from compliance.engine.run import product_rulebook
from compliance.i18n import LANGUAGES, catalogue
from compliance.inputs.sheets.naming import LATER_FORMS
from compliance.inputs.sheets.schema import sheets
from compliance.verify.releases.former import FORMER
from compliance.verify.releases.reading import ANY_OTHER
from compliance.verify.releases.table import current_edition, releases
from compliance.version import __version__
from tests.verify.releases import recording

CORRECTIONS = [each for release in releases() for each in release.corrections]
MEND = "see “Changing a result” in docs/releases.md"


@pytest.fixture(scope="module")
def record():
    return recording.read_record()


def test_the_fixtures_give_the_results_recorded_for_this_version(record):
    assert record["version"] == __version__, "run: make record-results"
    assert list(recording.unaccounted_changes(record)) == [], MEND


def test_most_fixtures_are_recorded(record):
    kept = recording.unchanged_fixtures(record)
    assert "demo.xlsx" in kept, "run: make record-results"
    assert len(kept) > 0.8 * len(recording.fixtures()), "run: make record-results"


@pytest.mark.parametrize(
    ("version", "step", "amend", "recorded"),
    [
        (__version__, 0.009, False, True),
        (__version__, 0.05, False, False),
        (__version__, 0.05, True, True),
        ("0.1.0", 0.05, True, False),
    ],
)
def test_five_cents_are_recorded_only_by_amending_the_same_version(
    monkeypatch, tmp_path, version, step, amend, recorded
):
    demo = recording.fixtures()["demo.xlsx"]
    entry = demo.recorded()
    entry["result"]["groups"]["RENTAS"]["figures"]["provision"] += step
    before = json.dumps({"version": version, "rules": {}, "fixtures": {"demo.xlsx": entry}})
    monkeypatch.setattr(recording, "fixtures", lambda: {"demo.xlsx": demo})
    for name, content in (("RECORD", lzma.compress(before.encode())), ("MANUAL", b"")):
        (tmp_path / name).write_bytes(content)
        monkeypatch.setattr(recording, name, tmp_path / name)
    assert (recording.main(amend) == 0) == recorded
    assert (recording.read_record() != json.loads(before)) == recorded


def test_the_table_ends_with_this_version_and_says_how_to_install_the_others():
    *earlier, last = releases()
    assert last.version == __version__, MEND
    assert all(each.commit for each in earlier)
    numbers = [tuple(map(int, each.version.split("."))) for each in releases()]
    assert numbers == sorted(set(numbers))


def test_the_pages_use_the_words_kept_for_this_version():
    for key, texts in current_edition().words.items():
        name, _, entry = key.partition(".")
        assert catalogue(name)[entry] == texts, f"{key} was reworded: {MEND}"


@pytest.mark.parametrize("correction", CORRECTIONS, ids=lambda each: each.id)
def test_a_correction_is_described_and_can_be_undone(correction):
    for text in (correction.wrong, correction.inputs, correction.figures):
        assert set(text) == set(LANGUAGES)
    assert correction.id in FORMER or not correction.moves
    assert correction.id in FORMER or correction.adds or correction.reads or correction.rules
    columns = {f"{key}.{field}" for key, sheet in sheets().items() for field in sheet.columns}
    assert set(correction.reads) <= {*sheets(), *columns, ANY_OTHER, *LATER_FORMS}
    book = product_rulebook()
    assert set(correction.rules) <= {*book.parameters, *(rule.id for rule in book.rules)}


def test_each_former_reading_belongs_to_one_correction():
    ids = [each.id for each in CORRECTIONS]
    assert len(ids) == len(set(ids))
    assert set(FORMER) <= set(ids)


def test_the_manual_shows_the_table():
    manual = recording.MANUAL.read_text("utf-8")
    assert all(f"`{each.id}`" in manual for each in CORRECTIONS), "run: make record-results"
    assert recording.with_upgrade_table(manual) == manual, "run: make record-results"
