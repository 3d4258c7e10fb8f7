"""Expected values are worked out in each test."""

from itertools import product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from compliance.finance.fuzzy import value_range
from compliance.finance.spreads import solve_spreads
from tests.books import changed, small_book
from tests.risk.support import due, flat_book, group_of


def barbell():
    """Worth 1000 at each of years 1 and 3, against 2000 at year 2."""
    bond = small_book()["Activos"][0] | {"Cupón": 0}
    lots = [
        bond | {"Id": f"z{t}", "Nominal": 1000 * 1.04**t, "Vencimiento": due(t)["Fecha"]}
        for t in (1, 3)
    ]
    return flat_book(Activos=lots, Pasivos=[due(2, 2000 * 1.04**2)])


def test_a_barbell_meets_redington():
    risk = group_of(barbell()).risk
    assets, found = risk.asset_profile, risk.immunisation
    assert (assets.macaulay_duration, assets.modified_duration) == approx((2, 2 / 1.04))
    assert (assets.convexity, assets.m_squared) == approx((7 / 1.04**2, 1))
    assert found.value_covered and found.durations_match and found.convexity_covered
    assert (found.immunisation_risk, found.horizon, found.horizon_gap) == approx((1, 2, 0))
    assert found.at_horizon[0].assets_at_horizon == approx(1040 * 1.03 + 1000 * 1.04**3 / 1.03)


def test_a_shorter_and_cheaper_asset_meets_none():
    found = group_of(flat_book(Pasivos=[due(5, 2000)])).risk.immunisation
    assert not (found.value_covered or found.durations_match or found.convexity_covered)


def test_shocks():
    shocks = {(x.term, x.shift): x for x in group_of(barbell()).risk.shocks}
    assert {shift for _, shift in shocks} == {1e-4, -1e-4, 1e-3, -1e-3, 1e-2, -1e-2}
    owed, first = shocks[None, 0.01].of_liabilities, -2000 * 2 / 1.04 * 0.01
    assert owed.exact == approx(2000 * (1.04 / 1.05) ** 2 - 2000)
    assert (owed.by_duration, owed.by_convexity) == approx((first, first + 0.6 / 1.04**2))
    # Year 2 is halfway between the points, so it takes half of the shock.
    surplus = 1000 * (1.04 / 1.03 - 1) - 2000 * ((1.04 / 1.035) ** 2 - 1)
    assert shocks[1, -0.01].of_surplus.exact == approx(surplus)


def test_open_immunisation_year_by_year():
    book = flat_book(0, Pasivos=[due(1, premiums=600), due(2, premiums=400), due(3, 1000)])
    first, second, third = group_of(book).risk.open_immunisation
    assert (first.invested_value, first.required_duration) == (0, None)
    assert second.required_duration == approx((1000 * 2 - 400 * 1) / 600)
    assert second.required_convexity == approx((1000 * 6 - 400 * 2) / 600)
    assert (third.premium_duration, third.required_duration) == (None, approx(1))


def test_an_extreme_inside_the_interval():
    # 1050 v² - 2000 v is least at v = 1 / 1.05.
    book = flat_book(Pasivos=[due(1, premiums=2000), due(2, 1050)])
    levels = group_of(book, rate=[(0.0, 0.02, 0.09)]).risk.provision_range.levels
    assert (levels[0].lower, levels[0].upper) == approx((-1000 / 1.05, -950), abs=1e-6)
    assert levels[0].interior and not levels[-1].interior


def test_spot_and_forward_rates():
    book, rates = flat_book(Pasivos=[due(3, 1)]), [(0.01, 0.02, 0.03), (0.03, 0.04, 0.06)]
    spot, forward = (
        group_of(book, kind=kind, rate=rates).risk.provision_range.levels[0]
        for kind in ("spot", "forward")
    )
    assert (spot.lower, spot.upper) == approx((1.06**-3, 1.03**-3))
    assert (forward.lower, forward.upper) == approx((1.06**-2 / 1.03, 1.03**-2 / 1.01))


def test_a_share_of_the_yield():
    found = group_of(flat_book(), yield_share=(0.5, 0.8, 1)).risk.provision_range
    assert found.rates == [approx((0.019, 0.0304, 0.038))]  # 95% of 4%.
    assert found.at_aversion is None


def test_what_is_missing_has_a_reason():
    risk = group_of(small_book()).risk
    assert (risk.asset_profile, risk.shocks, risk.provision_range) == (None, None, None)
    assert "Curva" in risk.missing["shocks"][0]
    assert "none is assumed" in risk.missing["provision_range"][0]
    assert group_of(flat_book()).risk.spreads[0].unknown_because == "no_market_value"
    at_par = changed(flat_book(0.03), "Activos", Valor_de_mercado=1000)
    assert group_of(at_par).risk.spreads[0].spread == approx(0.01)


@settings(max_examples=25)
@given(st.lists(st.integers(-1000, 1000), min_size=4, max_size=4), st.booleans())
def test_the_range_holds_every_path_and_narrows_with_alpha(amounts, forward):
    times, amounts = np.array([0.5, 1, 2, 20]), np.array(amounts, dtype=float)
    found = value_range(times, amounts, np.array([[0, 0.02, 0.08], [0.01, 0.03, 0.1]]), forward)
    a, b = np.array(list(product(np.linspace(0, 0.08, 81), np.linspace(0.01, 0.1, 91)))).T[
        ..., None
    ]
    later = (1 + b) ** (1 - times) / (1 + a) if forward else (1 + b) ** -times
    values = np.where(times <= 1, (1 + a) ** -times, later) @ amounts
    assert values.min() - 0.01 <= found.lower[0] <= values.min() + 1e-6
    assert values.max() - 1e-6 <= found.upper[0] <= values.max() + 0.01
    assert (np.diff(found.lower) > -1e-6).all() and (np.diff(found.upper) < 1e-6).all()


@settings(max_examples=25)
@given(st.floats(-0.5, 2), st.integers(1, 40))
def test_a_spread_is_recovered_from_its_price(spread, years):
    times = np.arange(1.0, years + 1)
    rates = 0.02 + times / 1000
    price = np.array([((1 + rates + spread) ** -times).sum()])
    found = solve_spreads(price, np.zeros(years, dtype=int), times, np.ones(years), rates)
    assert found[0] == approx(spread, abs=1e-9)
