"""`census` gives the rows of the plain query, or refuses it."""

import pytest

from sqlite_semigroup.command import census, database, parts
from support import fails, sql, succeeds

FROM = "FROM semigroups WHERE genus = 8"
((EVERY_COLUMN,),) = sql(
    ":memory:",
    "SELECT group_concat(name) FROM pragma_table_xinfo('semigroups') "
    "WHERE name NOT IN ('shard', 'shards', 'med_generators', 'arf_generators')",
)


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM semigroups WHERE genus <= 8",
        f"SELECT {EVERY_COLUMN} {FROM}",
        "select gens from [Semigroups] where frobenius in (7, 11) order by 1; -- limit; semigroups",
        f"SELECT semigroups.gens, 'group; -- '' limit' AS \"union\" {FROM}",
        f"SELECT gens, (SELECT max(value) FROM gaps(gens) LIMIT 1) {FROM}",
        f"SELECT max(type, 3) {FROM} AND type IS DISTINCT FROM 2",
        "SELECT gens, value FROM semigroups, gaps(gens) WHERE genus = 6",
        "SELECT gens FROM gaps('3,5') JOIN semigroups ON genus = value",
        "SELECT gens, value FROM semigroups LEFT JOIN gaps(gens) ON value > 7 WHERE genus = 6",
        f"WITH few AS (SELECT 2 UNION SELECT 3) SELECT gens {FROM} AND type IN few",
        f"SELECT gens {FROM} AND type = (SELECT max(type) FROM main.semigroups WHERE genus = 4)",
    ],
)
def test_the_parts_are_the_whole(query):
    run = census.plan(database.connect(), query, 5, per_part=False)
    rows, reader = [], database.connect()
    for part in run.parts:
        reader.deserialize("main", parts.compute(part))
        rows += reader.execute("SELECT * FROM part_rows")
    assert rows
    assert sorted(rows, key=repr) == sorted(sql(":memory:", query), key=repr)


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("SELECT 1", "exactly once"),
        ("SELECT gens FROM main.semigroups WHERE genus = 8", "exactly once"),
        ("SELECT gens FROM main.semigroups semigroups WHERE genus = 8", "exactly once"),
        ("SELECT 1 FROM semigroups a, 'semigroups' b WHERE a.genus = 8", "exactly once"),
        ("SELECT 1 FROM semigroups a, temp.semigroups b WHERE a.genus = 8", "exactly once"),
        (f"SELECT gens {FROM} AND type = (SELECT max(type) {FROM})", "exactly once"),
        (f"SELECT * FROM (SELECT gens {FROM} LIMIT 3)", "exactly once"),
        ("WITH semigroups AS (SELECT 1) SELECT * FROM semigroups", "exactly once"),
        (f"SELECT gens {FROM} UNION ALL SELECT '1'", "UNION"),
        ("SELECT gens FROM gaps('3,5') LEFT OUTER JOIN semigroups ON genus = value", "outer join"),
        ("SELECT gens FROM semigroups RIGHT JOIN gaps('3,5') ON genus = value", "outer join"),
        (f"SELECT gens {FROM} AND shard = 0 AND shards = 2", "already cut"),
        ("SELECT gens FROM semigroups(0, 2) WHERE genus = 8", "already cut"),
        (f"SELECT gens {FROM} AND type = :shard", "parameter"),
        (f"SELECT gens {FROM}; SELECT 1", "single SELECT"),
        (f"CREATE TABLE t AS SELECT gens {FROM}", "single SELECT"),
        ("", "single SELECT"),
        (f"SELECT gens, type AS GENS {FROM}", "taken"),
        (f"SELECT type AS part {FROM}", "taken"),
        ("SELECT 1 FROM semigroups JOIN catalog USING (gens)", "own tables"),
    ],
)
def test_what_cannot_be_cut_is_refused(query, cause):
    with pytest.raises(database.CommandError, match=cause):
        census.plan(database.connect(), query, 5, per_part=True)


@pytest.mark.parametrize(
    "query",
    [
        f"SELECT count(*) {FROM}",
        f"SELECT (SELECT max(genus)) {FROM}",
        f"SELECT count(*) {FROM} HAVING count(*) > 3",
        f"SELECT type {FROM} GROUP BY 1",
        f"SELECT DISTINCT type {FROM}",
        f"SELECT gens {FROM} ORDER BY type LIMIT 3",
        f"SELECT 1 + (rank() OVER (ORDER BY type)) {FROM}",
    ],
)
def test_work_across_rows_needs_per_part(query):
    with pytest.raises(database.CommandError, match="--per-part"):
        census.plan(database.connect(), query, 5, per_part=False)
    assert len(census.plan(database.connect(), query, 5, per_part=True).parts) == 5


def test_aggregates_combine(db):
    query = "SELECT genus, count(*) AS n FROM semigroups WHERE genus IN (12, 22) GROUP BY genus"
    succeeds("census", db, query, "--per-part")
    assert sql(db, "SELECT genus, sum(n) FROM census GROUP BY genus") == [(12, 592), (22, 103246)]


def test_names_and_values_are_kept(db):
    values = f"'{10**30}' AS 'a`\"; --', 0.1, x'00ff', NULL"
    query = f"SELECT {values} FROM semigroups WHERE genus = 0"
    output = succeeds("census", db, query, "--table", "b`; --", "--shards", 1)
    assert output == "1 row in 'b`; --', from 1 part\n"
    assert sql(db, "SELECT * FROM [b`; --]") == [(str(10**30), 0.1, b"\0\xff", None, 0)]


def test_a_failing_part_is_one_line(db):
    assert "genus" in fails("census", db, "SELECT gens FROM semigroups")
    assert sql(db, "SELECT * FROM sqlite_schema") == []
    line = fails("census", db, f"SELECT frobenius(iif(gens = '2,17', '4,6', gens)) {FROM}")
    assert "part " in line
    assert "gcd 2" in line


def test_a_part_has_a_limit(monkeypatch):
    monkeypatch.setattr(parts, "LARGEST_PART_BYTES", 100_000)
    run = census.plan(database.connect(), f"SELECT zeroblob(9000) {FROM}", 1, per_part=False)
    with pytest.raises(database.CommandError, match="more --shards"):
        parts.compute(run.parts[0])
