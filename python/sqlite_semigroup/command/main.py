"""The arguments and the output of each subcommand. Every failure ends here, as one line."""

import io
import os
import re
import sys
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import NoReturn

import apsw
import click
from tqdm import tqdm

from sqlite_semigroup import __version__
from sqlite_semigroup.command import annotate, catalog, census, count, show, workers
from sqlite_semigroup.command.database import CommandError, connect
from sqlite_semigroup.command.parts import Run
from sqlite_semigroup.command.progress import Progress
from sqlite_semigroup.command.text import counted, excerpt, printable

NEW_OR_OLD_FILE = click.Path(dir_okay=False, path_type=Path)
OLD_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


def main() -> None:
    # SQLite's statistics of memory take one lock for all threads, at every allocation.
    apsw.shutdown()
    apsw.config(apsw.SQLITE_CONFIG_MEMSTATUS, False)
    apsw.initialize()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        commands.main(prog_name="sqlite-semigroup", standalone_mode=False)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(error.exit_code)
    except click.ClickException as error:
        _fail(error.format_message(), error.exit_code)
    except (click.Abort, KeyboardInterrupt):
        _fail("interrupted", 130)
    except UnicodeError:
        _fail("an argument, or a name in the database, is not valid UTF-8")
    except MemoryError:
        _fail("out of memory")
    except (CommandError, apsw.Error, OSError) as error:
        _fail(str(error))


def _fail(message: str, status: int = 1) -> NoReturn:
    _note(f"sqlite-semigroup: {message}")
    sys.exit(status)


def _note(line: str) -> None:
    click.echo(printable(line), err=True)


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, message="%(prog)s %(version)s")
def commands() -> None:
    """Numerical semigroups in SQLite. Each command has examples under its own --help."""


@commands.command("import")
@click.argument("db", type=NEW_OR_OLD_FILE)
@click.argument("files", metavar="FILE...", nargs=-1, required=True, type=OLD_FILE)
@click.option("--column", metavar="NAME", help="The column of generators, if it is not found.")
def import_command(db: Path, files: tuple[Path, ...], column: str | None) -> None:
    """Read files of semigroups into a catalog.

    A file is one semigroup a line, CSV, TSV, JSON or a GAP list, and may be gzipped. DB is made if
    need be. The semigroups go to the table `catalog`, and bad records to `catalog_rejects`.

    \b
    Examples:
      sqlite-semigroup import my.db mine.csv theirs.gl.gz
      sqlite-semigroup import my.db survey.csv --column 'Generating set'
    """
    for summary in catalog.import_files(connect(db), files, column):
        outcome = (
            "already imported"
            if summary.known
            else f"{summary.added} added, {counted(summary.duplicates, 'duplicate')}, "
            f"{summary.rejected} rejected"
        )
        click.echo(printable(f"{summary.source}: {outcome}"))
        for line, reason in summary.errors:
            _note(f"  line {line}: {reason}")
        if summary.rejected > len(summary.errors):
            _note(f"  all {summary.rejected} are in the view catalog_rejects")


@commands.command("annotate")
@click.argument("db", type=OLD_FILE)
@click.argument("table")
@click.argument("column")
@click.option(
    "--columns",
    metavar="A,B,...",
    default=", ".join(annotate.DEFAULT_INVARIANTS),
    show_default=True,
    help="The invariants to add: columns of semigroup_info.",
)
@click.option("--prefix", default="", help="Put this before each new column's name.")
@click.option("--overwrite", is_flag=True, help="Replace the values of columns that exist.")
def annotate_command(
    db: Path, table: str, column: str, columns: str, prefix: str, overwrite: bool
) -> None:
    """Add invariants to a table, in place.

    COLUMN holds the generators, in any spelling. A row that cannot be read is kept, and has the
    reason in the new column `semigroup_error`.

    \b
    Examples:
      sqlite-semigroup annotate my.db examples generators
      sqlite-semigroup annotate my.db examples generators --columns genus,type --prefix true_
    """
    names = [name.strip() for name in columns.split(",")]
    summary = annotate.annotate(
        connect(db), table, column, invariants=names, prefix=prefix, overwrite=overwrite
    )
    others = {"in part": summary.partly, "unreadable": summary.unreadable, "NULL": summary.empty}
    click.echo(
        f"{counted(summary.annotated, 'row')} annotated"
        + "".join(f", {number} {kind}" for kind, number in others.items() if number)
    )
    for value, reason in summary.errors:
        _note(f"  '{excerpt(value)}': {reason}")
    if summary.errors:
        _note(f"  each row's reason is in the column {prefix}{annotate.ERROR_COLUMN}")


