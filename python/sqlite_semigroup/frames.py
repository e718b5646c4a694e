"""Rows as a pandas DataFrame, with no integer rounded."""

from collections.abc import Sequence
from typing import Any

try:
    import pandas
except ImportError as error:
    raise ImportError("a frame needs pandas: pip install pandas") from error


def frame_of(names: Sequence[str], rows: list[tuple[Any, ...]]) -> pandas.DataFrame:
    """pandas makes floats of integers beside a None, so such a column keeps Python's values."""
    columns = {}
    for place in range(len(names)):
        cells = [row[place] for row in rows]
        has_none = any(cell is None for cell in cells)
        columns[place] = pandas.Series(cells, dtype=object if has_none else None)
    return pandas.DataFrame(columns).set_axis(list(names), axis="columns")
