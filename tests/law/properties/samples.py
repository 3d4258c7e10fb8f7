"""The books on which the properties are tested.

`make test-all` takes more. `SEEDS=4 pytest tests/law/properties` takes four times as many, and
tries every change on each, where an ordinary run tries the likeliest and a few others.
"""

import os
from functools import cache
from itertools import product

from tests.conftest import THOROUGH
from tests.law.properties.books import DAYS, METHODS, judged, sound_book
from tests.law.properties.faults import FAULTS, spoilt_book

ROUNDS = int(os.environ.get("SEEDS", 3 if THOROUGH else 1))
EXHAUSTIVE = "SEEDS" in os.environ

# A sample is a fault's name, or None, with a seed and a method.
SOUND = [(None, *each) for each in product(range(ROUNDS * len(DAYS)), METHODS)]
SPOILT = [
    (name, 10 * turn + (at + nth) % 10, method)
    for at, (name, fault) in enumerate(FAULTS.items())
    for nth, method in enumerate(fault.methods)
    for turn in range(ROUNDS)
]


def book_of(sample):
    name, seed, method = sample
    return spoilt_book(name, seed, method) if name else sound_book(seed, method)


@cache
def result_of(sample):
    return judged(book_of(sample))


def complies(book):
    result = judged(book)
    return result is not None and result.status == "compliant"


def under(method, samples):
    return [each for each in samples if each[2] == method]