@commands.command("show")
@click.argument("gens", nargs=-1, required=True)
def show_command(gens: tuple[str, ...]) -> None:
    """Print invariants, a diagram and the steps to the MED closure.

    \b
    Examples:
      sqlite-semigroup show 7,24,33
      sqlite-semigroup show '{0,5,6,7,9,->}'
    """
    for line in show.describe(connect(), " ".join(gens)):
        click.echo(line)


def _run_options(table: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    name = click.option("--table", default=table, show_default=True, help="The table of results.")
    jobs = click.option(
        "-j",
        "--jobs",
        type=click.IntRange(1, 1024),
        metavar="N",
        help="How many cores to use.  [default: all]",
    )
    scheduler = click.option(
        "--scheduler", metavar="ADDRESS", help="Run on this Dask cluster, not on this machine."
    )
    return lambda command: name(jobs(scheduler(command)))


def _finish(
    connection: apsw.Connection, table: str, run: Run, jobs: int | None, scheduler: str | None
) -> int:
    """Computes and stores the parts that are missing. Returns the number of rows in the table."""
    if jobs and scheduler:
        raise click.UsageError("--jobs is for this machine, and does not go with --scheduler")
    progress = Progress(connection, table, run)
    finished, total = progress.finished(), len(run.parts)
    if missing := [part for part in run.parts if part.number not in finished]:
        if finished:
            _note(f"resuming, with {len(finished)} of {total} parts done")
        if scheduler is None:
            results = workers.on_cores(missing, jobs or _cores())
        else:
            results = workers.on_cluster(missing, scheduler)
        bar = tqdm(total=total, initial=len(finished), unit=" parts", disable=None, leave=False)
        with closing(results), bar:
            for number, image in results:
                progress.commit(number, image)
                bar.update()
        finished = progress.finished()
    if len(finished) != total:
        raise CommandError(f"'{table}' was dropped during the run; run again to complete it")
    return sum(finished.values())


def _cores() -> int:
    """A batch system may allow fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def _values(context: click.Context, option: click.Parameter, text: str | None) -> range | None:
    if text is None:
        return None
    match = re.fullmatch(r"([0-9]{1,18})(?:\.\.([0-9]{1,18}))?", text)
    if not match or not (values := range(int(match[1]), int(match[2] or match[1]) + 1)):
        raise click.BadParameter(f"'{excerpt(text)}' is not a number like 40 or a range like 0..40")
    return values


@commands.command("count")
@click.argument("db", type=NEW_OR_OLD_FILE, required=False)
@click.option("-g", "--genus", metavar="N|A..B", callback=_values, help="Count by genus.")
@click.option(
    "-f", "--frobenius", metavar="N|A..B", callback=_values, help="Count by Frobenius number."
)
@_run_options("counts")
def count_command(
    db: Path | None,
    genus: range | None,
    frobenius: range | None,
    table: str,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Count the semigroups of a genus or a Frobenius number.

    With DB, the count of each (genus, multiplicity, frobenius) is stored, and the same command
    resumes a run that was stopped.

    \b
    Examples:
      sqlite-semigroup count --genus 50
      sqlite-semigroup count --frobenius 1..60
      sqlite-semigroup count my.db --genus 75 --scheduler tcp://127.0.0.1:8786
    """
    values = genus or frobenius
    if not values or (genus and frobenius):
        raise click.UsageError("give either --genus or --frobenius")
    invariant = "genus" if genus else "frobenius"
    run = count.plan(connect(), invariant, values)
    connection = connect(db)
    _finish(connection, table, run, jobs, scheduler)
    for value, total in count.totals(connection, table, invariant, values).items():
        click.echo(f"{value}\t{total}" if len(values) > 1 else total)


@commands.command("census")
@click.argument("db", type=NEW_OR_OLD_FILE)
@click.argument("query")
@click.option(
    "--shards",
    type=click.IntRange(1, 100_000),
    metavar="N",
    default=64,
    show_default=True,
    help="How many parts to cut the work into.",
)
@click.option("--per-part", is_flag=True, help="Allow aggregates, which each part computes alone.")
@_run_options("census")
def census_command(
    db: Path,
    query: str,
    shards: int,
    per_part: bool,
    table: str,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Run a query over `semigroups` in parallel, and store its rows.

    QUERY is a plain SELECT from `semigroups`. Each row is stored with the number of its part, and
    the same command resumes a run that was stopped.

    \b
    Examples:
      sqlite-semigroup census my.db 'SELECT gens FROM semigroups WHERE genus = 25 AND type = 2'
      sqlite-semigroup census my.db --table types --per-part \\
        'SELECT type, count(*) AS n FROM semigroups WHERE genus = 25 GROUP BY type'
      sqlite3 my.db 'SELECT type, sum(n) FROM types GROUP BY type'
    """
    run = census.plan(connect(), query, shards, per_part)
    rows = _finish(connect(db), table, run, jobs, scheduler)
    click.echo(printable(f"{counted(rows, 'row')} in '{table}', from {counted(shards, 'part')}"))
