"""The command `query`, which runs SQL and prints each row as it comes."""

import codecs
import io
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from itertools import chain
from pathlib import Path

import apsw
import apsw.ext
import click

from sqlite_semigroup import show_progress
from sqlite_semigroup.calls import advised
from sqlite_semigroup.command import files, streams
from sqlite_semigroup.command.database import CommandError, connect, warn_of_misspelt_names
from sqlite_semigroup.command.formats import aligned, csv, gap, json, latex, raw
from sqlite_semigroup.command.formats.rows import Table, column_named, result_kinds
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, OVERWRITE, note

FORMATS = {
    "table": aligned.lines,
    "csv": csv.lines,
    "json": json.lines,
    "gap": gap.lines,
    "latex": latex.lines,
    "raw": raw.lines,
}
_SUFFIXES = {".csv": "csv", ".json": "json", ".g": "gap", ".tex": "latex"}
_SUFFIXES |= dict.fromkeys((".svg", ".dot", ".gv", ".tikz"), "raw")
FORMAT = click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS), case_sensitive=False),
    help="How to print the rows.  [default: table, or what the name of --output says]",
)
OUTPUT = click.option("--output", type=NEW_OR_OLD_FILE, help="Write the rows to this file instead.")


# SQL may open with a comment, which looks like an option.
@click.command("query", context_settings={"ignore_unknown_options": True})
@click.argument("arguments", metavar="[DB] SQL", nargs=-1, required=True)
@FORMAT
@OUTPUT
@OVERWRITE
def command(
    arguments: tuple[str, ...], form: str | None, output: Path | None, overwrite: bool
) -> None:
    """Run SQL with the semigroup functions, and print its rows.

    SQL is one statement or several, or a file of them whose name ends in .sql, or - to read them
    from standard input. Without DB, nothing is stored.

    \b
    Examples:
      sqlite-semigroup query "SELECT frobenius('7,24,33')"
      sqlite-semigroup query my.db "SELECT gens, genus FROM catalog WHERE is_arf = 1" --format latex
      sqlite-semigroup query my.db report.sql --output report.csv
    """
    db, sql = _database_and_sql(arguments)
    new = db is not None and not db.exists()
    script = sql if sql == files.STANDARD_INPUT or _is_script(sql) else None
    try:
        with closing(connect(db)) as connection:
            if script:
                sql = _decoded(files.read(connection, script), files.name_of(script))
            deliver(
                connection, sql, form, output, overwrite, [db, Path(script) if script else None]
            )
    except apsw.SQLError as error:
        is_ours = "did you mean" in advised(str(error)) and "catalog" not in str(error)
        if "no such table" not in str(error) or (db and not new) or is_ours:
            raise
        hint = f"{db} did not exist" if db else "name its database before the SQL"
        raise CommandError(f"{error}; {hint}") from error
    finally:
        with suppress(OSError):
            if db and new and db.is_file() and not db.stat().st_size:
                db.unlink()


def deliver(
    connection: apsw.Connection,
    sql: str,
    form: str | None,
    output: Path | None,
    overwrite: bool,
    inputs: list[Path | None],
) -> None:
    """Prints the rows of some statements, or saves them."""
    if output is None or files.is_standard_output(output):
        _print(connection, sql, form or "table")
        return
    _check_output(output, inputs)
    form = form or _form_of(output)
    if not overwrite:
        files.refuse_existing(output)
    _save(connection, sql, form, output)


def _database_and_sql(arguments: tuple[str, ...]) -> tuple[Path | None, str]:
    for argument in arguments:
        if re.fullmatch(r"--?[A-Za-z]\S*", argument):
            raise click.NoSuchOption(argument)
    if len(arguments) > 2:
        raise click.UsageError("the SQL must be one argument; put it in quotes")
    *db, sql = arguments
    if re.fullmatch(r"[\w./\\:~-]+\.(sql|db|sqlite3?)", sql) and not _is_script(sql):
        if sql.endswith(".sql"):
            raise click.UsageError(f"there is no file '{sql}'")
        raise click.UsageError(f"'{sql}' is the name of a file; the SQL comes after it")
    if not sql.strip():
        raise click.UsageError("the SQL is empty")
    return Path(db[0]) if db else None, sql


def _is_script(sql: str) -> bool:
    """Path.is_file would raise an error for SQL that is too long for a name."""
    return sql.lower().endswith(".sql") and os.path.isfile(sql)  # noqa: PTH113


def _decoded(content: bytes, name: str) -> str:
    """The encodings that the extension's reader knows. PowerShell's > writes UTF-16."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeError:
        if wide:
            raise CommandError(f"{name} is damaged UTF-16") from None
        note(f"warning: {name} is not UTF-8, and is read as Windows-1252")
        text = content.decode("cp1252", errors="backslashreplace")
    if "\0" in text:
        raise CommandError(f"{name} is not text; save it as UTF-8")
    return text.replace("\r\n", "\n")


def _form_of(output: Path) -> str:
    if output.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise click.UsageError("--output writes no workbook; write .csv, or use export")
    return _SUFFIXES.get(output.suffix.lower(), "table")


def _check_output(output: Path, inputs: list[Path | None]) -> None:
    for path in inputs:
        if path and path.is_file() and output.is_file() and output.samefile(path):
            raise click.UsageError(f"--output would replace {path}, which the query reads")


def _print(connection: apsw.Connection, sql: str, form: str) -> None:
    """A table is for the terminal and has its encoding. The other formats are files, in UTF-8."""
    with io.TextIOWrapper(
        streams.standard_output(),
        sys.stdout.encoding if form == "table" else "utf-8",
        errors="backslashreplace",
        newline="",
        line_buffering=sys.stdout.isatty(),
    ) as output:
        for lines in _run(connection, sql, form):
            output.writelines(lines)
            output.flush()


def _save(connection: apsw.Connection, sql: str, form: str, output: Path) -> None:
    write = csv.write if form == "csv" else files.write_lines
    with files.replacing(output) as stream:
        write(chain.from_iterable(_run(connection, sql, form)), stream)


def _run(connection: apsw.Connection, sql: str, form: str) -> Iterator[Iterable[str]]:
    """The lines of each result."""
    files.allow_reading(connection)
    with show_progress(connection) as clear_bar:

        def unobscured(lines: Iterable[str]) -> Iterator[str]:
            for line in lines:
                clear_bar()
                yield line

        for number, table in enumerate(_results(connection, sql), 1):
            yield unobscured(chain(["\n"] if number > 1 else [], FORMATS[form](table)))
    if connection.in_transaction:
        raise CommandError("the SQL has a BEGIN and no COMMIT, so its changes are undone")


def _results(connection: apsw.Connection, sql: str) -> Iterator[Table]:
    """Runs the statements in turn, and yields those that have columns."""
    kinds = result_kinds(connection)
    shown = 0
    while sql:
        try:
            statement = apsw.ext.query_info(connection, sql)
        except apsw.SQLError as error:
            if sql.lstrip().startswith("."):
                raise CommandError(f"{sql.split()[0]} is for the sqlite3 shell only") from error
            raise
        sql = statement.query_remaining or ""
        if statement.bindings_count:
            raise CommandError("the SQL has a parameter; write its value instead")
        warn_of_misspelt_names(connection, statement.first_query)
        rows = connection.execute(statement.first_query)
        if statement.description:
            shown += 1
            columns = [column_named(*column, kinds) for column in statement.description]
            yield Table("rows" if shown == 1 else f"rows{shown}", columns, rows)
        else:
            rows.fetchall()
