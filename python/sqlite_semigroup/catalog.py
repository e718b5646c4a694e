"""`Catalog`: a file of your own semigroups. It does what the command does, by the same code."""

import json
import os
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import apsw
from apsw import format_sql_value

from sqlite_semigroup import libraries, values
from sqlite_semigroup.base import Generators, write_semigroup
from sqlite_semigroup.methods import Semigroup
from sqlite_semigroup.search import Search
from sqlite_semigroup.selection import Selection

if TYPE_CHECKING:
    from sqlite_semigroup.command.catalog import Summary

_Path = str | os.PathLike[str]


class Catalog:
    """The catalog in a database file, which is made if there is none.

    The file is open only during a call, so there is nothing to close.

    >>> catalog = Catalog("mine.db")
    >>> catalog.add(Semigroup(3, 5), [7, 24, 33], semigroups(genus=2))
    4
    >>> catalog.search(is_symmetric=True).count()
    2
    """

    def __init__(self, path: _Path) -> None:
        self.path = Path(path).absolute()
        if os.fspath(path) in ("", ":memory:"):
            raise ValueError("a Catalog is a file, so give it a file's name")
        if not self._whole().stored:
            self._fetch("SELECT semigroup_catalog()")

    def __repr__(self) -> str:
        return f"Catalog({str(self.path)!r})"

    def __len__(self) -> int:
        return self.search().count()

    def __iter__(self) -> Iterator[Semigroup]:
        return iter(self.search())

    def __contains__(self, semigroup: Generators) -> bool:
        return bool(self.search(gens=semigroup))

    def search(self, where: str | None = None, **conditions: object) -> Search:
        """As `semigroups`, in the order in which they were added. Your own columns count too."""
        return Search(self._whole().narrowed(where, conditions.items()), self._fetch)

    def add(self, *given: "Generators | Search | Iterable[Generators]") -> int:
        """Adds semigroups, lists of them and searches, all or none. Returns how many were new."""
        queries, texts = [], []
        for each in given:
            if isinstance(each, Search) and each._selection.stored is None:
                queries.append(each.sql)
            else:
                texts += _semigroups_in(each)
        queries.insert(0, f"SELECT value FROM json_each({format_sql_value(json.dumps(texts))})")
        with self._opened() as connection, connection:
            answers = [connection.execute("SELECT semigroup_add(?)", (q,)).get for q in queries]
        return sum(json.loads(answer)["added"] for answer in answers)

    def import_file(
        self, file: _Path, *, sheet: str | None = None, prune: bool = False, **stated: Any
    ) -> "Summary":
        """Reads a file or a workbook of semigroups, and says what came of its records.

        The keywords are the flags of the command `import`: column, kind, format, delimiter,
        header_line and encoding.
        """
        from sqlite_semigroup.command import catalog, importing, reading

        options = reading.Options(sheets=() if sheet is None else (sheet,), **stated)
        Path(file).stat()
        name = os.path.join(os.curdir, file)  # noqa: PTH118, as "-" would be standard input
        with self._opened() as connection:
            stored = importing.store(connection, self.path, [(name, None)], options, prune)
        return catalog.total(os.fspath(file), [summary for _, summary, _ in stored])

    def export(
        self,
        file: _Path,
        *,
        where: str | None = None,
        columns: Iterable[str] | None = None,
        overwrite: bool = False,
    ) -> int:
        """Writes a .csv, .xlsx, .json, .g or .tex file. Returns the number of semigroups."""
        from sqlite_semigroup.command import export

        names = None if columns is None else [columns] if isinstance(columns, str) else [*columns]
        with self._opened() as connection:
            return export.write(connection, self.path, Path(file), where, names, overwrite)[0]

    def _whole(self) -> Selection:
        from sqlite_semigroup.command import catalog

        with self._opened() as connection:
            return catalog.selection(connection)

    def _fetch(self, sql: str) -> list[Any]:
        with self._opened() as connection:
            return connection.execute(sql).fetchall()

    @contextmanager
    def _opened(self) -> Iterator[apsw.Connection]:
        """The command's failures become Python's, and its flags keywords."""
        import click

        from sqlite_semigroup.command import database

        libraries.refuse_second(str(self.path), in_apsw=True)
        try:
            with closing(database.connect(self.path)) as connection:
                yield connection
        except (database.CommandError, click.UsageError, apsw.SQLError, apsw.TooBigError) as error:
            message = database.explain(error).replace("--overwrite", "overwrite=True")
            raise ValueError(re.sub(r"--([a-z][a-z-]+)", _keyword, message)) from None
        except apsw.Error as error:
            raise sqlite3.OperationalError(f"{self.path}: {error}") from None


def _keyword(flag: re.Match[str]) -> str:
    return flag[1].replace("-", "_")


def _semigroups_in(given: Any) -> list[str]:
    """A list of integers is one semigroup. Any other list holds several."""
    if values.is_collection(given):
        given = list(given)
        if all(isinstance(item, Iterable) for item in given):
            return list(map(write_semigroup, given))
    return [write_semigroup(given)]
