import signal
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from hashlib import sha256

import pytest

from compliance.errors import Refusal
from compliance.i18n import Translator
from compliance.inputs.formats.opening import Document
from compliance.register.chain import MIGRATIONS, Register, append
from compliance.register.database import transaction
from tests.conftest import ROOT
from tests.register.histories import run


def add(register, content=b"libro"):
    with register.transaction(writing=True) as connection:
        return append(connection, run("2023-12-31"), {"book": Document("a.xlsx", content)})


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        return connection.execute(statement).fetchall()


def tamper(register, statement):
    for (name,) in sql(register.path, "SELECT name FROM sqlite_master WHERE type = 'trigger'"):
        sql(register.path, f"DROP TRIGGER {name}")
    sql(register.path, statement)


@pytest.fixture
def register(tmp_path):
    register = Register(tmp_path)
    for _ in range(3):
        add(register)
    return register


def test_the_chain_is_hashed_as_the_manual_says(register):
    previous = "0" * 64
    for number, record, stored in sql(register.path, "SELECT * FROM entries ORDER BY number"):
        previous = sha256(f"{previous}\n{number}\n{record}".encode()).hexdigest()
        assert stored == previous
    assert register.faults(previous) == []


@pytest.mark.parametrize("table", ["entries", "files"])
@pytest.mark.parametrize("statement", ["DELETE FROM {}", "UPDATE {} SET sha256 = 'x' || sha256"])
def test_it_is_append_only(register, table, statement):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        sql(register.path, statement.format(table))


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        ("UPDATE entries SET record = replace(record, 'Ana', 'Eva')", "Entry 1 does not match"),
        ("DELETE FROM entries WHERE number = 1", "Entry 1 is missing"),
        ("DELETE FROM entries WHERE number = 2", "Entry 2 is missing"),
        ("UPDATE files SET content = x'00'", "a.xlsx of entry 1"),
        ("DELETE FROM files", "a.xlsx of entry 1"),
    ],
)
def test_tampering_is_found_and_never_backed_up_or_exported(register, statement, fault):
    tamper(register, statement)
    assert fault in Translator("en")(register.faults()[0])
    with pytest.raises(Refusal):
        register.backup()
    with pytest.raises(Refusal):
        register.document(register.entries()[0], "book")


def test_a_chain_cut_short_shows_against_a_kept_hash(register):
    last = register.entries()[-1].sha256
    tamper(register, "DELETE FROM entries WHERE number = 3")
    assert [x.key for x in register.faults(last)] == ["register.hash_absent"]


@pytest.mark.parametrize("size", [0, 5000])
def test_a_truncated_file_is_not_sound(register, inmuniza, size):
    register.path.write_bytes(register.path.read_bytes()[:size])
    assert inmuniza("register", "check", "--data", register.path)[0] == 2


def test_an_emptied_register_is_not_sound(register, inmuniza):
    tamper(register, "DELETE FROM entries")
    for command in ("check", "board"):
        assert inmuniza("register", command, "--data", register.path)[0] == 2


def test_a_restored_backup_goes_on(register, tmp_path):
    restored = Register(tmp_path / "restored")
    restored.path.parent.mkdir()
    restored.path.write_bytes(register.backup())
    assert restored.entries() == register.entries()
    assert (add(restored).number, restored.faults()) == (4, [])


def test_a_commit_asks_the_drive_to_empty_its_cache(register):
    with register.transaction(writing=True) as connection:
        assert connection.execute("PRAGMA fullfsync").fetchone()[0] == 1
        assert connection.execute("PRAGMA synchronous").fetchone()[0] == 3  # EXTRA


def test_a_migration_is_applied_whole_or_not_at_all(register):
    step, before = "CREATE TABLE more (x)", register.path.read_bytes()
    with pytest.raises(Refusal), transaction(register.path, [*MIGRATIONS, [step, "NONSENSE"]]):
        pass
    assert register.path.read_bytes() == before
    with transaction(register.path, [*MIGRATIONS, [step]]) as connection:
        assert connection.execute("SELECT count(*) FROM entries").fetchone()[0] == 3
        assert connection.execute("SELECT * FROM more").fetchall() == []
    assert sql(register.path, "PRAGMA user_version") == [(len(MIGRATIONS) + 1,)]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [("PRAGMA user_version = 99", "later version"), ("CREATE TABLE other (x)", "another program")],
)
def test_a_newer_or_foreign_database_is_left_alone(tmp_path, inmuniza, statement, cause):
    path = tmp_path / "other.sqlite"
    sql(path, statement)
    before = path.read_bytes()
    code, _, errors = inmuniza("register", "check", "--data", path, "--lang", "en")
    assert (code, cause in errors, path.read_bytes()) == (2, True, before)


def test_concurrent_writers_make_one_chain(tmp_path):
    with ThreadPoolExecutor(4) as pool:
        added = list(pool.map(lambda n: add(Register(tmp_path), bytes([n])), range(12)))
    assert sorted(added, key=lambda x: x.number) == Register(tmp_path).entries()
    assert Register(tmp_path).faults() == []


# The second file outgrows SQLite's cache, so that the half-written entry reaches the disk.
WRITER = """
import sys
from pathlib import Path
from compliance.register.chain import Register, append
from compliance.inputs.formats.opening import Document
register = Register(Path(sys.argv[1]))
record = register.entries()[0].record
with register.transaction(writing=True) as connection:
    entered = append(connection, record, {"book": Document("b", b"small")})
with register.transaction(writing=True) as connection:
    append(connection, record, {"book": Document("c", bytes(8_000_000))})
    print(entered.sha256, flush=True)
    sys.stdin.read()
"""


def test_a_kill_during_a_write_keeps_what_was_entered_and_no_half_entry(register):
    command = [sys.executable, "-c", WRITER, register.path]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, text=True, **pipes) as child:
        entered = child.stdout.readline().strip()
        child.kill()
    assert child.returncode == (1 if sys.platform == "win32" else -signal.SIGKILL)
    assert register.path.stat().st_size > 1_000_000
    assert [x.sha256 for x in register.entries()[3:]] == [entered]
    assert sql(register.path, "SELECT count(*) FROM files") == [(2,)]
    assert (add(register).number, register.faults()) == (5, [])
