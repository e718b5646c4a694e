"""Stores into a catalog. The work is done by the extension, which first upgrades an older one.

Each call that stores runs inside the caller's transaction.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import apsw

from sqlite_semigroup.command.database import CommandError, columns_of
from sqlite_semigroup.command.text import folded
from sqlite_semigroup.extension import watch_signals
from sqlite_semigroup.selection import Selection

# (stage, done, total). The stage is "lines" or "rows", and then "indexes".
Progress = Callable[[str, int, int | None], None]
_SHOWN = 5
_LARGE_INPUT_BYTES = 2_000_000


@dataclass(frozen=True)
class Summary:
    source: str
    known: bool = False  # the file has nothing new since its last import
    added: int = 0
    duplicates: int = 0
    rejected: int = 0
    warnings: int = 0
    errors: list[tuple[int, str]] = field(default_factory=list)  # the first few, as (line, reason)
    first_warnings: list[tuple[int, str]] = field(default_factory=list)
    withdrawn: int = 0  # semigroups of the catalog that the file had, and has no longer


def total(source: str, parts: list[Summary]) -> Summary:
    """Of the sheets of a workbook."""
    return Summary(
        source,
        known=all(part.known for part in parts),
        added=sum(part.added for part in parts),
        duplicates=sum(part.duplicates for part in parts),
        rejected=sum(part.rejected for part in parts),
        warnings=sum(part.warnings for part in parts),
        errors=[error for part in parts for error in part.errors],
        first_warnings=[warning for part in parts for warning in part.first_warnings],
        withdrawn=sum(part.withdrawn for part in parts),
    )


def format_of(connection: apsw.Connection) -> int | None:
    """None if there is no catalog."""
    if "version" not in columns_of(connection, "catalog_format"):
        return None
    version: int | None = connection.execute("SELECT max(version) FROM main.catalog_format").get
    return version


def upgrade(connection: apsw.Connection) -> None:
    """Makes, upgrades or repairs the catalog."""
    try:
        _load(connection, "SELECT json_object('format', semigroup_catalog())")
    except apsw.Error as error:
        raise CommandError(str(error).removeprefix("semigroup_catalog: ")) from error


def exact_names(connection: apsw.Connection) -> dict[str, str]:
    """For each column that rounds a value past 64 bits, folded, the one that has its digits."""
    if not columns_of(connection, "catalog_annotations"):
        return {}
    annotated = [name for (name,) in connection.execute("SELECT name FROM catalog_annotations")]
    present = set(map(folded, columns_of(connection, "catalog")))
    names = map(folded, ("multiplicity", "frobenius", "genus", *annotated))
    return {name: f"exact_{name}" for name in names if f"exact_{name}" in present}


def computed_names(connection: apsw.Connection) -> set[str]:
    """The built-in columns of any format, and those that are annotated with their own function."""
    names = columns_of(connection, "catalog")
    computed = set(names[: names.index("med_closure") + 1] if "med_closure" in names else ())
    if columns_of(connection, "catalog_annotations"):
        computed |= {
            str(name) for (name,) in connection.execute("SELECT name FROM catalog_annotations")
        }
    return computed


def selection(connection: apsw.Connection) -> Selection:
    """Of the whole catalog."""
    stored = tuple(columns_of(connection, "catalog"))
    return Selection(stored, frozenset(stored) - computed_names(connection))


def built_in_columns(connection: apsw.Connection) -> list[str]:
    """Of a catalog of the newest format, folded."""
    columns = list(map(folded, columns_of(connection, "catalog")))
    return columns[: columns.index("exact_genus") + 1]


def expect(connection: apsw.Connection, size: int) -> None:
    """Before the transaction that imports so many bytes. In a new file, larger pages save most of
    the system calls, and would only waste room in a small one."""
    if size > _LARGE_INPUT_BYTES and not connection.pragma("page_count"):
        connection.pragma("page_size", 16384)


def import_content(
    connection: apsw.Connection,
    source: str,
    content: bytes,
    stated: tuple[str, str, str] = ("", "", ""),
    *,
    progress: Progress | None = None,
) -> Summary:
    """Makes a catalog if there is none. `stated` is the column, the kind and the layout."""
    limit = connection.limit(apsw.SQLITE_LIMIT_LENGTH)
    if len(content) > limit:
        raise CommandError(f"{source} is past the limit of {limit} bytes for a file")
    reading = (content, *stated)
    with _reporting(connection, progress, content):
        try:
            counts = _load(connection, "SELECT semigroup_import(?, ?, ?, ?, ?)", source, *reading)
        except apsw.Error as error:
            reason = str(error).removeprefix("semigroup_import: ")
            raise CommandError(f"{source}: {reason}; nothing was imported") from error
    withdrawn = counts.get("withdrawn", 0)
    if counts.get("known"):
        return Summary(source, known=True, withdrawn=withdrawn)

    def first(column: str, count: int) -> list[Any]:
        query = (
            f"SELECT line, {column} FROM catalog_records WHERE source_id = ? AND {column} NOT NULL"
        )
        limit = min(count, _SHOWN)
        return connection.execute(
            f"{query} ORDER BY id LIMIT ?", (counts["source_id"], limit)
        ).fetchall()

    return Summary(
        source,
        added=counts["added"],
        duplicates=counts["duplicates"],
        rejected=counts["rejected"],
        warnings=counts["warnings"],
        errors=first("error", counts["rejected"]),
        first_warnings=first("warning", counts["warnings"]),
        withdrawn=withdrawn,
    )


def add_rows(
    connection: apsw.Connection, source: str, query: str, *, progress: Progress | None = None
) -> Summary:
    """Adds the semigroups that a SELECT gives, and their counts to the source of that name."""
    with _reporting(connection, progress, None):
        try:
            counts = _load(connection, "SELECT semigroup_add(?)", query)
        except apsw.Error as error:
            raise CommandError(str(error).removeprefix("semigroup_add: ")) from error
    added, duplicates = counts["added"], counts["duplicates"]
    connection.execute(
        "UPDATE catalog_sources SET added = added + ?, duplicates = duplicates + ? "
        "WHERE source = ? AND id NOT IN (SELECT source_id FROM catalog_files)",
        (added, duplicates, source),
    )
    if not connection.changes():
        connection.execute(
            "INSERT INTO catalog_sources(source, gens_column, added, duplicates, rejected) "
            "VALUES (?, '', ?, ?, 0)",
            (source, added, duplicates),
        )
    return Summary(source, added=added, duplicates=duplicates)


def _load(connection: apsw.Connection, call: str, *arguments: str | bytes) -> dict[str, int]:
    """A row takes over a hundred steps, so at the usual rate Python would run for each."""
    watch_signals(connection, 2000)
    try:
        counts: dict[str, int] = json.loads(connection.execute(call, arguments).get)
    finally:
        watch_signals(connection)
    return counts


@contextmanager
def _reporting(
    connection: apsw.Connection, progress: Progress | None, content: bytes | None
) -> Iterator[None]:
    """The extension cannot foresee the lines of a file, and here they are cheap to count."""
    if progress is None:
        yield
        return
    compressed = content is None or content.startswith(b"\x1f\x8b")
    lines = None if content is None or compressed else content.count(b"\n") + 1

    def report(*arguments: Any) -> None:
        stage, done, total = arguments
        progress(stage, done, lines if stage == "lines" and lines and done <= lines else total)

    connection.create_scalar_function("semigroup_progress", report, 3)
    try:
        yield
    finally:
        connection.create_scalar_function("semigroup_progress", None, 3)
