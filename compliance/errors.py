"""What a user can be told is wrong with the input."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from compliance.i18n import Language, Translator, message
from compliance.portfolio.cells import Cell, Remark


@dataclass(frozen=True)
class Problem:
    """One reason why the input cannot be used. `cell` is an address such as `C7`."""

    code: str
    sheet: str | None
    cell: str | None
    row: int | None
    column: str | None
    place: str
    cause: str
    mend: str

    def __str__(self) -> str:
        return f"{f'{self.place}: ' if self.place else ''}{self.cause} {self.mend}"


class InputError(Exception):
    """The input is unusable. `problems` lists every reason found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Refusal(Exception):
    """Problems that have no language yet."""

    def __init__(self, remarks: Iterable[Remark]) -> None:
        self.remarks = tuple(remarks)

    def in_language(self, language: Language) -> InputError:
        say = Translator(language)
        return InputError(_problem(remark, say) for remark in self.remarks)


@contextmanager
def problems_in(language: Language) -> Iterator[None]:
    """Turns the reader's refusals into the public `InputError`."""
    Translator(language)
    try:
        yield
    except Refusal as refused:
        raise refused.in_language(language) from None


def _problem(remark: Remark, say: Translator) -> Problem:
    cell = remark.cells[0] if remark.cells else None
    key, arguments = remark.message.key, remark.message.arguments
    return Problem(
        code=key.partition(".")[2],
        sheet=cell.sheet if cell else None,
        cell=cell.address if cell else None,
        row=cell.row if cell else None,
        column=cell.column if cell else None,
        place=say(cell.label) if cell else "",
        cause=say(key, **arguments),
        mend=say(f"{key}.mend", **arguments),
    )


def problem_remark(code: str, cell: Cell | None, arguments: dict[str, Any]) -> Remark:
    return Remark(message(f"problems.{code}", **arguments), (cell,) if cell else ())


def refusal(code: str, cell: Cell | None = None, /, **arguments: Any) -> Refusal:
    return Refusal([problem_remark(code, cell, arguments)])
