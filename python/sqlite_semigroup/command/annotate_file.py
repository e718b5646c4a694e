"""Adds columns of invariants to a user's CSV file or workbook, and changes nothing else.

The extension's reader says on which lines the headers and the records are. The new columns of a
table go to the right of its widest row.
"""

import gzip
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import apsw

from sqlite_semigroup.command import files, placement, reading
from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.formats import csv, xlsx
from sqlite_semigroup.command.formats.rows import Column, Value
from sqlite_semigroup.command.invariants import (
    Request,
    Summary,
    answer_columns,
    compute,
    gather,
    read_affine,
)
from sqlite_semigroup.command.reading import Description, Source
from sqlite_semigroup.command.sheets.cells import Changes
from sqlite_semigroup.command.sheets.delimited import Delimited, Row
from sqlite_semigroup.command.sheets.workbook import Sheet
from sqlite_semigroup.command.terminal import note
from sqlite_semigroup.command.text import folded, printable

_OTHER_FORMATS = (".xlsx", ".xlsm", ".xls", ".ods", ".json", ".g", ".tex", ".db", ".sqlite")

Records = dict[int, Sequence[Value]]  # the invariants and then the error, by line


@dataclass(frozen=True)
class _Reading:
    source: Source
    description: Description
    request: Request
    records: Records

    def tables(self) -> Iterator[tuple[int | None, str | None, list[int]]]:
        """The header line, the delimiter and the lines of the records, for each table."""
        rows = self.description.rows
        headers = [int(value or 0) for key, value in rows if key == "header_line"]
        delimiters = [value for key, value in rows if key == "delimiter"]
        groups: dict[int, list[int]] = {}
        for line in self.records:
            groups.setdefault(bisect(headers, line) - 1, []).append(line)
        for index, lines in groups.items():
            if index >= 0:
                delimiter = delimiters[index]
                yield headers[index] or None, str(delimiter) if delimiter else None, lines

    def refuse(self, cause: str) -> CommandError:
        return CommandError(f"{self.source.name}: {cause}")

    def places(self, header: list[str], width: int) -> "_Places":
        header = [name.strip() for name in header]
        present = {folded(name): index for index, name in enumerate(header)}
        if folded(self.request.names[-1]) in present and not self.request.overwrite:
            raise self.refuse(
                f"it is annotated already, as it has {self.request.names[-1]}; "
                "keep what is there with --prefix, or refresh it with --overwrite"
            )
        read = {folded(name) for name in self.description.values("column")}
        chosen = placement.place(self.request, header, read, self.source.name)
        free = count(width)
        names = {
            present[folded(name)] if folded(name) in present else next(free): name
            for name in chosen.names
        }
        return _Places(names, chosen.refills)


@dataclass(frozen=True)
class _Places:
    names: dict[int, str]  # the column and the name of each result
    refills: bool

    def to_write(self, values: Sequence[Value], row: Sequence[str]) -> dict[int, Value]:
        """The cells of one row. An empty result leaves a value of the user's alone."""
        *filled, error = (at < len(row) and bool(row[at].strip()) for at in self.names)
        is_ours = self.refills and all(filled) and not error
        return {
            at: value
            for at, value, has_value in zip(self.names, values, [*filled, False], strict=True)
            if value is not None or is_ours or not has_value
        }


def annotate(
    connection: apsw.Connection,
    whole: Source,
    output: Path,
    request: Request,
) -> list[tuple[str, Summary]]:
    book = reading.open_workbook(whole.name, whole.content)
    suffix = output.suffix.lower()
    if book and not book.suffixes:
        raise CommandError(f"{whole.name} is in a binary format; save it as .xlsx or .ods first")
    if suffix and (suffix not in book.suffixes if book else suffix in _OTHER_FORMATS):
        raise CommandError(
            f"{whole.name} holds {book.suffixes[0] if book else 'text'} and --output keeps that, "
            f"so its name cannot end in {suffix}; import and export change a format"
        )
    summaries, changes, text = [], {}, b""
    for source in reading.sources(connection, whole, book):
        read = _read(connection, source, request)
        if source.sheet:
            changes[source.sheet.name] = _change_sheet(read, source.sheet)
        else:
            text = _change_text(connection, read, suffix)
            if whole.stated.encoding:
                text = text.decode().encode(whole.stated.encoding, "backslashreplace")
        summaries.append((source.name, _summarize(connection, read)))
    with files.replacing(output) as stream:
        if book:
            book.save(stream, changes)
        else:
            stream.write(gzip.compress(text, mtime=0) if suffix == ".gz" else text)
    return summaries


