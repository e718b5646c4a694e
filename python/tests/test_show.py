"""`show`, for semigroups of every size."""

import re

from support import fails, sql, succeeds


def shown(*gens):
    output = succeeds("show", *gens)
    return output, dict(re.findall(r"^(\w+)  +(.*)$", output, re.MULTILINE))


def test_invariants_diagram_and_steps():
    output, values = shown(17, 4, 7)
    assert output.startswith("S = <4,7,17>\n")
    assert (values["frobenius"], values["is_med"]) == ("13", "no")
    assert sql(":memory:", "SELECT semigroup_diagram('4,7,17')")[0][0].rstrip("\n") in output
    assert output.endswith("<4,7,10>  adds 13\n  3  <4,7,10,13>  is MED\n")


def test_a_large_semigroup_keeps_its_invariants():
    a, b = 10**30 + 1, 10**30 + 3
    output, values = shown(f"{a},{b}")
    assert values["frobenius"] == str(a * b - a - b)
    assert values["med_closure"].startswith("not shown")
    assert "Diagram\nnot shown" in output


def test_a_long_list_says_that_it_is_shortened():
    assert "(100 in all)" in shown("[100..199]")[1]["med_closure"]


def test_a_bad_semigroup():
    assert "gcd 2" in fails("show", "4,6")
    assert "UTF-8" in fails("show", "3,\udcff")
