import json
import re
from datetime import date
from hashlib import sha256
from io import BytesIO
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook
from pikepdf import Pdf
from pikepdf.pdfa import validate_written
from pypdf import PdfReader

from compliance.engine.run import run
from compliance.i18n import catalogue
from compliance.inputs.files import Inputs, read_inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs import listings
from compliance.outputs.dossier import typesetter
from compliance.outputs.dossier.fonts import with_labels_placed
from compliance.outputs.dossier.layout import lay_out
from compliance.outputs.dossier.pages import Dossier
from compliance.outputs.dossier.unpacking import read_pages
from compliance.outputs.one_group import run_group
from compliance.outputs.workbooks.extract import extract_bytes
from compliance.outputs.workbooks.personal_data import without_personal_sheets
from compliance.verify.statements import missing_statements
from tests.books import book_bytes, changed, check_book, small_book
from tests.conftest import DEMO, slow
from tests.inputs.formats import csv_zip, small_cells, unzipped, zipped
from tests.outputs.dossier.pdfs import attachments, page_texts, pdf_of, verified


@pytest.fixture(scope="module")
def demo():
    checked = run(read_inputs(DEMO))
    return checked.result, pdf_of(checked)


def visible(html):
    return " ".join(re.sub(r"<[^>]+>", " ", html.partition("<body")[2]).split())


def everything_in(pdf):
    """The pages, and each attachment with its workbooks unpacked."""
    parts = [" ".join(page_texts(pdf)).encode()]
    for content in attachments(pdf).values():
        archive = ZipFile(BytesIO(content)) if content.startswith(b"PK") else None
        parts += [archive.read(name) for name in archive.namelist()] if archive else [content]
    return b"".join(parts).decode(errors="replace")


def test_the_demo_verifies_and_prints_what_later_releases_look_for(demo):
    result, pdf = demo
    assert verified(pdf) == ("", "")
    assert list(missing_statements(result, read_pages(Document("d.pdf", pdf)))) == []


def test_the_cover_pages_contents_and_bookmarks(demo):
    texts, reader = page_texts(demo[1]), PdfReader(BytesIO(demo[1]))
    assert "No cumple" in texts[0]
    assert "página" not in texts[0]
    assert all(f"página {at} de {len(texts)}" in text for at, text in enumerate(texts[1:], start=2))
    marks = [x for each in reader.outline for x in (each if isinstance(each, list) else [each])]
    assert len(marks) > 15
    for mark in marks:
        page = reader.get_destination_page_number(mark)
        assert mark.title in texts[page]
        if mark.title[0].isdigit():
            assert re.search(rf"{re.escape(mark.title)}[ .]+{page + 1}\b", texts[1])


def test_pikepdf_finds_no_pdf_a_violation(demo):
    """Not an approval: it reports what it cannot judge, such as the fonts, as unsupported."""
    report = validate_written(BytesIO(demo[1]), "3b")
    assert not report.violations
    assert "pikepdf:internal" not in {each.rule for each in report.findings}


def test_pikepdf_would_find_a_pdf_a_violation(demo):
    damaged = BytesIO()
    with Pdf.open(BytesIO(demo[1])) as pdf:
        del pdf.Root.Metadata
        pdf.save(damaged)
    assert validate_written(damaged, "3b").violations


def test_it_declares_pdf_a_3b_with_embedded_fonts_and_associated_files(demo):
    reader = PdfReader(BytesIO(demo[1]))
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', metadata)
    assert re.search(r'pdfaid:conformance(="|>)B', metadata)
    assert "/OutputIntents" in reader.root_object
    assert "/ID" in reader.trailer
    for page in reader.pages:
        assert not page.images
        for font in page["/Resources"]["/Font"].values():
            descriptor = font["/DescendantFonts"][0]["/FontDescriptor"]
            assert "Dossier" in font["/BaseFont"]
            assert {"/FontFile2", "/FontFile3"} & set(descriptor)
    files = list(reader.attachment_list)
    assert len(reader.root_object["/AF"]) == len(files)
    assert all(x.subtype and x.modification_date and "/UF" in x.pdf_object for x in files)
    assert all(x.associated_file_relationship != "/Unspecified" for x in files)


