"""A catalog in a real Datasette on the loopback, clicked through in a real browser."""

import re
import shutil
from contextlib import contextmanager
from urllib.parse import urlencode

import pytest
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select

from support import sql, started, succeeds, wait_until

HUGE = 10**20 + 1
# Text of a user's that passes for a picture.
FORGERY = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.document.title=1">\n'
    '<title>S = "onerror="document.title=1</title><script>top.document.title=1</script></svg>'
)


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    """All 478 semigroups up to genus 10, with a column from `annotate`."""
    db = tmp_path_factory.mktemp("served") / "served.db"
    rows = sql(":memory:", "SELECT gens FROM semigroups WHERE genus <= 10")
    succeeds("import", db, "-", input="".join(f"<{gens}>\n" for (gens,) in rows))
    succeeds("annotate", db, "catalog", "gens", "--columns", "conductor")
    sql(db, "CREATE VIEW pictures AS SELECT gens, semigroup_svg(gens) AS picture FROM catalog")
    return db


@contextmanager
def serving(db):
    log = db.with_suffix(".log")
    flags = "--host", "127.0.0.1", "--port", 0, "--setting", "sql_time_limit_ms", 20_000
    flags += "--setting", "facet_time_limit_ms", 20_000, "--setting", "suggest_facets", "off"
    with log.open("w") as output, started(db, *flags, name="datasette", output=output):
        yield wait_until(lambda: re.search(r"http://127\.0\.0\.1:\d+(?= )", log.read_text()))[0]


class Page:
    def __init__(self, browser, address):
        self.browser, self.address = browser, address

    def open(self, path, **parameters):
        self.browser.get(f"{self.address}/served{path}?{urlencode(parameters)}")

    def find(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def follow(self, element):
        before = self.browser.current_url
        element.click()
        wait_until(lambda: self.browser.current_url != before)
        wait_until(lambda: self.browser.execute_script("return document.readyState") == "complete")

    def column(self, name):
        script = "return [...document.querySelectorAll(arguments[0])].map(cell => cell.innerText)"
        return self.browser.execute_script(script, f"td.col-{name}")

    def count(self):
        return int(re.match(r"\d+", self.find("section.content h3")[0].text)[0])


@pytest.fixture(scope="module")
def page(catalog):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "--headless",
        "--no-sandbox",  # which root cannot have
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1400,1000",
    ):
        options.add_argument(flag)
    # With the driver's path given, Selenium downloads nothing.
    driver = webdriver.ChromeService(shutil.which("chromedriver") or "chromedriver")
    with serving(catalog) as address, webdriver.Chrome(options, driver) as browser:
        yield Page(browser, address)


@pytest.mark.parametrize(("name", "value"), [("genus", 8), ("frobenius", 11), ("conductor", 12)])
def test_a_facet_leads_to_its_rows(page, catalog, name, value):
    expected = sql(catalog, f"SELECT gens FROM catalog WHERE {name}(gens) = {value}")
    page.open("/catalog", _facet=name)
    (item,) = (li for li in page.find(".facet-info li") if li.text.startswith(f"{value} "))
    assert item.text == f"{value} {len(expected)}"
    page.follow(item.find_element(By.TAG_NAME, "a"))
    assert sorted(page.column("gens")) == sorted(gens for (gens,) in expected)


@pytest.mark.parametrize(
    ("name", "operator", "value", "rows"),
    [
        ("genus", "exact", "8", 67),
        ("genus", "not", "8", 478 - 67),
        ("genus", "lt", "4", 8),
        ("genus", "in", "7,8", 39 + 67),
        ("multiplicity", "exact", "2", 10),
        ("conductor", "not", "0", 477),
        ("gens", "exact", "<5, 3>", 1),
        ("gens", "in", '["<5, 3>", "2 3"]', 2),
        ("med_closure", "not", "5 4 3", 478 - 2),
    ],
)
def test_the_form_of_filters(page, name, operator, value, rows):
    page.open("/catalog", _size=3)
    Select(page.find("select[name=_filter_column]")[0]).select_by_visible_text(name)
    Select(page.find("select[name=_filter_op]")[0]).select_by_value(operator)
    page.find("input[name=_filter_value]")[0].send_keys(value)
    page.follow(page.find("form.filters input[type=submit]")[0])
    assert page.count() == rows


@pytest.mark.parametrize(("order", "name"), [("_sort", "genus"), ("_sort_desc", "conductor")])
def test_paging_reaches_every_row_once(page, order, name):
    page.open("/catalog", **{order: name})
    seen, values = page.column("gens"), page.column(name)
    while len(seen) <= 478 and (links := page.browser.find_elements(By.LINK_TEXT, "Next page")):
        page.follow(links[0])
        seen += page.column("gens")
        values += page.column(name)
    assert len(seen) == len(set(seen)) == 478
    assert values == sorted(values, key=int, reverse=order == "_sort_desc")


def test_a_drawing_shows_as_a_picture(page, catalog):
    ((drawing,),) = sql(catalog, "SELECT semigroup_svg('3,5')")
    width = int(re.search(r'width="(\d+)"', drawing)[1])
    for path, parameters in (
        ("", {"sql": "SELECT semigroup_svg('3,5') AS picture"}),
        ("/pictures", {"gens": "3,5"}),
    ):
        page.open(path, **parameters)
        (image,) = page.find("td.col-picture img")
        assert image.get_property("naturalWidth") == width
        assert image.is_displayed()
        assert image.get_attribute("alt") == "S = ⟨3, 5⟩"


def test_other_text_runs_nothing_and_large_values_show_their_digits(page):
    query = f"SELECT :a AS a, '<b>3</b>' AS b, CAST(frobenius('2,{HUGE}') AS BLOB) AS c"
    page.open("", sql=query, a=FORGERY)
    assert page.browser.title != "1"
    assert page.find("td svg, td script, td b, td [onerror]") == []
    assert page.column("b") + page.column("c") == ["<b>3</b>", str(HUGE - 2)]


def test_a_catalog_shows_the_digits_of_a_large_value(page, tmp_path):
    db = tmp_path / "served.db"
    succeeds("import", db, "-", input=f"2,{HUGE}\n3,5\n")
    with serving(db) as address:
        other = Page(page.browser, address)
        other.open("/catalog", _sort="frobenius")
        assert other.column("frobenius") == ["7", str(HUGE - 2)]


def test_inner_tables_are_hidden_and_a_row_has_its_picture(page):
    page.open("")
    assert [link.text for link in page.find(".db-table :is(h2, h3) a")] == [
        "catalog",
        "catalog_sources",
    ]
    page.open("/catalog/5")
    assert (
        wait_until(lambda: page.find("section.content > img")[0].get_property("naturalWidth")) > 200
    )
