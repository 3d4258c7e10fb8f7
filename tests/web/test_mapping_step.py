"""From three other systems' files to the dossier in Chromium, and then the next quarter."""

import random

import pytest
from playwright.sync_api import expect

from compliance import InputError, check
from tests.books import book_bytes, small_book
from tests.inputs.foreign import HOLDINGS, exports, with_column, written
from tests.web.site import PATIENCE, bad_book, serving
from tests.web.steps import drop, look, press

expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture(scope="module")
def page(browser, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data")) as (_, client):
        page, faults = browser.new_page(base_url=str(client.base_url)), []
        page.set_default_timeout(PATIENCE * 1000)
        page.on("console", lambda x: x.type in ("error", "warning") and faults.append(x.text))
        yield page
        assert faults == []


def card(page, title):
    return page.locator("section", has=page.get_by_role("heading", name=title))


@pytest.fixture(scope="module")
def first_quarter(page, tmp_path_factory):
    drop(page, written(tmp_path_factory.mktemp("files"), exports()))
    expect(page.locator("h1")).to_have_text("Indique cómo leer sus archivos")
    look(page, "first")
    holdings, projection = card(page, "cartera_2023T4.csv"), card(page, "proyeccion_2023T4.csv")
    expect(holdings.get_by_label("Precio compra neto", exact=True)).to_have_value(
        "Precio de compra"
    )
    expect(holdings.get_by_role("row", name="TIPO_INSTR")).to_contain_text("OBLIG")
    holdings.get_by_label("COD_OPER", exact=True).select_option("Id")
    holdings.get_by_label("TIPO_INSTR", exact=True).select_option("Clase")
    holdings.get_by_role("textbox", name="Grupo").fill("RENTAS")
    projection.get_by_label("Qué contiene").select_option("Pasivos")
    page.get_by_label("Entidad").first.fill("Ejemplo <b>Vida</b>")
    page.get_by_label("Fecha de valoración").first.fill("2023-12-31")
    press(page, "Actualizar la vista previa")

    projection.get_by_label("Outgo", exact=True).select_option("Prestaciones")
    look(page, "second")
    projection.get_by_role("textbox", name="Grupo").fill("RENTAS")
    page.get_by_label("Clase: «OBLIG»").select_option("renta fija")
    page.get_by_label("Momento de los flujos anuales").select_option("fin")
    group = card(page, "Grupo RENTAS")
    group.get_by_role("combobox", name="Método").select_option("casamiento")
    group.get_by_label("Fecha de inicio").fill("2010-01-01")
    group.get_by_label("Previsto en base técnica").select_option("sí")
    group.get_by_role("textbox", name="Valor de rescate").fill("0")
    press(page, "Actualizar la vista previa")

    expect(page.get_by_role("region", name="Pasivos", exact=True)).to_contain_text("2.100,00")
    expect(page.get_by_role("region", name="Activos", exact=True)).to_contain_text("Emisora Dos")
    look(page, "third")
    press(page, "Comprobar así")
    expect(page.locator(".verdict")).to_have_text("Cumple")
    return page.url


def test_three_foreign_files_reach_a_dossier_that_verifies(page, first_quarter, tmp_path, inmuniza):
    page.goto(first_quarter)
    expect(page.locator("h1")).to_contain_text("Ejemplo <b>Vida</b>")
    with page.expect_download() as started:
        page.locator("a[href$='dossier.pdf']").click()
    started.value.save_as(tmp_path / "dossier.pdf")
    look(page, "result")
    assert inmuniza("verify", tmp_path / "dossier.pdf")[0] == 0


def test_the_next_quarter_asks_only_for_its_own_figures(page, first_quarter, tmp_path):
    drop(
        page,
        written(
            tmp_path, exports("2024T1", with_column(HOLDINGS, "Rating de compra", "AA", "AA", "AA"))
        ),
    )
    expect(page.get_by_label("Fecha de valoración").first).to_have_value("2024-03-31")
    look(page, "next")
    asked = page.locator("form[action$=mapping] :is(select, input:not([type=checkbox])):visible")
    assert asked.evaluate_all("all => all.map(x => [x.name, x.value, x.required])") == [
        ["general-valuation_date", "2024-03-31", True],
        ["general-general_rate", "", False],
        ["group-0-surrender_value", "", True],
    ]
    page.get_by_label("Tipo máximo").first.fill("1,5 %")
    page.get_by_role("textbox", name="Valor de rescate").fill("0")
    page.keyboard.press("Enter")
    expect(page.locator(".verdict")).to_have_text("Cumple")
    expect(page.locator("h1")).to_contain_text("31 de marzo de 2024")


def test_a_new_column_and_a_new_value_are_asked_about(page, first_quarter, tmp_path):
    holdings = with_column(
        HOLDINGS.replace("L3;ES0000000028;OBLIG", "L3;ES0000000028;CEDULA"), "X", "1", "1", "1"
    )
    drop(page, written(tmp_path, exports("2024T2", holdings)))
    expect(page.get_by_label("Clase: «CEDULA»")).to_be_visible()
    expect(page.locator(".mapping tbody th:visible")).to_have_text(["X"])
    look(page, "new")


def test_the_profile_exports_as_a_mapping_without_the_quarter(page, first_quarter, tmp_path):
    page.goto("/")
    look(page, "home")
    with page.expect_download() as started:
        page.get_by_role("link", name="Descargar las correspondencias").click()
    started.value.save_as(mapping := tmp_path / "m.yaml")
    paths = written(tmp_path, exports("2030T1"))
    with pytest.raises(InputError) as caught:
        check(paths, mapping=mapping)
    assert {"Fecha de valoración", "Valor de rescate"} <= {
        each.column for each in caught.value.problems if each.code == "unanswered"
    }
    text = mapping.read_text("utf-8").replace("valoración:", "valoración: 2023-12-31")
    mapping.write_text(
        text.replace("rescate:", "rescate: 0").replace("máximo:", "máximo: '-'"), "utf-8"
    )
    assert check(paths, mapping=mapping).status == "compliant"


def test_the_page_of_errors_takes_the_corrected_file(page, tmp_path):
    # Larger than any form without a file may be.
    large = small_book(
        Ayuda=[{"Texto": random.Random(x).randbytes(10_000).hex()} for x in range(150)]
    )
    bad, good = written(
        tmp_path, {"mal.xlsx": book_bytes(bad_book()), "bien.xlsx": book_bytes(large)}
    )
    drop(page, bad)
    expect(page.locator("h1")).to_have_text("No se puede usar este archivo")
    look(page, "errors")
    page.get_by_label("Suelte aquí").set_input_files(good)
    press(page, "Volver a comprobar")
    expect(page.locator(".verdict")).to_have_text("Cumple")


def test_the_step_opens_from_a_result_and_settles_an_unread_column(page, tmp_path):
    book = small_book()
    book["Grupos"][0]["TI_APLIC"] = 0.06
    drop(page, written(tmp_path, {"libro.xlsx": book_bytes(book)}))
    expect(page.locator(".verdict")).to_have_text("Incompleto")
    press(page, "Revisar cómo se leen los archivos")
    page.get_by_label("TI_APLIC", exact=True).select_option("Tipo aplicado")
    page.get_by_label("Guardar como perfil").uncheck()
    press(page, "Comprobar así")
    expect(page.locator(".verdict")).to_have_text("No cumple")
