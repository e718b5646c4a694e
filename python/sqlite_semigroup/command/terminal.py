"""What the subcommands' arguments and messages have in common."""

import re
import sys
from pathlib import Path

import click
from tqdm import tqdm

from sqlite_semigroup import semigroup_config
from sqlite_semigroup.command.text import excerpt, printable

NEW_OR_OLD_FILE = click.Path(dir_okay=False, path_type=Path)
OLD_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
OVERWRITE = click.option("--overwrite", is_flag=True, help="Replace the file if it exists.")


def _set_memory_limit(context: click.Context, option: click.Parameter, text: str | None) -> None:
    if text is None:
        return
    if not (size := re.fullmatch(r"([1-9][0-9]{0,14})\s*(?:([KMGT])i?)?B?", text, re.IGNORECASE)):
        raise click.BadParameter(f"'{excerpt(text)}' is not a size such as 500M or 4G")
    limit = int(size[1]) << 10 * " KMGT".index((size[2] or " ").upper())
    semigroup_config("memory_limit", min(limit, 2**63 - 1))


MEMORY_LIMIT = click.Option(
    ["--memory-limit"],
    metavar="SIZE",
    expose_value=False,
    callback=_set_memory_limit,
    help="What one call may hold, such as 500M or 4G.  [default: 1G]",
)


def note(line: str) -> None:
    """One line on standard error, which scripts do not read."""
    with tqdm.external_write_mode(sys.stderr):
        click.echo(printable(line), err=True)
