"""`annotate FILE --output FILE` adds columns, and changes nothing else."""

import gzip
import stat
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from support import fails, not_on_windows, run, sql, succeeds
from workbooks import ods, ods_row, parts, values, xlsx

BAD = "the generators 4,6 have gcd 2; a numerical semigroup needs gcd 1"
# What is added stands between « and ».
CSV = (
    f"""My examples

name,gens,note«,genus,semigroup_error»
"José", "3, 5" ,=1+1«,4,»
# a comment
short,<4,7>«,,9,»
,,
bad,"4,6","two
lines"«,,"{BAD}"»
last,2 3,"a ""b"""
    + '"""«,1,»'
)


def before(text):
    return "".join(piece.rpartition("»")[2] for piece in text.split("«"))


def after(text):
    return text.replace("«", "").replace("»", "")


def annotated(text, *flags, name="a.csv", encoding="utf-8", columns="genus"):
    Path(name).write_bytes(before(text).encode(encoding))
    output = succeeds("annotate", name, "--output", name, "--columns", columns, *flags)
    assert Path(name).read_bytes() == after(text).encode(encoding)
    return output


@pytest.mark.parametrize(
    ("mark", "encoding", "ending"),
    [
        ("", "utf-8", "\n"),
        ("\ufeff", "utf-8", "\r\n"),
        ("", "cp1252", "\r"),
        ("\ufeff", "utf-16-le", "\r\n"),
        ("\ufeff", "utf-16-be", "\n"),
    ],
)
def test_every_byte_stays(mark, encoding, ending):
    text = mark + CSV.replace("\n", ending)
    warned = ", 1 warning" if encoding == "cp1252" else ""
    assert annotated(text, encoding=encoding) == f"3 rows annotated, 1 unreadable{warned}\n"


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;gens«;genus;semigroup_error»\n1;3,5«;4;»\n",
        "id\ta1\ta2\ta3«\tgenus\tsemigroup_error»\n1\t3\t5\t«\t4\t»\n",
        '"id","gaps"«,"genus","semigroup_error"»\n1,"1,3"«,2,»\n',
        'gens«,genus,semigroup_error»\n"3,5"«,4,»\n',
        "gens«;genus;semigroup_error»\n3,5«;4;»\n",
        "# mine\n«generators;genus;semigroup_error\n»<3,5>«;4;»\n\n2,3«;1;»",
        "id,gens«,genus,semigroup_error»\n1,3 5«,4,»\n\n"
        "x,y,gens«,genus,semigroup_error»\n1,2,2 3«,1,»",
        "gens,Genus«,computed_genus,semigroup_error»\n3 5,9«,4,»\n",
    ],
)
def test_tables_of_every_shape(text):
    annotated(text)


def test_no_stray_cell_comes_under_a_new_name():
    Path("a.csv").write_text("id,gens\n1,3 5\n2,4,7\n")
    succeeds("annotate", "a.csv", "--output", "b.csv", "--columns", "genus")
    header, good, bad = Path("b.csv").read_text().splitlines()
    assert (header, good) == ("id,gens,,genus,semigroup_error", "1,3 5,,4,")
    assert bad.startswith("2,4,7,,")


def test_a_row_with_an_open_quote_gets_no_cell():
    annotated('gens,note«,genus,semigroup_error»\n3 5,a«,4,»\n2 3,"a ""b""')


def test_lists_and_large_integers_stay_text():
    a, b = 10**9 + 7, 10**9 + 9
    annotated(
        "id;gens«;frobenius;betti_elements;minimal_generators;semigroup_error»\n"
        '1;4 6 9«;11;"\'12,18";"<4,6,9>";»\n'
        f"2;{a} {b}«;'{a * b - a - b};'{a * b};\"<{a},{b}>\";»\n",
        columns="frobenius,betti_elements,minimal_generators",
    )


