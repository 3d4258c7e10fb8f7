"""Public files of other systems, unedited, beside invented purchases and liabilities."""

import csv
from collections import Counter
from datetime import date, datetime

import pytest
import QuantLib as ql

from compliance import InputError, check
from tests.inputs.foreign import written


@pytest.fixture
def beside(shared, tmp_path):
    """Checks the real files with the invented ones, in one group of that currency."""

    def run(real, invented, files, day, group="", general=""):
        mapping = f"""
general: {{Entidad: Ejemplo, Fecha de valoración: {day}, {general}}}
grupos:
  G: {{Método: casamiento, Fecha de inicio: 2010-01-01, Previsto en base técnica: sí, {group}}}
archivos:
{files}"""
        due = {
            "pasivos.csv": f"Grupo;Fecha;Prestaciones\nG;{day.replace(year=day.year + 5)};1000000\n"
        }
        own = written(
            tmp_path, {x: y for x, y in (due | invented | {"m.yaml": mapping}).items() if y}
        )
        return check([*(shared / "data" / "exports" / name for name in real), *own])

    return run


def rows_of(path, separator):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines(), delimiter=separator))


def purchases(bonds, day):
    lines = [f"G;{x['ISIN']};1000;{day};{x['Price']}" for x in bonds]
    return {
        "compras.csv": "\n".join(["Grupo;ISIN;Nominal;Fecha de compra;Precio de compra", *lines])
    }


TODAY = date(2025, 10, 1)
UNIVERSE = """
  universo.csv: {hoja: Activos, constantes: {Clase: renta fija}}
  curvaESTR.csv: {hoja: Curvas, constantes: {Curva: ESTR}, columnas: {Market Rate: ignorar}}
"""


def quantlib_yield(bond):
    """Coupons accrue on ACT/ACT ICMA. The yield is annual on ACT/365, as the product's is."""

    def day(name):
        return ql.Date.from_date(datetime.strptime(bond[name], "%d/%m/%Y").date())

    first, last = day("First Coupon Date"), day("Penultimate Coupon Date")
    at_month_ends = all(map(ql.Date.isEndOfMonth, (first, day("Maturity"))))
    schedule = ql.Schedule(
        day("Issue date"), day("Maturity"), ql.Period(int(bond["Coupon Frequency"])),
        ql.NullCalendar(), ql.Unadjusted, ql.Unadjusted, ql.DateGeneration.Backward, at_month_ends,
        first, last if last > first else ql.Date(),
    )  # fmt: skip
    basis, today = ql.ActualActual(ql.ActualActual.ISMA), ql.Date.from_date(TODAY)
    priced = ql.FixedRateBond(0, 100, schedule, [float(bond["Coupon"]) / 100], basis, ql.Unadjusted)
    price = ql.BondPrice(float(bond["Price"]), ql.BondPrice.Clean)
    return priced.bondYield(price, ql.Actual365Fixed(), ql.Compounded, ql.Annual, today, 1e-12, 200)


def test_a_vendors_list_gives_quantlibs_yields_and_doubts_its_floaters(shared, beside):
    bonds = rows_of(shared / "data" / "exports" / "universo.csv", ";")
    result = beside(
        ["universo.csv", "curvaESTR.csv"], purchases(bonds, TODAY), UNIVERSE, TODAY, "Curva: ESTR"
    )
    group = result.groups["G"]
    fixed = [x for x in bonds if x["Coupon Type"] == "FIXED" and x["Maturity"]]
    assert len(fixed) > 1900
    found = {x["ISIN"]: group.assets[x["ISIN"]].irr for x in fixed}
    assert found == pytest.approx({x["ISIN"]: quantlib_yield(x) for x in fixed}, abs=1e-8)
    doubts = group.checks["data.unread"].missing
    assert {cell.column for each in doubts for cell in each.cells} == {"Coupon Type"}


