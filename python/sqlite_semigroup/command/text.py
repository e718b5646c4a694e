"""Keeps users' text as text, in SQL and on a terminal."""

_ASCII_LOWER = str.maketrans("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")


def quoted(name: str) -> str:
    """A name in SQL. In double quotes, a name that matches nothing would be read as a string."""
    return "`" + name.replace("`", "``") + "`"


def folded(name: str) -> str:
    """The form in which SQLite compares names: it ignores the case of ASCII letters only."""
    return name.translate(_ASCII_LOWER)


def printable(text: str) -> str:
    """One line, with escapes for whatever a terminal would obey or hide."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def excerpt(text: str) -> str:
    return printable(text if len(text) <= 60 else text[:59] + "…")


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
