"""Every function, on arguments whose sizes a 32-bit size_t would take for small ones."""

import itertools
import random
import re
import subprocess

from page import BUILD, native

W = 2**32
ARGUMENTS = {
    "semigroup": [
        *("3,5", "7,24,33", "65537,65539", f"2,{2 * W + 5}", f"3,{3 * W + 4}", f"6,9,{W + 1}"),
        *(f"3,{3 * W + 4},{3 * W + 5}", f"4,6,{2 * W + 5}", f"4,{W + 3},{W + 5},{W + 6}"),
        *(f"{m},{m + 1}" for m in (W // 8 + 1, W // 2 + 1, W, W + 3)),
        *(f"{W + 2},{W + 3},{W + 4}", f"{W + 3},{W + 4},{W + 9},{3 * W + 7}"),
    ],
    "affine": [
        *("[[0,2],[0,3],[1,0],[1,1]]", f"[[0,2],[0,{W + 3}],[1,0],[1,1]]", f"[[{W},1],[1,{W}]]"),
        f"[[{W + 1},0],[{W + 2},0],[0,1],[1,1]]",
    ],
    "matrix": ["[[0,1]]", f"[[0,{W + 1}]]", f"[[{W + 1},-3]]", f"[[1,{W + 2},-{W + 1}]]"],
    "integer": [1, 2, 3, 5, 24, 1 - W, W // 8 + 2, W // 2 + 3, W, W + 1, W + 3, W + 5, 15 * W + 30],
    "list": [
        *("0,1", "0,2", "1,1,-1", f"{W + 2}", f"0,{W + 1}", f"3,{W + 1}", f"1,2,{W + 4}"),
        *(f"{W + 3},{W + 4}", f"0,{W + 3},{W + 4}", f"0,{3 * W + 1},{3 * W + 2}"),
    ],
}
# The limit on steps ends the few calls that are long, and does not depend on the clock.
START = f""".load {BUILD}/semigroup
SELECT semigroup_config('memory_limit', 3000000), semigroup_config('threads', 1);
.progress 200 --limit 12 --quiet --reset
"""


def queries():
    chooser = random.Random(1)
    functions = "SELECT name, kind, arguments, argument_kinds FROM semigroup_functions"
    for name, kind, arguments, kinds in native(functions):
        pools = [ARGUMENTS.get(one) for one in (kinds or "").split()]
        if not pools or None in pools:
            continue
        for count in sorted({len(pools), arguments.split("[")[0].count(",") + 1}):
            every = list(itertools.product(*pools[:count]))
            for chosen in chooser.sample(every, min(len(every), 40)):
                call = f"{name}({', '.join(map(repr, chosen))})"
                if "scalar" in kind:
                    yield f"SELECT length(x), substr(x, -200) FROM (SELECT {call} AS x LIMIT 1)"
                if "table" in kind:
                    yield f"SELECT * FROM {call} LIMIT 4"


def outputs(shell, script):
    run = subprocess.run(
        [shell, "-batch", "-init", "/dev/null", ":memory:"],
        input=script,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    # Pointers are shorter in WebAssembly, so it holds fewer bytes.
    return re.sub(r"at least \d+ bytes", "at least some bytes", run.stdout).split("@@@\n")[1:]


def test_answers_and_errors_are_the_native_ones():
    asked = list(queries())
    script = START + "".join(f".print @@@\n{query};\n" for query in asked)
    both = outputs("sqlite3", script), outputs(BUILD / "wasm/bin/sqlite3", script)
    ended = [row for row in zip(asked, *both, strict=True) if "interrupted" not in "".join(row)]
    assert sum("error" not in expected for _, expected, _ in ended) > 2500
    assert [row for row in ended if row[1] != row[2]] == []
