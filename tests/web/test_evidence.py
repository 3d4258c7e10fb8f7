"""What the result and group pages say a verdict rests on."""

import json
from html import unescape

import pytest

from compliance.result.model import Result
from compliance.web.runs import Draft
from tests.books import changed, check_book, small_book
from tests.doubtful import doubtful_book, explained
from tests.web.site import upload


@pytest.fixture
def pages_of(client_of, monkeypatch):
    """The result page and the first group's, of a draft that has this result."""

    def pages(result):
        monkeypatch.setattr(Draft, "result", lambda *_: result)
        client = client_of()
        address = f"/runs/{upload(client, small_book())}"
        return [client.get(each).text for each in (address, f"{address}/groups/1")]

    return pages


def test_explanations_and_warnings_come_before_what_needs_mending(pages_of):
    book = explained(doubtful_book(["G"], lots=2), "G", "Es del <b>folleto</b>.", lot="G-0")
    result, group = pages_of(check_book(book))
    top, rest = result.split("Qué hay que corregir")
    for page in (top, group):
        assert "Es del &lt;b&gt;folleto&lt;/b&gt;." in page
        assert "lote G-0 no concuerdan" in page
        assert "cubre solo los requisitos del método" in page
    assert "Hay filas iguales" in top
    for page in (rest, group):
        assert [x for x in ("Duda abierta", "lote G-1 no", "«data.yield»") if x not in page] == []


def test_a_long_explanation_can_be_read_whole(pages_of):
    text = "Una razón larga. " * 300 + "Fin."
    pages = pages_of(check_book(explained(doubtful_book(["G"]), "G", text)))
    assert [text in page for page in pages] == [True, True]


def test_a_result_whose_notices_have_no_level_loses_none(pages_of):
    stored = json.loads(check_book(changed(small_book(), "Activos", ISIN="ES1")).to_json())
    group = stored["groups"]["G"]
    del group["requirements_only"]
    group["checks"] = {k: x for k, x in group["checks"].items() if not k.startswith("data.")}
    group["notices"].append({"code": "since_dropped", "message": "Un aviso antiguo."})
    for notice in stored["notices"] + group["notices"]:
        notice.pop("level", None)
    result, group_page = map(unescape, pages_of(Result.model_validate(stored)))
    top = result.partition("<h2>Grupos</h2>")[0]
    assert [x for x in ("El ISIN no es válido", "Un aviso antiguo.") if x not in top] == []
    assert "No consta tomador" not in top
    assert [x for x in stored["notices"] + group["notices"] if x["message"] not in result] == []
    assert [x for x in group["notices"] if x["message"] not in group_page] == []
    assert "Contraste de los datos" not in group_page
