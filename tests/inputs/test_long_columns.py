"""A long column is read as a whole. It must come out as it does cell by cell."""

from datetime import date

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from compliance.inputs.cells import columns, raw
from compliance.inputs.formats.grid import Percent
from compliance.inputs.log import Log
from compliance.inputs.sheets.schema import sheets
from compliance.portfolio.cells import Cell

NUMBERS = [
    "",
    "0",
    "7",
    "-12",
    "1250",
    "1,5",
    "1.5",
    "1,250",
    "1.250",
    "0,035",
    "12,3456",
    "1.234,56",
    "1,234.56",
    "1.234.567",
    "1,2,3",
    "1.23,4",
    "5 €",
    "5 $",
    " 3",
    "1\n2",
    "-",
]
OTHERS = [
    "A-1",
    "a b",
    "1.0",
    "#N/A",
    "n.d.",
    "30/06/2027",
    "06/30/2027",
    "01/02/2027",
    "3 %",
    1.0,
    0.03,
    True,
    Percent(0.03, False),
    date(2027, 1, 2),
]


def parsed(field, cells, long_column):
    context = raw.Context(Log(), valuation_date=date(2026, 6, 30))
    rows = np.arange(2, len(cells) + 2)
    column = raw.RawColumn(
        sheets()["lots"].columns[field], Cell("A", 1, "B"), cells, rows, None, context
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(raw, "LONG_COLUMN", long_column)
        patch.setattr(columns, "LONG_COLUMN", long_column)
        values = list(map(str, columns.parse_column(column)))
    log, currencies = context.log, {code: sorted(at) for code, at in column.currencies.items()}
    return (
        values,
        log.problems,
        log.notices,
        currencies,
        context.month_first,
        context.assumed_day_first,
    )


@pytest.mark.parametrize("field", ["market_value", "coupon", "purchase_price", "id", "maturity"])
@given(st.lists(st.sampled_from(NUMBERS * 3 + OTHERS), min_size=1, max_size=4))
def test_the_shortcuts_change_nothing(field, cells):
    assert parsed(field, cells * 2, long_column=1) == parsed(field, cells * 2, long_column=10**9)
