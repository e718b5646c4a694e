"""What `import` and `annotate` share in reading a file: the flags, the sheets, and the messages."""

import gzip
import json
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, fields, replace
from functools import wraps
from typing import TYPE_CHECKING, Any

import apsw
import click

from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.terminal import note

if TYPE_CHECKING:
    from sqlite_semigroup.command.sheets.workbook import Sheet, Workbook

KINDS = ("generators", "gaps", "small_elements", "apery", "kunz")
# A row has room for the invariants of one semigroup.
ONE_A_LINE = """
    SELECT line, input, iif(count(*) = 1, gens, NULL) AS gens, warning,
           iif(count(*) = 1, error, 'it has several semigroups; give each its own row') AS error
    FROM read_semigroups(?, ?, ?, ?) GROUP BY line"""
FILE_OR_STANDARD_INPUT = click.Path(exists=True, dir_okay=False, allow_dash=True)


@dataclass(frozen=True)
class Options:
    """What the user states of a file."""

    column: str | None = None
    kind: str | None = None
    sheets: tuple[str, ...] = ()
    format: str | None = None
    delimiter: str | None = None
    header_line: int | None = None
    encoding: str | None = None

    @property
    def arguments(self) -> tuple[str, str, str]:
        """Those of the extension's reader, after the content."""
        delimiter = "\t" if self.delimiter in ("tab", "\\t") else self.delimiter
        layout = {"format": self.format, "delimiter": delimiter, "header_line": self.header_line}
        return self.column or "", self.kind or "", json.dumps(layout)


_OPTIONS = (
    click.option(
        "--column", metavar="NAME", help="The name or number of the column of semigroups."
    ),
    click.option(
        "--kind",
        type=click.Choice(KINDS, case_sensitive=False),
        help="What the lists are, if the file does not say.",
    ),
    click.option(
        "--sheet",
        "sheets",
        metavar="NAME",
        multiple=True,
        help="Only this sheet of a workbook. Repeat it for several.",
    ),
    click.option(
        "--format",
        type=click.Choice(("lines", "table", "list", "text"), case_sensitive=False),
        help="What the file is, if it is taken for something else.",
    ),
    click.option("--delimiter", metavar="CHARACTER", help="Between a table's cells; or `tab`."),
    click.option(
        "--header-line", type=click.IntRange(0), help="The line of a table's header, or 0 for none."
    ),
    click.option("--encoding", metavar="NAME", help="Of a text file, such as cp1251 or shift_jis."),
)


def options(command: Callable[..., None]) -> Callable[..., None]:
    """Gives the command these flags, as its one argument `stated`."""

    @wraps(command)
    def gathered(**given: Any) -> None:
        stated = Options(**{each.name: given.pop(each.name) for each in fields(Options)})
        command(stated=stated, **given)

    decorated: Callable[..., None] = gathered
    for option in reversed(_OPTIONS):
        decorated = option(decorated)
    return decorated


def in_flags(message: str) -> str:
    """A message of the extension, as it applies to the command."""
    message = re.sub(r"^(read_semigroups|describe_file): ", "", message)
    message = re.sub(r"'?\b(\w+)'? as the kind argument", _kind_flag, message)
    message = re.sub(r"\b(\d+) as the column argument", r"--column \1", message)
    message = re.sub(r"\bas the column argument", "with --column", message)
    message = message.replace("save the file as UTF-8", "give its --encoding")
    message = message.replace("; pass the file as a BLOB, whole", "")
    return message.replace("a SQLite database; use ATTACH", "a SQLite database; export it first")


def _kind_flag(match: re.Match[str]) -> str:
    if match[1] in KINDS:
        return f"--kind {match[1]}"
    return match[0].replace("as the kind argument", "with --kind")


@dataclass(frozen=True)
class Description:
    """The rows of describe_file."""

    rows: list[tuple[str, str | int | None]]

    def values(self, wanted: str) -> list[str]:
        return [str(value) for key, value in self.rows if key == wanted and value is not None]

    def count(self, key: str) -> int:
        return int(self.values(key)[0])


