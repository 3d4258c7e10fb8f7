"""Checks each policy's cells against each other, and finds its tables."""

from typing import Any

import numpy as np

from compliance.finance.arrays import Bools, Ints
from compliance.finance.dates import month_of, year_of
from compliance.inputs.life_tables.library import TableLibrary
from compliance.inputs.sheets.names import suggestion
from compliance.inputs.sheets.records import Records
from compliance.inputs.validation.references import NOT_FOUND
from compliance.portfolio.lives import OLDEST_AGE, FractionalAges, LifeTable
from compliance.portfolio.model import is_blank

_COVERS = ("annuity", "death_capital", "survival_capital", "disability_capital")
_AFTER_BIRTH = ("first_payment", "maturity", "next_premium", "last_premium")


def check_policies(policies: Records, today: np.datetime64) -> None:
    refused = {x.cells[0] for x in policies.log.problems if x.cells}

    def need(chosen: Bools, because: str, *names: str) -> None:
        for name in names:
            blank = chosen & is_blank(policies[name])
            # A cell that could not be read has been reported already.
            blank[
                [x for x in np.flatnonzero(blank).tolist() if policies.cell(name, x) in refused]
            ] = False
            policies.refuse(
                blank,
                "needed_with",
                name,
                other=policies.origin.names[because],
            )

    need(policies["annuity"] > 0, "annuity", "instalments", "first_payment")
    need(policies["reversion"] > 0, "reversion", "sex_2", "birth_2")
    need(policies["survival_capital"] > 0, "survival_capital", "maturity")
    need(policies["disability_capital"] > 0, "disability_capital", "disability_table")
    need(policies["surrender_table"] != "", "surrender_table", "surrender_value")
    need(policies["premium"] > 0, "premium", "premium_instalments", "next_premium")
    for name in ("instalments", "premium_instalments"):
        policies.refuse(policies[name] == 0, "too_small", name, value=0, limit=1)
    policies.refuse(policies["premium_expenses"] == 1, "all_expenses", "premium_expenses")
    uncovered = np.all([policies[name] == 0 for name in _COVERS], axis=0)
    policies.refuse(uncovered & policies.whole, "no_cover", "annuity")
    _check_dates(policies, today)


def _check_dates(policies: Records, today: np.datetime64) -> None:
    birth, maturity = policies["birth"], policies["maturity"]
    for name in ("birth", "birth_2"):
        policies.refuse(policies[name] > today, "after_valuation", name, day=today.item())
    for name in _AFTER_BIRTH:
        policies.refuse(
            (policies[name] < birth) & (birth <= today), "before_birth", name, day=birth
        )
    for name in ("first_payment", "next_premium", "last_premium"):
        late = (policies[name] > maturity) & (month_of(policies[name]) > month_of(maturity))
        policies.refuse(late & (maturity >= birth), "beyond_maturity", name, day=maturity)
    backwards = (policies["last_premium"] < policies["next_premium"]) & (
        policies["last_premium"] > today
    )
    policies.refuse(backwards, "before_next_premium", "last_premium", day=policies["next_premium"])
    policies.notify(maturity <= today, "policy_expired", "maturity")
    paying = policies["premium"] > 0
    policies.notify(
        paying & is_blank(policies["last_premium"]), "premiums_to_the_end", "last_premium"
    )
    idle = ~is_blank(policies["birth_2"]) & (policies["reversion"] == 0)
    policies.notify(idle, "second_life_idle", "reversion")


def find_tables(
    policies: Records, library: TableLibrary, today: np.datetime64, general: Records
) -> Ints:
    """A row per policy: its tables of death, disability and surrender, and its second life's."""
    reverts = policies["reversion"] > 0
    second = np.where(policies["table_2"] == "", policies["table"], policies["table_2"])
    uses = (
        ("table", policies["table"], "sex", "birth"),
        ("disability_table", policies["disability_table"], "sex", "birth"),
        ("surrender_table", policies["surrender_table"], "sex", "birth"),
        ("table_2", np.where(reverts, second, ""), "sex_2", "birth_2"),
    )
    positions = np.full((len(policies), len(uses)), NOT_FOUND)
    uniform = bool((general["fractional_ages"] == FractionalAges.UNIFORM).all())
    for at, (field, names, sex, birth) in enumerate(uses):
        positions[:, at] = _find(policies, field, names, sex, library)
        is_life = field in ("table", "table_2")
        _check_ages(policies, birth, positions[:, at], library, today, is_life, uniform)
    for is_life, columns in ((True, [0, 3]), (False, [1, 2])):
        used = positions[:, columns]
        for at in np.flatnonzero(np.bincount(used[used != NOT_FOUND])).tolist():
            library.notify_of_end(at, is_life)
    return positions


def _find(policies: Records, field: str, names: Any, sex_field: str, library: TableLibrary) -> Ints:
    positions, sexes = np.full(len(policies), NOT_FOUND), policies[sex_field]
    for sex in sorted(set(sexes.tolist()) - {""}):
        rows = np.flatnonzero((sexes == sex) & (names != ""))
        asked = names[rows].tolist()
        found = {name: library.find(name, sex) for name in dict.fromkeys(asked)}
        positions[rows] = [found[name] for name in asked]
        for name, at in found.items():
            if at != NOT_FOUND:
                library.settle_base_year(at)
            other_sex = library.sex_by_name.get(at, sex) != sex
            if other_sex or (at == NOT_FOUND and library.complete):
                own = (names == name) & (sexes == sex)
                if other_sex:
                    policies.notify(own, "table_of_other_sex", sex_field, name=name)
                elif library.knows(name):
                    policies.refuse(own, "table_lacks_sex", sex_field, value=sex, name=name)
                elif field != "table_2" or not (policies["table"][own] == name).all():
                    policies.refuse(
                        own,
                        "unknown_table",
                        field,
                        value=name,
                        hint=suggestion(name, library.names),
                    )
    return positions


def _certain_age(table: LifeTable, birth_year: int, is_life: bool) -> int:
    """The first age that nobody outlasts. A table of another cause may have none."""
    certain = table.for_births_in(birth_year) >= 1
    certain[-1] |= is_life
    return table.first_age + int(certain.argmax()) if certain.any() else OLDEST_AGE + 1


def _check_ages(
    policies: Records,
    birth: str,
    positions: Ints,
    library: TableLibrary,
    today: np.datetime64,
    is_life: bool,
    uniform: bool,
) -> None:
    """Whoever a table leaves no chance of being in force today would be valued at nothing."""
    known = (positions != NOT_FOUND) & (policies[birth] <= today)
    if not known.any():
        return
    tables = library.tables
    births = np.where(known, policies[birth], today)
    months = month_of(today) - month_of(births)
    cohorts = year_of(births) * len(tables) + np.where(known, positions, 0)
    ends = np.zeros(cohorts.max() + 1, dtype=np.int64)
    for cohort in np.flatnonzero(np.bincount(cohorts[known])).tolist():
        year, at = divmod(cohort, len(tables))
        ends[cohort] = _certain_age(tables[at], year, is_life)
    # Only uniform exits last through that age. Under the other assumptions all go as it starts.
    latest = 12 * ends[cohorts] + (11 if uniform else 0)
    first = np.array([each.first_age for each in tables])[positions]
    names = np.array([each.name for each in tables], dtype=object)[positions]
    outside = known & ((months < 12 * first) | (months > latest))
    last = ends[cohorts] - (not uniform)
    policies.refuse(
        outside, "age_outside_table", birth, age=months // 12, name=names, first=first, last=last
    )
