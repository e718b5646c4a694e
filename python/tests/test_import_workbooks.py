"""`import` of .xlsx and .ods: each record keeps the number of its row."""

import datetime
import json
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from support import fails, run, sql, succeeds
from workbooks import ods, ods_row, parts, xlsx


def records(db):
    return sql(db, "SELECT line, coalesce(gens, error) FROM catalog_records ORDER BY id")


def fields(db):
    query = "SELECT fields FROM catalog_origins ORDER BY line"
    return [json.loads(text) for (text,) in sql(db, query)]


def test_titles_empty_rows_merges_and_line_breaks(db):
    def merge(book):
        book["One"].merge_cells("B2:D2")
        book["One"].merge_cells("B5:B6")

    rows = [
        [],
        [None, "Examples, 2024"],
        [],
        [None, "family", "Generators", "note"],
        [None, "#1", "3, 5", "two\nlines"],
        [None, None, "<4,7>", "'007"],
        [],
        [None, 2.0, "5 7", datetime.date(2024, 3, 5)],
    ]
    xlsx("a.xlsx", merge, One=rows)
    assert succeeds("import", db, "a.xlsx") == "a.xlsx: 3 added, 0 duplicates, 0 rejected\n"
    assert records(db) == [(5, "3,5"), (6, "4,7"), (8, "5,7")]
    assert fields(db) == [
        {"family": "#1", "note": "two\nlines"},
        {"family": "#1", "note": "'007"},
        {"family": "2", "note": "2024-03-05"},
    ]
    assert succeeds("import", db, "a.xlsx") == "a.xlsx: already imported\n"


def test_what_a_spreadsheet_has_converted_is_a_bad_row_that_says_so(db):
    cells = {
        "date": datetime.date(2024, 3, 5),
        "decimal": 7.24,
        "7240331": 7240331,
        "digits": 12345678901234567890,
        "formula": '=B1&",5"',
        "#N/A": "#N/A",
    }
    xlsx("a.xlsx", One=[["gens"], ["3,5"], *([cell] for cell in cells.values())])
    assert succeeds("import", db, "a.xlsx") == "a.xlsx: 1 added, 0 duplicates, 6 rejected\n"
    for (line, error), (number, word) in zip(records(db)[1:], enumerate(cells, 3), strict=True):
        assert line == number
        assert word in error


def test_generators_across_columns(db):
    rows = [["id", "generators", None, None], [1, 3.0, 5.0], [2, 4, 6, 9], [3, 2, 10**15 + 1]]
    xlsx("a.xlsx", lambda book: book["One"].merge_cells("B1:D1"), One=rows)
    succeeds("import", db, "a.xlsx")
    assert sql(db, "SELECT gens FROM catalog") == [("3,5",), ("4,6,9",)]
    assert sql(db, "SELECT line FROM catalog_rejects") == [(4,)]


def test_each_sheet_with_semigroups_is_a_source(db):
    def hide(book):
        book["Old"].sheet_state = "hidden"

    sheets = {
        "Notes": [["Collected at the seminar."]],
        "A": [["gens"], ["3,5"]],
        "Empty": [],
        "Costs": [["item", "price"], ["chalk", 3]],
        "B": [["name", "gaps"], ["x", "1,3"]],
        "Old": [["gens"], ["2,3"]],
    }
    xlsx("a.xlsx", hide, **sheets)
    result = run("import", db, "a.xlsx")
    assert [line.split(":")[0] for line in result.stdout.splitlines()] == ["a.xlsx[A]", "a.xlsx[B]"]
    assert all(f"a.xlsx[{name}]" in result.stderr for name in ("Notes", "Costs", "Old"))
    assert sql(db, "SELECT gens FROM catalog ORDER BY id") == [("3,5",), ("2,5",)]
    assert succeeds("import", db, "a.xlsx", "--sheet", "Old").startswith("a.xlsx[Old]: 1 added")
    assert "--column" in fails("import", db, "a.xlsx", "--sheet", "Costs")
    assert "its sheets are Notes, A," in fails("import", db, "a.xlsx", "--sheet", "C")


