import os

import pytest

import compliance
from compliance import cores
from tests.conftest import DEMO

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="workers are forked on Linux"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]


@pytest.fixture
def three_cores(monkeypatch):
    monkeypatch.setattr(cores, "_cores", 3)
    monkeypatch.setattr(cores, "_PIECES_PER_CORE", 1)


def test_pieces_come_in_order_and_a_failure_is_not_lost(three_cores):
    assert list(cores.each_of(lambda at: at * at, 40)) == [at * at for at in range(40)]
    with pytest.raises(ZeroDivisionError):
        list(cores.each_of(lambda at: 1 / (39 - at), 40))


def test_the_result_does_not_depend_on_the_cores(request):
    alone = compliance.check(DEMO).to_json()
    request.getfixturevalue("three_cores")
    assert compliance.check(DEMO).to_json() == alone
