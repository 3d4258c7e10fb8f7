"""A server of the test's own, on loopback, and what the tests send to it."""

import re
import subprocess
import sys
import time
from contextlib import contextmanager

import httpx

from tests.books import book_bytes, changed, small_book
from tests.conftest import ROOT

PASSWORD = "una clave muy larga"
PATIENCE = 300
FAILING, PASSING = "<script>", "=1+1"


def awkward_book():
    """Two groups whose names a browser or a spreadsheet might run. The first one fails."""
    book, other = changed(small_book(), "Activos", Calificación="BB"), small_book()
    changed(other, "Activos", Id="b")
    for sheet in ("Grupos", "Activos", "Pasivos"):
        book[sheet] = [row | {"Grupo": FAILING} for row in book[sheet]]
        book[sheet] += [row | {"Grupo": PASSING} for row in other[sheet]]
    return book


def bad_book():
    return changed(small_book(), "Activos", Nominal="mil")


@contextmanager
def serving(data):
    """Gives the process and a client of it."""
    command = [sys.executable, "-m", "compliance", "serve", "--port", "0", "--data", data]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as server:
        try:
            address = re.search(rb"http://127\.0\.0\.1:\d+", server.stdout.readline())[0].decode()
            with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client:
                yield server, client
        finally:
            server.terminate()


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.1)
    return found


def upload(client, book, name="libro.xlsx"):
    content = book if isinstance(book, bytes) else book_bytes(book)
    answer = client.post("/api/v1/runs", files={"workbook": (name, content)})
    assert answer.status_code == 202, answer.text
    return answer.json()["id"]


def status(client, run):
    return client.get(f"/api/v1/runs/{run}").json()


def finished(client, run):
    until(lambda: status(client, run)["state"] not in ("queued", "running"))
    return status(client, run)


def token_in(page):
    return re.search(r'name="csrf" value="(\w+)"', page.text)[1]
