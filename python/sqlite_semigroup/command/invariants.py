"""What `annotate` can add, and the computing of it.

Each distinct value is computed once, in the temporary table `answers`. Its column `input` is the
value, `error` is what went wrong, and c0, c1, … are the invariants.
"""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass

import apsw
from tqdm import tqdm

from sqlite_semigroup.command.database import CommandError, columns_of, exact_columns
from sqlite_semigroup.command.text import folded

DEFAULTS = (
    "minimal_generators",
    "multiplicity",
    "embedding_dimension",
    "frobenius",
    "genus",
    "type",
    "is_med",
    "is_arf",
    "is_symmetric",
    "med_closure",
)
ERROR_COLUMN = "semigroup_error"
# MED(S) has m generators. The catalog stores no more than this either.
LARGEST_CLOSURE = 100_000
_BATCH = 500


@dataclass(frozen=True)
class Invariant:
    name: str
    function: str | None  # None for a table, whose rows are gathered as JSON
    sql: str  # an expression in which {0} is the semigroup
    kind: str  # a `result_kind` of semigroup_functions


@dataclass(frozen=True)
class Request:
    invariants: Sequence[Invariant]
    prefix: str
    overwrite: bool
    named: bool  # by the user, and not by default

    @property
    def is_affine(self) -> bool:
        return self.invariants[0].name.startswith("affine_")

    @property
    def names(self) -> list[str]:
        """Those of the new columns. The last is for the errors."""
        return [self.prefix + name for name in (*(i.name for i in self.invariants), ERROR_COLUMN)]


@dataclass(frozen=True)
class Summary:
    annotated: int
    partly: int  # semigroups with an invariant past a limit
    unreadable: int
    errors: list[tuple[str, str]]  # the first few, as (where, reason)
    empty: int = 0
    warnings: Sequence[tuple[str, str]] = ()


def choose(connection: apsw.Connection, names: Sequence[str]) -> list[Invariant]:
    """A name is that of a function which needs only a semigroup, or a column of semigroup_info."""
    functions = {
        name: kind
        for name, arguments, kind in connection.execute(
            "SELECT name, arguments, rtrim(result_kind, '?') FROM semigroup_functions "
            "WHERE kind <> 'aggregate' AND name <> 'semigroup_info'"
        )
        if re.fullmatch(r"A|S( [\[|].*)?", arguments)
    }
    aliases = {
        name: f"semigroup_{name}"
        for name in columns_of(connection, "semigroup_info")
        if f"semigroup_{name}" in functions
    } | {"minimal_generators": "semigroup"}
    chosen = []
    for name in dict.fromkeys(map(folded, names)):
        function = aliases.get(name, name)
        if function not in functions:
            raise CommandError(_unknown(connection, name, [*functions, *aliases]))
        if kind := functions[function]:
            chosen.append(Invariant(name, function, _call(function), kind))
        else:
            chosen.append(Invariant(name, None, _rows_as_json(connection, function), "text"))
    if len({each.name.startswith("affine_") for each in chosen}) > 1:
        raise CommandError("--columns: either all or none must be functions of an affine semigroup")
    return chosen


def _call(function: str) -> str:
    if function != "med_closure":
        return function + "({0})"
    return (
        f"iif(multiplicity({{0}}) <= {LARGEST_CLOSURE} OR is_med({{0}}), med_closure({{0}}), NULL)"
    )


def _rows_as_json(connection: apsw.Connection, function: str) -> str:
    pairs = ", ".join(
        f"'{name}', {value}" for name, value in exact_columns(connection, function).items()
    )
    return f"(SELECT json_group_array(json_object({pairs})) FROM {function}({{0}}))"


def _unknown(connection: apsw.Connection, name: str, known: list[str]) -> str:
    query = "SELECT arguments FROM semigroup_functions WHERE name = ? LIMIT 1"
    if (arguments := connection.execute(query, (name,)).get) is not None:
        return f"--columns: {name}({arguments}) is not a function of one semigroup alone"
    if similar := difflib.get_close_matches(name, known, cutoff=0.7):
        return f"--columns: there is no invariant '{name}'; did you mean {' or '.join(similar)}?"
    return f"--columns: there is no invariant '{name}'; choose from {', '.join(sorted({*known}))}"


def answer_columns(invariants: Sequence[Invariant]) -> list[str]:
    return [f"c{index}" for index in range(len(invariants))]


def gather(
    connection: apsw.Connection, table: str, column: str, invariants: Sequence[Invariant]
) -> None:
    """Makes `answers`, with a row for each value of a column. Both names are SQL."""
    columns = ",".join(["input UNIQUE, uses, gens, error, warning", *answer_columns(invariants)])
    connection.execute(f"""
        DROP TABLE IF EXISTS temp.answers;
        CREATE TEMP TABLE answers({columns});
        INSERT INTO temp.answers(input, uses)
          SELECT {column}, count(*) FROM {table} GROUP BY {column} COLLATE BINARY;
        """)


def read_affine(connection: apsw.Connection) -> None:
    """Gives each answer the `gens` of its input, or the error."""
    for (row,) in connection.execute(
        "SELECT rowid FROM temp.answers WHERE input NOT NULL"
    ).fetchall():
        update = "UPDATE temp.answers SET {} WHERE rowid = ?"
        try:
            connection.execute(update.format("gens = affine_semigroup(input)"), (row,))
        except (apsw.SQLError, apsw.TooBigError) as error:
            cause = str(error).removeprefix("affine_semigroup: ")
            connection.execute(update.format("error = ?"), (cause, row))


def compute(connection: apsw.Connection, invariants: Sequence[Invariant]) -> None:
    """Fills the rows of `answers` that have been given their `gens`."""
    columns = dict(zip(answer_columns(invariants), invariants, strict=True))
    total = connection.execute("SELECT count(*) FROM temp.answers").get
    with tqdm(total=total, unit=" values", disable=None, leave=False, delay=0.5) as bar:
        for first in range(1, total + 1, _BATCH):
            rows = range(first, min(first + _BATCH, total + 1))
            _fill(connection, rows, columns)
            bar.update(len(rows))


def _fill(connection: apsw.Connection, rows: range, columns: dict[str, Invariant]) -> None:
    """After an error, narrows down to the row and then the column, so that it costs one cell."""
    if not columns:
        return
    values = [f"{name} = {each.sql.format('answers.gens')}" for name, each in columns.items()]
    where = f"WHERE gens NOT NULL AND rowid BETWEEN {rows[0]} AND {rows[-1]}"
    note = f"UPDATE temp.answers SET error = coalesce(error, ?) {where}"
    try:
        connection.execute(f"UPDATE temp.answers SET {', '.join(values)} {where}")
    except (apsw.SQLError, apsw.TooBigError) as error:
        if len(rows) > 1:
            for row in rows:
                _fill(connection, range(row, row + 1), columns)
        elif len(columns) > 1:
            for name, invariant in columns.items():
                _fill(connection, rows, {name: invariant})
        else:
            (invariant,) = columns.values()
            cause = re.sub(r"^\w+: ", "", str(error))
            connection.execute(note, (f"{invariant.name}: {cause}",))
        return
    for name, invariant in columns.items():
        if invariant.name == "med_closure":
            reason = f"med_closure: not stored, since it has more than {LARGEST_CLOSURE} generators"
            connection.execute(f"{note} AND {name} IS NULL", (reason,))
