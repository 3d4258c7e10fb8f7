"""SQLite with a versioned schema, and transactions that are whole or absent."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from compliance.errors import refusal
from compliance.i18n import message

Migrations = Sequence[Sequence[str]]

_SECONDS_TO_WAIT = 120


@contextmanager
def _atomically(connection: sqlite3.Connection, writing: bool) -> Iterator[None]:
    # A writer takes the lock first, so that what it reads is still true when it writes.
    connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
    try:
        yield
    except BaseException:
        connection.rollback()
        raise
    connection.commit()


@contextmanager
def transaction(
    path: Path, migrations: Migrations, writing: bool = False
) -> Iterator[sqlite3.Connection]:
    """The schema's version is the number of migrations applied. They are only ever appended."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        with closing(
            sqlite3.connect(path, timeout=_SECONDS_TO_WAIT, isolation_level=None)
        ) as connection:
            connection.row_factory = sqlite3.Row
            connection.execute("PRAGMA synchronous = EXTRA")
            # On macOS, a plain fsync leaves the data in the drive's cache.
            connection.execute("PRAGMA fullfsync = ON")
            if _version(connection) != len(migrations):
                with _atomically(connection, writing=True):
                    _migrate(connection, migrations, path)
            with _atomically(connection, writing):
                yield connection
    except (sqlite3.DatabaseError, OSError) as error:
        raise refusal("database", name=str(path), reason=str(error)) from error


def _version(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def _migrate(connection: sqlite3.Connection, migrations: Migrations, path: Path) -> None:
    version = _version(connection)
    if version > len(migrations):
        raise refusal("newer_database", name=str(path))
    if version == 0 and connection.execute("SELECT 1 FROM sqlite_master").fetchone():
        raise refusal("database", name=str(path), reason=message("register.foreign_file"))
    for statements in migrations[version:]:
        for statement in statements:
            connection.execute(statement)
    connection.execute(f"PRAGMA user_version = {len(migrations)}")
