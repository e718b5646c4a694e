"""The panel of one semigroup."""

import pytest
from page import HARD, native, wait_until
from selenium.webdriver import Keys


def as_shown(kind, value):
    if kind == "boolean":
        return "yes" if value else "no"
    text = f"{value:.6g}" if isinstance(value, float) else str(value).replace(",", ", ")
    return f"⟨{text}⟩" if kind == "semigroup" else text or "none"


def test_every_invariant_is_the_extensions(page):
    assert (page.facts()["frobenius"], page.facts()["tame_degree"]) == ("74", "compute")
    page.press("Compute all")
    page.settle()
    facts = page.facts()
    assert facts.pop("med_generators").startswith("no value")
    assert facts.pop("arf_generators").startswith("no value")
    assert facts == {
        name: as_shown(kind, native(f"SELECT {name} FROM semigroup_info('7,24,33')")[0][0])
        for name, kind in native(
            "SELECT column_name, result_kind FROM semigroup_functions WHERE result_kind <> 'text' "
            "AND column_name NOT IN ('gens', 'elasticity', 'med_generators', 'arf_generators')"
        )
    }
    assert "the number of gaps" in page.texts("[data-column=genus] dt")[0]
    assert page.texts("#relations li") == ["66=6⋅7+24=2⋅33", "96=9⋅7+33=4⋅24", "105=15⋅7=3⋅24+33"]
    assert page.texts("#steps li") == [
        "⟨7, 24, 33⟩ adds 41, 50, 65, 74",
        "⟨7, 24, 33, 41, 50⟩ adds 58, 67",
        "⟨7, 24, 33, 41, 50, 58, 67⟩ is the MED closure",
    ]


def test_the_picture_is_the_extensions(page):
    page.show(r"$\langle 20, 9, 6, 15 \rangle$")
    assert page.texts("#gens-output h2") == ["S = ⟨6, 9, 20⟩"]
    assert page.facts()["is_symmetric"] == "yes"
    ((drawing,),) = native("SELECT semigroup_svg('6,9,20')")
    assert page.download("Download SVG").read_text() == drawing


def test_the_natural_numbers(page):
    page.show("1")
    facts = page.facts()
    assert (facts["frobenius"], facts["gaps"]) == ("-1", "none")
    assert page.texts("#steps li") == ["⟨1⟩ is the MED closure"]


