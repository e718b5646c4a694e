"""Searches with no SQL, in Python and by the command, against filtering in Python."""

import json
import sqlite3
from collections import Counter
from fractions import Fraction

import matplotlib
import pandas
import pytest

import sqlite_semigroup
from sqlite_semigroup import Catalog, Semigroup, guess_formula, semigroups, sharp_inequalities
from support import assert_ctrl_c_stops, fails, sql, succeeds

ALL = [
    Semigroup(gens) for (gens,) in sql(":memory:", "SELECT gens FROM semigroups WHERE genus < 10")
]
CASES = [
    ({"genus": 7}, "genus=7", lambda s: s.genus() == 7),
    ({"multiplicity": [3, 5]}, "multiplicity=3,5", lambda s: s.multiplicity() in (3, 5)),
    (
        {"type": range(2, 5), "is_med": False},
        "type=2..4 is_med=no",
        lambda s: 1 < s.type() < 5 and not s.is_med(),
    ),
    ({"frobenius": range(13, 2, -5)}, "frobenius=3,8,13", lambda s: s.frobenius() in (3, 8, 13)),
    ({"wilf_number": slice(9, None)}, "wilf_number>8", lambda s: s.wilf_number() > 8),
    ({"is_free": True, "is_arf": None}, "is_free", Semigroup.is_free),
    ({"elasticity": Fraction(7, 3)}, "elasticity=7/3", lambda s: s.elasticity() == Fraction(7, 3)),
    (
        {"med_closure": [11, 3, 7]},
        "med_closure=<11,3,7>",
        lambda s: s.med_closure().gens == (3, 7, 11),
    ),
    (
        {"pseudo_frobenius": {8, 4}},
        "pseudo_frobenius=4,8",
        lambda s: s.pseudo_frobenius() == [4, 8],
    ),
    (
        {"where": "depth = 4 OR genus = 1 -- deep"},
        "--where=(depth=4)or(genus=1)",
        lambda s: s.depth() == 4 or s.genus() == 1,
    ),
]


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    made = Catalog(tmp_path_factory.mktemp("searched") / "all.db")
    assert made.add(ALL[:9], semigroups(genus=range(10))) == len(ALL) == len(made)
    return made


@pytest.mark.parametrize(("conditions", "terms", "test"), CASES, ids=[case[1] for case in CASES])
def test_every_way_finds_the_same(catalog, conditions, terms, test):
    expected = list(filter(test, ALL))
    assert expected
    for search in semigroups(genus=range(10)).filter(**conditions), catalog.search(**conditions):
        found = list(search)
        assert sorted(found, key=ALL.index) == expected
        assert (search.count(), search.first(), bool(search)) == (len(expected), found[0], True)
        for column, value in (
            ("type", Semigroup.type),
            ("is_arf", Semigroup.is_arf),
            ("elasticity", Semigroup.elasticity),
            ("gaps", lambda s: tuple(s.gaps())),
            ("weight - genus", lambda s: s.weight() - s.genus()),
        ):
            assert repr(search.tally(column)) == repr(
                dict(sorted(Counter(map(value, expected)).items()))
            )
    for source in ["genus=..9"], ["--in", catalog.path]:
        rows = json.loads(succeeds("search", *source, *terms.split(), "--format", "json"))
        assert sorted((Semigroup(row["gens"]) for row in rows), key=ALL.index) == expected


def test_a_search_is_lazy_and_uses_its_conditions():
    assert semigroups(genus=40, is_symmetric=True).count() == 53629
    assert semigroups(genus=60).first().genus() == 60
    assert semigroups(frobenius=range(60, 70), multiplicity=34).count() > 2**25
    assert semigroups(genus=3, type=9).first() is None
    assert semigroups(genus=range(0)).count() == 0
    assert semigroups(genus=5, type=range(2, 5), is_arf=True).sql == (
        "SELECT gens FROM semigroups WHERE genus = 5 AND type >= 2 AND type <= 4 AND is_arf = 1"
    )


@pytest.mark.parametrize("call", ["count()", "first()", "tally('type')"])
def test_ctrl_c_stops_a_search(call):
    search = "semigroups(genus=70, where='catenary_degree < 0')"
    assert_ctrl_c_stops("", f"{search}.{call}", "semigroups(genus=4).count()")


@pytest.mark.parametrize(
    ("conditions", "error", "cause"),
    [
        ({"gneus": 4}, TypeError, "did you mean genus"),
        ({"genus": 4, "symmetric": True}, TypeError, "did you mean is_symmetric"),
        ({"genus": 2.5}, ValueError, "genus: 2.5 is not an integer"),
        ({"genus": 4, "is_arf": "no"}, TypeError, "True or False"),
        ({"genus": 4, "elasticity": 4 / 3}, TypeError, "a Fraction"),
        ({"is_arf": True}, ValueError, "upper bound"),
        (
            {"genus": 4, "where": "Genus(gens) > FrobeniusNumber(gens)"},
            ValueError,
            r"frobenius\(S\)",
        ),
    ],
)
def test_mistakes_are_named(conditions, error, cause):
    with pytest.raises(error, match=cause):
        list(semigroups(**conditions))


def test_a_frame_has_pythons_types():
    frame = semigroups(genus=range(3)).frame(
        "gens", "is_med", "elasticity", "selmer_bound", "genus + 1"
    )
    assert list(map(str, frame.dtypes)) == ["object", "bool", "object", "object", "int64"]
    assert frame.iloc[-1].tolist() == [Semigroup(2, 5), True, Fraction(5, 2), 9, 3]
    assert list(semigroups(genus=1).frame()) == list(Semigroup(2, 3).info()._fields)