def test_ods(db):
    date = '<table:table-cell office:value-type="date" office:date-value="2024-03-05"/>'
    formula = (
        '<table:table-cell table:formula="of:=3&amp;&quot;,7&quot;" office:value-type="string">'
        "<text:p>3,7</text:p></table:table-cell>"
    )
    empty = ods_row("<table:table-cell/>", times=2)
    ods("a.ods", ods_row("gens") + empty + ods_row("3,5") + ods_row(date) + ods_row(formula))
    succeeds("import", db, "a.ods")
    first, (line, error), last = records(db)
    assert (first, line, last) == ((4, "3,5"), 5, (6, "3,7"))
    assert "date" in error


def test_what_is_no_sound_workbook(db):
    xlsx("empty.xlsx", One=[])
    assert "no record" in fails("import", db, "empty.xlsx")
    Path("cut.xlsx").write_bytes(Path("empty.xlsx").read_bytes()[:900])
    assert "cut.xlsx is a damaged workbook" in fails("import", db, "cut.xlsx")
    Path("nothing.ods").touch()
    assert "no bytes" in fails("import", db, "nothing.ods")
    with zipfile.ZipFile("a.zip", "w") as archive:
        archive.writestr("a.txt", "3,5")
    assert "archive of another kind" in fails("import", db, "a.zip")


@pytest.mark.parametrize("inline", [False, True])
def test_a_raised_digit_joins_no_number(db, inline):
    with xlsxwriter.Workbook("a.xlsx", {"constant_memory": inline}) as book:
        sheet, raised = book.add_worksheet(), book.add_format({"font_script": 1})
        sheet.write_row(0, 0, ["gens", "note"])
        sheet.write_rich_string(1, 0, "7,9,11", raised, "1")
        sheet.write_rich_string(1, 1, "x", raised, "2")
        sheet.write_rich_string(2, 0, "7,2", raised, "5")
        sheet.write_rich_string(3, 0, "<4,6>", book.add_format({"font_script": 2}), "9")
    run("import", db, "a.xlsx")
    (_, footnoted), (_, power), (_, truncated) = records(db)
    assert (footnoted, truncated) == ("7,9,11", "4,6,9,11")
    assert "cannot read '7,2⁵'" in power
    assert fields(db)[0] == {"note": "x²"}


def test_a_raised_digit_in_ods(db):
    ods(
        "plain.ods",
        ods_row("gens") + ods_row('7,9,11<text:span text:style-name="T1">1</text:span>'),
    )
    styles = (
        '<office:automatic-styles xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0">'
        '<style:style style:name="T1"><style:text-properties style:text-position="super 58%"/>'
        "</style:style></office:automatic-styles>"
    )
    with zipfile.ZipFile("a.ods", "w") as archive:
        for name, part in parts("plain.ods").items():
            archive.writestr(name, part.decode().replace("<office:body>", styles + "<office:body>"))
    succeeds("import", db, "a.ods")
    assert records(db) == [(2, "7,9,11")]


def test_a_total_row_is_no_record_and_parts_have_any_case(db):
    with xlsxwriter.Workbook("plain.xlsx") as book:
        columns = [{"header": f"a{n}", "total_function": "sum", "total_value": n} for n in (1, 2)]
        table = {"data": [[3, 5], [4, 7]], "total_row": True, "columns": columns}
        book.add_worksheet().add_table("A1:B4", table)
    with zipfile.ZipFile("a.xlsx", "w") as archive:
        for name, part in parts("plain.xlsx").items():
            archive.writestr(name.replace("sheet1", "Sheet1").replace("table1", "TABLE1"), part)
    succeeds("import", db, "a.xlsx")
    assert records(db) == [(2, "3,5"), (3, "4,7")]
