"""The command `annotate`, which adds invariants to a file or to a table of a database."""

from pathlib import Path

import click
from click.core import ParameterSource

from sqlite_semigroup.command import annotate_catalog, annotate_table, files, invariants, reading
from sqlite_semigroup.command.database import connect, transaction
from sqlite_semigroup.command.invariants import Request, Summary
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, note
from sqlite_semigroup.command.text import counted, printable


@click.command("annotate")
@click.argument("file", metavar="FILE|DB", type=reading.FILE_OR_STANDARD_INPUT)
@click.argument("place", metavar="[TABLE COLUMN]", nargs=-1)
@click.option("-o", "--output", type=NEW_OR_OLD_FILE, help="Where to write. It may be FILE itself.")
@click.option(
    "--columns",
    metavar="A,B,...",
    default=", ".join(invariants.DEFAULTS),
    show_default=True,
    help="What to add: any functions of one semigroup, numerical or affine.",
)
@click.option("--prefix", default="", help="Put this before each new column's name.")
@click.option(
    "--overwrite",
    is_flag=True,
    help="Replace the output file, and the columns that annotate wrote or --columns names.",
)
@reading.options
def command(
    file: str,
    place: tuple[str, ...],
    output: Path | None,
    columns: str,
    prefix: str,
    overwrite: bool,
    stated: reading.Options,
) -> None:
    """Add invariants to a CSV file, a workbook, or a table.

    With --output, FILE is written again with new columns and no other change. Otherwise TABLE in
    DB is changed in place, and COLUMN holds its semigroups, in any spelling. A row that cannot be
    read is kept, and has the reason in the new column `semigroup_error`.

    \b
    Examples:
      sqlite-semigroup annotate mine.xlsx --output annotated.xlsx
      sqlite-semigroup annotate mine.csv --output mine.csv --columns "type,betti_elements"
      sqlite-semigroup annotate my.db examples generators --columns "genus,type" --prefix true_
    """
    if len(place) != (0 if output else 2) or (place and file == files.STANDARD_INPUT):
        raise click.UsageError("give either FILE --output FILE, or DB TABLE COLUMN")
    kind = stated.kind
    if place and stated != reading.Options(kind=kind):
        raise click.UsageError(
            "--column, --sheet and the layout are for a file, and go with --output"
        )
    in_place = output and not files.is_pipe(file) and output.exists() and output.samefile(file)
    if output and not (overwrite or in_place):
        files.refuse_existing(output)
    connection = connect(None if output else Path(file))
    names = [name.strip() for name in columns.split(",")]
    named = click.get_current_context().get_parameter_source("columns") != ParameterSource.DEFAULT
    request = Request(invariants.choose(connection, names), prefix, overwrite, named)
    if output is None:
        with transaction(connection):
            if annotate_catalog.is_catalog(connection, place[0]):
                summary = annotate_catalog.annotate(connection, place[1], kind or "", request)
            else:
                target = annotate_table.Target(place[0], place[1], kind or "")
                placed = annotate_table.place(connection, target, request)
                summary = annotate_table.annotate(connection, target, request, placed)
        _report("", summary, request)
        return
    from sqlite_semigroup.command import annotate_file  # slow to import

    content = files.read(connection, file)
    whole = reading.Source(files.name_of(file), content, stated)
    summaries = annotate_file.annotate(connection, whole, output, request)
    for name, summary in summaries:
        label = f"{name}: " if len(summaries) > 1 else ""
        _report(label, summary, request, beside_output=files.is_standard_output(output))


def _report(label: str, summary: Summary, request: Request, beside_output: bool = False) -> None:
    others = {"in part": summary.partly, "unreadable": summary.unreadable, "NULL": summary.empty}
    counts = [f"{counted(summary.annotated, 'row')} annotated"]
    counts += [f"{number} {kind}" for kind, number in others.items() if number]
    counts += [counted(len(summary.warnings), "warning")] if summary.warnings else []
    click.echo(printable(label + ", ".join(counts)), err=beside_output)
    for where, reason in summary.errors:
        note(f"  {where}: {reason}")
    if summary.errors:
        note(f"  each row's reason is in the column {request.names[-1]}")
    for where, warning in summary.warnings[:5]:
        note(f"  {where}: warning: {warning}")
