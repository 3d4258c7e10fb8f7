"""Files change together or not at all."""

import os
import stat
import sys
from itertools import product

import pytest

from compliance import files
from compliance.files import write_whole
from tests.held_files import held_for_a_moment, held_open


def found_in(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


def write(folder, names, content):
    write_whole({folder / name: content for name in names})


@pytest.mark.parametrize(("held", "others_exist"), list(product("abc", [True, False])))
def test_one_open_file_keeps_all_as_they_were(tmp_path, monkeypatch, held, others_exist):
    monkeypatch.setattr(files, "_SECONDS_TO_WAIT", 0)
    write(tmp_path, "abc" if others_exist else held, b"old")
    before = found_in(tmp_path)
    with held_open(tmp_path / held), pytest.raises(PermissionError) as caught:
        write(tmp_path, "abc", b"new")
    assert caught.value.filename == str(tmp_path / held)
    assert found_in(tmp_path) == before


@pytest.mark.parametrize("names", ["b", "abc"])
def test_a_file_open_for_a_moment_is_waited_for(tmp_path, names):
    write(tmp_path, names, b"old")
    with held_for_a_moment(tmp_path / "b"):
        write(tmp_path, names, b"new")
    assert found_in(tmp_path) == dict.fromkeys(names, b"new")


# Two old files leave and three new ones arrive.
@pytest.mark.parametrize("failing_move", range(5))
def test_old_and_new_are_never_side_by_side(tmp_path, monkeypatch, failing_move):
    write(tmp_path, "ac", b"old")
    replace, seen = os.replace, []

    def watched(source, target):
        seen.append({content for name, content in found_in(tmp_path).items() if name[0] != "."})
        if len(seen) == failing_move + 1:
            raise KeyboardInterrupt
        replace(source, target)

    monkeypatch.setattr(os, "replace", watched)
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path, "abc", b"new")
    assert {b"old", b"new"} not in seen
    assert found_in(tmp_path) == {"a": b"old", "c": b"old"}


@pytest.mark.skipif(sys.platform != "win32", reason="elsewhere a read-only file can be replaced")
def test_a_read_only_file_keeps_all_as_they_were(tmp_path):
    write(tmp_path, "ab", b"old")
    (tmp_path / "b").chmod(stat.S_IREAD)
    with pytest.raises(PermissionError):
        write(tmp_path, "ab", b"new")
    assert found_in(tmp_path) == {"a": b"old", "b": b"old"}
