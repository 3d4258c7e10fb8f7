import json
import random
from datetime import UTC, date, datetime
from io import BytesIO

import pytest
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

from compliance.engine.run import product_rulebook, rulebook_of, run
from compliance.errors import Refusal
from compliance.i18n import Translator
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.outputs.dossier import packing
from compliance.outputs.dossier import pages as dossier_module
from compliance.outputs.dossier.fingerprints import are_released_rules
from compliance.result.model import Result
from compliance.verify.findings import findings_of
from compliance.verify.verification import verify
from tests.books import book_bytes, changed, small_book
from tests.conftest import ROOT
from tests.outputs.dossier.pdfs import altered, attachments, pdf_of, verified
from tests.verify.signing import Authority

BOOK = book_bytes(changed(small_book(), "Grupos", Tipo_aplicado=0.03))
OTHER_BUILD = {"build": "0" * 64}


def run_of(content=BOOK, rulebook=None):
    return run(Inputs(Document("libro.xlsx", content)), "es", rulebook)


@pytest.fixture(scope="module")
def pdf():
    return pdf_of(run_of())


@pytest.fixture(scope="module")
def misprinted():
    """The pages show another provision, while every attachment and hash is in order."""
    original = dossier_module.Dossier.page
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            dossier_module.Dossier,
            "page",
            lambda *args, **options: original(*args, **options).replace("1.003,78", "1.003,18"),
        )
        return pdf_of(run_of())


def test_a_dossier_reproduces(inmuniza, pdf, tmp_path):
    (tmp_path / "d.pdf").write_bytes(pdf)
    (tmp_path / "b.xlsx").write_bytes(BOOK)
    code, out, _ = inmuniza("verify", tmp_path / "d.pdf", "--input", tmp_path / "b.xlsx")
    assert code == 0
    assert "El informe se reproduce: Ejemplo Vida" in out
    assert "idéntica" in out
    assert attachments(pdf)["entrada.xlsx"] == BOOK


def test_saving_it_again_changes_nothing(pdf):
    assert verified(altered(pdf)) == ("", "")


def test_a_changed_input_cell_is_named_by_what_it_changes(pdf):
    other = book_bytes(changed(small_book(), "Activos", Precio_de_compra=99))
    careless, _ = verified(altered(pdf, {"entrada.xlsx": other}, covering_tracks=False))
    assert "The attachment entrada.xlsx was changed." in careless
    careful, _ = verified(altered(pdf, {"entrada.xlsx": other}))
    assert "groups.G.figures.max_rate: the dossier has 0.038 and the re-run gives 0.043" in careful


def test_the_auditors_copy_is_compared_cell_by_cell(pdf):
    book = changed(changed(small_book(), "Grupos", Tipo_aplicado=0.03), "Activos", Nominal=1001)
    book["Pasivos"].append({"Grupo": "G", "Fecha": date(2026, 1, 31), "Prestaciones": 1})
    differences, _ = verified(pdf, book_bytes(book))
    assert (
        "Activos!E2 (Nominal) [a]: your copy has 1,001 and the attached workbook 1,000"
        in differences
    )
    assert "Pasivos [G, 2026-01-31]: the row is in your copy" in differences


def test_a_copy_saved_again_with_the_same_values_agrees(pdf):
    book = changed(small_book(), "Grupos", Tipo_aplicado="3 %")
    book["Pasivos"].reverse()
    differences, remarks = verified(pdf, book_bytes(book))
    assert differences == ""
    assert "holds the same values" in remarks


@pytest.mark.parametrize("manifest", [{}, OTHER_BUILD])
@pytest.mark.parametrize(
    ("figure", "step", "noticed"),
    [("provision", 0.009, False), ("provision", 0.011, True), ("max_rate", 2e-8, True)],
)
def test_a_changed_result_is_noticed_beyond_the_tolerance(pdf, figure, step, noticed, manifest):
    result = json.loads(attachments(pdf)["resultado.json"])
    result["groups"]["G"]["figures"][figure] += step
    differences, _ = verified(
        altered(pdf, {"resultado.json": json.dumps(result).encode()}, **manifest)
    )
    assert (f"groups.G.figures.{figure}:" in differences) == noticed


def test_a_changed_printed_figure_is_quoted(inmuniza, misprinted, tmp_path):
    (tmp_path / "d.pdf").write_bytes(misprinted)
    code, out, _ = inmuniza("verify", tmp_path / "d.pdf")
    assert code == 1
    first = next(line for line in out.splitlines() if line.startswith("- La página 2 dice"))
    assert first.index("1.003,18") < first.index("1.003,78")


def test_claiming_another_build_does_not_hide_a_changed_figure(pdf, misprinted):
    assert "1.003,78" in verified(altered(misprinted, **OTHER_BUILD))[0]
    differences, remarks = verified(altered(pdf, **OTHER_BUILD))
    assert differences == ""
    assert "another build" in remarks