@not_on_windows("a file has no such mode there, and a link needs a privilege")
def test_a_mode_and_a_link_stay():
    Path("a.csv").write_text("gens\n3 5\n")
    Path("a.csv").chmod(0o640)
    Path("link.csv").symlink_to("a.csv")
    succeeds("annotate", "a.csv", "--output", "link.csv")
    assert "genus" in Path("a.csv").read_text()
    assert stat.S_IMODE(Path("a.csv").stat().st_mode) == 0o640


def test_the_result_is_imported_and_refreshed(db):
    Path("a.csv").write_text("generators,genus\n3 5,4\n")
    annotate = "annotate", "a.csv", "--output"
    succeeds(*annotate, "a.csv")
    Path("a.csv").write_text(Path("a.csv").read_text().replace("3 5", "2 3"))
    assert "--overwrite" in fails(*annotate, "a.csv")
    succeeds(*annotate, "a.csv", "--overwrite")
    succeeds("import", db, "a.csv")
    query = "SELECT gens, fields ->> 'genus', fields ->> 'computed_genus' FROM catalog_origins"
    assert sql(db, query) == [("2,3", "4", "1")]


def test_pipes_and_gzip():
    flags = "--columns", "genus", "--column", "x", "--kind", "gaps"
    expected = "x,y,genus,semigroup_error\n1 3,,2,\n"
    assert succeeds("annotate", "-", "--output", "-", *flags, input="x,y\n1 3,\n") == expected
    Path("a.csv.gz").write_bytes(gzip.compress(b"x,y\n1 3,\n"))
    succeeds("annotate", "a.csv.gz", "--output", "b.csv.gz", *flags)
    assert gzip.decompress(Path("b.csv.gz").read_bytes()).decode() == expected


def test_a_failure_leaves_the_output_as_it_was():
    Path("a.json").write_text('[{"gens": [3, 5]}]')
    Path("a.csv").write_text("id,gens\n1,3 5\n")
    Path("out.csv").write_text("mine")
    assert "JSON" in fails("annotate", "a.json", "--output", "out.csv", "--overwrite")
    assert "cannot end in .xlsx" in fails("annotate", "a.csv", "--output", "out.xlsx")
    assert f"cannot write {Path('no/out.csv')}" in fails(
        "annotate", "a.csv", "--output", "no/out.csv"
    )
    assert "--output" in fails("annotate", "a.csv")
    assert Path("out.csv").read_text() == "mine"
    assert sorted(path.name for path in Path().iterdir()) == ["a.csv", "a.json", "out.csv"]


def test_a_workbook_keeps_its_formulas_styles_charts_and_other_sheets():
    with xlsxwriter.Workbook("a.xlsx") as book:
        sheet, bold = book.add_worksheet("Mine"), book.add_format({"bold": True})
        sheet.merge_range("A1:F1", "Examples", bold)
        sheet.write_row("A3", ["gens", "twice"], bold)
        sheet.write_row("A4", ["3, 5", 2])
        sheet.write_formula("A6", '="1000000007,"&1000000009', value="1000000007,1000000009")
        sheet.write_formula("B6", "=2*B4", value=4)
        sheet.write_blank("D6", None, bold)
        sheet.write("A7", 7.24)
        sheet.set_column("A:A", 30)
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Mine!$B$4:$B$6"})
        sheet.insert_chart("H2", chart)
        book.add_worksheet("Notes").write("A1", "Collected at the seminar.")
    result = run("annotate", "a.xlsx", "--output", "b.xlsx", "--columns", "frobenius,type")
    assert result.stdout == "2 rows annotated, 1 unreadable\n"
    old, new = parts("a.xlsx"), parts("b.xlsx")
    assert list(old) == list(new)
    assert [name for name in old if old[name] != new[name]] == ["xl/worksheets/sheet1.xml"]
    rows = values("b.xlsx")
    assert [row[:2] for row in rows] == [row[:2] for row in values("a.xlsx")]
    assert [row[2:] for row in rows[2:6]] == [
        ["frobenius", "type", "semigroup_error"],
        [7, 1, ""],
        ["", "", ""],
        ["1000000014000000047", 1, ""],
    ]
    assert "decimal" in rows[6][4]
    sheet = openpyxl.load_workbook("b.xlsx")["Mine"]
    assert (sheet["B6"].value, sheet["C3"].font.b, sheet["D6"].font.b) == ("=2*B4", True, True)
    assert sheet.column_dimensions["A"].width > 30
    assert [str(cells) for cells in sheet.merged_cells] == ["A1:F1"]


