"""How long work tells its caller where it is."""

from collections.abc import Callable
from typing import Literal

Stage = Literal["reading", "checking", "writing"]
Progress = Callable[[Stage, int, int], None]


def unreported(stage: Stage, done: int, total: int) -> None:
    pass
