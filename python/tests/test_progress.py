"""The progress bar, which draws only on a terminal."""

import io
import re
import sys

import apsw
import pytest

from sqlite_semigroup import connect, load, show_progress

LONG = "SELECT count(*) FROM semigroups WHERE genus = 60 AND is_buchweitz = 1"


class Terminal(io.StringIO):
    """Its user presses Ctrl-C on seeing a bar."""

    def isatty(self):
        return True

    def write(self, text):
        seen = "%" in self.getvalue()
        super().write(text)
        if "%" in text and not seen:
            raise KeyboardInterrupt


def in_apsw():
    connection = apsw.Connection(":memory:")
    load(connection)
    return connection


@pytest.mark.parametrize("opener", [connect, in_apsw])
def test_a_long_search_shows_a_bar_and_can_be_stopped(monkeypatch, opener):
    monkeypatch.setattr(sys, "stderr", Terminal())
    connection = opener()
    with pytest.raises(KeyboardInterrupt), show_progress(connection):
        connection.execute(LONG).fetchall()
    shown = sys.stderr.getvalue()
    assert re.search(r"search: +\d+%", shown)
    assert connection.execute("SELECT count_by_genus(62) > 0").fetchall() == [(1,)]
    assert sys.stderr.getvalue() == shown
