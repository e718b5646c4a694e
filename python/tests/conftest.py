import ctypes
import sys

import pytest

pytest.register_assert_rewrite("support")

if sys.platform != "linux":
    # These drive programs of Linux: Debian's Chromium, bash and Slurm.
    collect_ignore = ["test_datasette.py", "test_manual.py", "test_slurm.py"]
if sys.platform == "win32":
    # A job in the background ignores Ctrl-C, and the commands that it starts would inherit that.
    ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)


@pytest.fixture(autouse=True)
def _outside_the_checkout(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def db(tmp_path):
    return tmp_path / "my data.db"
