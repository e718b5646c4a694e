"""Places in a sheet. A row is numbered from 1, as a line is, and a column from 0."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from zipfile import ZipFile

from lxml import etree

Place = tuple[int, int]
Cell = int | float | str | None
Element = etree._Element
NO_VALUE = "=formula with no saved value"


@dataclass
class Changes:
    cells: dict[int, dict[int, Cell]]  # by row, then by column
    headers: set[int]  # the rows in which a new cell looks like the one before it

    @property
    def last_column(self) -> int:
        return max(map(max, self.cells.values()))

    def beside(self, top: int, right: int) -> dict[int, str]:
        """The new columns, with their names, to the right of a range that opens with a header.

        They must join a table or a filter. Otherwise its next sort would move the generators, and
        leave their invariants behind.
        """
        names = self.cells[top] if top in self.headers else {}
        return {column: str(name) for column, name in sorted(names.items()) if column > right}


@dataclass
class Layout:
    """What the values of a sheet do not show."""

    merges: list[tuple[Place, Place]] = field(default_factory=list)  # opposite corners
    formulas: set[Place] = field(default_factory=set)
    # An error such as #N/A, or NO_VALUE.
    failures: dict[Place, str] = field(default_factory=dict)
    scripts: dict[Place, str] = field(default_factory=dict)  # text with raised or lowered parts
    totals: set[int] = field(default_factory=set)  # the Total Row of each table


_SCRIPTS = {
    "super": (str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"), "^"),
    "sub": (str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"), "_"),
}


def with_scripts(runs: Iterable[tuple[str, str]]) -> str:
    """Each run is text and its position: super, sub or empty. Its digits must not join a number.

    What is raised after a list is a footnote mark, unless the last number is too small to be the
    last generator, as in 7,2⁵.
    """
    *others, (last, position) = runs = [run for run in runs if run[0]] or [("", "")]
    before = "".join(text for text, _ in others)
    numbers = [int(number[:18]) for number in re.findall(r"[0-9]+", before)]
    ends_list = len(numbers) > 1 and before[-1].isdigit() and numbers[-1] > numbers[-2]
    if position == "super" and not any(p for _, p in others) and ends_list:
        return f"{before} [{last.replace(',', ' and ')}]"
    parts = []
    for text, place in runs:
        digits, sign = _SCRIPTS.get(place, ({}, ""))
        parts.append(text.translate(digits) if text.isdigit() or not sign else f"{sign}{{{text}}}")
    return "".join(parts)


def parse(archive: ZipFile, part: str) -> Element:
    return etree.fromstring(archive.read(part), etree.XMLParser(resolve_entities=False))


def serialize(root: Element) -> bytes:
    tree = root.getroottree()
    standalone = tree.docinfo.standalone or None
    return etree.tostring(tree, encoding="UTF-8", xml_declaration=True, standalone=standalone)