def test_plots_show_the_tallies():
    matplotlib.use("agg")
    search = semigroups(genus=range(1, 9))
    assert [bar.get_height() for bar in search.plot("type").patches] == [
        *search.tally("type").values()
    ]
    ax = search.plot("genus", "frobenius")
    assert {*map(tuple, ax.collections[0].get_offsets())} == {*search.rows("genus", "frobenius")}
    assert "frobenius <= 2*genus - 1" in [text.get_text() for text in ax.get_legend().get_texts()]
    assert len(search.plot("elasticity", "type").collections) == 1
    with pytest.raises(TypeError, match="needs numbers"):
        search.plot("gaps", "type")


def test_discovery_is_exact():
    formula = guess_formula((n, n**9 * 10**30 // 2) for n in range(40))
    assert (formula.degree, formula(-3), formula.coefficients[0][0]) == (
        9,
        -(3**9) * 10**30 // 2,
        0,
    )
    assert guess_formula(pandas.Series({n: 2**n for n in range(30)})) is None
    frame = pandas.DataFrame({"it's": [0, 10**30], "b": ["x", "y"]})
    assert [each.coefficients for each in sharp_inequalities(frame, ["it's"])] == [
        [-1, 10**30],
        [1, 0],
    ]
    assert sqlite_semigroup.count_by_genus(10**30 * 3, 3) == 10**30 + 1


def test_a_catalog_keeps_large_values_exact(db):
    catalog, a = Catalog(db), 10**20
    large = [Semigroup(2, a + 1), Semigroup(2, a + 3)]
    assert catalog.add(large, "3,5", (5, 3)) == 3
    assert (
        list(catalog.search(frobenius=a + 1))
        == list(catalog.search(conductor=range(a + 1, 2 * a)))
        == large[1:]
    )
    assert catalog.search().frame("frobenius")["frobenius"].tolist() == [a - 1, a + 1, 7]
    assert catalog.search().tally("frobenius") == {7: 1, a - 1: 1, a + 1: 1}
    assert (Semigroup(3, 5) in catalog, [2, 3] in catalog) == (True, False)


def test_a_catalog_imports_and_exports(db, tmp_path):
    (tmp_path / "mine.csv").write_text('gens,note\n"3,5",first\n"4,6",slip\n"2,7",second\n')
    catalog = Catalog(db)
    summary = catalog.import_file("mine.csv")
    assert (summary.added, summary.rejected, summary.errors[0][0]) == (2, 1, 3)
    assert catalog.import_file(tmp_path / "mine.csv").known
    assert catalog.export("out.json", where="genus = 4", columns=["note"]) == 1
    assert json.loads((tmp_path / "out.json").read_text()) == [{"gens": "3,5", "note": "first"}]
    with pytest.raises(ValueError, match="overwrite=True"):
        catalog.export("out.json")
    with pytest.raises(FileNotFoundError):
        catalog.import_file("absent.csv")
    with pytest.raises(ValueError, match="gcd 2"):
        catalog.add([2, 9], [4, 6])
    for semigroup in catalog:
        catalog.add(semigroup.med_closure())
    sql(
        db, "ALTER TABLE catalog ADD `my note`; UPDATE catalog SET `my note` = 'it''s' WHERE id = 2"
    )
    assert catalog.search(**{"my note": "it's"}).rows("gens", "my note") == [
        (Semigroup(2, 7), "it's")
    ]
    assert len(catalog) == 3


def test_connect_gives_advice():
    with pytest.raises(sqlite3.OperationalError, match="with the generators in quotes"):
        sqlite_semigroup.connect().execute("SELECT frobenius(7, 24, 33)")


def test_the_command_counts_and_tallies(tmp_path):
    assert succeeds("search", "genus=45", "--count") == "8888486816\n"
    assert succeeds("search", "genus=4", "--tally", "type", "--format", "csv").split() == [
        *("type,count", "1,3", "2,2", "3,1", "4,1")
    ]
    succeeds(
        "search", "genus=2", "--columns", "apery(gens, 5),depth", "--limit", 1, "--output", "a.json"
    )
    assert json.loads((tmp_path / "a.json").read_text()) == [
        {"gens": "3,4,5", "apery(gens, 5)": "0,6,7,3,4", "depth": 1}
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gneus=4"], "did you mean genus"),
        (["genus"], "needs a value"),
        (["genus=5..3"], "is empty"),
        (["genus=3;"], "not an integer"),
        (["genus=3", "is_arf=maybe"], "True or False"),
        (["genus=3", "--columns", "typ"], "did you mean type"),
        (["type=2"], "upper bound"),
    ],
)
def test_the_commands_mistakes_are_named(arguments, cause):
    assert cause in fails("search", *arguments)


def test_own_columns_keep_their_values_whatever_their_names():
    catalog = Catalog("own.db")
    catalog.add([3, 5])
    for name, value in ("is_free", "no"), ("elasticity", "high"), ("note", "007"):
        sql("own.db", f"ALTER TABLE catalog ADD {name} DEFAULT '{value}'")
    assert catalog.search(elasticity="high").rows("is_free", "elasticity") == [("no", "high")]
    assert succeeds("search", "--in", "own.db", "is_free=no", "note=007", "--count") == "1\n"


def test_membership_needs_no_walk():
    assert Semigroup(2, 201) in semigroups(genus=100)
    assert Semigroup(2, 3) not in semigroups(genus=100)
