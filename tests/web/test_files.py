"""The panel of files, and what is downloaded from it."""

import gzip
import sqlite3
from contextlib import closing

import pytest
from page import DATA, HARD, as_text, native, read_csv, wait_until
from selenium.webdriver.support.select import Select

NOTEBOOK = (DATA / "notebook.csv").read_text()
HUGE = 10**20 + 1


def records(page, name):
    columns, *rows = page.table(f'.card [aria-label="{name}"]')
    return [dict(zip(columns, row, strict=True)) for row in rows]


def read_again(page, column="", kind="automatic"):
    page.type(".card input", column)
    Select(page.find(".card select")).select_by_visible_text(kind)
    page.press("Read again")
    page.settle()


@pytest.mark.parametrize(
    "content",
    [
        NOTEBOOK.encode(),
        NOTEBOOK.replace("\n", "\r\n").encode("utf-8-sig"),
        NOTEBOOK.encode("utf-16"),
        gzip.compress(NOTEBOOK.encode()),
    ],
    ids=["plain", "bom", "utf-16", "gzip"],
)
def test_the_table_the_rejected_lines_and_the_warnings(page, content):
    summary = page.read("notebook.csv", content)
    assert summary == "5 semigroups added, 1 duplicate, 2 rejected, 1 warning."
    rows = records(page, "notebook.csv")
    assert [row["frobenius"] for row in rows] == ["74", "7", "7", "5", "", "", "9", "15"]
    assert (rows[2]["note"], rows[2]["file_genus"], rows[2]["genus"]) == ("José's copy", "5", "4")
    read = "SELECT line, input, {0} FROM read_semigroups(?) WHERE {0} NOT NULL"
    for title, column in ("Rejected lines", "error"), ("Warnings", "warning"):
        expected = as_text(native(read.format(column), content))
        assert page.table(f'[aria-label="{title}"]')[1:] == expected


