"""The XML of an .xlsx workbook (ECMA-376, part 1).

Cells are put straight into it. A library that loads a workbook and saves it again drops what it
does not know, such as drawings and the values of formulas.
"""

import posixpath
import re
from collections.abc import Iterator
from copy import deepcopy
from zipfile import ZipFile

from lxml import etree
from xlsxwriter.utility import xl_cell_to_rowcol, xl_col_to_name, xl_rowcol_to_cell

from sqlite_semigroup.command.sheets.cells import (
    NO_VALUE,
    Cell,
    Changes,
    Element,
    Layout,
    Place,
    parse,
    serialize,
    with_scripts,
)
from sqlite_semigroup.command.terminal import note

_UNUSUAL = re.compile(rb"""[<:]f[\s/>]|t=["']e["']|mergeCell|vertAlign|tablePart""")


class Document:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        # Part names are compared in any letter case (ECMA-376, part 2).
        self._names = {name.lower(): name for name in archive.namelist()}
        self._book = book = next(
            part for kind, part in self._related("").values() if kind.endswith("/officeDocument")
        )
        related = self._related(book)
        self._styles = next((p for kind, p in related.values() if kind.endswith("/styles")), None)
        self._scripted: dict[str, str] = {}  # shared strings, by their numbers
        for kind, part in related.values():
            if kind.endswith("/sharedStrings") and b"vertAlign" in archive.read(part):
                texts = map(_scripted_text, parse(archive, part).iterfind("{*}si"))
                self._scripted = {str(number): text for number, text in enumerate(texts) if text}
        self._parts = {
            sheet.get("name"): related[str(value)][1]
            for sheet in parse(archive, book).iterfind("{*}sheets/{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id")
        }

    def _name(self, *path: str) -> str:
        name = posixpath.normpath(posixpath.join(*path)).lstrip("/")
        return self._names.get(name.lower(), name)

    def _tables(self, sheet: str) -> list[str]:
        related = self._related(self._parts[sheet]).values()
        return [part for kind, part in related if kind.endswith("/table")]

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The type and the path of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        relations = parse(self._archive, self._name(folder, "_rels", name + ".rels"))
        return {
            item.attrib["Id"]: (
                item.attrib["Type"],
                self._name(folder, item.attrib["Target"]),
            )
            for item in relations.iterfind("{*}Relationship")
        }

    def layout(self, sheet: str) -> Layout:
        layout = Layout()
        if not self._scripted and not _UNUSUAL.search(self._archive.read(self._parts[sheet])):
            return layout
        root = parse(self._archive, self._parts[sheet])
        for merge in root.iterfind("{*}mergeCells/{*}mergeCell"):
            layout.merges.append(_corners(merge.attrib["ref"]))
        for number, row in _rows(root):
            for column, cell in _cells(row):
                formula, value = cell.find("{*}f"), cell.findtext("{*}v")
                if formula is not None:
                    layout.formulas.add((number, column))
                    if not value and cell.get("t") != "str":
                        layout.failures[number, column] = NO_VALUE
                if value and cell.get("t") == "e":
                    layout.failures[number, column] = value
                shared = self._scripted.get(value or "") if cell.get("t") == "s" else None
                if text := shared or _scripted_text(cell.find("{*}is")):
                    layout.scripts[number, column] = text
        for part in self._tables(sheet) if root.find("{*}tableParts/*") is not None else ():
            table = parse(self._archive, part)
            if table.get("totalsRowCount", "0") != "0":
                layout.totals.add(_corners(table.attrib["ref"])[1][0])
        return layout

    def changed_parts(self, sheets: dict[str, Changes]) -> dict[str, bytes]:
        parts, book = {}, parse(self._archive, self._book)
        styles = _Styles(parse(self._archive, self._styles) if self._styles else None)
        for sheet, changes in sheets.items():
            root = parse(self._archive, self._parts[sheet])
            for number, row in _rows(root):
                if number in changes.cells:
                    _change_row(row, number, changes.cells[number], number in changes.headers)
                    styles.show_as_numbers(root, row, changes.cells[number])
            for dimension in root.iterfind("{*}dimension"):
                first, last = _corners(dimension.attrib["ref"])
                last = max(last[0], *changes.cells), max(last[1], changes.last_column)
                dimension.set("ref", f"{_reference(first)}:{_reference(last)}")
            for cells in root.iterfind("{*}autoFilter"):
                first, last = _corners(cells.attrib["ref"])
                if added := changes.beside(first[0], last[1]):
                    _widen(cells, max(added))
                    _widen_filter_name(book, sheet, max(added))
                    parts[self._book] = serialize(book)
            if root.find("{*}tableParts/{*}tablePart") is not None:
                parts |= self._widened_tables(sheet, changes)
            parts[self._parts[sheet]] = serialize(root)
        if self._styles and styles.changed is not None:
            parts[self._styles] = serialize(styles.changed)
        return parts

    def _widened_tables(self, sheet: str, changes: Changes) -> dict[str, bytes]:
        parts = {}
        for part in self._tables(sheet):
            table = parse(self._archive, part)
            first, last = _corners(table.attrib["ref"])
            if not (added := changes.beside(first[0], last[1])):
                continue
            # The columns of a table that is fed from outside are listed in other parts too.
            is_plain = table.get("tableType", "worksheet") == "worksheet"
            if is_plain and min(added) == last[1] + 1 and table.get("headerRowCount") != "0":
                _add_table_columns(table, added)
                parts[part] = serialize(table)
            else:
                note(
                    f"warning: the new columns of {sheet} are outside its table "
                    f"{table.get('displayName')}; resize that before you sort it"
                )
        return parts


