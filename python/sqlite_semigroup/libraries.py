"""Keeps each database file to one SQLite library in this process.

The sqlite3 module and apsw each have their own. A process holds its locks on a file as a whole, so
neither library sees those of the other, and each may overwrite what the other has committed.
"""

import os
import sqlite3
import threading
from contextlib import suppress
from pathlib import Path
from weakref import WeakKeyDictionary, WeakSet

import apsw


class _Claim:
    """A sqlite3 connection cannot be referred to weakly, but frees its functions when it closes."""

    def __init__(self, path: str) -> None:
        self.path = path

    def __call__(self) -> None:
        """It has to be callable, to be kept as a function."""


_claims: WeakSet[_Claim] = WeakSet()
_apsw_paths: WeakKeyDictionary[apsw.Connection, str] = WeakKeyDictionary()
_lock = threading.Lock()


def _paths_in_apsw() -> list[str]:
    """One that is busy in another thread does not answer, and its last answer stands."""
    for connection in apsw.connections():
        try:
            _apsw_paths[connection] = connection.filename
        except apsw.ConnectionClosedError:
            _apsw_paths.pop(connection, None)
        except apsw.ThreadingViolationError:
            continue
    return [_apsw_paths.get(connection, "") for connection in apsw.connections()]


def _is_same_file(path: str, other: str) -> bool:
    with suppress(OSError):
        return bool(other) and Path(path).samefile(other)
    return False


def refuse_second(path: str, *, in_apsw: bool) -> None:
    """Raises sqlite3.OperationalError if the other library has this file open."""
    if not path or not os.path.isfile(path):  # noqa: PTH113, as Path.is_file can raise
        return
    with _lock:
        others = [claim.path for claim in _claims] if in_apsw else _paths_in_apsw()
    if any(_is_same_file(path, other) for other in others):
        first, second = ("sqlite3", "apsw") if in_apsw else ("apsw", "sqlite3")
        raise sqlite3.OperationalError(
            f"{path} is already open through {first}. Opening it through {second} too could lose "
            "committed rows, as they are two copies of SQLite. Close the first connection, or use "
            f"{first} for both"
        )


def claim(connection: sqlite3.Connection | apsw.Connection) -> None:
    """Refuses a connection whose file the other library has open, and else notes its file."""
    if isinstance(connection, apsw.Connection):
        refuse_second(connection.filename, in_apsw=True)
        _apsw_paths[connection] = connection.filename
        return
    cursor = connection.cursor()
    cursor.row_factory = None
    path = ""
    # An old SQLite reads the file for this. If it is locked or damaged, the next query says so.
    with suppress(sqlite3.DatabaseError):
        path = os.fsdecode(cursor.execute("PRAGMA database_list").fetchall()[0][2])
    refuse_second(path, in_apsw=False)
    held = _Claim(path)
    # This fails only if it would replace an earlier claim while a statement runs.
    with suppress(sqlite3.OperationalError):
        connection.create_function("semigroup_file_claim", 0, held)
    with _lock:
        _claims.add(held)
