"""Whether each lot's category and issuer are admitted."""

from collections.abc import Iterator

import numpy as np

from compliance.law.assets.answers import Answer, Condition, declared, known, unless_blank
from compliance.law.case import Case
from compliance.portfolio.companies import company_key, company_keys
from compliance.portfolio.vocabulary import EQUITY, FILLERS, AssetClass


def category_conditions(case: Case) -> Iterator[Condition]:
    lots, law = case.lots, case.law
    classes = law.classes("admitted_classes")
    equity = lots.of_class(EQUITY)
    if case.regime.admits_equity and equity.any():
        classes += law.classes("equity_classes")
    listed = lots.of_class(classes)
    misplaced = equity & (not case.regime.admits_equity)
    yield Condition("equity_needs_durations", "asset_class", known(~misplaced))
    yield Condition("class_not_admitted", "asset_class", known(listed | misplaced))

    concerned = {
        "policy_follows_index": ~lots.blank("index"),
        "certain_flows": lots.of_class([AssetClass.STRUCTURED]),
        "limited_loss": lots.of_class([AssetClass.STRUCTURED]),
        "no_unwinding": lots.of_class([AssetClass.STRUCTURED]),
        "hedging": lots.of_class([AssetClass.DERIVATIVE]),
    }
    funds = listed & lots.of_class([AssetClass.GUARANTEED_FUND])
    if funds.any():
        prompt = lots.redemption_days <= law.number("guaranteed_fund_days")
        answer = unless_blank(lots, "redemption_days", prompt).only_for(funds)
        yield Condition("redemption_days", "redemption_days", answer)
        if law.flag("guaranteed_fund_is_fixed_income"):
            concerned["fixed_income_fund"] = funds
    for name, chosen in concerned.items():
        if (chosen & listed).any():
            yield Condition(name, name, declared(lots, name).only_for(chosen & listed))


def issuer_conditions(case: Case) -> Iterator[Condition]:
    lots = case.lots
    issued = ~lots.of_class([AssetClass.CASH])
    if (lots.policyholder_group == 1).any():
        unrelated = known(lots.policyholder_group != 1).only_for(issued)
        yield Condition("policyholder_group", "policyholder_group", unrelated)
    if case.group.policyholders:
        names = company_keys(case.group.policyholders)
        keys = list(map(company_key, lots.issuer.tolist()))
        related = np.array([key in names for key in keys], dtype=bool)
        unnamed = np.array([key in FILLERS for key in keys], dtype=bool) & ~related
        answer = Answer(~related & ~unnamed, related, {"issuer": unnamed})
        yield Condition("policyholder", "issuer", answer.only_for(issued))
