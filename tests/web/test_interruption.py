"""What a server finds after the last one was killed."""

import sys
from contextlib import suppress
from datetime import timedelta
from pathlib import Path

import pytest

from compliance.inputs.formats.opening import Document
from compliance.register.chain import Register
from compliance.register.recording import enter_run, now
from compliance.web.job_folder import Job, Status
from compliance.web.job_queue import Jobs
from tests.books import book_bytes, check_book, small_book
from tests.conftest import DEMO
from tests.web.site import serving, status, until, upload

ENTRIES = "/api/v1/register/entries"


def living_processes():
    """Each one's parent and group."""
    for path in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):  # It ended meanwhile.
            state, parent, group = (path / "stat").read_bytes().rpartition(b")")[2].split()[:3]
            if state != b"Z":
                yield int(parent), int(group)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_a_kill_during_a_run_leaves_the_register_whole(tmp_path):
    files = {
        "workbook": Document("libro.xlsx", book_bytes(small_book())),
        "result": Document("resultado.json", check_book(small_book()).to_json()),
    }
    entry = enter_run(Register(tmp_path), files, "Ana", {}).model_dump(mode="json")
    with serving(tmp_path) as (server, client):
        run = upload(client, DEMO.read_bytes())
        until(lambda: status(client, run)["state"] == "running")
        (worker,) = {group for parent, group in living_processes() if parent == server.pid}
        server.kill()
    until(lambda: all(group != worker for _, group in living_processes()))

    with serving(tmp_path) as (_, client):
        found = status(client, run)
        assert (found["state"], found["failure"]) == ("failed", "interrupted")
        assert "Interrumpido" in client.get("/").text
        assert "se interrumpió" in client.get(f"/runs/{run}").text
        assert client.post(ENTRIES, json={"run": run, "author": "Ana"}).status_code == 409
        assert client.get(ENTRIES).json() == [entry]
        assert client.get("/api/v1/register/chain").json()["sound"]
        assert client.delete(f"/api/v1/runs/{run}").status_code == 204
        assert client.get("/api/v1/runs").json() == []


def test_old_drafts_stay_and_what_no_page_lists_goes(tmp_path):
    cases = {"a": ("check", None, 9), "b": ("check", 1, 9), "c": ("verify", None, 9)}
    for letter, (kind, entry, days) in (cases | {"d": ("verify", None, 0)}).items():
        common = {"author": "", "language": "es", "inputs": {}, "state": "done"}
        created = now() - timedelta(days)
        job = Status(id=letter * 32, kind=kind, entry=entry, created=created, **common)
        Job(tmp_path / "borradores" / job.id).write(job)
    (tmp_path / "borradores" / ("e" * 32)).mkdir()  # An upload that was cut short.

    Jobs(tmp_path).close()

    assert sorted(x.name[0] for x in (tmp_path / "borradores").iterdir()) == ["a", "d"]
