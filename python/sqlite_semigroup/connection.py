"""`connect`: a sqlite3 connection that has the extension, takes lists, and obeys Ctrl-C."""

import os
import sqlite3
import warnings
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from functools import wraps
from typing import TYPE_CHECKING, Any, TypeVar, cast
from urllib.parse import urlsplit
from urllib.request import url2pathname

from sqlite_semigroup import emulation, hiding, libraries
from sqlite_semigroup.calls import advised
from sqlite_semigroup.extension import STEPS_BETWEEN_SIGNAL_CHECKS, open_loaded, sees_signals
from sqlite_semigroup.parameters import adapted

_Method = TypeVar("_Method", bound=Callable[..., Any])


def connect(path: str | os.PathLike[str] = ":memory:", **options: Any) -> sqlite3.Connection:
    """Like sqlite3.connect, whose options it takes, but with the semigroup functions loaded.

    A parameter may be a list, a NumPy value, a Semigroup or an integer of any size.
    """
    file = os.fsdecode(path)
    if options.get("uri") and file.startswith("file:"):
        file = url2pathname(urlsplit(file).path)

    # The check comes before the file is opened, since closing it would drop the other's locks.
    def open_in_sqlite3() -> sqlite3.Connection:
        libraries.refuse_second(file, in_apsw=False)
        return Connection(path, **options)

    connection = open_loaded(open_in_sqlite3)
    if connection is None:
        libraries.refuse_second(file, in_apsw=True)
        connection = emulation.Connection(path, **options)
    # A file that is locked or damaged is reported by its first query, as sqlite3 does.
    with suppress(sqlite3.DatabaseError):
        for warning in hiding.warnings_for(connection):
            warnings.warn(f"in {os.fsdecode(path)}, {warning}", stacklevel=2)
    return connection


def _catch_signals(caught: list[BaseException]) -> Generator[bool, None, None]:
    """A progress handler. sqlite3 drops what a handler raises, so it is kept here.

    A signal is raised as soon as Python runs, and only a generator starts running inside a `try`.
    """
    stop = False
    while True:
        try:
            while True:
                yield stop
                stop = False
        except GeneratorExit:
            return
        except BaseException as error:
            caught[:] = [error]
            stop = True


def _interruptible(method: _Method) -> _Method:
    @wraps(method)
    def run(cursor: "Cursor", /, *arguments: Any, **options: Any) -> Any:
        try:
            return method(cursor, *arguments, **options)
        except sqlite3.OperationalError as error:
            error.args = (advised(str(error)),)
            raise
        finally:
            if caught := cast(Connection, cursor.connection).caught:
                raise caught.pop() from None

    return cast(_Method, run)


class Cursor(sqlite3.Cursor):
    @_interruptible
    def execute(self, sql: str, parameters: Any = (), /) -> "Cursor":
        return super().execute(sql, adapted(parameters))

    @_interruptible
    def executemany(self, sql: str, parameters: Iterable[Any], /) -> "Cursor":
        return super().executemany(sql, map(adapted, parameters))

    if not TYPE_CHECKING:
        executescript = _interruptible(sqlite3.Cursor.executescript)
        fetchone = _interruptible(sqlite3.Cursor.fetchone)
        fetchmany = _interruptible(sqlite3.Cursor.fetchmany)
        fetchall = _interruptible(sqlite3.Cursor.fetchall)
        __next__ = _interruptible(sqlite3.Cursor.__next__)


class Connection(sqlite3.Connection):
    """sqlite3's own shortcuts make a plain cursor, so each is written again."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        self.caught: list[BaseException] = []
        super().__init__(*arguments, **options)
        if sees_signals():
            handler = _catch_signals(self.caught)
            next(handler)
            self.set_progress_handler(handler.__next__, STEPS_BETWEEN_SIGNAL_CHECKS)

    def cursor(self, factory: Any = Cursor) -> Cursor:  # type: ignore[override]
        return cast(Cursor, super().cursor(factory))

    def execute(self, sql: str, parameters: Any = (), /) -> Cursor:
        return self.cursor().execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[Any], /) -> Cursor:
        return self.cursor().executemany(sql, parameters)

    def executescript(self, script: str, /) -> sqlite3.Cursor:
        return self.cursor().executescript(script)
