"""Prints sqlite_semigroup/methods.py, from the function table of the extension at the given path.

    python3 tools/generate_methods.py build/semigroup

A function whose first argument is a semigroup becomes a method of Semigroup, and of Ideal too if
its second is an ideal. Any other that gives a semigroup becomes a static method, and one that takes
only numbers a function of the package. AffineSemigroup gets its methods in the same way.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass

import docstrings
from function_table import Extension, Function, python_name

# For each kind of signature.h: the Python type, and the function that converts it.
ARGUMENTS = {
    "semigroup": ("Generators", "write_semigroup"),
    "affine": ("Vectors", "write_vectors"),
    "matrix": ("Vectors", "write_vectors"),
    "integer": ("values.Integer", "values.write_integer"),
    "list": ("values.Integers", "values.write_list"),
    "text": ("str", "values.write_text"),
    "real": ("float", "values.write_real"),
    "ideal": ("IdealLike", "self._write"),
    "any": ("Generators", "write_any"),
}
RESULTS = {
    "semigroup": ("Semigroup", "Semigroup._of"),
    "affine": ("AffineSemigroup", "AffineSemigroup._of"),
    "integer": ("int", "values.read_integer"),
    "ideal": ("Ideal", "self._like"),
    "boolean": ("bool", "bool"),
    "real": ("float", "float"),
    "list": ("list[int]", "values.read_list"),
    "array": ("list[int]", "values.read_list"),
    "matrix": ("list[list[int]]", "values.read_matrix"),
    "text": ("str", "str"),
    "fraction": ("Fraction", "values.read_fraction"),
}
# The constructors, a function for SQL, which cannot catch an error, one for catalogs, and a table
# that needs a WHERE clause.
LEFT_OUT = (
    "semigroup",
    "affine_semigroup",
    "semigroup_try",
    "semigroup_stored",
    "generalized_semigroups",
)
# What the body of a method refers to, and so no parameter may hide.
IN_USE = ("Semigroup", "bool", "calls", "float", "self", "str", "values")

HEAD = '''\
"""The mathematics. `make docs` generates this file from the function table: do not edit."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from sqlite_semigroup import calls, values
from sqlite_semigroup.affine import AffineBase, Vectors, write_vectors
from sqlite_semigroup.base import Base, Generators, write_any, write_semigroup
from sqlite_semigroup.ideals import IdealBase, IdealLike
from sqlite_semigroup.invariant import Invariant
'''

CLASSES = {
    "Semigroup": '''

class Semigroup(Base):
    """A numerical semigroup S, from its generators: Semigroup(7, 24, 33).

    They may also be one list, set, range or array, or text such as "<7, 24, 33>". Bad input, and
    input past a limit, raises ValueError.

    >>> S, T = Semigroup(3, 5), Semigroup(2, 7)
    >>> S + T, S & T, S / 2
    (Semigroup(2, 3), Semigroup(6, 8, 9, 10, 11, 13), Semigroup(3, 4, 5))
    >>> S.gens, S[:5], 7 in S, S <= S + T
    ((3, 5), [0, 3, 5, 6, 8], False, True)
    """

    __slots__ = ()
    __module__ = "sqlite_semigroup"

    def ideal(self, first: IdealLike, /, *others: values.Integer) -> Ideal:
        """The relative ideal that these integers generate.

        >>> Semigroup(3, 5).ideal(0, 2, 5)
        Semigroup(3, 5).ideal(0, 2)
        """
        return Ideal(self, first, *others)''',
    "Ideal": '''

class Ideal(IdealBase):
    """A relative ideal I of a semigroup S, as `S.ideal(0, 2)` makes it.

    Beside an ideal, S stands for the ideal of 0, and an integer or a list for the one it generates.

    >>> S = Semigroup(3, 5)
    >>> I = S.ideal(0, 2)
    >>> (I + 1).gens, (2 * I).gens, (S - I).gens, (I & S.ideal(1)).gens, 4 in I
    ((1, 3), (0, 2, 4), (3, 10), (6, 7), False)
    """

    __slots__ = ()
    __module__ = "sqlite_semigroup"

    @property
    def semigroup(self) -> Semigroup:
        """The semigroup of which it is an ideal."""
        return Semigroup._of(self._over)''',
    "AffineSemigroup": '''

