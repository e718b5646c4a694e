"""Adds columns of invariants to a table of a database, inside the caller's transaction.

A column of integers is INTEGER, so that it compares with text as its number does. That type would
round the decimal text of an integer past 64 bits, so a column that has one has no type.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass

import apsw

from sqlite_semigroup.command import placement
from sqlite_semigroup.command.database import CommandError, columns_of
from sqlite_semigroup.command.invariants import (
    Request,
    Summary,
    answer_columns,
    compute,
    gather,
    read_affine,
)
from sqlite_semigroup.command.placement import Placement
from sqlite_semigroup.command.reading import ONE_A_LINE, Options, Source, in_flags
from sqlite_semigroup.command.text import excerpt, folded, quoted

TYPES = {"integer": "INTEGER", "boolean": "INTEGER", "real": "REAL"}


@dataclass(frozen=True)
class Target:
    table: str
    column: str  # of semigroups
    kind: str  # what its lists are, or "" for what its name says


def place(connection: apsw.Connection, target: Target, request: Request) -> Placement:
    table, column = target.table, target.column
    query = "SELECT type FROM pragma_table_list(?) WHERE schema = 'main'"
    kind = connection.execute(query, (table,)).get
    if kind is None:
        raise CommandError(f"there is no table '{table}'")
    if kind != "table":
        raise CommandError(f"'{table}' is not an ordinary table, so it cannot take new columns")
    names = columns_of(connection, table)
    present = set(map(folded, names))
    if folded(column) not in present:
        raise CommandError(f"'{table}' has no column '{column}'; it has {', '.join(names)}")
    if folded(column) in map(folded, request.names):
        raise CommandError(f"'{column}' is also the name of a result; give the results a --prefix")
    taken = [name for name in request.names if folded(name) in present]
    if taken and not request.overwrite:
        raise CommandError(
            f"'{table}' already has {', '.join(taken)}; keep what is there with --prefix, "
            "or give --overwrite to replace what annotate wrote or --columns names"
        )
    return placement.place(request, names, {folded(column)}, f"'{table}'")


def annotate(
    connection: apsw.Connection, target: Target, request: Request, placed: Placement
) -> Summary:
    table = target.table
    present = set(map(folded, columns_of(connection, table)))
    gather(connection, f"main.{quoted(table)}", quoted(target.column), request.invariants)
    if request.is_affine:
        read_affine(connection)
    else:
        _read(connection, target)
    compute(connection, request.invariants)
    types = dict(zip(placed.names, _types(connection, table, request), strict=True))
    for name, declared in types.items():
        if folded(name) not in present:
            connection.execute(f"ALTER TABLE main.{quoted(table)} ADD {quoted(name)} {declared}")
    # The column of errors shows that an earlier `annotate` has been here.
    earlier = types if folded(placed.names[-1]) in present else {}
    retype(connection, table, {n: t for n, t in earlier.items() if t in ("", "ANY")})
    _store(connection, target, request, placed)
    retype(connection, table, {n: t for n, t in earlier.items() if t in ("INTEGER", "TEXT")})
    return _summarize(connection)


def _texts(connection: apsw.Connection, condition: str) -> Iterator[tuple[int, str, str, str]]:
    """The number, input, error and warning of some answers.

    Text may be ill-formed, so it comes as bytes, in the database's encoding. A BLOB is UTF-8.
    """
    rows = connection.execute(
        "SELECT rowid, CAST(input AS BLOB), iif(typeof(input) = 'blob', 'UTF-8', ?), "
        f"error, warning FROM temp.answers WHERE {condition}",
        (connection.pragma("encoding"),),
    )
    for number, value, encoding, error, warning in rows:
        yield number, (value or b"").decode(encoding, errors="replace"), error, warning


def _read(connection: apsw.Connection, target: Target) -> None:
    """The values go to the reader as a file with that one column, and a line for each answer."""
    lines = [""] * connection.execute("SELECT count(*) FROM temp.answers").get
    for number, text, _, _ in _texts(connection, "input NOT NULL"):
        lines[number - 1] = json.dumps({target.column: text})
    source = Source(target.table, "\n".join(lines).encode(), Options(target.column, target.kind))
    with source.named_in_errors():
        connection.execute(
            "UPDATE temp.answers SET (gens, error, warning) = (r.gens, r.error, r.warning) "
            f"FROM ({ONE_A_LINE}) AS r WHERE answers.rowid = r.line",
            source.arguments,
        )
    reasons = [(in_flags(error), n) for n, _, error, _ in _texts(connection, "error NOT NULL")]
    connection.executemany("UPDATE temp.answers SET error = ? WHERE rowid = ?", reasons)


def _types(connection: apsw.Connection, table: str, request: Request) -> list[str]:
    query = "SELECT strict FROM pragma_table_list(?) WHERE schema = 'main'"
    no_type = "ANY" if connection.execute(query, (table,)).get else ""
    types = []
    for source, each in zip(answer_columns(request.invariants), request.invariants, strict=True):
        declared = TYPES.get(each.kind, "TEXT")
        has_text = f"SELECT 1 FROM temp.answers WHERE typeof({source}) = 'text' LIMIT 1"
        types.append(
            no_type if declared != "TEXT" and connection.execute(has_text).get else declared
        )
    return [*types, "TEXT"]


def retype(connection: apsw.Connection, table: str, types: dict[str, str]) -> None:
    """Switches columns that `annotate` made to a type or to none.

    Their values are stored alike under both, so the text of the schema is all that changes, and the
    columns keep their order, indexes and triggers: sqlite.org/lang_altertable.html, section 7.
    """
    where = "WHERE type = 'table' AND name = ? COLLATE NOCASE"
    sql = before = connection.execute(f"SELECT sql FROM main.sqlite_schema {where}", (table,)).get
    query = "SELECT name, type FROM pragma_table_xinfo(?, 'main')"
    expected = dict(connection.execute(query, (table,)))
    wanted = {folded(name): declared for name, declared in types.items()}
    for name, old in expected.items():
        if folded(name) not in wanted or old not in ("", "ANY", "INTEGER"):
            continue
        # ALTER TABLE has copied the definition as it was given. It comes before any constraint.
        definition = f", {quoted(name)} {old}".rstrip()
        if match := re.search(re.escape(definition) + "(?=[,)])", sql):
            expected[name] = wanted[folded(name)]
            new = f", {quoted(name)} {expected[name]}".rstrip()
            sql = sql[: match.start()] + new + sql[match.end() :]
    if sql == before:
        return
    version = connection.pragma("schema_version")
    connection.execute(
        f"PRAGMA writable_schema = ON; UPDATE main.sqlite_schema SET sql = ? {where}; "
        f"PRAGMA schema_version = {version + 1}; PRAGMA writable_schema = RESET",
        (sql, table),
    )
    if dict(connection.execute(query, (table,))) != expected:
        raise CommandError(
            f"cannot change the types in '{table}'; use --prefix to make new columns"
        )


def _store(
    connection: apsw.Connection, target: Target, request: Request, placed: Placement
) -> None:
    table = target.table
    *results, error = (f"own.{quoted(name)}" for name in placed.names)
    sources = answer_columns(request.invariants)
    is_ours = " AND ".join(
        [f"{placed.refills:d} AND {error} IS NULL", *(f"{r} NOT NULL" for r in results)]
    )
    values = [
        f"coalesce(answer.{source}, iif({is_ours}, NULL, {old}))"
        for source, old in zip(sources, results, strict=True)
    ]
    # The unary + keeps the column's type from converting the value it is compared with, and OR
    # ABORT keeps an ON CONFLICT REPLACE in the user's schema from deleting rows.
    lookup = f"FROM temp.answers AS answer WHERE answer.input IS +own.{quoted(target.column)}"
    connection.execute(
        f"UPDATE OR ABORT main.{quoted(table)} AS own "
        f"SET ({','.join(map(quoted, placed.names))}) = "
        f"(SELECT {','.join([*values, 'answer.error'])} {lookup})"
    )
    typed = connection.execute(
        "SELECT name, type FROM pragma_table_xinfo(?, 'main') WHERE type NOT IN ('', 'TEXT')",
        (table,),
    )
    source_of = dict(zip(map(folded, placed.names), sources, strict=False))
    for name, declared in typed.fetchall():
        if folded(str(name)) not in source_of:
            continue
        stored, exact = (
            f"own.{quoted(str(name))}",
            f"(SELECT {source_of[folded(str(name))]} {lookup})",
        )
        if connection.execute(
            f"SELECT 1 FROM main.{quoted(table)} AS own "
            f"WHERE typeof({stored}) = 'real' AND +{stored} <> {exact} LIMIT 1"
        ).get:
            raise CommandError(
                f"'{name!s}' has the type {declared!s}, which would round a large integer; "
                "use --prefix to make new columns"
            )


def _summarize(connection: apsw.Connection) -> Summary:
    def rows(condition: str) -> int:
        query = f"SELECT coalesce(sum(uses), 0) FROM temp.answers WHERE {condition}"
        return int(connection.execute(query).get)

    errors = _texts(connection, "error NOT NULL LIMIT 5")
    warnings = _texts(connection, "warning NOT NULL")
    return Summary(
        annotated=rows("gens NOT NULL AND error IS NULL"),
        partly=rows("gens NOT NULL AND error NOT NULL"),
        unreadable=rows("input NOT NULL AND gens IS NULL"),
        empty=rows("input IS NULL"),
        errors=[(f"'{excerpt(text)}'", error) for _, text, error, _ in errors],
        warnings=[(f"'{excerpt(text)}'", in_flags(warning)) for _, text, _, warning in warnings],
    )
