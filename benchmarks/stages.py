"""Takes the steps of `check --format json` one by one, and writes the seconds of each as JSON.

python -m benchmarks.stages BOOK SECONDS.json
"""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from time import perf_counter


def main(book: Path, out: Path) -> None:
    seconds = {}

    @contextmanager
    def stage(name: str) -> Iterator[None]:
        start = perf_counter()
        yield
        seconds[name] = perf_counter() - start

    with stage("start-up"):
        import compliance.cli.commands  # noqa: F401 (the command pays for it)
        from compliance.cores import use_every_core
        from compliance.memory import collect_garbage_seldom

        collect_garbage_seldom()
        use_every_core()
        from compliance.cli.summary import summary
        from compliance.engine.evaluation import evaluate
        from compliance.engine.run import portfolio_of, product_rulebook
        from compliance.i18n import Translator
        from compliance.inputs.files import read_inputs

        rulebook = product_rulebook()
    with stage("reading"):
        portfolio = portfolio_of(read_inputs(book))
    with stage("checking"):
        result = evaluate(portfolio, rulebook, "es")
    with stage("writing"):
        out.with_suffix(".result.json").write_bytes(result.to_json())
        print(summary(result, Translator("es")))
    out.write_text(json.dumps(seconds), encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
