"""A proposal as rows of text, headings first, for the terminal and the web."""

from compliance.i18n import Translator
from compliance.law.rulebook.schema import is_doubt
from compliance.optimise.model import Proposal, Standing, Trade
from compliance.result.model import Check

_TRADE_COLUMNS = ("action", "lot", "issuer", "maturity", "nominal", "cost")


def trade_rows(proposal: Proposal, say: Translator) -> list[list[str]]:
    return [[say(f"design.column.{name}") for name in _TRADE_COLUMNS]] + [
        [
            _action(each, say),
            each.lot,
            each.issuer or say(f"terms.class.{each.asset_class}"),
            say.format_field(each.maturity, "date"),
            say.format_field(each.nominal, "money"),
            say.format_field(None if each.action == "release" else each.cost, "money"),
        ]
        for each in proposal.trades
    ]


def _action(trade: Trade, say: Translator) -> str:
    """Cash is not bought or sold."""
    moves_cash = trade.asset_class == "tesorería" and trade.action != "release"
    return say(f"design.action.{trade.action}" + (".cash" if moves_cash else ""))


def standing_rows(proposal: Proposal, say: Translator) -> list[list[str]]:
    sides = {"before" if proposal.after else "today": proposal.before, "after": proposal.after}
    return [["", *(say(f"terms.{name}") for name in ("verdict", "max_rate", "provision"))]] + [
        [
            say(f"design.{name}"),
            say(f"terms.status.{side.status}"),
            _figure(side, side.max_rate, "ceiling", say),
            _figure(side, side.provision, "money", say),
        ]
        for name, side in sides.items()
        if side
    ]


def _figure(side: Standing, value: float | None, form: str, say: Translator) -> str:
    """Starred where it may not be used, as in a result."""
    usable = value is None or side.status == "compliant"
    return say.format_field(value, form) + ("" if usable else "*")


def remark_sections(proposal: Proposal, say: Translator) -> list[tuple[str, list[str]]]:
    """Each heading that has something under it, with its lines."""
    sections = {
        "doubts": [
            f"{each.title}. {each.message}" + ("" if proposal.after else f" {each.remedy}")
            for name, each in proposal.doubts.items()
            if each != proposal.checks.get(name)
        ],
        "explanations": _explanation_lines(proposal, say),
        "warnings": [each.message for each in proposal.warnings],
        "notices": [each.message for each in proposal.notices],
    }
    return [(say(f"design.heading.{name}"), lines) for name, lines in sections.items() if lines]


def _explanation_lines(proposal: Proposal, say: Translator) -> list[str]:
    """Each doubt of the proposed workbook, with what the insurer says of it."""
    return [
        say(
            "design.explained",
            title=check.title,
            doubts=" ".join(doubt.message for doubt in each.doubts),
            text=each.text,
        )
        for check in proposal.explained.values()
        for each in check.explanations
    ]


def remedy_of(check: Check, name: str) -> str | None:
    """A failed check's own remedy is for a portfolio that is held, so only a doubt's is told."""
    return check.remedy if is_doubt(name) else None
