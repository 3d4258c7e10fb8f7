import os
import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

import compliance
from compliance import cores
from compliance.inputs.formats.spreadsheets import xlsx
from tests.conftest import DEMO
from tests.inputs.formats import unzipped, zipped

# The test runner has threads of its own.
pytestmark = pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")


@pytest.fixture(params=["fork", "spawn"] if sys.platform == "linux" else ["spawn"])
def two_cores(monkeypatch, request):
    monkeypatch.setattr(cores, "_cores", 2)
    monkeypatch.setattr(cores, "_PIECES_PER_WORKER", {request.param: 1})
    monkeypatch.setattr(cores, "_start_method", lambda: request.param)


def square_and_process(at):
    return at * at, os.getpid()


def fail_at_the_end(at):
    return 1 / (39 - at)


def die_in_a_worker(parent, at):
    if os.getpid() != parent and at == 20:
        os.kill(os.getpid(), signal.SIGTERM)
    return at


def test_pieces_come_in_order_from_other_processes(two_cores):
    squares, processes = zip(*cores.results_of(square_and_process, 40), strict=True)
    assert list(squares) == [at * at for at in range(40)]
    assert os.getpid() not in processes


def test_a_failure_is_not_lost(two_cores):
    with pytest.raises(ZeroDivisionError):
        cores.results_of(fail_at_the_end, 40)


def test_the_pieces_of_a_worker_that_dies_are_done_again(two_cores):
    assert cores.results_of(partial(die_in_a_worker, os.getpid()), 40) == list(range(40))


def test_nothing_is_forked_while_another_thread_runs():
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(cores._start_method).result() == "spawn"


def test_the_result_does_not_depend_on_the_cores(two_cores, monkeypatch):
    shared = compliance.check(DEMO).to_json()
    monkeypatch.setattr(cores, "_cores", 1)
    assert compliance.check(DEMO).to_json() == shared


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
