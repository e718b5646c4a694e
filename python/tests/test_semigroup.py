"""`Semigroup` gives what SQL gives, in Python's types, and behaves as a Python value."""

import copy
import doctest
import inspect
import multiprocessing
import pickle
import re
import runpy
import subprocess
import sys
import typing
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction
from itertools import islice, takewhile
from pathlib import Path
from types import UnionType

import numpy
import pandas
import pytest
from IPython.core.formatters import DisplayFormatter

import sqlite_semigroup
from sqlite_semigroup import Semigroup, loadable_path, methods, semigroup_config
from support import PATIENCE, ROOT, assert_ctrl_c_stops, not_on_windows, only_on, sql, succeeds

S = Semigroup(7, 24, 33)
METHODS = sql(
    ":memory:",
    "SELECT name, example FROM semigroup_functions WHERE kind <> 'aggregate' "
    "AND name NOT IN ('semigroup', 'semigroup_try', 'semigroup_stored') "
    "AND (argument_kinds LIKE 'semigroup%' OR result_kind = 'semigroup')",
)


@only_on("linux", "the generator needs a sqlite3 shell that loads extensions")
def test_the_generated_file_is_current():
    command = [sys.executable, ROOT / "tools/generate_methods.py", loadable_path()]
    current = subprocess.check_output(command) == Path(methods.__file__).read_bytes()
    assert current, "`make docs` rewrites methods.py"


