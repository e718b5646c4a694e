"""Numerical semigroups in Python and in SQLite.

>>> from sqlite_semigroup import Semigroup, connect
>>> Semigroup(7, 24, 33).med_closure()
Semigroup(7, 24, 33, 41, 50, 58, 67)
>>> connect().execute("SELECT frobenius(?)", [[7, 24, 33]]).fetchone()
(74,)
"""

from importlib.metadata import version

from sqlite_semigroup.calls import semigroup_config
from sqlite_semigroup.connection import connect
from sqlite_semigroup.extension import load, loadable_path, sql_path
from sqlite_semigroup.methods import Semigroup
from sqlite_semigroup.progress import show_progress

__all__ = [
    "Semigroup",
    "connect",
    "load",
    "loadable_path",
    "semigroup_config",
    "show_progress",
    "sql_path",
]
__version__ = version("sqlite-semigroup")
