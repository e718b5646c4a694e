"""`semigroups(…)`: a search that runs only when it is asked for something."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from apsw import format_sql_value

from sqlite_semigroup import calls, values
from sqlite_semigroup.base import Generators
from sqlite_semigroup.discovery import Implication, Inequality, read_inequality
from sqlite_semigroup.methods import AffineSemigroup, Semigroup
from sqlite_semigroup.selection import Selection

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

_READERS: dict[str, Callable[[Any], Any]] = {
    "boolean": bool,
    "integer": values.read_integer,
    "fraction": values.read_fraction,
    "list": values.read_list,
    "matrix": values.read_matrix,
    "semigroup": Semigroup._of,
}


class Search:
    """The semigroups that meet some conditions. `semigroups` and `Catalog.search` make one.

    Wherever a method takes a column, it also takes SQL over the columns.
    """

    def __init__(
        self, selection: Selection, fetch: Callable[[str], list[Any]] = calls.fetch
    ) -> None:
        self._selection, self._fetch = selection, fetch

    @property
    def sql(self) -> str:
        """The query that lists them."""
        return self._selection.rows(["gens"])

    def __repr__(self) -> str:
        return f"<Search: {' AND '.join(each.sql for each in self._selection.conditions)}>"

    def __iter__(self) -> Iterator[Semigroup]:
        if self._selection.stored is None:
            return calls.semigroups(self.sql, Semigroup)
        # A catalog is read at once, so that the loop may add to it.
        return (Semigroup._of(gens) for (gens,) in self._fetch(self.sql))

    def __bool__(self) -> bool:
        return self.first() is not None

    def __contains__(self, semigroup: Generators) -> bool:
        return bool(self.filter(gens=Semigroup(semigroup)))

    def filter(self, where: str | None = None, **conditions: object) -> "Search":
        """Those of them that meet more conditions."""
        return Search(self._selection.narrowed(where, conditions.items()), self._fetch)

    def count(self) -> int:
        """How many there are.

        >>> semigroups(genus=45).count()
        8888486816
        """
        return values.read_integer(self._fetch(self._selection.count())[0][0])

    def first(self) -> Semigroup | None:
        """The first, or None if there is none.

        >>> semigroups(genus=range(20), is_buchweitz=True).first()
        Semigroup(13, 14, 15, 16, 17, 18, 20, 22, 23)
        """
        rows = self._fetch(self._selection.rows(["gens"], 1))
        return Semigroup._of(rows[0][0]) if rows else None

    def tally(self, expression: str) -> dict[Any, int]:
        """How many have each value, by ascending value. A list becomes a tuple.

        >>> semigroups(genus=4).tally("embedding_dimension - type")
        {1: 6, 2: 1}
        """
        expression, read = self._column(expression)
        rows = self._fetch(self._selection.tally(expression))
        counts = {_hashable(read(value)): values.read_integer(n) for value, n in rows}
        if len(set(map(type, counts))) > 1 or not self._selection.kind(expression):
            return counts
        by_gens = self._selection.kind(expression) == "semigroup"
        return dict(sorted(counts.items(), key=lambda item: item[0].gens if by_gens else item[0]))

    def rows(self, *columns: str, limit: int | None = None) -> list[tuple[Any, ...]]:
        """The values of some columns for each, or of the usual ones.

        >>> semigroups(genus=2).rows("gens", "is_symmetric")
        [(Semigroup(3, 4, 5), False), (Semigroup(2, 5), True)]
        """
        pairs = list(map(self._column, columns or self._selection.default_columns))
        most = None if limit is None else max(values.exact_integer(limit), 0)
        rows = self._fetch(self._selection.rows([expression for expression, _ in pairs], most))
        return [tuple(read(v) for (_, read), v in zip(pairs, row, strict=True)) for row in rows]

    def frame(self, *columns: str, limit: int | None = None) -> "DataFrame":
        """The same as a pandas DataFrame.

        >>> semigroups(genus=3).frame("gens", "elasticity", "is_arf")
              gens elasticity  is_arf
        0  4,5,6,7        7/4    True
        1    3,5,7        7/3    True
        2      2,7        7/2    True
        3      3,4        4/3   False
        """
        from sqlite_semigroup.frames import frame_of

        names = columns or self._selection.default_columns
        return frame_of(names, self.rows(*names, limit=limit))

    def plot(self, x: str = "genus", y: str | None = None, *, ax: "Axes | None" = None) -> "Axes":
        """A histogram of x, or a scatter of x and y with its sharp inequalities, by matplotlib."""
        from sqlite_semigroup import plots

        if y is None:
            return plots.histogram(x, self.tally(x), ax)
        (first, read_x), (second, read_y) = self._column(x), self._column(y)
        exact = self._selection.exact
        pairs = self.tally(f"json_array({exact(first)}, {exact(second)})")
        return plots.scatter((x, y), (read_x, read_y), pairs, ax)

    def sharp_inequalities(self, *columns: str) -> list[Inequality]:
        """The facets of the convex hull of up to five integer columns.

        >>> small = semigroups(genus=range(1, 10))
        >>> print(small.sharp_inequalities("frobenius", "genus", "type")[0])
        frobenius + type <= 2*genus
        """
        query = format_sql_value(self._named(columns))
        return [
            read_inequality(*row)
            for row in self._fetch(f"SELECT * FROM sharp_inequalities({query})")
        ]

    def implications(self, *predicates: str) -> list[Implication]:
        """Each ordered pair of some predicates, or of all, with its first counterexample.

        >>> semigroups(genus=range(10)).implications("is_med", "is_arf")[0].counterexample
        Semigroup(3, 7, 11)
        """
        query = format_sql_value(self._named(("gens", *predicates)))
        rows = self._fetch(f"SELECT * FROM implications({query})")
        return [Implication._make((*row, gens and Semigroup._of(gens))) for *row, gens in rows]

    def _named(self, columns: tuple[str, ...]) -> str:
        if not columns:
            raise TypeError("name at least one column")
        exact = self._selection.exact
        return self._selection.rows(
            f"{exact(name)} AS `{name.replace('`', '``')}`" for name in columns
        )

    def _column(self, name: str) -> tuple[str, Callable[[Any], Any]]:
        """Its SQL, and what makes a Python value of it. A stored value may have any type."""
        name = self._selection.column(values.write_text(name))
        reader = _READERS.get(self._selection.kind(name))

        def read(value: Any) -> Any:
            if isinstance(value, bytes):
                value = values.large_integer_in(value) or value
            return reader(value) if reader and value is not None else value

        return name, read


def _hashable(value: Any) -> Any:
    return tuple(map(_hashable, value)) if isinstance(value, list) else value


def semigroups(where: str | None = None, **conditions: object) -> Search:
    """All numerical semigroups that meet some conditions, by ascending Frobenius number.

    A keyword is an invariant. An integer one takes an int, a range or a list of choices, a
    predicate True or False, and a list or a semigroup its value. `where` is any further condition,
    in SQL. The genus, `frobenius` or `max_primitive` needs an upper bound. The order may instead
    follow a list of choices, or an OR.

    >>> list(semigroups(genus=4, is_symmetric=True))
    [Semigroup(2, 9), Semigroup(3, 5), Semigroup(4, 5, 6)]
    >>> semigroups(genus=10, type=range(2, 5), where="frobenius < 3 * multiplicity").count()
    104
    """
    return Search(Selection().narrowed(where, conditions.items()))


def generalized_semigroups(
    d: values.Integer, genus: values.Integer, where: str = "1"
) -> Iterator[AffineSemigroup]:
    """The submonoids of ℕ^d with so many gaps. `where` is SQL over the columns of that table.

    >>> [A.gaps() for A in generalized_semigroups(2, genus=1)]
    [[[0, 1]], [[1, 0]]]
    """
    numbers = [values.digits(values.exact_integer(n)) for n in (d, genus)]
    query = "SELECT gens FROM generalized_semigroups({}) WHERE genus = {} AND ({}\n)"
    return calls.semigroups(query.format(*numbers, values.write_text(where)), AffineSemigroup)
