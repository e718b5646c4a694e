"""The panel of SQL: results, help, links and the Stop button."""

import itertools
import json
import re
from urllib.parse import quote

import pytest
from page import ENDLESS, as_text, native, read_csv, wait_until
from selenium.webdriver import Keys

from sqlite_semigroup.command.formats import csv as command_csv
from sqlite_semigroup.command.formats.rows import Column, Table


def link(sql):
    return "#sql=" + quote(sql, safe="")


def test_every_example_answers(page):
    page.tab("sql")
    titles = page.texts("#examples button")
    assert len(titles) > 5
    for title in titles:
        page.press(title)
        page.settle()
        assert page.texts("#sql-output .error") == [], title
        assert page.texts("#sql-output td"), title


def test_the_example_of_every_function_gives_its_output(page):
    examples = native("SELECT example, example_output FROM semigroup_functions")
    page.run(";\n".join(example for example, _ in examples))
    page.script("for (const b of document.querySelectorAll('#sql-output td .link')) b.click()")
    outputs = page.script(
        """return [...document.querySelectorAll("#sql-output tbody")].map(body => [...body.rows]
             .map(row => [...row.cells].map(cell => cell.textContent).join("|")).join("\\n"))"""
    )
    assert page.texts("#sql-output .error") == []
    assert outputs == [output for _, output in examples]


def test_the_help_is_searched_and_its_example_runs(page):
    page.tab("sql")
    assert len(page.texts("#help-list details")) == len(native("SELECT 1 FROM semigroup_functions"))
    page.find("#help-search").send_keys("FrobeniusNumber")
    assert "frobenius(S)" in page.texts("#help-list summary")
    page.type("#help-search", "")
    page.find("#help-search").send_keys("med_clos")
    page.find("#help-list summary").click()
    page.press("Run the example")
    page.settle()
    assert page.texts("#sql-output td")[0] == "7,24,33,41,50,58,67"


def test_the_help_has_no_markdown_and_knows_other_terms(page):
    page.tab("sql")
    assert not re.search(r"`|\]\(|\*\*|≤_S", "".join(page.texts("#help-list p")))
    page.find("#help-search").send_keys("Gorenstein")
    assert "is_symmetric(S)" in page.texts("#help-list summary")


def test_the_editor_colours_and_completes(page):
    page.tab("sql")
    page.edit("")
    page.find(".CodeMirror").click()
    page.keys("SELECT med_clo")
    wait_until(lambda: page.texts(".CodeMirror-hint") == ["med_closure"])
    page.keys(Keys.ENTER, "('3,7')")
    wait_until(lambda: page.edited() == "SELECT med_closure('3,7')")
    assert page.texts("#sql .cm-builtin") == ["med_closure"]
    page.press("Run")
    page.settle()
    page.find("#sql-output td a").click()
    assert wait_until(lambda: page.texts("#gens-output h2") == ["S = ⟨3, 7, 11⟩"])


def test_a_bare_predicate_is_pointed_out(page):
    page.start("SELECT count(*) FROM semigroups WHERE genus = 60 AND is_symmetric")
    assert page.texts("#sql-output .note") == ["This search is far quicker with is_symmetric = 1."]
    page.press("Stop")


def test_values_are_shown_exactly(page):
    values = {
        "9007199254740993": "9007199254740993",
        "-9223372036854775807 - 1": "-9223372036854775808",
        "2.0": "2.0",
        "1e20": "1e+20",
        "0.1 + 0.2": "0.30000000000000004",
        "x'00fe'": "x'00fe'",
        "x''": "x''",
        "CAST('100000000000000000001' AS BLOB)": "100000000000000000001",
        "char(65279, 120086)": "\ufeff\U0001d516",
        "date() > '2020' AND random() <> random()": "1",
    }
    assert page.run(f"SELECT {', '.join(values)}") == [list(values.values())]


def test_csv_is_as_the_command_writes_it(page):
    pieces = ["", *"=-+@'\t\n \",;#<(⟨/:.%$_é²٣aeTx07", "12", "May", "pm", "true", "#N/A", "9" * 16]
    texts = ["".join(three) for three in itertools.product(pieces, repeat=3)]
    literal = json.dumps(texts).replace("'", "''")
    large = 10**15
    page.run(f"""SELECT value AS "=a", key + {large - 9} AS n, '3,' || (3 * key + 4) AS gens
                 FROM json_each('{literal}')""")
    rows = [(text, i + large - 9, f"3,{3 * i + 4}") for i, text in enumerate(texts)]
    table = Table("", [Column("=a"), Column("n"), Column("gens", "semigroup")], rows)
    saved = page.download("Download CSV").read_bytes().decode("utf-8-sig")
    assert saved.split("\r\n") == "".join(command_csv.lines(table)).split("\r\n")


def test_a_long_search_says_how_far_it_has_come(page):
    page.start("SELECT count(*) FROM semigroups WHERE genus = 60 AND is_buchweitz = 1")
    assert wait_until(lambda: page.texts("#status")[0].endswith("%"))
    page.press("Stop")
    assert wait_until(lambda: page.texts("#status") == [""])


