"""The extension's function table, read through the sqlite3 shell so that any Python can do it."""

import json
import keyword
import re
import subprocess
from dataclasses import dataclass
from typing import Any

QUERY = """
SELECT name, kind, arguments, description, argument_kinds, result_kind, coalesce(text_kinds, ''),
  json((SELECT json_group_array(json_array(name, type)) FROM pragma_table_info(f.name))),
  json((SELECT json_group_array(name) FROM pragma_table_xinfo(f.name) WHERE hidden)),
  example, topic, column_name, title, symbol, example_output, gap_name, formula, source
FROM semigroup_functions AS f
"""


def python_name(name: str) -> str:
    return f"{name}_" if keyword.iskeyword(name) else name


@dataclass
class Function:
    name: str
    kind: str
    arguments: str
    description: str
    takes: str
    gives: str | None  # None for a table with no scalar form
    texts: str
    columns: list[tuple[str, str]]
    hidden: list[str]
    example: str = ""
    topic: str = ""
    column: str | None = None
    title: str | None = None
    symbol: str | None = None
    output: str = ""
    gap: str | None = None
    formula: str | None = None
    source: str | None = None

    @property
    def row_class(self) -> str:
        return self.name.title().replace("_", "") + "Row"

    @property
    def is_record(self) -> bool:
        return self.description.startswith("One row")

    @property
    def exact_columns(self) -> list[str]:
        return [f"exact_{n}" if f"exact_{n}" in self.hidden else n for n, _ in self.columns]

    def column_kinds(self) -> dict[str, str]:
        texts = self.texts.split()
        return {
            python_name(name): texts.pop(0)
            if declared == "TEXT"
            else ("real" if declared == "REAL" else "boolean" if name[:3] == "is_" else "integer")
            for name, declared in self.columns
        }

    def example_arguments(self) -> str:
        """Those of the first call in the example, as SQL."""
        call = re.search(rf"\b{self.name}\(((?:'[^']*'|[^()']|\([^()]*\))*)\)", self.example)
        return call[1] if call else ""


class Extension:
    def __init__(self, path: str) -> None:
        self.shell = ["sqlite3", "-bail", "-batch", "-init", "/dev/null", ":memory:"]
        self.shell += [f".load '{path}'", ".mode json"]

    def rows(self, query: str) -> list[list[Any]]:
        text = subprocess.check_output([*self.shell, query]) or b"[]"
        return json.loads(text, object_pairs_hook=lambda row: [value for _, value in row])  # type: ignore[no-any-return]

    def functions(self) -> list[Function]:
        rows = self.rows(QUERY)
        for row in rows:
            row[7:9] = map(json.loads, row[7:9])
        return [Function(*row) for row in rows]
