"""Decides which columns of a file or a table `annotate` writes, and loses none of the user's."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from sqlite_semigroup.command.invariants import Request
from sqlite_semigroup.command.terminal import note
from sqlite_semigroup.command.text import folded

# For a new column whose name the user's table has already.
PREFIX = "computed_"


@dataclass(frozen=True)
class Placement:
    names: list[str]  # for each result, and then for the errors
    # Whether a row that has all of these and no error was filled by `annotate`. Then its values are
    # stale once it cannot be read. Any other value beside an empty result is the user's, and stays.
    refills: bool


def place(request: Request, header: Sequence[str], read: Collection[str], owner: str) -> Placement:
    """`header` has the columns that exist, and `read` those that hold the semigroups."""
    present = [folded(name) for name in header]
    latest = [_last_form(name, present) for name in request.names]
    earlier = _earlier_run(list(map(folded, latest)), present)
    names = []
    for wanted, name in zip(request.names, latest, strict=True):
        is_ours = name != wanted or folded(name) in earlier or wanted == request.names[-1]
        replaces = request.overwrite and (is_ours or request.named) and folded(name) not in read
        if folded(name) in present and not replaces:
            name = PREFIX + name
            hint = "; name it in --columns to replace it" if request.overwrite else ""
            note(f"{owner} has its own {wanted}, so the new column is {name}{hint}")
        names.append(name)
    return Placement(names, refills=len(names) > 2 and earlier >= set(map(folded, names)))


def _last_form(name: str, present: list[str]) -> str:
    while folded(name) in present and folded(PREFIX + name) in present:
        name = PREFIX + name
    return name


def _earlier_run(names: list[str], present: list[str]) -> set[str]:
    """A run leaves its columns in order, and the column of errors comes right after the last."""
    if names[-1] not in present:
        return set()
    end = present.index(names[-1]) + 1
    start = present.index(names[0]) if names[0] in present[:end] else max(end - 2, 0)
    run = [name for name in present[start:end] if name in names]
    return set(run) if run == [name for name in names if name in run] else set()
