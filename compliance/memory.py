"""A setting for the product's own processes, which a library must not make for its caller."""

import gc


def collect_garbage_seldom() -> None:
    """Millions of cells make no cycles, and the collector would scan them again and again."""
    gc.set_threshold(500_000, 50, 50)