@dataclass(frozen=True)
class Source:
    """Text for the extension's reader: a file, or one sheet of a workbook."""

    name: str
    content: bytes
    stated: Options
    sheet: "Sheet | None" = None

    @property
    def arguments(self) -> tuple[bytes, str, str, str]:
        return self.content, *self.stated.arguments

    @contextmanager
    def named_in_errors(self) -> Iterator[None]:
        try:
            yield
        except (apsw.SQLError, apsw.TooBigError) as error:
            raise CommandError(f"{self.name}: {in_flags(str(error))}") from error

    def describe(self, connection: apsw.Connection) -> Description:
        query = "SELECT key, value FROM describe_file(?, ?, ?, ?)"
        with self.named_in_errors():
            return Description(list(connection.execute(query, self.arguments)))

    def require_records(self, description: Description) -> None:
        """A file may be empty. But if it has text, its owner expects something of it."""
        found = [f"line {line}: a header" for line in description.values("header_line")]
        found += description.values("skipped")
        if found and not description.count("records"):
            raise CommandError(f"{self.name}: no record was found ({'; '.join(found[:3])})")


def open_workbook(name: str, content: bytes) -> "Workbook | None":
    """Goes by the content, since a name may be wrong and standard input has none."""
    if not content and name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")):
        raise CommandError(f"{name} has no bytes, so the workbook was not saved whole")
    if not content.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        return None
    from sqlite_semigroup.command.sheets.workbook import Workbook  # slow to import

    return Workbook(name, content)


def _in_utf8(source: Source, encoding: str) -> Source:
    content = source.content
    try:
        plain = gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content
        return replace(source, content=plain.decode(encoding).encode())
    except (LookupError, UnicodeError, OSError, EOFError, zlib.error) as error:
        raise CommandError(f"{source.name}: {error}") from error


def sources(connection: apsw.Connection, whole: Source, book: "Workbook | None") -> list[Source]:
    """A text file itself, or the sheets that were named, or else those that hold semigroups."""
    sheets, encoding = whole.stated.sheets, whole.stated.encoding
    if book is None:
        if sheets:
            raise CommandError(f"--sheet is for workbooks, and {whole.name} is text")
        return [_in_utf8(whole, encoding) if encoding else whole]
    if encoding or whole.stated.delimiter:
        raise CommandError(
            f"--encoding and --delimiter are for text, and {whole.name} is a workbook"
        )
    for name in sheets:
        if name not in book.sheet_names:
            listed = ", ".join(book.sheet_names)
            raise CommandError(f"{whole.name} has no sheet '{name}'; its sheets are {listed}")
    found = []
    for name in dict.fromkeys(sheets) or book.sheet_names:
        source = whole.name if len(book.sheet_names) == 1 else f"{whole.name}[{name}]"
        if name in book.hidden and not sheets:
            note(f"{source}: a hidden sheet, which is skipped unless --sheet names it")
            continue
        sheet = book.sheet(name)
        if sheets or any(map(any, sheet.rows)):
            found.append(Source(source, sheet.text(), whole.stated, sheet))
    if not found:
        raise CommandError(f"{whole.name}: no record was found, as its sheets are empty")
    return found if sheets or len(found) == 1 else _with_semigroups(connection, found)


def _with_semigroups(connection: apsw.Connection, sheets: list[Source]) -> list[Source]:
    kept, reasons = [], []
    for source in sheets:
        try:
            _require_semigroups(connection, source)
        except CommandError as error:
            reasons.append(str(error))
        else:
            kept.append(source)
    if not kept:
        raise CommandError("; ".join(reasons))
    for reason in reasons:
        note(f"skipped {reason}")
    return kept


def _require_semigroups(connection: apsw.Connection, source: Source) -> None:
    description = source.describe(connection)
    source.require_records(description)
    if not description.count("accepted") and not description.values("header_line"):
        query = "SELECT line, error FROM read_semigroups(?, ?, ?, ?) LIMIT 1"
        causes = [
            f" (line {line}: {in_flags(error)})"
            for line, error in connection.execute(query, source.arguments)
        ]
        raise CommandError(f"{source.name}: no row is a semigroup{''.join(causes)}")
