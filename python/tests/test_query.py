"""`query`: its arguments, its formats, and how it stops."""

import csv
import io
import json
import os
import subprocess
from pathlib import Path

import pytest

from sqlite_semigroup.command.formats.csv import guard, unguard
from support import PATIENCE, fails, press_ctrl_c, program, run, sql, started, succeeds

A, B = 10**20 + 1, 10**20 + 3
ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT {} FROM n"


def test_a_table_with_no_database():
    query = "-- genus 2\nSELECT gens, frobenius AS F, NULL AS x FROM semigroups WHERE genus = 2"
    assert succeeds("query", query + " ORDER BY F") == (
        "gens   F  x\n-----  -  -\n3,4,5  2\n2,5    3\n"
    )
    assert list(Path().iterdir()) == []


def test_a_table_cuts_nothing_and_a_terminal_obeys_nothing():
    ((gaps, diagram),) = sql(":memory:", "SELECT gaps('31,37'), semigroup_diagram('3,5')")
    assert gaps in succeeds("query", "SELECT gaps('31,37')")
    assert diagram.rstrip() in succeeds("query", "SELECT semigroup_diagram('3,5')")
    assert "a\\x1b[2J" in succeeds("query", "SELECT 'a' || char(27) || '[2J'")


def test_statements_run_in_turn_and_an_error_stops_them(db):
    script = (
        "CREATE TABLE t(x); INSERT INTO t VALUES (';'); SELECT x FROM t;; SELECT 2 AS y; -- end"
    )
    assert succeeds("query", db, script, "--format", "csv") == 'x\n";"\n\ny\n2\n'
    assert "gcd 2" in fails("query", db, "SELECT genus('4,6'); DELETE FROM t")
    assert "no COMMIT" in fails("query", db, "BEGIN; DELETE FROM t")
    assert sql(db, "SELECT x FROM t") == [(";",)]


def test_sql_from_standard_input_and_a_file_by_readfile():
    Path("one.txt").write_text("3\n5\n")
    script = "\ufeffSELECT genus(readfile('one.txt')) AS g"
    assert json.loads(succeeds("query", "-", "--format", "json", input=script)) == [{"g": 4}]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_script_however_it_was_saved(encoding):
    Path("my report.SQL").write_bytes("SELECT 'é\r\n' AS x;\r\n".encode(encoding))
    result = run("query", Path("my report.SQL").absolute(), "--format", "json")
    assert json.loads(result.stdout) == [{"x": "é\n"}]
    assert ("Windows-1252" in result.stderr) == (encoding == "cp1252")


def test_sql_that_only_ends_like_a_script():
    assert succeeds("query", f"SELECT t.sql FROM (SELECT 7 sql) t /*{' ' * 300}*/ ORDER BY t.sql")
    assert "there is no file" in fails("query", Path("folder", "typo.sql"))


def test_an_output_file_has_the_format_of_its_name():
    for name, flags, expected in (
        ("a.csv", [], "\ufeffx\r\nℕ\r\n"),
        ("a.G", [], 'rows := [\n  rec( x := "ℕ" ),\n];;\n'),
        ("a.txt", [], "x\n-\nℕ\n"),
        ("a.txt", ["--format", "json", "--overwrite"], '[\n  {"x": "ℕ"}\n]\n'),
    ):
        assert succeeds("query", "SELECT 'ℕ' AS x", "--output", name, *flags) == ""
        assert Path(name).read_bytes() == expected.encode()


def test_an_output_file_replaces_nothing_of_value(db):
    sql(db, "CREATE TABLE t(x)")
    Path("a.sql").write_text("SELECT 1")
    for arguments in (
        ("a.sql", "--output", db),
        ("a.sql", "--output", "a.sql"),
        ("new.db", "CREATE TABLE t(x)", "--output", "new.db"),
    ):
        assert "would replace" in fails("query", *arguments)
    assert "gcd" in fails(
        "query", "SELECT 2; SELECT genus('4,6')", "--output", "a.sql", "--overwrite"
    )
    assert "no workbook" in fails("query", "a.sql", "--output", "a.xlsx")
    assert Path("a.sql").read_text() == "SELECT 1"
    assert sql(db, "SELECT * FROM t") == []
    assert {path.name for path in Path().iterdir()} == {"a.sql", db.name}


