"""Gathers the subcommands, each from its own file. Every failure ends here, as one line."""

import sys
from typing import NoReturn

import apsw
import click

from sqlite_semigroup import __version__
from sqlite_semigroup.command import (
    annotate,
    census,
    count,
    draw,
    export,
    helping,
    importing,
    query,
    search,
    shell,
    shells,
    show,
    streams,
)
from sqlite_semigroup.command.database import CommandError, explain
from sqlite_semigroup.command.terminal import MEMORY_LIMIT, note


def main() -> None:
    # SQLite's statistics of memory take one lock for all threads, at every allocation.
    apsw.shutdown()
    apsw.config(apsw.SQLITE_CONFIG_MEMSTATUS, False)
    apsw.initialize()
    streams.prepare()
    try:
        commands.main(shells.arguments(), prog_name="sqlite-semigroup", standalone_mode=False)
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        sys.exit(error.exit_code)
    except click.ClickException as error:
        _fail(error.format_message() + shells.advice(wrong_usage=True), error.exit_code)
    except (click.Abort, KeyboardInterrupt):
        _fail("interrupted", 130)
    except UnicodeError:
        _fail("an argument, or a name in the database, is not valid UTF-8")
    except MemoryError:
        _fail("out of memory")
    except (CommandError, apsw.Error, OSError) as error:
        message = explain(error).replace(
            "semigroup_config('memory_limit', bytes)", "--memory-limit"
        )
        _fail(message + shells.advice(wrong_usage=False))


def _fail(message: str, status: int = 1) -> NoReturn:
    note(f"sqlite-semigroup: {message}")
    sys.exit(status)


_COMMANDS = [
    module.command
    for module in (
        annotate,
        census,
        count,
        draw,
        export,
        helping,
        importing,
        query,
        search,
        shell,
        show,
    )
]
for _command in _COMMANDS:
    _command.params.append(MEMORY_LIMIT)


@click.group(
    commands=_COMMANDS,
    params=[MEMORY_LIMIT],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, message="%(prog)s %(version)s")
def commands() -> None:
    """Numerical semigroups in SQLite. Each command has examples under its own --help."""
