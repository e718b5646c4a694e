"""The names under which a catalog knows files. A later import under a name replaces the earlier.

So a name must stand for one file, from whichever folder it is imported. It is the file's path from
the database's folder, or a whole path if that was typed.
"""

import os
import re
from itertools import count
from pathlib import Path

import apsw

from sqlite_semigroup.command import files


class SourceNames:
    def __init__(self, connection: apsw.Connection, db: Path) -> None:
        """The database has a catalog."""
        self._connection, self._home = connection, db.parent.resolve()
        query = "SELECT source FROM catalog_latest JOIN catalog_files USING (source_id)"
        self._stored = [str(name) for (name,) in connection.execute(query)]
        self._by_path = {
            self._path_of(file): file
            for name in self._stored
            for file in (name, re.sub(r"\[[^][]*]$", "", name))
        }

    def _path_of(self, name: str) -> str:
        return os.path.realpath(self._home / name.replace("\0", ""))

    def of_file(self, file: str) -> str:
        typed = files.name_of(file)
        folder = Path(file).parent.resolve()
        path = os.path.realpath(folder / Path(typed).name)
        if self._path_of(typed) != path:
            if folder.drive == self._home.drive:
                folder = Path(os.path.relpath(folder, self._home))
            typed = files.as_text(folder / Path(typed).name)
        return self._by_path.setdefault(path, typed)

    def of_pipe(self, file: str, content: bytes) -> str:
        """What comes through a pipe is a new file each time, unless it is the same bytes."""
        typed = files.name_of(file)
        query = (
            "SELECT min(content IS NOT ?1) FROM catalog_sources LEFT JOIN catalog_files "
            "ON source_id = id WHERE source = ?2 OR instr(source, ?2 || '[') = 1"
        )
        names = (f"{typed} {number}" if number > 1 else typed for number in count(1))
        return next(n for n in names if not self._connection.execute(query, (content, n)).get)

    def of_lost_sheets(self, file: str, sheets: list[str]) -> list[str]:
        """Those under which a workbook's sheets were imported, and which no sheet has now."""
        present = [file] if len(sheets) == 1 else [f"{file}[{sheet}]" for sheet in sheets]
        pattern = re.escape(file) + r"(\[[^][]*])?"
        return [n for n in self._stored if re.fullmatch(pattern, n) and n not in present]
