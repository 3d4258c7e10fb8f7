"""A proposal as rows of text, headings first, for the terminal and the web."""

from compliance.design.model import Proposal
from compliance.i18n import Translator

_TRADE_COLUMNS = ("action", "lot", "issuer", "maturity", "nominal", "cost")


def trade_rows(proposal: Proposal, say: Translator) -> list[list[str]]:
    return [[say(f"design.column.{name}") for name in _TRADE_COLUMNS]] + [
        [
            say(f"design.action.{each.action}"),
            each.lot,
            each.issuer or say(f"terms.class.{each.asset_class}"),
            say.format_field(each.maturity, "date"),
            say.format_field(each.nominal, "money"),
            say.format_field(None if each.action == "release" else each.cost, "money"),
        ]
        for each in proposal.trades
    ]


def standing_rows(proposal: Proposal, say: Translator) -> list[list[str]]:
    sides = {"before": proposal.before, "after": proposal.after}
    return [["", *(say(f"terms.{name}") for name in ("verdict", "max_rate", "provision"))]] + [
        [
            say(f"design.{name}"),
            say(f"terms.status.{side.status}"),
            say.format_field(side.max_rate, "ceiling"),
            say.format_field(side.provision, "money"),
        ]
        for name, side in sides.items()
        if side
    ]
