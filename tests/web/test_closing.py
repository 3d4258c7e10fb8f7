"""Two quarters closed in Chromium by an administrator, a preparer, an approver and an auditor."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date
from hashlib import sha256
from types import SimpleNamespace

import httpx
import pytest
from playwright.sync_api import expect

from compliance.register.chain import Register
from tests.books import changed, small_book, write_book
from tests.conftest import ROOT
from tests.verify.signing import Authority
from tests.web.site import PASSWORD, PATIENCE, finished, serving, token_in, upload
from tests.web.steps import drop, look, press

expect.set_options(timeout=PATIENCE * 1000)
ROLES = {"preparadora": "preparador", "aprobador": "aprobador", "auditora": "auditor"}


def quarter(day, applied):
    book = changed(small_book(), "General", Fecha_de_valoración=day)
    changed(book, "Activos", Calificación_de_compra="AA")
    return changed(book, "Grupos", Tipo_aplicado=applied)


def saved(page, link, folder):
    with page.expect_download() as started:
        page.get_by_role("link", name=link).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


@pytest.fixture(scope="module")
def office(browser, tmp_path_factory):
    """The accounts are made in the browser, on a server that began with none."""
    data = tmp_path_factory.mktemp("data")
    with serving(data) as (_, client):
        assert client.get("/api/v1/runs").status_code == 200

        def visitor(name=None, path="/"):
            page = browser.new_context(base_url=str(client.base_url)).new_page()
            page.set_default_timeout(PATIENCE * 1000)
            page.goto(path)
            if name:
                page.get_by_label("Usuario").fill(name)
                page.get_by_label("Contraseña").fill(PASSWORD)
                press(page, "Entrar")
            return page

        def caller(name):
            token = client.post(
                "/api/v1/sessions", json={"name": name, "password": PASSWORD}
            ).json()["token"]
            headers, cookies = {"Authorization": f"Bearer {token}"}, {"inmuniza": token}
            return httpx.Client(
                base_url=client.base_url,
                headers=headers,
                cookies=cookies,
                timeout=PATIENCE,
                trust_env=False,
            )

        admin = visitor(path="/accounts")
        admin.get_by_label("Usuario").fill("admin")
        for label in ("Contraseña nueva", "Repita"):
            admin.get_by_label(label).fill(PASSWORD)
        press(admin, "Crear el primer administrador")
        assert client.get("/api/v1/runs").status_code == 401
        for name, role in ROLES.items():
            admin.get_by_label("Usuario").fill(name)
            admin.get_by_label("Contraseña inicial").fill(PASSWORD)
            admin.get_by_label("Papel").select_option(label=role)
            press(admin, "Añadir a una persona")
        look(admin, "accounts")
        pages = {name: visitor(name) for name in ROLES}
        yield SimpleNamespace(data=data, visitor=visitor, caller=caller, admin=admin, **pages)


def submit(page):
    press(page, "Anotar en el registro")
    look(page, "confirm")
    press(page, "Enviar a aprobación")


def approve(page):
    page.goto("/")
    page.get_by_role("listitem").filter(has_text="Por aprobar").get_by_role("link").click()
    page.get_by_label("He revisado").check()
    look(page, "approval")
    press(page, "Aprobar y anotar")


@pytest.fixture(scope="module")
def closed(office, tmp_path_factory):
    """The bond yields 4%, of which 95% may be applied. The first quarter is returned once."""
    preparer, approver, folder = office.preparadora, office.aprobador, tmp_path_factory.mktemp("x")
    drop(preparer, write_book(folder / "a.xlsx", quarter(date(2023, 12, 31), 0.037)))
    preparer.get_by_role("button", name="Anotar en el registro").wait_for()
    submit(preparer)
    assert Register(office.data).entries() == []
    approver.goto(preparer.url)
    approver.get_by_label("Motivo de la devolución").fill("Falta <b>algo</b>")
    press(approver, "Devolver")
    preparer.reload()
    expect(preparer.get_by_text("Devuelto por aprobador: Falta <b>algo</b>")).to_be_visible()
    submit(preparer)
    approve(approver)
    preparer.goto("/")
    expect(preparer.get_by_text("Margen estrecho")).to_be_visible()
    drop(preparer, write_book(folder / "b.xlsx", quarter(date(2024, 3, 31), 0.039)))
    preparer.get_by_label("subsanación del grupo").fill("Bajar el tipo")
    submit(preparer)
    approve(approver)
    return office


def test_the_chain_records_who_prepared_and_who_approved(closed):
    record = Register(closed.data).entries()[0].record
    assert (record.author, record.approval.by) == ("preparadora", "aprobador")
    assert [x.reason for x in record.approval.returns] == ["Falta <b>algo</b>"]


def test_home_is_what_is_due(closed, tmp_path):
    page = closed.auditora
    page.goto("/")
    expect(page.locator("h1")).to_have_text("Lo que está pendiente")
    # Three months to record the first quarter of 2024, and three more to cure it.
    late = (date.today() - date(2024, 9, 30)).days
    expect(
        page.get_by_text(f"Días de retraso: {late:,}".replace(",", "."), exact=True).first
    ).to_be_visible()
    look(page, "due")
    assert "DTSTART;VALUE=DATE:20240930" in saved(page, "calendario", tmp_path).read_text("utf-8")
    page.get_by_role("link", name="G", exact=True).first.click()
    expect(page.get_by_role("region", name="G", exact=True)).to_contain_text("3,9000")
    assert page.evaluate("[...document.images].map(x => x.naturalWidth > 0)") == [True, True]
    look(page, "course")


def test_the_comparison_leads_with_the_verdict_that_changed(closed):
    page = closed.auditora
    page.goto("/runs/e2")
    page.get_by_role("link", name="Comparar con el trimestre anterior").click()
    expect(page.locator(".callout")).to_contain_text("G: Cumple → No cumple")
    look(page, "compare")
    page.goto("/compare")
    expect(page.locator(".callout")).to_contain_text("G: Cumple → No cumple")


def test_a_what_if_stands_beside_today(closed):
    page = closed.preparadora
    page.goto("/runs/e1/groups/1")
    look(page, "group")
    page.get_by_label("Retirar el lote").fill("a")
    press(page, "Simular")
    expect(page.locator(".simulation")).to_be_visible()
    expect(page.get_by_role("row", name="Resultado").locator(".status")).to_have_text(
        ["Cumple", "No cumple"]
    )
    look(page, "what-if")


def test_an_entry_reads_in_the_pages_language_and_fits_a_phone(closed):
    page = closed.visitor("auditora", "/runs/e2?lang=en")
    assert page.url.endswith("/runs/e2?lang=en")
    expect(page.locator(".finding strong").first).to_have_text("Rate applied")
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.locator(".groups").evaluate("x => x.scrollWidth <= x.parentElement.clientWidth")
    look(page, "phone")


def test_only_its_own_dossier_signed_is_added_to_an_entry(closed, tmp_path):
    page, authority = closed.preparadora, Authority()
    page.goto("/runs/e1")
    dossier = saved(page, "PDF", tmp_path)
    assert dossier.name == "Ejemplo-Vida_2023-T4_dossier.pdf"
    # pyHanko starts an event loop, and Playwright has one running in this thread.
    with ThreadPoolExecutor() as pool:
        content = pool.submit(authority.signed, dossier.read_bytes()).result()
    (signed := tmp_path / "firmado.pdf").write_bytes(content)
    for entry, file, said in (
        ("e1", dossier, "no lleva firma"),
        ("e2", signed, "no es el informe"),
        ("e1", signed, "Firmante de prueba"),
    ):
        page.goto(f"/runs/{entry}")
        page.get_by_label("Informe firmado").set_input_files(file)
        press(page, "Anotar el informe firmado")
        expect(page.locator("main")).to_contain_text(said)
    look(page, "signed")
    assert saved(page, "Informe con firma", tmp_path).read_bytes() == signed.read_bytes()
    page.goto("/register")
    expect(page.get_by_role("link", name="Informe firmado")).to_be_visible()

    page = closed.auditora
    (root := tmp_path / "raiz.pem").write_bytes(authority.root)
    page.goto("/verifications")
    page.locator("[name=dossier]").set_input_files(signed)
    page.locator("[name=trust]").set_input_files(root)
    page.locator("main button").click()
    receipt = saved(page, "Descargar el recibo", tmp_path).read_text("utf-8")
    look(page, "verified")
    assert f"{sha256(signed.read_bytes()).hexdigest()}  PDF" in receipt
    assert "asiento 1 de este registro, que no ha sido corregido" in receipt
    assert "encadena con las raíces" in receipt


def test_each_roles_refusals(closed, inmuniza):
    callers = {name: closed.caller(name) for name in (*ROLES, "admin")}
    approver = callers["aprobador"]
    run = upload(approver, quarter(date(2024, 6, 30), 0.03))
    finished(approver, run)

    def codes(path, **body):
        return [
            x.post(f"/api/v1/register/{path}", json={"run": run, **body}).status_code
            for x in callers.values()
        ]

    assert codes("approvals") == [403, 409, 403, 403]
    assert codes("entries") == [202, 202, 403, 202]
    # The approver did not submit it, but did upload it.
    assert codes("approvals") == codes("returns", reason="No") == [403] * 4
    assert finished(approver, run)["awaits_approval"]
    for name in ROLES:
        form = {"csrf": token_in(callers[name].get("/accounts")), "name": "admin", "role": "admin"}
        form |= {"password": PASSWORD, "again": PASSWORD}
        paths = ("/accounts", "/accounts/remove", "/accounts/first")
        assert [callers[name].post(x, data=form).status_code for x in paths] == [403] * 3
    own = {"csrf": token_in(callers["admin"].get("/accounts")), "name": "ADMIN"}
    assert callers["admin"].post("/accounts/remove", data=own).status_code == 422
    code, _, said = inmuniza(
        "register", "enter", ROOT / "fixtures" / "demo.xlsx", "--author", "A", "--data", closed.data
    )
    assert (code, "aprobadores" in said) == (2, True)


def test_a_password_is_changed_and_a_person_removed(closed):
    page, new = closed.auditora, PASSWORD + " y nueva"
    for current, said in (("otra", "no es correcta"), (PASSWORD, "Cambio guardado")):
        page.goto("/accounts")
        page.get_by_label("Contraseña actual").fill(current)
        for label in ("Contraseña nueva", "Repita"):
            page.get_by_label(label).fill(new)
        press(page, "Cambiar mi contraseña")
        expect(page.locator(".callout")).to_contain_text(said)
    press(closed.admin, "Dar de baja a auditora")
    page.goto("/")
    assert page.url.endswith("/login")
