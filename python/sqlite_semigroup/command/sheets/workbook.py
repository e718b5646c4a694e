"""Turns each sheet of a workbook into text for the extension's reader, with a line for each row."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass
from typing import BinaryIO

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.formats import csv
from sqlite_semigroup.command.sheets import ods, xlsx
from sqlite_semigroup.command.sheets.cells import Changes, Layout

_GENERATORS = re.compile(r"(minimal )?gen(erator)?s", re.IGNORECASE)
_COMMENT = re.compile(r"(#+|%+|//) ")


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[list[str]]  # from the cell A1, all of one width
    layout: Layout

    def text(self) -> bytes:
        """TSV. A sheet of one column is plain lines, as if it had been pasted from a text file."""
        rows = self._unmerged()
        lone = sum(map(any, zip(*rows, strict=True))) == 1
        lines = (
            "# the Total Row" if number in self.layout.totals else _line(row, lone)
            for number, row in enumerate(rows, 1)
        )
        return "".join(line + "\n" for line in lines).encode()

    def _unmerged(self) -> list[list[str]]:
        """A merged cell speaks for each of its rows, and `generators` for each of its columns."""
        rows = [list(row) for row in self.rows] if self.layout.merges else self.rows
        for (top, left), (bottom, right) in self.layout.merges:
            if top > len(rows) or left >= len(rows[0]):
                continue
            value = rows[top - 1][left]
            for row in rows[top:bottom]:
                if any(row):
                    row[left] = value
            below = [row[left + 1 : right + 1] for row in rows[bottom : bottom + 2]]
            if _GENERATORS.fullmatch(value.strip()) and any(map(any, below)):
                row = rows[bottom - 1]
                for column in range(left, min(right + 1, len(row))):
                    row[column] = f"generator{column - left + 1}"
        return rows

    def width(self, number: int) -> int:
        """How many columns of a row are taken by values or formulas, which may look empty."""
        cells = self.rows[number - 1]
        width = len(cells)
        while width and not cells[width - 1] and (number, width - 1) not in self.layout.formulas:
            width -= 1
        return width


def _line(row: list[str], lone: bool) -> str:
    cells = []
    for cell in row:
        # The reader gives a vertical tab back as a line break, and does not count it as one.
        text = re.sub(r"\r\n?|\n", "\v", cell) if "\n" in cell or "\r" in cell else cell
        is_comment = _COMMENT.match(text) and sum(map(bool, row)) == 1
        if is_comment or (lone and not re.search(r"^#|[\t\v]", text)):
            cells.append(text)
        else:
            cells.append(csv.quote(text, "\t"))
    return "\t".join(cells)


def _shown(value: object) -> str:
    """Dates and decimals are written so that the reader knows them for what they are."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float) and abs(value) >= 10**csv.EXACT_DIGITS:
        return f"{value:.15e}"  # its last digits may be the spreadsheet's
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)


class Workbook:
    def __init__(self, name: str, content: bytes) -> None:
        self._name = name
        self._document: xlsx.Document | ods.Document | None = None
        with self._reading():
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
            if content.startswith(b"PK"):
                self._archive = zipfile.ZipFile(io.BytesIO(content))
                parts = self._archive.namelist()
                if "content.xml" in parts:
                    self._document = ods.Document(self._archive)
                elif "xl/workbook.bin" not in parts:
                    self._document = xlsx.Document(self._archive)
        sheets = [s for s in self._book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        self.sheet_names = [sheet.name for sheet in sheets]
        self.hidden = {sheet.name for sheet in sheets if sheet.visible != SheetVisibleEnum.Visible}

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except PasswordError as error:
            raise CommandError(f"{self._name} has a password; save it without one") from error
        except (KeyboardInterrupt, MemoryError):
            raise
        except BaseException as error:  # a panic in calamine is no Exception
            raise CommandError(
                f"{self._name} is a damaged workbook, or an archive of another kind: {error}"
            ) from error

    @property
    def suffixes(self) -> tuple[str, ...]:
        """Those under which it can be saved with changes. The binary formats have none."""
        if self._document is None:
            return ()
        return (".ods",) if isinstance(self._document, ods.Document) else (".xlsx", ".xlsm")

    def sheet(self, name: str) -> Sheet:
        with self._reading():
            values = self._book.get_sheet_by_name(name)
            rows = [list(map(_shown, row)) for row in values.to_python(skip_empty_area=False)]
            layout = self._document.layout(name) if self._document else Layout()
        height = max([len(rows), *(row for row, _ in layout.failures)])
        width = max(
            [*map(len, rows[:1]), *(column + 1 for _, column in layout.formulas)], default=0
        )
        rows += [[] for _ in range(height - len(rows))]
        for row in rows:
            row += [""] * (width - len(row))
        for (number, column), text in (layout.failures | layout.scripts).items():
            rows[number - 1][column] = text
        return Sheet(name, rows, layout)

    def save(self, stream: BinaryIO, sheets: dict[str, Changes]) -> None:
        """Every part of the archive but the changed sheets keeps its bytes."""
        assert self._document
        changed = self._document.changed_parts(sheets)
        with zipfile.ZipFile(stream, "w") as output:
            for part in self._archive.infolist():
                with self._reading():
                    content = changed.get(part.filename) or self._archive.read(part)
                output.writestr(copy(part), content)