def test_a_file_dropped_on_any_panel(page):
    path = page.folder / "dropped.txt"
    path.write_text("3 5\n4 7 9\n")
    dragged = {"items": [], "files": [str(path)], "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        event = {"type": step, "x": 300, "y": 400, "data": dragged}
        page.browser.execute_cdp_cmd("Input.dispatchDragEvent", event)
    assert wait_until(lambda: page.texts(".summary"))[0].startswith("2 semigroups added")
    wait_until(page.find(".card").is_displayed)


def test_the_sample(page):
    page.tab("file")
    page.press("Try a sample")
    summary = wait_until(lambda: page.texts(".summary"))
    assert summary == ["4 semigroups added, 0 duplicates, 1 rejected, 1 warning."]


def test_the_csv_has_every_record_and_reads_back(page):
    page.read("notebook.csv", NOTEBOOK)
    saved = page.download("Download CSV")
    assert saved.name == "notebook-annotated.csv"
    assert saved.read_bytes().startswith(b"\xef\xbb\xbf")
    columns, *rows = read_csv(saved)
    rows = [dict(zip(columns, row, strict=True)) for row in rows]
    assert len(rows) == 8
    assert (rows[0]["gens"], rows[0]["name"]) == ("<7,24,33>", "running example")
    assert rows[0]["med_closure"] == "<7,24,33,41,50,58,67>"
    assert (rows[5]["input"], rows[5]["gens"]) == ("'7.24", "")
    assert "gcd 2" in rows[4]["error"]
    read = "SELECT gens FROM read_semigroups(?) WHERE gens NOT NULL"
    assert native(read, saved.read_bytes()) == native(read, NOTEBOOK)


def test_the_catalog_is_the_native_one_and_opens_again(page):
    content = NOTEBOOK + f'huge,"2, {HUGE}",,\n'
    page.read("notebook.csv", content)
    saved, made = page.download("Download the catalog"), page.folder / "native.db"
    native("SELECT semigroup_import('notebook.csv', ?)", content.encode(), db=made)
    for table in ("catalog", "catalog_origins", "catalog_rejects", "catalog_warnings"):
        query = f"SELECT * FROM {table}"
        assert native(query, db=saved) == native(query, db=made)
    assert native("PRAGMA integrity_check", db=saved) == [("ok",)]
    native("INSERT INTO catalog(gens) VALUES ('20 9 6')", db=saved)
    with closing(sqlite3.connect(saved)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")

    page.open()
    assert page.read("mine.db", saved.read_bytes()).startswith("The database is open")
    exact = "SELECT coalesce(exact_frobenius, frobenius) FROM catalog WHERE id > 5"
    assert page.run(exact) == [[str(HUGE - 2)], ["43"]]


def test_a_database_replaces_data_only_by_consent_and_if_sound(page):
    other = page.folder / "other.db"
    native("CREATE TABLE other AS SELECT 1", db=other)
    page.read("mine.txt", "3,5")
    page.script("window.confirm = () => false")
    assert page.read("other.db", other.read_bytes()).startswith("It was not opened")
    page.download("Download the catalog")
    assert "lost its end" in page.read("broken.db", other.read_bytes()[:5000])
    assert page.run("SELECT gens FROM catalog") == [["3,5"]]


def test_the_kind_can_be_given_and_a_wrong_reading_is_taken_back(page):
    page.read("first.txt", "<2,3>\n<5,6>")
    page.read("lists.txt", "2 3\n3 2 2\n0 16 7 13 14\n")
    assert "'apery' as the kind" in records(page, "Rejected lines")[0]["error"]
    read_again(page, kind="kunz")
    read_again(page, kind="apery")
    assert [row["gens"] for row in records(page, "lists.txt")] == ["", "", "5,7,13,16"]
    assert page.run("SELECT gens FROM catalog ORDER BY id") == [["2,3"], ["5,6"], ["5,7,13,16"]]


def test_the_layout_and_the_encoding_can_be_given(page):
    page.read("odd.txt", "note:gens\nдля:3,5\n".encode("cp1251"))
    Select(page.find("select[name=delimiter]")).select_by_visible_text("colon")
    page.type("input[name=header]", "1")
    page.type("input[name=encoding]", "windows-1251")
    read_again(page)
    assert [(row["gens"], row["note"]) for row in records(page, "odd.txt")] == [("3,5", "для")]


def test_the_column_can_be_given(page):
    assert "as the column argument" in page.read("two.csv", 'mine,yours\n"3,5","4,7"\n')
    read_again(page, column="yours")
    assert records(page, "two.csv")[0]["gens"] == "4,7"
    read_again(page, column=str(2**32 + 1))
    assert page.texts(".card .note") == ["The earlier reading stays, as below."]
    assert page.run("SELECT gens FROM catalog") == [["4,7"]]


def test_a_workbook_is_refused_with_advice_and_makes_no_catalog(page):
    assert "save it as CSV" in page.read("book.xlsx", b"PK\x03\x04" + bytes(100))
    assert page.run("SELECT count(*) FROM sqlite_schema") == [["0"]]


def test_the_same_file_twice(page):
    page.read("mine.txt", "3,5")
    assert page.read("mine.txt", "3,5").startswith("This file was read before")
    assert records(page, "mine.txt")[0]["genus"] == "4"


def test_the_numbers_of_a_file_stay_exact(page):
    fields = f'"id": {HUGE}, "odd": {2**53 + 1}, "a\\",b": [1, {{"c": "}}"}}], "x": 1.5, "y": 1.50'
    page.read("mine.json", f'[{{"gens": [2, {HUGE}], {fields}}}]')
    shown = records(page, "mine.json")[0]
    assert [shown[name] for name in ("id", "odd", "x", "y", "frobenius")] == [
        *map(str, (HUGE, 2**53 + 1, 1.5)),
        "1.50",
        str(HUGE - 2),
    ]
    assert shown['a",b'].replace(" ", "") == '[1,{"c":"}"}]'
    saved = dict(zip(*read_csv(page.download("Download CSV")), strict=True))
    assert (saved["odd"], saved["frobenius"]) == (f"'{2**53 + 1}", f"'{HUGE - 2}")
    assert (saved["x"], saved["y"]) == ("1.5", "'1.50")


def test_a_long_file_says_so_and_is_downloaded_whole(page):
    lines = [f"<{gens}>" for (gens,) in native("SELECT gens FROM semigroups WHERE genus = 18")]
    assert page.read("long.txt", "\n".join(lines)).startswith("13,467 semigroups added")
    assert "more rows than the 10,000 here" in page.texts(".card .warning")[0]
    assert [row[2] for row in read_csv(page.download("Download CSV"))[1:]] == lines


def test_stopping_an_import_keeps_the_earlier_ones(page):
    page.read("mine.txt", "3,5")
    page.choose("hard.txt", f"4,7\n{HARD}\n")
    wait_until(page.is_working)
    page.press("Stop")
    assert "Your tables are as they were" in page.texts(".card .warning")[0]
    assert page.run("SELECT gens FROM catalog") == [["3,5"]]


def test_results_do_not_outlast_an_import(page):
    page.read("one.txt", "3,5")
    for count in (1, 2):
        page.press("Query the catalog")
        wait_until(lambda: page.find("#sql-panel").is_displayed())
        page.settle()
        assert page.texts("#sql-output .count") == [f"{count} row{'s' * (count - 1)}"]
        page.read("two.txt", "4,7")


def test_reading_again_keeps_a_row_with_a_note(page):
    page.read("two.csv", b"gens,other\n3 5,4 7\n2 9,5 6\n")
    page.run("ALTER TABLE catalog ADD note; UPDATE catalog SET note = 'mine' WHERE gens = '3,5'")
    page.tab("file")
    read_again(page, "other")
    rows = page.run("SELECT gens, note FROM catalog ORDER BY gens")
    assert rows == [["3,5", "mine"], ["4,7", ""], ["5,6", ""]]
