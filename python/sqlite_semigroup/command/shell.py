"""The command `shell`: apsw's own, with the functions and their reference."""

import sys
from pathlib import Path
from typing import Any

import apsw
import apsw.shell
import click

from sqlite_semigroup import __version__, load
from sqlite_semigroup.calls import advised, configure
from sqlite_semigroup.command import files, helping
from sqlite_semigroup.command.database import CommandError, connect
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE
from sqlite_semigroup.extension import watch_signals
from sqlite_semigroup.methods import INVARIANTS

_INTRO = f"""sqlite-semigroup {__version__}. End SQL with a semicolon: SELECT frobenius('7,24,33');
Tab completes a name, ".doc NAME" describes it, ".help" lists the commands, and ".quit" leaves.
"""


class Shell(apsw.shell.Shell):
    has_failed = False
    _prepared: apsw.Connection | None = None

    def process_complete_line(self, command: str) -> None:
        """`.open` makes a connection of its own."""
        if self._prepared is not self.db:
            load(self.db)
            configure(self.db)
            watch_signals(self.db)
            files.allow_reading(self.db)
            self._prepared = self.db
        super().process_complete_line(command)

    def handle_exception(self) -> None:
        error = sys.exc_info()[1]
        super().handle_exception()
        self.has_failed = True
        if advice := advised(str(error)).removeprefix(str(error)).removeprefix("; "):
            self.write(self.stderr, f"{advice}\n")

    def complete_sql(self, line: str, token: str, beg: int, end: int) -> Any:
        columns = [name for name in INVARIANTS if name.startswith(token.lower())]
        found = super().complete_sql(line, token, beg, end)
        return [*found, *(name for name in columns if f"{name}(" not in found)]

    def command_doc(self, cmd: list[str]) -> None:
        """doc ?NAME?: Describes a function of numerical semigroups, or lists them"""
        try:
            for part in helping.reference(self.db, " ".join(cmd)):
                self.write(self.stdout, f"{part}\n")
        except CommandError as error:
            raise self.Error(str(error)) from None


@click.command("shell")
@click.argument("db", type=NEW_OR_OLD_FILE, required=False)
def command(db: Path | None) -> None:
    """Type SQL at a prompt, with completion. Without DB, nothing is stored."""
    shell = Shell(db=connect(db))
    shell.prompt, shell.moreprompt = "semigroup> ", "       ..> "
    shell.cmdloop(_INTRO, "Nothing is stored, since no database was named.\n")
    if shell.db.in_transaction:
        raise CommandError("BEGIN had no COMMIT, so the changes since then were not stored")
    if shell.has_failed and not shell.interactive:
        sys.exit(1)
