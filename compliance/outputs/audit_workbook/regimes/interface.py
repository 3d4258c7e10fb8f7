"""What the rest of the audit workbook may ask of a regime."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import ClassVar

from compliance.law.case import Case
from compliance.law.rulebook.book import Law
from compliance.outputs.audit_workbook.cells.model import (
    AuditSheets,
    Curves,
    Figures,
    Givens,
    Layout,
    Links,
)
from compliance.outputs.audit_workbook.cells.newton import Equation
from compliance.outputs.audit_workbook.regimes.shared.measures import Measure
from compliance.portfolio.vocabulary import Method
from compliance.result.model import GroupResult


class Regime(ABC):
    """The formulas of one way of setting the maximum rate. Rows appear in the order given."""

    method: ClassVar[Method]
    # From the general rate onwards. They must include `max_rate` and `rate_cap`.
    figures: ClassVar[Figures]
    # By the name that a rule gives as its measure.
    measures: ClassVar[Mapping[str, Measure]]
    # By figure, the rates that Newton's steps find.
    equations: ClassVar[Mapping[str, Equation]] = {}
    # The regime's own sheets, by the shared sheet that they follow in the file.
    sheets_after: ClassVar[Mapping[Layout, Sequence[Layout]]] = {}
    # If not, a result with no general rate may simply not have needed it.
    always_states_general_rate: ClassVar[bool] = False

    @abstractmethod
    def add_rows(self, sheets: AuditSheets, case: Case, curves: Curves, scope: Links) -> None:
        """Adds a group's liabilities, and whatever else the regime's figures refer to."""

    def add_parameters(self, sheets: AuditSheets, law: Law) -> None:
        """Adds, once to a workbook, what it needs beyond the law of the valuation date."""
        return

    def given_rates(self, sheets: AuditSheets, case: Case) -> Givens:
        """The rates that are copied from the engine."""
        return {}

    def given_root_flags(self, case: Case) -> Givens:
        """Newton's steps find one root of an equation. Only the engine knows if it is unique."""
        return {}

    def add_product_figures(self, sheets: AuditSheets, result: GroupResult, scope: Links) -> None:
        """Sets the engine's figures beside the formulas of the rows that `add_rows` added."""
        return
