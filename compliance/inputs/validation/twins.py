"""Lots that two files may both list, each under an Id of its own."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from compliance.inputs.sheets.records import Records
from compliance.portfolio.cells import StackedOrigin, WorkbookDoubt, doubt


def doubt_twin_lots(lots: Records, groups: Sequence[str]) -> None:
    """`groups` gives each lot's. Counted twice, a lot could cover payments that it does not."""
    if not isinstance(lots.origin, StackedOrigin):
        return
    size = np.nan_to_num(np.where(np.isnan(lots["nominal"]), lots["market_value"], lots["nominal"]))
    keys = zip(groups, lots["asset_class"], lots["maturity"].tolist(), size.round(2), strict=True)
    alike: dict[object, list[int]] = {}
    for at, key in enumerate(keys):
        twin = next((x for x in alike.setdefault(key, []) if _may_be_one(lots, x, at)), None)
        if twin is None:
            alike[key].append(at)
            continue
        cells = [lots.cell("id", at), lots.cell("id", twin)]
        said = doubt("twin_lots", cells, lot=lots["id"][at], other=lots["id"][twin])
        found = WorkbookDoubt("data.holdings", replace(said, lot=lots["id"][at]), groups[at])
        lots.log.doubts.append(found)


def _may_be_one(lots: Records, one: int, other: int) -> bool:
    tables = {lots.origin.place(int(lots.rows[at]))[0] for at in (one, other)}
    return len(tables) > 1 and len({lots["isin"][one], lots["isin"][other]} - {""}) < 2
