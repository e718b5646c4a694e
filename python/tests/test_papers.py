"""Pictures and tables for a paper. pdflatex must take them as they are."""

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from sqlite_semigroup import Semigroup
from support import fails, sql, succeeds

KINDS = "integers", "apery", "kunz", "med_steps", "oversemigroups", "tree", "factorizations"


@pytest.mark.parametrize("kind", KINDS)
def test_draw_writes_an_svg(kind):
    succeeds("draw", "5,7,9", "--kind", kind, "--output", "s.svg")
    assert Path("s.svg").read_text("utf-8") == Semigroup(5, 7, 9).svg(kind) + "\n"
    assert ElementTree.parse("s.svg").getroot().tag == "{http://www.w3.org/2000/svg}svg"


def test_draw_names_mistakes_and_keeps_a_file():
    succeeds("draw", 6, 9, 20, "--kind", "factorizations", "--element", 60, "--output", "g.dot")
    assert "(10, 0, 0)" in Path("g.dot").read_text("utf-8")
    assert "--overwrite" in fails("draw", "3,5", "--output", "g.dot")
    assert "must end in" in fails("draw", "3,5", "--output", "s.png")
    assert "choose 'integers', 'apery'" in fails("draw", "3,5", "--kind", "x", "--output", "s.svg")
    assert not Path("s.svg").exists()


def test_query_saves_a_picture_as_it_is():
    succeeds("query", "SELECT semigroup_svg('3,5')", "--output", "s.svg")
    succeeds("query", "SELECT semigroup_tikz('3,5')", "--output", "s.tex")
    assert Path("s.svg").read_text("utf-8") == Semigroup(3, 5).svg() + "\n"
    assert Path("s.tex").read_text("utf-8") == Semigroup(3, 5).tikz() + "\n"
    assert "one value" in fails(
        "query", "SELECT svg FROM semigroups WHERE genus = 2", "--output", "t.svg"
    )


def test_a_table_has_symbols_ticks_and_few_digits():
    query = "SELECT gens, frobenius, is_arf, is_free, elasticity, 3.14159 AS x"
    query += " FROM semigroup_info('7,24,33')"
    assert succeeds("query", query, "--format", "latex").splitlines()[1:6] == [
        r"\begin{tabular}{lrccrr}",
        r"\hline",
        r"$S$ & $F$ & Arf & Free & $\rho$ & x \\",
        r"\hline",
        r"$\langle 7,24,33 \rangle$ & 74 & -- & -- & 4.714 & 3.14159 \\",
    ]


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_pdflatex_takes_every_picture_and_heading():
    for kind in KINDS:
        succeeds("draw", "5,7,9", "--kind", kind, "--output", f"{kind}.tex")
    ((diagram,),) = sql(
        ":memory:", "SELECT implications_tikz('SELECT gens FROM semigroups WHERE genus < 9')"
    )
    Path("implications.tex").write_text(diagram, "utf-8")
    Path("wide.tex").write_text(Semigroup(31, 33, 37).tikz(), "utf-8")
    succeeds("search", "genus=7", "is_med", "--output", "table.tex")
    columns = (
        "SELECT group_concat(column_name) FROM semigroup_functions WHERE result_kind <> 'text'"
    )
    succeeds(
        "search", "gens=3,7,8", "--columns", sql(":memory:", columns)[0][0], "--output", "all.tex"
    )
    inputs = "".join(
        f"\\noindent\\input{{{name}}}\n\n" for name in (*KINDS, "implications", "wide", "table")
    )
    Path("paper.tex").write_text(
        r"\documentclass{article}\usepackage{tikz}\begin{document}"
        rf"{inputs}\setbox0\hbox{{\input{{all}}}}\end{{document}}"
    )
    run = subprocess.run(
        ["pdflatex", "-halt-on-error", "paper.tex"],
        capture_output=True,
        text=True,
        stdin=subprocess.DEVNULL,
    )
    assert run.returncode == 0, run.stdout
    assert "Overfull" not in run.stdout
