"""`connect` acts as sqlite3 does on every Python, and two SQLite libraries share one process."""

import sqlite3
from itertools import permutations

import numpy
import pytest

import sqlite_semigroup
from sqlite_semigroup import Semigroup, emulation
from support import assert_ctrl_c_stops, sql, succeeds

HUGE = 10**1500 + 1


@pytest.fixture(params=[sqlite_semigroup.connect, emulation.Connection], ids=["own", "emulated"])
def connect(request):
    return request.param


@pytest.mark.parametrize(
    "given",
    [
        "7,24,33",
        [7, 24, 33],
        (7, 24, 33),
        {7, 24, 33},
        numpy.array([7, 24, 33]),
        Semigroup(7, 24, 33),
    ],
)
def test_a_list_is_a_parameter(connect, given):
    connection = connect(":memory:")
    assert connection.execute("SELECT frobenius(?)", [given]).fetchall() == [(74,)]
    assert connection.execute("SELECT genus(:s)", {"s": given, "unused": {}}).fetchone() == (42,)


def test_numbers_are_stored_as_what_they_are(connect):
    given = numpy.int8(3), numpy.uint64(2**64 - 1), numpy.float32(0.5), numpy.True_, -(2**63), b"3"
    row = connect(":memory:").execute("SELECT ?, ?, ?, ?, ?, ?", given).fetchone()
    assert row == (3, str(2**64 - 1), 0.5, 1, -(2**63), b"3")


def test_an_integer_of_any_size(connect):
    query = "SELECT frobenius(?) = ?"
    assert connect(":memory:").execute(query, [[2, HUGE], HUGE - 2]).fetchone() == (1,)


def test_transactions_rows_and_errors(connect, db):
    connection = connect(db)
    connection.executescript("CREATE TABLE t(gens UNIQUE)")
    with connection:
        assert (
            connection.executemany("INSERT INTO t VALUES (?)", [[[2, 3]], [[3, 5]]]).rowcount == 2
        )
    with pytest.raises(sqlite3.IntegrityError), connection:
        connection.executemany("INSERT INTO t VALUES (?)", [[[4, 5]], [[3, 5]]])
    assert connect(db).execute("SELECT * FROM t").fetchall() == [("2,3",), ("3,5",)]
    connection.row_factory = sqlite3.Row
    assert [row["g"] for row in connection.execute("SELECT genus(gens) AS g FROM t")] == [1, 4]
    with pytest.raises(sqlite3.OperationalError, match="gcd 2"):
        connection.execute("SELECT genus(?)", [[4, 6]])
    connection.close()


def test_pandas_takes_the_connection(connect):
    import pandas

    connection = connect(":memory:")
    pandas.DataFrame({"gens": ["3 5", "<7,24,33>"]}).to_sql("mine", connection)
    assert pandas.read_sql("SELECT genus(gens) AS g FROM mine", connection).g.tolist() == [4, 42]


def test_a_table_that_hides_one_of_ours_is_told(db):
    sql(db, "CREATE TABLE Semigroups(gens)")
    with pytest.warns(UserWarning, match="hides"):
        sqlite_semigroup.connect(db)


def test_ctrl_c_stops_a_long_query():
    seven = "db.execute('SELECT frobenius(?)', [[3, 5]]).fetchone()[0]"
    assert_ctrl_c_stops("db = connect()", "db.execute('SELECT count_by_genus(90)')", seven)


TWO_LIBRARIES = """
import sys, apsw, sqlite_semigroup
from concurrent.futures import ThreadPoolExecutor

def with_apsw():
    connection = apsw.Connection(":memory:")
    sqlite_semigroup.load(connection)
    return connection

def with_sqlite3():
    return sqlite_semigroup.connect(check_same_thread=False)

def with_the_class():
    assert sqlite_semigroup.Semigroup(3, 5).genus() == 4

def use(connection):
    query = "SELECT sum(genus(gens)), count_by_genus(20) FROM semigroups WHERE genus = 9"
    assert list(connection.execute(query)) == [(9 * 118, 37396)]

def open_and_use(opener):
    if connection := opener():
        use(connection)
        connection.close()

openers = [globals()[name] for name in sys.argv[1:]]
connections = []
for opener in openers:
    connections += filter(None, [opener()])
    for connection in connections:
        use(connection)
with ThreadPoolExecutor(4) as pool:
    others = pool.map(open_and_use, 10 * openers)
    for _ in range(10):
        list(pool.map(use, connections))
    list(others)
connections.pop().close()
use(connections[0])
print("done")
"""


@pytest.mark.parametrize(
    "order", list(permutations(["with_sqlite3", "with_apsw", "with_the_class"]))
)
def test_sqlite3_and_apsw_in_any_order_and_any_thread(order):
    assert succeeds("-c", TWO_LIBRARIES, *order, name="python") == "done\n"
