"""What is refused with or without accounts."""

import pytest

from compliance.inputs import limits
from compliance.web import guard
from compliance.web.service import download
from tests.web.site import token_in, upload


@pytest.fixture
def client(client_of):
    return client_of()


def test_only_loopback_names_are_answered(client):
    for host in ("localhost:8000", "127.0.0.1", "[::1]:8000"):
        assert client.get("/", headers={"host": host}).status_code == 200
    for host in ("otro.example", "localhost.example", "otro.example@localhost", "[", ""):
        assert client.get("/", headers={"host": host}).status_code == 400, host


def test_another_site_can_neither_write_nor_start_a_download(client):
    for origin in ("http://otro.example", "http://localhost:81", "null"):
        assert client.post("/api/v1/demo", headers={"origin": origin}).status_code == 403
    elsewhere = {"sec-fetch-site": "cross-site"}
    assert client.post("/api/v1/demo", headers=elsewhere).status_code == 403
    assert client.get("/runs/e1/files/auditoria.xlsx", headers=elsewhere).status_code == 403
    assert client.get("/", headers=elsewhere).status_code == 200
    assert client.get("/api/v1/runs").json() == []
    assert client.post("/api/v1/demo", headers={"origin": "http://localhost"}).status_code == 202


def test_a_form_needs_its_token(client):
    paths = ("/demo", "/runs", "/verifications", "/runs/e1/enter", "/runs/e1/delete", "/logout")
    for path in (*paths, "/register/notes", "/register/backup"):
        for data in ({}, {"csrf": "ñ"}):
            assert client.post(path, data=data).status_code == 403, path
    assert client.post("/demo", data={"csrf": token_in(client.get("/"))}).status_code == 303


def test_a_waiting_job_shows_progress_and_cannot_be_deleted_or_entered(client):
    run = upload(client, b"x")
    assert "<progress" in client.get(f"/runs/{run}").text
    assert client.delete(f"/api/v1/runs/{run}").status_code == 422
    assert client.post("/api/v1/register/entries", json={"run": run}).status_code == 422


def test_size_limits(client, monkeypatch):
    monkeypatch.setattr(guard, "_UPLOAD_BYTES", 5000)
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    for size, code in ((1000, 202), (1001, 422), (5001, 413)):
        answer = client.post("/api/v1/runs", files={"workbook": ("a.xlsx", b"x" * size)})
        assert answer.status_code == code
    undeclared = iter([b" " * 1_000_001])
    assert client.post("/api/v1/register/notes", content=undeclared).status_code == 413
    assert len(client.get("/api/v1/runs").json()) == 1


@pytest.mark.parametrize("name", ["../../../a.xlsx", "..\\..\\a.xlsx", "status.json", "{}/a.xlsx"])
def test_a_file_name_never_chooses_a_path(client, tmp_path, name):
    run = upload(client, b"x", name.format(tmp_path))
    stored = {x for x in tmp_path.rglob("*") if x.is_file() and ".sqlite" not in x.name}
    folder = tmp_path / "data" / "borradores" / run
    assert stored == {folder / "workbook", folder / "status.json"}
    for asked in ("status.json", "workbook", "..%2Fstatus.json"):
        assert client.get(f"/runs/{run}/files/{asked}").status_code == 404


def test_a_download_name_is_safe_in_a_header():
    header = download('año"\r\nX: 東.xlsx', b"").headers["content-disposition"]
    assert header == 'attachment; filename="a_o___X___.xlsx"'


def test_the_language_link_returns_only_to_our_own_pages(client):
    for back, expected in (("/register", "/register"), ("//otro.example", "/"), ("/\\otro", "/")):
        answer = client.get("/language", params={"to": "en", "back": back})
        assert answer.headers["location"] == expected
