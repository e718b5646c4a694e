"""Reads a user's file whole, and writes one whole or not at all."""

import os
import secrets
import shutil
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import apsw

from sqlite_semigroup.command import streams
from sqlite_semigroup.command.database import CommandError

STANDARD_INPUT = "-"


def name_of(file: str) -> str:
    """The name as it was typed, but in the same form on every system."""
    if file == STANDARD_INPUT:
        return "standard input"
    path = Path(file)
    # Only a folder that ignores case can have the file under another name.
    other = path.parent / path.name.swapcase()
    if os.access(other, os.F_OK) and path.name not in (listed := _listing(path.parent)):
        # Windows and macOS ignore case.
        same = (name for name in listed if _caseless(name) == _caseless(path.name))
        path = path.parent / next(same, path.name)
    return as_text(path)


def as_text(path: Path) -> str:
    return os.fsencode(path.as_posix()).decode(errors="backslashreplace")


def _listing(folder: Path) -> set[str]:
    try:
        return {path.name for path in folder.iterdir()}
    except OSError:
        return set()


def _caseless(name: str) -> str:
    return unicodedata.normalize("NFD", name).lower()


def is_pipe(file: str) -> bool:
    return file == STANDARD_INPUT or not Path(file).is_file()


def read(connection: apsw.Connection, file: str) -> bytes:
    """The extension takes a file as one value, so SQLite's limit on a value is that on a file."""
    limit = connection.limit(apsw.SQLITE_LIMIT_LENGTH)
    too_long = CommandError(f"{name_of(file)} is past the limit of {limit} bytes for a file")
    if not is_pipe(file):
        if Path(file).stat().st_size > limit:
            raise too_long
        try:
            return Path(file).read_bytes()
        except OSError as error:
            raise CommandError(
                f"cannot read {name_of(file)}: {_cause(error, Path(file))}"
            ) from error
    if file == STANDARD_INPUT and sys.stdin is None:
        raise CommandError("standard input is closed")
    content = bytearray()
    # Without a buffer, the first end of input on a terminal is the end.
    source = sys.stdin.fileno() if file == STANDARD_INPUT else file
    with open(source, "rb", buffering=0, closefd=file != STANDARD_INPUT) as stream:
        while block := stream.read(1 << 20):
            content += block
            if len(content) > limit:
                raise too_long
    return bytes(content)


def allow_reading(connection: apsw.Connection) -> None:
    """Gives SQL the `readfile` of SQLite's shell."""

    def readfile(*name: object) -> bytes | None:
        return None if name[0] is None else read(connection, str(name[0]))

    connection.create_scalar_function("readfile", readfile, 1, flags=apsw.SQLITE_DIRECTONLY)


def write_lines(lines: Iterable[str], stream: BinaryIO) -> None:
    stream.writelines(line.encode() for line in lines)


def is_standard_output(path: Path) -> bool:
    return path.as_posix() in ("-", "/dev/stdout")


def refuse_existing(path: Path) -> None:
    """For an output that the user has not asked to overwrite. A pipe or a device loses nothing."""
    if not is_standard_output(path) and path.is_file():
        _refuse_database(path)
        raise CommandError(f"{path} exists; choose another name, or replace it with --overwrite")


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes become the file only if the block ends without an error."""
    try:
        if is_standard_output(path):
            with streams.standard_output() as stream:
                yield stream
            return
        if path.exists() and not path.is_file():
            with path.open("wb") as stream:  # a pipe or a device, which no file may replace
                yield stream
            return
        target = path.resolve()
        if target.exists() and not os.access(target, os.W_OK):
            raise CommandError(f"cannot write {path}: it is read-only")
        _refuse_database(path)
        draft = target.with_name(f".semigroup-{secrets.token_hex(8)}")
        try:
            with draft.open("xb") as stream:
                if target.exists():
                    shutil.copymode(target, draft)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise CommandError(f"cannot write {path}: {_cause(error, path)}") from error


def _refuse_database(path: Path) -> None:
    with suppress(OSError), path.open("rb") as file:
        if file.read(16) == b"SQLite format 3\0":
            raise CommandError(f"the output would replace the database {path}")


def _cause(error: OSError, path: Path) -> str:
    """Windows denies access to a file that a spreadsheet has open."""
    cause = error.strerror or str(error)
    if sys.platform == "win32" and isinstance(error, PermissionError) and path.is_file():
        return f"{cause}; if it is open in another program, such as Excel, close it there"
    return cause
