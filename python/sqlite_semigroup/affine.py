"""What makes an `AffineSemigroup` a Python value. Its methods are generated, in methods.py."""

from collections.abc import Iterable
from typing import TypeAlias

from sqlite_semigroup import calls, values
from sqlite_semigroup.base import Canonical

Vectors: TypeAlias = Iterable[Iterable[values.Integer]] | str


class AffineBase(Canonical):
    __slots__ = ()
    _PICTURE = "affine_svg"

    def __init__(
        self, first: "AffineBase | Vectors | values.Integers", /, *others: values.Integers
    ) -> None:
        given = write_vectors((first, *others) if others else first)
        self._gens = calls.scalar("affine_semigroup", given)

    @property
    def gens(self) -> tuple[tuple[int, ...], ...]:
        """The minimal generators, in lexicographic order."""
        return tuple(map(tuple, values.read_matrix(self._gens)))

    def __contains__(self, vector: values.Integers) -> bool:
        return bool(calls.scalar("affine_contains", self._gens, values.write_list(vector)))


def write_vectors(value: object) -> str:
    if isinstance(value, AffineBase | str):
        return str(value)
    rows = list(value) if values.is_collection(value) else [value]
    if not all(map(values.is_collection, rows)):
        raise TypeError("expected a list of vectors, such as [[2, 0], [1, 1]]")
    return f"[{','.join(f'[{values.write_list(row)}]' for row in rows)}]"
