"""The loaded rules, and the view of them on one date."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from compliance.law.rulebook.schema import DatedValue, Norm, Parameter, Reading, Rule


class RulebookError(ValueError):
    """The rule files are inconsistent, or lack something that a calculation needs."""


@dataclass(frozen=True)
class Rulebook:
    files: Mapping[str, bytes]
    consolidated_on: date
    norms: Mapping[str, Norm]
    rules: tuple[Rule, ...]
    parameters: Mapping[str, Parameter]
    readings: Mapping[str, Reading]

    @property
    def first_day(self) -> date:
        return min(rule.start for rule in self.rules)

    def on(self, day: date) -> "Law":
        return Law(self, day)


@dataclass
class Law:
    """What is in force on a day. It remembers what was consulted, so a result can cite it."""

    book: Rulebook
    day: date
    consulted: dict[str, DatedValue] = field(default_factory=dict)
    readings: set[str] = field(default_factory=set)

    @property
    def rules(self) -> list[Rule]:
        return [rule for rule in self.book.rules if rule.covers(self.day)]

    def find(self, name: str) -> DatedValue | None:
        parameter = self.book.parameters.get(name)
        values = parameter.values if parameter else []
        return next((each for each in values if each.covers(self.day)), None)

    def has(self, name: str) -> bool:
        return self.find(name) is not None

    def value(self, name: str) -> Any:
        found = self.find(name)
        if found is None:
            raise RulebookError(f"parameter {name} has no value on {self.day}")
        self.consulted[name] = found
        return found.value

    def number(self, name: str) -> float:
        return float(self.value(name))

    def limit_of(self, rule: Rule) -> float | tuple[float, float]:
        return self.number(rule.limit) if isinstance(rule.limit, str) else rule.limit

    def rely_on(self, *readings: str) -> None:
        if unknown := set(readings) - set(self.book.readings):
            raise RulebookError(f"unknown readings: {sorted(unknown)}")
        self.readings.update(readings)
