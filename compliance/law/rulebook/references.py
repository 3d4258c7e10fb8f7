"""Refuses any name that the rules and the code do not both know."""

from collections.abc import Collection, Iterator, Mapping
from string import Formatter

from compliance.law.rulebook.book import Rulebook, RulebookError
from compliance.law.rulebook.names import KINDS_BY_NAME
from compliance.law.rulebook.schema import Rule
from compliance.portfolio.vocabulary import Method

MeasuresByMethod = Mapping[Method, Collection[str]]

# What a statement may quote besides a parameter.
_OWN_LIMITS = {"limit", "low", "high"}


def _parameters_named(rule: Rule) -> Iterator[str]:
    if isinstance(rule.limit, str):
        yield rule.limit
    for text in rule.statement.values():
        yield from (x for _, x, _, _ in Formatter().parse(text) if x and x not in _OWN_LIMITS)


def check_rule_references(book: Rulebook, measures: MeasuresByMethod) -> None:
    for rule in book.rules:
        for method in rule.methods:
            if rule.measure not in measures[method]:
                raise RulebookError(f"{rule.id}: unknown measure {rule.measure} for {method}")
        if unknown := set(rule.readings) - set(book.readings):
            raise RulebookError(f"{rule.id}: unknown readings {sorted(unknown)}")
        for name in _parameters_named(rule):
            if name not in book.parameters or not book.on(rule.start).find(name):
                raise RulebookError(f"{rule.id}: parameter {name} has no value on {rule.start}")


def check_names_against_code(book: Rulebook, measures: MeasuresByMethod) -> None:
    """A parameter that nothing asks for, or a measure that no rule names, is a misspelling or a
    test that has silently gone."""
    if absent := KINDS_BY_NAME.keys() - book.parameters.keys():
        raise RulebookError(f"the code needs parameters that no file defines: {sorted(absent)}")
    quoted = {name for rule in book.rules for name in _parameters_named(rule)}
    if idle := book.parameters.keys() - KINDS_BY_NAME.keys() - quoted:
        raise RulebookError(f"parameters that neither the code nor a rule knows: {sorted(idle)}")
    for name, kinds in KINDS_BY_NAME.items():
        if book.parameters[name].kind not in kinds:
            raise RulebookError(f"{name}: its kind must be one of {list(kinds)}")
    offered = {name for own in measures.values() for name in own}
    if unused := offered - {rule.measure for rule in book.rules}:
        raise RulebookError(f"measures that no rule names: {sorted(unused)}")
