"""Prints sqlite_semigroup/methods.py, from the function table of the extension at the given path.

    python3 tools/generate_methods.py build/semigroup

A function whose first argument is a semigroup becomes a method, and any other that gives a
semigroup becomes a static method. It reads through the sqlite3 shell, so any Python can run it.
"""

import json
import keyword
import re
import subprocess
import sys
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass

# For each kind of signature.h: the Python type, and the function that converts it.
ARGUMENTS = {
    "semigroup": ("Generators", "write_semigroup"),
    "integer": ("values.Integer", "values.write_integer"),
    "list": ("values.Integers", "values.write_list"),
    "text": ("str", "values.write_text"),
    "any": ("Generators", "write_any"),
}
RESULTS = {
    "semigroup": ("Semigroup", "Semigroup._of"),
    "integer": ("int", "values.read_integer"),
    "boolean": ("bool", "bool"),
    "real": ("float", "float"),
    "list": ("list[int]", "values.read_list"),
    "array": ("list[int]", "values.read_list"),
    "matrix": ("list[list[int]]", "values.read_matrix"),
    "text": ("str", "str"),
}
# The constructor, a function for SQL, which cannot catch an error, and one for catalogs.
LEFT_OUT = ("semigroup", "semigroup_try", "semigroup_stored")
# What the body of a method refers to, and so no parameter may hide.
IN_USE = ("Semigroup", "bool", "float", "row", "scalar", "self", "str", "table", "values")

QUERY = """
SELECT json_group_array(json_object(
  'name', name, 'kind', kind, 'arguments', arguments, 'description', description,
  'takes', argument_kinds, 'gives', result_kind, 'texts', coalesce(text_kinds, ''),
  'columns', json((SELECT json_group_array(json_array(name, type)) FROM pragma_table_info(f.name))),
  'hidden', json((SELECT json_group_array(name) FROM pragma_table_xinfo(f.name) WHERE hidden))
)) FROM semigroup_functions AS f
"""

HEAD = '''\
"""The class `Semigroup`. `make docs` generates this file from the function table: do not edit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sqlite_semigroup import values
from sqlite_semigroup.base import Base, Generators, write_any, write_semigroup
from sqlite_semigroup.calls import scalar, table
'''

CLASS = '''

class Semigroup(Base):
    """A numerical semigroup S, from its generators: Semigroup(7, 24, 33).

    They may also be one list, set, range or array, or text such as "<7, 24, 33>". Each SQL function
    of a semigroup is a method, with or without its prefix `semigroup_`. Bad input, and input past
    a limit, raises ValueError.
    """

    __slots__ = ()
    __module__ = "sqlite_semigroup"'''


@dataclass
class Function:
    name: str
    kind: str
    arguments: str
    description: str
    takes: str
    gives: str | None  # None for a table with no scalar form
    texts: str
    columns: list[tuple[str, str]]
    hidden: list[str]

    @property
    def is_method(self) -> bool:
        return self.takes.startswith("semigroup")

    @property
    def is_wanted(self) -> bool:
        plain = self.kind != "aggregate" and self.name not in LEFT_OUT
        return plain and (self.is_method or self.gives == "semigroup")

    @property
    def row_class(self) -> str:
        return self.name.title().replace("_", "") + "Row"

    def column_kinds(self) -> dict[str, str]:
        texts = self.texts.split()
        return {
            python_name(name): texts.pop(0)
            if declared == "TEXT"
            else ("real" if declared == "REAL" else "boolean" if name[:3] == "is_" else "integer")
            for name, declared in self.columns
        }


def python_name(name: str) -> str:
    return f"{name}_" if keyword.iskeyword(name) else name


def result_type(kind: str) -> str:
    return RESULTS[kind.rstrip("?")][0] + (" | None" if kind.endswith("?") else "")


def read(kind: str, value: str) -> str:
    converted = f"{RESULTS[kind.rstrip('?')][1]}({value})"
    return f"None if {value} is None else {converted}" if kind.endswith("?") else converted


