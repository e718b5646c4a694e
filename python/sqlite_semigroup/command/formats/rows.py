"""Rows on their way out, and what is known of their columns."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import apsw

from sqlite_semigroup.command.text import folded
from sqlite_semigroup.methods import INVARIANTS
from sqlite_semigroup.values import LARGE_INTEGER, large_integer_in

Value = None | int | float | str | bytes
Row = Sequence[Value]

_LIST = re.compile(r"(?:(?:0|-?[1-9][0-9]*)(?:,(?:0|-?[1-9][0-9]*))*)?")


@dataclass(frozen=True)
class Column:
    """Semigroups, lists and integers past 64 bits are all TEXT in SQL, so the kind tells them
    from a user's words. It is a `result_kind` of semigroup_functions, or "" if that is unknown."""

    name: str
    kind: str = ""
    invariant: str = ""  # a key of INVARIANTS, if its name says that it holds that

    def is_semigroup(self, text: str) -> bool:
        return self.kind == "semigroup" and bool(text) and self.is_list(text)

    def is_list(self, text: str) -> bool:
        return self.kind in ("semigroup", "list") and bool(_LIST.fullmatch(text))

    def is_integer(self, text: str) -> bool:
        return self.kind in ("integer", "") and bool(LARGE_INTEGER.fullmatch(text))


@dataclass(frozen=True)
class Table:
    name: str
    columns: Sequence[Column]
    rows: Iterable[Row]

    def distinct_names(self) -> list[str]:
        """For the formats in which a second value would replace the first of the same name."""
        taken = {column.name for column in self.columns}
        names: list[str] = []
        for column in self.columns:
            name, number = column.name, 1
            while name in names or (number > 1 and name in taken):
                number += 1
                name = f"{column.name}_{number}"
            names.append(name)
        return names


def result_kinds(connection: apsw.Connection) -> dict[str, str]:
    """What a column holds if it is named after a function."""
    query = (
        "SELECT name, rtrim(result_kind, '?') FROM semigroup_functions WHERE result_kind NOT NULL"
    )
    kinds: dict[str, str] = dict(connection.execute(query))
    return kinds | dict.fromkeys(
        ("gens", "minimal_generators", "example", "counterexample"), "semigroup"
    )


def column_named(name: str, declared: str | None, kinds: dict[str, str]) -> Column:
    """The name is that of a column, or the text of an expression such as `gaps(gens)`."""
    call = re.fullmatch(r"(\w+)\s*\((.*)\)", name, re.DOTALL)
    function = folded(call[1] if call else name)
    invariant = function.removeprefix("semigroup_")
    if invariant not in INVARIANTS or (
        call and not re.fullmatch(r"[\w.]+|'[^']*'", call[2].strip())
    ):
        invariant = ""
    kind = kinds.get(function) or ("text" if folded(declared or "") == "text" else "")
    return Column(name, kind, invariant)


def plain(value: Value) -> str:
    if value is None:
        return ""
    if not isinstance(value, bytes):
        return str(value)
    return large_integer_in(value) or f"x'{value.hex()}'"
