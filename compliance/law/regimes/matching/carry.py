"""Casamiento: how flows and balances are carried from one month-end to the next."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from compliance.finance.arrays import Dates, Floats, Ints, Stream, sum_by
from compliance.finance.dates import ONE_DAY, day_in, month_end, month_of
from compliance.i18n import message
from compliance.law.case import Case
from compliance.law.provision.general_rate import general_rate
from compliance.portfolio.cells import Remark
from compliance.portfolio.vocabulary import FILLERS, BalanceMode, Contract, fold


def uncontracted_forwards(case: Case) -> list[Remark]:
    """Forward rates count only if contracted on a regulated market or by a swap (Orden
    EHA/339/2007, art. 2.1), so each one still to run must name its contract."""
    forwards = case.forward_rates
    running = forwards.end > case.today
    unnamed = np.array([fold(each) in FILLERS for each in forwards.reference], dtype=bool)
    cells = forwards.cells("contract", running & ~np.isin(forwards.contract, list(Contract)))
    cells += forwards.cells("reference", running & unnamed)
    return [Remark(message("checks.gap.no_contract"), cells)] if cells else []


def log_growth(case: Case, dates: Dates, multiple: float = 1.0) -> Floats:
    """Log of what 1 grows to by each date: at insured forward rates, else at the general rate."""
    case.law.rely_on("reinvestment_rate")
    forwards, times = case.forward_rates, case.times(dates)
    flat = np.log1p(multiple * general_rate(case))
    starts = np.maximum(case.times(forwards.start), 0.0)
    insured = np.maximum(np.minimum(times[:, None], case.times(forwards.end)) - starts, 0.0)
    return np.asarray(flat * times + insured @ (np.log1p(multiple * forwards.rate) - flat))


@dataclass(frozen=True)
class Carry:
    """The months from the valuation date to that of `last_day`."""

    case: Case
    last_day: np.datetime64

    @cached_property
    def ends(self) -> Dates:
        return month_end(
            np.arange(int(month_of(self.case.today + ONE_DAY)), int(month_of(self.last_day)) + 1)
        )

    @cached_property
    def _growth(self) -> Floats:
        return log_growth(self.case, self.ends)

    @cached_property
    def on_surplus(self) -> Floats:
        return np.exp(np.diff(self._growth, prepend=0.0))

    @cached_property
    def on_deficit(self) -> Floats:
        growth = log_growth(self.case, self.ends, self.case.law.number("deficit_rate_multiple"))
        return np.exp(np.diff(growth, prepend=0.0))

    def month(self, dates: Dates) -> Ints:
        return np.asarray(month_of(dates) - month_of(self.ends[0]))

    def to_month_end(self, dates: Dates, paid: bool) -> Floats:
        """What 1 received, or paid, on each date counts for at the end of its month."""
        days = dates
        if self.case.group.balance_mode == BalanceMode.SIMPLIFIED:
            payment_day = int(self.case.law.number("simplified_payment_day"))
            days = day_in(month_of(dates), payment_day) if paid else month_end(month_of(dates))
        return np.asarray(np.exp(self._growth[self.month(dates)] - log_growth(self.case, days)))

    def by_month(self, stream: Stream, weights: Floats | float = 1.0) -> Floats:
        return sum_by(self.month(stream.dates), stream.amounts * weights, len(self.ends))

    def within(self, stream: Stream) -> Stream:
        return stream.where(stream.dates <= self.ends[-1])

    def net(self, received: Stream, paid: Stream) -> Floats:
        inflows = self.by_month(received, self.to_month_end(received.dates, paid=False))
        return inflows - self.by_month(paid, self.to_month_end(paid.dates, paid=True))

    def balances(self, opening: float, net: Floats) -> Floats:
        """A loop over months, since each month's rate depends on the sign of the last balance."""
        balance, result = opening, []
        for flow, up, down in zip(
            net.tolist(), self.on_surplus.tolist(), self.on_deficit.tolist(), strict=True
        ):
            balance = balance * (up if balance >= 0 else down) + flow
            result.append(balance)
        return np.array(result)
