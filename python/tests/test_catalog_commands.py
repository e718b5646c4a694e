"""The commands on catalogs of each format, and what `census` and `annotate` keep true in one."""

import json
from pathlib import Path

import pytest

from support import ROOT, SLOW_QUERY, fails, parts_done, run, sql, started, succeeds, wait_until

A, B = 10**20 + 1, 10**20 + 3
GENUS_8 = "SELECT gens FROM semigroups WHERE genus = 8"


@pytest.fixture
def one_row(db):
    sql(db, "SELECT semigroup_catalog(); INSERT INTO catalog(gens) VALUES ('5, 3')")


@pytest.fixture(params=sorted(ROOT.glob("tests/data/catalogs/*.sql")), ids=lambda path: path.stem)
def stored(request, db):
    sql(db, request.param.read_text(encoding="utf-8"))


def exported(db, *flags):
    succeeds("export", db, "out.json", "--overwrite", *flags)
    return json.loads(Path("out.json").read_text())


def test_an_older_catalog_is_read_as_it_is_and_migrated_by_a_write(db, stored):
    content = db.read_bytes()
    before = exported(db, "--columns", "frobenius,conductor,name,raw")
    assert {
        "gens": "5,7,9",
        "frobenius": 13,
        "conductor": 14,
        "name": "typo",
        "raw": None,
    } in before
    assert before[6]["frobenius"] == "9" * 30
    assert succeeds("query", db, "SELECT count(*) n FROM catalog").split()[-1] == "9"
    assert db.read_bytes() == content

    resumed = run("census", db, "--catalog", "--shards", 2, GENUS_8.replace("8", "3"))
    assert "resuming, with 1 of 2" in resumed.stderr
    assert resumed.stdout == "4 rows in 'catalog', from 2 parts; 2 added\n"
    assert sql(db, "SELECT version FROM catalog_format") == [(3,)]
    assert exported(db, "--columns", "frobenius,conductor,name,raw")[:9] == before


def test_a_large_value_is_exported_exactly_and_compared_by_size(db, one_row):
    succeeds("annotate", db, "catalog", "gens", "--columns", "conductor")
    succeeds("import", db, "-", input=f"{A},{B}\n2,{A}\n")
    rows = exported(db, "--where", "frobenius > 1e30 OR genus = '4'")
    assert [(row["frobenius"], row["conductor"]) for row in rows] == [
        (7, 8),
        (str(A * B - A - B), str((A - 1) * (B - 1))),
    ]
    assert not [name for name in rows[0] if name.startswith("exact_")]
    succeeds("import", "again.db", "out.json")
    assert exported("again.db")[1]["frobenius"] == rows[1]["frobenius"]
    assert "file_frobenius" not in exported("again.db")[1]


@pytest.mark.parametrize("where", ["gens = '<5, 3>'", "gens IN ('3 5')", "med_closure = '<3,5,7>'"])
def test_a_condition_takes_any_spelling(db, one_row, where):
    sql(db, "INSERT INTO catalog(gens) VALUES ('2,3')")
    assert exported(db, "--where", where, "--columns", "genus") == [{"gens": "3,5", "genus": 4}]


def test_no_annotated_column_goes_stale(db, one_row):
    annotate = "annotate", db, "catalog"
    succeeds(*annotate, "gens", "--columns", "conductor,minimal_presentation")
    succeeds(*annotate, "med_closure", "--columns", "genus", "--prefix", "closure_")
    query = "SELECT conductor, minimal_presentation NOTNULL, closure_genus FROM catalog ORDER BY id"
    assert sql(db, query) == [(8, 1, 3)]
    sql(db, "UPDATE catalog SET gens = '7 4'; INSERT INTO catalog(gens) VALUES ('2,3')")
    succeeds("import", db, "-", input="2,5\n")
    assert sql(db, query) == [(18, 0, None), (2, 0, None), (4, 0, None)]
    for name in "conductor", "closure_genus":
        assert f"{name} is computed" in fails("query", db, f"UPDATE catalog SET {name} = 99")
    succeeds(*annotate, "gens", "--columns", "conductor,minimal_presentation", "--overwrite")
    assert sql(db, query) == [(18, 1, None), (2, 1, None), (4, 1, None)]


