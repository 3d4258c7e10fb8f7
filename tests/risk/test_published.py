"""Every expected value here is a published one."""

from datetime import date

import numpy as np
import pytest
from openpyxl import load_workbook
from pytest import approx

from compliance.engine.run import run
from compliance.finance.curves import Curve
from compliance.finance.immunisation import horizon_value, required_of_investments
from compliance.finance.risk import Position
from compliance.inputs.files import read_inputs
from compliance.result.assumptions import RiskAssumptions
from tests.books import changed
from tests.risk.support import due, flat_book, group_of

SPREADS = [5160, 3635, 3159, 4001, 5382, 4552, 5621, 6509, 6614, 7965]


def test_plan_2008_liabilities(shared):
    result = run(read_inputs(shared / "examples/plan-2008.xlsx"), risk=RiskAssumptions()).result
    for group in result.groups.values():
        profile = group.risk.liability_profile
        assert profile.present_value == approx(14_790_688, abs=0.5)
        assert profile.modified_duration == approx(3.960, abs=5e-4)
        assert profile.convexity == approx(24.414, abs=5e-4)


def test_plan_2008_spreads(shared):
    workbook = load_workbook(shared / "examples/plan-2008.xlsx")

    def rows(sheet):
        head, *rest = workbook[sheet].values
        return [dict(zip(head, row, strict=True)) for row in rest]

    bonds = [
        row | {"Grupo": "G", "Nominal": 100_000, "Valor de mercado": 1000 * row["Precio de compra"]}
        for row in rows("Candidatos")
        if row["Clase"] == "renta fija"
    ]
    book = flat_book(Activos=bonds) | {"Curvas": rows("Curvas")}
    changed(book, "General", Fecha_de_valoración=date(2008, 12, 31))
    changed(book, "Grupos", Curva="mercado", Fecha_de_inicio=date(2004, 1, 1))
    found = [each.spread for each in group_of(book).risk.spreads]
    assert found == approx([each / 1e6 for each in SPREADS], abs=1e-5)


def test_a_bond_of_the_same_term_falls_short_when_rates_fall():
    value = group_of(flat_book(Pasivos=[due(5, 500_000)])).risk.liability_profile.present_value
    assert value == approx(410_963.55, abs=0.005)
    curve = Curve("flat", np.array([1.0]), np.array([0.04]))
    # The example invests the amount in whole cents.
    bond = Position(np.arange(1.0, 6), 410_963.55 * np.array([0.04] * 4 + [1.04]), curve)
    assert horizon_value(bond, 5, 0) == approx(500_000, abs=0.005)
    assert horizon_value(bond, 5, -0.02) == approx(496_510.38, abs=0.005)


@pytest.mark.parametrize(
    "row",
    [
        (7781.25, 6090.07, 4.0989, 23.7925, 2.3704, 8.0934, 10.3235, 80.3262),
        (8070.99, 4625.65, 3.8615, 18.6394, 1.9048, 6.0952, 6.4887, 35.4810),
        (8857.02, 1602.55, 1.9232, 5.5481, 0.9663, 1.8675, 2.1346, 6.3611),
        (7398.95, 5790.86, 2.7869, 12.9337, 2.3704, 8.0934, 4.2869, 30.3640),
        (5346.82, 2971.61, 2.0042, 6.5597, 1.4347, 3.6763, 2.7167, 10.1672),
    ],
)
def test_open_immunisation(row):
    owed, premiums, d_l, c_l, d_i, c_i, d_a, c_a = row
    assert required_of_investments(owed, d_l, premiums, d_i) == approx(d_a, abs=2e-4)
    assert required_of_investments(owed, c_l, premiums, c_i) == approx(c_a, abs=2e-4)


def test_a_real_rate_plus_half_of_inflation():
    found = group_of(
        flat_book(Pasivos=[due(10, 1)]),
        real_rate=[(0.015, 0.025, 0.035)],
        inflation=[(0.01, 0.025, 0.045)],
        inflation_share=0.5,
        beta=0.75,
    ).risk.provision_range
    assert found.rates == [approx((0.02, 0.0375, 0.0575))]
    assert (found.expected_lower, found.expected_upper) == approx((0.629775, 0.754184), abs=5e-7)
    assert found.at_aversion == approx(0.25 * 0.629775 + 0.75 * 0.754184, abs=5e-7)
