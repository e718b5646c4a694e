"""The command `help`, which prints one entry of the reference."""

import re
import textwrap
from collections.abc import Iterator

import apsw
import click

from sqlite_semigroup.command.database import CommandError, connect
from sqlite_semigroup.command.text import excerpt

_WIDTH = 88
_ENTRIES = """
    SELECT name, arguments, description, example, example_output, gap_name FROM semigroup_functions
    WHERE lower(?1) IN (name, column_name, lower(title))
       OR instr(', ' || lower(gap_name) || ',', ', ' || lower(?1) || ',')"""
_TOPICS = """
    SELECT topic, group_concat(DISTINCT name) FROM semigroup_functions
    WHERE instr(lower(name || ' ' || coalesce(title, '') || ' ' || description), lower(?))
    GROUP BY topic ORDER BY min(rowid)"""


def reference(connection: apsw.Connection, name: str) -> Iterator[str]:
    """The entry of a name, or else the functions that mention it."""
    entries = connection.execute(_ENTRIES, (name,)).fetchall()
    for function, arguments, description, example, output, gap in entries:
        text = re.sub(r"\[([^][]*)]\([^()]*\.md\)", r"\1", str(description)).replace("`", "")
        yield f"{function!s}({arguments!s})\n\n{textwrap.fill(text, _WIDTH)}\n"
        yield f"    {example!s};\n{textwrap.indent(str(output), '    -- ')}\n"
        if gap:
            yield textwrap.fill(f"In GAP: {gap!s}", _WIDTH)
    topics = [] if entries else connection.execute(_TOPICS, (name,)).fetchall()
    for topic, names in topics:
        line = f"{topic!s}: {str(names).replace(',', ', ')}"
        yield textwrap.fill(line, _WIDTH, subsequent_indent="  ")
    if not entries and not topics:
        raise CommandError(f"no such function: {excerpt(name)}")


@click.command("help")
@click.argument("name", default="")
@click.pass_context
def command(context: click.Context, name: str) -> None:
    """Describe a function, find those that mention a word, or list all.

    \b
    Examples:
      sqlite-semigroup help apery
      sqlite-semigroup help FrobeniusNumber
      sqlite-semigroup help Gorenstein
    """
    root = context.find_root()
    if isinstance(root.command, click.Group) and (other := root.command.commands.get(name)):
        click.echo(other.get_help(click.Context(other, root, name)))
        return
    for part in reference(connect(), name):
        click.echo(part)
