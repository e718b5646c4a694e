"""Finds the compiled extension and the SQL files, and loads the extension into a connection."""

import _sqlite3
import ctypes
import sqlite3
import sys
import threading
from collections.abc import Callable
from functools import cache
from pathlib import Path

import apsw

from sqlite_semigroup import libraries, unloadable

# For a progress handler. The extension's long calls step a statement too.
STEPS_BETWEEN_SIGNAL_CHECKS = 100

_PACKAGE = Path(__file__).resolve().parent
_SUFFIX = {"darwin": ".dylib", "win32": ".dll"}.get(sys.platform, ".so")
_opening = threading.RLock()


def loadable_path() -> str:
    """The compiled extension, for `.load` in the shell or for any SQLite binding."""
    return str(_PACKAGE / f"semigroup{_SUFFIX}")


def sql_path() -> Path:
    """The folder of catalog.sql and the recipes."""
    return _PACKAGE / "sql"


def load(connection: sqlite3.Connection | apsw.Connection) -> None:
    """Adds the semigroup functions to a connection, and leaves extension loading as it was.

    Raises sqlite3.NotSupportedError if this Python's sqlite3 cannot load extensions, and
    sqlite3.OperationalError if the file is open through both sqlite3 and apsw.
    """
    if not hasattr(connection, "execute"):
        raise TypeError(f"load takes a sqlite3 or apsw connection, not {type(connection).__name__}")
    if not hasattr(connection, "enable_load_extension"):
        if not isinstance(connection, sqlite3.Connection):
            raise TypeError(f"load takes the sqlite3 connection inside {type(connection).__name__}")
        raise sqlite3.NotSupportedError(
            f"the sqlite3 module of {sys.executable} was built without extension loading. "
            "Connect with sqlite_semigroup.connect(path) or apsw.Connection(path), or use "
            "a Python that has it: Debian's, Homebrew's, or one configured with "
            "--enable-loadable-sqlite-extensions"
        )
    libraries.claim(connection)
    try:
        _load_with_permission(connection)
    except (sqlite3.OperationalError, apsw.ExtensionLoadingError) as error:
        if reason := unloadable.reason(loadable_path()):
            raise type(error)(reason) from None
        raise


def _load_with_permission(connection: sqlite3.Connection | apsw.Connection) -> None:
    # sqlite3 cannot be asked whether loading is enabled, but by trying.
    try:
        connection.load_extension(loadable_path())
    except Exception as error:
        if "not authorized" not in str(error):
            raise
    else:
        return
    connection.enable_load_extension(True)
    try:
        connection.load_extension(loadable_path())
    finally:
        connection.enable_load_extension(False)


def sees_signals() -> bool:
    """Python sees Ctrl-C only in the main thread, and only while it runs."""
    return threading.current_thread() is threading.main_thread()


def watch_signals(connection: apsw.Connection, steps: int = STEPS_BETWEEN_SIGNAL_CHECKS) -> None:
    """Lets Python run now and then during a statement. apsw passes on what is raised there."""
    handler = (lambda: False) if sees_signals() else None
    connection.set_progress_handler(handler, steps)


def open_loaded(open_connection: Callable[[], sqlite3.Connection]) -> sqlite3.Connection | None:
    """Opens a sqlite3 connection with the extension in it. None if its SQLite takes no extension.

    A Python built without extension loading usually lacks only the methods. Its SQLite still runs
    the entry points given to sqlite3_auto_extension as it opens a connection.
    """
    if hasattr(sqlite3.Connection, "enable_load_extension"):
        connection = open_connection()
        load(connection)
        return connection
    sqlite, extension = _libraries()
    # A SQLite that omits this gives an entry point no routines to call.
    if not hasattr(sqlite, "sqlite3_load_extension"):
        return None
    with _opening:
        if sqlite.sqlite3_auto_extension(extension.sqlite3_semigroup_init) != apsw.SQLITE_OK:
            return None
        try:
            connection = open_connection()
        finally:
            sqlite.sqlite3_cancel_auto_extension(extension.sqlite3_semigroup_init)
    libraries.claim(connection)
    return connection


@cache
def _libraries() -> tuple[ctypes.CDLL, ctypes.CDLL]:
    """The very SQLite that the sqlite3 module uses, and the extension."""
    if reason := unloadable.reason(loadable_path()):
        raise sqlite3.OperationalError(reason)
    return ctypes.CDLL(getattr(_sqlite3, "__file__", None)), ctypes.CDLL(loadable_path())
