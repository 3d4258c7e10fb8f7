"""The one path from inputs and the requirements to a proposal."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from compliance.engine.evaluation import cases_of
from compliance.engine.judging import judgements_with_doubts
from compliance.engine.run import portfolio_of, product_rulebook, run
from compliance.errors import refusal
from compliance.i18n import Language, Message, Translator, message
from compliance.inputs.candidates import Candidates, cash_alone, read_candidates
from compliance.inputs.files import Inputs
from compliance.inputs.formats.opening import Document
from compliance.inputs.sheets.schema import candidate_sheet
from compliance.inputs.validation.references import group_position
from compliance.law.assets.valuation import asset_receipts, opening_cash
from compliance.law.case import Case, gaps_of, if_known, require
from compliance.law.liabilities import payments
from compliance.law.provision import provision
from compliance.law.rulebook.judging import Judgement
from compliance.law.rulebook.measurement import Missing
from compliance.optimise.doubts import doubts_beyond_trades, explanations_to_keep, open_doubts
from compliance.optimise.model import PROPOSAL_BOOK, PROPOSAL_JSON, Proposal, Standing, Trade
from compliance.optimise.proposed_book import ProposedBook
from compliance.optimise.reasons import why_none, worded
from compliance.optimise.requirements import Requirements
from compliance.optimise.search import Found, open_checks, search
from compliance.optimise.trades import departures, obstacle, trades_to
from compliance.optimise.universe import case_with, rejections, universe_of
from compliance.portfolio.cells import Cell, Remark
from compliance.result import wording
from compliance.result.model import Status, overall_status


@dataclass(frozen=True)
class Design:
    proposal: Proposal
    workbook: bytes | None = None

    @property
    def files(self) -> dict[str, bytes]:
        book = {PROPOSAL_BOOK: self.workbook} if self.workbook else {}
        return {PROPOSAL_JSON: self.proposal.to_json()} | book


def propose(
    inputs: Inputs,
    requirements: Requirements,
    language: Language = "es",
    offers: Document | None = None,
) -> Design:
    """`offers` holds the candidates where the workbook does not. Raises `Refusal`."""
    requirements.check()
    case = _case(inputs, requirements)
    say = Translator(language, case.group.currency)
    candidates, remarks = _candidates(case, inputs, offers, requirements)
    judged = list(judgements_with_doubts(case).values())
    remarks += _warnings_on_input(case)
    standing = worded(filter(open_doubts, judged), case, say)
    known: dict[str, Any] = {
        "brief": requirements.model_copy(update={"group": case.group.id}),
        "valuation_date": case.law.day,
        "currency": case.group.currency,
        "before": _standing(case, overall_status(each.status for each in judged)),
        "doubts": standing,
    }

    def answer(status: Any, why: str | None = None, **details: Any) -> Proposal:
        text, notices = say(f"design.status.{why or status}"), wording.notices(say, remarks)
        return Proposal(status=status, message=text, notices=notices, **known, **details)

    if doubts := doubts_beyond_trades(judged, requirements):
        return Design(answer("incomplete", "in_doubt", checks=worded(doubts, case, say)))
    try:
        found, trades, unrounded = _trades(
            _before_trades(case, judged, requirements), candidates, requirements
        )
    except Missing as missing:
        remarks += missing.gaps
        return Design(answer("incomplete"))
    if found.status != "found" or found.case is None:
        status, why, checks = why_none(found, case, standing, requirements, say)
        obstacles = [obstacle(each, say) for each in found.misses]
        return Design(answer(status, why, obstacles=obstacles, checks=checks))

    # What is offered is the file, so the file is what must pass.
    book = ProposedBook(case, found.case, trades)
    workbook = book.content(language)
    result = run(Inputs(Document(PROPOSAL_BOOK, workbook)), language).result
    (group,) = result.groups.values()
    if group.status != "compliant":
        checks = {x: y for x, y in group.checks.items() if y.status in ("fail", "not_evaluable")}
        return Design(answer("rejected", checks=checks))
    warnings = [x for x in (*result.notices, *group.notices) if x.level == "warning"]
    told = {f"warnings.{each.code}" for each in warnings}
    explained = {name: each for name, each in group.checks.items() if each.explanations}
    remarks = [
        *book.remarks(explained),
        *(each for each in remarks if each.message.key not in told),
    ]
    cost = round(sum(each.cost for each in trades), 2)
    proposal = answer(
        "found",
        None if trades else "no_trades" if found.case.group == case.group else "adjusted",
        simulation=result.simulation,
        trades=trades,
        cost=cost,
        unrounded_cost=round(unrounded, 2),
        gap=None if found.excess is None else min(found.excess / max(abs(cost), 0.01), 1.0),
        after=_standing(found.case, group.status),
        explained=explained,
        warnings=warnings,
    )
    return Design(proposal, workbook)


def _case(inputs: Inputs, requirements: Requirements) -> Case:
    portfolio, rulebook = portfolio_of(inputs), product_rulebook()
    group = portfolio.groups[group_position(portfolio, requirements.group)]
    case = next(each for each in cases_of(portfolio, rulebook) if each.group is group)
    if not case.regime.immunises:
        raise refusal("not_immunised", group.cell("method"), name=group.id)
    known = sorted(set(case.law.grade_table("credit_groups").values()))
    if set(requirements.max_credit_group) - set(known):
        raise refusal("credit_group_option", names=known)
    return case


def _candidates(
    case: Case, inputs: Inputs, offers: Document | None, requirements: Requirements
) -> tuple[Candidates, list[Remark]]:
    found = read_candidates(inputs, offers, case.law.day, case.group.currency)
    if found is None and requirements.strategy != "repair":
        raise refusal("required_sheet", Cell(candidate_sheet().name))
    if found is None:
        return cash_alone(case.law.day), [Remark(message("design.cash_alone"))]
    unusable = rejections(case, found)
    for at in np.flatnonzero(~np.isin(found.lots.currency, ["", case.group.currency])).tolist():
        unusable[at] = message("design.foreign")
    remarks = [
        Remark(message(_left_out(why), why=why), (found.lots.cell("id", at),))
        for at, why in unusable.items()
    ]
    usable = found.take(~np.isin(np.arange(len(found.lots)), list(unusable)))
    return usable, [*found.remarks, *remarks]


def _left_out(why: Message) -> str:
    """A doubt is a sentence of its own, and any other reason a clause."""
    return "design.doubted.left_out" if why.key.startswith("doubts.") else "design.left_out"


def _warnings_on_input(case: Case) -> Iterator[Remark]:
    """What the proposed workbook would hide: how this one was read, and a gap in scale that the
    purchases would close. Rows of other groups are left out."""
    portfolio = case.portfolio
    position = portfolio.groups.index(case.group)
    foreign = {x.origin.place(x.row) for x in portfolio.groups if x is not case.group}
    for table in (portfolio.lots, portfolio.liabilities, portfolio.policies):
        foreign |= {table.origin.place(x) for x in table.row[table.group != position].tolist()}
    for each in portfolio.notices:
        cells = tuple(x for x in each.cells if (x.sheet, x.row) not in foreign)
        if each.message.key.startswith("warnings.") and (cells or not each.cells):
            yield replace(each, cells=cells)
    yield from (each for each in case.notices if each.message.key == "warnings.odd_scale")


def _before_trades(case: Case, judged: list[Judgement], requirements: Requirements) -> Case:
    """With no custodian's statement: it has confirmed the lots held, and cannot know the others."""
    start = case.variant()
    start.portfolio = replace(
        case.portfolio,
        explanations=explanations_to_keep(case, judged, requirements),
        custody=case.portfolio.custody.take(slice(0)),
    )
    return case_with(start, case.lots, case.listed_flows)


def _trades(
    case: Case, candidates: Candidates, requirements: Requirements
) -> tuple[Found, list[Trade], float]:
    """Also their cost before rounding."""
    asks_for_more = (
        requirements.margin
        or requirements.min_public
        or requirements.max_issuer < 1
        or requirements.max_credit_group
    )
    if requirements.strategy == "repair" and not asks_for_more and not open_checks(case):
        return Found("found", case), [], 0.0
    universe, leaving = universe_of(case, candidates, requirements), departures(case, requirements)
    require(gaps_of(universe.case, payments, asset_receipts, opening_cash))
    freed = -sum(each.cost for each in leaving)
    found = search(universe, requirements, freed)
    if found.status != "found":
        return found, [], 0.0
    unrounded = np.nansum((found.unrounded - universe.size * universe.held) * universe.price)
    return found, [*trades_to(universe, found.quantities), *leaving], float(unrounded) - freed


def _standing(case: Case, status: Status) -> Standing:
    return Standing(
        status=status,
        max_rate=if_known(provision.max_rate, case),
        provision=if_known(provision.provision, case),
        applied_rate=case.group.applied_rate,
        booked_provision=case.group.booked_provision,
    )
