"""The everyday part of a sqlite3 connection, on top of apsw's SQLite.

`connect` needs it only where Python's own SQLite was compiled to take no extension at all, as
Apple's is. The class is a sqlite3.Connection that is never opened, so that pandas accepts it, and
so that a method which is not written here raises ProgrammingError and does nothing.
"""

import os
import re
import sqlite3
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any

import apsw

from sqlite_semigroup.calls import advised
from sqlite_semigroup.extension import load, watch_signals
from sqlite_semigroup.parameters import adapted

# The statements before which sqlite3 begins a transaction.
_CHANGE = re.compile(r"(?is)(?:\s|--[^\n]*\n|/\*.*?\*/)*(?:INSERT|UPDATE|DELETE|REPLACE)")
_ERRORS: dict[type[Exception], type[sqlite3.Error]] = {
    apsw.ConstraintError: sqlite3.IntegrityError,
    apsw.MismatchError: sqlite3.IntegrityError,
    apsw.TooBigError: sqlite3.DataError,
    apsw.CorruptError: sqlite3.DatabaseError,
    apsw.NotADBError: sqlite3.DatabaseError,
    apsw.BindingsError: sqlite3.ProgrammingError,
    apsw.ConnectionClosedError: sqlite3.ProgrammingError,
    apsw.CursorClosedError: sqlite3.ProgrammingError,
    KeyError: sqlite3.ProgrammingError,  # a named parameter that is not given
}


@contextmanager
def _as_sqlite3() -> Iterator[None]:
    try:
        yield
    except (apsw.Error, KeyError) as error:
        raise _ERRORS.get(type(error), sqlite3.OperationalError)(advised(str(error))) from None


class Cursor:
    arraysize = 1

    def __init__(self, connection: "Connection") -> None:
        self.connection, self.row_factory = connection, connection.row_factory
        self.description: tuple[tuple[str | None, ...], ...] | None = None
        self.rowcount, self.lastrowid = -1, 0
        self._rows = connection.inner.cursor()
        self._shape: sqlite3.Cursor | None = None

    def execute(self, sql: str, parameters: Any = (), /) -> "Cursor":
        return self.executemany(sql, [parameters])

    def executemany(self, sql: str, parameters: Iterable[Any], /) -> "Cursor":
        inner, level = self.connection.inner, self.connection.isolation_level
        changes = _CHANGE.match(sql)
        self.description, self._shape, self.rowcount = None, None, 0 if changes else -1
        with _as_sqlite3():
            if changes and level is not None and not inner.in_transaction:
                inner.execute(f"BEGIN {level}")
            # A statement that gives no row has ended before its columns can be asked for.
            self._rows.exec_trace = self._describe
            try:
                for given in parameters:
                    self._rows.execute(sql, adapted(given))
                    self.rowcount += inner.changes() if changes else 0
            finally:
                self._rows.exec_trace = None
            self.lastrowid = inner.last_insert_rowid()
        return self

    def _describe(self, rows: apsw.Cursor, sql: str, bindings: object) -> bool:
        if columns := rows.get_description():
            self.description = tuple((name, *[None] * 6) for name, _ in columns)
        return True

    def executescript(self, script: str, /) -> "Cursor":
        self.connection.commit()
        with _as_sqlite3():
            self._rows.execute(script).fetchall()
        return self

    def __iter__(self) -> "Cursor":
        return self

    def __next__(self) -> Any:
        with _as_sqlite3():
            row = self._rows.fetchone()
        if row is None:
            raise StopIteration
        return self.row_factory(self._same_columns(), row) if self.row_factory else row

    def _same_columns(self) -> sqlite3.Cursor:
        """sqlite3.Row takes its names only from a cursor of sqlite3's own."""
        if self._shape is None:
            names = (str(column[0]).replace('"', '""') for column in self.description or ())
            with closing(sqlite3.connect(":memory:")) as scratch:
                columns = ",".join(f'NULL AS "{name}"' for name in names)
                self._shape = scratch.execute(f"SELECT {columns} WHERE 0")
        return self._shape

    def fetchone(self) -> Any:
        return next(self, None)

    def fetchmany(self, size: int | None = None) -> list[Any]:
        return list(islice(self, self.arraysize if size is None else size))

    def fetchall(self) -> list[Any]:
        return list(self)

    def close(self) -> None:
        self._rows.close(True)


class Connection(sqlite3.Connection):
    row_factory: Any = None
    isolation_level: Any = ""

    def __init__(
        self,
        path: str | os.PathLike[str],
        *,
        timeout: float = 5,
        isolation_level: str | None = "",
        uri: bool = False,
        check_same_thread: bool = True,  # apsw is safe in any thread
    ) -> None:
        flags = apsw.SQLITE_OPEN_READWRITE | apsw.SQLITE_OPEN_CREATE | apsw.SQLITE_OPEN_URI * uri
        with _as_sqlite3():
            self.inner = apsw.Connection(os.fsdecode(path), flags)
        self.inner.set_busy_timeout(int(timeout * 1000))
        self.isolation_level = isolation_level
        load(self.inner)
        watch_signals(self.inner)

    def cursor(self) -> Any:  # type: ignore[override]
        with _as_sqlite3():
            return Cursor(self)

    def execute(self, sql: str, parameters: Any = (), /) -> Any:
        return self.cursor().execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[Any], /) -> Any:
        return self.cursor().executemany(sql, parameters)

    def executescript(self, script: str, /) -> Any:
        return self.cursor().executescript(script)

    def create_function(
        self, name: str, narg: int, func: Callable[..., Any] | None, *, deterministic: bool = False
    ) -> None:
        self.inner.create_scalar_function(name, func, narg, deterministic=deterministic)

    @property
    def in_transaction(self) -> bool:
        with _as_sqlite3():
            return self.inner.in_transaction

    @property
    def total_changes(self) -> int:
        return self.inner.total_changes()

    def commit(self) -> None:
        if self.in_transaction:
            self.execute("COMMIT")

    def rollback(self) -> None:
        if self.in_transaction:
            self.execute("ROLLBACK")

    def interrupt(self) -> None:
        self.inner.interrupt()

    def close(self) -> None:
        self.inner.close(True)

    def __enter__(self) -> "Connection":
        return self

    def __exit__(self, error_type: object, *details: object) -> None:  # type: ignore[override]
        try:
            if error_type is None:
                self.commit()
        finally:
            self.rollback()
