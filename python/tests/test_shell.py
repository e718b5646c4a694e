"""The commands `shell` and `help`, advice on names, and the memory limit."""

import pytest

from sqlite_semigroup.command.database import connect
from sqlite_semigroup.command.shell import Shell
from support import fails, run, sql, succeeds


def test_the_shell_has_the_functions_on_each_connection(db):
    script = """CREATE TABLE t AS SELECT frobenius('7,24,33');
                SELECT * FROM t;\n.open other.db\nSELECT genus('3,5');\n.doc conductor\n"""
    assert succeeds("shell", db, input=script).startswith("74\n4\nconductor(S)\n")
    assert sql(db, "SELECT * FROM t") == [(74,)]


def test_the_shell_gives_advice_and_goes_on():
    result = run("shell", input="SELECT Multiplicty('3,5');\nSELECT 7;\n")
    assert (result.returncode, result.stdout) == (1, "7\n")
    assert "did you mean multiplicity(S)?" in result.stderr


def test_the_shell_completes_functions_tables_and_columns():
    shell = Shell(db=connect())
    shell._completion_cache = None
    for start, name in (
        ("med_cl", "med_closure("),
        ("semigroups_b", "semigroups_between"),
        ("dep", "depth"),
    ):
        assert name in shell.complete_sql(f"SELECT {start}", start, 7, 7 + len(start))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("frobenius", "SELECT frobenius('7,24,33');\n    -- 74"),
        ("frobeniusnumber", "frobenius(S)"),
        ("type", "semigroup_type(S)"),
        ("Gorenstein", "is_symmetric"),
        ("search", "--tally"),
        ("", "Pictures: semigroup_diagram"),
    ],
)
def test_help(name, text):
    assert text in succeeds("help", name)


def test_unknown_names_get_a_suggestion():
    assert "did you mean frobenius(S)" in fails("help", "frobenuis")
    assert "did you mean genus?" in fails("query", "SELECT gneus FROM semigroup_info('3,5')")
    assert "did you mean semigroups?" in fails("query", "SELECT * FROM semigrups")
    assert "frobenius('7,24,33')" in fails("query", "SELECT frobenius(7,24,33)")


def test_the_memory_limit(db):
    query = "SELECT length(gaps('1000,1001'))"
    assert succeeds("query", query, "--memory-limit", "1G")
    assert "--memory-limit sets" in fails("--memory-limit", "100k", "query", query)
    census = "SELECT length(gaps('1000,' || (1000 + genus))) AS n FROM semigroups WHERE genus = 1"
    assert "--memory-limit sets" in fails("census", db, census, "--memory-limit", "2MB")
    assert "not a size" in fails("query", query, "--memory-limit", "much")


def test_a_transaction_left_open_is_reported():
    result = run("shell", "a.db", input="BEGIN;\nCREATE TABLE t(x);\n")
    assert (result.returncode, "no COMMIT" in result.stderr) == (1, True)
