"""Writes the generated parts of the manual: the reference, and the cookbook's pictures.

python3 tools/generate_manual.py build/semigroup FOLDER
"""

import ast
import re
import sys
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from function_table import Extension, Function

ROOT = Path(__file__).parent.parent
NOTICE = "<!-- `make docs` writes this page from the function table. -->"


def anchor(heading: str) -> str:
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def python_forms() -> dict[str, str]:
    """The example in the first docstring of each name."""
    forms: dict[str, str] = {}
    for node in ast.walk(ast.parse((ROOT / "python/sqlite_semigroup/methods.py").read_bytes())):
        if not isinstance(node, ast.FunctionDef):
            continue
        if example := re.search(">>> (.*)", ast.get_docstring(node) or ""):
            forms.setdefault(node.name, example[1])
    return forms


def entry(function: Function, python: str | None) -> Iterator[str]:
    is_bare = function.kind == "table" and not function.arguments
    text = re.sub(r"]\((?=[\w/-]+\.md)", "](../", function.description)
    if function.kind == "aggregate":
        text += " An aggregate."
    elif function.columns:
        names = ", ".join(f"`{name}`" for name, _ in function.columns)
        text += f" {'A' if function.kind == 'table' else 'Also a'} table of {names}."
    yield f"## `{function.name}`" if is_bare else f"## `{function.name}({function.arguments})`"
    yield text
    if function.formula:
        yield f"$${function.formula}$$"
    output = function.output.replace("\n", "\n-- ")
    yield f"```sql\n{function.example};\n-- {output}\n```"
    source = function.source or (function.gap and "numericalsgps")
    lines = (
        python and f"- Python: `{python}`",
        function.gap and f"- GAP: `{function.gap.replace(', ', '`, `')}`",
        source and f"- Source: [{source}](../bibliography.md#{anchor(source)})",
    )
    if any(lines):
        yield "\n".join(filter(None, lines))


def reference(functions: list[Function]) -> Iterator[tuple[str, str]]:
    forms, index = (
        python_forms(),
        [(ROOT / "tools/site/reference.txt").read_text(encoding="utf-8").rstrip()],
    )
    for topic, group in groupby(functions, lambda function: function.topic):
        page, own = f"{anchor(topic)}.md", list(group)
        names = ", ".join(dict.fromkeys(f"`{each.name}`" for each in own))
        index.append(f"| [{topic}]({page}) | {names} |")
        parts = [f"# {topic}", NOTICE, "[The index](README.md#functions) explains the letters."]
        if (ROOT / "docs/methods" / page).exists():
            parts[-1] += f" [Methods](../methods/{page}) says how these are computed."
        for each in own:
            parts += entry(each, None if each.kind == "aggregate" else forms.get(each.name))
        yield f"reference/{page}", "\n\n".join(parts) + "\n"
    yield "reference/README.md", "\n".join(index) + "\n"


def pictures(extension: Extension) -> Iterator[tuple[str, str]]:
    """Each is what the cookbook's own query writes."""
    cookbook = (ROOT / "docs/cookbook.md").read_text(encoding="utf-8")
    for name, call in re.findall(r"writefile\('([\w.]+)', ([^;]*)\);", cookbook):
        yield f"cookbook/{name}", extension.rows(f"SELECT {call}")[0][0]


def main(path: str, folder: str) -> None:
    extension = Extension(path)
    for name, text in *reference(extension.functions()), *pictures(extension):
        file = Path(folder, name)
        file.parent.mkdir(exist_ok=True)
        file.write_bytes(text.encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
