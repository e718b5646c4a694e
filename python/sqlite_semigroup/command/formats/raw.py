"""One value as it is, for a document such as a picture."""

from collections.abc import Iterator
from itertools import islice

from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.formats.rows import Table, plain


def lines(table: Table) -> Iterator[str]:
    rows = list(islice(table.rows, 2))
    if len(table.columns) != 1 or len(rows) != 1 or rows[0][0] is None:
        raise CommandError("this format holds one value, so the query must give just one")
    yield plain(rows[0][0]) + "\n"
