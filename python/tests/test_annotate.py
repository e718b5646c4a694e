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
    assert cause in fails("annotate", db, "t", "gens", "--overwrite", "--columns", "genus")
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


def types(db):
    return dict(sql(db, "SELECT name, type FROM pragma_table_info('t')"))


def test_integers_compare_with_text_as_numbers(db):
    sql(db, "CREATE TABLE t(gens TEXT, g TEXT); INSERT INTO t VALUES ('3,5', '4'), ('2,3', '2')")
    succeeds("annotate", db, "t", "gens")
    assert sql(db, "SELECT gens FROM t WHERE g <> genus") == [("2,3",)]
    assert sql(db, "SELECT gens FROM t WHERE frobenius = '7'") == [("3,5",)]


def test_any_function_of_one_semigroup(db):
    make(db, "3,5", "4,6,9")
    names = "betti_elements, Elasticity,depth,is_free,apery,hilbert_numerator"
    succeeds("annotate", db, "t", "gens", "--columns", names)
    numerator = sql(db, "SELECT json_array_length(hilbert_numerator) FROM t LIMIT 1")
    assert numerator == [(2,)]
    assert sql(db, "SELECT betti_elements, elasticity, depth, is_free, apery FROM t") == [
        ("15", 5 / 3, 3, 1, "0,10,5"),
        ("12,18", 2.25, 3, 1, "0,9,6,15"),
    ]
    assert "one semigroup" in fails("annotate", db, "t", "gens", "--columns", "denumerant")
    assert "mean frobenius" in fails("annotate", db, "t", "gens", "--columns", "frobenious")


def test_every_function_of_one_semigroup_gives_its_own_value(db):
    query = "SELECT name FROM semigroup_functions WHERE kind GLOB 'scalar*' AND arguments = 'S'"
    names = [name for (name,) in sql(db, query)]
    make(db, "4,6,9,11")
    assert (
        succeeds("annotate", db, "t", "gens", "--columns", ",".join(names)) == "1 row annotated\n"
    )
    for name in names:
        assert sql(db, f"SELECT {name} FROM t") == sql(db, f"SELECT {name}('4,6,9,11')")


@pytest.mark.parametrize(("strict", "no_type"), [("", ""), ("STRICT", "ANY")])
def test_the_type_of_a_column_follows_its_values(db, strict, no_type):
    a, b = HUGE + 1, HUGE + 3
    make(db, "3,5", schema=f"t(gens TEXT, UNIQUE (gens)) {strict}")
    sql(db, f"ALTER TABLE t ADD `genus` {no_type}; ALTER TABLE t ADD `semigroup_error` {no_type}")
    sql(db, "CREATE INDEX by_genus ON t(genus)")
    again = "annotate", db, "t", "gens", "--columns", "genus,type", "--overwrite"
    succeeds(*again)
    assert types(db)["genus"] == "INTEGER"
    sql(db, "INSERT INTO t(gens) VALUES (?)", f"{a},{b}")
    succeeds(*again)
    assert (types(db)["genus"], types(db)["type"]) == (no_type, "INTEGER")
    assert sql(db, "SELECT genus FROM t ORDER BY 1") == [(4,), (str((a - 1) * (b - 1) // 2),)]
    sql(db, "DELETE FROM t WHERE genus <> 4")
    succeeds(*again)
    assert list(types(db)) == ["gens", "genus", "semigroup_error", "type"]
    assert sql(db, "SELECT gens FROM t WHERE genus = '4'; PRAGMA integrity_check") == [
        ("3,5",),
        ("ok",),
    ]


def test_a_database_in_utf16(db):
    sql(db, "PRAGMA encoding = 'UTF-16le'; CREATE TABLE t(gens)")
    sql(db, "INSERT INTO t VALUES ('⟨3,5⟩'), ('⟨4,6⟩')")
    assert "  '⟨4,6⟩': " in run("annotate", db, "t", "gens").stderr
    assert sql(db, "SELECT genus FROM t") == [(4,), (None,)]
