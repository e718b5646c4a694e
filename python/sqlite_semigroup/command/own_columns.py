"""The columns of an export: the catalog's, and those that came with the imported files.

A file's other cells are kept as JSON in each record's `fields`. Where the records of one semigroup
differ, all their values are given. Of the imports under one name, the latest speaks.
"""

import json
import re
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache, partial
from pathlib import Path

import apsw

from sqlite_semigroup.command import catalog
from sqlite_semigroup.command.database import CommandError, columns_of, connect
from sqlite_semigroup.command.formats import csv, latex
from sqlite_semigroup.command.formats.rows import Column, column_named, result_kinds
from sqlite_semigroup.command.terminal import note
from sqlite_semigroup.command.text import excerpt, folded, quoted

# For a file's column that has the name of one of the catalog's, and other values.
PREFIX = "file_"

_AS_NUMBER = "iif(value GLOB '*.*', CAST(value AS REAL), CAST(value AS NUMERIC))"
_NUMERAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?")
_GATHER = """
    CREATE TEMP TABLE file_cells AS
    SELECT key AS name, gens, source,
           row_number() OVER (ORDER BY source_id, line, field.id) AS place,
           nullif(CASE
             -- A number's own digits are exact.
             WHEN typeof(value) = 'real' OR type IN ('true', 'false') THEN fields -> fullkey
             -- GAP's list, under the name of a function that gives one.
             WHEN type = 'array' AND value NOT GLOB '?*[^0-9,-]*?'
                  AND lower(key) IN (SELECT list.value FROM json_each(?) AS list)
               THEN trim(value, '[]')
             ELSE CAST(value AS TEXT) END, '') AS value
    FROM main.catalog_origins, json_each(fields) AS field
    WHERE fields <> '{}'
      -- As in the view catalog_latest, which the older formats lack.
      AND source_id IN (SELECT id FROM main.catalog_sources AS s WHERE NOT EXISTS (
        SELECT 1 FROM main.catalog_sources AS later WHERE later.source = s.source
          AND later.id > s.id
          AND (lower(later.gens_column) IN ('', lower(s.gens_column)) OR s.gens_column = '')));
    UPDATE file_cells SET name = unmarked(source, name) WHERE name GLOB '[''$]*';
    UPDATE file_cells SET value = unmarked(source, value) WHERE value GLOB '[''$]*';

    CREATE TEMP TABLE file_values(
      name COLLATE NOCASE, gens TEXT, value TEXT, PRIMARY KEY (name, gens)) WITHOUT ROWID;
    INSERT INTO file_values
    SELECT name, gens, iif(count(*) = 1, value, joined(json_group_array(value ORDER BY place)))
    FROM (SELECT name, gens, value, min(place) AS place FROM file_cells WHERE value NOT NULL
          GROUP BY name COLLATE NOCASE, gens, value)
    GROUP BY name COLLATE NOCASE, gens;

    SELECT name FROM (SELECT name, min(place) AS place FROM file_cells GROUP BY name COLLATE NOCASE)
    ORDER BY place"""


def catalog_columns(connection: apsw.Connection, db: Path) -> dict[Column, str]:
    """Each column, with the SQL for its value in a row of `catalog`."""
    if not (columns_of(connection, "catalog_format") and columns_of(connection, "catalog")):
        raise CommandError(f"{db} has no catalog; `import` makes one, and `query` reads any table")
    kinds = result_kinds(connection)
    # Brackets around a semigroup would change the value in a user's own column.
    own_kinds = {name: "list" if kind == "semigroup" else kind for name, kind in kinds.items()}
    stored = connection.execute(
        "SELECT name, type FROM pragma_table_xinfo('catalog', 'main') WHERE name <> 'id'"
    )
    exact = catalog.exact_names(connection)
    computed = catalog.computed_names(connection)
    columns = {}
    for name, declared in stored.fetchall():
        if name in ("gens", "med_closure"):
            columns[column_named(str(name), "TEXT", kinds)] = f"{name!s} COLLATE spellings"
        elif folded(str(name)) not in exact.values():
            column = column_named(str(name), str(declared), own_kinds)
            columns[column if name in computed else replace(column, invariant="")] = quoted(
                str(name)
            )
    in_catalog = {folded(column.name) for column in columns} | {*exact.values()}
    connection.create_collation("spellings", partial(_compare_spellings, connect()))
    connection.create_scalar_function("unmarked", lambda *texts: _unmarked(*map(str, texts)), 2)
    connection.create_scalar_function("joined", lambda *texts: _joined(str(texts[0])), 1)
    lists = json.dumps([name for name, kind in own_kinds.items() if kind == "list"])
    fields = [name for (name,) in connection.execute(_GATHER, (lists,))]
    taken = in_catalog | set(map(folded, fields))
    headings = {latex.heading(each.invariant): each.name for each in columns if each.invariant}
    for field in fields:
        name = field
        if field in headings and _repeats_the_catalog(connection, field, headings[field], exact):
            continue
        if folded(field) in in_catalog:
            if _repeats_the_catalog(connection, field, field, exact):
                continue
            while folded(name) in taken:
                name = PREFIX + name
            taken.add(folded(name))
        column = replace(column_named(name, "TEXT", own_kinds), invariant="")
        numeric = not column.is_list("") and _holds_numbers(connection, field)
        value = (
            f"(SELECT {_AS_NUMBER if numeric else 'value'} FROM temp.file_values "
            f"WHERE name = {apsw.format_sql_value(field)} AND gens = catalog.gens)"
        )
        # The cast changes no value, and lets a condition compare a number with '1884' too.
        columns[column] = f"CAST({value} AS NUMERIC)" if numeric else f"{value} COLLATE numerals"
    connection.create_collation("numerals", _Numerals().compare)
    return columns