class _Styles:
    """A cell takes its format from itself, its row or its column, and in a date's, 4 is a day."""

    def __init__(self, root: Element | None) -> None:
        self._root = root
        self.changed: Element | None = None
        self._general: dict[str, str] = {}

    def show_as_numbers(self, sheet: Element, row: Element, values: dict[int, Cell]) -> None:
        for column, cell in _cells(row):
            if isinstance(values.get(column), int | float):
                style = cell.get("s") or _inherited_style(sheet, row, column)
                if style not in self._general:
                    self._general[style] = self._without_number_format(style)
                if self._general[style] != style:
                    cell.set("s", self._general[style])

    def _without_number_format(self, style: str) -> str:
        formats = None if self._root is None else self._root.find("{*}cellXfs")
        if formats is None or int(style) >= len(formats):
            return style
        if formats[int(style)].get("numFmtId", "0") == "0":
            return style
        formats.append(general := deepcopy(formats[int(style)]))
        general.attrib.update({"numFmtId": "0", "applyNumberFormat": "1"})
        formats.set("count", str(len(formats)))
        self.changed = self._root
        return str(len(formats) - 1)


def _scripted_text(string: Element | None) -> str | None:
    """None unless a part of it is raised or lowered."""
    runs = []
    for run in () if string is None else string.iterfind("{*}r"):
        align = run.find("{*}rPr/{*}vertAlign")
        place = "" if align is None else align.get("val", "").removesuffix("script")
        runs.append((run.findtext("{*}t") or "", "" if place == "baseline" else place))
    return with_scripts(runs) if any(place for _, place in runs) else None


def _inherited_style(sheet: Element, row: Element, column: int) -> str:
    if row.get("customFormat") in ("1", "true"):
        return row.get("s", "0")
    for columns in sheet.iterfind("{*}cols/{*}col"):
        if int(columns.attrib["min"]) <= column + 1 <= int(columns.attrib["max"]):
            return columns.get("style", "0")
    return "0"


def _widen(element: Element, column: int) -> None:
    first, last = _corners(element.attrib["ref"])
    element.set("ref", f"{_reference(first)}:{_reference((last[0], column))}")


def _widen_filter_name(book: Element, sheet: str, column: int) -> None:
    """A hidden name repeats the range of a sheet's filter."""
    number = [each.get("name") for each in book.iterfind("{*}sheets/{*}sheet")].index(sheet)
    for name in book.iterfind("{*}definedNames/{*}definedName[@name='_xlnm._FilterDatabase']"):
        if name.get("localSheetId") == str(number):
            name.text = re.sub(r"(?<=:\$)[A-Z]+(?=\$\d+$)", xl_col_to_name(column), name.text or "")


def _add_table_columns(table: Element, names: dict[int, str]) -> None:
    for element in table, *table.iterfind("{*}autoFilter"):
        _widen(element, max(names))
    for columns in table.iterfind("{*}tableColumns"):
        last = max(int(column.attrib["id"]) for column in columns)
        for number, name in enumerate(names.values(), last + 1):
            etree.SubElement(columns, _tag(table, "tableColumn"), id=str(number), name=name)
        columns.set("count", str(len(columns)))


def _place(reference: str) -> Place:
    row, column = xl_cell_to_rowcol(reference)
    return row + 1, column


def _reference(place: Place) -> str:
    return str(xl_rowcol_to_cell(place[0] - 1, place[1]))


def _corners(references: str) -> tuple[Place, Place]:
    first, _, last = references.partition(":")
    return _place(first), _place(last or first)


def _rows(root: Element) -> Iterator[tuple[int, Element]]:
    """A row or a cell that does not give its place follows the one before it."""
    number = 0
    for row in root.iterfind("{*}sheetData/{*}row"):
        number = int(row.get("r") or number + 1)
        yield number, row


def _cells(row: Element) -> Iterator[tuple[int, Element]]:
    column = -1
    for cell in row.iterfind("{*}c"):
        column = _place(cell.attrib["r"])[1] if cell.get("r") else column + 1
        yield column, cell


def _change_row(row: Element, number: int, values: dict[int, Cell], is_header: bool) -> None:
    row.attrib.pop("spans", "")  # only a hint of which columns the row has
    cells = dict(_cells(row))
    for column, value in sorted(values.items()):
        if value is None and column not in cells:
            continue
        before = cells.get(max((other for other in cells if other < column), default=-1))
        if column not in cells:
            cells[column] = row.makeelement(_tag(row, "c"), r=_reference((number, column)))
            row.insert(0 if before is None else row.index(before) + 1, cells[column])
            if is_header and before is not None and before.get("s"):
                cells[column].set("s", before.attrib["s"])
        _set(cells[column], value)


def _set(cell: Element, value: Cell) -> None:
    del cell[:]
    cell.attrib.pop("t", "")
    if isinstance(value, str):
        cell.set("t", "inlineStr")
        etree.SubElement(etree.SubElement(cell, _tag(cell, "is")), _tag(cell, "t")).text = value
    elif value is not None:
        etree.SubElement(cell, _tag(cell, "v")).text = str(value)


def _tag(beside: Element, name: str) -> str:
    return etree.QName(etree.QName(beside).namespace, name).text