@pytest.mark.parametrize("a", [2**32 + 5, 10**40 + 1])
def test_large_generators_are_exact(page, a):
    b = a + 2
    page.show(f"{a}, {b}")
    facts = page.facts()
    assert facts["frobenius"] == str(a * b - a - b)
    assert facts["genus"] == str((a - 1) * (b - 1) // 2)
    assert facts["gaps"] == "compute"
    assert (facts["is_med"], facts["is_symmetric"]) == ("no", "yes")
    assert page.texts(".figure")[0].startswith("Not shown: the picture")


def test_an_answer_past_a_limit_leaves_the_others(page):
    gens = "4294967311,4294967357,9000000001,12345678901"
    page.show(gens)
    page.press("Compute all")
    page.settle()
    facts = page.facts()
    assert facts["weight"].startswith("no value")
    assert "as large as the multiplicity" in facts["weight"]
    assert facts["wilf_number"] == str(native("SELECT wilf_number(?)", gens)[0][0])


def test_a_long_list_says_that_it_is_folded(page):
    page.show("40, 41")
    ((gaps,),) = native("SELECT replace(gaps('40,41'), ',', ', ')")
    assert page.facts()["gaps"].endswith(f"… show all {len(gaps):,} characters")
    page.find("[data-column=gaps] button").send_keys(Keys.ENTER)
    assert page.facts()["gaps"] == gaps


@pytest.mark.parametrize(("typed", "cause"), [("4, 6", "gcd 2"), ("<b>3</b>", "'<b>3</b>'")])
def test_bad_input_gives_its_cause_and_no_old_answer(page, typed, cause):
    page.show(typed)
    assert cause in page.texts("#gens-output .error")[0]
    assert page.facts() == {}


def test_each_suggestion_is_a_semigroup(page):
    links = page.script("return [...document.querySelectorAll('.tries a')].map(a => a.hash)")
    genera = []
    for link in links:
        page.follow(link)
        genera.append(page.facts()["genus"])
    assert genera[:3] == ["22", "8", "43"]


def test_the_address_holds_it_and_back_returns(page):
    page.show("{0, 4, 6, →}")
    address = page.browser.current_url
    page.show("3, 5")
    page.browser.back()
    wait_until(lambda: page.texts("#gens-output h2") == ["S = ⟨4, 6, 7, 9⟩"])
    page.open(address)
    assert page.find("#gens").get_property("value") == "{0, 4, 6, →}"
    assert page.facts()["genus"] == "4"


def test_long_work_is_stopped_or_replaced(page):
    for end in ("Stop", "Show"):
        page.type("#gens", HARD)
        page.press("Show")
        wait_until(lambda: page.texts("#gens-output h2"))
        page.type("#gens", "3, 5")
        page.press(end)
        page.settle()
        stopped = ["Stopped. Not all is shown."] if end == "Stop" else []
        assert page.texts("#gens-output .warning") == stopped
    assert page.facts()["frobenius"] == "7"


def test_it_follows_typing(page):
    page.type("#gens", "")
    page.find("#gens").send_keys("5, 8, ")
    wait_until(lambda: page.facts().get("frobenius") == "27")
    page.find("#gens").send_keys("9")
    wait_until(lambda: page.facts().get("frobenius") == "12")
    assert page.find("#gens").get_property("value") == "5, 8, 9"


def test_links_lead_through_the_tree(page):
    page.show("3, 5, 7")
    assert page.texts("#parent a, #children a") == ["⟨3, 4, 5⟩", "⟨3, 7, 8⟩", "⟨3, 5⟩"]
    for place, gens in ("#children", "3, 7, 8"), ("[data-column=blowup]", "3, 4, 5"):
        page.script("arguments[0].click()", page.find(f"{place} a"))
        wait_until(lambda gens=gens: page.texts("#gens-output h2") == [f"S = ⟨{gens}⟩"])
        page.settle()


@pytest.mark.parametrize("gens", ["13, 17", "40, 41, 47"])
def test_a_wide_picture_is_whole(page, gens):
    page.show(gens)
    box = page.find(".figure .scroller")
    assert box.get_property("scrollWidth") == box.get_property("clientWidth")


def test_a_click_factors_an_integer(page):
    page.show("6, 9, 20")
    page.find('[data-integer="24"]').click()
    page.settle()
    assert page.texts("#factorizations .formula") == ["24=4⋅6", "24=6+2⋅9"]
    assert page.texts("#factorizations .node") == ["(4, 0, 0)", "(1, 2, 0)"]
    page.find("#integer").send_keys(Keys.BACKSPACE, "5")
    assert wait_until(lambda: page.texts("#factorizations p") == ["25 is not in S."])


def test_graphs_are_drawn_and_the_tree_unfolds(page):
    page.show("3, 5, 7")
    for label, nodes in ("Kunz", 3), ("MED steps", 1), ("Oversemigroups", 4), ("Tree", 3):
        page.press(label)
        page.settle()
        assert len(page.texts("#graph .node")) == nodes
    page.find("#graph .unfold").send_keys(Keys.ENTER)
    wait_until(lambda: page.texts("#graph a")[3:] == ["⟨3, 8, 10⟩", "⟨3, 7, 11⟩"])


def test_it_is_copied_in_each_form(page):
    page.script("navigator.clipboard.writeText = async text => { window.copied = text }")
    for label, text in (
        ("LaTeX", r"\langle 7, 24, 33 \rangle"),
        ("GAP", "NumericalSemigroup(7, 24, 33);"),
        ("Python", "Semigroup(7, 24, 33)"),
        ("TikZ", native("SELECT semigroup_tikz('7,24,33')")[0][0]),
    ):
        page.press(label)
        wait_until(lambda text=text: page.script("return window.copied") == text)


def test_what_the_gallery_says_is_so(page):
    page.tab("gallery")
    shown = [native("SELECT semigroup(?)", text)[0][0] for text in page.texts(".gallery a")]
    for gens, condition in zip(
        shown[1:6],
        (
            "is_buchweitz = 1",
            "eliahou_number < 0",
            "has_decreasing_hilbert_function = 1",
            "is_tangent_cone_cm = 0",
            "is_med = 1 AND is_arf = 0",
        ),
        strict=True,
    ):
        query = f"SELECT gens, genus FROM semigroups WHERE genus <= genus(?) AND {condition}"
        found = dict(native(query, gens))
        assert set(found.values()) == {found[gens]}