def test_the_manifest_hashes_every_attachment(demo):
    files = attachments(demo[1])
    manifest = json.loads(files.pop("manifiesto.json"))
    hashes = {name: sha256(content).hexdigest() for name, content in files.items()}
    assert {name: each["sha256"] for name, each in manifest["files"].items()} == hashes
    assert files["entrada.xlsx"] == DEMO.read_bytes()
    assert files["resultado.json"] == demo[0].to_json()


@slow
def test_long_listings_are_attached_and_the_page_says_so(demo):
    result, pdf = demo
    assert "Los 16 lotes se detallan en el libro adjunto listados.xlsx" in " ".join(page_texts(pdf))
    lots = load_workbook(BytesIO(attachments(pdf)["listados.xlsx"]))["Lotes"]
    assert [x.value for x in lots["B"][1:]] == [x for g in result.groups.values() for x in g.assets]


def test_every_check_and_what_the_supervisor_requires_is_stated(demo):
    text = visible(Dossier(demo[0]).html())
    for group in demo[0].groups.values():
        assert [x.title for x in group.checks.values() if x.title not in text] == []
    for required in (
        "Curva 1: Mercado",
        "La duración corregida, D",
        "a distancias iguales",
        "Una TIR declarada solo se usa si no puede deducirse",
        "un tipo a plazo cuyo contrato consta",
        "homogéneo",
    ):
        assert required in text


def test_the_english_dossier_has_no_spanish_wording():
    text = visible(Dossier(run(read_inputs(DEMO), "en").result).html())
    entries = [
        x
        for name in ("dossier", "terms", "checks", "doubts", "warnings", "notes")
        for x in catalogue(name).values()
    ]
    spanish = [x["es"] for x in entries if x["es"] != x["en"] and len(x["es"]) > 14]
    assert [each for each in spanish if each in text] == []
    assert re.search(r"€\d{2},\d{3},\d{3}\.\d{2}", text)


def test_only_the_readings_and_sources_used_are_printed():
    plain = visible(
        Dossier(check_book(changed(small_book(), "General", Tipo_máximo=0.0188))).html()
    )
    assert "opción de compra" not in plain
    assert "Fuentes no contrastadas" not in plain
    assert "duración corregida" not in plain
    book = changed(small_book(), "Activos", Próxima_call=date(2024, 12, 31))
    with_call = visible(Dossier(check_book(book)).html())
    assert "opción de compra" in with_call
    assert "Fuentes no contrastadas" in with_call


@pytest.mark.parametrize("method", ["casamiento", "duraciones", "general"])
@pytest.mark.parametrize("absent", ["Activos", "Pasivos", None])
def test_a_group_with_gaps_still_gets_its_pages(method, absent):
    book = changed(small_book(), "Grupos", Método=method, Valor_de_rescate=None)
    result = check_book(
        changed(book, "Activos", Calificación=None) | ({absent: []} if absent else {})
    )
    text = visible(Dossier(result).html())
    assert result.status != "compliant"
    assert "No evaluable" in text
    assert "None" not in text


HOSTILE = [
    "<script>alert(1)</script>",
    "=1+1",
    '"><img src="file:///x">',
    "<r><t>x</r>",
    "{{ 7*7 }} {x} 東京 שלום 🙂 Łódź Ωμέγα Жук " + "w" * 300,
]


def test_users_text_stays_text():
    book = small_book()
    for sheet in ("Grupos", "Activos", "Pasivos"):
        book[sheet] = [row | {"Grupo": name} for name in HOSTILE for row in book[sheet]]
    for lot, name in zip(book["Activos"], HOSTILE, strict=True):
        lot |= {"Id": name, "Emisor": name}
    checked = run(
        Inputs(Document("a.xlsx", book_bytes(changed(book, "General", Entidad=HOSTILE[2]))))
    )
    html, pdf = Dossier(checked.result).html(), pdf_of(checked)
    assert "<script" not in html
    assert 'src="file' not in html
    printed = " ".join(page_texts(pdf))
    assert [x for x in (*HOSTILE[:3], "{{ 7*7 }} {x} [U+6771]") if x not in printed] == []
    cells = load_workbook(BytesIO(attachments(pdf)["listados.xlsx"]))["Lotes"]["B"][1:]
    assert [(x.value, x.data_type) for x in cells] == [(name, "s") for name in HOSTILE]
    assert verified(pdf) == ("", "")


