"""`provisiones.csv`: a row per insured. It is personal data, and is never attached to a dossier."""

import csv
from collections.abc import Iterable, Iterator
from io import StringIO
from itertools import chain

import numpy as np

from compliance.engine.insured import InsuredGroup
from compliance.finance.arrays import Floats
from compliance.i18n import Translator

_COLUMNS = (
    "group", "policy", "row", "provision_rate", "benefits_value", "premiums_value", "unfloored",
    "surrender_value", "provision", "premium_rate", "single_premium", "level_premium",
)  # fmt: skip


def _as_text(text: str) -> str:
    """A spreadsheet would run a cell that starts with one of these."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text


def _figures(values: Floats, places: int, mark: str) -> list[str]:
    texts = "\n".join(map(f"{{:z.{places}f}}".format, values.tolist()))
    return texts.replace("nan", "").replace(".", mark).split("\n")


def _rows(group: InsuredGroup, mark: str) -> Iterator[tuple[object, ...]]:
    policies = group.projection.policies
    unknown = np.full(len(policies), np.nan)
    valuation, premiums = group.valuation(), group.premiums() or (unknown, unknown)
    values = [unknown] * 3 + [policies.surrender_value, unknown]
    if valuation:
        values = [
            valuation.benefits,
            valuation.premiums,
            valuation.unfloored,
            policies.surrender_value,
            valuation.provisions,
        ]
    rates = np.array([group.ceiling and group.ceiling.rate, group.premium_rate], dtype=np.float64)
    provision_rate, premium_rate = ([each] * len(policies) for each in _figures(rates, 10, mark))
    return zip(
        [_as_text(group.case.group.id)] * len(policies),
        map(_as_text, policies.id),
        policies.row.tolist(),
        provision_rate,
        *(_figures(each, 2, mark) for each in values),
        premium_rate,
        *(_figures(each, 2, mark) for each in premiums),
        strict=True,
    )


def insured_listing(groups: Iterable[InsuredGroup], say: Translator) -> bytes:
    """As Excel of that language opens it: in Spanish, with semicolons and decimal commas."""
    mark = say.decimal(0, 1)[1]
    parts = [[[say(f"listings.{name}") for name in _COLUMNS]]]
    content = ["\N{BYTE ORDER MARK}".encode()]
    for rows in chain(parts, (_rows(group, mark) for group in groups)):
        text = StringIO()
        csv.writer(text, delimiter=";" if mark == "," else ",").writerows(rows)
        content.append(text.getvalue().encode())
    return b"".join(content)
