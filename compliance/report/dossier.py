"""Fills the dossier's templates from a result."""

from base64 import b64encode
from collections.abc import Callable
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from compliance.i18n import Translator
from compliance.report import headline, tables
from compliance.resources import resource
from compliance.result import wording
from compliance.result.model import Result
from compliance.version import __version__

# WeasyPrint takes some 10 ms a table row, and nobody reads a thousand of them on paper.
_LOTS_LISTED = 40
_ROWS_LISTED = 12
_LONGEST_NAME = 120


def clipped(text: str | None, length: int = _LONGEST_NAME) -> str:
    """A name of any length must not push a table row over a page."""
    return (text or "") if len(text or "") <= length else f"{(text or '')[: length - 1]}…"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(resource("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["clipped"] = clipped
    return environment


def _chart(name: str, *arguments: Any) -> str:
    from compliance.report import charts

    svg: str = getattr(charts, f"{name}_chart")(*arguments)
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def dossier_html(result: Result, chart: Callable[..., str] = _chart) -> str:
    return (
        _environment()
        .get_template("dossier/dossier.html")
        .render(
            result=result,
            t=Translator(result.language),
            translator_for=lambda group: Translator(result.language, group.currency),
            version=__version__,
            chart=chart,
            headline=headline,
            tables=tables,
            wording=wording,
            lots_listed=_LOTS_LISTED,
            rows_listed=_ROWS_LISTED,
        )
    )
