"""Curve values, durations and key-point shocks against QuantLib."""

import numpy as np
import QuantLib as ql
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from compliance.finance.curves import Curve, present_value
from compliance.finance.risk import Position, years_affected

TODAY, COUNTER = ql.Date(30, 6, 2026), ql.Actual365Fixed()
terms = st.integers(1, 60 * 365)
rates = st.integers(-100, 1200).map(lambda points: points / 1e4)
curves = st.dictionaries(terms, rates, min_size=1, max_size=8)
flows = st.dictionaries(terms, st.integers(1, 10**7), min_size=1, max_size=12)
cash = st.integers(0, 10**6)


def position(amounts, nodes, held=0):
    known = sorted(nodes)
    curve = Curve("test", np.array(known) / 365, np.array([nodes[each] for each in known]))
    times = np.array(list(amounts)) / 365
    return Position(times, np.array(list(amounts.values()), float), curve, held)


def linear(nodes, day):
    padded = {0: nodes[min(nodes)], **dict(sorted(nodes.items())), 10**5: nodes[max(nodes)]}
    return ql.LinearInterpolation(list(padded), list(padded.values()))(day)


def annual(rate):
    return ql.InterestRate(rate, COUNTER, ql.Compounded, ql.Annual)


def value(amounts, *added_curves):
    return sum(
        amount
        * annual(sum(linear(each, day) for each in added_curves)).discountFactor(TODAY, TODAY + day)
        for day, amount in amounts.items()
    )


@given(flows, curves, cash)
def test_value_on_a_curve(amounts, nodes, held):
    ours, expected = position(amounts, nodes, held), value(amounts, nodes)
    assert ours.rates.tolist() == approx([linear(nodes, day) for day in amounts], abs=1e-14)
    assert present_value(ours.times, ours.amounts, ours.rates) == approx(expected, rel=1e-12)
    assert ours.value == approx(expected + held, rel=1e-12)


@given(flows, rates, cash)
def test_modified_duration_on_a_flat_curve(amounts, rate, held):
    leg = [ql.SimpleCashFlow(amount, TODAY + day) for day, amount in sorted(amounts.items())]
    duration = ql.CashFlows.duration(leg, annual(rate), ql.Duration.Modified, False, TODAY)
    worth = ql.CashFlows.npv(leg, annual(rate), False, TODAY, TODAY)
    ours = position(amounts, {365: rate}, held)
    assert ours.modified_duration == approx(duration * worth / (worth + held), rel=1e-12)


def test_modified_duration_takes_each_flow_at_its_own_rate():
    ours = position({365: 100, 730: 200}, {365: 0.02, 730: 0.04}, 50)
    expected = (100 / 1.02**2 + 2 * 200 / 1.04**3) / (100 / 1.02 + 200 / 1.04**2 + 50)
    assert ours.modified_duration == approx(expected, rel=1e-13)


@given(flows, curves, cash, st.sets(terms, max_size=3), st.sampled_from([0.01, -0.01]))
def test_key_point_shocks(amounts, nodes, held, between, shock):
    points, before = sorted({min(amounts), max(amounts)} | between), value(amounts, nodes)
    shocks = [{each: shock * (each == point) for each in points} for point in points]
    expected = [(before - value(amounts, nodes, each)) / (before + held) for each in shocks]
    losses = position(amounts, nodes, held).relative_losses(np.array(points) / 365, shock)
    assert losses.tolist() == approx(expected, abs=1e-12)


def test_years_affected_run_from_neighbour_to_neighbour():
    assert years_affected(np.array([1.0, 3.0, 7.0, 12.0])).tolist() == [
        3 - 1,
        7 - 1,
        12 - 3,
        12 - 7,
    ]
    assert years_affected(np.array([5.0])).tolist() == [0]
