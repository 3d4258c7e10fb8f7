import os
import signal
import time

import pytest

import compliance
from compliance import cores
from compliance.workbook.containers import xlsx
from tests.conftest import DEMO
from tests.reader.formats import unzipped, zipped

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="workers are forked on Linux"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]


@pytest.fixture
def three_cores(monkeypatch):
    monkeypatch.setattr(cores, "_cores", 3)
    monkeypatch.setattr(cores, "_PIECES_PER_CORE", 1)


def slowly(work):
    """So that the workers get a share."""
    return cores.results_of(lambda at: time.sleep(0.005) or work(at), 40)


def test_pieces_come_in_order_from_several_processes(three_cores):
    squares, processes = zip(*slowly(lambda at: (at * at, os.getpid())), strict=True)
    assert list(squares) == [at * at for at in range(40)]
    assert len(set(processes)) > 1


def test_a_failure_is_not_lost(three_cores):
    with pytest.raises(ZeroDivisionError):
        slowly(lambda at: 1 / (39 - at))


def test_the_pieces_of_a_worker_that_dies_are_done_again(three_cores):
    parent = os.getpid()

    def work(at):
        if os.getpid() != parent and at < 36:
            os.kill(os.getpid(), signal.SIGKILL)
        return at

    assert slowly(work) == list(range(40))


def test_the_result_does_not_depend_on_the_cores(request):
    alone = compliance.check(DEMO).to_json()
    request.getfixturevalue("three_cores")
    assert compliance.check(DEMO).to_json() == alone


def test_the_result_does_not_depend_on_loading_sheets_at_once(monkeypatch):
    in_turn = compliance.check(DEMO).to_json()
    monkeypatch.setattr(xlsx, "_LOADED_AT_ONCE", range(10**9))
    assert compliance.check(DEMO).to_json() == in_turn


def test_a_sheet_that_fails_in_its_thread_is_refused(monkeypatch, tmp_path):
    monkeypatch.setattr(xlsx, "_LOADED_AT_ONCE", range(10**9))
    parts = unzipped(DEMO.read_bytes())
    parts["xl/worksheets/sheet3.xml"] = parts["xl/worksheets/sheet3.xml"][:2000]
    (tmp_path / "cut.xlsx").write_bytes(zipped(parts))
    with pytest.raises(compliance.InputError) as refused:
        compliance.check(tmp_path / "cut.xlsx")
    assert [each.code for each in refused.value.problems] == ["damaged"]
