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


def test_tallies():
    assert succeeds("count", "--genus", 4, "--tally", "type") == "1\t3\n2\t2\n3\t1\n4\t1\n"
    assert succeeds("count", "-g", "2..3", "--tally", "IS_MED") == "2\t1\t2\n3\t0\t1\n3\t1\t3\n"
    assert succeeds("count", "-f", 34, "--tally", "is_med", "--value", 1) == "1\t6439\n"
    assert succeeds("count", "-g", 9, "--tally", "wilf_number", "--value", "-9..-1") == ""


@pytest.mark.parametrize("fine_from", [0, 1000])
@pytest.mark.parametrize("invariant", ["genus", "frobenius"])
@pytest.mark.parametrize("tally", ["type % 3", "weight", "is_med", "is_free", "depth"])
def test_the_parts_are_the_whole_tally(monkeypatch, fine_from, invariant, tally):
    monkeypatch.setattr(count, "FINE_TALLY_PARTS_FROM", fine_from)
    connection = database.connect()
    run = count.plan(connection, invariant, range(13), tally)
    rows = [row for part in run.parts for row in connection.execute(part.query)]
    assert sorted(rows) == list(connection.execute(run.query))


def test_any_sql_is_tallied_and_text_stays_text():
    tally = "CASE type WHEN 1 THEN NULL WHEN 2 THEN '007' WHEN 3 THEN 'Three' ELSE 2.5 END"
    assert succeeds("count", "-g", 4, "--tally", tally) == "\t3\n2.5\t1\n007\t2\nThree\t1\n"
    assert succeeds("count", "-g", 4, "--tally", "depth", "--where", "type = 2") == "2\t2\n"


def test_a_tally_is_stored_beside_a_count_and_resumed(db):
    succeeds("count", db, "--genus", 20)
    whole = succeeds("count", db, "--genus", 20, "--tally", "type")
    assert sql(db, "SELECT sum(count) FROM tally") == sql(db, "SELECT sum(count) FROM counts")
    sql(db, "DELETE FROM tally WHERE multiplicity = 10")
    sql(db, "DELETE FROM semigroup_parts WHERE name = 'tally' AND part = 9")
    assert succeeds("count", db, "--genus", 20, "--tally", "type") == whole
    assert "different query" in fails("count", db, "--genus", 20, "--tally", "weight")


def test_mistakes_are_named():
    assert "cannot read the expression" in fails("count", "--genus", 3, "--tally", "o'clock")
    assert "past the limit" in fails("count", "--genus", 101, "--tally", "type")
    assert "with --tally" in fails("count", "--genus", 3, "--value", 1)
    assert "either" in fails("count")
    assert "either" in fails("count", "--genus", 3, "--frobenius", 3)
    assert "range like" in fails("count", "--genus", "9..3")
    assert "limit" in fails("count", "--genus", "0..999999999999")


def test_shards_and_jobs_have_limits(db):
    query = "SELECT gens FROM semigroups WHERE genus = 3"
    assert "100000" in fails("census", db, query, "--shards", 100_001)
    assert "1024" in fails("count", "--genus", 9, "--jobs", 1025)