def _read(connection: apsw.Connection, source: Source, request: Request) -> _Reading:
    description = source.describe(connection)
    source.require_records(description)
    if not description.count("records"):
        raise CommandError(f"{source.name} is empty")
    connection.execute(
        f"DROP TABLE IF EXISTS temp.records; CREATE TEMP TABLE records AS {reading.ONE_A_LINE}",
        source.arguments,
    )
    if request.is_affine:
        lines = connection.execute("SELECT line FROM temp.records")
        _take_cells(connection, _Reading(source, description, request, {n: () for (n,) in lines}))
    gather(connection, "temp.records", "gens", request.invariants)
    if request.is_affine:
        read_affine(connection)
    else:
        connection.execute("UPDATE temp.answers SET gens = input")
    compute(connection, request.invariants)
    rows = connection.execute(
        f"SELECT line, {', '.join(answer_columns(request.invariants))}, "
        "coalesce(records.error, answers.error) "
        "FROM temp.records LEFT JOIN temp.answers ON answers.input = +records.gens ORDER BY line"
    )
    records: Records = {
        line: (*values, error and printable(reading.in_flags(error)))
        for line, *values, error in rows
    }
    read = _Reading(source, description, request, records)
    formats = set(description.values("format")[0].split(", ")) - {"CSV", "TSV", "lines"}
    if formats:
        found = " and ".join(sorted(formats))
        raise read.refuse(
            f"only CSV, TSV and workbooks can take new columns, and its format is {found}; "
            "import it, and then export it"
        )
    return read


def _take_cells(connection: apsw.Connection, read: _Reading) -> None:
    """To the reader, a list of vectors is several semigroups. So it only says where they are."""
    sheet, file = read.source.sheet, _delimited(connection, read)
    columns = set(map(folded, read.description.values("column")))

    def row(line: int, delimiter: str) -> Sequence[str]:
        return sheet.rows[line - 1] if sheet else file.row(line, delimiter).values

    cells = []
    for header, delimiter, lines in read.tables():
        delimiter = delimiter or "\t"
        names = [folded(name.strip()) for name in row(header, delimiter)] if header else []
        places = [place for place, name in enumerate(names) if name in columns]
        if len(places) != 1:
            raise read.refuse("affine semigroups need a column with a name of its own")
        cells += [("".join(row(n, delimiter)[places[0] :][:1]), n) for n in lines]
    connection.execute("DELETE FROM temp.records")
    connection.executemany("INSERT INTO temp.records(gens, line) VALUES (?, ?)", cells)


def _summarize(connection: apsw.Connection, read: _Reading) -> Summary:
    errors = [(f"line {n}", str(values[-1])) for n, values in read.records.items() if values[-1]]
    readable = "SELECT coalesce(sum(uses), 0) FROM temp.answers WHERE gens NOT NULL"
    unreadable = len(read.records) - connection.execute(readable).get
    warnings = connection.execute("SELECT line, warning FROM temp.records WHERE warning NOT NULL")
    return Summary(
        annotated=len(read.records) - len(errors),
        partly=len(errors) - unreadable,
        unreadable=unreadable,
        errors=errors[:5],
        warnings=[(f"line {line}", reading.in_flags(warning)) for line, warning in warnings],
    )


def _delimited(connection: apsw.Connection, read: _Reading) -> Delimited:
    encoding, _, compressed = read.description.values("encoding")[0].partition(", ")
    content = gzip.decompress(read.source.content) if compressed else read.source.content
    return Delimited(connection, content, encoding)


