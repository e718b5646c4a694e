"""What makes a `Semigroup` a Python value. Its methods are generated, in methods.py."""

import operator
import re
import sqlite3
from collections.abc import Iterator
from itertools import chain, count
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex, TypeAlias, TypeVar, overload

from sqlite_semigroup import calls, values

Generators: TypeAlias = "Base | values.Integers"
_Value = TypeVar("_Value", bound="Canonical")
_Self = TypeVar("_Self", bound="Base")


class Infinite:
    """A set that can be iterated, and that nothing should try to list."""

    __slots__ = ()
    ndim = 0  # so NumPy and pandas take it for one value

    def __length_hint__(self) -> int:
        raise ValueError(f"{self!r} has infinitely many elements")


class Canonical:
    """Holds only the canonical string, which is equal for equal semigroups."""

    __slots__ = ("_gens",)
    _gens: str
    _PICTURE: ClassVar[str]

    @classmethod
    def _of(cls: type[_Value], canonical: str) -> _Value:
        semigroup = object.__new__(cls)
        semigroup._gens = canonical
        return semigroup

    def __eq__(self, other: object) -> bool:
        return self._gens == other._gens if isinstance(other, Canonical) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._gens)

    def __reduce__(self) -> tuple[type["Canonical"], tuple[str]]:
        return type(self), (self._gens,)

    def __str__(self) -> str:
        return self._gens

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._gens.replace(',', ', ')})"

    def __conform__(self, protocol: object) -> str | None:
        """As a parameter of any sqlite3 connection."""
        return self._gens if protocol is sqlite3.PrepareProtocol else None

    def _repr_svg_(self) -> str | None:
        """Jupyter shows the text of `repr` when there is no picture."""
        try:
            return str(calls.scalar(self._PICTURE, self._gens))
        except ValueError:
            return None


class Base(Canonical, Infinite):
    __slots__ = ()
    _PICTURE = "semigroup_svg"

    def __init__(self, first: Generators, /, *others: values.Integer) -> None:
        given = values.write_list((first, *others)) if others else write_semigroup(first)
        self._gens = calls.value("SELECT semigroup(?)", (given,))

    @property
    def gens(self) -> tuple[int, ...]:
        """The minimal generators, ascending."""
        return tuple(values.read_list(self._gens))

    def __add__(self: _Self, other: "Base") -> _Self:
        if not isinstance(other, Base):
            return NotImplemented
        return self._of(calls.scalar("semigroup_sum", self._gens, other._gens))

    def __and__(self: _Self, other: "Base") -> _Self:
        if not isinstance(other, Base):
            return NotImplemented
        return self._of(calls.scalar("semigroup_intersection", self._gens, other._gens))

    def __truediv__(self: _Self, d: SupportsIndex) -> _Self:
        return self._of(calls.scalar("semigroup_quotient", self._gens, values.write_integer(d)))

    def __le__(self, other: "Base") -> bool:
        if not isinstance(other, Base):
            return NotImplemented
        return bool(calls.scalar("is_subsemigroup", self._gens, other._gens))

    def __lt__(self, other: "Base") -> bool:
        return self != other and self <= other if isinstance(other, Base) else NotImplemented

    @overload
    def __getitem__(self, place: SupportsIndex) -> int: ...
    @overload
    def __getitem__(self, place: slice) -> list[int]: ...
    def __getitem__(self, place: SupportsIndex | slice) -> int | list[int]:
        """The elements in ascending order, from S[0] = 0."""
        ends = (place.start or 0, place.stop) if isinstance(place, slice) else (place,)
        if any(end is None or operator.index(end) < 0 for end in ends):
            raise IndexError("a semigroup has no last element")
        if isinstance(place, slice):
            return [self[i] for i in range(place.start or 0, place.stop, place.step or 1)]
        rank = values.write_integer(operator.index(place) + 1)
        return values.read_integer(calls.scalar("semigroup_element", self._gens, rank))

    def __iter__(self) -> Iterator[int]:
        left = calls.table("left_elements", self._gens, make=values.read_integer)
        return chain(left, count(values.read_integer(calls.scalar("conductor", self._gens))))

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            message = f"a Semigroup has no attribute {name!r}"
            if not name.startswith("_"):
                advice = calls.scalar("semigroup_advice", f"no such function: {name}")
                if (meant := re.search(r"(\w+)\(", advice or "")) and hasattr(type(self), meant[1]):
                    message += f"; did you mean {meant[1].removeprefix('semigroup_')}()?"
            raise AttributeError(message)

    def __contains__(self, x: object) -> bool:
        if values.is_fractional(x):
            return False
        return bool(calls.scalar("semigroup_contains", self._gens, values.write_integer(x)))


def write_semigroup(value: object) -> str:
    return value._gens if isinstance(value, Base) else values.write_list(value)


def write_any(value: object) -> int | str:
    """For an argument that the function reads in its own way."""
    is_integer = hasattr(value, "__index__") and not getattr(value, "ndim", 0)
    return values.write_integer(value) if is_integer else write_semigroup(value)
