"""`export`: what a file holds, and that it imports again to the same."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest

import sqlite_semigroup
from support import fails, run, sql, succeeds

A, B = 10**20 + 1, 10**20 + 3
TEXTS = [
    *("=1+1", "007", "a_b & 5%", '"quote\\"', "3,5", "7,240,331", "TRUE", "Mar 5", "'007", "'tis"),
    *("two\nlines", "é ⟨3,5⟩ ℕ", "-- ``a''", "[x] ~^<>|#${}", "<r>x</r>", "_x0041_", "a;b", "%"),
    *("12345678901234567890", "<3", "fail", "\\\\"),
]
NAME = "my & note"


def make(db):
    """A catalog of format 1, in UTF-16, with more rows than a page of LaTeX."""
    sql(
        db,
        "PRAGMA encoding = 'UTF-16le';" + (sqlite_semigroup.sql_path() / "catalog.sql").read_text(),
    )
    sql(
        db,
        f"""ALTER TABLE catalog ADD `{NAME}` TEXT; ALTER TABLE catalog ADD gaps;
        ALTER TABLE catalog ADD weight; ALTER TABLE catalog ADD minimal_generators;
        INSERT INTO catalog(gens) VALUES ('{A},{B}'), ('7,240,332'), ('1000000007,1000000009');
        INSERT INTO catalog(gens) SELECT gens FROM semigroups WHERE genus <= 6;
        UPDATE catalog SET gaps = iif(genus BETWEEN 1 AND 6, gaps(gens), NULL),
          weight = id / 4.0, minimal_generators = gens""",
    )
    for number, text in enumerate(TEXTS, 1):
        sql(db, f"UPDATE catalog SET `{NAME}` = ? WHERE id = ?", text, number)


def exported(db, *flags):
    succeeds("export", db, "rows.json", "--overwrite", *flags)
    return json.loads(Path("rows.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("suffix", ["csv", "json", "g", "tex", "xlsx"])
def test_an_export_imports_again_to_the_same(db, suffix):
    make(db)
    assert succeeds("export", db, f"a.{suffix}") == f"a.{suffix}: 53 semigroups\n"
    assert "53 added, 0 duplicates, 0 rejected" in succeeds("import", "b.db", f"a.{suffix}")
    assert sql("b.db", "SELECT * FROM catalog_warnings") == []
    expected = exported(db)
    assert [row[NAME] for row in expected[: len(TEXTS)]] == TEXTS
    if suffix == "tex":
        expected[TEXTS.index("two\nlines")][NAME] = "two lines"
    assert exported("b.db") == expected


def test_a_spreadsheet_gets_numbers_and_text(db):
    make(db)
    succeeds("export", db, "a.xlsx")
    header, *rows = openpyxl.load_workbook("a.xlsx").active.iter_rows()
    names = [cell.value for cell in header]
    assert {cell.data_type for row in rows for cell in row} == {"s", "n"}
    frobenius = [row[names.index("frobenius")].value for row in rows[:3]]
    assert frobenius == [str(A * B - A - B), 897, "1000000014000000047"]
    succeeds("export", db, "a.csv")
    assert Path("a.csv").read_bytes().startswith(b"\xef\xbb\xbfgens,")
    with Path("a.csv").open(encoding="utf-8-sig", newline="") as file:
        second = list(csv.DictReader(file))[1]
    assert (second["gens"], second[NAME]) == ("<7,240,332>", "'007")


def test_the_columns_of_imported_files(db):
    Path("a.csv").write_text("id,gens,year,genus,type\nA,3 5,1999,4,\nB,2 3,2024,1,old\n")
    Path("b.csv").write_text("ID,gens,code\nC,5 3,007\nA,3 5,007\n")
    succeeds("import", db, "a.csv", "b.csv")
    Path("a.csv").write_text(Path("a.csv").read_text().replace("2024", "800"))
    succeeds("import", db, "a.csv")
    assert [dict(list(row.items())[14:]) for row in exported(db)] == [
        {"ID": "C; A", "code": "007", "year": 1999, "file_type": None},
        {"ID": "B", "code": None, "year": 800, "file_type": "old"},
    ]
    chosen = exported(db, "--where", "year > 1000 AND is_symmetric -- mine", "--columns", "Year")
    assert chosen == [{"gens": "3,5", "year": 1999}]


def test_a_condition_compares_numbers_as_numbers(db):
    Path("a.csv").write_text("gens,year,n\n2 3,800,1\n2 5,2025,2\n2 7,n/a,3\n2 9,1.10,4\n")
    succeeds("import", db, "a.csv")
    for where, expected in {
        "year < 1900": ["2,3", "2,9"],
        "year BETWEEN 9 AND 10000": ["2,3", "2,5"],
        "year IN ('1.1', 'n/a', 800)": ["2,3", "2,7"],
        "n = '2'": ["2,5"],
    }.items():
        assert [row["gens"] for row in exported(db, "--where", where)] == expected
    result = run("export", db, "b.csv", "--overwrite", "--where", "year > 1900")
    assert "takes 'n/a' for more than '1900'" in result.stderr
    assert run("export", db, "c.csv").stderr == ""


def test_an_export_that_comes_back_repeats_nothing(db):
    Path("a.csv").write_text("gens,name\n3 5,a\n5 3,b\n")
    succeeds("import", db, "a.csv")
    succeeds("export", db, "b.csv")
    succeeds("import", db, "b.csv")
    succeeds("import", db, "-", input="gens,name\n3 5,ab\n")
    assert exported(db)[0]["name"] == "a; b; ab"


def test_a_misspelt_name_in_double_quotes_is_told(db):
    succeeds("import", db, "-", input="3,5\n")
    for start in ("export", db, "a.csv", "--overwrite", "--where"), ("query", db):
        select = "SELECT 1 FROM catalog WHERE " if "query" in start else ""
        result = run(*start, select + '"gnus" > 9')
        assert result.returncode == 0
        assert result.stderr == 'warning: "gnus" names no column, so it is read as text\n'
        assert run(*start, select + '"genus" > 9').stderr == ""


def test_mistakes_are_named_and_nothing_is_lost(db):
    sql("other.db", "CREATE TABLE t(x)")
    assert "no catalog" in fails("export", "other.db", "a.csv")
    make(db)
    Path("a.csv").write_text("mine")
    export = "export", db, "a.csv", "--overwrite"
    assert ".xlsx" in fails("export", db, "a.doc")
    assert "--where: no such column: gnus; " in fails(*export, "--where", "gnus = 1")
    assert "--where" in fails(*export, "--where", "1); DELETE FROM catalog WHERE (1")
    assert "gcd" in fails(*export, "--where", "genus(iif(id < 9, 1, 2)) = 0")
    assert "--columns" in fails(*export, "--columns", "gnus")
    sql(db, f"UPDATE catalog SET `{NAME}` = hex(zeroblob(20000)) WHERE id = 9")
    assert "32767" in fails("export", db, "a.xlsx")
    assert Path("a.csv").read_text() == "mine"
    assert {path.name for path in Path().iterdir()} == {"a.csv", "other.db", db.name}
    assert len(exported(db)) == 53
