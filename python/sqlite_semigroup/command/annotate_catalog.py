"""`annotate` on a catalog, where no value may go stale.

A column that one function gives from `gens` is listed in catalog_annotations, and the extension
fills it from then on. Any other is filled as in any table, and emptied when its row changes.
"""

from dataclasses import replace

import apsw

from sqlite_semigroup.command import annotate_table, catalog
from sqlite_semigroup.command.annotate_table import Target
from sqlite_semigroup.command.database import CommandError, columns_of
from sqlite_semigroup.command.invariants import Invariant, Request, Summary
from sqlite_semigroup.command.placement import Placement
from sqlite_semigroup.command.terminal import note
from sqlite_semigroup.command.text import excerpt, folded, quoted


def is_catalog(connection: apsw.Connection, table: str) -> bool:
    return folded(table) == "catalog" and catalog.format_of(connection) is not None


def annotate(connection: apsw.Connection, column: str, kind: str, request: Request) -> Summary:
    catalog.upgrade(connection)
    of_gens = folded(column) == "gens"
    if of_gens and kind not in ("", "generators"):
        raise CommandError(f"the catalog's gens are generators, and not {kind}")
    target = Target("catalog", column, "generators" if of_gens else kind)
    request = _without_built_in(connection, of_gens, request)
    placed = annotate_table.place(connection, target, request)
    *names, error = placed.names
    wanted = dict(zip(names, request.invariants, strict=True))
    following = {name: each for name, each in wanted.items() if of_gens and each.function}
    others = {name: each for name, each in wanted.items() if name not in following}
    for name, invariant in wanted.items():
        _detach(connection, name)
        if name in following:
            _attach(connection, name, invariant, error)
    summary = None
    if others:
        rest = replace(request, invariants=list(others.values()))
        summary = annotate_table.annotate(
            connection, target, rest, Placement([*others, error], placed.refills)
        )
        for name in others:
            _empty_on_change(connection, name, column, None if following else error)
        note(
            f"a later row, or one whose {column} is changed, will have no {', '.join(others)} "
            "until you annotate again with --overwrite"
        )
    catalog.upgrade(connection)
    return summary if summary and not following else _summarize(connection, error, bool(following))


def _without_built_in(connection: apsw.Connection, of_gens: bool, request: Request) -> Request:
    built_in, kept = catalog.built_in_columns(connection), []
    for name, invariant in zip(request.names, request.invariants, strict=False):
        if folded(name) not in built_in:
            kept.append(invariant)
        elif not of_gens or folded(name) != invariant.name:
            raise CommandError(f"the catalog computes its own {name}; give the results a --prefix")
    return replace(request, invariants=kept)


def _has(connection: apsw.Connection, name: str) -> bool:
    return folded(name) in map(folded, columns_of(connection, "catalog"))


def _trigger(column: str) -> str:
    """The name that the extension gives one too."""
    return f"main.{quoted('catalog_annotate_' + column)}"


def _detach(connection: apsw.Connection, name: str) -> None:
    query = "SELECT 1 FROM sqlite_schema WHERE name = 'catalog_annotate_' || ? COLLATE NOCASE"
    if connection.execute(query, (name,)).get and not _has(connection, name):
        raise CommandError(f"an earlier {name} has been renamed; give the results a --prefix")
    connection.execute(f"DROP TRIGGER IF EXISTS {_trigger(name)}")
    connection.execute("DELETE FROM catalog_annotations WHERE name = ?", (name,))


def _attach(connection: apsw.Connection, name: str, invariant: Invariant, error: str) -> None:
    column = quoted(name)
    if not _has(connection, name):
        declared = annotate_table.TYPES.get(invariant.kind, "TEXT")
        connection.execute(f"ALTER TABLE main.catalog ADD {column} {declared}")
    query = (
        f"SELECT gens FROM catalog WHERE {column} NOT NULL AND semigroup_stored(gens, ?) IS NULL"
    )
    if gens := connection.execute(f"{query} LIMIT 1", (invariant.function,)).get:
        raise CommandError(
            f"the {name} of {excerpt(gens)} cannot be computed, and your value would be lost; "
            "give the results a --prefix"
        )
    connection.execute(f"UPDATE OR ABORT catalog SET {column} = NULL WHERE {column} NOT NULL")
    connection.execute(
        "INSERT INTO catalog_annotations(name, function, error_column) VALUES (?, ?, ?)",
        (name, invariant.function, error),
    )


def _empty_on_change(
    connection: apsw.Connection, name: str, source: str, error: str | None
) -> None:
    column, source = quoted(name), quoted(source)
    cleared = [column, *([quoted(error)] if error else [])]
    refusal = apsw.format_sql_value(f"catalog: {name} is computed, and takes no other value")
    connection.execute(
        f"CREATE TRIGGER {_trigger(name)} AFTER UPDATE OF {source}, {column} ON catalog BEGIN "
        f"SELECT RAISE(ABORT, {refusal}) "
        f"WHERE NEW.{column} NOT NULL AND NEW.{column} IS NOT OLD.{column}; "
        f"UPDATE catalog SET {', '.join(f'{each} = NULL' for each in cleared)} "
        f"WHERE id = NEW.id AND OLD.{source} IS NOT NEW.{source} "
        f"AND coalesce(NULL, {', '.join(f'NEW.{each}' for each in cleared)}) IS NOT NULL; END"
    )


def _summarize(connection: apsw.Connection, error: str, has_errors: bool) -> Summary:
    reason = quoted(error) if has_errors else "NULL"
    rows, partly = connection.execute(f"SELECT count(*), count({reason}) FROM catalog").get
    errors = connection.execute(
        f"SELECT gens, {reason} FROM catalog WHERE {reason} NOT NULL LIMIT 5"
    )
    return Summary(rows - partly, partly, 0, [(f"'{excerpt(gens)}'", why) for gens, why in errors])
