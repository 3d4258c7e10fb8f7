"""Reads the YAML of risk assumptions. Each problem names its line."""

from collections.abc import Iterator
from typing import Any

import yaml
from pydantic import ValidationError

from compliance.errors import Refusal, problems_in
from compliance.i18n import Language, message
from compliance.inputs.formats.opening import Document
from compliance.portfolio.cells import Cell, Remark
from compliance.portfolio.vocabulary import fold
from compliance.result.assumptions import HIGHEST_RATE, LOWEST_RATE, MOST_YEARS, RiskAssumptions

_MOST_BYTES = 20_000
_SPANISH = {
    "kind": "clase",
    "rate": "tipo",
    "real_rate": "tipo_real",
    "inflation": "inflación",
    "inflation_share": "parte_inflación",
    "portfolio_yield": "rendimiento_cartera",
    "yield_share": "parte_rendimiento",
    "beta": "beta",
}
_FIELDS = {fold(name): field for field, word in _SPANISH.items() for name in (field, word)}
_KINDS = {"unico": "flat", "contado": "spot", "plazo": "forward"}
_RATES = ("rate", "real_rate", "inflation", "portfolio_yield")
_OWN_ERRORS = ("order", "source", "several", "product")


def read_assumptions(document: Document, language: Language = "es") -> RiskAssumptions:
    """Raises `InputError`."""
    values: dict[str, Any] = {}
    nodes: dict[str, yaml.Node] = {}
    problems = []
    with problems_in(language):
        for key, node in _entries(document):
            field = _FIELDS.get(fold(_text(key)))
            if field is None or field in values:
                code = "repeated" if field else "unknown"
                problems.append(_problem(code, document, key, name=_text(key)[:40]))
            else:
                values[field], nodes[field] = _value(field, node), node
        try:
            assumed = RiskAssumptions(**values)
        except ValidationError as error:
            problems += _located(error, document, nodes)
        if problems:
            raise Refusal(sorted(dict.fromkeys(problems), key=lambda x: x.cells[0].row or 0))
    return assumed


def _entries(document: Document) -> list[tuple[yaml.Node, yaml.Node]]:
    """Nodes, not values: they keep their line."""
    root, line = None, None
    try:
        text = document.content.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = document.content.decode("cp1252", errors="replace")
    try:
        root = yaml.compose(text, yaml.BaseLoader) if len(text) <= _MOST_BYTES else None
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        line = mark and mark.line + 1
    if not isinstance(root, yaml.MappingNode):
        raise Refusal([Remark(message("risk.bad_form"), (Cell(document.name, line),))])
    return list(root.value)


def _text(node: yaml.Node) -> str:
    return node.value if isinstance(node, yaml.ScalarNode) else ""


def _number(node: yaml.Node) -> float | str:
    """Text that is no number is left for the model to refuse."""
    text = _text(node).replace(",", ".")
    try:
        return round(float(text[:-1]) / 100, 12) if text.endswith("%") else float(text)
    except ValueError:
        return text


def _triangle(node: yaml.Node) -> list[float | str]:
    """A lone number is certain."""
    listed = isinstance(node, yaml.SequenceNode)
    return [_number(each) for each in (node.value[:4] if listed else [node] * 3)]


def _years(node: yaml.Node) -> list[yaml.Node]:
    nested = isinstance(node, yaml.SequenceNode) and any(
        isinstance(each, yaml.SequenceNode) for each in node.value
    )
    return list(node.value) if nested else [node]


def _value(field: str, node: yaml.Node) -> Any:
    if field == "kind":
        return _KINDS.get(word := fold(_text(node)), word)
    if field in _RATES:
        return [_triangle(each) for each in _years(node)]
    return _triangle(node) if field == "yield_share" else _number(node)


def _located(
    error: ValidationError, document: Document, nodes: dict[str, yaml.Node]
) -> Iterator[Remark]:
    for each in error.errors():
        field, *inner = each["loc"] or ("",)
        node = nodes.get(str(field))
        if node and field in _RATES and inner:
            node = _years(node)[int(inner[0])]
        code = "kind" if field == "kind" else "rate" if field in _RATES else "share"
        code = each["type"] if each["type"] in _OWN_ERRORS else code
        yield _problem(code, document, node, low=LOWEST_RATE, high=HIGHEST_RATE, years=MOST_YEARS)


def _problem(code: str, document: Document, node: yaml.Node | None, **arguments: Any) -> Remark:
    line = node.start_mark.line + 1 if node else None
    return Remark(message(f"risk.bad_{code}", **arguments), (Cell(document.name, line),))
