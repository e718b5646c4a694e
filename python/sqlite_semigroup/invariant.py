"""A row of the table of invariants. methods.py has them all."""

from typing import NamedTuple


class Invariant(NamedTuple):
    function: str
    kind: str  # a `result_kind` of semigroup_functions, with no "?"
    title: str
    symbol: str | None  # in LaTeX
    is_visible: bool  # in SELECT *
    is_large: bool  # it may pass 64 bits
