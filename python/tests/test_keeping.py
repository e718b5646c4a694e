"""No command destroys a file, a column or a value of the user's unless it is asked to."""

import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

import workbooks
from support import fails, run, sql, succeeds

MINE = "gens,type\n3 5,hyperelliptic\n4 6,odd\n"


@pytest.mark.parametrize(
    "command",
    [
        ["export", "my.db", "old.csv"],
        ["query", "SELECT 1", "--output", "old.csv"],
        ["annotate", "mine.csv", "--output", "old.csv"],
    ],
    ids=lambda command: command[0],
)
def test_an_existing_file_is_replaced_only_on_request(command):
    Path("mine.csv").write_text(MINE)
    Path("old.csv").write_text("precious")
    succeeds("import", "my.db", "mine.csv")
    assert "--overwrite" in fails(*command)
    assert Path("old.csv").read_text() == "precious"
    succeeds(*command, "--overwrite")
    assert Path("old.csv").read_text() != "precious"


class InFile:
    def __init__(self):
        Path("mine.csv").write_text(MINE)

    def annotate(self, *flags):
        succeeds("annotate", "mine.csv", "--output", "mine.csv", "--overwrite", *flags)

    def column(self, name):
        query = "SELECT nullif(fields ->> ?, '') FROM read_semigroups(?)"
        return [value for (value,) in sql(":memory:", query, name, Path("mine.csv").read_bytes())]

    def retype(self, old, new):
        Path("mine.csv").write_text(Path("mine.csv").read_text().replace(f"\n{old},", f"\n{new},"))


class InTable:
    def __init__(self):
        sql("my.db", "CREATE TABLE t(gens, type)")
        sql("my.db", "INSERT INTO t VALUES ('3 5', 'hyperelliptic'), ('4 6', 'odd')")

    def annotate(self, *flags):
        succeeds("annotate", "my.db", "t", "gens", "--overwrite", *flags)

    def column(self, name):
        return [value for (value,) in sql("my.db", f"SELECT CAST({name} AS TEXT) FROM t")]

    def retype(self, old, new):
        sql("my.db", "UPDATE t SET gens = ? WHERE gens = ?", new, old)


@pytest.fixture(params=[InFile, InTable])
def mine(request):
    return request.param()


def test_overwrite_refreshes_what_annotate_wrote_and_nothing_else(mine):
    mine.annotate()
    mine.retype("3 5", "3 7 8")
    mine.annotate()
    assert mine.column("type") == ["hyperelliptic", "odd"]
    assert mine.column("computed_type") == ["2", None]
    assert mine.column("frobenius") == ["5", None]
    mine.retype("3 7 8", "3 6")
    mine.annotate()
    assert mine.column("frobenius") == [None, None]


def test_overwrite_knows_its_column_from_a_run_with_other_columns(mine):
    mine.annotate("--columns", "genus")
    mine.retype("3 5", "4 7")
    mine.annotate()
    assert mine.column("genus") == ["9", None]
    assert mine.column("type") == ["hyperelliptic", "odd"]


def test_a_named_column_is_replaced_but_never_blanked(mine):
    for _ in range(2):
        mine.annotate("--columns", "type,genus")
        assert mine.column("type") == ["1", "odd"]


def test_a_table_is_read_as_a_file_is(db):
    sql(db, "CREATE TABLE t(gaps, lists); INSERT INTO t VALUES ('1,2,4,7', '1,2,4,7')")
    succeeds("annotate", db, "t", "gaps", "--columns", "genus")
    doubt = run("annotate", db, "t", "lists", "--columns", "genus", "--prefix", "doubt_")
    assert "--kind gaps" in doubt.stderr
    succeeds(
        "annotate", db, "t", "lists", "--columns", "genus", "--prefix", "my_", "--kind", "gaps"
    )
    assert sql(db, "SELECT genus, doubt_genus, my_genus FROM t") == [(4, None, 4)]


def test_a_number_takes_no_date_format_in_xlsx():
    def dates(book):
        book["one"]["B2"].number_format = "yyyy-mm-dd"
        book["one"]["B2"].font = openpyxl.styles.Font(bold=True)
        book["one"].column_dimensions["B"].number_format = "d-mmm"

    workbooks.xlsx("a.xlsx", dates, one=[["gens"], ["3 5"], ["2 3"]])
    succeeds("annotate", "a.xlsx", "--output", "a.xlsx", "--columns", "genus")
    _, first, second = openpyxl.load_workbook("a.xlsx")["one"]["B"]
    assert (first.value, first.number_format, first.font.bold) == (4, "General", True)
    assert (second.value, second.number_format) == (1, "General")
    assert second.style_id != 0


def test_a_number_takes_no_date_format_in_ods():
    dated = '<table:table-cell table:style-name="dated"/>'
    workbooks.ods("plain.ods", workbooks.ods_row("gens") + workbooks.ods_row("3 5", dated))
    styles = (
        '<office:automatic-styles xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">'
        '<style:style style:name="dated" style:data-style-name="N37"/></office:automatic-styles>'
    )
    with zipfile.ZipFile("a.ods", "w") as archive:
        for name, part in workbooks.parts("plain.ods").items():
            archive.writestr(name, part.decode().replace("<office:body>", styles + "<office:body>"))
    succeeds("annotate", "a.ods", "--output", "a.ods", "--columns", "genus")
    content = workbooks.parts("a.ods")["content.xml"].decode()
    name = re.search(r'style-name="(\w+)" office:value-type="float"', content)[1]
    assert "data-style" not in re.search(f'<style:style style:name="{name}"[^>]*>', content)[0]
