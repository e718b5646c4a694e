"""Follows the whole manual, with the examples that need the package and the command."""

import os
import subprocess
import sys
from pathlib import Path

import sqlite_semigroup
from support import ROOT


def test_every_example_prints_what_its_page_shows():
    environment = {
        **os.environ,
        "EXTENSION": str(Path(sqlite_semigroup.loadable_path()).with_suffix("")),
        "PYTHON_BIN": str(Path(sys.executable).parent),
    }
    result = subprocess.run(
        ["tests/manual/examples.t"], cwd=ROOT, env=environment, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stderr
    assert "it runs with the Python tests" not in result.stdout


def test_the_generated_pages_are_current(tmp_path):
    generator = ROOT / "tools/generate_manual.py"
    subprocess.run(
        [sys.executable, generator, sqlite_semigroup.loadable_path(), tmp_path], check=True
    )
    made = [path.relative_to(tmp_path) for path in tmp_path.glob("*/*")]
    assert len(made) > 20
    for name in made:
        assert (tmp_path / name).read_bytes() == (ROOT / "docs" / name).read_bytes(), "make docs"
