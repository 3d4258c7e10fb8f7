import io

import pytest

from compliance.errors import Refusal
from compliance.web import accounts as module
from compliance.web.accounts import Accounts
from compliance.web.guard import SESSION_COOKIE
from tests.web.site import PASSWORD, token_in


@pytest.fixture
def accounts(tmp_path):
    accounts = Accounts(tmp_path / "data")
    accounts.set_user("ana", PASSWORD, "preparer")
    return accounts


def log_in(client, name="ana", password=PASSWORD):
    token = token_in(client.get("/login"))
    return client.post("/login", data={"csrf": token, "name": name, "password": password})


def bearer(client, name="ana"):
    answer = client.post("/api/v1/sessions", json={"name": name, "password": PASSWORD})
    return {"authorization": f"Bearer {answer.json()['token']}"}


@pytest.mark.parametrize(
    "options", [{"address": "0.0.0.0"}, {"address": ""}, {"public_names": ["vida.example"]}]
)
def test_it_is_not_exposed_without_accounts(client_of, options):
    with pytest.raises(Refusal):
        client_of(**options)


def test_serve_refuses_before_it_listens(inmuniza, tmp_path, monkeypatch):
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it listened"))
    code, _, errors = inmuniza("serve", "--host", "0.0.0.0", "--data", tmp_path)
    assert code == 2 and "inmuniza user add" in errors


def test_the_user_commands(inmuniza, tmp_path, monkeypatch):
    for password, code in (("corta", 2), (PASSWORD, 0)):
        monkeypatch.setattr("sys.stdin", io.StringIO(f"{password}\n"))
        assert inmuniza("user", "add", "Luis", "--role", "auditor", "--data", tmp_path)[0] == code
    assert inmuniza("user", "list", "--data", tmp_path)[1] == "luis: auditor\n"
    assert [inmuniza("user", "remove", "luis", "--data", tmp_path)[0] for _ in "ab"] == [0, 2]


def test_neither_passwords_nor_tokens_are_stored(accounts, tmp_path):
    token = accounts.log_in("ana", PASSWORD, "")
    stored = b"".join(x.read_bytes() for x in tmp_path.rglob("cuentas*"))
    assert b"$argon2id$" in stored
    assert PASSWORD.encode() not in stored and token.encode() not in stored


def test_nothing_is_shown_before_logging_in(accounts, client_of):
    client = client_of()
    for path in ("/", "/register", "/runs/e1/files/dossier.pdf"):
        assert client.get(path).headers["location"] == "/login"
    assert client.get("/api/v1/register/entries").status_code == 401
    assert client.post("/login", data={"name": "ana", "password": PASSWORD}).status_code == 403


def test_logins_are_throttled_for_a_while(accounts, client_of, monkeypatch):
    client = client_of()
    assert [log_in(client, password="mal").status_code for _ in range(5)] == [401] * 5
    assert log_in(client).status_code == 429
    monkeypatch.setattr(module, "_THROTTLE_SECONDS", -60)
    assert log_in(client).status_code == 303


def test_logging_out_ends_the_session_on_the_server(accounts, client_of):
    client = client_of()
    token = log_in(client).cookies[SESSION_COOKIE]
    assert accounts.user_of(token)
    client.post("/logout", data={"csrf": token_in(client.get("/"))})
    assert accounts.user_of(token) is None

    headers = bearer(client)
    assert client.delete("/api/v1/sessions", headers=headers).status_code == 204
    assert client.get("/api/v1/runs", headers=headers).status_code == 401


def test_a_session_ends_with_time_or_a_new_password(accounts, monkeypatch):
    token = accounts.log_in("ana", PASSWORD, "")
    accounts.set_user("ana", PASSWORD, "auditor")
    assert accounts.user_of(token) is None
    monkeypatch.setattr(module, "SESSION_SECONDS", -60)
    assert accounts.user_of(accounts.log_in("ana", PASSWORD, "")) is None


def test_behind_a_proxy_the_cookie_is_secure_and_only_reads_the_api(accounts, client_of):
    client = client_of("https://vida.example", public_names=["vida.example"])
    cookie = log_in(client).headers["set-cookie"]
    assert "Secure" in cookie and "HttpOnly" in cookie
    assert client.get("/api/v1/runs").status_code == 200
    assert client.post("/api/v1/demo").status_code == 401
    assert client.get("/", headers={"host": "otro.example"}).status_code == 400


def test_an_auditor_cannot_write(accounts, client_of):
    accounts.set_user("luis", PASSWORD, "auditor")
    client = client_of()
    run = client.post("/api/v1/demo", headers=bearer(client)).json()["id"]
    log_in(client, "luis")
    note = {"kind": "remedy", "group": "G", "day": "2024-01-01", "text": "x"}
    form, book = note | {"csrf": token_in(client.get("/"))}, {"workbook": ("a.xlsx", b"x")}
    client.headers.update(bearer(client, "luis"))

    pages = ("/demo", "/runs", f"/runs/{run}/enter", f"/runs/{run}/delete", "/register/notes")
    for answer in (
        *(client.post(path, data=form) for path in (*pages, "/register/backup")),
        client.post("/api/v1/demo"),
        client.post("/api/v1/runs", files=book),
        client.delete(f"/api/v1/runs/{run}"),
        client.post("/api/v1/register/entries", json={"run": run}),
        client.post("/api/v1/register/notes", json=note),
    ):
        assert answer.status_code == 403 and "solo lectura" in answer.text, answer.url
    verification = client.post("/api/v1/verifications", files={"dossier": ("a.pdf", b"x")})
    assert verification.status_code == 202


def test_the_first_administrator_is_not_made_from_afar(client_of, tmp_path):
    client = client_of()
    form = {"csrf": token_in(client.get("/")), "name": "a", "password": PASSWORD, "again": PASSWORD}
    relayed = client.post("/accounts/first", data=form, headers={"X-Forwarded-For": "192.0.2.1"})
    assert relayed.status_code == 403
    Accounts(tmp_path / "data").set_user("b", PASSWORD, "preparer")
    assert client.get("/api/v1/runs").status_code == 401
    public = client_of(public_names=["inmuniza.example.com"])
    public.cookies["inmuniza"] = Accounts(tmp_path / "data").log_in("b", PASSWORD, "")
    form["csrf"] = token_in(public.get("/"))
    assert public.post("/accounts/first", data=form).status_code == 403


def test_an_interrupted_job_is_tried_again(client_of):
    first = client_of()
    run = first.post("/api/v1/runs", files={"workbook": ("a.xlsx", b"x")}).json()["id"]
    client = client_of()  # A new start finds the job unfinished.
    form = {"csrf": token_in(page := client.get(f"/runs/{run}"))}
    assert "Reintentar" in page.text
    again = client.post(f"/runs/{run}/retry", data=form).headers["location"].rpartition("/")[2]
    assert [(x["id"], x["state"]) for x in client.get("/api/v1/runs").json()] == [(again, "queued")]
