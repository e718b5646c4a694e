"""Makes a fork wait until no other thread's call is inside SQLite.

SQLite takes a lock of the whole process to allocate. A child that is forked while another thread
holds it would wait for it for ever. A call sets `thread` and then looks at `forking`, and a fork
does the reverse, so one of them sees the other.
"""

import os
import sys
import threading
import time
from weakref import ref

forking: list[int] = []  # the thread that is about to fork
_door = threading.RLock()
_visits: set["ref[Visit]"] = set()


class Visit:
    """A context for each stretch that one call spends inside SQLite."""

    def __init__(self) -> None:
        self.thread: int | None = None
        _visits.add(ref(self, _visits.discard))

    def __enter__(self) -> None:
        self.thread = threading.get_ident()
        if forking:
            self.wait()

    def __exit__(self, *details: object) -> None:
        self.thread = None

    def wait(self) -> None:
        """The garbage collector can end one call inside another, for which a fork is waiting."""
        thread, self.thread = self.thread, None
        if thread not in _threads_inside():
            with _door:
                self.thread = thread
        self.thread = thread

    def pause(self) -> bool:
        """A progress handler, in which a long call lets a fork pass, and Python see Ctrl-C."""
        if forking:
            self.wait()
        return False


def _threads_inside() -> set[int | None]:
    return {visit.thread for each in _visits.copy() if (visit := each())}


def _close_door() -> None:
    _door.acquire()
    forking.append(threading.get_ident())
    while _threads_inside() - {None, *forking}:
        time.sleep(0.001)


def _open_door() -> None:
    forking.pop()
    _door.release()


if sys.platform != "win32":
    os.register_at_fork(before=_close_door, after_in_parent=_open_door, after_in_child=_open_door)