def test_claiming_an_earlier_version_gets_neither_0_nor_3(inmuniza, pdf, tmp_path):
    (tmp_path / "d.pdf").write_bytes(altered(pdf, version="0.1.0", **OTHER_BUILD))
    code, out, _ = inmuniza("verify", tmp_path / "d.pdf")
    assert code == 1
    assert "groups.G.checks.data.yield" in out
    assert "Las páginas no dicen «Inmuniza 0.1.0»" in out


@pytest.fixture(scope="module")
def qualified():
    """A proposal, with its typed yield explained and its payments in thousands left in doubt."""
    explanation = {"Grupo": "G", "Duda": "data.yield", "Texto": "La TIR <tecleada> es la de 東"}
    book = changed(small_book(Aclaraciones=[explanation]), "Activos", TIR_de_compra=0.06)
    for row in book["Pasivos"]:
        row["Prestaciones"] /= 1000
    return run_of(book_bytes(changed(book, "General", Simulación="propuesta")))


def without_qualifications(result):
    group = result["groups"]["G"]
    for check in group["checks"].values():
        check |= {"missing": [], "explanations": []}
    return result | {"simulation": None}


def test_pages_must_show_the_explanations_the_open_doubts_and_the_simulation(
    qualified, monkeypatch
):
    honest = pdf_of(qualified)
    assert verified(honest)[0] == verified(altered(honest, **OTHER_BUILD))[0] == ""
    told = findings_of(verify(Document("d.pdf", honest)), Translator("en"))
    assert "It is a simulation" in told.lead

    bare = without_qualifications(json.loads(qualified.result.to_json()))
    monkeypatch.setattr(
        packing, "Dossier", lambda _, draft: dossier_module.Dossier(Result(**bare), draft)
    )
    silent = pdf_of(qualified)
    assert "Page 1 says" in verified(silent)[0]
    differences, _ = verified(altered(silent, **OTHER_BUILD))
    for omitted in ("SIMULACIÓN", "Dudas abiertas", "Duda abierta ·", "La TIR <tecleada>"):
        assert f"The pages do not say “{omitted}" in differences

    # Nor does it help to take them out of the result too.
    files = {"resultado.json": json.dumps(bare).encode()}
    differences, _ = verified(altered(silent, files, **OTHER_BUILD))
    for key in ("simulation:", "data.scale.missing:", "data.yield.explanations:"):
        assert key in differences


@pytest.mark.parametrize("page", [0, 3, -1])
def test_a_missing_page_is_noticed(pdf, page):
    def remove(writer):
        del writer.pages[page]

    careless, _ = verified(altered(pdf, edit_pages=remove, covering_tracks=False))
    assert f"Page {page + 1} is missing" in careless if page >= 0 else "is missing" in careless
    assert "say" in verified(altered(pdf, edit_pages=remove))[0]


def test_what_is_drawn_or_stuck_over_a_page_is_noticed(pdf):
    def paint(writer):
        content = writer.pages[1].get_contents()
        content.set_data(content.get_data() + b"\n1 g 0 0 600 900 re f")
        writer.pages[1].replace_contents(content)
        writer.add_annotation(0, FreeText(text="Cumple", rect=(50, 400, 300, 500)))

    differences, _ = verified(altered(pdf, edit_pages=paint, covering_tracks=False))
    assert (
        differences
        == "Page 2 was changed.\nPage 1 has added annotations, which may hide its content."
    )


def test_edited_rules_are_declared_on_the_cover_and_never_verify():
    files = dict(product_rulebook().files)
    name = "orden-2007-art-02.yaml"
    files[name] = files[name].replace(b"1: 0.95", b"1: 0.99")
    pdf = pdf_of(run_of(rulebook=rulebook_of(files)))
    assert "reglas modificadas" in PdfWriter(clone_from=BytesIO(pdf)).pages[0].extract_text()
    differences, _ = verified(altered(pdf, released_rules=True))
    assert f"They differ in: {name}" in differences
    assert "the dossier has 0.0396 and the re-run gives 0.038" in differences


def test_the_installed_rules_are_listed_as_released():
    assert are_released_rules(product_rulebook().files), "run: make release-rules"


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"manifiesto.json": None}, "carries no manifiesto.json"),
        ({"manifiesto.json": b"[" * 100_000}, "manifiesto.json was altered"),
        ({"entrada.xlsx": None}, "The attachment entrada.xlsx is missing"),
        ({"entrada.xlsx": b"PK\x03\x04"}, "The attached workbook cannot be used"),
        ({"resultado.json": b'{"format": 1}'}, "not a valid result"),
        ({"listados.xlsx": BOOK}, "listados.xlsx"),
        ({"../../x.sh": b"echo"}, "is not in the manifest"),
        ({"reglas-index.yaml": b"!!python/object/apply:os.abort []"}, "They differ in: index.yaml"),
    ],
)
def test_broken_attachments_are_named(pdf, files, expected):
    assert expected in verified(altered(pdf, files))[0]


