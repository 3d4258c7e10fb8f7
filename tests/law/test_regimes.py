"""Each regime has one home, and each measure says which rule it is."""

import re

import pytest

from compliance.law.regimes.catalogue import REGIMES
from compliance.portfolio.vocabulary import Method
from compliance.result.model import Figures
from tests.conftest import ROOT

# It repeats how the first release wrote its extracts, which no later regime can change.
HISTORY = {"compliance/verify/own_copy.py"}


def test_every_method_has_a_regime():
    assert list(REGIMES) == list(Method)


@pytest.mark.parametrize("regime", REGIMES.values(), ids=lambda each: each.method)
def test_a_regimes_measures_cite_their_article_and_state_their_rule(regime):
    for measure in (*regime.measures.values(), *regime.doubts.values()):
        assert re.match("ROSSP|Orden", measure.article), measure.name
        assert len(measure.compute.__doc__ or "") > 30, measure.name
    assert set(regime.figures) <= set(Figures.model_fields)


def test_nothing_outside_the_regimes_names_a_method():
    words = "|".join(re.escape(each.value) for each in Method)
    asks = re.compile(rf'\bMethod\.[A-Z]|method\w* (?:==|!=) "(?:{words})"|"(?:{words})" in method')
    files = [*(ROOT / "compliance").rglob("*.py"), *(ROOT / "templates").rglob("*.html")]
    outside = (path for path in files if "regimes" not in path.relative_to(ROOT).parts)
    found = {x.relative_to(ROOT).as_posix() for x in outside if asks.search(x.read_text("utf-8"))}
    assert found == HISTORY
