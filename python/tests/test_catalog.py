"""The storing layer that the commands share."""

import apsw
import pytest

import sqlite_semigroup
from sqlite_semigroup.command import catalog
from support import sql, succeeds


@pytest.fixture
def connection():
    connection = apsw.Connection(":memory:")
    sqlite_semigroup.load(connection)
    return connection


def lines(count):
    return "".join(f"2,{2 * n + 3}\n" for n in range(count)).encode()


def test_progress_goes_through_the_lines_and_then_the_indexes(connection):
    reports = []
    catalog.import_content(connection, "a", lines(3000), progress=lambda *r: reports.append(r))
    indexes = [("indexes", done, 7) for done in range(8)]
    assert reports == [("lines", 1024, 3001), ("lines", 2048, 3001), *indexes]


def test_a_stop_while_the_indexes_are_aside_loses_nothing(connection):
    def stop(stage, *_):
        if stage == "indexes":
            raise KeyboardInterrupt

    catalog.import_content(connection, "a", b"3,5")
    state = "SELECT sql FROM sqlite_schema UNION SELECT gens FROM catalog"
    before = connection.execute(state).fetchall()
    with pytest.raises(KeyboardInterrupt):
        catalog.import_content(connection, "b", lines(20_000), progress=stop)
    assert connection.execute(state).fetchall() == before
    assert not connection.in_transaction


@pytest.mark.parametrize(("padding", "page_size"), [(0, 4096), (3_000_000, 16384)])
def test_only_a_large_import_gets_large_pages(db, padding, page_size):
    succeeds("import", db, "-", input="3,5\n" + "\n" * padding)
    assert sql(db, "SELECT gens, page_size FROM catalog, pragma_page_size") == [("3,5", page_size)]
