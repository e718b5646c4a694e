import shutil

import pytest
from page import Page
from selenium import webdriver


@pytest.fixture(scope="session")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    for flag in (
        "--headless",
        "--no-sandbox",  # which root cannot have
        "--disable-dev-shm-usage",
        "--js-flags=--wasm-max-mem-pages=8192",  # 512 MiB, as a phone may give
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ):
        options.add_argument(flag)
    # With the driver's path given, Selenium downloads nothing.
    driver = webdriver.ChromeService(shutil.which("chromedriver") or "chromedriver")
    with webdriver.Chrome(options, driver) as started:
        yield started


@pytest.fixture
def page(browser, tmp_path):
    """The page, opened from its file. It must log no error, and break no rule of its policy."""
    opened = Page(browser, tmp_path)
    opened.resize(1200, 900)
    opened.open()
    yield opened
    # Chromium logs this when a page asks before it is left, and the user never touched it.
    logged = [entry["message"] for entry in browser.get_log("browser")]
    assert [message for message in logged if "'beforeunload' confirmation" not in message] == []
