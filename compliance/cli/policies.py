"""`inmuniza policies`."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from compliance.cli.console import Exit, Stop, progress_bar, save, show, warn
from compliance.cli.paths import InputPaths
from compliance.cli.summary import table
from compliance.engine.insured import InsuredGroup, insured_groups
from compliance.engine.run import portfolio_of, product_rulebook
from compliance.errors import problems_in
from compliance.i18n import Translator
from compliance.inputs import limits
from compliance.inputs.cells.number_text import read_number
from compliance.outputs.insured import insured_listing
from compliance.result.wording import notices

LISTING_NAME = "provisiones.csv"


def policies_command(
    paths: InputPaths, out: Path, rate: str | None, policy: str | None, say: Translator
) -> Exit:
    fixed_rate = None if rate is None else _rate(rate, say)
    paths.protect_from(out / LISTING_NAME, say)
    totals: list[tuple[str, ...]] = []
    unvalued: list[str] = []

    def tallied(groups: Iterable[InsuredGroup]) -> Iterator[InsuredGroup]:
        for group in groups:
            yield group
            name, valuation, own = (
                group.case.group.id,
                group.valuation(),
                Translator(say.language, group.case.group.currency),
            )
            unvalued.extend([] if valuation else [name])
            figures = (
                (group.ceiling and group.ceiling.rate, "ceiling"),
                (valuation and valuation.provisions.sum(), "money"),
            )
            totals.append(
                (
                    name,
                    say.count(len(group.projection.policies)),
                    *(own.format_field(*x) for x in figures),
                )
            )
            progress("checking", len(totals), len(np.unique(portfolio.policies.group)))

    with progress_bar(say) as progress, problems_in(say.language):
        portfolio = portfolio_of(paths.read(say), progress)
        if not len(portfolio.policies):
            raise Stop(say("cli.error.no_policies"))
        groups = insured_groups(portfolio, product_rulebook(), fixed_rate)
        content = None if policy else insured_listing(tallied(groups), say)
    for each in notices(say, portfolio.notices):
        warn(say("cli.notice", text=each.message))
    if content is None:
        return _show_policy(groups, policy or "", say)
    save({out / LISTING_NAME: content}, say)
    headings = ("terms.group", "cli.policies.insured", "listings.provision_rate", "terms.provision")
    show(table([say(each) for each in headings], totals, left=1))
    show(say("cli.policies.no_verdict"))
    show(say("cli.written", path=out / LISTING_NAME))
    if unvalued:
        warn(say("cli.policies.no_rate", names=unvalued))
    return Exit.INCOMPLETE if unvalued else Exit.OK


def _rate(written: str, say: Translator) -> float:
    """A bare number could be either a fraction or a percentage, unless it is plainly the first."""
    text = read_number(written)
    if text and abs(text.fraction) <= limits.RATE and (text.is_percent or abs(text.fraction) < 0.1):
        return text.fraction
    raise Stop(say("cli.error.rate", value=written))


def _show_policy(groups: Iterable[InsuredGroup], policy: str, say: Translator) -> Exit:
    found = [
        (x, at)
        for x in groups
        for at in np.flatnonzero(x.projection.policies.id == policy).tolist()
    ]
    if not found:
        raise Stop(say("cli.error.no_policy", value=policy))
    for group, at in found:
        own, name = Translator(say.language, group.case.group.currency), group.case.group.id
        show(
            say("cli.policies.one", policy=policy, name=name, row=group.projection.policies.row[at])
        )
        if premiums := group.premiums():
            single, level = (None if np.isnan(each[at]) else each[at] for each in premiums)
            show(own("cli.policies.premiums", rate=group.premium_rate, single=single, level=level))
        if group.ceiling:
            show(say("cli.policies.path", rate=group.ceiling.rate) + "\n")
            rows = ((say.date(day), own.money(value)) for day, value in group.path(at))
            show(table([say("cli.policies.date"), say("terms.provision")], rows, left=1))
        else:
            warn(say("cli.policies.no_rate", names=[name]))
    return Exit.OK if all(group.ceiling for group, _ in found) else Exit.INCOMPLETE