def _change_text(connection: apsw.Connection, read: _Reading, suffix: str) -> bytes:
    file = _delimited(connection, read)
    columns = [Column(each.name, each.kind) for each in read.request.invariants] + [Column("")]
    for line, delimiter, lines in read.tables():
        if delimiter and not line:
            raise read.refuse("the table needs a header line, for the names of the new columns")
        delimiter = delimiter or _unused_delimiter(read, file, lines, suffix)
        rows = {number: file.row(number, delimiter) for number in lines}
        header = file.row(line, delimiter) if line else None
        # After an open quote, a cell would be taken for more of the quoted text.
        closed = {number: row for number, row in rows.items() if row.closed}
        width = max(len(row.cells) for row in (header or rows[lines[0]], *closed.values()))
        places = read.places(header.values if header else [], width)
        names = {place: csv.guard(name) for place, name in places.names.items() if place >= width}
        if header is None:
            # Without a header, the invariants would be read as more generators.
            kind = read.description.values("kind")[0]
            file.insert_above(rows[lines[0]], [kind, *names.values()])
            note(f"{read.source.name} has no header line, so one is added")
        elif names:
            file.change(header, names, _is_all_quoted(header))
        column_at = dict(zip(places.names, columns, strict=True))
        for number, row in closed.items():
            cells = places.to_write(read.records[number], row.values).items()
            file.change(
                row, {at: _text_cell(value, column_at[at], delimiter) for at, value in cells}
            )
    return file.content()


def _is_all_quoted(row: Row) -> bool:
    return all(cell.startswith('"') for cell in row.cells)


def _text_cell(value: Value, column: Column, delimiter: str) -> str:
    """Semicolons go with decimal commas, under which a spreadsheet takes 2.25 for a date."""
    return csv.cell(str(value) if isinstance(value, float) and delimiter == ";" else value, column)


def _unused_delimiter(read: _Reading, file: Delimited, lines: list[int], suffix: str) -> str:
    """For a file of one semigroup a line, which has no delimiter yet."""
    for delimiter in ",;\t" if suffix == ".csv" else "\t;,":
        if all(file.row(line, delimiter).is_one_cell for line in lines):
            return delimiter
    raise read.refuse("its lines cannot be the cells of one column; import it, and then export it")


def _change_sheet(read: _Reading, sheet: Sheet) -> Changes:
    changes = Changes({}, set())
    for header, _, lines in read.tables():
        if header is None:
            raise read.refuse("the table needs a header row, for the names of the new columns")
        merged = [
            right + 1
            for (top, _), (bottom, right) in sheet.layout.merges
            if top <= lines[-1] and bottom >= header
        ]
        width = max([*map(sheet.width, (header, *lines)), *merged])
        places = read.places(sheet.rows[header - 1], width)
        if max(places.names) >= xlsx.MOST_COLUMNS:
            raise read.refuse(f"a sheet has room for {xlsx.MOST_COLUMNS} columns")
        if names := {
            place: printable(name) for place, name in places.names.items() if place >= width
        }:
            changes.cells[header] = dict(names)
            changes.headers.add(header)
        for line in lines:
            if taken := [
                name for at, name in places.names.items() if (line, at) in sheet.layout.formulas
            ]:
                raise read.refuse(
                    f"row {line} has a formula under {taken[0]}; keep it, with --prefix"
                )
            read.records[line] = values = _within_cells(read.records[line], read.request)
            cells = places.to_write(values, sheet.rows[line - 1])
            changes.cells[line] = {at: xlsx.cell(value) for at, value in cells.items()}
    return changes


def _within_cells(values: Sequence[Value], request: Request) -> Sequence[Value]:
    *kept, error = values
    for index, value in enumerate(kept):
        if isinstance(value, str) and len(value) > xlsx.LONGEST_CELL:
            cause = f"it has {len(value)} characters, and a cell holds {xlsx.LONGEST_CELL}"
            kept[index], error = None, error or f"{request.invariants[index].name}: {cause}"
    return (*kept, error)