def test_the_generator_takes_every_kind_of_row(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools")
    generator = runpy.run_path(str(ROOT / "tools/generate_methods.py"))
    monkeypatch.setattr(generator["docstrings"], "example", lambda *_: [])
    arguments, takes = "S, lambda [, values [, calls]]", "semigroup any list integer"
    columns = [("count", "INTEGER"), ("from", "TEXT")]
    row = "semigroup_new", "table", arguments, 'A \\ and a ".', takes, None, "matrix", columns, []
    info = "semigroup_info", "table", "", "", "", None, "", [], []
    calls = []

    def table(*call, make, columns):
        calls.append(call)
        return [make(1, "[[1,-2],[],[3]]")]

    monkeypatch.setattr("sqlite_semigroup.calls.table", table)
    functions = [generator["Function"](*each) for each in (row, info)]
    module = {"__name__": __name__}
    exec("\n".join(generator["module"](None, functions)), module)
    semigroup = module["Semigroup"](3, 5)
    assert [row.from_ for row in semigroup.new(2, values_={4, 1})] == [[[1, -2], [], [3]]]
    list(semigroup.new(S))
    assert [call[2:] for call in calls] == [(2, "1,4", None), ("7,24,33", None, None)]


def has_type(value, hint):
    origin, inner = typing.get_origin(hint), typing.get_args(hint)
    if origin is UnionType:
        return any(has_type(value, option) for option in inner)
    if origin in (list, Iterator):
        return type(value) is list and all(has_type(item, *inner) for item in value)
    if issubclass(hint, tuple):
        fields = typing.get_type_hints(hint).values()
        return type(value) is hint and all(map(has_type, value, fields))
    return type(value) is hint


def as_in_sql(value):
    """Less the brackets, which only some of SQL's lists have."""
    if isinstance(value, list):
        return ",".join(map(as_in_sql, value))
    return re.sub(r"[][]", "", str(int(value) if isinstance(value, bool) else value))


@pytest.mark.parametrize(("name", "example"), METHODS, ids=[name for name, _ in METHODS])
def test_each_method_gives_what_sql_gives_in_the_type_it_declares(name, example):
    call = re.search(rf"\b{name}\(((?:[^()]|\([^()]*\))*)\)", example)
    (given,) = sql(":memory:", f"SELECT {call[1]}")
    method = getattr(Semigroup, name)
    is_static = "self" not in inspect.signature(method).parameters
    result = method(*given) if is_static else method(Semigroup(given[0]), *given[1:])
    hint = typing.get_type_hints(method)["return"]
    if name == "elasticity":
        call = [call[0].replace("(", "_fraction(", 1)]
    if isinstance(result, Iterator | tuple):
        result = result if isinstance(result, tuple) else list(result)
        listed = [result] if isinstance(result, tuple) else result
        rows = [row if isinstance(row, tuple) else (row,) for row in listed]
        expected = sql(":memory:", f"SELECT * FROM {call[0]}")
    else:
        rows, expected = [(result,)], sql(":memory:", f"SELECT {call[0]}")
    assert has_type(result, hint)
    assert rows
    assert [[*map(as_in_sql, row)] for row in rows] == [[*map(as_in_sql, row)] for row in expected]
    assert getattr(Semigroup, name.removeprefix("semigroup_")) is method


def test_some_answers():
    assert (S.frobenius(), S.type(), S.is_med()) == (74, 2, False)
    assert S.med_closure() == S.med_closure("saturation") == Semigroup(7, 24, 33, 41, 50, 58, 67)
    assert Semigroup(3, 5).gaps() == [1, 2, 4, 7]
    assert Semigroup(3, 5).apery(s=5) == [0, 6, 12, 3, 9]
    assert Semigroup.from_gaps({4, 2, 1}) == Semigroup(3, 5, 7)
    assert S.sum([5, 6]) == S.sum(Semigroup(5, 6)) == Semigroup(5, 6, 7)
    assert (Semigroup(1).gaps(), Semigroup(1).selmer_bound()) == ([], None)
    assert Semigroup.from_gaps([]) == Semigroup(1)


def test_mypy_sees_the_types(tmp_path):
    (tmp_path / "mine.py").write_text("""
import numpy
from sqlite_semigroup import Semigroup, connect
S = Semigroup(numpy.array([3, 5]))
reveal_type((S.type(), S.gaps(), S.is_med(), S.selmer_bound(), next(S.med_steps()).added))
reveal_type((Semigroup.from_gaps({1}).sum(S), S.oversemigroups()))
connect("my.db").execute("SELECT ?", [S]).fetchall()
S.frobenius() + "text"
""")
    command = [sys.executable, "-m", "mypy", "--strict", "mine.py"]
    output = subprocess.run(command, capture_output=True, text=True).stdout
    output = re.sub(r"\b(\w+\.)+(?!py)", "", output)
    assert "tuple[int, list[int], bool, int | None, list[int]]" in output
    assert "tuple[Semigroup, Iterator[Semigroup]]" in output
    assert re.findall(r":(\d+): error", output) == ["8"]


@pytest.mark.parametrize(
    "given",
    [
        [33, 7, 24, 31],
        (7, 24, 33),
        {7, 24, 33},
        iter([7, 24, 33]),
        "<7, 24, 33>",
        ["7", 24.0, Fraction(33), Decimal(14)],
        numpy.array([7, 24, 33], numpy.uint8),
        numpy.array([7.0, 24, 33]),
        pandas.Series([7, 24, 33], dtype="Int64"),
        S,
    ],
)
def test_ways_to_give_generators(given):
    assert Semigroup(given) == S


def test_other_ways_to_give_integers():
    assert Semigroup(range(4, 8)) == Semigroup(*numpy.arange(4, 8)) == Semigroup(4, 5, 6, 7)
    assert Semigroup(numpy.array(1)) == Semigroup(1)
    assert Semigroup(2, numpy.uint64(2**64 - 1)).frobenius() == 2**64 - 3
    assert S.denumerant(numpy.int16(168)) == S.denumerant("168") == 4


@pytest.mark.parametrize(
    ("given", "error", "cause"),
    [
        ([4, 6], ValueError, "gcd 2"),
        ([], ValueError, "no generators|empty"),
        ([-3, 5], ValueError, "negative"),
        ([3, 5.5], ValueError, "5.5 is not an integer"),
        ([3, float("nan")], ValueError, "not an integer"),
        ([3, float("inf")], ValueError, "not an integer"),
        ([3, 2.0**53], ValueError, "rounded"),
        (numpy.array([3, 2**24 + 1], numpy.float32), ValueError, "rounded"),
        ([3, "5,7"], ValueError, "not an integer"),
        ([2, 10**5000 + 1], ValueError, "digits"),
        ("3,5\0,7", ValueError, "semigroup: "),
        (None, TypeError, "not NoneType"),
        ([3, None], TypeError, "not NoneType"),
        ([3, 5j], TypeError, "not complex"),
        ([True, 3], TypeError, "not bool"),
        (numpy.array([True]), TypeError, "not bool"),
        ([[3, 5]], TypeError, "not list"),
        (b"3,5", TypeError, "not bytes"),
        ({3: 1, 5: 1}, TypeError, "not dict"),
        (pandas.DataFrame([[3, 5]]), TypeError, "2-dimensional DataFrame"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isprintable() else "",
)
def test_bad_generators(given, error, cause):
    with pytest.raises(error, match=cause):
        Semigroup(given)


def test_bad_arguments():
    with pytest.raises(ValueError, match=r"^apery: .*8"):
        S.apery(8)
    with pytest.raises(TypeError, match="not NoneType"):
        S.denumerant(None)
    with pytest.raises(TypeError, match="not int"):
        S.dot(1)
    with pytest.raises(ValueError, match="64 bits"):
        S.apery(10**30)


def test_integers_pass_pythons_limit_on_digits():
    a, b, limit = 10**1500 + 1, 10**1500 + 2, sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    try:
        large = Semigroup(a, b)
        assert large.minimal_generators() == [a, b]
        assert large.frobenius() == a * b - a - b
        assert large.frobenius() not in large
        assert 10**9000 in large
        assert pickle.loads(pickle.dumps(large)) == large
        assert len(repr(large)) == 3015
    finally:
        sys.set_int_max_str_digits(limit)


def test_it_is_a_value():
    assert [x for x in (-7, 0, 7.0, 7.5, 74, numpy.int8(75)) if x in S] == [0, 7, 75]
    assert {S, Semigroup(33, 24, 14, 7), Semigroup(2, 3)} == {S, Semigroup(2, 3)}
    assert S != "7,24,33"
    assert (str(S), repr(S)) == ("7,24,33", "Semigroup(7, 24, 33)")
    assert copy.deepcopy(S) == pickle.loads(pickle.dumps(S, 0)) == eval(repr(S)) == S
    assert pickle.loads(b"csqlite_semigroup\nSemigroup\n(V7,24,33\ntR.") == S
    with pytest.raises(AttributeError):
        S.name = "mine"
    with pytest.raises(ValueError, match="infinitely many"):
        list(S)
    with pytest.raises(TypeError, match="not Semigroup"):
        Semigroup.from_gaps(S)
    frame = pandas.DataFrame({"all": [S, S], "each": [S, Semigroup(1)]})
    assert (
        (frame["all"] == frame["each"]).tolist() == (frame["each"] == S).tolist() == [True, False]
    )


def test_operators_agree_with_sets():
    below = range(150)
    for T in Semigroup(1), Semigroup(5, 7), Semigroup(7, 12), S:
        ours, theirs = ({x for x in below if x in each} for each in (S, T))
        assert list(takewhile(below.__contains__, T)) == sorted(theirs) == T[: len(theirs)]
        assert {x for x in below if x in S & T} == ours & theirs
        assert {x for x in below if x in S + T} == {a + b for a in ours for b in theirs} & {*below}
        assert {x for x in range(50) if x in T / 3} == {x // 3 for x in theirs if x % 3 == 0}
        assert (S <= T, S < T, S >= T, S > T) == (
            ours <= theirs,
            ours < theirs,
            ours >= theirs,
            ours > theirs,
        )
    assert (S.gens, S[0], S[2], S[10**15]) == ((7, 24, 33), 0, 14, 10**15 + 42)
    for place in -1, slice(2, None):
        with pytest.raises(IndexError):
            S[place]
    with pytest.raises(TypeError):
        S + 1


def test_ideals_agree_with_sets():
    T, window = Semigroup(5, 7, 9), range(-30, 60)
    first, second = T.ideal(0, 2, 7), T.ideal([-1, 3])
    a, b = ({g + s for g in each.gens for s in T[:200]} for each in (first, second))
    for ideal, members in (
        (first + second, {x + y for x in a for y in b}),
        (first - second, {z for z in window if all(z + y in a for y in b if y < 90)}),
        (T - first, {z for z in window if all(z + y in T for y in a if y < 90)}),
        (2 * first, {x + y for x in a for y in a}),
        (first & second, a & b),
        (first | second, a | b),
        (3 + first, {x + 3 for x in a}),
    ):
        expected = [x for x in window if x in members]
        assert [x for x in window if x in ideal] == list(takewhile((60).__gt__, ideal)) == expected
    assert (first.gens, first.semigroup, first.conductor()) == ((0, 2), T, 14)
    assert first.sum(second) == first.ideal_sum(second) == first + second
    assert (T <= first, first <= T, first & second < first, T.ideal(0) == T) == (1, 0, 1, 1)  # noqa: SIM300
    assert pickle.loads(pickle.dumps(first)) == eval(repr(first)) == first
    with pytest.raises(ValueError, match="different semigroups"):
        first + S.ideal(0)


def test_an_unknown_method_gets_a_suggestion():
    with pytest.raises(AttributeError, match=r"did you mean frobenius\(\)"):
        S.FrobeniusNumber()
    assert not hasattr(S, "colour")


def test_the_docstrings_speak_python_and_their_examples_run():
    names = vars(sqlite_semigroup)
    owners = Semigroup, sqlite_semigroup.Ideal, sqlite_semigroup.Search
    documented = [names[name] for name in sqlite_semigroup.__all__]
    documented += {each for owner in owners for each in vars(owner).values() if callable(each)}
    runner, parser = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS), doctest.DocTestParser()
    for each in documented:
        text = inspect.getdoc(each) or ""
        runner.run(parser.get_doctest(text, dict(names), each.__name__, None, 0))
        if each.__module__ == methods.__name__:
            assert ">>>" in text
            is_json = each.__name__ in ("semigroup_json", "semigroup_graph")
            assert is_json or not re.search("JSON|hidden|SELECT|NULL|REAL", text)
    assert (runner.failures, runner.tries > 200) == (0, True)


def test_tables_stream_side_by_side():
    many = Semigroup(101, 103)
    first, second = many.oversemigroups(), many.oversemigroups()
    for one, other in islice(zip(first, second, strict=True), 50):
        assert one == other
        assert many.is_subsemigroup(one)


def genera(shift):
    return [Semigroup(n, n + shift * n + 1).genus() for n in range(2, 200)]


EXPECTED_GENERA = [[(n - 1) * (n + shift * n) // 2 for n in range(2, 200)] for shift in range(8)]


def test_rows_are_exact_past_64_bits():
    assert next(Semigroup(2, 3).factorizations(2 * 10**30)).length == 10**30
    assert next(Semigroup(3, 10**30).minimal_presentation()).element == 3 * 10**30


def test_threads():
    rows = S.factorizations(168)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(genera, range(8))) == EXPECTED_GENERA
        assert len(pool.submit(list, rows).result()) == 4


@pytest.mark.parametrize(
    "start", [pytest.param("fork", marks=not_on_windows("it has no fork")), "spawn"]
)
def test_processes(start):
    rows = S.factorizations(168)
    with multiprocessing.get_context(start).Pool(2) as pool:
        assert pool.map_async(genera, range(8)).get(PATIENCE) == EXPECTED_GENERA
        assert pool.apply(Semigroup.med_closure, [S]) == S.med_closure()
        assert pool.apply(copy.copy, [next(S.med_steps())]).gens == S
    assert len(list(rows)) == 4


HARD = [10**15 + 7 ** (n + 20) % 10**15 for n in range(14)]


@not_on_windows("it has no fork")
def test_forks_while_threads_are_busy():
    script = f"""
import os, signal, threading
from sqlite_semigroup import Semigroup

def short_calls():
    while True:
        list(Semigroup(7, 24, 33).factorizations(500))

for work in short_calls, short_calls, Semigroup({HARD}).frobenius:
    threading.Thread(target=work, daemon=True).start()
for _ in range(60):
    if not (child := os.fork()):
        signal.alarm(20)
        os._exit(Semigroup(3, 5).genus())
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 4
os._exit(0)
"""
    succeeds("-c", script, name="python")


def test_ctrl_c_stops_a_long_call():
    assert_ctrl_c_stops("", f"Semigroup({HARD}).frobenius()", "Semigroup(3, 5).frobenius()")


def test_the_settings():
    before = semigroup_config("memory_limit")
    with pytest.raises(ValueError, match="must be from 1"):
        semigroup_config("memory_limit", 0)
    assert semigroup_config("memory_limit", 100_000) == 100_000
    try:
        with ThreadPoolExecutor(1) as pool, pytest.raises(ValueError, match="memory_limit"):
            pool.submit(Semigroup(1000, 1001).gaps).result()
    finally:
        semigroup_config("memory_limit", before)
    assert len(Semigroup(1000, 1001).gaps()) == 499_500


def test_jupyter_draws_it_or_else_prints_it():
    shown = DisplayFormatter().format
    assert shown(S)[0] == {"text/plain": repr(S), "image/svg+xml": S.svg()}
    assert shown(Semigroup(1000, 1001))[0] == {"text/plain": "Semigroup(1000, 1001)"}
