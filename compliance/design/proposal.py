"""The one path from inputs and a brief to a proposal."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from compliance.design.brief import Brief
from compliance.design.model import PROPOSAL_BOOK, PROPOSAL_JSON, Proposal, Standing, Trade
from compliance.design.search import Found, open_checks, search
from compliance.design.trades import departures, obstacle, trades_to
from compliance.design.universe import rejections, universe_of
from compliance.engine.evaluation import cases_of
from compliance.engine.judging import judgements_of
from compliance.engine.run import portfolio_of, product_rulebook, run
from compliance.i18n import Language, Translator, message
from compliance.methods import provision
from compliance.methods.assets import asset_receipts, opening_cash
from compliance.methods.case import Case, gaps_of, if_known, require
from compliance.methods.liabilities import payments
from compliance.portfolio.cells import Cell, Remark
from compliance.result import wording
from compliance.result.model import overall_status
from compliance.rulebook.measurement import Missing
from compliance.workbook.candidates import Candidates, cash_alone, read_candidates
from compliance.workbook.containers.opening import Document
from compliance.workbook.extract import group_position, records_by_sheet
from compliance.workbook.inputs import Inputs
from compliance.workbook.log import refusal
from compliance.workbook.schema import candidate_sheet
from compliance.workbook.writer import workbook_bytes


@dataclass(frozen=True)
class Design:
    proposal: Proposal
    workbook: bytes | None = None

    @property
    def files(self) -> dict[str, bytes]:
        book = {PROPOSAL_BOOK: self.workbook} if self.workbook else {}
        return {PROPOSAL_JSON: self.proposal.to_json()} | book


def propose(
    inputs: Inputs, brief: Brief, language: Language = "es", offers: Document | None = None
) -> Design:
    """`offers` holds the candidates where the workbook does not. Raises `Refusal`."""
    brief.check()
    case = _case(inputs, brief)
    say = Translator(language, case.group.currency)
    candidates, remarks = _candidates(case, inputs, offers, brief)
    common: dict[str, Any] = {
        "brief": brief.model_copy(update={"group": case.group.id}),
        "valuation_date": case.law.day,
        "currency": case.group.currency,
        "before": _standing(case),
    }

    def answer(status: Any, **details: Any) -> Proposal:
        text, notices = say(f"design.status.{status}"), wording.notices(say, remarks)
        return Proposal(status=status, message=text, notices=notices, **common, **details)

    try:
        found, trades, unrounded = _trades(case, candidates, brief)
    except Missing as missing:
        remarks += missing.gaps
        return Design(answer("incomplete"))
    if found.status != "found" or found.case is None:
        checks = {x.rule.id: wording.check(say, x, case.law) for x in found.open_checks}
        only_blanks = overall_status(x.status for x in checks.values()) == "incomplete" and checks
        obstacles = [obstacle(each, say) for each in found.misses]
        status = "incomplete" if only_blanks else found.status
        return Design(answer(status, obstacles=obstacles, checks=checks))

    # What is offered is the file, so the file is what must pass.
    workbook = _workbook(found.case, language)
    (group,) = run(Inputs(Document(PROPOSAL_BOOK, workbook)), language).result.groups.values()
    if group.status != "compliant":
        checks = {x: y for x, y in group.checks.items() if y.status in ("fail", "not_evaluable")}
        return Design(answer("rejected", checks=checks))
    remarks += _adjustments(case, found.case)
    cost, after = round(sum(each.cost for each in trades), 2), _standing(found.case)
    gap = None if found.excess is None else min(found.excess / max(abs(cost), 0.01), 1.0)
    costs = {"cost": cost, "unrounded_cost": round(unrounded, 2), "gap": gap}
    return Design(answer("found", trades=trades, after=after, **costs), workbook)


def _case(inputs: Inputs, brief: Brief) -> Case:
    portfolio, rulebook = portfolio_of(inputs), product_rulebook()
    group = portfolio.groups[group_position(portfolio, brief.group)]
    case = next(each for each in cases_of(portfolio, rulebook) if each.group is group)
    if not case.immunised:
        raise refusal("not_immunised", group.cell("method"), name=group.id)
    known = sorted(set(case.law.value("credit_groups").values()))
    if set(brief.max_credit_group) - set(known):
        raise refusal("credit_group_option", names=known)
    return case


def _candidates(
    case: Case, inputs: Inputs, offers: Document | None, brief: Brief
) -> tuple[Candidates, list[Remark]]:
    found = read_candidates(inputs, offers, case.law.day, case.group.currency)
    if found is None and brief.strategy != "repair":
        raise refusal("required_sheet", Cell(candidate_sheet().name))
    if found is None:
        return cash_alone(case.law.day), [Remark(message("design.cash_alone"))]
    unusable = rejections(case, found)
    for at in np.flatnonzero(~np.isin(found.lots.currency, ["", case.group.currency])).tolist():
        unusable[at] = message("design.foreign")
    remarks = [
        Remark(message("design.left_out", why=why), (found.lots.cell("id", at),))
        for at, why in unusable.items()
    ]
    usable = found.take(~np.isin(np.arange(len(found.lots)), list(unusable)))
    return usable, [*found.remarks, *remarks]


def _trades(case: Case, candidates: Candidates, brief: Brief) -> tuple[Found, list[Trade], float]:
    """Also their cost before rounding."""
    asks_for_more = (
        brief.margin or brief.min_public or brief.max_issuer < 1 or brief.max_credit_group
    )
    if brief.strategy == "repair" and not asks_for_more and not open_checks(case):
        return Found("found", case), [], 0.0
    universe, leaving = universe_of(case, candidates, brief), departures(case, brief)
    require(gaps_of(universe.case, payments, asset_receipts, opening_cash))
    freed = -sum(each.cost for each in leaving)
    found = search(universe, brief, freed)
    if found.status != "found":
        return found, [], 0.0
    unrounded = np.nansum((found.unrounded - universe.size * universe.held) * universe.price)
    return found, [*trades_to(universe, found.quantities), *leaving], float(unrounded) - freed


def _standing(case: Case) -> Standing:
    return Standing(
        status=overall_status(each.status for each in judgements_of(case).values()),
        max_rate=if_known(provision.max_rate, case),
        provision=if_known(provision.provision, case),
        applied_rate=case.group.applied_rate,
        booked_provision=case.group.booked_provision,
    )


def _adjustments(before: Case, after: Case) -> list[Remark]:
    return [
        Remark(message(f"design.adjust.{name}", value=value), (before.group.cell(name),))
        for name in ("applied_rate", "booked_provision")
        if (value := getattr(after.group, name)) != getattr(before.group, name)
    ]


def _workbook(case: Case, language: Language) -> bytes:
    records = records_by_sheet(case.portfolio, case.portfolio.groups.index(case.group), language)
    return workbook_bytes(
        {key: [x.values for x in rows] for key, rows in records.items()}, language
    )
