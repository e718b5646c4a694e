"""The command `export`, which writes a catalog as a file that `import` reads again."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import BinaryIO

import apsw
import apsw.ext
import click
from tqdm import tqdm

from sqlite_semigroup.command import catalog, files
from sqlite_semigroup.command.database import (
    CommandError,
    connect,
    transaction,
    warn_of_misspelt_names,
)
from sqlite_semigroup.command.formats import csv, gap, json, latex, xlsx
from sqlite_semigroup.command.formats.rows import Column, Row, Table
from sqlite_semigroup.command.own_columns import catalog_columns
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, OLD_FILE, OVERWRITE, note
from sqlite_semigroup.command.text import counted, folded, printable, quoted

WRITERS: dict[str, Callable[[Table, BinaryIO], None]] = {
    ".csv": lambda table, stream: csv.write(csv.lines(table), stream),
    ".json": lambda table, stream: files.write_lines(json.lines(table), stream),
    ".g": lambda table, stream: files.write_lines(gap.lines(table), stream),
    ".tex": lambda table, stream: files.write_lines(latex.lines(table), stream),
    ".xlsx": xlsx.write,
}


@click.command("export")
@click.argument("db", type=OLD_FILE)
@click.argument("file", type=NEW_OR_OLD_FILE)
@click.option("--where", metavar="CONDITION", help="Only the semigroups for which this holds.")
@click.option("--columns", metavar="A,B,...", help="Only these columns, after gens.")
@OVERWRITE
def command(db: Path, file: Path, where: str | None, columns: str | None, overwrite: bool) -> None:
    """Write a catalog as .csv, .json, .g, .tex or .xlsx.

    FILE gets the semigroups, their invariants, and your own columns: those that you added to the
    table `catalog`, and those of the files that you imported.

    \b
    Examples:
      sqlite-semigroup export my.db all.xlsx
      sqlite-semigroup export my.db arf.g --where "is_arf = 1 AND genus <= 10"
      sqlite-semigroup export my.db table.tex --columns "frobenius,genus,note"
    """
    names = None if columns is None else [name.strip() for name in columns.split(",")]
    with closing(connect(db)) as connection:
        written, width = write(connection, db, file, where, names, overwrite)
    click.echo(printable(f"{file}: {counted(written, 'semigroup')}"))
    if file.suffix.lower() == ".tex" and columns is None:
        note(f"  its {width} columns are wider than a page; choose some with --columns")


def write(
    connection: apsw.Connection,
    db: Path,
    file: Path,
    where: str | None,
    names: list[str] | None,
    overwrite: bool,
) -> tuple[int, int]:
    """Gives the numbers of rows and of columns."""
    writer = WRITERS.get(file.suffix.lower())
    if writer is None:
        raise click.UsageError(f"the name of FILE must end in one of {', '.join(WRITERS)}")
    if file.exists() and file.samefile(db):
        raise click.UsageError("FILE is the database itself")
    if not overwrite:
        files.refuse_existing(file)
    with transaction(connection, "DEFERRED"):
        available = catalog_columns(connection, db)
        chosen = _choose(list(available), names)
        rows = _select(connection, available, chosen, where)
        written = 0
        bar = tqdm(rows, unit=" rows", disable=None, leave=False, delay=0.5)

        def counting() -> Iterator[Row]:
            nonlocal written
            for row in bar:
                written += 1
                yield row

        with bar, files.replacing(file) as stream:
            writer(Table("catalog", chosen, counting()), stream)
    return written, len(chosen)


def _choose(available: list[Column], wanted: list[str] | None) -> list[Column]:
    if wanted is None:
        return available
    known = {folded(column.name): column for column in available}
    for name in wanted:
        if folded(name) not in known:
            raise CommandError(f"--columns: there is no column '{name}'; {_listed(available)}")
    return list(dict.fromkeys(known[folded(name)] for name in ("gens", *wanted)))


def _listed(columns: Iterable[Column]) -> str:
    return f"the columns are {', '.join(column.name for column in columns)}"


def _select(
    connection: apsw.Connection,
    available: dict[Column, str],
    chosen: list[Column],
    where: str | None,
) -> Iterator[Row]:
    """The condition sees every column, chosen or not, and `id` unless a file had its own."""
    named = [f"{value} AS {quoted(column.name)}" for column, value in available.items()]
    exact = catalog.exact_names(connection)
    named += map(quoted, exact.values())
    written = [
        f"coalesce({quoted(exact[name])}, {quoted(name)})" if name in exact else quoted(name)
        for name in (folded(column.name) for column in chosen)
    ]
    query = f"""
        SELECT {", ".join(written)}
        FROM (SELECT {", ".join(named)}, id, id AS `the order` FROM main.catalog) AS catalog
        WHERE ({"1" if where is None else where.rstrip("; ")}
        ) ORDER BY `the order`"""
    try:
        statement = apsw.ext.query_info(connection, query)
        if statement.query_remaining or statement.bindings_count:
            raise CommandError('--where takes one condition, such as "genus <= 10 AND is_arf = 1"')
        warn_of_misspelt_names(connection, query)
        yield from connection.execute(query)
    except apsw.SQLError as error:
        if where is None:
            raise
        hint = f"; {_listed(available)}" if "no such column" in str(error) else ""
        raise CommandError(f"--where: {error}{hint}") from error
