"""The command `search`, which lists, counts or tallies semigroups with no SQL."""

import re
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import click

from sqlite_semigroup.command import catalog, query
from sqlite_semigroup.command.database import CommandError, connect
from sqlite_semigroup.command.terminal import OLD_FILE, OVERWRITE
from sqlite_semigroup.command.text import excerpt
from sqlite_semigroup.selection import Selection, quoted

USUAL = ("gens", "multiplicity", "embedding_dimension", "frobenius", "genus", "type")
_TRUTHS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
_NUMBER = r"-?[0-9]+"


def _asked(whole: Selection, term: str) -> tuple[str, object]:
    match = re.fullmatch(r"\s*(\w+)\s*(?:(<=|>=|<|>|==?)\s*(.*?))?\s*", term, re.DOTALL)
    if not match:
        raise click.UsageError(f"'{excerpt(term)}' is not a condition such as genus=10 or is_arf")
    name, sign, text = match.groups()
    kind = whole.kind(name)
    if sign is None and kind not in ("boolean", ""):
        raise click.UsageError(f"{name} needs a value, as in {name}=…")
    if sign is None:
        return name, True
    if sign[0] == "=":
        return name, _value(kind, text)
    if kind not in ("integer", "") or not re.fullmatch(_NUMBER, text):
        raise click.UsageError(f"in '{excerpt(term)}', only integers can be compared by {sign}")
    end = int(text) + (sign in ("<=", ">"))
    return name, slice(None, end) if sign[0] == "<" else slice(end, None)


def _value(kind: str, text: str) -> object:
    if kind == "boolean":
        return _TRUTHS.get(text.lower(), text)
    if kind not in ("integer", "") or (not kind and re.fullmatch("0[0-9]+", text)):
        return text
    if ends := re.fullmatch(rf"({_NUMBER})?\.\.({_NUMBER})?", text):
        low, high = (int(end) if end else None for end in ends.groups())
        if low is not None and high is not None and low > high:
            raise click.UsageError(f"the range {text} is empty")
        return slice(low, None if high is None else high + 1)
    if re.fullmatch(rf"{_NUMBER}(,{_NUMBER})*", text):
        return text.split(",") if "," in text else int(text)
    return text


def _split(columns: str) -> Iterator[str]:
    """At the commas that are in no parentheses or quotes."""
    depth = start = 0
    for token in re.finditer(r"'[^']*'|[(),]", columns + ","):
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if token[0] == "," and not depth:
            yield columns[start : token.start()].strip()
            start = token.end()
    if depth:
        raise click.UsageError("the parentheses of --columns do not match")


@click.command("search")
@click.argument("terms", metavar="[CONDITION]...", nargs=-1)
@click.option("--in", "db", metavar="DB", type=OLD_FILE, help="Search this catalog instead.")
@click.option("--where", metavar="SQL", help="Any further condition.")
@click.option("--count", is_flag=True, help="Only say how many there are.")
@click.option("--tally", metavar="EXPRESSION", help="Only say how many have each value of this.")
@click.option("--columns", metavar="A,B,...", help="The columns to show after gens.")
@click.option("--limit", type=click.IntRange(0, 2**62), metavar="N", help="Only the first N.")
@query.FORMAT
@query.OUTPUT
@OVERWRITE
def command(
    terms: tuple[str, ...],
    db: Path | None,
    where: str | None,
    count: bool,
    tally: str | None,
    columns: str | None,
    limit: int | None,
    form: str | None,
    output: Path | None,
    overwrite: bool,
) -> None:
    """List, count or tally the semigroups that meet some conditions.

    A condition names an invariant: genus=10, type=2..4, frobenius=..30, multiplicity=3,5, is_arf or
    is_med=no. Among all semigroups, genus, frobenius or max_primitive needs an upper bound.

    \b
    Examples:
      sqlite-semigroup search genus=6 is_symmetric
      sqlite-semigroup search genus=30 type=2..4 --count
      sqlite-semigroup search genus=25 is_med=no --tally "embedding_dimension - type"
      sqlite-semigroup search --in my.db is_arf --columns genus,elasticity --output table.tex
    """
    if count + (tally is not None) + (columns is not None or limit is not None) > 1:
        raise click.UsageError("--count and --tally each go alone, with no --columns or --limit")
    with closing(connect(db)) as connection:
        whole = catalog.selection(connection) if db else Selection()
        if db and not whole.stored:
            raise CommandError(f"{db} has no catalog; `import` makes one")
        try:
            asked = [_asked(whole, term) for term in terms]
            selection = whole.narrowed(where, asked)
            if count:
                sql = _named(selection.count(), ["count"], f"SELECT {_number('count')}")
                form = form or (None if output else "raw")
            elif tally is not None:
                result = f"SELECT value AS {quoted(tally)}, {_number('count')}"
                sql = _named(selection.tally(tally), ["value", "count"], result)
            else:
                more = (
                    [*USUAL, *(name for name, _ in asked)] if columns is None else _split(columns)
                )
                names = dict.fromkeys(["gens", *more])
                sql = selection.rows((f"{selection.exact(n)} AS {quoted(n)}" for n in names), limit)
        except (TypeError, ValueError) as error:
            raise click.UsageError(str(error)) from None
        query.deliver(connection, sql, form, output, overwrite, [db])


def _named(sql: str, names: list[str], result: str) -> str:
    return f"WITH found({', '.join(names)}) AS ({sql}) {result} FROM found"


def _number(name: str) -> str:
    """An exact sum is text, which stays so only past 64 bits."""
    return f"iif(length({name}) < 19, {name} + 0, {name}) AS {name}"