class AffineSemigroup(AffineBase):
    """The sums of some vectors of natural numbers, given one by one or as a list.

    >>> A = AffineSemigroup([0, 2], [0, 3], [1, 0], [1, 1], [2, 2])
    >>> A, (5, 1) in A, A.gaps()
    (AffineSemigroup([[0, 2], [0, 3], [1, 0], [1, 1]]), True, [[0, 1]])
    """

    __slots__ = ()
    __module__ = "sqlite_semigroup"''',
}


def result_type(kind: str) -> str:
    return RESULTS[kind.rstrip("?")][0] + (" | None" if kind.endswith("?") else "")


def read(kind: str, value: str) -> str:
    converted = f"{RESULTS[kind.rstrip('?')][1]}({value})"
    return f"None if {value} is None else {converted}" if kind.endswith("?") else converted


@dataclass
class Method:
    function: Function
    owner: str  # the class, or "" for the package
    called: Function  # its exact form, if it has one

    @property
    def bound(self) -> list[str]:
        """The first arguments, which the object gives."""
        if self.owner == "Ideal":
            return ["self._over", "self._gens"]
        return ["self._gens"] if self.function.takes.startswith(("semigroup", "affine")) else []

    @property
    def gives(self) -> str | None:
        """A list that has no table of its items is an ideal."""
        is_ideal = self.owner == "Ideal" and self.called.kind == "scalar"
        return "ideal" if is_ideal and self.called.gives == "list" else self.called.gives

    def parameters(self) -> Iterator[tuple[str, str]]:
        """The declaration of each, and the expression that is passed for it."""
        function = self.function
        words = re.findall(r"\w+", function.arguments)
        names = [f"{word}_" if word in IN_USE else python_name(word) for word in words]
        required = len(re.findall(r"\w+", function.arguments.partition("[")[0]))
        kinds = function.takes.split()
        if len(names) != len(kinds):
            sys.exit(f"{function.name}({function.arguments}) must name its {len(kinds)} arguments")
        for index, (name, kind) in list(enumerate(zip(names, kinds, strict=True)))[
            len(self.bound) :
        ]:
            annotation, write = ARGUMENTS[
                "ideal" if self.owner == "Ideal" and name == "J" else kind
            ]
            if index < required:
                yield f"{name}: {annotation}", f"{write}({name})"
            else:
                passed = f"None if {name} is None else {write}({name})"
                yield f"{name}: {annotation} | None = None", passed

    def body(self, passed: list[str]) -> tuple[str, list[str]]:
        """The type of the result, and the statements."""
        function, arguments = self.called, ", ".join(passed)
        if kind := self.gives:
            call = f'calls.scalar("{function.name}", {arguments})'
            if "None" not in arguments:
                query = f"SELECT {function.name}({','.join('?' * len(passed))})"
                call = f'calls.value("{query}", ({arguments},))'
            if kind.endswith("?"):
                return result_type(kind), [f"value = {call}", f"return {read(kind, 'value')}"]
            return result_type(kind), [f"return {read(kind, call)}"]
        kinds = ["ideal"] if self.owner == "Ideal" else list(function.column_kinds().values())
        row, make = result_type(kinds[0]), [f"    make={RESULTS[kinds[0]][1]},"]
        if len(kinds) > 1:
            cells = (f"        {read(kind, f'row[{index}]')}," for index, kind in enumerate(kinds))
            row = function.row_class
            make = [f"    make=lambda *row: {row}(", *cells, "    ),"]
        lines = [f'    "{function.name}",', f"    {arguments},", *make]
        lines = [
            "rows = calls.table(",
            *lines,
            f'    columns="{", ".join(function.exact_columns)}",',
            ")",
        ]
        if function.is_record:
            return row, [*lines, "(record,) = rows", "return record"]
        return f"Iterator[{row}]", [*lines, "return rows"]

    def lines(self, extension: Extension, taken: set[str]) -> Iterator[str]:
        name, pairs = self.function.name, list(self.parameters())
        declared = ["self"] * bool(self.bound) + [declaration for declaration, _ in pairs]
        result, statements = self.body([*self.bound, *(passed for _, passed in pairs)])
        sample = docstrings.example(extension, self.function, self.called, self.gives, self.owner)
        yield ""
        if self.owner and not self.bound:
            yield "@staticmethod"
        yield f"def {name}({', '.join(declared)}) -> {result}:"
        for line in *docstrings.lines(docstrings.description(self.function), sample), *statements:
            yield f"    {line}"
        if (short := python_name(docstrings.short_name(name, self.owner))) not in taken:
            yield from ("", f"{short} = {name}")


def owners(function: Function) -> list[str]:
    if function.kind == "aggregate" or function.name in LEFT_OUT:
        return []
    if re.match(r"S( \[)?, I\b", function.arguments) and function.topic == "Ideal":
        return ["Semigroup"] if function.gives == "semigroup" else ["Semigroup", "Ideal"]
    if function.takes.startswith("affine") or function.gives == "affine":
        return ["AffineSemigroup"]
    if function.takes.startswith("semigroup") or function.gives == "semigroup":
        return ["Semigroup"]
    kinds = set(function.takes.split())
    return (
        [""]
        if kinds and kinds <= {"integer", "list", "real"} and function.topic != "Arithmetic"
        else []
    )


def row_class(function: Function) -> Iterator[str]:
    yield f"\n\nclass {function.row_class}(NamedTuple):"
    for name, kind in function.column_kinds().items():
        hides_a_method = "  # type: ignore[assignment]" if hasattr(tuple, name) else ""
        yield f"    {name}: {result_type(kind)}{hides_a_method}"


def invariants(functions: dict[str, Function]) -> Iterator[str]:
    """In the order of the columns."""
    info = functions["semigroup_info"]
    visible = [name for name, _ in info.columns]
    by_column = {function.column: function for function in functions.values()}
    yield "INVARIANTS = {"
    for name in *visible, *info.hidden:
        if each := by_column.get(name):
            fields = each.name, str(each.gives).rstrip("?"), each.title, each.symbol
            flags = name in visible, f"exact_{name}" in info.hidden
            yield f"    {name!r}: Invariant{(*fields, *flags)},"
    yield "}"


def module(extension: Extension, functions: list[Function]) -> Iterator[str]:
    named = {function.name: function for function in functions if function.kind != "aggregate"}
    methods = [
        Method(function, owner, named.get(f"{function.name}_fraction", function))
        for function in functions
        for owner in owners(function)
    ]
    yield HEAD
    yield f"__all__ = {[*CLASSES, *(each.function.name for each in methods if not each.owner)]}"
    yield "TABLES = ("
    yield from (f'    "{function.name}",' for function in functions if "table" in function.kind)
    yield ")"
    yield from invariants(named)
    for function in functions:
        if owners(function) and not function.gives and len(function.columns) > 1:
            yield from row_class(function)
    for owner in *CLASSES, "":
        own = [each for each in methods if each.owner == owner]
        taken = {each.function.name for each in own}
        yield CLASSES.get(owner, "")
        for each in own:
            indent = "    " if owner else ""
            yield from (f"{indent}{line}".rstrip() for line in each.lines(extension, taken))


def main(path: str) -> None:
    extension = Extension(path)
    lines = module(extension, extension.functions())
    sys.stdout.buffer.write("".join(f"{line}\n" for line in lines).encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