def test_rendering_fetches_nothing_else(tmp_path):
    from weasyprint.urls import FatalURLFetchingError

    (tmp_path / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    with pytest.raises(FatalURLFetchingError):
        lay_out(f'<img src="{(tmp_path / "a.svg").as_uri()}">')


def test_one_groups_dossier_holds_nothing_of_the_others(demo):
    checked = run_group(read_inputs(DEMO), "prejubilados")
    assert checked.result.groups == {"PREJUBILADOS": demo[0].groups["PREJUBILADOS"]}
    pdf = pdf_of(checked)
    content = everything_in(pdf)
    assert "PREJUBILADOS-BB" in content
    assert [x for x in ("RENTAS", "PENSIONES", "Talleres", "ACCIONES") if x in content] == []
    differences, remarks = verified(pdf, DEMO.read_bytes())
    assert differences == ""
    assert "the original workbook" in remarks
    assert "the group PREJUBILADOS alone" in remarks


def test_an_unknown_group_is_refused(inmuniza, tmp_path):
    code, _, errors = inmuniza(
        "check", DEMO, "--group", "RENTA", "--out", tmp_path, "--format", "json"
    )
    assert code == 2
    assert "¿Quiso decir «RENTAS»?" in errors


@slow
def test_every_reference_group_gives_the_same_result_alone(shared):
    whole = run(read_inputs(shared / "examples" / "limites.xlsx"))
    for at, (name, expected) in enumerate(whole.result.groups.items()):
        alone = run(
            Inputs(Document("g.xlsx", extract_bytes(whole.portfolio, at, "es")))
        ).result.groups[name]
        assert alone.status == expected.status
        assert alone.figures.model_dump() == pytest.approx(expected.figures.model_dump(), abs=1e-9)


def test_sheets_that_may_hold_personal_data_are_attached_only_on_request():
    people = [{"Póliza": "P-0077", "Nacimiento": date(1950, 1, 1)}]
    content = book_bytes(changed(small_book(Asegurados=people), "Activos", Cupón="4 %"))
    checked = run(Inputs(Document("a.xlsx", content)))
    assert run(Inputs(without_personal_sheets(checked.inputs, False))).result == checked.result
    pdf = pdf_of(checked)
    assert "P-0077" not in everything_in(pdf)
    assert sha256(content).hexdigest() in " ".join(page_texts(pdf))
    assert verified(pdf, content)[0] == ""
    assert attachments(pdf_of(checked, embed_personal_data=True))["entrada.xlsx"] == content


@slow
def test_a_zip_of_csvs_is_attached_without_its_stray_files():
    parts = unzipped(csv_zip(small_cells())) | {"Notas.csv": "P-0077;Muñoz".encode("cp1252")}
    checked = run(Inputs(Document("a.zip", zipped(parts | {"dni.pdf": b"P-0077"}))))
    pdf = pdf_of(checked)
    assert "P-0077" not in everything_in(pdf)
    assert verified(pdf)[0] == ""


def test_a_long_listing_continues_on_another_sheet(demo, monkeypatch):
    monkeypatch.setattr(listings, "_SHEET_ROWS", 10)
    workbook = load_workbook(BytesIO(listings.listings_workbook(demo[0])))
    sheets = [workbook[name] for name in workbook.sheetnames if name.startswith("Lotes")]
    assert [each.title for each in sheets[:2]] == ["Lotes", "Lotes 2"]
    listed = [cell.value for each in sheets for cell in each["B"][1:]]
    assert listed == [lot for group in demo[0].groups.values() for lot in group.assets]


def test_chart_labels_keep_their_place_without_an_anchor():
    labels = "".join(
        f'<text x="100.0" y="5.0" text-anchor="{anchor}">2030</text>'
        for anchor in ("start", "middle", "end")
    )
    placed = with_labels_placed(f'<svg font-size="10">{labels}</svg>')
    # Source Sans Pro's digits are 0.497 em wide: 4 x 4.97 = 19.88.
    assert re.findall(r'x="([^"]+)"', placed) == ["100.0", "90.1", "80.1"]
    assert placed.count("text-anchor") == 1


def test_documents_come_in_order_whoever_lays_them_out(monkeypatch):
    monkeypatch.setattr(typesetter, "_MOST_WORKERS", 1)
    documents = [f'<p id="n{at}">{at}</p>' for at in range(6)]
    with typesetter.Typesetter() as setter:
        done = list(setter.lay_out_all(lambda: documents[0], documents[1:]))
    assert [each.pages[0].anchors for each in done] == [[f"n{at}"] for at in range(6)]
