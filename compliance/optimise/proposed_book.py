"""`propuesta.xlsx`: the group after the trades, and how it differs from the user's workbook."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from compliance.i18n import Language, message
from compliance.law.assets.lot_values import is_cash
from compliance.law.case import Case
from compliance.optimise.doubts import OF_NO_LOT
from compliance.optimise.model import Trade
from compliance.outputs.workbooks.extract import records_by_sheet
from compliance.outputs.workbooks.template import workbook_bytes
from compliance.portfolio.cells import Remark
from compliance.portfolio.custody import custody_of_group
from compliance.portfolio.model import Explanations

_MARK = "propuesta"


@dataclass(frozen=True)
class ProposedBook:
    before: Case
    after: Case
    trades: list[Trade]

    @cached_property
    def _bought(self) -> list[str]:
        return [each.lot for each in self.trades if each.action == "buy"]

    @cached_property
    def _outdates_custody(self) -> bool:
        """Only the custodian can state that a security is held, so no row is ever added."""
        securities = ~is_cash(self.after) | ~self.after.lots.blank("isin")
        return not set(self.after.lots.id[securities]).isdisjoint(self._bought)

    @cached_property
    def _explanations(self) -> Explanations:
        rows = self.after.explanations
        return rows.take(np.isin(rows.lot, ["", *self.after.lots.id]))

    def content(self, language: Language) -> bytes:
        original = self.before.portfolio
        position = original.groups.index(self.before.group)
        custody = custody_of_group(original, position)
        portfolio = replace(
            self.after.portfolio,
            settings=replace(original.settings, simulation=_MARK),
            custody=custody.take(slice(0)) if self._outdates_custody else custody,
            explanations=self._explanations,
        )
        records = records_by_sheet(portfolio, position, language)
        return workbook_bytes(
            {key: [x.values for x in rows] for key, rows in records.items()}, language
        )

    def remarks(self, explained: Collection[str]) -> Iterator[Remark]:
        """`explained` names the doubts settled after the trades. Cells are the original's."""
        group, original = self.before.group, self.before.portfolio
        for name in ("applied_rate", "booked_provision"):
            if (value := getattr(self.after.group, name)) != getattr(group, name):
                yield Remark(message(f"design.adjust.{name}", value=value), (group.cell(name),))
        if len(original.custody) and self._outdates_custody:
            yield Remark(message("design.custody_left_out"))
        if original.settings.simulation not in (None, _MARK):
            cell = original.settings.origin.cell("simulation")
            yield Remark(message("design.already_simulated"), (cell,))
        written, kept = self.before.explanations, self._explanations
        if (gone := ~np.isin(written.row, kept.row)).any():
            yield Remark(message("design.explanation_left_out"), written.cells("text", gone))
        of_all_lots = kept.blank("lot") & np.isin(kept.check, [*{*explained} - {*OF_NO_LOT}])
        if self.trades and of_all_lots.any():
            yield Remark(message("design.explanation_extended"), kept.cells("text", of_all_lots))
