"""A query cut into parts, and the computing of one part, in any thread or on any machine."""

from collections.abc import Sequence
from dataclasses import dataclass

import apsw

from sqlite_semigroup import load
from sqlite_semigroup.command.database import CommandError

# Half of what SQLite can serialize.
LARGEST_PART_BYTES = 1 << 30


@dataclass(frozen=True)
class Part:
    number: int
    query: str
    width: int  # the number of columns
    encoding: str = "UTF-8"  # that of the database of results, which can attach no other
    memory_limit: int | None = None


@dataclass(frozen=True)
class Run:
    query: str  # the whole, as the user knows it
    columns: Sequence[tuple[str, str]]  # name and declared type
    parts: Sequence[Part]


def open_scratch() -> apsw.Connection:
    """A part has one core to itself, and no file."""
    connection = apsw.Connection(":memory:")
    load(connection)
    connection.execute("SELECT semigroup_config('threads', 1)").fetchall()
    return connection


def compute(part: Part, connection: apsw.Connection | None = None) -> bytes:
    """The image of a database with the part's rows in the table `part_rows`.

    No row passes through Python, so values stay exact and threads do not wait for each other.
    """
    connection = connection or open_scratch()
    columns = ",".join(f"c{index}" for index in range(part.width))
    try:
        connection.execute(
            "SELECT semigroup_config('memory_limit', ?)", (part.memory_limit,)
        ).fetchall()
        connection.pragma("encoding", part.encoding)
        connection.pragma("max_page_count", LARGEST_PART_BYTES // connection.pragma("page_size"))
        connection.execute(f"CREATE TABLE part_rows({columns})")
        connection.execute(f"INSERT INTO part_rows {part.query}")
        return connection.serialize("main")
    except apsw.FullError:
        raise CommandError(
            f"part {part.number} is past the limit of {LARGEST_PART_BYTES} bytes of rows, or has "
            "filled the temporary folder; use more --shards"
        ) from None
    except apsw.Error as error:
        raise CommandError(f"part {part.number}: {error}") from None
