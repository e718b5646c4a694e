"""What the user states of a file, and rows that hold several semigroups."""

from pathlib import Path

from support import fails, run, sql, succeeds

ODD = "заголовок\nnote:gens\nдля:3,5\n"
FLAGS = "--encoding", "cp1251", "--delimiter", ":", "--header-line", "2"


def test_import_takes_the_layout_and_the_encoding(db):
    Path("odd.txt").write_bytes(ODD.encode("cp1251"))
    succeeds("import", db, "odd.txt", *FLAGS)
    assert sql(db, "SELECT gens, fields ->> 'note', warning FROM catalog_records") == [
        ("3,5", "для", None)
    ]
    assert "unknown encoding" in fails("import", db, "odd.txt", "--encoding", "none")
    assert "can't decode" in fails("import", db, "odd.txt", "--encoding", "ascii")


def test_annotate_keeps_the_encoding():
    Path("odd.txt").write_bytes(ODD.encode("cp1251"))
    succeeds("annotate", "odd.txt", "--output", "odd.txt", "--columns", "genus", *FLAGS)
    assert Path("odd.txt").read_text("cp1251").splitlines()[2] == "для:3,5:4:"


def test_the_format_overrules_the_guess(db):
    Path("a.py").write_text("import sys\n[3, 5]\n")
    assert "no record was found" in fails("import", db, "a.py")
    assert "1 added" in succeeds("import", db, "a.py", "--format", "lines")


def test_a_row_of_several_semigroups_gets_the_invariants_of_none(db):
    Path("a.csv").write_text('gens,id\n"<3,5>, <4,7>",1\n"<2,3>",2\n')
    run("annotate", "a.csv", "--output", "a.csv", "--columns", "genus")
    _, several, one = Path("a.csv").read_text().splitlines()
    assert several.startswith('"<3,5>, <4,7>",1,,"it has several')
    assert one == '"<2,3>",2,1,'
    sql(db, "CREATE TABLE t AS SELECT '<3,5>, <4,7>' AS gens")
    run("annotate", db, "t", "gens", "--columns", "genus")
    assert sql(db, "SELECT genus, semigroup_error LIKE '%several%' FROM t") == [(None, 1)]
