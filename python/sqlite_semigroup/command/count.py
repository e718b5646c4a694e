"""Cuts a count into parts of `semigroup_counts`, or a tally into parts of `semigroup_tally`.

Cutting by multiplicity repeats almost no work, and leaves no part above about a tenth of the whole.
Bands of Frobenius numbers within that repeat a little, and give a cluster hundreds of parts.
Stored progress names these parts by number, so another cut needs another progress.FORMAT.
"""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import apsw
import click
from click.core import ParameterSource

from sqlite_semigroup.command.database import connect
from sqlite_semigroup.command.formats.rows import Value, plain
from sqlite_semigroup.command.parts import Part, Run
from sqlite_semigroup.command.progress import Progress
from sqlite_semigroup.command.runs import finish, run_options
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE
from sqlite_semigroup.command.text import excerpt, folded, quoted

# A count that stays below this Frobenius number (genus 64) is too short to gain from a cluster.
FINE_PARTS_FROM = 128
# Most tallies grow faster than counts, and gain from genus 41 on.
FINE_TALLY_PARTS_FROM = 80
_BAND = 4

_COLUMNS = [("genus", "INTEGER"), ("multiplicity", "INTEGER"), ("frobenius", "INTEGER")]


def plan(
    connection: apsw.Connection,
    invariant: str,
    values: range,
    tally: str | None = None,
    wanted: range | None = None,
    condition: str | None = None,
) -> Run:
    """`invariant` is "genus" or "frobenius". `wanted` bounds the value of `tally`."""
    low, high = values[0], values[-1]
    columns = [*_COLUMNS, ("count", "")]
    source, fine_from = "semigroup_counts", FINE_PARTS_FROM
    if tally is not None:
        # Stored runs have a column's name in lower case. A type would turn text such as 007 into 7.
        is_integer = folded(tally) in _integer_columns(connection)
        columns.insert(-1, ("value", "INTEGER" if is_integer else ""))
        texts = [
            folded(tally) if is_integer else tally,
            *([] if condition is None else [condition]),
        ]
        arguments = ", ".join(map(apsw.format_sql_value, texts))
        source, fine_from = f"semigroup_tally({arguments})", FINE_TALLY_PARTS_FROM
    select = f"SELECT {', '.join(name for name, _ in columns)} FROM {source} WHERE"
    # Cheap cells, so that the extension refuses what is past the limit of a count, or wrong SQL.
    connection.execute(
        f"SELECT 1 FROM semigroup_counts WHERE {invariant} = {high} AND multiplicity > {high};"
        f"{select} genus = 0 AND multiplicity = 2"
    ).fetchall()
    whole = f"{select} {invariant} BETWEEN {low} AND {high}"
    if wanted:
        whole += f" AND value BETWEEN {wanted[0]} AND {wanted[-1]}"
    cuts = _cuts(low, high, 2 * high - 1 if invariant == "genus" else high, fine_from)
    parts = [Part(number, f"{whole} AND {cut}", len(columns)) for number, cut in enumerate(cuts)]
    return Run(whole, columns, parts)


def _integer_columns(connection: apsw.Connection) -> set[str]:
    query = "SELECT name FROM pragma_table_xinfo('semigroup_info') WHERE type = 'INTEGER'"
    return {name for (name,) in connection.execute(query)}


def _cuts(low: int, high: int, last_frobenius: int, fine_from: int) -> Iterator[str]:
    """Apart from ℕ, which alone has m = 1, every semigroup has m − 1 ≤ g ≤ F ≤ 2g − 1."""
    for multiplicity in range(1, max(high, 0) + 2):
        if multiplicity == 1 or last_frobenius < fine_from:
            yield f"multiplicity = {multiplicity}"
        else:
            for first in range(max(low, multiplicity - 1), last_frobenius + 1, _BAND):
                band = f"frobenius BETWEEN {first} AND {first + _BAND - 1}"
                yield f"multiplicity = {multiplicity} AND {band}"


def totals(connection: apsw.Connection, table: str, keys: str) -> Counter[tuple[Value, ...]]:
    """In the order of the keys. Added here, since SQL's sum() stops at 64 bits."""
    sums: Counter[tuple[Value, ...]] = Counter()
    query = f"SELECT {keys}, count FROM main.{quoted(table)} ORDER BY {keys}"
    for *key, count in connection.execute(query):
        sums[tuple(key)] += int(count)
    return sums


def _values(context: click.Context, option: click.Parameter, text: str | None) -> range | None:
    if text is None:
        return None
    number = "(-?[0-9]{1,18})" if option.name == "wanted" else "([0-9]{1,18})"
    match = re.fullmatch(rf"{number}(?:\.\.{number})?", text)
    if not match or not (values := range(int(match[1]), int(match[2] or match[1]) + 1)):
        raise click.BadParameter(f"'{excerpt(text)}' is not a number like 40 or a range like 0..40")
    return values


@click.command("count")
@click.argument("db", type=NEW_OR_OLD_FILE, required=False)
@click.option("-g", "--genus", metavar="N|A..B", callback=_values, help="Count by genus.")
@click.option(
    "-f", "--frobenius", metavar="N|A..B", callback=_values, help="Count by Frobenius number."
)
@click.option(
    "--tally",
    metavar="SQL",
    help="Split the count by a column of `semigroups`, or any expression of its columns. "
    "The table is then `tally` by default.",
)
@click.option(
    "--where", "condition", metavar="SQL", help="With --tally, count only those that meet this."
)
@click.option(
    "--value",
    "wanted",
    metavar="N|A..B",
    callback=_values,
    help="With --tally, count only these values.",
)
@run_options("counts")
def command(
    db: Path | None,
    genus: range | None,
    frobenius: range | None,
    tally: str | None,
    condition: str | None,
    wanted: range | None,
    table: str,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Count the semigroups of a genus or a Frobenius number.

    With DB, the count of each (genus, multiplicity, frobenius) is stored, and the same command
    resumes a run that was stopped. With --tally, a line is printed for each value that occurs.

    \b
    Examples:
      sqlite-semigroup count --genus 50
      sqlite-semigroup count --frobenius 1..60
      sqlite-semigroup count --genus 35 --tally type
      sqlite-semigroup count --genus 30 --tally "embedding_dimension - type"
      sqlite-semigroup count my.db --genus 75 --scheduler tcp://127.0.0.1:8786
    """
    values = genus or frobenius
    if not values or (genus and frobenius):
        raise click.UsageError("give either --genus or --frobenius")
    invariant = "genus" if genus else "frobenius"
    if (wanted or condition is not None) and tally is None:
        raise click.UsageError("--value and --where go with --tally")
    named = click.get_current_context().get_parameter_source("table") != ParameterSource.DEFAULT
    if tally is not None and not named:
        table = "tally"
    run = plan(connect(), invariant, values, tally, wanted, condition)
    connection = connect(db)
    finish(Progress(connection, table, run), jobs, scheduler)
    sums = totals(connection, table, invariant if tally is None else f"{invariant}, value")
    for key in [(value,) for value in values] if tally is None else sums:
        shown = key if len(values) > 1 else key[1:]
        click.echo("\t".join(map(plain, (*shown, sums[key]))))
