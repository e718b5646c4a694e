"""Cuts a user's query into parts, in each of which `semigroups` gives one shard.

The parts' rows together are the query's rows if each of them comes from one semigroup. That is so
when the outermost SELECT reads `semigroups` once, as an inner table, and does nothing across rows.
SQLite has parsed the query before it is examined here, so the words outside brackets tell.
"""

import re
from dataclasses import dataclass
from itertools import pairwise, takewhile
from pathlib import Path

import apsw
import apsw.ext
import click

from sqlite_semigroup.command import catalog
from sqlite_semigroup.command.catalog_progress import CatalogProgress
from sqlite_semigroup.command.database import CommandError, connect
from sqlite_semigroup.command.parts import Part, Run
from sqlite_semigroup.command.progress import Progress
from sqlite_semigroup.command.runs import finish, run_options
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, note
from sqlite_semigroup.command.text import counted, folded, printable

_TOKEN = re.compile(
    r"""(?P<blank> (?: [ \t\n\f\r\ufeff] | --[^\n]* | /\*.*?(?:\*/|\Z) )+ )
      | (?P<quoted> (?:'[^']*')+ | (?:"[^"]*")+ | (?:`[^`]*`)+ | \[[^]]*] )
      | [\w$\x80-\U0010ffff]+ | .""",
    re.VERBOSE | re.DOTALL,
)
_TABLES = ("semigroups", "generalized_semigroups")
_AFTER_FROM = {"where", "group", "having", "order", "limit"}
_ONCE = (
    "the query must read semigroups exactly once, in the FROM clause of its outermost SELECT; "
    "write main.semigroups for any other use, which each part then reads whole"
)
_ALREADY_CUT = "leave out shard and shards, since semigroups is already cut into shards"


@dataclass(frozen=True)
class _Token:
    word: str  # in lower case; a quoted name keeps its quotes, and so is no keyword
    name: str  # in lower case, without quotes
    depth: int  # of brackets
    end: int


def plan(connection: apsw.Connection, query: str, shards: int, per_part: bool) -> Run:
    """The connection is an empty one, to try the query on."""
    query = _tidy(query)
    tokens = _tokens(query)
    outermost = {token.word for token in tokens if not token.depth}
    if "select" not in outermost or outermost & {";", "explain", "create", "into", "update"}:
        raise CommandError("the query must be a single SELECT")
    columns = _columns(connection, query)
    last = _last_of_table(tokens)

    def cut(shard: int | str) -> str:
        """`shard` and `shards` are the table's next arguments."""
        start = f"{query[: last.end - 1]}, " if last.word == ")" else f"{query[: last.end]}("
        return f"{start}{shard}, {shards}){query[last.end :]}"

    if not per_part and (culprit := _across_rows(connection, cut("NULL"), tokens)):
        raise CommandError(
            f"{culprit} would apply to each part alone; "
            "add --per-part to store such rows, and combine them afterwards"
        )
    return Run(query, columns, [Part(n, cut(n), len(columns)) for n in range(shards)])


def _tidy(query: str) -> str:
    """Without comments and layout, which may change between the starts of one run."""
    return _TOKEN.sub(lambda match: " " if match["blank"] else match[0], query).strip("; ")


def _tokens(query: str) -> list[_Token]:
    tokens, depth = [], 0
    for match in _TOKEN.finditer(query):
        if not match["blank"]:
            word = folded(match[0])
            depth += (word == "(") - (word == ")")
            tokens.append(_Token(word, word[1:-1] if match["quoted"] else word, depth, match.end()))
    return tokens


def _columns(connection: apsw.Connection, query: str) -> list[tuple[str, str]]:
    try:
        details = apsw.ext.query_info(connection, query, actions=True)
    except apsw.SQLError as error:
        hint = ""
        if str(error).startswith("no such table"):
            hint = "; a part sees none of the database's own tables"
        raise CommandError(f"{error}{hint}") from error
    for action in details.actions or ():
        if action.table_name in _TABLES and action.column_name in ("shard", "shards"):
            raise CommandError(_ALREADY_CUT)
    if details.bindings_count:
        raise CommandError("the query has a parameter; write its value instead")
    seen = {"part"}
    for name, _ in details.description:
        if folded(name) in seen:
            raise CommandError(f"the column name '{name}' is taken; choose another with AS")
        seen.add(folded(name))
    return [(name, declared or "") for name, declared in details.description]


