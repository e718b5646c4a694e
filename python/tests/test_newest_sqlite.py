"""The SQL suite, with the installed extension, under the SQLite that apsw bundles."""

import os
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import sqlite_semigroup
from support import PATIENCE, ROOT

SHELL = shlex.join([sys.executable, "-X", "utf8", str(Path(__file__).with_name("newest_shell.py"))])


@pytest.mark.parametrize("name", sorted(path.name for path in ROOT.glob("tests/sql/*.sql")))
def test_sql_suite(name):
    result = subprocess.run(
        ["tests/tools/tap", f"tests/sql/{name}"],
        cwd=ROOT,
        env={**os.environ, "SQLITE3": SHELL, "EXTENSION": sqlite_semigroup.loadable_path()},
        capture_output=True,
        errors="replace",
        timeout=PATIENCE,
    )
    assert result.returncode == 0, result.stderr
    assert "the shell ends cleanly" in result.stdout