def test_a_damaged_pdf_is_refused_or_differs_and_never_crashes(pdf):
    generator, outcomes = random.Random(3), []
    for _ in range(12):
        at = generator.randrange(len(pdf) // 8, len(pdf))
        damaged = pdf[:at] + generator.choice([b"", generator.randbytes(9000) + pdf[at + 9000 :]])
        try:
            outcomes.append(bool(verified(damaged)[0]))
        except Refusal:
            outcomes.append(True)
    # Damage inside a font's outlines changes no text.
    assert sum(outcomes) >= 8


def test_a_file_that_is_no_pdf_exits_2(inmuniza):
    code, _, errors = inmuniza("verify", ROOT / "README.md")
    assert code == 2
    assert "no es un PDF" in errors


def test_the_empty_signature_field_is_over_the_actuarys_box(pdf):
    (page,) = [x for x in PdfReader(BytesIO(pdf)).pages if any("/FT" in y for y in _marks(x))]
    (field,) = [each for each in _marks(page) if "/FT" in each]
    left, bottom, right, top = field["/Rect"]
    assert (field["/FT"], "/V" in field) == ("/Sig", False)
    assert "Lugar y fecha" in page.extract_text()
    assert left > page.mediabox.width / 2 - 10 and right - left > 200 and top - bottom > 50
    assert "signature" not in verified(pdf)[1]


def _marks(page):
    return [each.get_object() for each in page.annotations or ()]


def test_a_signature_is_validated_and_chained_to_the_roots_given(pdf, tmp_path, inmuniza):
    authority = Authority()
    signed = authority.signed(pdf)

    def verify(content, root=None):
        (tmp_path / "d.pdf").write_bytes(content)
        (tmp_path / "root.pem").write_bytes(root or b"")
        trust = ("--trust", tmp_path / "root.pem") if root else ()
        code, out, errors = inmuniza("verify", tmp_path / "d.pdf", *trust, "--lang", "en")
        return code, out + errors

    later = IncrementalPdfFileWriter(BytesIO(signed))
    later.root["/OpenAction"] = later.root["/Pages"]["/Kids"]
    later.update_root()
    later.write(changed_later := BytesIO())
    for content, root, code, said in [
        (signed, None, 0, "who issued its certificate was not checked"),
        (signed, authority.root, 0, "revocation was not checked"),
        (authority.signed(signed, "Otra"), authority.root, 0, "Firmante de prueba"),
        (signed, Authority().root, 1, "does not chain"),
        (pdf, authority.root, 1, "is not signed"),
        (signed.replace(b"%PDF-1.7", b"%PDF-1.6", 1), None, 1, "does not match"),
        (changed_later.getvalue(), None, 1, "was changed after"),
        (signed, b"no certificate", 2, "holds no certificate"),
    ]:
        found = verify(content, root)
        assert (found[0], said in found[1]) == (code, True), found[1]


def test_it_still_verifies_after_a_pades_signature(pdf, tmp_path):
    from cryptography import x509
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec
    from cryptography.hazmat.primitives.serialization import pkcs12
    from pyhanko.sign import fields, signers

    key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Prueba")
    period = datetime(2020, 1, 1, tzinfo=UTC), datetime(2099, 1, 1, tzinfo=UTC)
    certificate = x509.CertificateBuilder(name, name, key.public_key(), 1, *period).sign(
        key, hashes.SHA256()
    )
    bundle = pkcs12.serialize_key_and_certificates(
        b"p", key, certificate, None, serialization.NoEncryption()
    )
    (tmp_path / "key.p12").write_bytes(bundle)
    signed = signers.sign_pdf(
        IncrementalPdfFileWriter(BytesIO(pdf)),
        signers.PdfSignatureMetadata(field_name="Firma", subfilter=fields.SigSeedSubFilter.PADES),
        signers.SimpleSigner.load_pkcs12(tmp_path / "key.p12"),
        new_field_spec=fields.SigFieldSpec("Firma", on_page=-2, box=(300, 80, 540, 150)),
    ).getvalue()
    assert b"ETSI.CAdES.detached" in signed
    differences, remarks = verified(signed)
    assert differences == ""
    assert "electronic signature" in remarks


@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests" / "stored").glob("*.pdf")), ids=lambda x: x.name
)
def test_a_stored_dossier_verifies_in_every_later_release(path):
    assert verified(path.read_bytes())[0] == ""
