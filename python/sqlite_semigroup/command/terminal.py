"""What the subcommands' arguments and messages have in common."""

import sys
from pathlib import Path

import click
from tqdm import tqdm

from sqlite_semigroup.command.text import printable

NEW_OR_OLD_FILE = click.Path(dir_okay=False, path_type=Path)
OLD_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
OVERWRITE = click.option("--overwrite", is_flag=True, help="Replace the file if it exists.")


def note(line: str) -> None:
    """One line on standard error, which scripts do not read."""
    with tqdm.external_write_mode(sys.stderr):
        click.echo(printable(line), err=True)
