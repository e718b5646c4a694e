"""Connections and transactions. They are apsw's, which loads extensions on every Python."""

import ctypes
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import apsw
import apsw.ext

from sqlite_semigroup import calls, hiding, load
from sqlite_semigroup.command.terminal import note
from sqlite_semigroup.command.text import folded, quoted
from sqlite_semigroup.extension import watch_signals
from sqlite_semigroup.methods import TABLES

_WAIT_FOR_LOCK_MS = 50
# Any reader holds a lock for an instant, and that is not worth a line.
_QUIET_TRIES_FOR_LOCK = 8
SECONDS_FOR_LOCK = 60

# The faults of a file, and not of a statement. SQLite's words for them never name it.
_FILE_ERRORS = (
    apsw.BusyError,
    apsw.CantOpenError,
    apsw.CorruptError,
    apsw.FullError,
    apsw.IOError,
    apsw.NoLFSError,
    apsw.NotADBError,
    apsw.PermissionsError,
    apsw.ProtocolError,
    apsw.ReadOnlyError,
)
# A command works on one file at most, which is the last here.
_opened: list[tuple[Path, apsw.Connection]] = []


class CommandError(Exception):
    """What the user is told, in one line."""


def connect(path: Path | None = None) -> apsw.Connection:
    """A connection for the main thread, to a file or else to memory, that Ctrl-C can stop."""
    try:
        # An absolute path is never one of SQLite's special names, such as ":memory:".
        connection = apsw.Connection(str(path.absolute()) if path else ":memory:")
        connection.set_busy_handler(partial(_wait_for_lock, path))
        if path:
            _opened[:] = [(path, connection)]
            for warning in hiding.warnings_for(connection):
                note(f"warning: in {path}, {warning}")
    except apsw.Error as error:
        raise CommandError(f"{path}: {error}") from error
    load(connection)
    calls.configure(connection)
    watch_signals(connection)
    return connection


def _wait_for_lock(path: Path | None, tries: int) -> bool:
    if tries == _QUIET_TRIES_FOR_LOCK:
        note(f"{path} is locked by another program; waiting up to {SECONDS_FOR_LOCK} seconds")
    apsw.sleep(_WAIT_FOR_LOCK_MS)
    return tries * _WAIT_FOR_LOCK_MS < SECONDS_FOR_LOCK * 1000


def explain(error: BaseException) -> str:
    """The message of a failure, with the database's name if the file is the cause."""
    cause = error
    while cause.__cause__ and not isinstance(cause, _FILE_ERRORS):
        cause = cause.__cause__
    if not _opened or not isinstance(cause, _FILE_ERRORS):
        return calls.advised(str(error))
    path, connection = _opened[-1]
    if isinstance(cause, apsw.FullError):
        return f"{path}: {cause}; make room beside it, or in the temporary folder"
    if isinstance(cause, apsw.IOError) and connection.system_errno:
        return f"{path}: {cause}: {_system_error(connection.system_errno)}"
    return f"{path}: {cause}"


def _system_error(code: int) -> str:
    """On Windows, SQLite keeps the code of GetLastError, which is no errno."""
    if sys.platform == "win32":
        return ctypes.FormatError(code)
    return os.strerror(code)


def warn_of_misspelt_names(connection: apsw.Connection, statement: str) -> None:
    """SQLite takes a name in double quotes for text if no column has it, and says nothing."""
    if '"' not in statement:
        return
    allowed = connection.config(apsw.SQLITE_DBCONFIG_DQS_DML, -1)
    connection.config(apsw.SQLITE_DBCONFIG_DQS_DML, 0)
    try:
        apsw.ext.query_info(connection, statement)
    except apsw.SQLError as error:
        if name := re.match(r'no such column: (".*")', str(error)):
            note(f"warning: {name[1]} names no column, so it is read as text")
    finally:
        connection.config(apsw.SQLITE_DBCONFIG_DQS_DML, allowed)


def check_new_table(name: str) -> None:
    """For a table or view whose name the user chose, before any work is done for it."""
    if folded(name) in TABLES:
        raise CommandError(
            f"a table named '{name}' would hide the extension's table of that name; choose another"
        )
    if folded(name).startswith("sqlite_"):
        raise CommandError(f"a table cannot be named '{name}', since SQLite keeps such names")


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


def exact_columns(connection: apsw.Connection, function: str) -> dict[str, str]:
    """For each column of a table function, the one to read, which may hold integers of any size."""
    query = "SELECT name FROM pragma_table_xinfo(?)"
    names = {name for (name,) in connection.execute(query, (function,))}
    return {
        name: quoted(f"exact_{name}" if f"exact_{name}" in names else name)
        for name in columns_of(connection, function)
    }


def columns_of(connection: apsw.Connection, table: str) -> list[str]:
    """Those that `SELECT *` gives; none if there is no such table."""
    query = "SELECT name FROM pragma_table_xinfo(?, 'main') WHERE hidden <> 1"
    return [name for (name,) in connection.execute(query, (table,))]
