"""Times `inmuniza optimise` on 500 candidates against 600 months: python -m benchmarks.design"""

import json
import sys
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.processes import measure
from compliance.finance.dates import month_end, month_of
from compliance.outputs.workbooks.template import workbook_bytes

TODAY = date(2025, 12, 31)
CANDIDATES, MONTHS, TIME_LIMIT = 500, 600, 15


def book(lot_size: float | None) -> bytes:
    random = np.random.default_rng(7)
    ends = month_end(month_of(np.datetime64(TODAY)) + np.arange(1, MONTHS + 1)).tolist()
    terms = np.linspace(0.05, MONTHS / 12, CANDIDATES)
    candidates = [
        {
            "id": f"C{at}",
            "asset_class": "renta fija" if at % 2 else "deuda pública",
            "issuer": f"Emisor {at % 40}",
            "country": "ES",
            "rating": "A",
            "coupon": round(0.025 + 0.0003 * term + 0.005 * (at % 2), 4),
            "frequency": int(random.choice([1, 2, 4])),
            "maturity": ends[round(12 * term) - 1],
            "purchase_price": round(100 + min(term, 3) * random.uniform(-0.5, 0.5), 3),
            "lot_size": lot_size,
        }
        for at, term in enumerate(terms.tolist())
    ]
    common = {"start_date": date(2010, 1, 1), "in_technical_basis": True}
    common |= {"premium_rate": 0.04, "surrender_value": 0}
    methods = ("casamiento", "duraciones")
    return workbook_bytes(
        {
            "general": [{"entity": "Ejemplo Vida", "valuation_date": TODAY, "general_rate": 0.02}],
            "groups": [{"id": method, "method": method} | common for method in methods],
            "liabilities": [
                {"group": method, "date": day, "benefits": round(1e6 * 0.995**at, 2)}
                for method in methods
                for at, day in enumerate(ends)
            ],
            "curves": [{"name": "c", "term": x, "rate": 0.025 + 0.0003 * x} for x in (1, 50)],
            "candidates": [*candidates, {"id": "caja", "asset_class": "tesorería"}],
        }
    )


def main() -> None:
    runs = [("casamiento", "matching"), ("duraciones", "duration")]
    with TemporaryDirectory() as folder:
        path = Path(folder, "libro.xlsx")
        for lot_size in (None, 100_000):
            path.write_bytes(book(lot_size))
            for group, strategy in runs:
                arguments = ["optimise", path, "--group", group, "--strategy", strategy]
                arguments += ["--min-public", "0.5", "--time-limit", TIME_LIMIT, "--out", folder]
                taken = measure([sys.executable, "-m", "compliance", *arguments], (0, 1, 3))
                found = json.loads(Path(folder, "propuesta.json").read_bytes())
                figures = {key: found[key] for key in ("status", "cost", "gap")}
                print(
                    f"{strategy}, lots of {lot_size}: {taken.seconds:.1f} s, {figures}",
                    flush=True,
                )


if __name__ == "__main__":
    main()