def _reading(tokens: list[_Token]) -> int:
    """The place of the one table that is cut."""
    words = [token.word for token in tokens if not token.depth]
    padded = [None, None, *(token.name for token in tokens), None]
    uses = [
        index
        for index, token in enumerate(tokens)
        if token.name in _TABLES
        and padded[index : index + 2] != ["main", "."]
        and padded[index + 3] != "."
    ]
    if len(uses) != 1 or tokens[uses[0]].depth:
        raise CommandError(_ONCE)
    before = [token.word for token in tokens[: uses[0]] if not token.depth]
    if "from" not in before or before[-1] not in ("from", "join", ",") or _AFTER_FROM & {*before}:
        raise CommandError(_ONCE)
    for word in ("union", "intersect", "except"):
        if word in words:
            raise CommandError(f"{word.upper()} cannot be cut into parts; run each SELECT alone")
    # An outer join pads the rows that match no semigroup, and a part cannot know those.
    if {"right", "full"} & {*words} or (before[-1] == "join" and "left" in before[-4:]):
        raise CommandError("the only outer join that can be cut into parts is semigroups LEFT JOIN")
    return uses[0]


def _last_of_table(tokens: list[_Token]) -> _Token:
    """The word `semigroups`, or the bracket that ends `generalized_semigroups(d)`."""
    table, *rest = tokens[_reading(tokens) :]
    has_arguments = bool(rest) and rest[0].word == "("
    if table.name == "semigroups":
        if has_arguments:
            raise CommandError(_ALREADY_CUT)
        return table
    if not has_arguments:
        raise CommandError("give the dimension in brackets, as in generalized_semigroups(2)")
    inside = list(takewhile(lambda token: token.depth, rest))
    if any(token.word == "," and token.depth == 1 for token in inside):
        raise CommandError(_ALREADY_CUT)
    return rest[len(inside)]


def _across_rows(connection: apsw.Connection, query: str, tokens: list[_Token]) -> str | None:
    """Names what makes a row of the result depend on several semigroups."""
    words = [token.word for token in tokens if not token.depth]
    if words[words.index("select") + 1] == "distinct":
        return "DISTINCT"
    for word, clause in ("group", "GROUP BY"), ("having", "HAVING"), ("limit", "LIMIT"):
        if word in words:
            return clause
    if any(first.word == ")" and second.word == "over" for first, second in pairwise(tokens)):
        return "a window function"
    # Here the shard is NULL and so has no rows, and only an aggregate makes a row out of none.
    return "an aggregate" if connection.execute(query).fetchone() else None


@click.command("census")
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
@click.option("--catalog", "to_catalog", is_flag=True, help="Add the semigroups to DB's catalog.")
@run_options("census")
def command(
    db: Path,
    query: str,
    shards: int,
    per_part: bool,
    to_catalog: bool,
    table: str,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Run a query over `semigroups` in parallel, and store its rows.

    QUERY is a plain SELECT from `semigroups` or `generalized_semigroups(d)`. Each row is stored
    with the number of its part, and the same command resumes a run that was stopped. With
    --catalog, the column `gens` goes into the catalog instead, which is made if need be.

    \b
    Examples:
      sqlite-semigroup census my.db "SELECT gens FROM semigroups WHERE genus = 25 AND type = 2"
      sqlite-semigroup census my.db --catalog "SELECT gens FROM semigroups WHERE genus <= 20"
      sqlite-semigroup census my.db --table types --per-part
        "SELECT type, count(*) AS n FROM semigroups WHERE genus = 25 GROUP BY type"
      sqlite-semigroup query my.db "SELECT type, sum(n) FROM types GROUP BY type"
    """
    run = plan(connect(), query, shards, per_part)
    if to_catalog and folded(table) not in ("census", "catalog"):
        raise click.UsageError("give either --catalog or --table")
    connection = connect(db)
    if to_catalog or (folded(table) == "catalog" and catalog.format_of(connection)):
        _into_catalog(CatalogProgress(connection, run, _column_of_semigroups(run)), jobs, scheduler)
        return
    rows = finish(Progress(connection, table, run), jobs, scheduler)
    click.echo(printable(f"{counted(rows, 'row')} in '{table}', from {counted(shards, 'part')}"))


def _column_of_semigroups(run: Run) -> int:
    names = [folded(name) for name, _ in run.columns]
    if len(names) == 1:
        return 0
    if "gens" not in names:
        raise CommandError("for a catalog, the query must give one column, or one named gens")
    note("only gens is stored; the catalog computes its own columns, and `annotate` adds others")
    return names.index("gens")


def _into_catalog(progress: CatalogProgress, jobs: int | None, scheduler: str | None) -> None:
    parts = len(progress.run.parts)
    if len(progress.finished()) == parts:
        note("this run is stored already; to repeat it, delete its row of catalog_sources")
    rows = finish(progress, jobs, scheduler)
    stored = f"{counted(rows, 'row')} in 'catalog', from {counted(parts, 'part')}"
    click.echo(f"{stored}; {progress.added} added")
