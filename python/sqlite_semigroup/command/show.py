"""Describes one semigroup. What is too large is left out with the reason, and the rest is shown."""

from collections.abc import Iterator

import apsw
import click

from sqlite_semigroup.command.database import CommandError, connect, exact_columns

# MED(S) has m generators and so has each Apéry set on the way: past this, nobody would read them.
LARGEST_MULTIPLICITY = 200
LONGEST_LIST = 40


def describe(connection: apsw.Connection, given: str) -> Iterator[str]:
    if reason := connection.execute("SELECT semigroup_error(?)", (given,)).get:
        raise CommandError(reason)
    gens, small = connection.execute(
        "SELECT semigroup(?1), multiplicity(?1) <= ?2", (given, LARGEST_MULTIPLICITY)
    ).get
    too_long = f"not shown, since the multiplicity is above {LARGEST_MULTIPLICITY}"

    yield f"S = <{_shortened(gens)}>\n"
    queries = {
        name: f"SELECT {value} FROM semigroup_info(?)"
        for name, value in exact_columns(connection, "semigroup_info").items()
        if name != "gens"
    }
    queries["pseudo_frobenius"] = "SELECT pseudo_frobenius(?)"
    width = max(map(len, queries))
    for name, query in queries.items():
        wanted = small or name != "med_closure"
        value = _shortened(_answer(connection, query, gens)) if wanted else too_long
        if name.startswith("is_"):
            value = {"0": "no", "1": "yes"}.get(value, value)
        yield f"{name:{width}}  {value}"

    yield "\nDiagram\n" + _answer(connection, "SELECT semigroup_diagram(?)", gens).rstrip("\n")
    yield "\nSteps to the MED closure"
    yield from _steps(connection, gens) if small else [too_long]


def _answer(connection: apsw.Connection, query: str, gens: str) -> str:
    try:
        return str(connection.execute(query, (gens,)).get)
    except (apsw.SQLError, apsw.TooBigError) as error:
        return f"not shown: {error}"


def _steps(connection: apsw.Connection, gens: str) -> Iterator[str]:
    try:
        for step, term, added in connection.execute(
            "SELECT step, gens, added FROM med_steps(?)", (gens,)
        ):
            outcome = f"adds {_shortened(added)}" if added else "is MED"
            yield f"{step:3}  <{_shortened(term)}>  {outcome}"
    except (apsw.SQLError, apsw.TooBigError) as error:
        yield f"not shown: {error}"


def _shortened(text: str) -> str:
    """A long list loses its middle, and says so. A number is never cut."""
    items = text.split(",")
    if len(items) <= LONGEST_LIST:
        return text
    return f"{','.join(items[: LONGEST_LIST - 1])},…,{items[-1]} ({len(items)} in all)"


@click.command("show")
@click.argument("gens", nargs=-1, required=True)
def command(gens: tuple[str, ...]) -> None:
    """Print invariants, a diagram and the steps to the MED closure.

    \b
    Examples:
      sqlite-semigroup show 7,24,33
      sqlite-semigroup show "{0,5,6,7,9,->}"
    """
    for line in describe(connect(), " ".join(gens)):
        click.echo(line)
