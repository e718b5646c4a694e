"""A CSV or TSV file, into which cells are put while every byte that it has stays."""

import re
from dataclasses import dataclass

import apsw

from sqlite_semigroup.command.formats import csv

_LINE_END = re.compile(r"\r\n?|\n")
_NOT_TEXT = re.compile(r"[\0\ud800-\udfff]")


@dataclass(frozen=True)
class Row:
    start: int
    cells: list[str]  # as they are written
    values: list[str]
    delimiter: str
    closed: bool  # no quote is left open

    @property
    def end(self) -> int:
        return self.start + sum(map(len, self.cells)) + len(self.cells) - 1

    @property
    def is_one_cell(self) -> bool:
        """Also to a spreadsheet, which knows no brackets, and with no more of it below."""
        first = self.cells[0]
        if len(self.cells) > 1 or first.strip().startswith('"'):
            return len(self.cells) == 1
        wrapped = sum(map(first.count, "[({")) > sum(map(first.count, "])}"))
        return self.delimiter not in first and not wrapped


class Delimited:
    def __init__(self, connection: apsw.Connection, content: bytes, encoding: str) -> None:
        """The encoding is as describe_file names it."""
        self._connection, self._encoding = connection, encoding
        # Each pair gives back the very bytes that it was given, whatever their true encoding.
        wide = encoding.startswith("UTF-16")
        self._codec = (encoding, "surrogatepass") if wide else ("utf-8", "surrogateescape")
        self._text = content.decode(*self._codec)
        first = int(self._text.startswith("\ufeff"))
        self._starts = [first, *(match.end() for match in _LINE_END.finditer(self._text))]
        # The same characters in the same places, as the extension takes them.
        self._clean = _NOT_TEXT.sub("\ufffd", self._text).replace("\r", "\n")
        self._edits: list[tuple[int, int, str]] = []

    def row(self, line: int, delimiter: str) -> Row:
        """A quoted cell may hold line breaks, so the text to split grows until the row ends."""
        at = start = self._starts[line - 1]
        query = "SELECT written, value FROM split_row(?, ?)"
        reach = 1
        while True:
            end = self._starts[line - 1 + reach] if line - 1 + reach < len(self._starts) else None
            text = self._clean[start:end]
            split = self._connection.execute(query, (text, delimiter)).fetchall()
            closed = split[0][1] is not None
            if closed or end is None:
                break
            reach *= 2
        cells = []
        for written, _ in split:
            cells.append(self._text[at : at + len(str(written))])
            at += len(cells[-1]) + 1
        return Row(start, cells, [str(value or "") for _, value in split], delimiter, closed)

    def change(self, row: Row, cells: dict[int, str], always_quote: bool = False) -> None:
        written = row.cells + [""] * (max(cells) + 1 - len(row.cells))
        for column, text in cells.items():
            written[column] = self._encoded(csv.quote(text, row.delimiter, always_quote))
        self._edits.append((row.start, row.end, row.delimiter.join(written)))

    def insert_above(self, row: Row, cells: list[str]) -> None:
        ending = _LINE_END.search(self._text, row.end) or _LINE_END.search(self._text)
        line = row.delimiter.join(csv.quote(cell, row.delimiter) for cell in cells)
        self._edits.append(
            (row.start, row.start, self._encoded(line) + (ending[0] if ending else "\n"))
        )

    def _encoded(self, text: str) -> str:
        if self._encoding.startswith("UTF") or text.isascii():
            return text
        return text.encode(self._encoding, "backslashreplace").decode(*self._codec)

    def content(self) -> bytes:
        pieces, at = [], 0
        for start, end, text in sorted(self._edits):
            pieces += [self._text[at:start], text]
            at = end
        return "".join([*pieces, self._text[at:]]).encode(*self._codec)