def test_pages_of_rows_and_a_result_with_no_end(page):
    assert len(page.run("SELECT value FROM gaps('2,1000000000001')")) == 100
    assert "more rows than the 10,000 here" in page.texts("#sql-output .warning")[0]
    page.press("Next")
    assert page.texts("#sql-output .count") == ["101 to 200 of the first 10,000 rows"]
    assert page.table("#sql-output")[1] == ["201"]
    page.run("SELECT value FROM generate_series(1, 10000)")
    assert page.texts("#sql-output .warning") == []
    page.run("SELECT value FROM generate_series(1, 10001)")
    assert read_csv(page.download("Download CSV"))[1:] == as_text([n] for n in range(1, 10002))


def test_a_statement_that_writes_is_never_run_twice(page):
    page.run("CREATE TABLE t(x); INSERT INTO t SELECT * FROM generate_series(1, 10001) RETURNING x")
    assert len(read_csv(page.download("Download CSV"))) == 10002
    assert page.run("SELECT count(*) FROM t") == [["10001"]]


def test_an_error_ends_the_script_and_gives_no_part_of_its_rows(page):
    page.run("SELECT 1; SELECT genus('4,' || value) FROM generate_series(5, 6); SELECT 3")
    assert page.texts("#sql-output td") == ["1"]
    assert page.texts("#sql-output .error")[0].startswith("In statement 2: genus: ")


@pytest.mark.parametrize(
    ("sql", "advice"),
    [
        (".load build/semigroup", "for the sqlite3 shell"),
        ("SELECT * FROM catalog", "Drop a file"),
        ("ATTACH 'other.db' AS other", "no files here"),
        ("SELECT FrobeniusNumber('3,5')", "Did you mean frobenius(S)?"),
        ("SELECT frobenius(7, 24, 33)", "with the generators in quotes"),
        ("BEGIN; CREATE TABLE t(x)", "rolled back"),
    ],
)
def test_what_differs_from_the_shell_is_explained(page, sql, advice):
    page.run(sql)
    assert advice in page.texts("#sql-output")[0]
    assert page.run("SELECT count(*) FROM sqlite_schema") == [["0"]]


@pytest.mark.parametrize("work", [ENDLESS, "SELECT count_by_genus(90)"])
def test_stop_keeps_the_data_and_undoes_the_run(page, work):
    page.read("mine.txt", "3,5")
    page.run("CREATE TABLE mine AS SELECT 42; VACUUM")
    page.start(f"DELETE FROM catalog; {work}")
    assert page.is_working()
    page.press("Stop")
    assert not page.is_working()
    assert "Your tables are as they were" in page.texts("#sql-output .warning")[0]
    assert page.run("SELECT gens, mine.* FROM catalog, mine") == [["3,5", "42"]]


def test_running_out_of_memory_is_an_error_and_keeps_the_data(page):
    page.run("CREATE TABLE mine AS SELECT 42")
    page.run("SELECT 1 FROM apery('3,5', 900000000)")
    assert "out of memory" in page.texts("#sql-output .error")[0]
    assert page.run("SELECT * FROM mine") == [["42"]]


def test_the_address_is_a_link_to_the_query(page):
    sql = "SELECT 1+2 AS \"a&b=c\", '100% ⟨é⟩ #(x)' -- the end.\n,3"
    page.tab("sql")
    page.edit(sql)
    page.find("#sql textarea").send_keys(Keys.CONTROL, Keys.ENTER)
    page.open(page.browser.current_url)
    assert page.edited() == sql
    assert page.texts("#sql-output td") == ["3", "100% ⟨é⟩ #(x)", "3"]


def test_a_damaged_link_says_so(page):
    page.open("#sql=SELECT%20%E2%9F")
    assert "damaged" in page.texts("#trouble")[0]
    page.open(link("SELECT 1\0 + 1"))
    assert "zero character" in page.texts("#sql-output .error")[0]


def test_a_link_reads_the_data_and_changes_nothing(page):
    page.read("mine.txt", "3,5")
    page.follow(
        link("""SELECT gens FROM catalog; DELETE FROM catalog; CREATE TEMP TABLE catalog(gens);
                SELECT semigroup_config('memory_limit', 1), semigroup_import('x', '4,7')""")
    )
    assert page.table("#sql-output")[1:] == [["3,5"]]
    assert "changes are not kept" in page.texts("#sql-output .warning")[0]
    assert page.run("SELECT gens, genus(gens) FROM catalog") == [["3,5", "4"]]


def test_a_link_with_no_end_is_stopped_by_escape(page):
    page.script("location.hash = arguments[0]", link(ENDLESS))
    wait_until(page.is_working)
    page.find("body").send_keys(Keys.ESCAPE)
    assert page.texts("#sql-output .warning") == ["Stopped."]


def test_a_failure_of_the_worker_is_reported_and_keeps_the_data(page):
    page.run("CREATE TABLE mine AS SELECT 42")
    # SQLite's recursion on these is deeper than a worker's stack.
    nested = ", ".join(f"t{i + 1} AS (SELECT * FROM t{i})" for i in range(9000))
    page.run(f"DROP TABLE mine; WITH t0 AS (SELECT 1), {nested} SELECT * FROM t9000")
    assert page.texts("#sql-output .warning")[0].startswith("The browser could not do this work")
    assert page.run("SELECT * FROM mine") == [["42"]]
