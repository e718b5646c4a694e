"""The page as a whole: its isolation, text that stays text, phones and keyboards."""

import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from page import DATA, PAGE, wait_until
from selenium.webdriver import Keys

MARKUP = "<img src=x onerror=document.title=1><b>bold</b>&amp;"


@pytest.fixture
def host():
    """A static host on the loopback, and the paths that it was asked for."""
    asked = []

    class Handler(SimpleHTTPRequestHandler):
        def __init__(self, *arguments):
            super().__init__(*arguments, directory=PAGE.parent)

        def log_request(self, *_):
            asked.append(self.path)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/", asked
        server.shutdown()


def test_it_is_one_small_file_with_its_licences(page):
    assert list(PAGE.parent.iterdir()) == [PAGE]
    assert PAGE.stat().st_size < 4_000_000
    (licences,) = page.texts("#licences")
    for text in (
        "GNU LESSER GENERAL",
        "GNU GENERAL PUBLIC",
        "GMP_SOURCE",
        "musl",
        "Haverbeke",
        "Khan",
    ):
        assert text in licences


def test_from_a_host_it_asks_for_nothing_more_and_may_not(page, host):
    address, asked = host
    page.open(address + "#gens=3,5")
    page.read("mine.txt", "4,7")
    assert page.run("SELECT frobenius FROM catalog") == [["17"]]
    page.download("Download CSV")
    outcomes = page.browser.execute_async_script(
        """const image = Object.assign(new Image(), {src: "image"});
           Promise.allSettled([fetch("fetch"), image.decode()])
             .then(all => arguments[0](all.map(one => one.status)))"""
    )
    assert outcomes == ["rejected", "rejected"]
    assert asked == ["/"]
    refusals = [entry["message"] for entry in page.browser.get_log("browser")]
    assert refusals
    assert all("Content Security Policy" in message for message in refusals)


def test_a_users_text_stays_text(page):
    name = "<i>name.csv"
    page.read(name, f'gens,{MARKUP}\n"3,5",{MARKUP}\n{MARKUP},=1+1\n')
    columns, good, bad = page.table(f'[aria-label="{name}"]')
    assert [columns[3], good[3], bad[1], bad[3]] == [MARKUP, MARKUP, MARKUP, "=1+1"]
    assert page.texts(".card h2") == [name]
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" onload="top.document.title=1"></svg>'
    assert page.run(f"""SELECT '{MARKUP}' AS "{MARKUP}", '{svg}'""")[0][0] == MARKUP
    assert page.texts("#cards :is(img, b, i), #sql-output :is(img, b, svg)") == []
    page.press("Show as a picture")
    assert wait_until(lambda: page.find("td img").get_property("naturalWidth")) == 9
    assert page.browser.title == "Numerical semigroups"


LEAVES = "return dispatchEvent(new Event('beforeunload', {cancelable: true}))"


def test_the_data_outlasts_a_reload_until_it_is_forgotten(page):
    page.read("mine.txt", "3,5")
    page.run("CREATE TABLE mine AS SELECT 42")
    wait_until(lambda: page.script(LEAVES))
    page.follow("#file")
    page.reload()
    assert page.run("SELECT gens, mine.* FROM catalog, mine") == [["3,5", "42"]]
    page.tab("file")
    page.press("Forget it")
    page.browser.switch_to.alert.accept()
    wait_until(lambda: not page.texts("#kept button"))
    page.run("SELECT 1")
    page.reload()
    assert page.run("SELECT count(*) FROM sqlite_schema") == [["0"]]


def test_a_tab_never_overwrites_what_another_has_kept(page):
    first = page.browser.current_window_handle
    page.browser.switch_to.new_window("tab")
    page.browser.get(PAGE.as_uri())
    page.settle()
    page.read("theirs.txt", "4,7")
    wait_until(lambda: page.script(LEAVES))
    page.browser.close()
    page.browser.switch_to.window(first)
    page.read("mine.txt", "3,5")
    assert "another tab" in wait_until(lambda: page.texts("#unkept p"))[0]
    assert not page.script(LEAVES)
    page.download("Download the catalog")
    assert page.script(LEAVES)
    page.reload()
    assert page.run("SELECT gens FROM catalog") == [["4,7"]]


def test_nothing_is_wider_than_a_phone(page):
    page.resize(320, 640)
    widths = []
    for step in (
        lambda: page.show("30, 31, 47"),
        lambda: page.show(f"{10**60 + 1}, {10**60 + 3}"),
        lambda: page.follow("#search=genus%3D9"),
        lambda: page.follow("#search=genus%3D9%20x%3Dtype%20y%3Dweight"),
        lambda: page.follow("#gallery"),
        lambda: page.read("a_long_name_" * 9 + ".csv", (DATA / "notebook.csv").read_bytes()),
        lambda: page.run("SELECT * FROM catalog"),
        lambda: page.script("for (const d of document.querySelectorAll('details')) d.open = true"),
    ):
        step()
        widths.append(page.script("return document.documentElement.scrollWidth"))
    assert widths == [320] * 8


def test_by_keyboard_alone(page):
    keys = page.keys

    def tab_to(name):
        for _ in range(400):
            keys(Keys.TAB)
            if page.browser.switch_to.active_element.accessible_name == name:
                return
        pytest.fail(f"Tab never reaches {name}")

    tab_to("Generators")
    keys("3 5", Keys.ENTER)
    page.settle()
    assert page.facts()["genus"] == "4"
    for panel, label, result in (
        ("Search", "Find", "#results td"),
        ("File", "Try a sample", ".card td"),
        ("SQL", "Run", "#sql-output td"),
    ):
        tab_to(panel)
        keys(Keys.ENTER)
        wait_until(page.find(f"#{panel.lower()}-panel").is_displayed)
        page.settle()
        tab_to(label)
        keys(Keys.ENTER)
        wait_until(lambda result=result: page.texts(result))
        tab_to("Download CSV")
