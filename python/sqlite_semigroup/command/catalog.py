"""Imports files into a catalog. The work is done by sql/catalog.sql."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import apsw
from tqdm import tqdm

from sqlite_semigroup import sql_path
from sqlite_semigroup.command.database import CommandError, transaction


@dataclass(frozen=True)
class Summary:
    source: str
    known: bool = False  # the same bytes were imported before, under this name
    added: int = 0
    duplicates: int = 0
    rejected: int = 0
    errors: list[tuple[int, str]] = field(default_factory=list)  # the first few, as (line, reason)


def import_files(
    connection: apsw.Connection, files: Sequence[Path], column: str | None
) -> list[Summary]:
    """All the files or none."""
    with transaction(connection):
        connection.execute((sql_path() / "catalog.sql").read_text(encoding="utf-8")).fetchall()
        with tqdm(files, unit=" files", disable=None, leave=False, delay=0.5) as bar:
            return [_import_file(connection, file, column) for file in bar]


def _import_file(connection: apsw.Connection, file: Path, column: str | None) -> Summary:
    source = str(file).encode(errors="backslashreplace").decode()
    limit = connection.limit(apsw.SQLITE_LIMIT_LENGTH)
    if file.stat().st_size > limit:
        raise CommandError(f"{source} is past the limit of {limit} bytes for a file")
    last = connection.execute("SELECT coalesce(max(id), 0) FROM catalog_sources").get
    try:
        connection.execute(
            "INSERT INTO catalog_import(source, content, gens_column) VALUES (?, ?, ?)",
            (source, file.read_bytes(), column),
        )
    except apsw.Error as error:
        reason = str(error).removeprefix("read_semigroups: ")
        raise CommandError(f"{source}: {reason}; nothing was imported") from error
    row = connection.execute(
        "SELECT id, added, duplicates, rejected FROM catalog_sources WHERE id > ?", (last,)
    ).get
    if row is None:
        return Summary(source, known=True)
    source_id, added, duplicates, rejected = row
    errors = connection.execute(
        "SELECT line, error FROM catalog_rejects WHERE source_id = ? ORDER BY line LIMIT 5",
        (source_id,),
    )
    return Summary(source, False, added, duplicates, rejected, list(errors))
