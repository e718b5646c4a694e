"""A file is open through sqlite3 or through apsw, and never through both."""

import gc
import sqlite3
from contextlib import closing

import apsw
import pytest

from sqlite_semigroup import connect, emulation, load

pytestmark = pytest.mark.skipif(
    isinstance(connect(), emulation.Connection), reason="connect works through apsw here"
)


def test_connect_refuses_a_file_that_apsw_has_open(db):
    with closing(apsw.Connection(str(db))) as first:
        first.execute("CREATE TABLE t(x)")
        with pytest.raises(sqlite3.OperationalError, match="already open through apsw"):
            connect(db.name)
        with pytest.raises(sqlite3.OperationalError, match="already open through apsw"):
            connect(f"{db.as_uri()}?mode=ro", uri=True)
        assert connect("other.db").execute("SELECT genus('3,5')").fetchone() == (4,)
    assert connect(db).execute("SELECT count(*) FROM t").fetchone() == (0,)


@pytest.mark.parametrize("end", ["closed", "dropped"])
def test_load_refuses_apsw_while_sqlite3_has_the_file(db, end):
    first = connect(db)
    connect(db).close()
    second = apsw.Connection(str(db))
    with pytest.raises(sqlite3.OperationalError, match="already open through sqlite3"):
        load(second)
    if end == "closed":
        first.close()
    else:
        del first
        gc.collect()
    load(second)
    assert second.execute("SELECT genus('3,5')").get == 4


@pytest.mark.skipif(
    not hasattr(sqlite3.Connection, "load_extension"), reason="load needs extension loading"
)
def test_load_refuses_sqlite3_while_apsw_has_the_file(db):
    first, second = apsw.Connection(str(db)), sqlite3.connect(db)
    second.row_factory, second.text_factory = lambda *_: {}, bytes
    with pytest.raises(sqlite3.OperationalError, match="already open through apsw"):
        load(second)
    first.close()
    load(second)


def test_databases_in_memory_are_all_different():
    first, second = apsw.Connection(":memory:"), connect()
    load(first)
    assert first.execute("SELECT genus('3,5')").get == 4
    assert second.execute("SELECT genus('3,5')").fetchone() == (4,)
