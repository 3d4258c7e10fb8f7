"""Gathers one group's analysis. A part that lacks data says why, and the others go on."""

from collections.abc import Callable
from functools import partial
from typing import Any

from compliance.i18n import Translator
from compliance.law.case import Case
from compliance.law.rulebook.measurement import Missing
from compliance.result import wording
from compliance.result.assumptions import RiskAssumptions
from compliance.result.risk import GroupRisk
from compliance.risk import market, scenarios
from compliance.risk.open_immunisation import open_immunisation
from compliance.risk.uncertain_rate import provision_range
from compliance.risk.variants import detached


def analyse(
    case: Case, checker: scenarios.Checker, assumed: RiskAssumptions, say: Translator
) -> GroupRisk:
    case = detached(case)
    parts: dict[str, Callable[[Case], Any]] = {
        "asset_profile": market.asset_profile,
        "liability_profile": market.liability_profile,
        "immunisation": market.immunisation,
        "spreads": market.spreads,
        "shocks": market.shocks,
        "open_immunisation": open_immunisation,
        "surrenders": partial(scenarios.surrenders, checker=checker),
        "downgrades": partial(scenarios.downgrades, checker=checker),
        "provision_range": partial(provision_range, assumed=assumed),
    }
    found, missing = {}, {}
    for name, part in parts.items():
        try:
            found[name] = part(case)
        except Missing as lack:
            missing[name] = [each.message for each in wording.notices(say, lack.gaps)]
    return GroupRisk(assumptions=assumed, curve=case.group.curve, missing=missing, **found)