def test_a_funds_dollar_holdings(shared, beside):
    day, name = date(2016, 8, 4), "IBTM_holdings_Aug_04_2016.csv"
    bonds = [x for x in rows_of(shared / "data" / "exports" / name, ",") if x["ISIN"] != "-"]
    files = """
  IBTM_*.csv:
    hoja: Activos
    columnas: {Market Currency: Moneda, Asset Class: ignorar}
    constantes: {Clase: deuda pública, Frecuencia: 2}
"""
    with pytest.raises(InputError) as caught:
        beside([name], purchases(bonds, day), files, day)
    assert Counter(x.code for x in caught.value.problems) == {"foreign_lot": len(bonds)}
    lots = beside([name], purchases(bonds, day), files, day, "Moneda: USD").groups["G"].assets
    # The fund's 209,492,000 of its first note are worth 227,541,369.
    assert lots["US912828D564"].market_value == pytest.approx(1000 * 227_541_369 / 209_492_000)
    assert len(lots) == len(bonds)


def test_a_models_bonds_and_curve(beside):
    day = date(2021, 12, 31)
    lines = [f"G;{each};{day};100" for each in (1, 2, 3)]
    bought = {"compras.csv": "\n".join(["Grupo;Id;Fecha de compra;Precio de compra", *lines])}
    files = """
  lifelib_bond_data.xlsx:
    hoja: Activos
    columnas: {bond_id: Id, tenor: Frecuencia}
    constantes: {Clase: renta fija}
  lifelib_zero_curve.xlsx: {hoja: Curvas, columnas: {Duration: Plazo}, constantes: {Curva: C}}
"""
    result = beside(
        ["lifelib_bond_data.xlsx", "lifelib_zero_curve.xlsx"], bought, files, day, "Curva: C"
    )
    lots = result.groups["G"].assets
    assert [x.nominal for x in lots.values()] == [235_000, 324_000, 799_000]
    # Bought at par, 3% paid half-yearly yields about 1.015² - 1.
    assert lots["3"].irr == pytest.approx(0.030225, abs=1e-4)


def test_a_models_movements_are_not_taken_for_payments(beside):
    """Its rows are three successive estimates of each flow, and its periods have no unit."""
    files = """
  lifelib_CF_*.xlsx: ignorar
  lifelib_CF_*.xlsx/Cashflow: {hoja: Pasivos, constantes: {Grupo: G}}
"""
    with pytest.raises(InputError) as caught:
        beside(["lifelib_CF_CH_2021_12.xlsx"], {}, files, date(2021, 12, 31))
    assert [(x.code, x.sheet) for x in caught.value.problems] == [
        ("no_header", "lifelib_CF_CH_2021_12.xlsx/Cashflow")
    ]


def test_the_tpt_sample_stops_at_its_coupon_until_the_mapping_gives_the_scale(beside):
    day = date(2025, 12, 31)
    bought = {
        "compras.csv": "Grupo;Id;Nominal;Fecha de compra;Precio de compra\n"
        f"G;FR0000571085;5000000;{day};100\nG;DE0007164600;;{day};\nG;CASH-EUR-001;;;\n"
    }
    with pytest.raises(InputError) as caught:
        beside(["tpt_01_clean.xlsx"], bought, "", day)
    assert [(x.code, x.cell) for x in caught.value.problems] == [("fraction_under_percent", "W2")]
    files = "  tpt_*.xlsx: {hoja: Activos, columnas: {33_Coupon_rate: Cupón (tanto por uno)}}"
    group = beside(["tpt_01_clean.xlsx"], bought, files, day).groups["G"]
    assert [(x.asset_class, x.isin, x.market_value) for x in group.assets.values()] == [
        ("deuda pública", "FR0000571085", 5e6),
        ("renta variable", "DE0007164600", 3e6),
        ("tesorería", None, 2e6),
    ]
    assert group.checks["data.unread"].missing == []


def test_the_tpt_specification_is_no_portfolio(beside):
    with pytest.raises(InputError) as caught:
        beside(["TPT_V7_20241125.xlsx"], {}, "", date(2025, 12, 31))
    assert [x.code for x in caught.value.problems] == ["unplaced_file"]