def parameters(function: Function) -> Iterator[tuple[str, str]]:
    """The declaration of each, and the expression that is passed for it."""
    words = re.findall(r"\w+", function.arguments)
    names = [f"{word}_" if word in IN_USE else python_name(word) for word in words]
    required = len(re.findall(r"\w+", function.arguments.partition("[")[0]))
    kinds = function.takes.split()
    if len(names) != len(kinds):
        sys.exit(f"{function.name}({function.arguments}) must name its {len(kinds)} arguments")
    for index, (name, kind) in enumerate(zip(names, kinds, strict=True)):
        annotation, write = ARGUMENTS[kind]
        if index == 0 and function.is_method:
            yield "self", "self._gens"
        elif index < required:
            yield f"{name}: {annotation}", f"{write}({name})"
        else:
            passed = f"None if {name} is None else {write}({name})"
            yield f"{name}: {annotation} | None = None", passed


def body(function: Function, call: str) -> tuple[str, list[str]]:
    """The type of the result, and the statements."""
    if kind := function.gives:
        if kind.endswith("?"):
            return result_type(kind), [f"value = scalar({call})", f"return {read(kind, 'value')}"]
        return result_type(kind), [f"return {read(kind, f'scalar({call})')}"]
    names = [name for name, _ in function.columns]
    exact = [f"exact_{name}" if f"exact_{name}" in function.hidden else name for name in names]
    if exact != names:
        call += f', columns="{", ".join(exact)}"'
    kinds = list(function.column_kinds().values())
    cells = [read(kind, f"row[{index}]") for index, kind in enumerate(kinds)]
    if len(kinds) == 1:
        statement = f"return ({cells[0]} for row in table({call}))"
        return f"Iterator[{result_type(kinds[0])}]", [statement]
    lines = [f"    {function.row_class}(", *(f"        {cell}," for cell in cells), "    )"]
    lines = ["return (", *lines, f"    for row in table({call})", ")"]
    return f"Iterator[{function.row_class}]", lines


def method(function: Function, taken: set[str]) -> Iterator[str]:
    declared, passed = zip(*parameters(function), strict=True)
    result, statements = body(function, ", ".join((f'"{function.name}"', *passed)))
    text = function.description.replace("\\", "\\\\").replace('"', '\\"').replace("NULL", "None")
    yield ""
    if not function.is_method:
        yield "@staticmethod"
    yield f"def {function.name}({', '.join(declared)}) -> {result}:"
    for line in *textwrap.wrap(f'"""{text}"""', 92, break_on_hyphens=False), *statements:
        yield f"    {line}"
    if (short := python_name(function.name.removeprefix("semigroup_"))) not in taken:
        yield from ("", f"{short} = {function.name}")


def row_class(function: Function) -> Iterator[str]:
    yield f"\n\nclass {function.row_class}(NamedTuple):"
    for name, kind in function.column_kinds().items():
        hides_a_method = "  # type: ignore[assignment]" if hasattr(tuple, name) else ""
        yield f"    {name}: {result_type(kind)}{hides_a_method}"


def module(functions: list[Function]) -> Iterator[str]:
    yield HEAD
    yield "TABLES = ("
    yield from (f'    "{function.name}",' for function in functions if "table" in function.kind)
    yield ")"
    wanted = [function for function in functions if function.is_wanted]
    for function in wanted:
        if not function.gives and len(function.columns) > 1:
            yield from row_class(function)
    yield CLASS
    taken = {function.name for function in wanted}
    for function in wanted:
        yield from (f"    {line}".rstrip() for line in method(function, taken))


def main(extension: str) -> None:
    shell = ["sqlite3", "-bail", "-batch", "-init", "/dev/null", ":memory:"]
    rows = json.loads(subprocess.check_output([*shell, f".load '{extension}'", QUERY]))
    lines = module([Function(**row) for row in rows])
    sys.stdout.buffer.write("".join(f"{line}\n" for line in lines).encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
