"""The XML of an .ods workbook (OpenDocument 1.3, part 3), into which cells are put straight.

One element stands for a run of equal rows or cells, so a run is split before one is changed.
"""

import re
from collections.abc import Iterator
from copy import deepcopy
from itertools import product
from zipfile import ZipFile

from lxml import etree
from xlsxwriter.utility import xl_cell_to_rowcol, xl_col_to_name

from sqlite_semigroup.command.sheets.cells import (
    NO_VALUE,
    Cell,
    Changes,
    Element,
    Layout,
    parse,
    serialize,
    with_scripts,
)

_OFFICE, _STYLES, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_ROWS, _COLUMNS = _TABLE + "number-rows-repeated", _TABLE + "number-columns-repeated"
_STYLE, _DEFAULT = _TABLE + "style-name", _TABLE + "default-cell-style-name"
_CONTENT = "content.xml"
_ADDRESS = _TABLE + "target-range-address"
# Such as 'My sheet'.A1:'My sheet'.C9, with the sheet, the first cell and the last column.
_RANGE = re.compile(r"\$?('(?:[^']|'')*'|[^.']+)\.\$?([A-Z]+\$?\d+):.*\.\$?([A-Z]+)\$?\d+")


class Document:
    def __init__(self, archive: ZipFile) -> None:
        self._root = parse(archive, _CONTENT)
        tables = self._root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
        self._tables = {table.get(_TABLE + "name"): table for table in tables}
        self._general: dict[str, str] = {}  # for each style, the same without its number format
        self._places: dict[str | None, str] = {}  # of the styles of text that is raised or lowered
        for properties in self._root.iterfind(
            f"{_OFFICE}automatic-styles/*/{_STYLES}text-properties"
        ):
            height = properties.get(_STYLES + "text-position", "0").split()[0].rstrip("%")
            if height != "0" and (style := properties.getparent()) is not None:
                is_low = height.startswith(("sub", "-"))
                self._places[style.get(_STYLES + "name")] = "sub" if is_low else "super"

    def _runs_of_text(self, cell: Element) -> Iterator[tuple[str, str]]:
        for number, paragraph in enumerate(cell.iterfind(_TEXT + "p")):
            yield "\n" * bool(number) + (paragraph.text or ""), ""
            for span in paragraph:
                text = " " if span.tag == _TEXT + "s" else "".join(map(str, span.itertext()))
                yield text, self._places.get(span.get(_TEXT + "style-name"), "")
                yield span.tail or "", ""

    def layout(self, sheet: str) -> Layout:
        layout = Layout()
        for rows, row in _rows(self._tables[sheet]):
            for columns, cell in _cells(row):
                place = rows.start, columns.start
                down = int(cell.get(_TABLE + "number-rows-spanned", 1)) - 1
                across = int(cell.get(_TABLE + "number-columns-spanned", 1)) - 1
                if down or across:
                    layout.merges.append((place, (place[0] + down, place[1] + across)))
                runs = list(self._runs_of_text(cell)) if self._places else []
                if any(position for _, position in runs):
                    layout.scripts |= dict.fromkeys(product(rows, columns), with_scripts(runs))
                if cell.get(_TABLE + "formula"):
                    layout.formulas.add(place)
                    shown = cell.findtext(_TEXT + "p")
                    if "error" in cell.values() and shown:
                        layout.failures[place] = shown
                    elif shown is None and not cell.get(_OFFICE + "value-type"):
                        layout.failures[place] = NO_VALUE
        return layout

    def changed_parts(self, sheets: dict[str, Changes]) -> dict[str, bytes]:
        for sheet, changes in sheets.items():
            table, last = self._tables[sheet], max(changes.cells)
            defaults = list(_runs(table.iter(_TABLE + "table-column"), _COLUMNS, 0))
            for rows, row in list(_rows(table)):
                wanted = [
                    n for n in range(rows.start, min(rows.stop, last + 1)) if n in changes.cells
                ]
                for number, single in _split(row, rows, wanted, _ROWS):
                    _change_row(single, changes.cells[number], number in changes.headers)
                    self._show_as_numbers(single, changes.cells[number], defaults)
            _declare_columns(table, changes.last_column + 1)
            for cells in self._root.iter(_TABLE + "database-range"):
                _widen(cells, sheet, changes)
        return {_CONTENT: serialize(self._root)}

    def _show_as_numbers(
        self, row: Element, values: dict[int, Cell], defaults: list[tuple[range, Element]]
    ) -> None:
        """A format comes from the cell, its row or its column, and in a date's, 4 is a day."""
        for columns, cell in _cells(row):
            if isinstance(values.get(columns.start), int | float):
                column = next((each for run, each in defaults if columns.start in run), row)
                if style := cell.get(_STYLE) or row.get(_DEFAULT) or column.get(_DEFAULT):
                    if style not in self._general:
                        self._general[style] = self._without_number_format(style)
                    cell.set(_STYLE, self._general[style])

    def _without_number_format(self, name: str) -> str:
        """A style that the content does not define is a common one, and may hold a format too."""
        styles = list(self._root.iterfind(f"{_OFFICE}automatic-styles/{_STYLES}style"))
        style = next((each for each in styles if each.get(_STYLES + "name") == name), None)
        if style is None:
            return "Default"
        parent = _STYLES + "parent-style-name"
        if not style.get(_STYLES + "data-style-name") and style.get(parent, "Default") == "Default":
            return name
        style.addnext(general := deepcopy(style))
        general.attrib.pop(_STYLES + "data-style-name", "")
        general.attrib.update({_STYLES + "name": f"{name}_general{len(styles)}", parent: "Default"})
        return general.attrib[_STYLES + "name"]


