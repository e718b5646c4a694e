"""`annotate` changes a user's own table, so most of this is about what it must leave alone."""

import pytest

from support import fails, run, sql, succeeds

HUGE = 10**20


def make(db, *values, schema="t(gens)"):
    sql(db, f"CREATE TABLE {schema}")
    for value in values:
        sql(db, "INSERT INTO t(gens) VALUES (?)", value)


def test_rows_are_annotated_and_bad_ones_kept(db):
    make(db, "<33, 7, 24, 31>", "4,6", None, 1, "4,6", b"\xff\x1b[2J")
    result = run("annotate", db, "T", "Gens")
    assert result.stdout == "2 rows annotated, 3 unreadable, 1 NULL\n"
    assert "gcd 2" in result.stderr
    assert "\x1b" not in result.stderr
    assert sql(db, "SELECT gens, minimal_generators, genus, semigroup_error NOTNULL FROM t") == [
        ("<33, 7, 24, 31>", "7,24,33", 42, 0),
        ("4,6", None, None, 1),
        (None, None, None, 0),
        (1, "1", 0, 0),
        ("4,6", None, None, 1),
        (b"\xff\x1b[2J", None, None, 1),
    ]


def test_every_batch_is_annotated(db):
    sql(db, "CREATE TABLE t AS SELECT gens, genus AS g FROM semigroups WHERE genus <= 12")
    assert succeeds("annotate", db, "t", "gens") == "1413 rows annotated\n"
    assert sql(db, "SELECT count(*) FROM t WHERE g = genus") == [(1413,)]


@pytest.mark.parametrize(
    "schema", ["t(gens)", "t(gens TEXT) STRICT", "t(gens PRIMARY KEY) WITHOUT ROWID"]
)
def test_large_integers_stay_exact_and_a_limit_costs_one_cell(db, schema):
    a, b = HUGE + 1, HUGE + 3
    make(db, f"{a},{b}", "3,5", "100003,100005", schema=schema)
    assert succeeds("annotate", db, "t", "gens") == "1 row annotated, 2 in part\n"
    assert sql(db, "SELECT frobenius, med_closure, semigroup_error NOTNULL FROM t ORDER BY 1") == [
        (7, "3,5,7", 0),
        (100003 * 100005 - 200008, None, 1),
        (str(a * b - a - b), None, 1),
    ]


def test_a_users_column_is_replaced_only_on_request(db):
    make(db, "3,5", schema="t(gens, Genus DEFAULT 'mine')")
    assert "already has genus" in fails("annotate", db, "t", "gens")
    assert sql(db, "SELECT * FROM t") == [("3,5", "mine")]
    succeeds("annotate", db, "t", "gens", "--columns", "genus", "--prefix", "true ")
    assert sql(db, "SELECT * FROM t") == [("3,5", "mine", 4, None)]
    succeeds("annotate", db, "t", "gens", "--columns", "genus", "--overwrite")
    assert sql(db, "SELECT genus FROM t") == [(4,)]


@pytest.mark.parametrize(
    ("column", "values", "cause"),
    [
        ("genus INTEGER", [f"{HUGE + 1},{HUGE + 3}"], "would round"),
        ("genus REAL", ["1000000007,1000000021"], "would round"),
        ("genus UNIQUE ON CONFLICT REPLACE", ["3,5", "5,3"], "UNIQUE"),
    ],
)
def test_a_column_that_would_lose_data_undoes_everything(db, column, values, cause):
    make(db, *values, schema=f"t(gens, {column})")
    assert cause in fails("annotate", db, "t", "gens", "--overwrite")
    assert sql(db, "SELECT * FROM t") == [(value, None) for value in values]


@pytest.mark.parametrize("name", ['a"; DROP TABLE t; --', "`x` [y] 'z'", "answers", "input", "é ?"])
def test_names_stay_text(db, name):
    quoted = '"' + name.replace('"', '""') + '"'
    sql(db, f"CREATE TABLE {quoted} AS SELECT '3,5' AS {quoted} UNION SELECT '2,3'")
    succeeds("annotate", db, name, name, "--columns", "genus", "--prefix", name)
    assert sql(db, f"SELECT * FROM {quoted}") == [("2,3", 1, None), ("3,5", 4, None)]


def test_mistakes_are_named(db):
    make(db, "3,5", schema="t(gens, type)")
    sql(db, "CREATE VIEW v AS SELECT * FROM t")
    assert "no table 'u\\n'" in fails("annotate", db, "u\n", "gens")
    assert "it has gens, type" in fails("annotate", db, "t", "generators")
    assert "not an ordinary table" in fails("annotate", db, "v", "gens")
    assert "name of a result" in fails("annotate", db, "t", "type", "--overwrite")
    assert "no invariant 'size'" in fails("annotate", db, "t", "gens", "--columns", "size")
    assert "does not exist" in fails("annotate", "absent.db", "t", "gens")
