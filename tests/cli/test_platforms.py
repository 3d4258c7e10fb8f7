"""What Windows does differently to a command's files and output."""

import errno
import os
import subprocess
import sys
from unittest.mock import Mock

import pytest

from tests.books import changed, small_book, write_book
from tests.conftest import ROOT
from tests.held_files import held_open


@pytest.fixture
def arguments(tmp_path):
    book = write_book(tmp_path / "libro.xlsx", changed(small_book(), "General", Entidad="Łódź"))
    return ["check", book, "--out", tmp_path / "out", "--format", "json,html"]


def test_an_open_dossier_keeps_the_old_result_beside_it(inmuniza, arguments, tmp_path, monkeypatch):
    monkeypatch.setattr("compliance.files._SECONDS_TO_WAIT", 0)
    out = tmp_path / "out"
    assert inmuniza(*arguments)[0] == 0
    before = {each: each.read_bytes() for each in out.iterdir()}
    with held_open(out / "dossier.html"):
        code, printed, errors = inmuniza(*arguments, "--lang", "en")
    assert (code, printed) == (4, "")
    assert f"“{out / 'dossier.html'}” cannot be written" in errors
    assert {each: each.read_bytes() for each in out.iterdir()} == before


def test_piped_output_loses_no_character(arguments):
    narrow = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "PYTHONIOENCODING": ""}
    command = [sys.executable, "-m", "compliance", *arguments]
    printed = subprocess.check_output(command, cwd=ROOT, env=os.environ | narrow).decode()
    assert "Łódź" in printed and "────" in printed and "?" not in printed


@pytest.mark.parametrize(("number", "code"), [(errno.EPIPE, 0), (errno.EINVAL, 0), (errno.EIO, 4)])
def test_a_closed_pipe_leaves_the_exit_code_to_the_verdict(inmuniza, arguments, number, code):
    with pytest.MonkeyPatch.context() as patched:
        patched.setattr(sys, "stdout", Mock(**{"write.side_effect": OSError(number, "closed")}))
        assert inmuniza(*arguments)[0] == code
