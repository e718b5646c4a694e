"""Histograms and scatter plots of a search."""

import json
from collections.abc import Callable
from numbers import Real
from typing import Any

from sqlite_semigroup.discovery import sharp_inequalities
from sqlite_semigroup.methods import INVARIANTS

try:
    from matplotlib import pyplot
    from matplotlib.axes import Axes
    from matplotlib.ticker import MaxNLocator
except ImportError as error:
    raise ImportError("a plot needs matplotlib: pip install matplotlib") from error

_MOST_LABELS = 8
_Reader = Callable[[Any], Any]


def _title(name: str) -> str:
    return INVARIANTS[name].title if name in INVARIANTS else name.replace("$", r"\$")


def histogram(name: str, counts: dict[Any, int], ax: Axes | None) -> Axes:
    ax = ax or pyplot.subplots()[1]
    heights = [float(count) for count in counts.values()]
    if all(type(value) is int for value in counts):
        ax.bar([float(value) for value in counts], heights)
        ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    else:
        ax.bar([str(value).replace("$", r"\$") for value in counts], heights)
        ax.tick_params("x", labelrotation=90 if len(counts) > _MOST_LABELS else 0)
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    ax.set(xlabel=_title(name), ylabel="Semigroups")
    return ax


def scatter(
    names: tuple[str, str], readers: tuple[_Reader, _Reader], pairs: dict[str, int], ax: Axes | None
) -> Axes:
    """`pairs` counts each JSON array of two values. A point's area grows with its count."""
    points = [
        [read(value) for read, value in zip(readers, json.loads(pair), strict=True)]
        for pair in pairs
    ]
    if not all(isinstance(value, Real) for point in points for value in point):
        raise TypeError(f"a scatter plot needs numbers, and {' or '.join(names)} is not always one")
    ax = ax or pyplot.subplots()[1]
    most = max(pairs.values(), default=1)
    xs, ys = ([float(point[i]) for point in points] for i in range(2))
    ax.scatter(xs, ys, [8 + 70 * (count / most) ** 0.5 for count in pairs.values()], zorder=3)
    ax.set(xlabel=_title(names[0]), ylabel=_title(names[1]))
    if points and names[0] != names[1] and all(type(v) is int for p in points for v in p):
        _add_hull(ax, names, sorted(points))
    return ax


def _add_hull(ax: Axes, names: tuple[str, str], points: list[list[int]]) -> None:
    ax.xaxis.set_major_locator(MaxNLocator(integer=True))
    ax.yaxis.set_major_locator(MaxNLocator(integer=True))
    for place, facet in enumerate(sharp_inequalities(points, names)):
        a, b, c = facet.coefficients
        on = [(float(x), float(y)) for x, y in points if a * x + b * y + c == 0]
        label = _title(facet.inequality) if place < _MOST_LABELS else None
        ax.plot(*zip(on[0], on[-1], strict=True), label=label, color=None if label else "grey")
    ax.legend(fontsize="small")
