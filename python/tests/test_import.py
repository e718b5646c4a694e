"""`import`: its summary, and that it is all or nothing."""

import gzip
from pathlib import Path

from support import fails, run, sql, succeeds


def test_the_summary_and_a_second_import(db):
    Path("it's.csv").write_text('id,gens\n1,"3,5"\n2,"5, 3"\n3,"4,6"\n')
    Path("more.gz").write_bytes(gzip.compress(b"3 5\n7 24 33\n"))
    result = run("import", db, "it's.csv", "more.gz")
    assert result.returncode == 0
    assert result.stdout.splitlines() == [
        "it's.csv: 1 added, 1 duplicate, 1 rejected",
        "more.gz: 1 added, 1 duplicate, 0 rejected",
    ]
    assert "line 4: " in result.stderr
    assert succeeds("import", db, "more.gz") == "more.gz: already imported\n"
    assert sql(db, "SELECT gens, genus FROM catalog") == [("3,5", 4), ("7,24,33", 42)]


def test_a_file_that_cannot_be_read_undoes_the_others(db):
    Path("good.txt").write_text("3,5\n")
    Path("unclear.csv").write_text('first,second\n"2,3","2,5"\n')
    assert "unclear.csv: " in fails("import", db, "good.txt", "unclear.csv")
    assert sql(db, "SELECT * FROM sqlite_schema") == []
    succeeds("import", db, "unclear.csv", "--column", "second")
    assert sql(db, "SELECT gens FROM catalog") == [("2,5",)]


def test_what_is_no_catalog_is_left_alone(db):
    Path("good.txt").write_text("3,5\n")
    assert "good.txt: file is not a database" in fails("import", "good.txt", "good.txt")
    assert Path("good.txt").read_text() == "3,5\n"
    sql(db, "CREATE TABLE catalog(mine)")
    assert "taken" in fails("import", db, "good.txt")
    assert sql(db, "SELECT name FROM sqlite_schema") == [("catalog",)]
