"""`count` against published values, and its parts against the whole."""

import pytest

from sqlite_semigroup.command import count, database
from support import fails, sql, succeeds


def test_totals():
    assert succeeds("count", "--genus", 42) == "2058356522\n"
    assert succeeds("count", "--frobenius", 39, "--jobs", 1) == "1156012\n"
    assert succeeds("count", "--genus", "0..3") == "0\t1\n1\t1\n2\t2\n3\t4\n"
    assert succeeds("count", "--frobenius", 0) == "0\n"


@pytest.mark.parametrize("fine_from", [0, 1000])
@pytest.mark.parametrize("invariant", ["genus", "frobenius"])
@pytest.mark.parametrize("values", [range(1), range(12), range(5, 9), range(13, 14)])
def test_the_parts_are_the_whole(monkeypatch, fine_from, invariant, values):
    monkeypatch.setattr(count, "FINE_PARTS_FROM", fine_from)
    connection = database.connect()
    run = count.plan(connection, invariant, values)
    cells = [cell for part in run.parts for cell in connection.execute(part.query)]
    assert sorted(cells) == sorted(connection.execute(run.query))


def test_cells_are_stored_and_used_again(db):
    assert succeeds("count", db, "--genus", 30) == "5646773\n"
    assert sql(db, "SELECT sum(count) FROM counts") == [(5646773,)]
    # A cell past 64 bits is decimal text, and must be added exactly.
    sql(db, "UPDATE counts SET count = ? WHERE multiplicity = 2", str(10**30 + 1))
    assert succeeds("count", db, "--genus", 30) == f"{10**30 + 5646773}\n"
    assert "different query" in fails("count", db, "--genus", 31)


def test_mistakes_are_named():
    assert "either" in fails("count")
    assert "either" in fails("count", "--genus", 3, "--frobenius", 3)
    assert "range like" in fails("count", "--genus", "9..3")
    assert "limit" in fails("count", "--genus", "0..999999999999")
