"""The verdicts and figures that the pages of every format-1 dossier print, in this order.

A later release words its dossiers differently and cannot rebuild an older one's prose, so it looks
for these. They are part of the format: a template that stops printing them needs a new format.
"""

from collections.abc import Iterator, Sequence

from compliance.audit.page_text import Text
from compliance.audit.unpacking import Page
from compliance.i18n import Message, Translator, message
from compliance.portfolio.vocabulary import Method
from compliance.report.headline import headline_figures
from compliance.result.model import Check, GroupResult, Result
from compliance.result.wording import figure
from compliance.rulebook.schema import is_doubt

_SIGNS = {"at_most": "≤", "at_least": "≥", "above": ">"}
_WORKING = (
    ("net_asset_value", "money"),
    ("mean_net_yield", "rate"),
    ("method_rate", "ceiling"),
    ("max_rate", "ceiling"),
    ("provision", "money"),
    ("fallback_provision", "money"),
    ("breach_cost", "money"),
)


def _headline(group: GroupResult, result: Result) -> str:
    status = Translator(result.language)(f"terms.status.{group.status}")
    return " ".join([status, *headline_figures(group, result.language)])


def _check_row(check: Check, say: Translator) -> str:
    has_margin = check.unit not in ("flag", "count")
    sign = _SIGNS.get(check.comparison, "") if has_margin and check.limit is not None else ""
    limit = sign + figure(say, check.limit, check.unit, is_limit=True)
    if check.band:
        limit = " – ".join(map(say.number, check.band))
    margin = figure(say, check.margin if has_margin else None, check.unit, is_limit=True)
    mark = "" if check.source == "boe" else f"({say(f'terms.source.{check.source}')})"
    status = say(f"terms.status.{check.status}")
    return " ".join(
        [check.citation, mark, figure(say, check.value, check.unit), limit, margin, status]
    )


def statements(result: Result) -> Iterator[str]:
    say = Translator(result.language)
    yield f"{say.long_date(result.valuation_date)} {say(f'terms.status.{result.status}')}"
    yield from (_headline(group, result) for group in result.groups.values())
    for group in result.groups.values():
        say = Translator(result.language, group.currency)
        yield _headline(group, result)
        yield from (
            _check_row(check, say)
            for name, check in group.checks.items()
            if check.status != "not_applicable" and not is_doubt(name)
        )
        for name, form in _WORKING:
            # Under the general rate there is nothing to fall back on.
            if group.method == Method.GENERAL and name in ("fallback_provision", "breach_cost"):
                continue
            if (value := getattr(group.figures, name)) is not None:
                yield say.format_field(value, form)


def missing_statements(result: Result, pages: Sequence[Page]) -> Iterator[Message]:
    printed, position = Text(" ".join(page.text for page in pages)).characters, 0
    for statement in statements(result):
        wanted = Text(statement).characters
        at = printed.find(wanted, position)
        # A figure that merely ends a longer one is not that figure.
        while at > 0 and wanted[0].isdigit() and printed[at - 1] in "0123456789.,-":
            at = printed.find(wanted, at + 1)
        if at < 0:
            yield message("audit.text_missing", expected=statement)
        else:
            position = at + len(wanted)
