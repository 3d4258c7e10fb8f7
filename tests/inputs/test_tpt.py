"""FinDatEx's TPT, with invented rows, beside a file of purchases."""

import pytest

from compliance import InputError
from tests.books import book_bytes, small_book
from tests.inputs.foreign import checked

BOND = {
    "4_Portfolio_currency_(B)": "EUR",
    "6_Valuation_date": "2023-12-31",
    "12_CIC": "ES21",
    "14_Code": "ES0000000010",
    "15_Code_type": "1",
    "17_Instrument_name": "Emisora 4% 2025",
    "19_Nominal_amount": "1000",
    "21_Quotation_currency_(A)": "EUR",
    "24_Market_valuation": "1010",
    "32_Interest_rate_type": "Fixed",
    "33_Coupon_rate": "4",
    "38_Coupon_payment_frequency": "1",
    "39_Maturity_date": "2025-12-31",
    "40_Redemption_type": "Bullet",
    "41_Redemption_rate": "1",
    "42_Callable_putable": None,
    "43_Call_put_date": None,
    "46_Issuer_name": "Emisora",
    "52_Issuer_country": "ES",
    "58_Nature_of_the_tranche": "N",
}
PURCHASES = """Grupo;Id;ISIN;Fecha de compra;Precio de compra;Calificación
G;a;ES0000000010;31/12/2023;100;AA
"""


def with_fields(folder, fields):
    row = {name: fields.get(int(name.split("_")[0]), value) for name, value in BOND.items()}
    files = {
        "grupos.xlsx": book_bytes(small_book(Activos=[])),
        "fondo.xlsx": book_bytes({"Hoja1": [row]}),
        "compras.csv": PURCHASES,
    }
    return checked(folder, files, None)


@pytest.mark.parametrize("redemption", ["1", "0"])
def test_it_is_read_with_no_mapping(tmp_path, redemption):
    result = with_fields(tmp_path, {41: redemption})
    lot = result.groups["G"].assets["a"]
    assert result.status == "compliant"
    assert (lot.asset_class, lot.nominal, lot.market_value) == ("renta fija", 1000, 1010)
    assert lot.irr == pytest.approx(0.04)
    assert ("redeemed_at_par" in [x.code for x in result.notices]) == (redemption == "0")


@pytest.mark.parametrize(
    "fields",
    [
        {32: "Floating"},
        {32: "Variable"},
        {32: "Inflation_linked"},
        {40: "Sinkable"},
        {42: "Cal"},
        {42: "Cal", 43: "2024-12-31"},
        {42: "Put", 43: "2024-12-31"},
        {42: "Cap", 43: "2024-12-31"},
        {42: "Flr", 43: "2024-12-31"},
        {43: "2024-12-31"},
        {4: "USD"},
        {6: "2023-09-30"},
        {41: "0.5"},
    ],
    ids=str,
)
def test_what_is_not_a_plain_bond_of_today_does_not_comply(tmp_path, fields):
    assert with_fields(tmp_path, fields).status != "compliant"


@pytest.mark.parametrize(
    ("fields", "code", "cell"),
    [
        ({12: "LU42"}, "unknown_word", "C2"),
        ({38: "0"}, "coupon_never_paid", "L2"),
        ({21: "USD"}, "foreign_lot", "H2"),
    ],
)
def test_what_cannot_be_settled_is_refused_at_its_cell(tmp_path, fields, code, cell):
    with pytest.raises(InputError) as caught:
        with_fields(tmp_path, fields)
    assert [(x.code, x.sheet, x.cell) for x in caught.value.problems] == [
        (code, "fondo.xlsx/Hoja1", cell)
    ]