def test_new_columns_join_what_is_sorted_as_one():
    rows = [["3,5", 1], ["2,3", 2]]
    with xlsxwriter.Workbook("a.xlsx") as book:
        for name in "Table", "Apart":
            sheet = book.add_worksheet(name)
            sheet.add_table("A2:B4", {"columns": [{"header": "gens"}, {}], "data": rows})
        sheet.write("C2", "note")
        for name in "Filter", "Other filter":
            sheet = book.add_worksheet(name)
            sheet.write_column("A1", ["gens", "3,5"])
            sheet.autofilter("A1:A2")
    result = run("annotate", "a.xlsx", "--output", "b.xlsx", "--columns", "genus")
    assert "Apart are outside its table Table2" in result.stderr
    book = openpyxl.load_workbook("b.xlsx")
    table = book["Table"].tables["Table1"]
    assert (table.ref, table.autoFilter.ref) == ("A2:D4", "A2:D4")
    assert table.column_names == [cell.value for cell in book["Table"][2]]
    assert book["Apart"].tables["Table2"].ref == "A2:B4"
    assert book["Filter"].auto_filter.ref == "A1:C2"
    assert parts("b.xlsx")["xl/workbook.xml"].count(b"!$A$1:$C$2<") == 2


def test_new_columns_join_the_filter_of_an_ods():
    ranges = "".join(
        f'<table:database-range table:target-range-address="{sheet}.A1:{sheet}.A2"/>'
        for sheet in ("One", "Two")
    )
    rows = ods_row("gens") + ods_row("3,5")
    ods("a.ods", rows, f"<table:database-ranges>{ranges}</table:database-ranges>")
    succeeds("annotate", "a.ods", "--output", "a.ods", "--columns", "genus")
    assert b'"One.A1:One.C2"' in parts("a.ods")["content.xml"]
    assert b'"Two.A1:Two.A2"' in parts("a.ods")["content.xml"]


def test_no_database_is_replaced():
    Path("a.csv").write_text("gens\n3 5\n")
    sql("mine", "CREATE TABLE t(x)")
    assert "would replace the database" in fails("annotate", "a.csv", "--output", "mine")
    assert sql("mine", "SELECT * FROM t") == []


def test_a_cell_is_never_cut_nor_a_formula_replaced():
    xlsx("a.xlsx", One=[["gens", "genus"], ["201,203", "=1+1"]])
    assert "formula" in fails(
        "annotate", "a.xlsx", "--output", "b.xlsx", "--overwrite", "--columns", "genus"
    )
    output = succeeds("annotate", "a.xlsx", "--output", "b.xlsx", "--columns", "gaps")
    assert output == "0 rows annotated, 1 in part\n"
    gaps, error = values("b.xlsx")[1][2:]
    assert gaps == ""
    assert "32767" in error


def test_ods_with_runs_of_equal_rows_and_cells():
    rest = '<table:table-cell table:number-columns-repeated="1000"/>'
    ods(
        "a.ods",
        ods_row("gens") + ods_row("3,5", rest, times=2) + ods_row(rest, times=9) + ods_row("4,7"),
    )
    succeeds("annotate", "a.ods", "--output", "a.ods", "--columns", "genus,pseudo_frobenius")
    assert values("a.ods") == [
        ["gens", "genus", "pseudo_frobenius", "semigroup_error"],
        *2 * [["3,5", 4, "7", ""]],
        *9 * [["", "", "", ""]],
        ["4,7", 9, "17", ""],
    ]
