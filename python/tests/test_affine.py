"""Affine semigroups in Python and in the command."""

import pickle
from pathlib import Path

import openpyxl
import pytest

from sqlite_semigroup import AffineSemigroup, Semigroup, connect, generalized_semigroups
from support import fails, sql, succeeds

PLANE = "[[1,0],[0,2],[0,3],[1,1]]"


def test_it_is_a_value():
    a = AffineSemigroup((1, 0), (0, 2), (0, 3), (1, 1), (2, 2))
    assert a == AffineSemigroup(PLANE) == AffineSemigroup.from_gaps([(0, 1)])
    assert {a, pickle.loads(pickle.dumps(a)), AffineSemigroup(a.gens), AffineSemigroup(a)} == {a}
    assert ((0, 1) in a, [5, 1] in a, a.genus()) == (False, True, 1)
    assert a != Semigroup(2, 3)
    assert connect().execute("SELECT affine_gaps(?)", [a]).fetchone() == ("[[0,1]]",)
    with pytest.raises(TypeError, match="list of vectors"):
        AffineSemigroup([1, 2])
    with pytest.raises(ValueError, match="negative"):
        AffineSemigroup([[1, -2]])


def test_all_of_a_genus():
    found = [a.type() for a in generalized_semigroups(2, 4)]
    assert len(found) == 71
    assert len(list(generalized_semigroups(2, 4, "type = 1"))) == found.count(1)


def test_census():
    query = "SELECT gaps FROM generalized_semigroups(1 + (1)) WHERE genus = 6 AND type = 2"
    succeeds("census", "a.db", query, "--shards", "3", "--jobs", "1")
    assert sorted(sql("a.db", "SELECT gaps FROM census")) == sorted(sql(":memory:", query))
    assert "already cut" in fails("census", "b.db", query.replace("(1))", "1, 0, 2)"))


def test_annotate_a_table():
    sql("a.db", f"CREATE TABLE t AS SELECT '{PLANE}' AS a UNION ALL SELECT '[[1],[2,3]]'")
    succeeds("annotate", "a.db", "t", "a", "--columns", "affine_genus,affine_gaps")
    good, bad = sql("a.db", "SELECT affine_genus, affine_gaps, semigroup_error FROM t")
    assert good == (1, "[[0,1]]", None)
    assert "entries" in bad[2]
    assert "all or none" in fails("annotate", "a.db", "t", "a", "--columns", "affine_type,genus")


def test_annotate_a_file():
    Path("a.csv").write_text(f'name,gens\nx,"{PLANE}"\ny,"[[2,3]], [[3,4]]"\n')
    output = succeeds("annotate", "a.csv", "-o", "a.csv", "--columns", "affine_genus")
    assert "1 row annotated, 1 unreadable" in output
    assert Path("a.csv").read_text().splitlines()[1] == f'x,"{PLANE}",1,'
    book = openpyxl.Workbook()
    for row in ("name", "A"), ("x", PLANE):
        book.active.append(row)
    book.save("a.xlsx")
    succeeds("annotate", "a.xlsx", "-o", "b.xlsx", "--column", "A", "--columns", "affine_genus")
    assert openpyxl.load_workbook("b.xlsx").active["C2"].value == 1


def test_draw():
    succeeds("draw", PLANE, "--output", "a.svg")
    assert Path("a.svg").read_text() == AffineSemigroup(PLANE)._repr_svg_() + "\n"
