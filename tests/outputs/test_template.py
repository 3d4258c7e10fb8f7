from openpyxl import load_workbook

import compliance
from compliance.inputs.sheets.schema import sheets
from compliance.outputs.workbooks.template import workbook_bytes
from fixtures.make_demo import tables
from tests.books import small_book
from tests.conftest import DEMO, ROOT


def test_every_column_has_help_and_closed_lists_have_drop_downs(inmuniza, tmp_path):
    assert inmuniza("template", tmp_path / "t.xlsx")[0] == 0
    workbook = load_workbook(tmp_path / "t.xlsx")
    for sheet in (each for each in sheets().values() if each.in_template):
        found = {x.promptTitle: x for x in workbook[sheet.name].data_validations.dataValidation}
        assert list(found) == list(sheet.names.values())
        # Excel refuses to open a file with longer ones.
        assert all(len(x.promptTitle) <= 32 and 0 < len(x.prompt) <= 255 for x in found.values())
        assert all(len(x.formula1 or "") <= 255 for x in found.values())
    lots = workbook["Activos"]
    assert "deuda pública,renta fija" in lots.data_validations.dataValidation[2].formula1
    assert lots["J1"].value == "Cupón"
    assert lots.column_dimensions["J"].number_format.endswith("%")


def test_a_filled_template_is_checked_and_never_overwritten(inmuniza, tmp_path):
    path, book = tmp_path / "t.xlsx", small_book()
    inmuniza("template", path, "--lang", "en")
    workbook = load_workbook(path)
    for label, value, _ in workbook["General"].iter_rows(min_row=2):
        value.value = book["General"].get(label.value)
    for name in ("Grupos", "Activos", "Pasivos"):
        for row in book[name]:
            workbook[name].append([row.get(cell.value) for cell in workbook[name][1]])
    workbook.save(path)
    assert inmuniza("template", path)[0] == 2
    result = compliance.check(path)
    assert (result.status, result.interpretations) == ("compliant", [])


def test_the_demo_is_what_its_script_makes_and_has_both_verdicts(tmp_path):
    (tmp_path / "demo.xlsx").write_bytes(workbook_bytes(tables()))
    result = compliance.check(DEMO)
    assert compliance.check(tmp_path / "demo.xlsx") == result
    assert [x.status for x in result.groups.values()] == ["compliant", "compliant", "non_compliant"]


def test_the_manual_names_every_column():
    pages = (ROOT / "docs" / name for name in ("workbook.md", "policies.md"))
    manual = "".join(page.read_text(encoding="utf-8") for page in pages)
    names = [name for sheet in sheets().values() for name in (sheet.name, *sheet.names.values())]
    assert [name for name in names if name not in manual] == []
