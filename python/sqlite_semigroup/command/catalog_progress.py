"""Stores the parts of a census into the catalog, where the run is one of the sources.

A catalog takes any number of runs, and a semigroup twice does it no harm. So a run's name comes
from its query and its parts, and it lasts as long as its row of `catalog_sources`.
"""

import hashlib
import time

import apsw

from sqlite_semigroup.command import catalog
from sqlite_semigroup.command.database import CommandError, columns_of, transaction
from sqlite_semigroup.command.parts import Run
from sqlite_semigroup.command.progress import FORMAT, Progress

# A small addition rewrites most pages of the catalog's indexes, so parts are gathered first: for
# this long at least, and for this many times as long as the last addition took.
_SECONDS_TO_GATHER = 5
_PATIENCE = 10


class CatalogProgress(Progress):
    def __init__(self, connection: apsw.Connection, run: Run, column: int) -> None:
        """`column` is the index of the query's column of semigroups."""
        digest = hashlib.sha256(f"{len(run.parts)} {run.query}".encode()).hexdigest()
        super().__init__(connection, f"catalog {digest[:16]}", run)
        self.source, self.column = f"census: {run.query}", column
        self.added = 0  # by this command
        self._gathered: dict[int, int] = {}  # the number of rows of each part
        self._due = time.monotonic()
        connection.execute("CREATE TEMP TABLE gathered(part, gens)")

    def commit(self, number: int, image: bytes) -> None:
        with self._attached(image):
            query = f"INSERT INTO temp.gathered SELECT ?, c{self.column} FROM finished.part_rows"
            self.connection.execute(query, (number,))
            self._gathered[number] = self.connection.changes()
        if time.monotonic() >= self._due:
            self.flush()

    def flush(self) -> None:
        gathered, self._gathered = self._gathered, {}
        if not gathered:
            return
        began = time.monotonic()
        with transaction(self.connection):
            if not self._started():
                self._register()
            new = [number for number in gathered if not self._is_stored(number)]
            query = f"SELECT gens FROM temp.gathered WHERE part IN ({','.join(map(str, new))})"
            summary = catalog.add_rows(self.connection, self.source, query)
            for number in new:
                self._record(number, gathered[number])
            self.connection.execute("DELETE FROM temp.gathered")
        self.added += summary.added
        now = time.monotonic()
        self._due = now + max(_SECONDS_TO_GATHER, _PATIENCE * (now - began))

    def _check_rows(self, expected: int) -> None:
        """The rows of a catalog are its user's to delete."""

    def _started(self) -> bool:
        if catalog.format_of(self.connection) is None:
            if columns_of(self.connection, "catalog"):
                raise CommandError("the table 'catalog' is no catalog; choose another database")
            return False
        query = "SELECT 1 FROM main.catalog_sources WHERE source = ?"
        return bool(
            self.connection.execute(query, (self.source,)).get
            and columns_of(self.connection, "semigroup_runs")
            and self._stored("format") == str(FORMAT)
        )
