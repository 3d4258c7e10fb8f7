"""The JSON API, against a real server."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from jsonschema import validate

from compliance import check
from tests.books import book_bytes, changed, small_book
from tests.conftest import DEMO, WITH_PANGO
from tests.web.site import (
    FAILING,
    PASSING,
    awkward_book,
    bad_book,
    finished,
    serving,
    token_in,
    upload,
)

BOOKS = {
    "failing": book_bytes(awkward_book()),
    "passing": book_bytes(changed(small_book(), "General", Entidad="Otra Vida")),
    "bad": book_bytes(bad_book()),
}
ENTRIES = "/api/v1/register/entries"


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data")) as (_, client):
        yield client


@pytest.fixture(scope="module")
def runs(client):
    """Sent all at once, and under one file name."""
    with ThreadPoolExecutor(len(BOOKS)) as pool:
        ids = list(pool.map(lambda book: upload(client, book), BOOKS.values()))
    return {name: finished(client, run) for name, run in zip(BOOKS, ids, strict=True)}


def test_concurrent_uploads_keep_their_own_files_and_verdicts(client, runs):
    assert [x["state"] for x in runs.values()] == ["done", "done", "refused"]
    assert runs["failing"]["summary"]["status"] == "non_compliant"
    assert runs["passing"]["summary"]["status"] == "compliant"
    for name, run in runs.items():
        assert client.get(f"/api/v1/runs/{run['id']}/files/input").content == BOOKS[name]


@pytest.mark.parametrize("language", ["es", "en"])
def test_the_result_is_that_of_check(client, runs, inmuniza, tmp_path, language):
    (book := tmp_path / "libro.xlsx").write_bytes(BOOKS["failing"])
    inmuniza("check", book, "--out", tmp_path, "--format", "json", "--lang", language)
    expected, run = (tmp_path / "resultado.json").read_bytes(), runs["failing"]["id"]
    assert client.get(f"/api/v1/runs/{run}/result?lang={language}").json() == json.loads(expected)
    if language == "es":
        assert client.get(f"/api/v1/runs/{run}/files/resultado.json").content == expected


def test_a_refused_workbook_has_problems_and_no_result(client, runs):
    run = runs["bad"]
    assert (run["problem_count"], run["files"]) == (1, ["libro-revisado.xlsx"])
    assert "Activos!E2" in str(run["problems"])
    assert client.get(f"/api/v1/runs/{run['id']}/result").status_code == 404
    assert client.post(ENTRIES, json={"run": run["id"]}).status_code == 404


def test_a_breach_is_entered_only_with_a_remedy(client, runs):
    new = {"run": runs["failing"]["id"], "author": "Ana"}
    refused = client.post(ENTRIES, json=new)
    assert refused.status_code == 422 and FAILING in str(refused.json()["problems"])

    entry = client.post(ENTRIES, json=new | {"remedies": {FAILING: "Vender"}}).json()
    note = {"kind": "remedy", "group": FAILING, "day": "2024-02-01", "text": "Vendido"}
    note |= {"entity": "Ejemplo Vida", "author": "Ana"}
    assert client.post("/api/v1/register/notes", json=note).status_code == 201

    note |= {"kind": "justification", "reference": "<b>41</b>"}
    assert client.post("/api/v1/register/notes", json=note).status_code == 201
    form = note | {"csrf": token_in(client.get("/")), "reference": "REG-42"}
    assert client.post("/register/notes", data=form).status_code == 303
    refused = client.post("/api/v1/register/notes", json=note | {"group": PASSING})
    assert [x["code"] for x in refused.json()["problems"]] == ["nothing_to_justify"]
    boards = {x["entity"]: x for x in client.get("/api/v1/register/boards").json()}
    failing = boards["Ejemplo Vida"]["groups"][0]
    notes = [(x["reference"], x["late"]) for x in failing["notes"]]
    assert notes == [(None, False), ("<b>41</b>", True), ("REG-42", False)]
    assert failing["breaches"][0]["bound_until"] == failing["notes"][1]["entered_on"]
    page = client.get("/register").text
    assert "&lt;b&gt;41" in page and "<b>41" not in page and "vencía el 30/06/2024" in page

    asked = {"quarter": "2023-12-31", "entity": "Ejemplo Vida"}
    assert "Vender" in client.get("/api/v1/register/book", params=asked).text
    chain = client.get("/api/v1/register/chain", params={"known_hash": entry["sha256"]})
    assert chain.json() == {"sound": True, "faults": []}
    dossier = client.get(f"/api/v1/runs/e{entry['number']}/files/dossier.pdf")
    assert dossier.content.startswith(b"%PDF-") if WITH_PANGO else dossier.status_code == 404


def test_a_draft_is_entered_once_and_is_then_no_draft(client, runs):
    run = runs["passing"]["id"]
    new = {"run": run, "author": "Ana", "correction": "Otra vez"}
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: client.post(ENTRIES, json=new).json(), range(4)))
    (number,) = {each["number"] for each in answers}
    assert run not in [each["id"] for each in client.get("/api/v1/runs").json()]
    assert client.get(f"/runs/{run}").headers["location"] == f"/runs/e{number}"


def test_answers_fit_the_openapi_document(client, runs):
    document = client.get("/api/openapi.json").json()
    assert all(path.startswith("/api/v1/") for path in document["paths"])
    old, new = runs["failing"]["id"], runs["passing"]["id"]
    for path, code in (
        ("/runs", "200"),
        ("/runs/{reference}", "200"),
        ("/runs/{reference}/result", "200"),
        (f"/comparison?old={old}&new={new}", "200"),
        ("/register/boards", "200"),
        ("/register/entries", "200"),
        ("/register/book?quarter=ayer", "4XX"),
    ):
        answer = client.get(f"/api/v1{path}".format(reference=old))
        assert str(answer.status_code)[0] == code[0], path
        described = document["paths"][f"/api/v1{path}".partition("?")[0]]["get"]["responses"][code]
        schema = described["content"]["application/json"]["schema"]
        validate(answer.json(), schema | {"components": document["components"]})


def test_a_proposal_is_made_and_cannot_be_entered(client, runs):
    brief = json.dumps({"group": FAILING, "strategy": "repair"})
    started = client.post("/api/v1/proposals", data={"run": runs["failing"]["id"], "brief": brief})
    job = finished(client, started.json()["id"])
    proposal = client.get(f"/api/v1/runs/{job['id']}/files/propuesta.json").json()
    assert [x["action"] for x in proposal["trades"]] == ["buy", "release"]
    refused = client.post(ENTRIES, json={"run": job["id"]})
    assert (refused.status_code, "simulaciones" in refused.json()["detail"]) == (404, True)


def test_the_example_is_a_simulation_that_no_route_enters(client, inmuniza, tmp_path):
    run = finished(client, client.post("/api/v1/demo").json()["id"])["id"]
    result = client.get(f"/api/v1/runs/{run}/result").json()
    assert result["simulation"] == "example"
    assert result["groups"] == json.loads(check(DEMO).to_json())["groups"]

    before = client.get(ENTRIES).json()
    new = {"run": run, "author": "Ana", "remedies": {"PREJUBILADOS": "Vender"}}
    refused = client.post(ENTRIES, json=new)
    assert [x["code"] for x in refused.json()["problems"]] == ["simulated_example"]
    form = {"csrf": token_in(client.get("/")), "author": "Ana", "remedy-3": "Vender"}
    page = client.post(f"/runs/{run}/enter", data=form)
    assert (page.status_code, "solo admite la cartera real" in page.text) == (422, True)
    assert client.get(ENTRIES).json() == before

    for name in ("input", "dossier.pdf"):
        (tmp_path / name).write_bytes(client.get(f"/api/v1/runs/{run}/files/{name}").content)
    assert check((tmp_path / "input").rename(tmp_path / "copia.xlsx")).simulation == "example"
    if WITH_PANGO:
        assert inmuniza("verify", tmp_path / "dossier.pdf")[0] == 0
