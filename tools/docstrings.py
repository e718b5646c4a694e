"""A function's description and example, as they are in Python."""

import re
import textwrap
from fractions import Fraction
from typing import Any

from function_table import Extension, Function

# The sentences that only hold in SQL, and then the words that differ.
_OF_SQL = re.compile(r"hidden|Qualify|SELECT|WHERE|rows stream\.|connection's|columns read")
_WORDS = {
    "See the manual.": "",
    "One row, with a column for each function of a semigroup alone, under its name less any "
    "`semigroup_`": "The commonest invariants, as a named tuple",
    "a JSON array": "a list",
    "JSON arrays": "lists",
    ", as a REAL": "",
    "NULL": "None",
    "The rows stream, and": "The rows",
    "The rows stream, in": "The rows come in",
}
_LONGEST_ANSWER = 200


def description(function: Function) -> str:
    text = re.sub(r"\[([^][]*)]\([^()]*\.md\)", r"\1", function.description)
    text = " ".join(s for s in re.split(r"(?<=[.]) (?=[A-Z`])", text) if not _OF_SQL.search(s))
    for old, new in _WORDS.items():
        text = text.replace(old, new)
    return text.strip()


def shown(kind: str, value: Any, over: str = "") -> str:
    """The repr of what a method gives for this value of SQL."""
    spaced = str(value).replace(",", ", ")
    if value is None:
        return "None"
    match kind.rstrip("?"):
        case "semigroup" if "…" in spaced:
            return f"Semigroup({value!r})"
        case "semigroup":
            return f"Semigroup({spaced})"
        case "affine":
            return f"AffineSemigroup({spaced})"
        case "ideal":
            return f"{over}.ideal({spaced})"
        case "boolean":
            return str(bool(value))
        case "list":
            return f"[{spaced.strip('[]')}]"
        case "fraction":
            return repr(Fraction(value))
        case "text" | "real" | "any":
            return repr(value)
    return spaced


def example(
    extension: Extension, function: Function, called: Function, gives: str | None, owner: str
) -> list[str]:
    """`gives` is the kind of the result in Python, and `owner` the class, if it is a method."""
    call = f"{called.name}({function.example_arguments()})"
    (given,) = extension.rows(f"SELECT {function.example_arguments()}")
    texts = [shown(kind, value) for kind, value in zip(function.takes.split(), given, strict=False)]
    over, start = texts[0], ""
    if owner == "Ideal" and len(texts) == 1:
        texts.append(shown("list", given[0]))  # the maximal ideal, which is the default
    if owner == "Ideal":
        start = f"{texts.pop(0)}.ideal({texts.pop(0)[1:-1]})."
    elif owner:
        start = f"{texts.pop(0) if function.takes.startswith(('semigroup', 'affine')) else owner}."
    name = short_name(function.name, owner)
    asked = f"{start}{name}({', '.join(texts)})"
    if gives:
        answer = shown(gives, extension.rows(f"SELECT {call}")[0][0], over)
    else:
        (row,) = extension.rows(f"SELECT {', '.join(function.exact_columns)} FROM {call} LIMIT 1")
        kinds = function.column_kinds()
        if owner == "Ideal":
            kinds = dict.fromkeys(kinds, "ideal")
        cells = [shown(kind, value, over) for kind, value in zip(kinds.values(), row, strict=True)]
        fields = ", ".join(f"{name}={cell}" for name, cell in zip(kinds, cells, strict=True))
        answer = cells[0] if len(cells) == 1 else f"{function.row_class}({fields})"
        asked = asked if function.is_record else f"next({asked})"
    return [f">>> {asked}", answer if len(answer) < _LONGEST_ANSWER else f"{answer[:72]}..."]


def short_name(name: str, owner: str) -> str:
    if owner == "Ideal":
        return name.removeprefix("ideal_").removesuffix("_ideal")
    return name.removeprefix("semigroup_").removeprefix("affine_") if owner else name


def lines(text: str, sample: list[str]) -> list[str]:
    wrapped = textwrap.wrap(text, 88, break_on_hyphens=False)
    body = [line.replace("\\", "\\\\").replace('"""', '\\"""') for line in (*wrapped, "", *sample)]
    return [f'"""{body[0]}', *body[1:], '"""']
