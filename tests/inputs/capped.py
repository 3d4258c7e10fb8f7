"""Reads every file in a folder under a cap on memory, and prints each outcome as it comes."""

import json
import resource
import sys
from pathlib import Path

import compliance

MEMORY = 1 << 30

if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    for path in sorted(Path(sys.argv[1]).iterdir()):
        print(path.name, file=sys.stderr, flush=True)
        try:
            compliance.check(path)
            outcome = ["read", None]
        except compliance.InputError as refused:
            problem = refused.problems[0]
            outcome = [problem.code, problem.cell]
        print(json.dumps([path.name, outcome]))
