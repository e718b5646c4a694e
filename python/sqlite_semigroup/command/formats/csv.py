"""CSV in which a spreadsheet finds nothing to run, round or convert.

Quotes do not keep a cell as text. An apostrophe before it does.
"""

import codecs
import math
import re
import shutil
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from tempfile import TemporaryFile
from typing import BinaryIO

import apsw

from sqlite_semigroup.command.database import connect
from sqlite_semigroup.command.formats.rows import Column, Table, Value, plain

EXACT_DIGITS = 15  # of a number in a spreadsheet
_PAST_EXACT: int = 10**EXACT_DIGITS
_SPLITS = re.compile(r'[,;\t"\r\n\v]|^[ #%<\[({]|^//| $')


def lines(table: Table) -> Iterator[str]:
    yield ",".join(quote(guard(column.name), ",") for column in table.columns) + "\r\n"
    for row in table.rows:
        cells = [
            str(value) if is_exact(value) else quote(cell(value, column), ",")
            for value, column in zip(row, table.columns, strict=True)
        ]
        yield (",".join(cells) or '""') + "\r\n"


def write(text: Iterable[str], stream: BinaryIO) -> None:
    """Excel needs a byte-order mark to read UTF-8. Some programs trip on one, so ASCII has none."""
    with TemporaryFile() as body:
        is_ascii = True
        for line in text:
            is_ascii &= line.isascii()
            body.write(line.encode())
        stream.write(b"" if is_ascii else codecs.BOM_UTF8)
        body.seek(0)
        shutil.copyfileobj(body, stream)


def is_exact(value: Value) -> bool:
    """Whether a spreadsheet can hold this as a number."""
    if isinstance(value, int):
        return abs(value) < _PAST_EXACT
    return isinstance(value, float) and math.isfinite(value)


def cell(value: Value, column: Column) -> str:
    if is_exact(value):
        return str(value)
    text = plain(value)
    return f"<{text}>" if column.is_semigroup(text) else guard(text)


@cache
def _cursor() -> apsw.Cursor:
    return connect().cursor()


@lru_cache(4096)
def guard(text: str) -> str:
    return str(_cursor().execute("SELECT spreadsheet_text(?)", (text,)).get)


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and guard(text[1:]) == text else text


def quote(text: str, delimiter: str, always: bool = False) -> str:
    """A spreadsheet may split at any usual delimiter. The reader knows comments and brackets."""
    if always or delimiter in text or _SPLITS.search(text):
        return '"' + text.replace('"', '""') + '"'
    return text
