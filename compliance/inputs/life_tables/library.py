"""All the decrement tables given, and the names by which a policy may ask for one."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import permutations

from compliance.inputs.life_tables.layout import sexes_of
from compliance.inputs.log import Log
from compliance.inputs.validation.references import NOT_FOUND
from compliance.portfolio.cells import Cell
from compliance.portfolio.lives import LifeTable
from compliance.portfolio.vocabulary import fold
from compliance.resources import parse_yaml, resource


def is_same_or_partner(one: str, other: str) -> bool:
    differences = [{a, b} for a, b in zip(one, other, strict=False) if a != b]
    return len(one) == len(other) and differences in ([], [{"M", "F"}], [{"M", "H"}])


class TableLibrary:
    def __init__(self, found: Sequence[tuple[LifeTable, Cell]], complete: bool, log: Log) -> None:
        """`complete` is false if some table could not be read, so that no policy is blamed."""
        self.complete, self._log = complete, log
        self.tables = [table for table, _ in found]
        self._places = [cell for _, cell in found]
        self._by_name: dict[tuple[str, str], int] = {}
        for at, (table, cell) in enumerate(found):
            first = self._by_name.setdefault((fold(table.name), table.sex), at)
            if self.tables[first].digest != table.digest:
                log.refuse("repeated_table", cell, name=table.name, other=self._places[first].label)
        self.sex_by_name: dict[int, str] = {}
        self.names = list(dict.fromkeys(table.name for table in self.tables))
        self._join_pairs()

    def _join_pairs(self) -> None:
        """`GRM95` and `GRF95`, which differ in the sex's letter alone, are also `GR95` by sex."""
        either = {x.name: at for at, x in enumerate(self.tables) if not x.sex}
        given = {key for key, sex in self._by_name if not sex}
        for name, other in permutations(either, 2):
            if is_same_or_partner(name, other):
                place = next(n for n, letter in enumerate(name) if letter != other[n])
                sex = sexes_of([name[place], other[place]])[name[place]]
                joint = (name[:place] + name[place + 1 :]).replace("__", "_").strip("_ -")
                self.sex_by_name[either[name]] = sex
                # A unisex table of that very name is the one that a policy asks for.
                if fold(joint) not in given:
                    self._by_name.setdefault((fold(joint), sex), either[name])
                    self.names.append(joint)

    def find(self, name: str, sex: str) -> int:
        key = fold(name)
        return self._by_name.get((key, sex), self._by_name.get((key, ""), NOT_FOUND))

    def knows(self, name: str) -> bool:
        return any(key == fold(name) for key, _ in self._by_name)

    def notify_of_end(self, at: int, is_life: bool) -> None:
        """A life table that was cut short, or another that reaches 1, ends policies early."""
        table, place = self.tables[at], self._places[at]
        certain = table.qx >= 1
        if is_life and not certain.any():
            self._log.notify("table_cut_short", [place], name=table.name, age=table.last_age)
        elif not is_life and certain.any():
            age = table.first_age + int(certain.argmax())
            self._log.notify("table_ends_policies", [place], name=table.name, age=age)

    def settle_base_year(self, at: int) -> None:
        """Asked only of a table in use: a folder may hold many others."""
        table, place = self.tables[at], self._places[at]
        if table.is_generational and table.base_year is None:
            known = parse_yaml(resource("inputs/life_tables/known_tables.yaml").read_bytes())
            year = next((x for name, x in known.items() if re.match(name, fold(table.name))), None)
            if year is None:
                self._log.refuse("no_base_year", place, name=table.name)
            else:
                self._log.notify("base_year_assumed", [place], name=table.name, year=year)
            self.tables[at] = replace(table, base_year=year or 0)
