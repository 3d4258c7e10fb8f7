import os
from pathlib import Path

import pytest
from hypothesis import settings

from compliance.cli.app import run_command
from compliance.report import typesetter

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Starting a worker costs more than a small dossier. The tests of whole processes still use them.
typesetter._MOST_WORKERS = 0

ROOT = Path(__file__).resolve().parent.parent
DEMO = ROOT / "fixtures" / "demo.xlsx"


@pytest.fixture
def inmuniza(capsys):
    """Runs a command, and returns its exit code, its output and its errors."""

    def command(*arguments):
        code = run_command([str(each) for each in arguments])
        return (code, *capsys.readouterr())

    return command


@pytest.fixture(scope="session")
def shared():
    """Third parties' data and examples, which are kept beside the checkout and never in it."""
    folder = ROOT.parent / "shared"
    if not (folder / "examples").is_dir():
        reason = "the reference data is not beside the checkout, in ../shared"
        pytest.fail(reason) if os.environ.get("CI") == "true" else pytest.skip(reason)
    return folder
