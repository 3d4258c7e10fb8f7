"""Users, sessions and the throttle on logins. They are kept apart from the register's backups."""

import re
import secrets
import sqlite3
import time
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Literal, get_args

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from compliance.errors import refusal
from compliance.register.database import transaction

Role = Literal["preparer", "approver", "admin", "auditor"]
ROLES: tuple[Role, ...] = get_args(Role)

SESSION_SECONDS = 8 * 3600
_THROTTLE_SECONDS = 15 * 60
_ATTEMPTS_PER_NAME, _ATTEMPTS_PER_ADDRESS = 5, 30
_SHORTEST_PASSWORD = 12
_MIGRATIONS = (
    (
        "CREATE TABLE users (name TEXT PRIMARY KEY, password TEXT NOT NULL, role TEXT NOT NULL)",
        "CREATE TABLE sessions (token TEXT PRIMARY KEY, name TEXT NOT NULL, expires REAL NOT NULL)",
        "CREATE TABLE attempts (name TEXT NOT NULL, address TEXT NOT NULL, time REAL NOT NULL)",
    ),
)


class Throttled(Exception):
    pass


@dataclass(frozen=True)
class User:
    name: str
    role: Role


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()


@cache
def _decoy() -> str:
    """Checked for an unknown name, so that the time taken does not tell which names exist."""
    return PasswordHasher().hash(secrets.token_hex())


class Accounts:
    def __init__(self, folder: Path) -> None:
        self._path = folder / "cuentas.sqlite"
        self._were_used = False

    @property
    def are_in_use(self) -> bool:
        """From the first account on. Removing the last does not open a running server again."""
        self._were_used = self._were_used or bool(self.users())
        return self._were_used

    def with_role(self, role: Role) -> list[str]:
        users = self.users() if self._path.exists() else []
        return [each.name for each in users if each.role == role]

    def _transaction(self, writing: bool = False) -> AbstractContextManager[sqlite3.Connection]:
        return transaction(self._path, _MIGRATIONS, writing)

    def users(self) -> list[User]:
        with self._transaction() as connection:
            return [User(*x) for x in connection.execute("SELECT name, role FROM users ORDER BY 1")]

    def set_user(self, name: str, password: str, role: Role) -> None:
        """Setting a password ends the user's sessions, and lifts the throttle."""
        if not re.fullmatch(r"[\w.@-]{1,64}", name):
            raise refusal("bad_user_name", value=name[:80])
        if len(password) < _SHORTEST_PASSWORD:
            raise refusal("short_password", limit=_SHORTEST_PASSWORD)
        hashed = PasswordHasher().hash(password)
        with self._transaction(writing=True) as connection:
            self._forget(connection, name.casefold())
            connection.execute(
                "INSERT INTO users VALUES (?, ?, ?)", (name.casefold(), hashed, role)
            )

    def remove_user(self, name: str) -> None:
        with self._transaction(writing=True) as connection:
            if not self._forget(connection, name.casefold()):
                raise refusal("no_such_user", value=name)

    @staticmethod
    def _forget(connection: sqlite3.Connection, name: str) -> bool:
        connection.execute("DELETE FROM sessions WHERE name = ?", (name,))
        connection.execute("DELETE FROM attempts WHERE name = ?", (name,))
        return connection.execute("DELETE FROM users WHERE name = ?", (name,)).rowcount > 0

    def log_in(self, name: str, password: str, address: str) -> str | None:
        """A session's token. An attempt counts before it is judged: parallel ones gain nothing."""
        name, moment = name.strip().casefold()[:64], time.time()
        with self._transaction(writing=True) as connection:
            connection.execute("DELETE FROM attempts WHERE time < ?", (moment - _THROTTLE_SECONDS,))
            connection.execute("DELETE FROM sessions WHERE expires < ?", (moment,))
            counts = "SELECT total(name = ?), total(address = ?) FROM attempts"
            by_name, by_address = connection.execute(counts, (name, address)).fetchone()
            if by_name >= _ATTEMPTS_PER_NAME or by_address >= _ATTEMPTS_PER_ADDRESS:
                raise Throttled
            connection.execute("INSERT INTO attempts VALUES (?, ?, ?)", (name, address, moment))
            row = connection.execute(
                "SELECT password FROM users WHERE name = ?", (name,)
            ).fetchone()
        try:
            PasswordHasher().verify(row[0] if row else _decoy(), password)
        except VerificationError:
            return None
        token = secrets.token_urlsafe(32)
        with self._transaction(writing=True) as connection:
            connection.execute("DELETE FROM attempts WHERE name = ?", (name,))
            connection.execute(
                "INSERT INTO sessions VALUES (?, ?, ?)",
                (_digest(token), name, moment + SESSION_SECONDS),
            )
        return token

    def user_of(self, token: str) -> User | None:
        query = """
            SELECT name, role FROM sessions JOIN users USING (name)
            WHERE token = ? AND expires > ?
        """
        with self._transaction() as connection:
            row = connection.execute(query, (_digest(token), time.time())).fetchone()
        return User(*row) if row else None

    def log_out(self, token: str) -> None:
        with self._transaction(writing=True) as connection:
            connection.execute("DELETE FROM sessions WHERE token = ?", (_digest(token),))
