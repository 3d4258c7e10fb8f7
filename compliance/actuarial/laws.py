"""Yearly probabilities of death under the parametric laws, from age 0."""

import numpy as np

from compliance.finance.arrays import Floats


def de_moivre(limit: int) -> Floats:
    """Deaths are spread evenly over the years before the limiting age."""
    return 1.0 / (limit - np.arange(limit))


def makeham(limit: int, b: float, c: float, a: float = 0.0, h: float = 0.0) -> Floats:
    """The force of mortality is a + h x + b c**x: Gompertz has b and c alone, and Makeham's
    first law no h."""
    ages = np.arange(limit, dtype=np.float64)
    force_over_year = a + h * (ages + 0.5) + b * c**ages * (c - 1) / np.log(c)
    return np.append(-np.expm1(-force_over_year[:-1]), 1.0)
