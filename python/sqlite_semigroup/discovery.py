"""From a table of values to a formula or an inequality. These suggest, and do not prove."""

import json
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from apsw import format_sql_value

from sqlite_semigroup import calls, values
from sqlite_semigroup.methods import Semigroup


class Formula:
    """A quasi-polynomial. Call it for its value at n.

    `coefficients` has a list for each class modulo `period`, with the constant first. It gave all
    `points` values from `start` on.
    """

    def __init__(self, text: str) -> None:
        self._text, fields = text, json.loads(text, parse_int=values.read_integer)
        self.period: int = fields["period"]
        self.degree: int = fields["degree"]
        self.start: int = values.read_integer(fields["start"])
        self.points: int = fields["points"]
        self.latex: str = fields["latex"]
        self.coefficients: list[list[Fraction] | None] = [
            row and list(map(values.read_fraction, row)) for row in fields["coefficients"]
        ]

    def __call__(self, n: values.Integer) -> int | Fraction:
        found = calls.scalar("formula_value", self._text, values.write_integer(n))
        if found is None:
            raise ValueError(f"the class of {n} modulo {self.period} had no points")
        fraction = values.read_fraction(str(found))
        return fraction.numerator if fraction.denominator == 1 else fraction

    def __repr__(self) -> str:
        return f"<Formula of degree {self.degree} and period {self.period}, from n = {self.start}>"

    def _repr_latex_(self) -> str:
        return rf"$$ {self.latex} \qquad (n \ge {self.start}) $$"


class Inequality(NamedTuple):
    """a·x + b ≥ 0, or = 0, for the `coefficients` a and then b. `tight` rows have equality."""

    inequality: str
    coefficients: list[int]
    tight: int

    def __str__(self) -> str:
        return self.inequality


class Implication(NamedTuple):
    """Of the `cases` with the premise, so many are `failures`, and this is the first."""

    premise: str
    conclusion: str
    cases: int
    failures: int
    counterexample: Semigroup | None


def read_inequality(text: str, coefficients: str, tight: int) -> Inequality:
    return Inequality(text, values.read_list(coefficients), tight)


def _query(rows: Iterable[Iterable[values.Integer]], names: Sequence[str]) -> str:
    table = [list(map(values.write_integer, row)) for row in rows]
    if ragged := [row for row in table if len(row) != len(names)]:
        raise ValueError(f"each row must have {len(names)} values, and one has {len(ragged[0])}")
    columns = (f"value ->> {i} AS `{name.replace('`', '``')}`" for i, name in enumerate(names))
    return f"SELECT {', '.join(columns)} FROM json_each('{json.dumps(table)}')"


def guess_formula(
    points: Mapping[Any, values.Integer] | Iterable[Iterable[values.Integer]],
) -> Formula | None:
    """The simplest quasi-polynomial that gives every value from some n on, or None.

    The points are a dict from n to its value, a pandas Series, or pairs.

    >>> formula = guess_formula({n: Semigroup(n, n + 1, n + 2).frobenius() for n in range(3, 40)})
    >>> formula, formula(1000)
    (<Formula of degree 2 and period 2, from n = 3>, 499999)
    """
    pairs = points.items() if hasattr(points, "items") else points
    text = calls.value(f"SELECT guess_formula(n, value) FROM ({_query(pairs, ('n', 'value'))})")
    return None if text is None else Formula(text)


def sharp_inequalities(rows: Any, names: Sequence[str] | None = None) -> list[Inequality]:
    """The facets of the convex hull of a DataFrame's rows, or of rows whose columns have `names`.

    >>> [str(each) for each in sharp_inequalities([(0, 0), (2, 0), (1, 0), (0, 1)], ["x", "y"])]
    ['y >= 0', 'x + 2*y <= 2', 'x >= 0']
    """
    if hasattr(rows, "itertuples"):
        rows = rows if names is None else rows[list(names)]
        names, rows = list(map(str, rows.columns)), rows.itertuples(index=False)
    if not names:
        raise TypeError("the columns of the rows need names")
    query = format_sql_value(_query(rows, names))
    return [
        read_inequality(*row) for row in calls.fetch(f"SELECT * FROM sharp_inequalities({query})")
    ]
