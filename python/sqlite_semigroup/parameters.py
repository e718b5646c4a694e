"""The parameters of a statement on a connection from `connect`."""

import sqlite3
from collections.abc import Mapping, Set
from typing import Any

from sqlite_semigroup.values import write_integer, write_list

_PLAIN = frozenset({str, float, bytes, bool, type(None)})


def adapted(given: Any) -> Any:
    if isinstance(given, Mapping):
        return _Named(given)
    is_sequence = hasattr(given, "__getitem__") and hasattr(given, "__len__")
    return list(map(_parameter, given)) if is_sequence else given


def _parameter(value: Any) -> Any:
    """sqlite3 by itself refuses a list or a large integer, and stores a NumPy value's bytes."""
    if type(value) in _PLAIN:
        return value
    if type(value) is not int:
        value = sqlite3.adapt(value, sqlite3.PrepareProtocol, value)
    dimensions = getattr(value, "ndim", None)
    if isinstance(value, list | tuple | range | Set) or (dimensions and hasattr(value, "dtype")):
        return write_list(value)
    if dimensions == 0 and hasattr(value, "item"):
        value = value.item()
    if hasattr(value, "__index__") and not isinstance(value, bool):
        return write_integer(value)
    return value


class _Named(dict[str, Any]):
    """Converts only the parameters that the statement asks for."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        self.given = given

    def __missing__(self, name: str) -> Any:
        return _parameter(self.given[name])
