"""The terminal's view of a result."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import starmap

from rich.cells import cell_len

from compliance.i18n import Translator
from compliance.report.headline import data_notices, headline_figures
from compliance.result.model import GroupResult, Result

_GAP = "   "


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], left: int) -> str:
    """The first `left` columns are text, and the rest figures. Rich's own table is slow to draw."""
    lines = [[" ".join(text.splitlines()) for text in row] for row in (headings, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]

    def padded(at: int, text: str) -> str:
        space = " " * (widths[at] - cell_len(text))
        return text + space if at < left else space + text

    head, *body = (_GAP.join(starmap(padded, enumerate(line))) for line in lines)
    return "\n".join([head, "─" * cell_len(head), *body, ""])


def summary(result: Result, say: Translator) -> str:
    columns = ("group", "method", "verdict", "max_rate", "provision", "breach_cost")
    rows = (
        (
            name,
            say(f"terms.method.{group.method}"),
            say(f"terms.status.{group.status}"),
            *headline_figures(group, result.language),
        )
        for name, group in result.groups.items()
    )
    lines = [
        say("cli.heading", entity=result.entity, day=result.valuation_date) + "\n",
        table([say(f"terms.{each}") for each in columns], rows, left=3),
    ]
    if result.status != "compliant":
        lines.append(say("terms.not_usable") + "\n")
    for name, group in result.groups.items():
        lines += _open_checks(name, group, say)
        if group.cash_remedy:
            lines.append(f"{name} · {say('design.cash_title')}\n  {group.cash_remedy.message}\n")
    lines += (say("cli.notice", text=each.message) + "\n" for each in data_notices(result))
    lines.append(say("cli.overall", status=say(f"terms.status.{result.status}").lower()))
    if count := len(result.notices) + sum(len(each.notices) for each in result.groups.values()):
        lines.append(say("cli.notices", count=count))
    return "\n".join(lines)


def _open_checks(name: str, group: GroupResult, say: Translator) -> Iterator[str]:
    """Checks held up by the same blank are told once."""
    titles: dict[tuple[str, str, str | None], list[str]] = {}
    for check in group.checks.values():
        if check.status in ("fail", "not_evaluable"):
            title = f"{check.title} ({check.citation})" if check.status == "fail" else check.title
            titles.setdefault((check.status, check.message, check.remedy), []).append(title)
    for (status, text, remedy), own in titles.items():
        yield f"{name} · {say(f'terms.status.{status}')} · {'; '.join(own)}\n  {text}\n  {remedy}\n"
