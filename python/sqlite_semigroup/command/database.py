"""Connections and transactions. They are apsw's, which loads extensions on every Python."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import apsw

from sqlite_semigroup import load

# Python sees Ctrl-C only while it runs, and the extension's long calls step a statement too.
_STEPS_BETWEEN_SIGNAL_CHECKS = 100
_WAIT_FOR_LOCK_MS = 100
_TRIES_FOR_LOCK = 600


class CommandError(Exception):
    """What the user is told, in one line."""


def connect(path: Path | None = None) -> apsw.Connection:
    """A connection for the main thread, to a file or else to memory, that Ctrl-C can stop."""
    try:
        # An absolute path is never one of SQLite's special names, such as ":memory:".
        connection = apsw.Connection(str(path.absolute()) if path else ":memory:")
        connection.set_busy_handler(_wait_for_lock)
        connection.execute("SELECT count(*) FROM sqlite_schema").fetchall()
    except apsw.Error as error:
        raise CommandError(f"{path}: {error}") from error
    load(connection)
    connection.set_progress_handler(lambda: False, _STEPS_BETWEEN_SIGNAL_CHECKS)
    return connection


def _wait_for_lock(tries: int) -> bool:
    apsw.sleep(_WAIT_FOR_LOCK_MS)
    return tries < _TRIES_FOR_LOCK


@contextmanager
def transaction(connection: apsw.Connection, kind: str = "IMMEDIATE") -> Iterator[None]:
    """By default takes the write lock first, so that what is read stays true until the commit."""
    connection.execute(f"BEGIN {kind}")
    try:
        yield
        connection.execute("COMMIT")
    finally:
        if connection.in_transaction:
            connection.execute("ROLLBACK")


def columns_of(connection: apsw.Connection, table: str) -> list[str]:
    """Those that `SELECT *` gives; none if there is no such table."""
    query = "SELECT name FROM pragma_table_xinfo(?, 'main') WHERE hidden <> 1"
    return [name for (name,) in connection.execute(query, (table,))]
