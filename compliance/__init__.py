"""Inmuniza. The public API is the names in `__all__`; every submodule is internal."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.engine.run import check
    from compliance.errors import InputError, Problem
    from compliance.result.model import Result

__all__ = ["InputError", "Problem", "Result", "__version__", "check"]

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "check": "engine.run",
    "Result": "result.model",
    "InputError": "errors",
    "Problem": "errors",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