def test_mistakes_are_named_and_leave_no_file():
    assert "typo.db did not exist" in fails("query", "typo.db", "SELECT * FROM catalog")
    assert "name its database" in fails("query", "SELECT * FROM catalog")
    assert "syntax error" in fails("query", "SELEC 1")
    assert "in quotes" in fails("query", "SELECT", "1", "+", "1")
    assert "SQL comes after" in fails("query", "my.db")
    assert "--fromat" in fails("query", "SELECT 1", "--fromat", "csv")
    assert "parameter" in fails("query", "SELECT ?")
    assert "sqlite3 shell" in fails("query", ".tables")
    assert list(Path().iterdir()) == []


def formatted(form):
    query = f"""SELECT semigroup('7 240 332') AS gens, gaps('2,3'), frobenius('{A},{B}') AS f,
        1234567890123456 AS n, -1 AS n, 1e20 AS "end", NULL AS z, '3,5' AS note,
        'a_b & 5% "q\\"' AS t"""
    return succeeds("query", query, "--format", form)


def test_csv():
    assert list(csv.reader(io.StringIO(formatted("csv"))))[1] == [
        *("<7,240,332>", "1", f"'{A * B - A - B}", "'1234567890123456", "-1", "1e+20", ""),
        *("'3,5", 'a_b & 5% "q\\"'),
    ]


def test_json():
    (row,) = json.loads(formatted("json"))
    assert list(row) == ["gens", "gaps('2,3')", "f", "n", "n_2", "end", "z", "note", "t"]
    assert list(row.values()) == [
        *("7,240,332", "1", str(A * B - A - B), 1234567890123456, -1, 1e20, None),
        *("3,5", 'a_b & 5% "q\\"'),
    ]


def test_gap():
    assert formatted("gap") == (
        f"""rows := [\n  rec( gens := [7,240,332], ("gaps('2,3')") := [1], f := {A * B - A - B}, """
        'n := 1234567890123456, n_2 := -1, ("end") := 1.0e+20, z := fail, note := "3,5", '
        't := "a_b & 5% \\"q\\\\\\"" ),\n];;\n'
    )


def test_latex():
    assert formatted("latex").splitlines()[4] == (
        rf"$\langle 7,240,332 \rangle$ & 1 & {A * B - A - B} & 1234567890123456 & $-1$ & 1e+20 &  "
        r"& 3,5 & a\_b \& 5\% \texttt{\char34}q\textbackslash{}\texttt{\char34} \\"
    )


def test_what_a_spreadsheet_would_convert_is_guarded():
    converted = (
        "=1+1| =A1|+x|-x|@x|\tx|007|3,5|7,240,332|1.50|1e5|1/2|5%|$5|(5)|2024-03-05|10:30 pm|TRUE|"
        "Mar 5|5-Mar|SEPT2|2024-03-05T10:00|1234567890123456|#N/A|'007|''=1"
    )
    for text in converted.split("|"):
        assert guard(text) == "'" + text
        assert unguard(guard(text)) == text
    for text in ["", "42", "-1", "S4", "4ti2", "2 gaps", "March", "'tis", "<3,5>", "[1]", "a=b"]:
        assert guard(text) == unguard(text) == text


@pytest.mark.parametrize("form", ["table", "csv", "json", "gap", "latex"])
def test_rows_stream_until_the_pipe_closes(form):
    with started("query", ENDLESS.format("i"), "--format", form) as process:
        assert process.stdout.read(100_000)
        process.stdout.close()
        assert process.wait(PATIENCE) != 0
        assert process.stderr.read() == ""


def test_ctrl_c():
    with started("query", "SELECT 1;" + ENDLESS.format("count(*)")) as process:
        assert process.stdout.readline() == "1\n"
        press_ctrl_c(process)
        assert process.wait(PATIENCE) == 130
        assert process.stderr.read().strip() == "sqlite-semigroup: interrupted"


def test_a_locale_that_is_not_utf8(db):
    sql(db, "PRAGMA encoding = 'UTF-16be'; CREATE TABLE t AS SELECT 'é ⟨' AS x")

    def printed(form):
        command = [program("sqlite-semigroup"), "query", db, "SELECT x FROM t", "--format", form]
        return subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "latin-1"})

    assert printed("table").endswith(b"\xe9 \\u27e8\n")
    assert printed("csv") == "x\r\né ⟨\r\n".encode()


def test_rows_before_an_error_are_no_whole_json():
    result = run("query", ENDLESS.format("genus(iif(i < 5, '2,3', '4,6'))"), "--format", "json")
    assert result.returncode == 1
    with pytest.raises(json.JSONDecodeError):
        json.loads(result.stdout)
