"""A progress bar for long searches, counts, tallies and imports."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import apsw


class _Bar:
    """It appears at the first report, and then after a second."""

    def __init__(self, interrupt: Callable[[], None]) -> None:
        self.interrupt = interrupt
        self.shown: Any = None
        self.stage = ""
        self.is_open = True
        self.interrupts: list[KeyboardInterrupt] = []

    def report(self, *arguments: Any) -> None:
        """sqlite3 drops what a function raises, so a Ctrl-C is kept."""
        try:
            if self.is_open:
                self._show(*arguments)
        except KeyboardInterrupt as interrupt:
            self.interrupts.append(interrupt)
            self.interrupt()

    def _show(self, stage: str, done: int, total: int | None) -> None:
        from tqdm.auto import tqdm

        if self.shown is None or stage != self.stage or done < self.shown.n:
            self.clear()
            self.stage = stage
            layout = "{l_bar}{bar}| {elapsed}" if total else "{desc}: {n_fmt}"
            self.shown = tqdm(
                desc=stage, total=total, bar_format=layout, delay=1, disable=None, leave=False
            )
        self.shown.update(done - self.shown.n)

    def clear(self) -> None:
        if self.shown is not None:
            self.shown.close()
            self.shown = None


@contextmanager
def show_progress(
    connection: "sqlite3.Connection | apsw.Connection",
) -> Iterator[Callable[[], None]]:
    """Shows how far long work on the connection has come, in a terminal or a notebook.

    It yields a function that takes the bar away until the next report, so that one can print.
    """
    bar = _Bar(connection.interrupt)
    if hasattr(connection, "create_scalar_function"):
        connection.create_scalar_function("semigroup_progress", bar.report, 3)
    else:
        connection.create_function("semigroup_progress", 3, bar.report)
    try:
        yield bar.clear
    finally:
        # A function cannot be removed while a statement is open, so it stays and does nothing.
        bar.is_open = False
        bar.clear()
        if bar.interrupts:
            raise bar.interrupts.pop() from None
