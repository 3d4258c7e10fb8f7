"""Checks a workbook."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from compliance.engine.evaluation import evaluate
from compliance.i18n import Language, Translator
from compliance.methods.registry import MEASURES
from compliance.portfolio.model import Portfolio
from compliance.resources import resource
from compliance.result.model import Result
from compliance.rulebook.book import Rulebook
from compliance.rulebook.loading import load_rulebook, read_rule_files
from compliance.workbook.containers.opening import Document
from compliance.workbook.log import Refusal
from compliance.workbook.reader import read_portfolio


@dataclass(frozen=True)
class Inputs:
    """Every file that a result depends on, rules aside."""

    workbook: Document


@dataclass(frozen=True)
class Run:
    inputs: Inputs
    rulebook: Rulebook
    portfolio: Portfolio
    result: Result


_loaded: dict[tuple[tuple[str, bytes], ...], Rulebook] = {}


def rulebook_of(files: Mapping[str, bytes]) -> Rulebook:
    return load_rulebook(files, MEASURES)


def product_rulebook() -> Rulebook:
    files = read_rule_files(resource("rules"))
    key = tuple(files.items())
    if key not in _loaded:
        _loaded[key] = rulebook_of(files)
    return _loaded[key]


@contextmanager
def problems_in(language: Language) -> Iterator[None]:
    """Turns the reader's refusals into the public `InputError`."""
    Translator(language)
    try:
        yield
    except Refusal as refused:
        raise refused.in_language(language) from None


def run(inputs: Inputs, language: Language = "es", rulebook: Rulebook | None = None) -> Run:
    rulebook = rulebook or product_rulebook()
    with problems_in(language):
        portfolio = read_portfolio(inputs.workbook, rulebook.first_day)
    return Run(inputs, rulebook, portfolio, evaluate(portfolio, rulebook, language))


def read_inputs(path: Path, language: Language = "es") -> Inputs:
    with problems_in(language):
        return Inputs(Document.read(path))


def check(path: str | PathLike[str], *, lang: Language = "es") -> Result:
    """Checks the workbook at `path`. Raises `InputError` if it cannot be used."""
    return run(read_inputs(Path(path), lang), lang).result