def _widen(cells: Element, sheet: str, changes: Changes) -> None:
    """A range that has a filter, or that is sorted."""
    match = _RANGE.fullmatch(address := cells.get(_ADDRESS, ""))
    if match and match[1] in (sheet, "'" + sheet.replace("'", "''") + "'"):
        header, last = xl_cell_to_rowcol(match[2])[0] + 1, xl_cell_to_rowcol(match[3] + "1")[1]
        if added := changes.beside(header, last):
            start, end = match.span(3)
            cells.set(_ADDRESS, address[:start] + xl_col_to_name(max(added)) + address[end:])


def _runs(elements: Iterator[Element], repeat: str, start: int) -> Iterator[tuple[range, Element]]:
    for element in elements:
        run = range(start, start + int(element.get(repeat, 1)))
        yield run, element
        start = run.stop


def _rows(table: Element) -> Iterator[tuple[range, Element]]:
    """Rows may stand in groups. A chart in a cell may have a table of its own."""
    rows = table.iter(_TABLE + "table-row")
    return _runs((r for r in rows if next(r.iterancestors(_TABLE + "table")) is table), _ROWS, 1)


def _cells(row: Element) -> Iterator[tuple[range, Element]]:
    cells = row.iterchildren(_TABLE + "table-cell", _TABLE + "covered-table-cell")
    return _runs(cells, _COLUMNS, 0)


def _split(
    element: Element, run: range, wanted: list[int], repeat: str
) -> list[tuple[int, Element]]:
    """Gives each wanted place of the run an element of its own."""
    if not wanted:
        return []
    starts = sorted({run.start, *wanted, *(place + 1 for place in wanted)} - {run.stop})
    pieces = {}
    for start, stop in zip(starts, [*starts[1:], run.stop], strict=True):
        piece = pieces[start] = element if stop == run.stop else deepcopy(element)
        piece.attrib.pop(repeat, "")
        if stop - start > 1:
            piece.set(repeat, str(stop - start))
        if piece is not element:
            element.addprevious(piece)
    return [(place, pieces[place]) for place in wanted]


def _change_row(row: Element, values: dict[int, Cell], is_header: bool) -> None:
    if (missing := max(values) + 1 - sum(len(run) for run, _ in _cells(row))) > 0:
        etree.SubElement(row, _TABLE + "table-cell", {_COLUMNS: str(missing)})
    for columns, run in list(_cells(row)):
        wanted = [column for column in sorted(values) if column in columns]
        for column, cell in _split(run, columns, wanted, _COLUMNS):
            before = cell.getprevious()
            if is_header and not cell.get(_STYLE) and before is not None and before.get(_STYLE):
                cell.set(_STYLE, before.attrib[_STYLE])
            _set(cell, values[column])


def _set(cell: Element, value: Cell) -> None:
    for paragraph in cell.findall(_TEXT + "p"):
        cell.remove(paragraph)
    for key in cell.keys():  # noqa: SIM118, as an element is no dictionary
        if key.endswith(("value", "value-type", "currency")):
            del cell.attrib[key]
    if value is None:
        return
    cell.set(_OFFICE + "value-type", "string" if isinstance(value, str) else "float")
    if not isinstance(value, str):
        cell.set(_OFFICE + "value", str(value))
    etree.SubElement(cell, _TEXT + "p").text = str(value)


def _declare_columns(table: Element, count: int) -> None:
    declared = list(_runs(table.iter(_TABLE + "table-column"), _COLUMNS, 0))
    if declared and (missing := count - declared[-1][0].stop) > 0:
        last = declared[-1][1]
        while (parent := last.getparent()) is not table and parent is not None:
            last = parent
        last.addnext(table.makeelement(_TABLE + "table-column", {_COLUMNS: str(missing)}))
