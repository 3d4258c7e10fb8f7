"""The product as a user gets it: its declared dependencies only, and no checkout in sight."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from uv import find_uv_bin

from tests.conftest import ROOT


def run(*command, cwd, expected=0):
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=600)
    assert done.returncode == expected, done.stdout + done.stderr
    return done


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT, cwd=folder)
    (built,) = folder.glob("*.whl")
    return built


@pytest.fixture
def git_url():
    """Installs the last commit, so it also catches a file that was never added."""
    if not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    return f"inmuniza @ git+{ROOT.as_uri()}"


def test_the_wheel_installs_one_top_level_name(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = {name.split("/")[0] for name in archive.namelist()}
    assert {name for name in names if not name.endswith(".dist-info")} == {"compliance"}


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_a_fresh_install_checks_the_demo(source, request, tmp_path):
    uv, venv = find_uv_bin(), tmp_path / "venv"
    run(uv, "venv", "--python", sys.executable, venv, cwd=tmp_path)
    # Constraints fix versions and add no package, so an undeclared dependency stays missing.
    shutil.copy(ROOT / "requirements-dev.txt", tmp_path / "pins.txt")
    product = request.getfixturevalue(source)
    run(uv, "pip", "install", "--python", venv, "--constraints", "pins.txt", product, cwd=tmp_path)
    shutil.copy(ROOT / "fixtures" / "demo.xlsx", tmp_path)

    # Both hold the same files, so one PDF will do.
    kind = "pdf" if source == "git_url" else "html"
    command = ("check", "demo.xlsx", "--out", "out", "--format", f"json,{kind}")
    done = run(venv / "bin/inmuniza", *command, cwd=tmp_path, expected=1)

    assert "Traceback" not in done.stderr, done.stderr  # A crash exits 1 too.
    assert json.loads((tmp_path / "out/resultado.json").read_text(encoding="utf-8"))["groups"]
    assert (tmp_path / f"out/dossier.{kind}").read_bytes().startswith((b"%PDF-", b"<!"))
