"""The workbook's curves, EIOPA's beside them, and the cells that name one."""

from collections.abc import Mapping

import numpy as np

from compliance.finance.curves import Curve
from compliance.inputs.eiopa import WITH_ADJUSTMENT, WITHOUT_ADJUSTMENT, curve_name
from compliance.inputs.sheets.names import identity_key
from compliance.inputs.sheets.records import Records
from compliance.inputs.validation.references import Names, refuse_repeats
from compliance.portfolio.vocabulary import EURO

_CURVE_FIELDS = (
    ("general", "risk_free_curve"),
    ("groups", "curve"),
    ("groups", "risk_free_curve"),
    ("lots", "purchase_curve"),
)
# EIOPA publishes five decimals.
_SAME_RATE = 5e-6


def resolve_curves(book: Mapping[str, Records], published: Mapping[str, Curve]) -> dict[str, Curve]:
    """Rewrites each cell that names a curve with the curve's own spelling, or its default."""
    records = book["curves"]
    own = _own_curves(records)
    by_key = {identity_key(name): curve for name, curve in published.items()}
    for name in [each for each in own if identity_key(each) in by_key]:
        _refuse_disagreement(records, name, by_key[identity_key(name)])
    curves = {name: x for name, x in own.items() if identity_key(name) not in by_key} | dict(
        published
    )
    names, spelling = Names(list(curves), records.whole), np.array([*curves, ""], dtype=object)
    for key, field in _CURVE_FIELDS:
        book[key].columns[field] = spelling[names.resolve(book[key], field, "unknown_curve")]
    groups = book["groups"]
    if len(own) == 1:
        unnamed = (groups["curve"] == "") & (groups["currency"] == EURO)
        groups["curve"][unnamed] = spelling[names.find(*own)]
    if published:
        general = book["general"]["risk_free_curve"]
        general[general == ""] = WITH_ADJUSTMENT
        for at, currency in enumerate(groups["currency"]):
            default = curve_name(WITH_ADJUSTMENT, currency)
            if currency != EURO and default in published and not groups["risk_free_curve"][at]:
                groups["risk_free_curve"][at] = default
    _doubt_borrowed_curves(groups, book["general"])
    return curves


def _doubt_borrowed_curves(groups: Records, general: Records) -> None:
    """A curve is one currency's, so a group in another cannot be valued on the euro's."""
    in_euros = groups["currency"] == EURO
    euro_curves = {*groups["curve"][in_euros], *groups["risk_free_curve"][in_euros]}
    euro_curves |= {*general["risk_free_curve"], WITH_ADJUSTMENT, WITHOUT_ADJUSTMENT}
    for field in ("curve", "risk_free_curve"):
        for at in np.flatnonzero(~in_euros).tolist():
            if (name := groups[field][at]) and name in euro_curves:
                cells, currency = [groups.cell(field, at)], groups["currency"][at]
                groups.log.doubt(
                    "data.curve",
                    "euro_curve",
                    cells,
                    groups["id"][at],
                    name=name,
                    currency=currency,
                )


def _own_curves(records: Records) -> dict[str, Curve]:
    """`Mercado` and `mercado` are one curve: apart, each would silently lack the other's terms."""
    first: dict[str, str] = {}
    names = records["name"]
    names[:] = [first.setdefault(identity_key(name), name) for name in names]
    terms = records["term"]
    keys = [
        (x, term) if x and not np.isnan(term) else "" for x, term in zip(names, terms, strict=True)
    ]
    refuse_repeats(records, keys, "term", "repeated_term")
    order = np.argsort(terms, kind="stable")
    rows = {name: order[names[order] == name] for name in first.values() if name}
    return {name: Curve(name, terms[own], records["rate"][own]) for name, own in rows.items()}


def _refuse_disagreement(records: Records, name: str, published: Curve) -> None:
    if len(published.terms):
        theirs = published.at(records["term"])
        differs = (records["name"] == name) & (np.abs(records["rate"] - theirs) > _SAME_RATE)
        first_only = differs & (np.cumsum(differs) == 1)
        records.refuse(
            first_only, "eiopa_disagrees", "rate", value=records["rate"], published=theirs
        )