def _compare_spellings(scratch: apsw.Connection, first: str, second: str) -> int:
    """So that a condition may spell a semigroup in any way, as the export itself does."""
    one, other = _canonical(scratch, first), _canonical(scratch, second)
    return (one > other) - (one < other)


@lru_cache(1024)
def _canonical(scratch: apsw.Connection, text: str) -> str:
    return scratch.execute("SELECT semigroup_try(?, 'semigroup')", (text,)).get or text


class _Numerals:
    """One cell such as n/a makes a column text, and in the order of text 800 is above 1900."""

    def __init__(self) -> None:
        self._warned = False

    def compare(self, first: str, second: str) -> int:
        one, other = _key(first), _key(second)
        in_doubt = one[0] != other[0] or (not one[0] and one[1] == other[1] and first != second)
        if in_doubt and not self._warned:
            self._warned = True
            lower, upper = (excerpt(key[2]) for key in sorted((one, other)))
            note(
                f"warning: --where compares text with numbers, "
                f"and takes '{upper}' for more than '{lower}'"
            )
        return (one > other) - (one < other)


def _key(text: str) -> tuple[bool, Decimal, str]:
    """As in SQLite, numbers come before words. Only the same text is equal."""
    is_number = _NUMERAL.fullmatch(text)
    return not is_number, Decimal(text if is_number else 0), text


def _joined(array: str) -> str:
    """An export that is imported again brings "a; b" beside a and b, and that is said once."""
    kept: list[str] = []
    said: set[str] = set()
    for value in json.loads(array):
        if not said.issuperset(pieces := value.split("; ")):
            kept.append(value)
            said.update(pieces)
    return "; ".join(kept)


def _unmarked(source: str, text: str) -> str:
    """A record keeps a cell as its file has it, with the marks that an export has put on it."""
    if source.lower().endswith(".tex"):
        return text.strip("$") if re.fullmatch(r"\$-[0-9][-+.e0-9]*\$", text) else text
    is_typed = re.search(r"\.(jsonl?|g|xls[xmb]?|ods)(\[.*]|\.gz)?$", source, re.IGNORECASE)
    return text if is_typed else csv.unguard(text)


def _repeats_the_catalog(
    connection: apsw.Connection, name: str, column: str, exact_names: dict[str, str]
) -> bool:
    """As the invariants of an export do, once it is imported."""
    exact = exact_names.get(folded(column), column)
    stored = f"CAST(coalesce(catalog.{quoted(exact)}, catalog.{quoted(column)}) AS TEXT)"
    return not connection.execute(
        "SELECT 1 FROM temp.file_values AS said JOIN main.catalog ON catalog.gens = said.gens "
        f"WHERE said.name = ? AND said.value IS NOT {stored} "
        f"AND said.value IS NOT CASE {stored} "
        f"WHEN '1' THEN '{latex.TICK}' WHEN '0' THEN '{latex.CROSS}' END "
        f"AND {stored} IS NOT "
        r"trim(replace(replace(said.value, '\langle', ''), '\rangle', ''), '$<>[] ') LIMIT 1",
        (name,),
    ).get


def _holds_numbers(connection: apsw.Connection, name: str) -> bool:
    """Whether each value is written just as its number would be, which 007 and 1.50 are not."""
    return not connection.execute(
        "SELECT 1 FROM temp.file_values WHERE name = ? "
        f"AND value IS NOT CAST({_AS_NUMBER} AS TEXT) LIMIT 1",
        (name,),
    ).get
