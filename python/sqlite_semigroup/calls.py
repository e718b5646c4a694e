"""Runs SQL for the Python values, on connections that belong to no thread and no file.

A call borrows a connection until its last row. So threads never wait for each other, and a forked
child inherits only idle connections in its pool.
"""

from collections.abc import Callable, Iterator
from threading import get_ident
from typing import Any, TypeVar

import apsw

from sqlite_semigroup.extension import STEPS_BETWEEN_SIGNAL_CHECKS, load
from sqlite_semigroup.forks import Visit, forking
from sqlite_semigroup.progress import show_progress
from sqlite_semigroup.values import Integer, write_integer, write_text

# None stands for an optional argument that is left out.
Argument = int | float | str | None
_Row = TypeVar("_Row")
_REFUSALS = (apsw.SQLError, apsw.TooBigError)
_Lease = tuple[apsw.Cursor, Visit]

settings: dict[str, int] = {}
_idle: list[_Lease] = []


def configure(connection: apsw.Connection) -> None:
    for setting in settings.copy().items():
        connection.execute("SELECT semigroup_config(?, ?)", setting).fetchall()


def _new_lease() -> _Lease:
    with (visit := Visit()):
        connection = apsw.Connection(":memory:")
        load(connection)
        configure(connection)
        connection.set_progress_handler(visit.pause, STEPS_BETWEEN_SIGNAL_CHECKS)
        return connection.cursor(), visit


def value(sql: str, arguments: tuple[Argument, ...] = ()) -> Any:
    """Of a query with one row and one column. An interrupted connection is not used again."""
    idle = _idle
    try:
        cursor, visit = lease = idle.pop()
    except IndexError:
        cursor, visit = lease = _new_lease()
    try:
        visit.thread = get_ident()
        if forking:
            visit.wait()
        found = cursor.execute(sql, arguments).get
    except _REFUSALS as error:
        idle.append(lease)
        raise ValueError(advised(str(error))) from None
    finally:
        visit.thread = None
    idle.append(lease)
    return found


def semigroups(sql: str, kind: type[_Row]) -> Iterator[_Row]:
    """Of a query of canonical strings."""
    rows = _stream(sql, (), kind, is_semigroup=True)
    next(rows)
    return rows


def _stream(
    sql: str, arguments: tuple[Argument, ...], make: Any, *, is_semigroup: bool = False
) -> Iterator[Any]:
    """Yields None once the first row is computed, so that bad input is refused by the call.

    A semigroup is made in line, since a call for each would cost as much as its row.
    """
    new = object.__new__
    idle = _idle
    try:
        shared, visit = lease = idle.pop()
    except IndexError:
        shared, visit = lease = _new_lease()
    cursor = shared.connection.cursor()
    try:
        with visit:
            cursor.execute(sql, arguments)
        yield None
        visit.__enter__()
        for row in cursor:
            visit.thread = None
            if is_semigroup:
                made = new(make)
                (made._gens,) = row
                yield made
            else:
                yield make(*row)
            visit.thread = get_ident()
            if forking:
                visit.wait()
    except _REFUSALS as error:
        raise ValueError(advised(str(error))) from None
    finally:
        with visit:
            cursor.close(True)
        idle.append(lease)


def fetch(sql: str) -> list[Any]:
    """All the rows of work that may be long, so it shows its progress."""
    cursor, visit = _new_lease()
    try:
        with visit, show_progress(cursor.connection):
            return cursor.execute(sql).fetchall()
    except _REFUSALS as error:
        raise ValueError(advised(str(error))) from None
    finally:
        with visit:
            cursor.connection.close()


def _call(name: str, arguments: tuple[Argument, ...]) -> tuple[str, tuple[Argument, ...]]:
    while arguments and arguments[-1] is None:
        arguments = arguments[:-1]
    if None in arguments:
        raise TypeError(f"{name}: an optional argument needs those before it")
    return f"{name}({','.join('?' * len(arguments))})", arguments


def scalar(name: str, *arguments: Argument) -> Any:
    call, arguments = _call(name, arguments)
    return value(f"SELECT {call}", arguments)


def table(
    name: str, *arguments: Argument, make: Callable[..., _Row], columns: str = "*"
) -> Iterator[_Row]:
    call, arguments = _call(name, arguments)
    rows = _stream(f"SELECT {columns} FROM {call}", arguments, make)
    next(rows)
    return rows


def advised(message: str) -> str:
    """SQLite's message, with what may have been meant."""
    is_of_a_name = "no such" in message or "wrong number" in message
    advice = is_of_a_name and value("SELECT semigroup_advice(?)", (message,))
    return f"{message}; {advice}" if advice else message


def semigroup_config(key: str, value: Integer | None = None) -> int:
    """Reads or sets 'memory_limit' or 'threads', for all but the connections of `connect`."""
    global _idle
    if value is None:
        return int(scalar("semigroup_config", write_text(key)))
    try:
        settings[key.lower()] = scalar("semigroup_config", write_text(key), write_integer(value))
    finally:
        _idle = []
    return settings[key.lower()]
