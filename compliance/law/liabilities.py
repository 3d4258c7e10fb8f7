"""The group's payments and premiums."""

from compliance.finance.arrays import Stream
from compliance.i18n import message
from compliance.law.case import Case, once
from compliance.law.rulebook.measurement import Missing


@once
def all_payments(case: Case) -> Stream:
    """Past ones too: they serve the look-back windows."""
    rows = case.liabilities
    return Stream.of(rows.date, rows.benefits + rows.expenses)


@once
def payments(case: Case) -> Stream:
    future = all_payments(case).after(case.today)
    if not len(future):
        cell = case.liabilities.origin.cell("benefits")
        raise Missing.because(message("checks.gap.no_payments"), cell)
    return future


@once
def premiums(case: Case) -> Stream:
    return Stream.of(case.liabilities.date, case.liabilities.premiums).after(case.today)


@once
def net_payments(case: Case) -> Stream:
    return payments(case) - premiums(case)


@once
def covered_payments(case: Case) -> Stream:
    return Stream.of(case.liabilities.date, case.liabilities.equity_covered).after(case.today)
