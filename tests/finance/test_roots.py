"""Yearly flows are a polynomial in 1 + rate, so their roots are known."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from compliance.finance.roots import all_rates
from compliance.finance.yields import solve_yields
from tests.finance.support import solve


def yearly(amounts):
    return all_rates(np.arange(len(amounts), dtype=float), np.array(amounts, float))


def flows_with_roots(*percents):
    """Whole amounts, so that a repeated root is exactly that."""
    amounts = np.array([-1])
    for percent in percents:
        amounts = np.convolve(amounts, [100, -100 - percent])
    return amounts


@settings(max_examples=200)
@given(st.lists(st.integers(-1000, 1000), min_size=2, max_size=25))
def test_the_roots_numpy_finds(amounts):
    roots = np.roots(amounts)
    roots = roots[roots.real > 0]
    # numpy cannot tell whether a repeated root is real.
    assume((np.abs(roots[:, None] - roots) < 1e-3).sum() == len(roots))
    expected = np.sort(roots[roots.imag == 0].real) - 1
    assert yearly(amounts) == approx(expected.tolist(), rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("apart", [1e-2, 1e-3, 1e-4, 1e-5])
def test_two_close_roots(apart):
    assert yearly(-1000 * np.poly([1.05, 1.05 + apart])) == approx([0.05, 0.05 + apart], abs=1e-9)


@pytest.mark.parametrize("percents", [(4, 5, 6), (3, 4, 5, 6), (0, 3, 6, 9, 12)])
def test_a_cluster_of_roots(percents):
    assert yearly(flows_with_roots(*percents)) == approx([p / 100 for p in percents], abs=1e-8)


@settings(max_examples=50)
@given(st.integers(-50, 100), st.sampled_from([1e-4, 1, 1e6]))
def test_a_double_root_comes_twice(percent, scale):
    roots = yearly(scale * flows_with_roots(percent, percent))
    assert roots == approx([percent / 100] * 2, abs=1e-8)


@pytest.mark.parametrize(
    ("percents", "expected"),
    [
        ((0, 0), [0, 0]),
        ((5, 5, 20), [0.05, 0.05, 0.2]),
        ((5, 5, 40, 40), [0.05, 0.05, 0.4, 0.4]),
        ((5, 5, 5), [0.05]),
        ((0, 0, 0), [0]),
        ((5, 5, 5, 5), [0.05, 0.05]),
    ],
)
def test_a_repeated_root_comes_once_if_it_crosses_and_twice_if_not(percents, expected):
    assert yearly(flows_with_roots(*percents)) == approx(expected, abs=1e-8)


@pytest.mark.parametrize("percents", [(5, 5), (5, 5, 5, 5), (5, 5, 8, 8)])
def test_a_value_that_nearly_touches_zero_has_no_root(percents):
    # Minus a square, less a little more, is negative at every rate.
    amounts = flows_with_roots(*percents).astype(float)
    amounts[-1] *= 1 + 1e-10
    assert yearly(amounts) == []


@pytest.mark.parametrize("amounts", [[], [0, 0], [-1, -2], [1, 0, 2]])
def test_flows_of_one_sign_have_no_root(amounts):
    assert yearly(amounts) == []


def test_thousands_of_changes_of_sign():
    # Each payment comes back a day later with 5% a year on it.
    amounts = np.tile([-100, 100 * 1.05 ** (1 / 365)], 2000)
    assert all_rates(np.arange(4000) / 365, amounts) == approx([0.05], abs=1e-9)


def test_flows_that_cancel_on_one_day_add_no_root():
    solved = solve(100, [1.0, 9.0, 9.0, 9.0], [105, 0.3, -0.1, -0.2])
    assert solved.rates[0] == approx(0.05, abs=1e-12)


def test_an_unknown_amount_is_not_taken_for_zero():
    assert np.isnan(solve(100, [1.0, 2.0], [105, np.nan]).rates[0])


def test_each_investment_of_a_batch_is_solved_on_its_own():
    paid = np.array([100, np.nan, 100, 1000, 50, -100, 100])
    owner = np.array([0, 1, 2, 2, 3, 3, 5, 6])
    times = np.array([1.0, 1, 1, 2, 1, 2, 1, 2])
    amounts = np.array([103.0, 7, -10, 132, 2250, -1260, -104, 144])
    solved = solve_yields(paid, owner, times, amounts)
    expected = [0.03, np.nan, 0.1, np.nan, np.nan, 0.04, 0.2]  # 100 x 1.1² + 10 x 1.1 = 132
    assert solved.rates.tolist() == approx(expected, abs=1e-12, nan_ok=True)
    assert solved.unsettled == {3: approx([0.05, 0.2], abs=1e-12), 4: []}
