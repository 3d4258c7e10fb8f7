"""pandas DataFrames as a workbook. The column labels are row 1, and the first record row 2."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from math import isfinite
from typing import Any

import numpy as np
import pandas as pd

from compliance.errors import refusal
from compliance.inputs import limits
from compliance.inputs.formats.grid import Book, Broken, Grid
from compliance.inputs.formats.opening import LoadedDocument
from compliance.portfolio.cells import Cell


def document_of(frames: Mapping[str, Any]) -> LoadedDocument:
    by_name = {str(name): frame for name, frame in frames.items()}
    return LoadedDocument("DataFrames", b"", Book([*by_name], lambda x: _grid(x, by_name[x])))


def _grid(name: str, frame: Any) -> Grid:
    if isinstance(frame, Mapping | pd.Series):
        return Grid(name, [[_cell(label), _cell(value)] for label, value in frame.items()])
    if not isinstance(frame, pd.DataFrame) or frame.columns.nlevels > 1:
        raise refusal("not_a_frame", Cell(name))
    if len(frame) > limits.ROWS:
        raise refusal("too_many_rows", Cell(name), limit=limits.ROWS)
    # An index of bare integers only counts the rows. Any other holds data.
    if any(frame.index.names) or not pd.api.types.is_integer_dtype(frame.index):
        frame = frame.reset_index(allow_duplicates=True, names=[x or "" for x in frame.index.names])
    columns = [[_cell(label), *map(_cell, _values(column))] for label, column in frame.items()]
    return Grid(name, [list(cells) for cells in zip(*columns, strict=True)])


def _values(column: Any) -> Any:
    """Widened as it stands, a single-precision 0.03 would be 0.029999999329."""
    if str(column.dtype).lower() == "float32":
        return [x if pd.isna(x) else float(str(np.float32(x))) for x in column]
    return column.tolist()


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        return str(value)
    if not pd.api.types.is_scalar(value):
        return Broken("error_cell", str(value)[:80])
    if pd.isna(value):
        return ""
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, int | np.integer) and abs(int(value)) >= 2**53:
        return str(value)  # A code that a float would round.
    if isinstance(value, int | float | Decimal | np.integer | np.floating):
        return float(value) if isfinite(value) else Broken("error_cell", str(value))
    return _day_or_text(value)


def _day_or_text(value: Any) -> Any:
    if isinstance(value, pd.Period):
        return value.end_time.date()
    if isinstance(value, datetime | np.datetime64):
        moment = pd.Timestamp(value).floor("s").to_pydatetime()
        # As text, the reader settles its day in Madrid.
        return moment.isoformat() if moment.tzinfo else moment
    return value if isinstance(value, date) else str(value)
