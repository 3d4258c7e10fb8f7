"""What Windows does differently to a server's files and processes."""

import mimetypes
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest.mock import patch

import pytest

from compliance.inputs.formats.opening import Document
from compliance.register.recording import now
from compliance.web.job_folder import Job, Status
from compliance.web.job_queue import Jobs
from tests.conftest import DEMO, ROOT
from tests.held_files import held_for_a_moment
from tests.web.site import PATIENCE, until

TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".otf": "font/otf"}


@pytest.fixture
def job(tmp_path):
    job = Job(tmp_path / "borradores" / ("a" * 32))
    common = {"author": "", "language": "es", "inputs": {}, "state": "done"}
    job.write(Status(id=job.folder.name, kind="check", created=now(), **common))
    return job


def test_the_status_is_replaced_once_its_reader_lets_go(job):
    with held_for_a_moment(job.folder / "status.json"):
        job.update({"a.json": b"{}"}, progress=0.5)
    assert (job.status.progress, job.output("a.json")) == (0.5, b"{}")


def test_the_status_is_read_once_it_has_been_replaced(job):
    stored = (job.folder / "status.json").read_bytes()
    with patch.object(Path, "read_bytes", side_effect=[PermissionError, stored]):
        assert job.status.state == "done"


def test_a_draft_is_deleted_once_its_reader_lets_go(job, tmp_path):
    with held_for_a_moment(job.folder / "status.json"):
        Jobs(tmp_path).delete(job)
    assert not job.folder.exists()


def test_a_reader_always_finds_a_whole_status(job):
    def work():
        for step in range(1, 31):
            job.update({f"{step}.json": b"{}"}, problem_count=step)

    with ThreadPoolExecutor(1) as pool:
        working = pool.submit(work)
        while not working.done():
            step = job.status.problem_count
            assert step == 0 or job.output(f"{step}.json") == b"{}"
        working.result()
    assert job.status.problem_count == 30


def test_static_files_keep_their_type_whatever_the_system_says(client_of, monkeypatch):
    mimetypes.init()
    for suffix in TYPES:
        monkeypatch.setitem(mimetypes.types_map, suffix, "text/plain")
    client = client_of()
    names = [each.name for each in (ROOT / "templates" / "web" / "static").iterdir()]
    for name in [*names, "fonts/SourceSansPro-Regular.otf"]:
        served = client.get(f"/static/{name}").headers["content-type"]
        assert served.partition(";")[0] == TYPES[Path(name).suffix]


def test_a_job_stopped_with_the_server_is_interrupted_and_no_crash(tmp_path):
    jobs = Jobs(tmp_path)
    job = jobs.submit("check", {"workbook": Document.read(DEMO)}, "Ana", "es")
    until(lambda: jobs._processes)
    jobs.close()
    jobs.wait_for(job)
    assert (job.status.state, job.status.failure) == ("failed", "interrupted")


# Server, worker and typesetter share one pipe, which closes when the last of them ends.
FAMILY = """
import os, subprocess, sys, time
from compliance.web.processes import end_with
role, parent = sys.argv[1:]
if role == "worker":
    end_with(int(parent))
if child := {"server": "worker", "worker": "typesetter"}.get(role):
    command = [sys.executable, __file__, child, str(os.getpid())]
    subprocess.Popen(command, stdout=sys.stdout, start_new_session=child == "worker")
else:
    print("started", flush=True)
time.sleep(30)
print(role, "outlived the server", flush=True)
"""


def test_a_worker_and_its_typesetters_end_with_a_killed_server(tmp_path):
    (script := tmp_path / "family.py").write_text(FAMILY)
    command, env = [sys.executable, script, "server", ""], os.environ | {"PYTHONPATH": str(ROOT)}
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout.readline() == "started\n"
        server.kill()
        assert server.communicate(timeout=PATIENCE)[0] == ""
