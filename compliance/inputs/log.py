"""What the reader has to tell: problems that stop the run, doubts, notices and interpretations."""

from collections.abc import Container, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from compliance.errors import Refusal, problem_remark
from compliance.i18n import message
from compliance.portfolio.cells import Cell, Remark, WorkbookDoubt, doubt, notice

UNREAD = "data.unread"


@dataclass
class Log:
    """`harmless` lists the sheets and headings that were left unread and raised no doubt."""

    problems: list[Remark] = field(default_factory=list)
    doubts: list[WorkbookDoubt] = field(default_factory=list)
    notices: list[Remark] = field(default_factory=list)
    interpretations: list[Remark] = field(default_factory=list)
    harmless: list[Cell] = field(default_factory=list)

    def take_over(self, other: "Log") -> None:
        for name, entries in vars(other).items():
            getattr(self, name).extend(entries)

    def without_rows(self, rows: Container[tuple[str, int | None]]) -> "Log":
        """Leaves out what is said of those rows alone, each given with its sheet."""

        def kept(remarks: list[Remark]) -> list[Remark]:
            cells = ([x for x in each.cells if (x.sheet, x.row) not in rows] for each in remarks)
            pairs = zip(remarks, cells, strict=True)
            return [replace(each, cells=tuple(own)) for each, own in pairs if own or not each.cells]

        return replace(self, problems=kept(self.problems), notices=kept(self.notices))

    def refuse(self, code: str, cell: Cell | None, /, **arguments: Any) -> None:
        self.problems.append(problem_remark(code, cell, arguments))

    def doubt(
        self, check: str, code: str, cells: Iterable[Cell], group: str | None, /, **arguments: Any
    ) -> None:
        self.doubts.append(WorkbookDoubt(check, doubt(code, cells, **arguments), group))

    def notify(self, code: str, cells: Iterable[Cell], /, **arguments: Any) -> None:
        self.notices.append(notice(code, cells, **arguments))

    def interpret(self, code: str, cells: Iterable[Cell], /, **arguments: Any) -> None:
        self.interpretations.append(Remark(message(f"reader.{code}", **arguments), tuple(cells)))

    def stop_on_problems(self) -> None:
        """Problems come in reading order: by sheet, then row, then column."""
        if not self.problems:
            return
        cells = [each.cells[0] if each.cells else Cell("") for each in self.problems]
        sheets = {name: at for at, name in enumerate(dict.fromkeys(cell.sheet for cell in cells))}
        keys = [(sheets[x.sheet], x.row or 0, (x.letter or "").rjust(3)) for x in cells]
        raise Refusal(self.problems[at] for at in sorted(range(len(keys)), key=keys.__getitem__))
