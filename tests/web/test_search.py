"""The panel of searches, against the package's own."""

from urllib.parse import quote

import pytest
from page import read_csv, wait_until
from selenium.webdriver import ActionChains
from selenium.webdriver.support.select import Select

from sqlite_semigroup import semigroups


def search(page, text):
    page.follow("#search=" + quote(text))


def found(page):
    return [row[0].strip("⟨⟩").replace(" ", "") for row in page.table("#results")[1:]]


def test_the_form_gives_a_count_rows_and_its_sql(page):
    page.tab("search")
    page.type("[name=genus]", "9 - 12")
    page.type("[name=type]", "2, 4")
    Select(page.find("[name=is_almost_symmetric]")).select_by_visible_text("no")
    Select(page.find("#more select")).select_by_value("is_tangent_cone_cm")
    page.press("Add")
    Select(page.find("[name=is_tangent_cone_cm]")).select_by_visible_text("yes")
    page.press("Find")
    page.settle()
    conditions = {"is_almost_symmetric": False, "is_tangent_cone_cm": True}
    expected = list(map(str, semigroups(genus=range(9, 13), type=[2, 4], **conditions)))
    assert page.texts("#found") == [f"{len(expected)} semigroups"]
    assert found(page) == expected[:50]
    page.press("Next")
    page.settle()
    assert found(page) == expected[50:100]
    assert [row[0] for row in read_csv(page.download("Download CSV"))[1:]] == [
        f"<{gens}>" for gens in expected
    ]
    page.open(page.browser.current_url)
    assert page.find("[name=genus]").get_property("value") == "9..12"
    page.press("Edit as SQL")
    assert wait_until(lambda: page.texts("#sql-output td"))[0] == expected[0]


def test_sorting_is_of_all_the_rows(page):
    search(page, "genus=12 show=weight")
    for _ in range(2):
        page.find('[aria-label="Sort by Weight"]').click()
        page.settle()
    weights = sorted((weight for (weight,) in semigroups(genus=12).rows("weight")), reverse=True)
    assert [int(row[-1]) for row in page.table("#results")[1:]] == weights[:50]


def test_large_searches_answer_or_show_progress(page):
    search(page, "genus=40 is_symmetric")
    assert page.texts("#found") == ["53,629 semigroups"]
    search(page, "genus=40")
    assert page.texts("#found") == ["774,614,284 semigroups"]
    page.script("location.hash = '#search=genus%3D60%20is_buchweitz'")
    wait_until(page.find("#meter").is_displayed)
    page.press("Stop")
    assert wait_until(lambda: page.texts("#results .warning")) == ["Stopped. Not all is shown."]


@pytest.mark.parametrize("column", ["type", "elasticity_fraction", "delta_set", "is_free"])
def test_each_bar_leads_to_its_semigroups(page, column):
    search(page, f"genus=7 is_med=0 x={column}")
    links = page.script(
        "return [...document.querySelectorAll('#groups a')].map(a => [a.hash, a.text])"
    )
    assert len(links) == len(semigroups(genus=7, is_med=False).tally(column))
    for address, caption in links[:4]:
        page.follow(address)
        assert page.texts("#found") == [caption.split(": ")[1]]


def test_a_scatter_has_its_inequalities_and_a_point_can_be_clicked(page):
    search(page, "genus=1..9 x=genus y=frobenius")
    assert sorted(page.texts("#facets li")) == ["F≤2\u2009g−1", "g≤9", "g≤F"]
    search(page, "genus=1 x=genus y=frobenius")
    canvas = page.find("canvas")
    point = page.script(
        """const [canvas] = arguments, {width, height} = canvas;
           const {data} = canvas.getContext("2d").getImageData(0, 0, width, height);
           const isAccent = (red, i) => i % 4 === 0 && red === 0x1f && data[i + 3] === 255;
           const at = data.findIndex(isAccent) / 4;
           return [at % width - width / 2, Math.floor(at / width) + 4 - height / 2]""",
        canvas,
    )
    ActionChains(page.browser).move_to_element_with_offset(
        canvas, *map(int, point)
    ).click().perform()
    wait_until(lambda: page.texts("#results table"))
    assert found(page) == ["2,3"]


def test_the_catalog_is_searched_exactly(page):
    search(page, "in=catalog")
    assert "no catalog yet" in page.texts("#results .error")[0]
    a = 10**20
    page.read("mine.txt", f"<3,5>\n<2,{a + 3}>\n<2,{a + 1}>\n<2,{a - 1}>")
    search(page, f"in=catalog frobenius={a - 2}.. order=-conductor")
    assert found(page) == [f"2,{a + 3}", f"2,{a + 1}"]
    search(page, "in=catalog x=embedding_dimension")
    assert page.texts("#groups a") == ["2: 4 semigroups"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("type=2", "infinitely many"),
        ("genus=five", "Genus: write a number"),
        ("genus=5..3", "is empty"),
        ("genus=3 order=1;DROP", "no invariant"),
        ("genus=3 med_closure=');--", "in the condition on med_closure"),
    ],
)
def test_mistakes_are_named(page, text, cause):
    search(page, text)
    assert cause in page.texts("#results .error")[0]