def test_annotated_rows_are_exact_past_64_bits(db):
    succeeds("import", db, "-", input=f"3,{10**30}\n")
    succeeds("annotate", db, "catalog", "gens", "--columns", "minimal_presentation")
    assert sql(db, "SELECT minimal_presentation ->> '$[0].element' FROM catalog") == [
        (str(3 * 10**30),)
    ]


def test_the_catalogs_own_columns_are_left_to_it(db, one_row):
    assert succeeds("annotate", db, "catalog", "gens", "--overwrite") == "1 row annotated\n"
    succeeds("annotate", db, "catalog", "gens", "--overwrite", "--columns", "genus")
    line = fails(
        "annotate", db, "catalog", "minimal_generators", "--columns", "genus", "--overwrite"
    )
    assert "computes its own genus" in line
    sql(db, "UPDATE catalog SET gens = '2,3'")
    assert sql(db, "SELECT genus, minimal_generators FROM catalog") == [(1, "2,3")]


def test_censuses_add_to_a_catalog(db, one_row):
    small = "SELECT * FROM semigroups WHERE genus <= 8"
    output = succeeds("census", db, GENUS_8, "--catalog", "--shards", 3)
    assert output == "67 rows in 'catalog', from 3 parts; 67 added\n"
    output = succeeds("census", db, small, "--table", "catalog")
    assert output == "156 rows in 'catalog', from 64 parts; 88 added\n"
    query = "SELECT gens, frobenius, med_closure FROM {} WHERE genus <= 8 ORDER BY gens"
    assert sql(db, query.format("catalog")) == sql(db, query.format("semigroups"))
    assert sql(db, "SELECT source, added, duplicates FROM catalog_sources") == [
        (f"census: {GENUS_8}", 67, 0),
        (f"census: {small}", 88, 68),
    ]
    sql(db, "DELETE FROM catalog")
    assert "stored already" in run("census", db, small, "--catalog").stderr
    sql(db, "DELETE FROM catalog_sources")
    assert succeeds("census", db, small, "--catalog").endswith("; 156 added\n")


def test_a_census_into_a_catalog_resumes(db):
    with started("census", db, SLOW_QUERY, "--catalog") as driver:
        wait_until(lambda: parts_done(db))
        driver.kill()
    assert run("census", db, SLOW_QUERY, "--catalog").stderr.count("resuming") == 1
    assert sql(db, "SELECT count(*), min(genus), max(genus) FROM catalog") == [(1693, 14, 14)]
    assert sql(db, "SELECT added, duplicates FROM catalog_sources") == [(1693, 0)]


def test_a_failing_part_keeps_those_before_it(db):
    ((last,),) = sql(db, f"{GENUS_8} AND shard = 7 AND shards = 8 LIMIT 1")
    query = f"{GENUS_8} AND genus(iif(gens = '{last}', '4,6', gens))"
    assert "part 7" in fails("census", db, query, "--catalog", "--shards", 8, "--jobs", 1)
    assert parts_done(db) >= 6
    assert sql(db, "SELECT count(*) FROM catalog") == sql(
        db, "SELECT sum(row_count) FROM semigroup_parts"
    )


def test_what_a_catalog_cannot_take_from_a_census(db):
    census = "census", db, "--catalog"
    assert "named gens" in fails(*census, "SELECT type, genus FROM semigroups WHERE genus = 3")
    assert "gcd" in fails(*census, "SELECT genus FROM semigroups WHERE genus = 3", "--shards", 1)
    assert "either" in fails(*census, GENUS_8, "--table", "t")
    assert sql(db, "SELECT * FROM sqlite_schema") == []
    sql(db, "CREATE TABLE catalog(mine)")
    assert "no catalog" in fails(*census, GENUS_8)
