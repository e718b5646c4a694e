"""The command `import`, which reads files into a catalog."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import apsw
import click
from tqdm import tqdm

from sqlite_semigroup.command import catalog, files, pruning, reading, shells
from sqlite_semigroup.command.database import CommandError, connect, transaction
from sqlite_semigroup.command.formats import aligned
from sqlite_semigroup.command.formats.rows import Column, Table
from sqlite_semigroup.command.reading import Source, in_flags
from sqlite_semigroup.command.source_names import SourceNames
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, note
from sqlite_semigroup.command.text import counted, excerpt, printable

_FIRST_RECORDS = 10
_FIRST_REMARKS = 5


def _files(context: click.Context, argument: click.Parameter, given: Sequence[str]) -> list[str]:
    names = [name for pattern in given for name in shells.files_matching(pattern)]
    # Excel keeps a file ~$NAME beside a workbook that is open, and *.xlsx matches it.
    names = [name for name in names if not _is_lock(Path(name), names)]
    return [str(reading.FILE_OR_STANDARD_INPUT(name, argument, context)) for name in names]


def _is_lock(path: Path, names: Sequence[str]) -> bool:
    return path.name.startswith("~$") and path.with_name(path.name[2:]) in map(Path, names)


@click.command("import")
@click.argument("db", type=NEW_OR_OLD_FILE)
@click.argument("names", metavar="FILE...", nargs=-1, required=True, callback=_files)
@reading.options
@click.option("--dry-run", is_flag=True, help="Show how the files are read, and store nothing.")
@click.option(
    "--prune", is_flag=True, help="Remove what the files no longer have, and nothing else holds."
)
def command(
    db: Path,
    names: list[str],
    stated: reading.Options,
    dry_run: bool,
    prune: bool,
) -> None:
    """Read files of semigroups into a catalog.

    A file is one semigroup a line, a table, a workbook (.xlsx or .ods), JSON, a paper or a
    program, and - is standard input. DB is made if need be. The semigroups go to the table
    `catalog`, and bad records to `catalog_rejects`.

    \b
    Examples:
      sqlite-semigroup import my.db mine.xlsx theirs.gl.gz
      sqlite-semigroup import my.db survey.csv --column "Generating set" --dry-run
      sqlite-semigroup import my.db gaps.txt --kind gaps
    """
    if names.count(files.STANDARD_INPUT) > 1:
        raise click.UsageError("standard input can be read only once")
    scratch = connect()
    # A pipe is read before the database is locked, since its writer may be reading that database.
    piped = {name: files.read(scratch, name) for name in names if files.is_pipe(name)}
    if dry_run:
        for name in names:
            for source in _sources(scratch, name, piped.get(name), stated)[0]:
                _preview(scratch, source)
        click.echo("This was a dry run, and nothing was stored.")
        return
    for outcome in store(
        connect(db), db, [(name, piped.get(name)) for name in names], stated, prune
    ):
        _report(*outcome)


def _sources(
    scratch: apsw.Connection, name: str, piped: bytes | None, stated: reading.Options
) -> tuple[list[Source], list[str]]:
    """Also gives the names of all the sheets, if it is a workbook."""
    content = files.read(scratch, name) if piped is None else piped
    whole = Source(files.name_of(name), content, stated)
    book = reading.open_workbook(whole.name, content)
    return reading.sources(scratch, whole, book), book.sheet_names if book else []


def store(
    connection: apsw.Connection,
    db: Path,
    given: Sequence[tuple[str, bytes | None]],
    stated: reading.Options,
    prune: bool,
) -> list[tuple[str, catalog.Summary, int | None]]:
    """`given` has each file's name, and its content if it is a pipe. Gives for each source its name
    as typed, its summary, and the number of semigroups that were pruned."""
    scratch = connect()
    sizes = (Path(name).stat().st_size if piped is None else len(piped) for name, piped in given)
    catalog.expect(connection, sum(sizes))
    with transaction(connection):
        catalog.upgrade(connection)
        known = SourceNames(connection, db)
        stored = [
            each
            for name, piped in given
            for each in _store_file(
                connection, known, name, *_sources(scratch, name, piped, stated)
            )
        ]
        return [
            (label, each, pruning.prune(connection, each.source) if prune else None)
            for label, each in stored
        ]


def _store_file(
    connection: apsw.Connection,
    known: SourceNames,
    file: str,
    sources: list[Source],
    sheets: list[str],
) -> Iterator[tuple[str, catalog.Summary]]:
    """Gives each summary with its name as typed. A sheet that is gone counts as an empty one."""
    typed = files.name_of(file)
    name = known.of_pipe(file, sources[0].content) if files.is_pipe(file) else known.of_file(file)
    for source in sources:
        yield source.name, _store(connection, name + source.name.removeprefix(typed), source)
    for lost in known.of_lost_sheets(name, sheets) if sheets else ():
        summary = catalog.import_content(connection, lost, b"")
        if summary.withdrawn:
            yield typed + lost.removeprefix(name), summary


def _store(connection: apsw.Connection, name: str, source: Source) -> catalog.Summary:
    label = excerpt(source.name)
    with tqdm(desc=label, unit="", unit_scale=True, disable=None, leave=False) as bar:

        def advance(stage: str, done: int, total: int | None) -> None:
            if bar.disable:
                return
            bar.unit, bar.total = f" {stage}", total
            bar.n = bar.last_print_n = min(bar.n, done)
            bar.update(done - bar.n)

        try:
            return catalog.import_content(
                connection,
                name,
                source.content,
                source.stated.arguments,
                progress=advance,
            )
        except CommandError as error:
            raise CommandError(in_flags(str(error))) from error


def _report(label: str, summary: catalog.Summary, removed: int | None) -> None:
    """Scripts read standard output, so it has one line of one shape, and the rest is notes."""
    outcome = (
        "already imported"
        if summary.known
        else f"{summary.added} added, {counted(summary.duplicates, 'duplicate')}, "
        f"{summary.rejected} rejected"
    )
    click.echo(printable(f"{label}: {outcome}"))
    for line, reason in summary.errors:
        note(f"  line {line}: {in_flags(reason)}")
    if summary.rejected > len(summary.errors):
        note(f"  all {summary.rejected} are in the view catalog_rejects")
    if summary.warnings:
        note(f"  {counted(summary.warnings, 'warning')}, on what was accepted:")
    for line, warning in summary.first_warnings:
        note(f"  line {line}: {in_flags(warning)}")
    if summary.warnings > len(summary.first_warnings):
        note("  --dry-run shows how the file was read, and the view catalog_warnings has them all")
    if summary.withdrawn:
        if removed is None:
            fate = "see the view catalog_withdrawn, or remove with --prune"
        else:
            fate = f"{removed} removed"
            if removed < summary.withdrawn:
                fate += ", and the rest is held by another file or by you"
        note(f"  {counted(summary.withdrawn, 'semigroup')} withdrawn from the file: {fate}")


def _preview(connection: apsw.Connection, source: Source) -> None:
    description = source.describe(connection)
    click.echo(printable(source.name))
    for key, value in description.rows:
        if source.sheet and key in ("encoding", "format", "delimiter"):
            continue  # these are of the text that was made from the sheet
        shown = "none" if value is None else "tab" if value == "\t" else value
        click.echo(printable(f"  {key:12} {shown}"))
    source.require_records(description)
    rows = [
        (line, excerpt(given), excerpt(gens or ""), remark and in_flags(remark))
        for line, given, gens, remark in _sample(connection, source, description)
    ]
    columns = [Column(name) for name in ("line", "input", "gens", "remark")]
    click.echo()
    if rows:
        click.echo("".join("  " + line for line in aligned.lines(Table("", columns, rows))))


def _sample(
    connection: apsw.Connection, source: Source, description: reading.Description
) -> Sequence[tuple[int, str, str | None, str | None]]:
    """The first records, and the first of the later ones that have something to remark."""
    query = (
        "SELECT line, input, gens, coalesce('rejected: ' || error, 'warning: ' || warning) "
        "AS remark FROM read_semigroups(?, ?, ?, ?)"
    )
    rows = list(connection.execute(f"{query} LIMIT {_FIRST_RECORDS}", source.arguments))
    shown = sum(remark is not None for *_, remark in rows)
    if more := min(
        description.count("rejected") + description.count("warnings") - shown, _FIRST_REMARKS
    ):
        later = f"{query} WHERE remark NOT NULL LIMIT {more} OFFSET {shown}"
        rows += connection.execute(later, source.arguments)
    return rows
